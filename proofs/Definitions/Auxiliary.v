(** Three operators that proofs speak of, because a machine can compute each cell by cell. *)
From BoxBall Require Export Definitions.Words.

(** The highest of the loads with which a carrier of no bound leaves these cells. *)
Fixpoint highest_of_loads (load : nat) (cells : Word) : nat :=
  match cells with
  | [] => 0
  | x :: r => let next := if x then load + 1 else load - 1 in Nat.max next (highest_of_loads next r)
  end.

Definition highest_load (u : Word) : nat := highest_of_loads 0 u.

(** Sites 0 to n - 1. *)
Definition sites_before (u : Word) (n : nat) : Word := word (firstn n u).

(** Site n becomes site 0. *)
Definition sites_from (u : Word) (n : nat) : Word := word (skipn n u).
