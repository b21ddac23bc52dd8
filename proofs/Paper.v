(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
(** The numbered statements of Kakei, Nimmo, Tsujimoto and Willox, "Linearization of the box-ball
    system: an elementary approach", arXiv:1709.10195.

    Each has the paper's number, and uses only the names of the folder Definitions. Where an erratum
    applies, it is stated as repaired, and the form as printed is refuted after it. Compiling this
    file prints what each theorem assumes: "Closed under the global context" if it uses no axiom. *)
From BoxBall Require Claims.Counting Claims.OnEliminations Claims.OnRiggings Claims.OnTheCarrier
  Claims.RiggedConfigurations Claims.SecondRepair Claims.SolitonContent Claims.WholeClaims
  Generated.Refutations Generated.RefutationsOfCounting.
From BoxBall Require Import Definitions.Words Definitions.Auxiliary Definitions.Elimination
  Definitions.Configurations Definitions.Binders Definitions.Evolution Definitions.Sets
  Definitions.Polynomials Definitions.ClosedForms Definitions.Entries Definitions.Joining
  Definitions.LocalRule Definitions.WholeStatements.

(** * Lemma 1 *)

(** [arc-coincidence] Lemma 1: the 10-arcs of u are the 01-arcs of Tu. *)
Theorem Lemma_1 :
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  arcs10 u = arcs01 (evolve u).
Proof. exact Claims.OnEliminations.arc_coincidence_holds. Qed.
Goal True. idtac "Lemma_1:". Abort.
Print Assumptions Lemma_1.

(** * Lemma 2 *)

(** [iterated-elimination] Lemma 2: k eliminations commute with T, up to a shift by k. *)
Theorem Lemma_2 :
  forall (k : nat) (u : Word),
  word u = u ->
  in_u_plus u = true ->
  power shift (evolve (power phi01 u k)) k = power phi01 (evolve u) k.
Proof. exact Claims.OnEliminations.iterated_elimination_holds. Qed.
Goal True. idtac "Lemma_2:". Abort.
Print Assumptions Lemma_2.

(** * Theorem 3 *)

(** [invariants] Theorem 3: T keeps every part λ_i = asc(Φ01^(i−1) u) of λ. *)
Theorem Theorem_3 :
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_plus u = true ->
  asc (power phi01 (evolve u) (i - 1)) = asc (power phi01 u (i - 1)).
Proof. exact Claims.OnEliminations.invariants_holds. Qed.
Goal True. idtac "Theorem_3:". Abort.
Print Assumptions Theorem_3.

(** * Theorem 4 *)

(** [soliton-content] As repaired (erratum 7): After as many steps as the riggings are spread, the
    blocks are separated, with lengths μ.

    [soliton-content-everywhere] As repaired (erratum 7): On all of U, the blocks end up separated,
    with lengths conjugate to λ from Φ10.

    [separation-lasts] A separated state stays separated, with the same blocks.

    [soliton-content-later] From the separation time on, the blocks are always separated, with
    lengths μ. *)
Theorem Theorem_4 :
  (forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda01 u))) /\
  (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda10 u))) /\
  (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  separated u None = true ->
  separated (evolve u) None = true /\
  block_lengths (evolve u) = block_lengths u) /\
  (forall (t : nat) (u : Word),
  word u = u ->
  in_u_plus u = true ->
  soliton_lengths u (separation_time (scatter u) + t) None = map Z.of_nat (conjugate (lambda01 u))).
Proof. exact (conj Claims.SolitonContent.soliton_content_holds
  (conj Claims.SolitonContent.soliton_content_everywhere_holds
  (conj Claims.SolitonContent.separation_lasts_holds
  Claims.SolitonContent.soliton_content_later_holds))). Qed.
Goal True. idtac "Theorem_4:". Abort.
Print Assumptions Theorem_4.

(** [soliton-content-as-printed] As printed (erratum 7): On all of U, the blocks end up separated,
    with lengths conjugate to λ from Φ01. *)
