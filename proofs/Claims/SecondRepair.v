(** The claims that repair errata 1, 2 and 8 by counting an ascent before site 0.

    Each is an instance of a theorem of Padded.v or PaddedRiggings.v. *)
From BoxBall Require Import Claims.Hypotheses Evolution.PaddedRiggings.

(** Lemma 5. *)
Theorem rho_shift_padded_holds : claim_rho_shift_padded.
Proof. intros u State%state_iff H%(of_U State). now apply rho10_eq_sigma_rho01_padded. Qed.

Theorem padding_keeps_riggings_holds : claim_padding_keeps_riggings.
Proof. intros u State%state_iff [H Next]%(of_U2 State). now apply rho01_padded_rho01. Qed.

Theorem rho01_lambda_padded_holds : claim_rho01_lambda_padded.
Proof. intros u State%state_iff H%(of_U State). now apply rho01_padded_shift. Qed.

(** Theorem 7. *)
Theorem rigging_shift_padded_holds : claim_rigging_shift_padded.
Proof.
  intros [|k] u L State%state_iff _; [lia|]. rewrite S_minus_1. now apply rho10_levels_padded.
Qed.

(** Theorem 22. *)
Theorem carrier_linearization_padded_holds : claim_carrier_linearization_padded.
Proof.
  intros M [|k] u _ L State%state_iff _ In_U Early; [lia|]. rewrite S_minus_1.
  apply rho01_padded_level_carrier; auto. exact (in_u_le _ _ _ In_U Early).
Qed.
