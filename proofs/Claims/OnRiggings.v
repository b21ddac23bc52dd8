(** The claims of sections 2.2 and 2.3 on the riggings, with Theorems 7 and 12, and the claims of
    section 4 on maj and comaj.

    Each is an instance of a theorem of Shift.v, Levels.v, Insertion.v, Renumbering.v,
    Statistics.v or Invariants.v. *)
From BoxBall Require Import Claims.Hypotheses Evolution.Invariants.
From BoxBall Require Import Eliminations.Renumbering Eliminations.Statistics.

Theorem insertion_holds : claim_insertion.
Proof.
  intros u State%state_iff _. unfold psi10_defined, psi01_defined.
  auto using rho10_insertable, rho01_insertable, psi10_phi10, psi01_phi01.
Qed.

Theorem rho01_lambda_holds : claim_rho01_lambda.
Proof. intros u State%state_iff [H Next]%(of_U2 State). now apply (rho01_shift_power u 1). Qed.

Theorem rho10_lambda_holds : claim_rho10_lambda.
Proof. intros u State%state_iff _. now apply rho10_shift. Qed.

(** Lemma 5. *)
Theorem rho_shift_holds : claim_rho_shift.
Proof. intros u State%state_iff [H Next]%(of_U2 State). now apply rho10_eq_sigma_rho01. Qed.

(** Outside U(2), ρ01 has one entry more than ρ10. *)
Theorem rho_shift_exactly_holds : claim_rho_shift_exactly.
Proof.
  intros u State%state_iff H%(of_U State).
  rewrite rho10_against_rho01, in_u_step, in_u_1, (U_state_hd u) by assumption.
  destruct (hd false (phi01 u)).
  - split; [|easy]. intros Same%(f_equal (@length Z)). rewrite length_snoc in Same. lia.
  - now rewrite app_nil_r.
Qed.

(** Lemma 6. *)
Theorem renumbering_holds : claim_renumbering.
Proof.
  intros n u State%state_iff H%(of_U State).
  rewrite renumber_descents_ascents, Nat.add_1_r by now apply U_state_hd.
  now destruct (cell u n), (cell u (S n)).
Qed.

(** Theorem 7. *)
Theorem rigging_shift_holds : claim_rigging_shift.
Proof.
  intros [|k] u L State%state_iff _; [lia|]. rewrite S_minus_1, Nat.add_1_r.
  now apply rho10_levels.
Qed.

Theorem rho_evolve_holds : claim_rho_evolve.
Proof. intros u State%state_iff H%(of_U State). now rewrite rho01_evolve. Qed.

(** Theorem 12. *)
Theorem linearization_holds : claim_linearization.
Proof.
  intros [|k] u L State%state_iff Plus; [lia|]. rewrite S_minus_1.
  auto using rho01_level_evolve, in_u_plus_in_u.
Qed.

(** Lemma 25. *)
Theorem maj_comaj_holds : claim_maj_comaj.
Proof. intros u State%state_iff H%(of_U State). now apply maj_eq_comaj_balls, U_state_hd. Qed.

(** Theorem 26. *)
Theorem comaj_recursion_holds : claim_comaj_recursion.
Proof. intros u State%state_iff _. rewrite (comaj_phi01 u State). lia. Qed.

Theorem maj_recursion_holds : claim_maj_recursion.
Proof. intros u State%state_iff _. rewrite (maj_phi10 u State). lia. Qed.
