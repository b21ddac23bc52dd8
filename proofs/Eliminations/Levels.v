(** Repeated eliminations: the loops, the sets U(n), the lattice words U⁺, and Theorem 7.

    Glossary
      the levels of u   u, Φ01 u, Φ01² u, ...
      in_u u n          u is in U(n): its first n levels are in U
      in_u_plus u       u is a lattice word
      lattice h u       no beginning of u has more than h balls in excess of its empty boxes

    Each turn of a loop shortens the state, so its fuel never runs out. Removing a 01 keeps a
    lattice word a lattice word, so U⁺ lies in every U(n). On U(k), each of k eliminations Φ10
    is Φ01 and one shift; with Lemma 5 this is Theorem 7. *)
From BoxBall Require Export Eliminations.Shift.

(** * The loops obey the equation of a [while] *)

Section Loop.
Variables (b : bool) (number : Word -> nat) (step : Word -> Word).
Hypothesis Number : forall u, number u = pair_count b u.
Hypothesis Step : forall u, step (word u) = word (eliminate b u).

Lemma step_shorter u : length (step (word u)) + number (word u) <= length (word u).
Proof.
  rewrite Step, Number, <- eliminate_word.
  pose proof (length_word (eliminate b (word u))).
  pose proof (length_eliminate b (word u)). lia.
Qed.

Lemma visited_fuel f : forall g u, length (word u) <= f -> length (word u) <= g ->
  visited number step f (word u) = visited number step g (word u).
Proof.
  induction f as [|f IH]; intros g u F G; pose proof (step_shorter u) as Shorter.
  - destruct g; simpl; [reflexivity|]. now replace (number (word u)) with 0 by lia.
  - destruct g; simpl; destruct (Nat.eqb_spec (number (word u)) 0); try reflexivity; [lia|].
    f_equal. rewrite Step in *. apply IH; lia.
Qed.

Lemma visited_eq u :
  visited number step (length (word u)) (word u) =
  if pair_count b u =? 0 then []
  else word u :: visited number step (length (word (eliminate b u))) (word (eliminate b u)).
Proof.
  rewrite (visited_fuel _ (S (length (word u)))) by lia. simpl.
  pose proof (step_shorter u) as Shorter. rewrite Number, pair_count_word, Step in *.
  destruct (_ =? _); [reflexivity|]. f_equal. apply visited_fuel; lia.
Qed.
End Loop.

Lemma levels01_eq u : levels01 (word u) =
  if pair_count false u =? 0 then [] else word u :: levels01 (word (eliminate01 u)).
Proof. apply (visited_eq false _ _ asc_pair_count phi01_eliminate). Qed.

Lemma levels10_eq u : levels10 (word u) =
  if pair_count true u =? 0 then [] else word u :: levels10 (word (eliminate10 u)).
Proof. apply (visited_eq true _ _ des_pair_count phi10_eliminate). Qed.

Lemma lambda01_eq u : lambda01 (word u) =
  if pair_count false u =? 0 then [] else pair_count false u :: lambda01 (word (eliminate01 u)).
Proof.
  unfold lambda01. rewrite levels01_eq. destruct (_ =? _); [reflexivity|].
  simpl. now rewrite asc_pair_count, pair_count_word.
Qed.

Lemma levels10_step u : state u -> des u <> 0 -> levels10 u = u :: levels10 (phi10 u).
Proof.
  intros [w]. rewrite levels10_eq, phi10_eliminate, des_pair_count, pair_count_word.
  now intros ->%Nat.eqb_neq.
Qed.

Lemma levels01_step u : state u -> asc u <> 0 -> levels01 u = u :: levels01 (phi01 u).
Proof.
  intros [w]. rewrite levels01_eq, phi01_eliminate, asc_pair_count, pair_count_word.
  now intros ->%Nat.eqb_neq.
Qed.

Lemma lambda10_step u : state u -> des u <> 0 -> lambda10 u = des u :: lambda10 (phi10 u).
Proof. intros. unfold lambda10. now rewrite levels10_step. Qed.

Lemma lambda01_step u : state u -> asc u <> 0 -> lambda01 u = asc u :: lambda01 (phi01 u).
Proof. intros. unfold lambda01. now rewrite levels01_step. Qed.

(** * The sets U(n) *)

Lemma in_u_step u n : in_u u (S n) = negb (hd false u) && in_u (phi01 u) n.
Proof. now destruct u as [|[] r]. Qed.

Lemma in_u_1 u : in_u u 1 = negb (hd false u).
Proof. now destruct u as [|[] r]. Qed.

Lemma in_u_add k n : forall u, in_u u (k + n) = in_u u k && in_u (power phi01 u k) n.
Proof.
  induction k as [|k IH]; intros u; [reflexivity|].
  now rewrite Nat.add_succ_l, !in_u_step, IH, andb_assoc.
