(** The claims past the paper on rigged configurations and their time evolution.

    Each is an instance of a theorem of the folder Rigged, which holds for every state. *)
From BoxBall Require Import Statements Rigged.KKR Rigged.Takagi Rigged.InverseScattering.

Theorem general_linearization_holds : claim_general_linearization.
Proof.
  intros M [|i] u Positive State%state_iff _; [lia|].
  rewrite Nat.sub_1_r. now apply rho10_level_carrier.
Qed.

Theorem general_invariants_holds : claim_general_invariants.
Proof.
  intros M k u State%state_iff InU%(in_u_U_state u 0 State).
  rewrite <- !des_eq_asc by auto with states.
  now apply des_level_carrier.
Qed.

Theorem kkr_everywhere_holds : claim_kkr_everywhere.
Proof. intros u State%state_iff _. auto using add_boxes_scatter, shape_add_boxes. Qed.

Theorem takagi_everywhere_holds : claim_takagi_everywhere.
Proof.
  intros [|i] u Positive State%state_iff _; [lia|].
  rewrite Nat.sub_1_r, takagi_scatter by exact State. symmetry. now apply riggings_of_scatter.
Qed.

Theorem solve_evolve_holds : claim_solve_evolve.
Proof.
  intros u State%state_iff. repeat split.
  - now apply (solve_is_defined u 0).
  - now apply (solve_is_defined u 1).
  - now apply (solve_is_defined u 2).
  - now apply (solve_after u 0).
  - now apply (solve_after u 1).
  - now apply (solve_after u 2).
Qed.

Theorem solve_carrier_holds : claim_solve_carrier.
Proof.
  intros M u _ State%state_iff. split.
  - now apply (solve_is_defined u 1).
  - now apply (solve_after u 1).
Qed.