Theorem Theorem_4_as_printed_fails :
  ~ (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda01 u))).
Proof. exact Generated.Refutations.soliton_content_as_printed_refuted. Qed.
Goal True. idtac "Theorem_4_as_printed_fails:". Abort.
Print Assumptions Theorem_4_as_printed_fails.

(** * Lemma 5 *)

(** [rho-shift] As repaired (erratum 1): The 10-riggings are the 01-riggings, moved up by one. *)
Theorem Lemma_5 :
  forall (u : Word),
  word u = u ->
  in_u u 2 = true ->
  rho10 u = sigma (rho01 u) 1.
Proof. exact Claims.OnRiggings.rho_shift_holds. Qed.
Goal True. idtac "Lemma_5:". Abort.
Print Assumptions Lemma_5.

(** [rho-shift-as-printed] As printed (erratum 1): On all of U, the 10-riggings are the 01-riggings,
    moved up by one. *)
Theorem Lemma_5_as_printed_fails :
  ~ (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 u = sigma (rho01 u) 1).
Proof. exact Generated.Refutations.rho_shift_as_printed_refuted. Qed.
Goal True. idtac "Lemma_5_as_printed_fails:". Abort.
Print Assumptions Lemma_5_as_printed_fails.

(** [rho-shift-padded] As repaired (erratum 1): If a ball at site 0 counts as an ascent, Lemma 5
    holds on all of U. *)
Theorem Lemma_5_padded :
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 u = sigma (rho01_padded u) 1.
Proof. exact Claims.SecondRepair.rho_shift_padded_holds. Qed.
Goal True. idtac "Lemma_5_padded:". Abort.
Print Assumptions Lemma_5_padded.

(** * Lemma 6 *)

(** [renumbering] Lemma 6: f_d − f_a is 2 inside a block, 1 at its edges and else 0. That is u_n +
    u_{n+1}. *)
Theorem Lemma_6 :
  forall (n : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (renumber (descents u) (Z.of_nat n) - renumber (ascents u) (Z.of_nat n) = Z.of_nat (Nat.b2n (cell
      u n) + Nat.b2n (cell u (n + 1))))%Z.
Proof. exact Claims.OnRiggings.renumbering_holds. Qed.
Goal True. idtac "Lemma_6:". Abort.
Print Assumptions Lemma_6.

(** * Theorem 7 *)

(** [rigging-shift] As repaired (erratum 8): The i-th 10-rigging is the i-th 01-rigging, moved up by
    i. *)
Theorem Theorem_7 :
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u (i + 1) = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01 (power phi01 u (i - 1))) (Z.of_nat i).
Proof. exact Claims.OnRiggings.rigging_shift_holds. Qed.
Goal True. idtac "Theorem_7:". Abort.
Print Assumptions Theorem_7.

(** [rigging-shift-as-printed] As printed (erratum 8): Wherever both are defined, the i-th
    10-rigging is the i-th 01-rigging, moved up by i. *)
Theorem Theorem_7_as_printed_fails :
  ~ (forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u i = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01 (power phi01 u (i - 1))) (Z.of_nat i)).
Proof. exact Generated.Refutations.rigging_shift_as_printed_refuted. Qed.
Goal True. idtac "Theorem_7_as_printed_fails:". Abort.
Print Assumptions Theorem_7_as_printed_fails.

(** [rigging-shift-padded] As repaired (erratum 8): If a ball at site 0 counts as an ascent, Theorem
    7 holds wherever its terms are defined. *)
Theorem Theorem_7_padded :
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u i = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01_padded (power phi01 u (i - 1))) (Z.of_nat i).
Proof. exact Claims.SecondRepair.rigging_shift_padded_holds. Qed.
Goal True. idtac "Theorem_7_padded:". Abort.
Print Assumptions Theorem_7_padded.

(** * Theorem 9 *)

