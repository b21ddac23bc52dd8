(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
(** Generated from the claims. *)
From BoxBall Require Export Definitions.Sets Definitions.ClosedForms.
From BoxBall Require Import Definitions.Words Definitions.Auxiliary Definitions.Elimination Definitions.Configurations Definitions.Binders Definitions.Evolution Definitions.Sets Definitions.Polynomials Definitions.ClosedForms Definitions.Entries Definitions.Joining Definitions.LocalRule Definitions.WholeStatements.

Definition claim_interlacing : Prop :=
  (forall (N : nat) (n : nat) (closed : Poly),
   interlacing_range n = true ->
   interlacing_closed_form N n = Some closed ->
   same_polynomial
     (generating (fun u => 0)
       (filter (fun u => in_u u 1 &&
                        Nat.eqb (asc u) n)
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u u 1 = true ->
   interlacing_range (asc u) = true /\
   interlaced (ascents u) (descents u) = true /\
   from_edges (ascents u) (descents u) = u).

Definition claim_local_rule_conserves : Prop :=
  local_rule_conserves_statement.

Definition claim_local_rule_is_r_matrix : Prop :=
  local_rule_is_r_matrix_statement.

Definition claim_kkr_bijection : Prop :=
  (forall (N : nat) (λ : list nat) (closed : Poly),
   kkr_bijection_range λ = true ->
   kkr_bijection_closed_form N λ = Some closed ->
   same_polynomial
     (generating (fun u => 0)
       (filter (fun u => in_u_tilde_plus u &&
                        same_nats (lambda01 u) λ)
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u_tilde_plus u = true ->
   unscatter_defined (eliminations u) = true /\
   kkr_bijection_range (lambda01 u) = true /\
   unscatter (eliminations u) = u).

Definition claim_kkr_map : Prop :=
  kkr_map_statement.

Definition claim_macmahon_sequences : Prop :=
  macmahon_sequences_statement.

Definition claim_macmahon : Prop :=
  (forall (N : nat) (m : nat) (closed : Poly),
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
   macmahon_range (balls u) = true).

Definition claim_q_pascal : Prop :=
  forall N : nat,
  Forall (fun sides => same_polynomial (fst sides) (snd sides)) (q_pascal_comparisons N).

Definition claim_q_pascal_symbolic : Prop :=
  q_pascal_symbolic_statement.

Definition claim_fermionic : Prop :=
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

Definition claim_q_catalan : Prop :=
  (forall (N : nat) (n : nat) (closed : Poly),
   q_catalan_range n = true ->
   q_catalan_closed_form N n = Some closed ->
   same_polynomial
     (generating (fun u => comaj u)
       (filter (fun u => in_u_tilde_plus u &&
                        Nat.eqb (balls u) n)
         (words N)))
     closed) /\
  (forall (u : Word),
   word u = u ->
   in_u_tilde_plus u = true ->
   q_catalan_range (balls u) = true).

Definition claim_q_catalan_sum : Prop :=
  forall N : nat,
  Forall (fun sides => same_polynomial (fst sides) (snd sides)) (q_catalan_sum_comparisons N).

Definition claim_carrier_bijection : Prop :=
  (forall (N : nat) (M : nat) (λ : list nat) (ν : list nat) (closed : Poly),
   2 <= M ->
   carrier_bijection_range M λ ν = true ->
   carrier_bijection_closed_form N M λ ν = Some closed ->
   same_polynomial
     (generating (fun u => 0)
       (filter (fun u => in_u_tilde u 1 &&
                        in_u_tilde u M &&
                        Nat.leb 1 (asc (power phi01 u (M - 1))) &&
                        same_nats (first_parts (lambda01 u) M) λ &&
                        same_integers (block_lengths (power phi01 u (M - 1))) (map Z.of_nat ν))
         (words N)))
     closed) /\
  (forall (M : nat) (u : Word),
   2 <= M -> word u = u ->
   in_u_tilde u 1 = true ->
   in_u_tilde u M = true ->
   1 <= asc (power phi01 u (M - 1)) ->
   Forall (Z.le 0) (block_lengths (power phi01 u (M - 1))) /\
   psi01_defined (power phi01 u (M - 1)) (rho01 (power phi01 u (M - 2))) = true /\
   carrier_bijection_range M (first_parts (lambda01 u) M) (map Z.to_nat (block_lengths (power phi01
       u (M - 1)))) = true /\
   within (rho01 (power phi01 u (M - 2))) 0 (vacancy (conjugate (lambda01 u)) (Z.of_nat
       (Paper.length u)) (M - 1)) = true /\
   (Z.of_nat (Paper.length (power phi01 u (M - 1))) <= vacancy (conjugate (lambda01 u)) (Z.of_nat
       (Paper.length u)) (M - 1))%Z /\
   psi01 (power phi01 u (M - 1)) (rho01 (power phi01 u (M - 2))) = power phi01 u (M - 2)).

Definition claim_carrier_bijection_as_printed : Prop :=
  (forall (N : nat) (M : nat) (λ : list nat) (ν : list nat) (closed : Poly),
   2 <= M ->
   carrier_bijection_as_printed_range M λ ν = true ->
   carrier_bijection_as_printed_closed_form N M λ ν = Some closed ->
   same_polynomial
     (generating (fun u => 0)
       (filter (fun u => in_u_tilde u 1 &&
                        in_u_tilde u M &&
                        Nat.leb 1 (asc (power phi01 u (M - 1))) &&
                        same_nats (first_parts (lambda01 u) M) λ &&
                        same_integers (block_lengths (power phi01 u (M - 1))) (map Z.of_nat ν))
         (words N)))
     closed) /\
  (forall (M : nat) (u : Word),
   2 <= M -> word u = u ->
   in_u_tilde u 1 = true ->
   in_u_tilde u M = true ->
   1 <= asc (power phi01 u (M - 1)) ->
   Forall (Z.le 0) (block_lengths (power phi01 u (M - 1))) /\
   carrier_bijection_as_printed_range M (first_parts (lambda01 u) M) (map Z.to_nat (block_lengths
       (power phi01 u (M - 1)))) = true).

Definition claim_modified_kkr_map : Prop :=
  modified_kkr_map_statement.

Definition claim_fermionic_carrier : Prop :=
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

Definition claim_fermionic_carrier_as_printed : Prop :=
  (forall (N : nat) (M : nat) (λ : list nat) (ν : list nat) (closed : Poly),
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
       (power phi01 u (M - 1)))) = true).

Definition claim_block_counting : Prop :=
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
