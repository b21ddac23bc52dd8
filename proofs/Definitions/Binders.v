(** Sums and quantifiers over a list of integers, and what their bodies need.

    These serve conjectures. No claim of the paper uses them. *)
From BoxBall Require Export Definitions.Configurations.

(** first, first + 1, ..., last. It is empty if last < first. *)
Definition integers (first : Z) (last : Z) : list Z :=
  map (fun k => first + Z.of_nat k)%Z (seq 0 (Z.to_nat (last - first + 1))).

Definition sum_over (values : list Z) (summand : Z -> Z) : Z := sum_integers (map summand values).

Fixpoint for_each (values : list Z) (holds : Z -> Prop) : Prop :=
  match values with [] => True | x :: rest => holds x /\ for_each rest holds end.

Fixpoint for_some (values : list Z) (holds : Z -> Prop) : Prop :=
  match values with [] => False | x :: rest => holds x \/ for_some rest holds end.

(** As in the paper, μ_1 is the first part, and the parts after the last are 0. *)
Definition part (parts : list nat) (i : nat) : nat :=
  match i with 0 => 0 | S before => nth before parts 0 end.

Definition choose (condition : bool) (chosen : Z) (otherwise : Z) : Z :=
  if condition then chosen else otherwise.

(** [==] on states and on rigged configurations *)
Definition same_words (a : Word) (b : Word) : bool :=
  if list_eq_dec bool_dec a b then true else false.
Definition same_rows (a : list Row) (b : list Row) : bool :=
  same_nats (map fst a) (map fst b) && same_integers (map snd a) (map snd b).