(** [kkr-riggings] Theorem 9: the i-th 10-rigging is the box-adding procedure's J_i, moved up by i. *)
Theorem Theorem_9 :
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_plus u = true ->
  rho10 (power phi10 u (i - 1)) = sigma (riggings_of (add_boxes u) i) (Z.of_nat i).
Proof. exact Claims.RiggedConfigurations.kkr_riggings_holds. Qed.
Goal True. idtac "Theorem_9:". Abort.
Print Assumptions Theorem_9.

(** * Theorem 10 *)

(** [kkr-shape] Theorem 10: the box-adding procedure's μ is conjugate to λ, from either elimination. *)
Theorem Theorem_10 :
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  shape (add_boxes u) = conjugate (lambda10 u) /\
  shape (add_boxes u) = conjugate (lambda01 u).
Proof. exact Claims.RiggedConfigurations.kkr_shape_holds. Qed.
Goal True. idtac "Theorem_10:". Abort.
Print Assumptions Theorem_10.

(** * Theorem 12 *)

(** [linearization] Theorem 12: one time step moves the n-th rigging up by n. *)
Theorem Theorem_12 :
  forall (n : nat) (u : Word),
  1 <= n -> word u = u ->
  in_u_plus u = true ->
  rho01 (power phi01 (evolve u) (n - 1)) = sigma (rho01 (power phi01 u (n - 1))) (Z.of_nat n).
Proof. exact Claims.OnRiggings.linearization_holds. Qed.
Goal True. idtac "Theorem_12:". Abort.
Print Assumptions Theorem_12.

(** * Proposition 15 *)

(** [takagi] Proposition 15: Takagi's matrix algorithm gives the rigged configuration of the
    eliminations. *)
Theorem Proposition_15 :
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  takagi u = eliminations u.
Proof. exact Claims.RiggedConfigurations.takagi_holds. Qed.
Goal True. idtac "Proposition_15:". Abort.
Print Assumptions Proposition_15.

(** * Proposition 16 *)

(** [carrier-arcs] Proposition 16: T_M is the arc rule, with the underlined balls left out. *)
Theorem Proposition_16 :
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  carrier u M = evolve_by_arcs u M.
Proof. exact Claims.OnTheCarrier.carrier_arcs_holds. Qed.
Goal True. idtac "Proposition_16:". Abort.
Print Assumptions Proposition_16.

(** * Theorem 17 *)

(** [carrier-invariants] Theorem 17: T_M keeps λ_1, ..., λ_M. *)
Theorem Theorem_17 :
  forall (M : nat) (j : nat) (u : Word),
  1 <= M -> 1 <= j -> word u = u ->
  in_u_plus u = true ->
  j <= M ->
  asc (power phi01 (carrier u M) (j - 1)) = asc (power phi01 u (j - 1)).
Proof. exact Claims.OnTheCarrier.carrier_invariants_holds. Qed.
Goal True. idtac "Theorem_17:". Abort.
Print Assumptions Theorem_17.

(** * Theorem 18 *)

(** [carrier-composition] Theorem 18: T_M keeps ν, the block lengths after M − 1 eliminations. *)
Theorem Theorem_18 :
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  block_lengths (power phi01 (carrier u M) (M - 1)) = block_lengths (power phi01 u (M - 1)).
Proof. exact Claims.OnTheCarrier.carrier_composition_holds. Qed.
Goal True. idtac "Theorem_18:". Abort.
Print Assumptions Theorem_18.

(** * Theorem 20 *)

(** [carrier-soliton-content] As repaired (erratum 9): The solitons of T_M have the speeds μ⁽ᴹ⁾ and
    the lengths μ⁽ᴹ⁻¹⁾ + ν.

    [carrier-separation-lasts] A state that is separated for T_M stays so, with the same blocks.

    [carrier-soliton-content-later] From the separation time on, T_M's solitons have speeds μ⁽ᴹ⁾ and
    lengths μ⁽ᴹ⁻¹⁾ + ν. *)
Theorem Theorem_20 :
  (forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u)) (Some M) = map Z.of_nat (conjugate (first_parts
      (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u)) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) (M - 1)))) (block_lengths (power phi01 u (M - 1)))) /\
  (forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  separated u (Some M) = true ->
  separated (carrier u M) (Some M) = true /\
  block_lengths (carrier u M) = block_lengths u) /\
  (forall (M : nat) (t : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u) + t) (Some M) = map Z.of_nat (conjugate
      (first_parts (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u) + t) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) (M - 1)))) (block_lengths (power phi01 u (M - 1)))).
