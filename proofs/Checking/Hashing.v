(** A hash of values, by which [certify] compares the definitions with their Python twins.

    Printing a million values would be slow, so each side prints one number for each function.
    A list and a tuple hash alike, as their entries and then an end mark. No theorem uses this. *)
From Coq Require Import List ZArith Uint63.

Definition mix (h x : int) : int := ((h + x) * 6364136223846793005 + 1)%uint63.
Definition end_mark (h : int) : int := mix h 1000003.

Class Hash (A : Type) := absorb : int -> A -> int.

#[global] Instance hash_Z : Hash Z := fun h x => mix h (of_Z x).
#[global] Instance hash_nat : Hash nat := fun h x => absorb h (Z.of_nat x).
#[global] Instance hash_bool : Hash bool := fun h x => mix h (if x then 1 else 0).
#[global] Instance hash_list {A} `{Hash A} : Hash (list A) :=
  fun h l => end_mark (fold_left absorb l h).
#[global] Instance hash_option {A} `{Hash A} : Hash (option A) :=
  fun h x => match x with Some y => absorb h y | None => mix h 1000033 end.

(** Coq's (a, b, c) is ((a, b), c), so the longer tuples are tried first. *)
#[global] Instance hash_pair {A B} `{Hash A} `{Hash B} : Hash (A * B) | 30 :=
  fun h '(a, b) => end_mark (absorb (absorb h a) b).
#[global] Instance hash_triple {A B C} `{Hash A} `{Hash B} `{Hash C} : Hash (A * B * C) | 20 :=
  fun h '(a, b, c) => end_mark (absorb (absorb (absorb h a) b) c).
#[global] Instance hash_quadruple {A B C D} `{Hash A} `{Hash B} `{Hash C} `{Hash D}
    : Hash (A * B * C * D) | 10 :=
  fun h '(a, b, c, d) => end_mark (absorb (absorb (absorb (absorb h a) b) c) d).

(** One number for all the values. *)
Definition hash_all {A} `{Hash A} (values : list A) : list Z :=
  to_Z (fold_left (fun h x => mix h (absorb 0%uint63 x)) values 0%uint63) :: nil.

(** One number for each, to find where the two sides differ. *)
Definition hash_each {A} `{Hash A} (values : list A) : list Z :=
  map (fun x => to_Z (absorb 0%uint63 x)) values.
