(** What a time step does at each level: Lemma 2 and Theorems 3, 12, 17, 18 and 22.

    Glossary
      power phi01 u k         level k of u, that is Φ01^k u; its ascents number λ_{k+1}, and its
                              rigging is J_{k+1}
      evolve u, carrier u M   T u and T_M u

    One elimination turns T_M into Λ T_{M-1}. So the k-th level of T_M u is T_{M-k} of the k-th
    level of u, shifted k times. Neither a carrier nor a shift changes the number of ascents, and
    each adds one to the rigging. At level M - 1 the carrier is T_1 = Λ, which keeps the blocks.
    The statements on T follow because T is a carrier with room for all the balls. *)
From BoxBall Require Export Evolution.Arcs.

(** * The levels of T_M u *)

(** Past level M the capacity M - k is 0, and nothing moves any more. *)
Theorem phi01_power_carrier u M k : state u -> in_u u k = true ->
  power phi01 (carrier u M) k = power shift (carrier (power phi01 u k) (M - k)) (Nat.min k M).
Proof.
  intros H. induction k as [|k IH]; intros In_U; [now rewrite Nat.sub_0_r|].
  assert (Level : U_state (power phi01 u k)) by eauto using U_state_level.
  rewrite !(power_S phi01), IH by eauto using in_u_le.
  rewrite phi01_shift_power by auto with states. destruct (le_lt_dec M k).
  - replace (M - k) with 0 by lia. replace (M - S k) with 0 by lia.
    rewrite !carrier_0 by auto with states. f_equal. lia.
  - replace (M - k) with (S (M - S k)) by lia.
    rewrite phi01_carrier, phi10_eq_shift_phi01, carrier_shift by auto with states.
    now rewrite !Nat.min_l by lia.
Qed.

(** Theorem 17, at every level. *)
Theorem asc_level_carrier u M k : state u -> in_u u (S k) = true ->
  asc (power phi01 (carrier u M) k) = asc (power phi01 u k).
Proof.
  intros H In_U. assert (Level : U_state (power phi01 u k)) by eauto using U_state_level.
  rewrite phi01_power_carrier by eauto using in_u_le.
  rewrite asc_shift_power, asc_carrier; auto with states.
Qed.

(** Theorem 18. *)
Theorem block_lengths_level_carrier u k : state u -> in_u u k = true ->
  block_lengths (power phi01 (carrier u (S k)) k) = block_lengths (power phi01 u k).
Proof.
  intros H In_U. rewrite phi01_power_carrier by assumption.
  replace (S k - k) with 1 by lia.
  rewrite block_lengths_shift_power, carrier_1, block_lengths_shift; auto with states.
Qed.

(** Theorem 22. *)
Theorem rho01_level_carrier u M k : state u -> in_u u (S (S k)) = true -> k < M ->
  rho01 (power phi01 (carrier u M) k) = sigma (rho01 (power phi01 u k)) (Z.of_nat (S k)).
Proof.
  intros H In_U L. assert (Level : U_state (power phi01 u k)) by eauto using U_state_level.
  rewrite phi01_power_carrier by eauto using in_u_le.
  replace (M - k) with (S (M - S k)) by lia.
  rewrite rho01_shift_power, rho01_carrier by auto with states.
  rewrite rho10_eq_sigma_rho01_level, sigma_sigma by assumption. f_equal. lia.
Qed.

(** * The time evolution T *)

(** A capacity that is large enough, and visibly not zero. *)
Lemma evolve_as_carrier u : evolve u = carrier u (S (balls u)).
Proof. apply evolve_carrier. lia. Qed.

Lemma U_state_evolve u : U_state (evolve u).
Proof. rewrite evolve_as_carrier. auto with states. Qed.

Lemma U_state_phi01_evolve u : U_state u -> U_state (phi01 (evolve u)).
Proof. rewrite evolve_as_carrier. auto with states. Qed.

#[global] Hint Resolve U_state_evolve U_state_phi01_evolve : states.

Theorem evolve_shift u : evolve (shift u) = shift (evolve u).
Proof. now rewrite !evolve_as_carrier, balls_shift, carrier_shift. Qed.

Theorem in_u_plus_evolve u : in_u_plus u = true -> in_u_plus (evolve u) = true.
Proof. rewrite evolve_as_carrier. apply in_u_plus_carrier. Qed.

Theorem phi01_evolve u : state u -> phi01 (evolve u) = evolve (phi10 u).
Proof.
  intros H. rewrite evolve_as_carrier, phi01_carrier by assumption.
  symmetry. apply evolve_carrier. rewrite (balls_phi10 u H). lia.
Qed.

Theorem asc_evolve u : U_state u -> asc (evolve u) = asc u.
Proof. rewrite evolve_as_carrier. apply asc_carrier. Qed.

Theorem rho01_evolve u : U_state u -> rho01 (evolve u) = rho10 u.
Proof. rewrite evolve_as_carrier. apply rho01_carrier. Qed.

(** Remark 23. *)
Theorem carrier_evolve u M : carrier (evolve u) M = evolve (carrier u M).
Proof. now rewrite !evolve_as_carrier, balls_carrier, carriers_commute. Qed.

(** Lemma 2. *)
Theorem phi01_power_evolve u k : state u -> in_u u k = true ->
  power phi01 (evolve u) k = power shift (evolve (power phi01 u k)) k.
Proof.
  intros H In_U. pose proof (balls_phi01_power u k H).
  rewrite (evolve_carrier u (balls u + k)), phi01_power_carrier by (assumption || lia).
  now rewrite <- evolve_carrier, Nat.min_l by lia.
Qed.

(** Theorem 3. *)
Theorem asc_level_evolve u k : state u -> in_u u (S k) = true ->
  asc (power phi01 (evolve u) k) = asc (power phi01 u k).
Proof. rewrite evolve_as_carrier. apply asc_level_carrier. Qed.

(** Theorem 12. *)
Theorem rho01_level_evolve u k : state u -> in_u u (S (S k)) = true ->
  rho01 (power phi01 (evolve u) k) = sigma (rho01 (power phi01 u k)) (Z.of_nat (S k)).
Proof.
  intros H In_U. rewrite (evolve_carrier u (balls u + S k)) by lia.
  apply rho01_level_carrier; (assumption || lia).
Qed.
