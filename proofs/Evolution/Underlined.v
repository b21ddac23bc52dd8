(** The underlined balls and the map κ_M: Lemma 21 and the remarks after it.

    Glossary
      passed M v u    for each cell of u, whether it is a ball that the full carrier passes; these
                      are the underlined balls
      emptied M v u   u without them, which is κ_M u if v = 0

    A descent of κ_M u is a ball that the carrier picks up, before a cell where it leaves a ball:
    an ascent of T_M u. Also Φ10 κ_M = κ_{M-1} Φ10, so the same holds after one elimination. The
    pairs before and after an elimination determine its rigging, so ρ10 κ_M = ρ01 T_M = ρ10. *)
From BoxBall Require Export Evolution.CarrierElimination Eliminations.Insertion.

Fixpoint passed M v u : list bool :=
  match u with
  | [] => []
  | x :: r => (x && negb (v <? M)) :: passed M (next_load M v x) r
  end.

Fixpoint emptied M v u : Word :=
  match u with
  | [] => []
  | x :: r => (x && (v <? M)) :: emptied M (next_load M v x) r
  end.

(** * The paper's definitions are these recursions *)

Lemma cell_passed M u : forall v s, v <= M ->
  cell (passed M v u) s = cell u s && (nth s (carry_loads M v u) 0 =? M).
Proof.
  induction u as [|x r IH]; intros v s L; [now destruct s|].
  rewrite carry_loads_cons. destruct s as [|s].
  - cbn [passed cell nth]. f_equal. destruct (Nat.ltb_spec v M), (Nat.eqb_spec v M); simpl; lia.
  - apply IH. now apply next_load_le.
Qed.

Lemma mem_underlined u M s :
  mem s (underlined u M) = cell (passed M 0 (u ++ repeat false (balls u))) s.
Proof.
  rewrite cell_passed, cell_padded by lia. apply mem_eq.
  unfold underlined. rewrite filter_In, in_seq. split; [tauto|].
  intros H. split; [|exact H]. destruct (le_lt_dec (length u) s); [|lia].
  now rewrite cell_beyond in H.
Qed.

Lemma kappa_emptied_from M pad u : forall v,
  map (fun s => if cell (passed M v (u ++ pad)) s then false else cell u s) (seq 0 (length u)) =
  emptied M v u.
Proof.
  induction u as [|x r IH]; intros v; [reflexivity|].
  cbn [length seq map emptied]. rewrite <- seq_shift, map_map, <- IH. f_equal.
  cbn [app passed cell nth]. now destruct x, (v <? M).
Qed.

Lemma emptied_word M u : forall v, word (emptied M v (word u)) = word (emptied M v u).
Proof.
  induction u as [|x r IH]; intros v; [reflexivity|].
  rewrite word_cons. transitivity (word (emptied M v (x :: word r))).
  - now destruct (word r), x.
  - apply word_cons_eq, IH.
Qed.

Theorem kappa_emptied M u : kappa (word u) M = word (emptied M 0 u).
Proof.
  rewrite <- emptied_word, <- (kappa_emptied_from M (repeat false (balls (word u)))).
  unfold kappa. f_equal. apply map_ext. intros s. now rewrite mem_underlined.
Qed.

Lemma hd_emptied M v u : hd false (emptied M v u) = hd false u && (v <? M).
Proof. now destruct u. Qed.

Lemma U_state_kappa u M : U_state u -> U_state (kappa u M).
Proof. intros [w H]. rewrite kappa_emptied. constructor. now rewrite hd_emptied, H. Qed.

#[global] Hint Resolve U_state_kappa : states.

(** * The first arcs *)

Lemma no_ascents_in_balls v : forall k, pair_sites false k (repeat true v) = [].
Proof. induction v as [|v IH]; intros k; simpl; now rewrite ?IH. Qed.

Lemma pair_sites_emptied M u : forall v k,
  pair_sites true k (emptied (S M) v u) = pair_sites false k (carried (S M) v u).
Proof.
  induction u as [|x r IH]; intros v k; [symmetry; apply no_ascents_in_balls|].
  rewrite carried_cons. cbn [emptied pair_sites]. rewrite IH. f_equal.
  unfold starts_pair. rewrite hd_emptied, hd_carried. destruct x; cbn [left_behind next_load].
  - destruct (v <? S M); [|reflexivity]. now destruct (hd false r), (S v <? S M).
  - destruct v; [|reflexivity]. now destruct (hd false r).
Qed.

Theorem descents_kappa u M : state u -> descents (kappa u (S M)) = ascents (carrier u (S M)).
Proof.
  intros [w]. rewrite kappa_emptied, carrier_carried, descents_pair_sites, ascents_pair_sites.
  rewrite !pair_sites_word. apply pair_sites_emptied.
Qed.

(** * Φ10 κ_{M+1} = κ_M Φ10 *)

Lemma emptied_picks_up M v r : v < M -> emptied M v (true :: r) = true :: emptied M (S v) r.
Proof. intros H%Nat.ltb_lt. simpl. now rewrite H. Qed.

Lemma emptied_full M r : emptied M M (true :: r) = false :: emptied M M r.
Proof. simpl. now rewrite Nat.ltb_irrefl. Qed.

Lemma eliminate_emptied M u : forall v, v <= M ->
  word (eliminate10 (emptied (S M) v u)) = word (emptied M v (eliminate10 u)).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v L.
  - reflexivity.
  - rewrite (eliminate_starts_pair true x), <- IH by assumption.
    apply starts_pair_inv in H as [-> H]. rewrite emptied_picks_up by lia.
    now destruct r as [|[] s].
  - rewrite (eliminate_no_pair true x) by assumption. destruct x.
    + destruct r as [|[] s]; try easy. destruct (Nat.eq_dec v M) as [->|].
      * (* A block goes on, and the smaller carrier is full. *)
        rewrite emptied_full, word_cons, <- IH, <- word_cons by assumption.
        rewrite !(emptied_picks_up (S M) M), emptied_full by lia.
        destruct s as [|[] s]; rewrite ?emptied_full; reflexivity.
      * (* A block goes on, and both carriers pick up the ball. *)
        rewrite (emptied_picks_up M), word_cons, <- IH, <- word_cons by lia.
        now rewrite !emptied_picks_up by lia.
    + apply (word_cons_eq false), IH. simpl. lia.
Qed.

Theorem phi10_kappa u M : state u -> phi10 (kappa u (S M)) = kappa (phi10 u) M.
Proof.
  intros [w]. rewrite phi10_eliminate, !kappa_emptied, phi10_eliminate.
  apply eliminate_emptied. lia.
Qed.

(** * Lemma 21 *)

Theorem rho10_kappa u M : state u -> rho10 (kappa u (S (S M))) = rho10 u.
Proof.
  intros H. rewrite <- (rho01_carrier_from_two u M H). apply same_pairs_same_rigging.
  - constructor.
  - apply state_carrier.
  - now apply descents_kappa.
  - rewrite phi10_kappa, phi01_carrier, descents_kappa; auto with states.
Qed.

Lemma hd_phi01_cell_phi10 u : U_state u -> hd false (phi01 u) = cell (phi10 u) 1.
Proof.
  intros H. rewrite phi10_eq_shift_phi01, <- cell_0 by assumption.
  unfold shift. now rewrite cell_word.
Qed.

Lemma cell_1_kappa u M : U_state u -> cell (kappa u (S M)) 1 = cell u 1.
Proof. intros [w H]. rewrite kappa_emptied, !cell_word. now destruct w as [|[] [|[] w]]. Qed.

Theorem rho01_kappa u M : U_state u -> rho01 (kappa u (S (S M))) = rho01 u.
Proof.
  intros H. apply (sigma_injective 1).
  rewrite !rho10_against_rho01, !hd_phi01_cell_phi10 by auto with states.
  now rewrite rho10_kappa, phi10_kappa, cell_1_kappa by auto with states.
Qed.
