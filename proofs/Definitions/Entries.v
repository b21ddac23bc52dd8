(** What is read off a sequence, a rigging or a set of sites, and division. All is as in Python.

    Most serve only conjectures. *)
From BoxBall Require Export Definitions.Words.
Local Open Scope Z_scope.

(** Entry 0 is the first, and entry -1 the last. *)
Definition entry (values : list Z) (i : Z) : Z :=
  nth (Z.to_nat (if i <? 0 then i + Z.of_nat (length values) else i)) values 0.
Definition entry_defined (values : list Z) (i : Z) : bool :=
  (- Z.of_nat (length values) <=? i) && (i <? Z.of_nat (length values)).

Definition largest_or (values : list Z) (default : Z) : Z :=
  fold_right Z.max (hd default values) values.
Definition smallest_or (values : list Z) (default : Z) : Z :=
  fold_right Z.min (hd default values) values.

Definition largest (values : list Z) : Z := largest_or values 0.
Definition largest_defined (values : list Z) : bool := (0 <? length values)%nat.

Definition smallest (values : list Z) : Z := smallest_or values 0.
Definition smallest_defined (values : list Z) : bool := (0 <? length values)%nat.

Definition has_entry (values : list Z) (x : Z) : bool := existsb (Z.eqb x) values.

Definition multiplicity (values : list Z) (x : Z) : nat := length (filter (Z.eqb x) values).

Definition count_from (values : list Z) (least : Z) : nat := length (filter (Z.leb least) values).

Definition capped_sum (values : list Z) (cap : Z) : Z := sum_integers (map (Z.min cap) values).

(** Rounded down, also below zero. *)
Definition quotient (x : Z) (divisor : Z) : Z := x / divisor.
Definition quotient_defined (x : Z) (divisor : Z) : bool := 1 <=? divisor.

Definition remainder (x : Z) (divisor : Z) : Z := x - divisor * quotient x divisor.
Definition remainder_defined (x : Z) (divisor : Z) : bool := quotient_defined x divisor.