Qed.

Lemma in_u_le u k n : in_u u n = true -> k <= n -> in_u u k = true.
Proof.
  intros H L. replace n with (k + (n - k)) in H by lia.
  rewrite in_u_add in H. now apply andb_prop in H.
Qed.

Lemma U_state_in_u u : U_state u -> in_u u 1 = true.
Proof. rewrite in_u_1. now intros ->%U_state_hd. Qed.

Lemma U_state_level u n k : state u -> in_u u n = true -> k < n -> U_state (power phi01 u k).
Proof.
  intros H In_U L. apply (in_u_le u (k + 1)) in In_U; [|lia].
  rewrite in_u_add, in_u_1 in In_U. apply andb_prop in In_U as [_ Empty%negb_true_iff].
  apply U_state_iff. auto with states.
Qed.

Lemma in_u_U_state u n : state u -> in_u u (S n) = true -> U_state u.
Proof. intros H In_U. apply (U_state_level u (S n) 0); auto. lia. Qed.

Lemma in_u_2 u : U_state u -> U_state (phi01 u) -> in_u u 2 = true.
Proof. rewrite in_u_step. now intros ->%U_state_hd ->%U_state_in_u. Qed.

(** * Lattice words *)

Fixpoint lattice h (u : Word) : bool :=
  match u with
  | [] => true
  | false :: r => lattice (S h) r
  | true :: r => match h with 0 => false | S g => lattice g r end
  end.

Lemma lattice_word u : forall h, lattice h (word u) = lattice h u.
Proof.
  induction u as [|x r IH]; intros h; [reflexivity|].
  rewrite word_cons. destruct x, h; simpl; rewrite <- ?IH; now destruct (word r).
Qed.

Lemma lattice_eliminate u : forall h, lattice h (eliminate01 u) = lattice h u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind false); intros h.
  - reflexivity.
  - rewrite eliminate_starts_pair, IH by assumption. now destruct x, r as [|[] r].
  - rewrite eliminate_no_pair by assumption. destruct x, h; simpl; auto.
Qed.

Lemma lattice_hd u : lattice 0 u = true -> hd false u = false.
Proof. now destruct u as [|[] r]. Qed.

Lemma lattice_le u : forall h g, lattice h u = true -> h <= g -> lattice g u = true.
Proof.
  induction u as [|[] r IH]; intros h g H L.
  - reflexivity.
  - destruct h, g; try easy. apply (IH h); [assumption|lia].
  - apply (IH (S h)); [assumption|lia].
Qed.

Lemma lattice_spec u : forall h, lattice h u = true <->
  forall k, k <= length u -> count true (firstn k u) <= h + count false (firstn k u).
Proof.
  unfold count. induction u as [|x r IH]; intros h; split; intros H.
  - intros [|k] _; simpl; lia.
  - reflexivity.
  - intros [|k] L; simpl in *; [lia|]. destruct x.
    + destruct h; [easy|]. rewrite IH in H. specialize (H k). simpl. lia.
    + rewrite IH in H. specialize (H k). simpl. lia.
  - destruct x.
    + destruct h; [specialize (H 1); simpl in H; lia|].
      apply IH. intros k L. specialize (H (S k)). simpl in H. lia.
    + apply IH. intros k L. specialize (H (S k)). simpl in H. lia.
Qed.

Lemma in_u_plus_lattice u : in_u_plus u = lattice 0 u.
Proof.
  destruct u as [|[] w]; [reflexivity..|].
  apply eq_true_iff_eq. unfold in_u_plus. rewrite in_u_1. cbn [hd negb andb].
  rewrite forallb_forall, lattice_spec. split.
  - intros H [|[|k]] L; [reflexivity|cbn; lia|].
    replace (S (S k)) with (S k + 1) by lia. apply Nat.leb_le, H, in_seq. simpl in *. lia.
  - intros H k K%in_seq. apply Nat.leb_le, H. simpl in *. lia.
Qed.

Lemma in_u_tilde_plus_lattice u : in_u_tilde_plus u = negb (hd false u) && lattice 0 (tl u).
Proof.
  destruct u as [|[] w]; [reflexivity..|].
  apply eq_true_iff_eq. unfold in_u_tilde_plus. cbn [tl hd negb andb].
  replace (length (false :: w) - 1) with (length w) by (simpl; lia).
  rewrite andb_true_iff, forallb_forall. split.
  - intros [_ H]. apply lattice_spec. intros [|k] L; [reflexivity|].
    apply Nat.leb_le, H, in_seq. lia.
  - intros H. split; [now destruct w as [|[] w]|].
    intros k K%in_seq. apply Nat.leb_le, (lattice_spec w 0); [assumption|lia].
