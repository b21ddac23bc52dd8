(** The parts of the counting claims that are Python functions and no terms, written by hand.
    There are no proofs here. `certify` compares them with the Python by evaluation.

    For a claim ID,
      ID_closed_form N parameters labels   is the sum of q^weight over that class, or None where
                                           the claim is silent;
      ID_range parameters labels           says which classes the claim speaks of, empty or not;
      ID_comparisons N                     lists the two sides of each identity of the claim. *)
From BoxBall Require Export Definitions.Polynomials.

(** * Ranges *)

Definition is_composition (parts : list nat) : bool := forallb (fun part => 0 <? part) parts.

(** Positive parts that never rise. *)
Fixpoint is_partition (parts : list nat) : bool :=
  match parts with
  | [] => true
  | part :: rest => (0 <? part) && (hd 0 rest <=? part) && is_partition rest
  end.

(** A partition λ with M parts, and a composition ν with λ_M parts. *)
Definition is_carrier_shape (M : nat) (lam nu : list nat) : bool :=
  (1 <=? M) && (length lam =? M) && is_partition lam && is_composition nu
  && (length nu =? last lam 0).

(** A number as a polynomial, for the claims that only count. *)
Definition constant (c : Z) : Poly := with_constant c [].

(** * Section 2.1 and Lemma 27 *)

Definition interlacing_range (n : nat) : bool := true.
Definition interlacing_closed_form (N n : nat) : option Poly :=
  Some (constant (comb (N + 1) (2 * n))).

Definition macmahon_range (m : nat) : bool := true.
Definition macmahon_closed_form (N m : nat) : option Poly :=
  Some (q_binomial_coefficients (Z.of_nat N) (Z.of_nat m)).

Definition q_pascal_comparisons (N : nat) : list (Poly * Poly) :=
  let binomial n k := q_binomial_coefficients (Z.of_nat n) (Z.of_nat k) in
  map (fun m => (binomial (N + 1) (m + 1),
                 plus (binomial N m) (times_q (binomial N (m + 1)) (m + 1)))) (seq 0 (N + 1))
  ++ [(binomial N 0, [1%Z]); (binomial N N, [1%Z]); (binomial N 1, repeat 1%Z N)].

(** The q-binomial is the quotient of q-factorials, and obeys the recursion for all p and m. *)
Definition q_pascal_symbolic_statement : Prop :=
  let binomial n k := q_binomial_coefficients (Z.of_nat n) (Z.of_nat k) in
  forall p m : nat,
    same_polynomial (times (binomial (p + m) m) (times (q_factorial m) (q_factorial p)))
      (q_factorial (p + m)) /\
    same_polynomial (binomial (p + m + 1) (m + 1))
      (plus (binomial (p + m) m) (times_q (binomial (p + m) (m + 1)) (m + 1))).

(** * Theorem 28, Remark 29 and the KKR bijection *)

Definition fermionic_range (lam : list nat) : bool := is_partition lam.
Definition fermionic_closed_form (N : nat) (lam : list nat) : option Poly :=
  Some (fermionic_coefficients N lam).

Definition q_catalan_range (n : nat) : bool := true.
Definition q_catalan_closed_form (N n : nat) : option Poly :=
  if N =? 2 * n then Some (times_q (q_catalan_coefficients n) n) else None.

Definition q_catalan_sum_comparisons (N : nat) : list (Poly * Poly) :=
  if Nat.odd N then [] else
    let n := N / 2 in
    [(fold_right plus [] (map (fermionic_coefficients N) (partitions n)),
      times_q (q_catalan_coefficients n) n)].

Definition kkr_bijection_range (lam : list nat) : bool := is_partition lam.
Definition kkr_bijection_closed_form (N : nat) (lam : list nat) : option Poly :=
  Some (constant (lattice_rigging_count N lam)).

(** * Theorem 34, Lemma 36 and the bijection for a carrier *)

Definition fermionic_carrier_range (M : nat) (lam nu : list nat) : bool :=
  is_carrier_shape M lam nu.
Definition fermionic_carrier_closed_form (N M : nat) (lam nu : list nat) : option Poly :=
  Some (fermionic_carrier_coefficients N lam nu).

Definition fermionic_carrier_as_printed_range (M : nat) (lam nu : list nat) : bool :=
  is_carrier_shape M lam nu.
Definition fermionic_carrier_as_printed_closed_form (N M : nat) (lam nu : list nat) : option Poly :=
  fermionic_carrier_closed_form N M lam nu.

Definition block_counting_range (nu : list nat) : bool := is_composition nu.
Definition block_counting_closed_form (N : nat) (nu : list nat) : option Poly :=
  Some (block_coefficients (Z.of_nat N) nu).

Definition carrier_bijection_range (M : nat) (lam nu : list nat) : bool :=
  is_carrier_shape M lam nu.
Definition carrier_bijection_closed_form (N M : nat) (lam nu : list nat) : option Poly :=
  Some (constant (carrier_rigging_count N lam nu 1 (last_vacancy N lam))).

Definition carrier_bijection_as_printed_range (M : nat) (lam nu : list nat) : bool :=
  is_carrier_shape M lam nu.
Definition carrier_bijection_as_printed_closed_form (N M : nat) (lam nu : list nat) : option Poly :=
  Some (constant (carrier_rigging_count N lam nu 0 (Z.of_nat N))).
