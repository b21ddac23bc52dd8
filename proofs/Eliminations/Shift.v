(** The 10-elimination against the 01-elimination, and the forward shift Λ (sections 2.1, 2.2).

    Glossary
      shift u     Λu, which is the list [false :: u] without its trailing zeros
      sigma J t   σ^t J, the rigging J with t added to every entry

    A 10 ends each block of balls, and a 01 begins it. Removing either shortens every block and
    every gap by one, and only the gap on the far left tells the two apart. So Φ10 is Φ01 after
    one more empty box is put in front, and the same holds for the riggings. The one exception is
    the entry -1 of ρ01 when Φ01 u begins with a ball; this is why Lemma 5 needs U(2). *)
From BoxBall Require Export Eliminations.Riggings.

(** * On lists *)

(** The second equation, for a list that begins inside a block, carries the induction. *)
Lemma eliminate_10_01 u :
  word (eliminate10 u) = word (eliminate01 (false :: u)) /\
  word (eliminate10 (true :: u)) = word (eliminate01 u).
Proof.
  induction u as [|[] s [Outside Inside]]; split; auto.
  - now apply (word_cons_eq true).
  - now apply (word_cons_eq false).
Qed.

Lemma read_riggings_10_01 u : forall k,
  read_riggings true false k u = read_riggings false false k (false :: u) /\
  read_riggings true true k (true :: u) = read_riggings false true k u.
Proof.
  induction u as [|[] s IH]; intros k; [now split|split..].
  - rewrite (read_riggings_prev true), (proj2 (IH k)).
    rewrite (read_riggings_starts_pair false false k false) by reflexivity.
    rewrite <- starts_pair_word, (proj2 (eliminate_10_01 s)), starts_pair_word.
    cbn [tl]. now destruct (eliminate01 s) as [|[] ?].
  - apply (IH (k + 1)%Z).
  - apply (IH (k + 1)%Z).
  - rewrite (read_riggings_prev false), <- (proj1 (IH k)).
    rewrite (read_riggings_starts_pair true true k true) by reflexivity.
    rewrite <- (starts_pair_word false), <- (proj1 (eliminate_10_01 s)), starts_pair_word.
    cbn [tl]. now destruct (eliminate10 s) as [|[] ?].
Qed.

Lemma pair_count_10_01 w : pair_count true w = pair_count false (false :: w).
Proof. induction w as [|[] [|[] w] IH]; simpl in *; lia. Qed.

Lemma eliminate10_on_U w :
  hd false w = false -> word (eliminate10 w) = word (false :: eliminate01 w).
Proof. intros H. now rewrite (proj1 (eliminate_10_01 w)), (proj1 (eliminate_empty_box w H)). Qed.

Lemma rho10_riggings01 w k :
  hd false w = false -> read_riggings true false k w = read_riggings false false (k + 1) w.
Proof.
  intros H. rewrite (proj1 (read_riggings_10_01 w k)).
  now apply read_riggings_no_pair, no_01_before_empty_box.
Qed.

(** * One shift *)

Lemma shift_word w : shift (word w) = word (false :: w).
Proof. apply (word_app [false]). Qed.

Lemma U_state_shift u : U_state (shift u).
Proof. now constructor. Qed.

Lemma state_shift_power u k : state u -> state (power shift u k).
Proof. apply power_preserves. constructor. Qed.

Lemma U_state_shift_power u k : U_state u -> U_state (power shift u k).
Proof. apply power_preserves. auto using U_state_shift. Qed.

#[global] Hint Resolve U_state_shift state_shift_power U_state_shift_power : states.

Lemma balls_shift u : balls (shift u) = balls u.
Proof. apply (balls_word (false :: u)). Qed.

Lemma des_shift u : des (shift u) = des u.
Proof. unfold shift. now rewrite !des_pair_count, pair_count_word. Qed.

Lemma asc_shift_des u : asc (shift u) = des u.
Proof.
  unfold shift. now rewrite asc_pair_count, des_pair_count, pair_count_word, pair_count_10_01.
Qed.

