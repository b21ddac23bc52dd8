(** The riggings of Φ01 keep their bounds: 0 <= J_i <= p_i on Ũ(i), and -1 <= J_i everywhere.

    Glossary
      p_i    the vacancy number N - 2(λ_1 + ... + λ_i)

    A rigging is the new number of the last site that was kept before its pair. Of the sites
    1, ..., N, the elimination keeps N - 2 asc(u), so that number bounds both the riggings and the
    length of Φ01 u. In Ũ, site 0 is kept too, so no rigging is negative. Repeat at each level. *)
From BoxBall Require Export Counting.Fermionic.
Local Open Scope Z_scope.

Notation last_site u := (Z.of_nat (Paper.length u)).

Lemma within_iff J lowest highest :
  within J lowest highest = true <-> forall j, In j J -> lowest <= j <= highest.
Proof.
  unfold within. rewrite forallb_forall.
  split; intros H j Hj; specialize (H j Hj); now rewrite andb_true_iff, !Z.leb_le in *.
Qed.

Lemma riggings_are_kept_sites u : forall prev k j, In j (read_riggings false prev k u) ->
  k <= j <= k + Z.of_nat (length (eliminate01 u)).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind false); intros prev k j; [easy|..].
  - rewrite read_riggings_starts_pair, eliminate_starts_pair by exact H.
    intros [later%IH|this]%in_app_or; [exact later|].
    destruct (starts_pair false prev _); simpl in this; lia.
  - cbn [read_riggings eliminate]. rewrite H. intros later%IH. cbn [length]. lia.
Qed.

(** * On Ũ *)

Lemma one_level_bounds u n : state u -> in_u_tilde u 1 = true -> last_site u <= n ->
  let p := n - 2 * Z.of_nat (asc u) in
  (forall j, In j (rho01 u) -> 0 <= j <= p) /\ last_site (phi01 u) <= p.
Proof.
  intros is_state inside. destruct (state_in_u_tilde u 0 is_state inside) as (w & -> & front & <-).
  rewrite phi01_of_tail, rho01_read_riggings, asc_pair_count, pair_count_word by exact front.
  rewrite (proj2 (eliminate_empty_box w front)).
  pose proof (two_cells_per_pair w) as kept. intros fits. split.
  - cbn [read_riggings]. unfold starts_pair at 1. rewrite front.
    intros j H%riggings_are_kept_sites. lia.
  - pose proof (length_word (false :: eliminate01 w)). unfold Paper.length. cbn [length] in *.
    lia.
Qed.

Lemma sum_of_first_invariants u i : state u ->
  list_sum (firstn (S i) (lambda01 u)) = (asc u + list_sum (firstn i (lambda01 (phi01 u))))%nat.
Proof.
  intros is_state. rewrite <- lambda01_head, <- lambda01_tail by exact is_state.
  now destruct (lambda01 u), i.
Qed.

(** The bounds at level i + 1. *)
Theorem bounds_at_level i : forall u M n,
  state u -> (i < M)%nat -> in_u_tilde u M = true -> last_site u <= n ->
  let p := n - 2 * Z.of_nat (list_sum (firstn (S i) (lambda01 u))) in
  (forall j, In j (rho01 (power phi01 u i)) -> 0 <= j <= p) /\ last_site (power phi01 u (S i)) <= p.
Proof.
  induction i as [|i IH]; intros u [|M] n is_state small inside fits; try lia;
    apply in_u_tilde_step in inside as [first rest];
    rewrite sum_of_first_invariants by exact is_state.
  - rewrite Nat.add_0_r. now apply one_level_bounds.
  - rewrite Nat2Z.inj_add, Z.mul_add_distr_l, Z.sub_add_distr.
    apply (IH (phi01 u) M); auto using state_phi01; [lia|].
    now apply one_level_bounds.
Qed.

(** * On every state *)

Theorem riggings_from_minus_one i : forall u j, state u -> In j (rho01 (power phi01 u i)) ->
  -1 <= j <= last_site u.
Proof.
  induction i as [|i IH]; intros u j is_state;
    pose proof (proj1 (state_iff u) is_state) as trimmed;
    pose proof (two_cells_per_pair u) as kept.
  - cbn [power]. rewrite <- trimmed at 1. rewrite rho01_read_riggings.
    intros H%riggings_are_kept_sites. unfold Paper.length. lia.
  - intros H%(IH (phi01 u)); [|now apply state_phi01].
    rewrite <- trimmed, phi01_eliminate in H.
    pose proof (length_word (eliminate01 u)). unfold Paper.length in *. lia.
Qed.