Proof. exact (conj Claims.SolitonContent.carrier_soliton_content_holds
  (conj Claims.SolitonContent.carrier_separation_lasts_holds
  Claims.SolitonContent.carrier_soliton_content_later_holds)). Qed.
Goal True. idtac "Theorem_20:". Abort.
Print Assumptions Theorem_20.

(** [carrier-soliton-content-as-printed] As printed (erratum 9): The solitons of T_M have the
    lengths μ⁽ᴹ⁾ + ν. *)
Theorem Theorem_20_as_printed_fails :
  ~ (forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u)) (Some M) = map Z.of_nat (conjugate (first_parts
      (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u)) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) M))) (block_lengths (power phi01 u (M - 1)))).
Proof. exact Generated.Refutations.carrier_soliton_content_as_printed_refuted. Qed.
Goal True. idtac "Theorem_20_as_printed_fails:". Abort.
Print Assumptions Theorem_20_as_printed_fails.

(** * Lemma 21 *)

(** [kappa-riggings] Lemma 21: taking out the underlined balls keeps the 01-riggings. *)
Theorem Lemma_21 :
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  rho01 (kappa u M) = rho01 u.
Proof. exact Claims.OnTheCarrier.kappa_riggings_holds. Qed.
Goal True. idtac "Lemma_21:". Abort.
Print Assumptions Lemma_21.

(** * Theorem 22 *)

(** [carrier-linearization] As repaired (erratum 8): One step of T_M moves the k-th rigging up by k,
    for k up to M. *)
Theorem Theorem_22 :
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u (M + 1) = true ->
  k <= M ->
  rho01 (power phi01 (carrier u M) (k - 1)) = sigma (rho01 (power phi01 u (k - 1))) (Z.of_nat k).
Proof. exact Claims.OnTheCarrier.carrier_linearization_holds. Qed.
Goal True. idtac "Theorem_22:". Abort.
Print Assumptions Theorem_22.

(** [carrier-linearization-as-printed] As printed (erratum 8): Wherever it is defined, one step of
    T_M moves the k-th rigging up by k, for k up to M. *)
Theorem Theorem_22_as_printed_fails :
  ~ (forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  k <= M ->
  rho01 (power phi01 (carrier u M) (k - 1)) = sigma (rho01 (power phi01 u (k - 1))) (Z.of_nat k)).
Proof. exact Generated.Refutations.carrier_linearization_as_printed_refuted. Qed.
Goal True. idtac "Theorem_22_as_printed_fails:". Abort.
Print Assumptions Theorem_22_as_printed_fails.

(** [carrier-linearization-padded] As repaired (erratum 8): If a ball at site 0 counts as an ascent,
    Theorem 22 holds wherever its terms are defined. *)
Theorem Theorem_22_padded :
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  k <= M ->
  rho01_padded (power phi01 (carrier u M) (k - 1)) = sigma (rho01_padded (power phi01 u (k - 1)))
      (Z.of_nat k).
Proof. exact Claims.SecondRepair.carrier_linearization_padded_holds. Qed.
Goal True. idtac "Theorem_22_padded:". Abort.
Print Assumptions Theorem_22_padded.

(** * Lemma 25 *)

(** [maj-comaj] Lemma 25: maj exceeds comaj by the number of balls. *)
Theorem Lemma_25 :
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  maj u = comaj u + balls u.
Proof. exact Claims.OnRiggings.maj_comaj_holds. Qed.
Goal True. idtac "Lemma_25:". Abort.
Print Assumptions Lemma_25.

