(** What generated lemmas and facts are written in, besides the definitions.

    In a lemma every integer is a [Z], so that putting a term for a variable needs no conversion,
    and every sequence and set of sites is a [list nat]. No claim's statement uses this file. *)
From BoxBall Require Export Basics.TrailingZeros Definitions.Entries Definitions.ClosedForms.
From BoxBall Require Export Definitions.Joining Definitions.Binders.
Local Open Scope Z_scope.

(** Where [cell] and [entry] have no value, these two give what the machines give. *)
Definition cell_at (u : Word) (n : Z) : Z :=
  if n <? 0 then 0 else Z.of_nat (Nat.b2n (cell u (Z.to_nat n))).

Definition entry_at (values : list Z) (i : Z) : Z :=
  if i <? 0 then nth (Z.to_nat (- i - 1)) (rev values) 0 else nth (Z.to_nat i) values 0.

(** * The auxiliary functions of the facts *)

Definition prepend (n : Z) (p : list nat) : list nat := Z.to_nat n :: p.

(** Counted from 0, where [part] counts from 1. *)
Definition part0 (p : list nat) (i : Z) : Z :=
  if i <? 0 then 0 else Z.of_nat (nth (Z.to_nat i) p O).

Definition first_difference (p q : list nat) : Z :=
  let differ i := negb (nth i p O =? nth i q O)%nat in
  Z.of_nat (hd O (filter differ (seq 0 (length p + length q)))).

Definition length_that_differs (R Q : list Row) : Z :=
  let differ i := negb (same_integers (riggings_of R i) (riggings_of Q i)) in
  Z.of_nat (hd 1%nat (filter differ (shape R ++ shape Q))).

Definition no_entry_below_minus_one (J : list Z) : bool := insertable J.

(** * Arithmetic with tests in it *)

Ltac by_tests :=
  repeat match goal with
         | |- context [?a <? ?b] => destruct (Z.ltb_spec a b)
         | |- context [?a <=? ?b] => destruct (Z.leb_spec a b)
         | |- context [?a =? ?b] => destruct (Z.eqb_spec a b)
         end;
  cbn [andb orb negb]; first [reflexivity|lia].

Ltac a_count := red; intros; unfold cell_at; by_tests.

Lemma cell_at_site u n : 0 <= n -> cell_at u n = Z.of_nat (Nat.b2n (cell u (Z.to_nat n))).
Proof. intros. unfold cell_at. by_tests. Qed.

Lemma entry_at_index values i : - Z.of_nat (length values) <= i ->
  entry_at values i = entry values i.
Proof.
  intros Inside. unfold entry_at, entry. destruct (Z.ltb_spec i 0); [|easy].
  rewrite rev_nth by lia. f_equal. lia.
Qed.

Lemma same_naturals a : forall b, a = b <-> map Z.of_nat a = map Z.of_nat b.
Proof.
  induction a as [|x a IH]; intros [|y b]; split; try easy; [congruence|].
  now intros [= ->%Nat2Z.inj ->%IH].
Qed.

Lemma extreme_cons (f : Z -> Z -> Z) x y r : f = Z.max \/ f = Z.min ->
  fold_right f x (x :: y :: r) = f x (fold_right f y (y :: r)).
Proof. intros [->| ->]; induction r; cbn in *; lia. Qed.
