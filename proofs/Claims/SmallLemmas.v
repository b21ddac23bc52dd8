(** The claims that the paper uses without stating them: how the shift, the carrier and the
    eliminations act on the sets U(n) and U⁺, and on each other.

    Each is an instance of lemmas of Shift.v, Levels.v, Carrier.v or CarrierElimination.v. *)
From BoxBall Require Import Claims.Hypotheses Evolution.Invariants.

Theorem first_sites_holds : claim_first_sites.
Proof.
  intros [|M] u L State%state_iff H%(of_U State); [lia|].
  rewrite <- carrier_1. repeat split; apply in_u_2; auto with states.
Qed.

Theorem shift_carrier_holds : claim_shift_carrier.
Proof. intros M u _. now rewrite carrier_shift. Qed.

Theorem shift_blocks_holds : claim_shift_blocks.
Proof. intros u State%state_iff _. now apply block_lengths_shift. Qed.

Theorem carrier_ascents_holds : claim_carrier_ascents.
Proof. intros M u _ State%state_iff H%(of_U State). now apply asc_carrier. Qed.

Theorem rigging_count_holds : claim_rigging_count.
Proof. intros u State%state_iff _. rewrite (asc_phi01_rho01 u State). lia. Qed.

Theorem lattice_start_holds : claim_lattice_start.
Proof. intros u State%state_iff. now apply in_u_plus_in_u. Qed.

Theorem lattice_levels_holds : claim_lattice_levels.
Proof.
  intros k u State%state_iff Plus.
  assert (Level : in_u_plus (power phi01 u k) = true) by now rewrite in_u_plus_phi01_power.
  auto using in_u_plus_in_u with states.
Qed.

Theorem chain_levels_holds : claim_chain_levels.
Proof. intros k n u _. rewrite in_u_add. apply andb_prop. Qed.

Theorem shift_powers_holds : claim_shift_powers.
Proof.
  intros k u State%state_iff H%(of_U State). repeat split.
  - apply U_state_in_u. auto with states.
  - now apply asc_shift_power.
  - now apply block_lengths_shift_power.
  - now apply phi01_shift_power.
  - now apply rho10_shift_power.
Qed.

Theorem rho01_powers_holds : claim_rho01_powers.
Proof. intros k u State%state_iff [H Next]%(of_U2 State). now apply rho01_shift_power. Qed.

Theorem phi_shift_powers_holds : claim_phi_shift_powers.
Proof. intros k u State%state_iff _. now apply phi10_power_eq_shifts. Qed.

Theorem carrier_zero_holds : claim_carrier_zero.
Proof. intros u State%state_iff _. now apply carrier_0. Qed.

Theorem carrier_lattice_holds : claim_carrier_lattice.
Proof. intros M u _ _. apply in_u_plus_carrier. Qed.

Theorem phi10_steps_holds : claim_phi10_steps.
Proof.
  intros [|M] u L State%state_iff H%(of_U State); [lia|]. rewrite S_minus_1. repeat split.
  - apply U_state_in_u. auto with states.
  - apply U_state_in_u. auto with states.
  - now apply phi10_shift.
  - now apply phi10_carrier.
Qed.

Theorem phi10_powers_holds : claim_phi10_powers.
Proof.
  intros k u State%state_iff H%(of_U State).
  auto using U_state_in_u, phi10_power_shift with states.
Qed.
