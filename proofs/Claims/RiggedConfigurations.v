(** The claims on rigged configurations and lattice words (sections 2.1, 2.3, 2.4 and 4).

    Each is an instance of a theorem of Chains.v, KKR.v, Takagi.v, Omega.v or Charge.v. On a
    lattice word the two eliminations give the same λ and the same diagram, so Φ01 may stand for
    Φ10. *)
From BoxBall Require Import Statements Rigged.KKR Rigged.Omega Eliminations.Chains Rigged.Charge.

Theorem chain_holds : claim_chain.
Proof.
  intros n u Positive State%state_iff _. split.
  - pose proof (in_u_le u n (n + 1)). pose proof (Nat.le_add_r n 1). tauto.
  - apply in_u_plus_iff_levels; [exact State|lia].
Qed.

Theorem tilde_chain_holds : claim_tilde_chain.
Proof.
  intros n u Positive State%state_iff InU.
  destruct (u_tilde_is_shifted u State InU) as (v & Unshifted & -> & ->).
  rewrite !in_u_tilde_shift, in_u_tilde_plus_shift by exact Unshifted. split.
  - pose proof (in_u_le v n (n + 1)). pose proof (Nat.le_add_r n 1). tauto.
  - apply in_u_plus_iff_levels; [exact Unshifted|lia].
Qed.

(** Theorem 9. *)
Theorem kkr_riggings_holds : claim_kkr_riggings.
Proof.
  intros [|i] u Positive State%state_iff _; [lia|].
  rewrite Nat.sub_1_r. now apply riggings_of_add_boxes.
Qed.

(** Theorem 10. *)
Theorem kkr_shape_holds : claim_kkr_shape.
Proof.
  intros u State%state_iff Lattice. rewrite <- lambda10_lambda01; auto using shape_add_boxes.
Qed.

Theorem kkr_eliminations_holds : claim_kkr_eliminations.
Proof. intros u State%state_iff. now apply add_boxes_eliminations. Qed.

(** Proposition 15. *)
Theorem takagi_holds : claim_takagi.
Proof. intros u State%state_iff Lattice. now rewrite takagi_scatter, eliminations_scatter. Qed.

Theorem takagi_omega_holds : claim_takagi_omega.
Proof. intros u State%state_iff _. now apply takagi_omega_least. Qed.

Theorem comaj_charge_holds : claim_comaj_charge.
Proof.
  intros u State%state_iff Lattice. apply comaj_is_charge; auto using in_u_tilde_plus_in_u_plus.
Qed.