(** * Theorem 26 *)

(** [comaj-recursion] Φ01 lowers comaj by asc² and the sum of the 01-riggings.

    [maj-recursion] Φ10 lowers maj by des² and the sum of the 10-riggings. *)
Theorem Theorem_26 :
  (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (comaj u) = Z.of_nat (comaj (phi01 u) + (asc u * asc u)) + sum_integers (rho01 u))%Z) /\
  (forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (maj u) = Z.of_nat (maj (phi10 u) + (des u * des u)) + sum_integers (rho10 u))%Z).
Proof. exact (conj Claims.OnRiggings.comaj_recursion_holds
  Claims.OnRiggings.maj_recursion_holds). Qed.
Goal True. idtac "Theorem_26:". Abort.
Print Assumptions Theorem_26.

(** * Lemma 27 *)

(** [macmahon-sequences] Σ q^(j_1 + … + j_m) over p ≥ j_1 ≥ … ≥ j_m ≥ 0 is [p + m, m]. Python tries
    p, m ≤ 8.

    [macmahon] Lemma 27: the partitions in a box of p by m are counted by a q-binomial. They are the
    numbers of empty boxes before each of m balls on N = p + m sites. *)
Theorem Lemma_27 :
  (macmahon_sequences_statement) /\
  ((forall (N : nat) (m : nat) (closed : Poly),
   macmahon_range m = true ->
   macmahon_closed_form N m = Some closed ->
   same_polynomial
     (generating (fun u => Z.to_nat (sum_integers (empty_boxes_before u)))
       (filter (fun u => in_u u 1 &&
                        Nat.eqb (balls u) m)
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u u 1 = true ->
   (0 <= sum_integers (empty_boxes_before u))%Z /\
   macmahon_range (balls u) = true)).
Proof. exact (conj Claims.WholeClaims.macmahon_sequences_holds
  Claims.Counting.macmahon_holds). Qed.
Goal True. idtac "Lemma_27:". Abort.
Print Assumptions Lemma_27.

(** * Theorem 28 *)

(** [fermionic] Theorem 28, the fermionic formula: Σ q^comaj over P⁺(N; λ) is a product of
    q-binomials. *)
Theorem Theorem_28 :
  (forall (N : nat) (λ : list nat) (closed : Poly),
   fermionic_range λ = true ->
   fermionic_closed_form N λ = Some closed ->
   same_polynomial
     (generating (fun u => comaj u)
       (filter (fun u => in_u_tilde_plus u &&
                        same_nats (lambda01 u) λ)
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u_tilde_plus u = true ->
   fermionic_range (lambda01 u) = true).
Proof. exact Claims.Counting.fermionic_holds. Qed.
Goal True. idtac "Theorem_28:". Abort.
Print Assumptions Theorem_28.

(** * Theorem 34 *)

(** [fermionic-carrier] As repaired (erratum 4): The sum of q^comaj over P⁽ᴹ⁾(N; λ, ν) is a product
    of q-binomials. *)
Theorem Theorem_34 :
  (forall (N : nat) (M : nat) (λ : list nat) (ν : list nat) (closed : Poly),
   1 <= M ->
   fermionic_carrier_range M λ ν = true ->
   fermionic_carrier_closed_form N M λ ν = Some closed ->
   same_polynomial
     (generating (fun u => comaj u)
       (filter (fun u => in_u_tilde u 1 &&
                        in_u_tilde u M &&
                        Nat.leb 1 (length (block_lengths (power phi01 u (M - 1)))) &&
                        Z.eqb (Z.of_nat (balls u)) (Z.of_nat (list_sum (first_parts (lambda01 u) (M
                            - 1))) + sum_integers (block_lengths (power phi01 u (M - 1)))) &&
                        same_nats (first_parts (lambda01 u) M) λ &&
                        same_integers (block_lengths (power phi01 u (M - 1))) (map Z.of_nat ν))
         (words N)))
     closed) /\
  (forall (M : nat) (u : Word),
   1 <= M -> word u = u ->
   in_u_tilde u 1 = true ->
   in_u_tilde u M = true ->
   1 <= length (block_lengths (power phi01 u (M - 1))) ->
   (Z.of_nat (balls u) = Z.of_nat (list_sum (first_parts (lambda01 u) (M - 1))) + sum_integers
       (block_lengths (power phi01 u (M - 1))))%Z ->
   Forall (Z.le 0) (block_lengths (power phi01 u (M - 1))) /\
   fermionic_carrier_range M (first_parts (lambda01 u) M) (map Z.to_nat (block_lengths (power phi01
       u (M - 1)))) = true).
Proof. exact Claims.Counting.fermionic_carrier_holds. Qed.
Goal True. idtac "Theorem_34:". Abort.
Print Assumptions Theorem_34.

(** [fermionic-carrier-as-printed] As printed (erratum 4): The fermionic formula for a carrier, over
    the states with |λ| + |ν| balls, as printed. *)
Theorem Theorem_34_as_printed_fails :
  ~ ((forall (N : nat) (M : nat) (λ : list nat) (ν : list nat) (closed : Poly),
   1 <= M ->
   fermionic_carrier_as_printed_range M λ ν = true ->
   fermionic_carrier_as_printed_closed_form N M λ ν = Some closed ->
   same_polynomial
     (generating (fun u => comaj u)
       (filter (fun u => in_u_tilde u 1 &&
                        in_u_tilde u M &&
                        Nat.leb 1 (length (block_lengths (power phi01 u (M - 1)))) &&
                        Z.eqb (Z.of_nat (balls u)) (Z.of_nat (list_sum (first_parts (lambda01 u)
                            M)) + sum_integers (block_lengths (power phi01 u (M - 1)))) &&
                        same_nats (first_parts (lambda01 u) M) λ &&
                        same_integers (block_lengths (power phi01 u (M - 1))) (map Z.of_nat ν))
         (words N)))
     closed) /\
  (forall (M : nat) (u : Word),
   1 <= M -> word u = u ->
   in_u_tilde u 1 = true ->
   in_u_tilde u M = true ->
   1 <= length (block_lengths (power phi01 u (M - 1))) ->
   (Z.of_nat (balls u) = Z.of_nat (list_sum (first_parts (lambda01 u) M)) + sum_integers
       (block_lengths (power phi01 u (M - 1))))%Z ->
   Forall (Z.le 0) (block_lengths (power phi01 u (M - 1))) /\
   fermionic_carrier_as_printed_range M (first_parts (lambda01 u) M) (map Z.to_nat (block_lengths
       (power phi01 u (M - 1)))) = true)).
Proof. exact Generated.RefutationsOfCounting.fermionic_carrier_as_printed_refuted. Qed.
Goal True. idtac "Theorem_34_as_printed_fails:". Abort.
Print Assumptions Theorem_34_as_printed_fails.

(** * Lemma 36 *)

(** [block-counting] Lemma 36: the sum of q^comaj over the states of Ũ with the block lengths ν. *)
Theorem Lemma_36 :
  (forall (N : nat) (ν : list nat) (closed : Poly),
   block_counting_range ν = true ->
   block_counting_closed_form N ν = Some closed ->
   same_polynomial
     (generating (fun u => comaj u)
       (filter (fun u => in_u_tilde u 1 &&
                        same_integers (block_lengths u) (map Z.of_nat ν))
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u_tilde u 1 = true ->
   Forall (Z.le 0) (block_lengths u) /\
   block_counting_range (map Z.to_nat (block_lengths u)) = true).
Proof. exact Claims.Counting.block_counting_holds. Qed.
Goal True. idtac "Lemma_36:". Abort.
Print Assumptions Lemma_36.