Theorem des_eq_asc u : U_state u -> des u = asc u.
Proof.
  intros H%U_state_hd. rewrite des_pair_count, asc_pair_count, pair_count_10_01.
  now apply eliminate_empty_box.
Qed.

Lemma asc_shift u : U_state u -> asc (shift u) = asc u.
Proof. rewrite asc_shift_des. apply des_eq_asc. Qed.

Theorem phi10_eq_phi01_shift u : state u -> phi10 u = phi01 (shift u).
Proof. intros [w]. rewrite shift_word, phi10_eliminate, phi01_eliminate. apply eliminate_10_01. Qed.

Theorem phi10_eq_shift_phi01 u : U_state u -> phi10 u = shift (phi01 u).
Proof.
  intros [w H]. rewrite phi10_eliminate, phi01_eliminate, shift_word.
  now apply eliminate10_on_U.
Qed.

Lemma phi01_shift u : U_state u -> phi01 (shift u) = shift (phi01 u).
Proof. intros H. rewrite <- phi10_eq_phi01_shift, phi10_eq_shift_phi01; auto with states. Qed.

Lemma phi10_shift u : state u -> phi10 (shift u) = shift (phi10 u).
Proof. intros [w]. now rewrite shift_word, !phi10_eliminate, shift_word. Qed.

Lemma rho10_shift u : state u -> rho10 (shift u) = sigma (rho10 u) 1.
Proof. intros [w]. now rewrite shift_word, !rho10_read_riggings, <- read_riggings_sigma. Qed.

(** * Lemma 5 *)

Theorem rho10_against_rho01 u : U_state u ->
  sigma (rho01 u) 1 = rho10 u ++ if hd false (phi01 u) then [0%Z] else [].
Proof.
  intros [w H]. rewrite rho01_read_riggings, rho10_read_riggings, phi01_eliminate, hd_word.
  now rewrite <- read_riggings_sigma, read_riggings01_prev, rho10_riggings01.
Qed.

Theorem rho10_eq_sigma_rho01 u : U_state u -> U_state (phi01 u) -> rho10 u = sigma (rho01 u) 1.
Proof. intros H Next%U_state_hd. now rewrite rho10_against_rho01, Next, app_nil_r. Qed.

Lemma rho01_shift_rho10 u : U_state u -> rho01 (shift u) = rho10 u.
Proof.
  intros [w H]. rewrite shift_word, rho10_read_riggings, rho01_riggings01.
  - symmetry. apply read_riggings_10_01.
  - now rewrite (proj1 (eliminate_empty_box w H)).
Qed.

(** * Powers of the shift *)

Lemma asc_shift_power u k : U_state u -> asc (power shift u k) = asc u.
Proof. apply (power_invariant U_state); auto using asc_shift with states. Qed.

Lemma phi01_shift_power u k : U_state u -> phi01 (power shift u k) = power shift (phi01 u) k.
Proof. apply (power_commutes U_state); auto using phi01_shift with states. Qed.

Lemma phi10_shift_power u k : state u -> phi10 (power shift u k) = power shift (phi10 u) k.
Proof. apply (power_commutes state); auto using phi10_shift with states. Qed.

Lemma phi10_power_shift u k : state u -> power phi10 (shift u) k = shift (power phi10 u k).
Proof.
  intros H. symmetry. apply (power_commutes state); auto with states.
  intros v V. now rewrite phi10_shift.
Qed.

Lemma rho10_shift_power u k : state u -> rho10 (power shift u k) = sigma (rho10 u) (Z.of_nat k).
Proof.
  intros H. induction k as [|k IH]; [now rewrite sigma_0|].
  rewrite power_S, rho10_shift, IH, sigma_sigma by auto with states. f_equal. lia.
Qed.

Lemma rho01_shift_power u k : U_state u -> U_state (phi01 u) ->
  rho01 (power shift u k) = sigma (rho01 u) (Z.of_nat k).
Proof.
  intros H Next. destruct k as [|k]; [now rewrite sigma_0|].
  rewrite power_S, rho01_shift_rho10, rho10_shift_power by auto with states.
  rewrite rho10_eq_sigma_rho01, sigma_sigma by assumption. f_equal. lia.
Qed.
