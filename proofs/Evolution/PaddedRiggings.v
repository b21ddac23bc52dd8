(** The second repair of Theorem 22: count an ascent before site 0 (erratum 8).

    The proof is that of [rho01_level_carrier], by way of ρ10, which needs no further level. *)
From BoxBall Require Export Evolution.Invariants Eliminations.Padded.

Theorem rho01_padded_level_carrier u M k : state u -> in_u u (S k) = true -> k < M ->
  rho01_padded (power phi01 (carrier u M) k) =
  sigma (rho01_padded (power phi01 u k)) (Z.of_nat (S k)).
Proof.
  intros H In_U L. assert (Level : U_state (power phi01 u k)) by eauto using U_state_level.
  rewrite phi01_power_carrier by eauto using in_u_le.
  replace (M - k) with (S (M - S k)) by lia. apply (sigma_injective 1).
  rewrite <- rho10_eq_sigma_rho01_padded, rho10_shift_power, rho10_carrier by auto with states.
  rewrite rho10_eq_sigma_rho01_padded, !sigma_sigma by assumption. f_equal. lia.
Qed.
