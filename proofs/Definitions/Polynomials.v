(** Polynomials in q and the closed forms of section 4. There are no proofs here.

    A definition that restates a Python function has its name. A polynomial is the list of its
    coefficients, lowest power first and with no trailing zeros, so that 0 is the empty list. *)
From BoxBall Require Export Definitions.Sets.
Local Open Scope Z_scope.

Notation Poly := (list Z).

(** * Arithmetic *)

Definition same_polynomial (a b : Poly) : Prop := forall k, nth k a 0 = nth k b 0.

(** c + q a. *)
Definition with_constant (c : Z) (a : Poly) : Poly :=
  match a with
  | [] => if c =? 0 then [] else [c]
  | _ => c :: a
  end.

Fixpoint plus (a b : Poly) : Poly :=
  match a, b with
  | [], _ => b
  | _, [] => a
  | x :: r, y :: s => with_constant (x + y) (plus r s)
  end.

(** q^exponent a. *)
Definition times_q (a : Poly) (exponent : nat) : Poly :=
  match a with
  | [] => []
  | _ => repeat 0 exponent ++ a
  end.

Fixpoint times (a b : Poly) : Poly :=
  match a with
  | [] => []
  | x :: r => plus (map (Z.mul x) b) (times_q (times r b) 1)
  end.

(** The first so many terms of the power series a / (1 - q^bottom), by long division. *)
Fixpoint long_division (terms : nat) (a : Poly) (bottom : nat) : Poly :=
  match terms with
  | O => []
  | S fewer => hd 0 a :: long_division fewer (plus (tl a) (times_q [hd 0 a] (bottom - 1))) bottom
  end.

(** a (1 - q^top) / (1 - q^bottom), where that is a polynomial. *)
Definition times_ratio (a : Poly) (top bottom : nat) : Poly :=
  long_division (length a + top - bottom) (plus a (times_q (map (Z.mul (-1)) a) top)) bottom.

(** The sum of q^(weight x) over a list. *)
Definition generating {A} (weight : A -> nat) (l : list A) : Poly :=
  fold_right (fun x => plus (times_q [1] (weight x))) [] l.

(** * q-binomials and q-Catalan numbers *)

(** [n, k] = [n]! / ([k]! [n - k]!), and 0 unless 0 <= k <= n. *)
Definition q_binomial_coefficients (n k : Z) : Poly :=
  if (0 <=? k) && (k <=? n) then
    fold_left (fun result j => times_ratio result (Z.to_nat n - j) (j + 1))
      (seq 0 (Z.to_nat (Z.min k (n - k)))) [1]
  else [].

(** [n]! = [1] [2] ... [n], with [n] = 1 + q + ... + q^(n - 1). *)
Fixpoint q_factorial (n : nat) : Poly :=
  match n with
  | O => [1]
  | S m => times (repeat 1 n) (q_factorial m)
  end.

(** C_n(q) = [2n, n] / [n + 1] (Remark 29). *)
Definition q_catalan_coefficients (n : nat) : Poly :=
  times_ratio (q_binomial_coefficients (2 * Z.of_nat n) (Z.of_nat n)) 1 (n + 1).

(** * The fermionic formulas *)

(** q^(λ_i²) [p_i + m_i, m_i] for every part of λ but the last, multiplied out. *)
Fixpoint rigging_factors (n : Z) (lam : list nat) : Poly :=
  match lam with
  | part :: (following :: _) as rest =>
      let p := n - 2 * Z.of_nat part in
      let m := Z.of_nat part - Z.of_nat following in
      times (times_q (q_binomial_coefficients (p + m) m) (part * part)) (rigging_factors p rest)
  | _ => [1]
  end.

(** Z(N; λ) of Theorem 28. *)
Definition fermionic_coefficients (n : nat) (lam : list nat) : Poly :=
  rigging_factors (Z.of_nat n) (lam ++ [O]).

(** k(k + 1)/2 + ν_2 + 2 ν_3 + ..., for k blocks. *)
Definition block_exponent (nu : list nat) : nat :=
  length nu * (length nu + 1) / 2
  + list_sum (map (fun '(k, part) => k * part)%nat (enumerate 0 nu)).

(** Lemma 36. *)
Definition block_coefficients (n : Z) (nu : list nat) : Poly :=
  times_q (q_binomial_coefficients (n - Z.of_nat (list_sum nu)) (Z.of_nat (length nu)))
    (block_exponent nu).

(** p_{M-1}, for M = len(λ). *)
Definition last_vacancy (n : nat) (lam : list nat) : Z :=
  Z.of_nat n - 2 * Z.of_nat (list_sum (removelast lam)).

(** Z^(M)(N; λ, ν) of Theorem 34, for M = len(λ) and λ_M = len(ν). *)
Definition fermionic_carrier_coefficients (n : nat) (lam nu : list nat) : Poly :=
  times (rigging_factors (Z.of_nat n) lam) (block_coefficients (last_vacancy n lam) nu).

(** * Numbers of riggings, and partitions *)

(** The binomial coefficient. *)
Fixpoint comb (n k : nat) : Z :=
  match k, n with
  | O, _ => 1
  | S _, O => 0
  | S j, S m => comb m j + comb m k
  end.

(** The number of sequences p >= j_1 >= ... >= j_m >= 0. *)
Definition box_count (p : Z) (m : nat) : Z :=
  if 0 <=? p then comb (Z.to_nat p + m) m else if (m =? 0)%nat then 1 else 0.

(** The number of (J_1, J_2, ...), with one J_i for every part of λ but the last. *)
Fixpoint rigging_count (n : Z) (lam : list nat) : Z :=
  match lam with
  | part :: (following :: _) as rest =>
      let p := n - 2 * Z.of_nat part in
      box_count p (part - following) * rigging_count p rest
  | _ => 1
  end.

(** The size of Rig(N; λ). *)
Definition lattice_rigging_count (n : nat) (lam : list nat) : Z :=
  rigging_count (Z.of_nat n) (lam ++ [O]).

(** The number of (J_1, ..., J_{M-1}, a) with a_1 + ν_1 <= highest and no a below lowest. *)
Definition carrier_rigging_count (n : nat) (lam nu : list nat) (lowest highest : Z) : Z :=
  let room := highest - lowest - Z.of_nat (list_sum nu) + 1 in
  (if 0 <=? room then comb (Z.to_nat room) (length nu) else 0) * rigging_count (Z.of_nat n) lam.

(** The partitions with no part above [largest]. They have at most [fuel] parts. *)
Fixpoint partitions_within (fuel total largest : nat) : list (list nat) :=
  match total, fuel with
  | O, _ => [[]]
  | _, O => []
  | _, S less =>
      flat_map (fun part => map (cons part) (partitions_within less (total - part) part))
        (rev (seq 1 (Nat.min total largest)))
  end.

(** The partitions of a number, in falling lexicographic order. *)
Definition partitions (total : nat) : list (list nat) := partitions_within total total total.