Qed.

Lemma in_u_plus_phi01 u : state u -> in_u_plus (phi01 u) = in_u_plus u.
Proof.
  intros [w]. now rewrite phi01_eliminate, !in_u_plus_lattice, !lattice_word, lattice_eliminate.
Qed.

Lemma in_u_plus_phi01_power u k : state u -> in_u_plus (power phi01 u k) = in_u_plus u.
Proof. apply (power_invariant state); auto using in_u_plus_phi01 with states. Qed.

Lemma in_u_plus_shift u : in_u_plus u = true -> in_u_plus (shift u) = true.
Proof.
  unfold shift. rewrite !in_u_plus_lattice, lattice_word.
  intros H. apply (lattice_le u 0 1); auto.
Qed.

Theorem in_u_plus_in_u n : forall u, state u -> in_u_plus u = true -> in_u u n = true.
Proof.
  induction n as [|n IH]; intros u H Plus; [reflexivity|].
  rewrite in_u_step, lattice_hd by now rewrite <- in_u_plus_lattice.
  apply IH; [auto with states|now rewrite in_u_plus_phi01].
Qed.

Lemma in_u_plus_U_state u : state u -> in_u_plus u = true -> U_state u.
Proof. intros H Plus. apply (in_u_U_state u 0); auto using in_u_plus_in_u. Qed.

Lemma in_u_plus_phi10 u : state u -> in_u_plus u = true -> in_u_plus (phi10 u) = true.
Proof.
  intros H Plus. rewrite phi10_eq_phi01_shift, in_u_plus_phi01; auto with states.
  now apply in_u_plus_shift.
Qed.

(** * Induction on the number of eliminations *)

Lemma no_descent u : state u -> des u = 0 -> u = [].
Proof.
  intros [w]. rewrite des_pair_count, pair_count_word.
  induction w as [|x r IH]; [reflexivity|]. cbn [pair_count]. intros NoBall.
  rewrite <- starts_pair_word in NoBall. rewrite word_cons. rewrite IH in * by lia.
  destruct x; [discriminate NoBall|reflexivity].
Qed.

Lemma phi10_induction (P : Word -> Prop) :
  P [] ->
  (forall u, state u -> des u <> 0 -> P (phi10 u) -> P u) ->
  forall u, state u -> P u.
Proof.
  intros Empty Step u. induction u as [u IH] using (induction_ltof1 _ balls). intros State.
  destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall].
  - now rewrite (no_descent u).
  - apply Step; auto. apply IH; auto.
    unfold ltof. rewrite (balls_phi10 u State). lia.
Qed.

Lemma phi01_induction (P : Word -> Prop) :
  P [] ->
  (forall u, state u -> in_u_plus u = true -> asc u <> 0 -> P (phi01 u) -> P u) ->
  forall u, state u -> in_u_plus u = true -> P u.
Proof.
  intros Empty Step u. induction u as [u IH] using (induction_ltof1 _ balls). intros State Lattice.
  destruct (Nat.eq_dec (asc u) 0) as [NoBall|HasBall].
  - rewrite <- des_eq_asc in NoBall by now apply in_u_plus_U_state.
    now rewrite (no_descent u).
  - apply Step; auto. apply IH; rewrite ?in_u_plus_phi01; auto.
    unfold ltof. rewrite (balls_phi01 u State). lia.
Qed.

(** * Theorem 7 *)

Lemma phi10_power_eq_shifts u k : state u -> in_u u k = true ->
  power phi10 u k = power shift (power phi01 u k) k.
Proof.
  intros H. induction k as [|k IH]; intros In_U; [reflexivity|].
  assert (Level : U_state (power phi01 u k)) by eauto using U_state_level.
  rewrite (power_S phi10), IH by eauto using in_u_le.
  now rewrite phi10_shift_power, phi10_eq_shift_phi01, (power_S phi01) by auto with states.
Qed.

Lemma rho10_eq_sigma_rho01_level u k : state u -> in_u u (S (S k)) = true ->
  rho10 (power phi01 u k) = sigma (rho01 (power phi01 u k)) 1.
Proof.
  intros H In_U. apply rho10_eq_sigma_rho01; [|rewrite <- power_S]; eauto using U_state_level.
Qed.

Theorem rho10_levels u k : state u -> in_u u (S (S k)) = true ->
  rho10 (power phi10 u k) = sigma (rho01 (power phi01 u k)) (Z.of_nat (S k)).
Proof.
  intros H In_U. rewrite phi10_power_eq_shifts by eauto using in_u_le.
  rewrite rho10_shift_power, rho10_eq_sigma_rho01_level, sigma_sigma by auto with states.
  f_equal. lia.
Qed.
