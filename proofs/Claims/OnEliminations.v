(** The claims of section 2.1 on the eliminations and the time evolution T, up to Theorem 3.

    Each is an instance of a theorem of Shift.v, Arcs.v, Rounds.v or Invariants.v. Those count the
    levels from 0, and ask only for the set U(n) that they need; a lattice word is in all of
    them. *)
From BoxBall Require Import Claims.Hypotheses Evolution.Invariants Evolution.Rounds.

Theorem des_asc_holds : claim_des_asc.
Proof. intros u State%state_iff H%(of_U State). now apply des_eq_asc. Qed.

(** Lemma 1. *)
Theorem arc_coincidence_holds : claim_arc_coincidence.
Proof. intros u _ _. apply arcs10_arcs01_evolve. Qed.

Theorem shift_evolve_holds : claim_shift_evolve.
Proof. intros u _. now rewrite evolve_shift. Qed.

Theorem shift_statistics_holds : claim_shift_statistics.
Proof. intros u State%state_iff H%(of_U State). auto using asc_shift, des_shift. Qed.

Theorem phi_shift_holds : claim_phi_shift.
Proof.
  intros u State%state_iff H%(of_U State).
  auto using phi10_eq_shift_phi01, phi10_eq_phi01_shift.
Qed.

Theorem lattice_closure_holds : claim_lattice_closure.
Proof.
  intros u State%state_iff Plus. rewrite in_u_plus_phi01 by assumption.
  auto using in_u_plus_evolve, in_u_plus_shift, in_u_plus_phi10.
Qed.

Theorem evolve_eliminate_holds : claim_evolve_eliminate.
Proof. intros u State%state_iff _. now rewrite phi01_evolve. Qed.

(** Lemma 2. *)
Theorem iterated_elimination_holds : claim_iterated_elimination.
Proof. intros k u State%state_iff Plus. rewrite phi01_power_evolve; auto using in_u_plus_in_u. Qed.

Theorem lambda_arcs_holds : claim_lambda_arcs.
Proof. intros u State%state_iff _. now apply arc_counts_lambda01. Qed.

Theorem lambda_partition_holds : claim_lambda_partition.
Proof.
  intros [|k] u L State%state_iff _; [lia|]. rewrite S_minus_1, power_S.
  rewrite (asc_phi01_rho01 (power phi01 u k)) by auto with states. lia.
Qed.

Theorem evolve_ascents_holds : claim_evolve_ascents.
Proof. intros u State%state_iff H%(of_U State). now apply asc_evolve. Qed.

(** Theorem 3. *)
Theorem invariants_holds : claim_invariants.
Proof. intros i u _ State%state_iff Plus. auto using asc_level_evolve, in_u_plus_in_u. Qed.
