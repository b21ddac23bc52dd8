(** The claims of section 3 on the carrier, but for Theorem 20, and two that go past them.

    Each is an instance of a theorem of Carrier.v, CarrierElimination.v, Underlined.v, Arcs.v,
    Rounds.v or Invariants.v. Those write a capacity that is at least 1 as [S M]. *)
From BoxBall Require Import Claims.Hypotheses Evolution.Invariants Evolution.Rounds.

(** Proposition 16. *)
Theorem carrier_arcs_holds : claim_carrier_arcs.
Proof. intros M u _ _ _. apply carrier_by_arcs. Qed.

Theorem carrier_eliminate_holds : claim_carrier_eliminate.
Proof. intros [|M] u L State%state_iff _; [lia|]. now rewrite S_minus_1, phi01_carrier. Qed.

Theorem carrier_one_holds : claim_carrier_one.
Proof. intros u _ _. apply carrier_1. Qed.

Theorem carrier_large_holds : claim_carrier_large.
Proof. intros M u _ _ _ Room. symmetry. now apply evolve_carrier. Qed.

Theorem carrier_iterated_holds : claim_carrier_iterated.
Proof. intros M k u _ State%state_iff _ In_U L. now rewrite phi01_power_carrier, Nat.min_l. Qed.

Theorem carrier_invariants_every_level_holds : claim_carrier_invariants_every_level.
Proof. intros M j u _ _ State%state_iff Plus. auto using asc_level_carrier, in_u_plus_in_u. Qed.

(** Theorem 17. *)
Theorem carrier_invariants_holds : claim_carrier_invariants.
Proof. intros M j u ? ? ? ? _. now apply carrier_invariants_every_level_holds. Qed.

(** Theorem 18. *)
Theorem carrier_composition_holds : claim_carrier_composition.
Proof.
  intros [|k] u L State%state_iff _ In_U; [lia|]. rewrite S_minus_1.
  apply block_lengths_level_carrier; eauto using in_u_le.
Qed.

(** Lemma 21. *)
Theorem kappa_riggings_holds : claim_kappa_riggings.
Proof. intros [|[|M]] u L State%state_iff H%(of_U State); [lia..|]. now apply rho01_kappa. Qed.

Theorem kappa_rho10_holds : claim_kappa_rho10.
Proof. intros [|[|M]] u L State%state_iff _; [lia..|]. now apply rho10_kappa. Qed.

Theorem kappa_arcs_holds : claim_kappa_arcs.
Proof. intros [|M] u L State%state_iff _; [lia|]. now apply descents_kappa. Qed.

Theorem kappa_arcs_rounds_holds : claim_kappa_arcs_rounds.
Proof. intros M [|i] u _ L State%state_iff _ Early; [lia|]. now apply ith_arcs_kappa. Qed.

Theorem rho_carrier_holds : claim_rho_carrier.
Proof. intros [|M] u L State%state_iff H%(of_U State); [lia|]. now rewrite rho01_carrier. Qed.

Theorem carrier_linearization_wide_holds : claim_carrier_linearization_wide.
Proof.
  intros M [|k] u _ L State%state_iff _; [lia|]. rewrite S_minus_1, Nat.add_1_r.
  now apply rho01_level_carrier.
Qed.

(** Theorem 22. *)
Theorem carrier_linearization_holds : claim_carrier_linearization.
Proof.
  intros M k u ? ? ? ? In_U L. apply carrier_linearization_wide_holds; try assumption.
  apply (in_u_le _ _ _ In_U). lia.
Qed.

(** Remark 23. *)
Theorem carrier_commutes_holds : claim_carrier_commutes.
Proof. intros M u _ _ _. apply carrier_evolve. Qed.
