(** Passes between a lemma, in which every integer is a [Z], and a claim's own statement.

    The goal is an implication between the two. [restate] writes each term in one way, makes a
    [bool] of each equation of lists, and leaves the rest to [lia]. *)
From BoxBall Require Export Conjectures.Quantifiers Eliminations.Blocks.
From Coq Require Export ZifyBool.
From Coq Require Import Morphisms_Prop.
Local Open Scope Z_scope.

Definition same {A} (decide : forall a b : A, {a = b} + {a <> b}) (a b : list A) :=
  if list_eq_dec decide a b then true else false.

Lemma as_test {A} decide (a b : list A) : a = b <-> same decide a b = true.
Proof. unfold same. now destruct (list_eq_dec decide a b). Qed.

Lemma row_dec (a b : Row) : {a = b} + {a <> b}.
Proof. repeat decide equality. Qed.

Lemma arc_dec (a b : Arc) : {a = b} + {a <> b}.
Proof. repeat decide equality. Qed.

(** * Sequences that the definitions give as lists of [Z] *)

Lemma there_and_back l : map Z.to_nat (map Z.of_nat l) = l.
Proof. now rewrite map_map, (map_ext _ _ Nat2Z.id), map_id. Qed.

Lemma all_natural l : Forall (Z.le 0) (map Z.of_nat l) <-> True.
Proof. split; [easy|]. induction l; constructor; auto; lia. Qed.

Definition natural_blocks u := map Z.to_nat (block_lengths u).

Lemma blocks_are_natural u : block_lengths u = map Z.of_nat (natural_blocks u).
Proof.
  unfold natural_blocks. replace (block_lengths u) with (block_lengths (word u)).
  - now rewrite block_lengths_later_blocks, there_and_back.
  - unfold block_lengths. now rewrite !blocks_edge_list, edge_list_word.
Qed.

Definition natural_solitons u t M := map Z.to_nat (soliton_lengths u t M).

Lemma solitons_are_natural u t M : soliton_lengths u t M = map Z.of_nat (natural_solitons u t M).
Proof.
  unfold natural_solitons, soliton_lengths. destruct (separated _ M); [|easy].
  apply blocks_are_natural.
Qed.

Definition natural_parts a b := map Z.to_nat (add_parts (map Z.of_nat a) (map Z.of_nat b)).

Lemma parts_are_natural a : forall b,
  add_parts (map Z.of_nat a) (map Z.of_nat b) = map Z.of_nat (natural_parts a b).
Proof.
  unfold natural_parts. induction a as [|x a IH]; intros b; [cbn; now rewrite there_and_back|].
  destruct b as [|y b]; cbn; rewrite <- ?IH, ?there_and_back; f_equal; lia.
Qed.

Lemma natural_first_parts l n : first_parts (map Z.of_nat l) n = map Z.of_nat (first_parts l n).
Proof. apply firstn_map. Qed.

(** * The tactics *)

Ltac as_defined :=
  repeat match goal with
         | |- context [cell_at ?u ?n] =>
             generalize (cell_at_site u n); generalize (cell_at u n); intro
         end.

Ltac is_numeral n := lazymatch n with O => idtac | S ?m => is_numeral m end.

Ltac numerals :=
  repeat match goal with
         | |- context [Z.of_nat ?n] =>
             is_numeral n; let z := eval vm_compute in (Z.of_nat n) in change (Z.of_nat n) with z
         | |- context [map Z.of_nat (?n :: ?r)] =>
             change (map Z.of_nat (n :: r)) with (Z.of_nat n :: map Z.of_nat r)
         | |- context [map Z.of_nat []] => change (map Z.of_nat []) with (@nil Z)
         end.

(** Only where the terms are written so: [rewrite] alone would also take 2 for 1 + 1. *)
Ltac one_spelling :=
  repeat match goal with
         | |- context [block_lengths ?u] => rewrite (blocks_are_natural u)
         | |- context [soliton_lengths ?u ?t ?M] => rewrite (solitons_are_natural u t M)
         | |- context [add_parts (map Z.of_nat ?a) (map Z.of_nat ?b)] =>
             rewrite (parts_are_natural a b)
         | |- context [map Z.to_nat (map Z.of_nat ?l)] => rewrite (there_and_back l)
         | |- context [first_parts (map Z.of_nat ?l) ?n] => rewrite (natural_first_parts l n)
         | |- context [Forall (Z.le 0) (map Z.of_nat ?l)] => rewrite (all_natural l)
         | |- context [sum_integers (map Z.of_nat ?l)] => rewrite (sum_integers_nat l)
         | |- context [length (map Z.of_nat ?l)] => rewrite (length_map Z.of_nat l)
         | |- context [Z.of_nat (?a + ?b)] => rewrite (Nat2Z.inj_add a b)
         | |- context [Z.of_nat (?a * ?b)] => rewrite (Nat2Z.inj_mul a b)
         | |- context [Z.of_nat (Nat.min ?a ?b)] => rewrite (Nat2Z.inj_min a b)
         | |- context [Z.of_nat (Nat.max ?a ?b)] => rewrite (Nat2Z.inj_max a b)
         end.

Ltac respell :=
  unfold remainder_defined, quotient_defined, entry_defined, largest_defined, smallest_defined,
    psi10_defined, psi01_defined, psi10_as_printed_defined, no_entry_below_minus_one;
  cbn [Paper.repeat]; rewrite ?same_naturals; one_spelling; numerals;
  repeat match goal with
         | |- context [entry_at ?l ?i] =>
             generalize (entry_at_index l i); generalize (entry_at l i); intro
         end;
  rewrite ?length_map.

(** For a goal with quantifiers in it, which [lia] does not take for atoms. *)
Ltac settle :=
  first [assumption|lia
        |match goal with
         | H : ?A -> _ |- _ =>
             let Given := fresh in
             assert (Given : A) by lia; specialize (H Given); solve [intuition settle]
         end
        |left; solve [intuition settle]|right; solve [intuition settle]].

Ltac restate :=
  respell; try reflexivity;
  rewrite ?(as_test bool_dec), ?(as_test Z.eq_dec), ?(as_test row_dec), ?(as_test arc_dec);
  unfold remainder, quotient;
  repeat match goal with |- context [choose ?test _ _] => destruct test eqn:?; cbn [choose] end;
  first [lia|solve [intuition settle]].

(** * Two forms of a binder are compared at one value of its variable *)

Lemma same_forall (P Q : Z -> Prop) : (forall i, P i <-> Q i) -> (forall i, P i) <-> forall i, Q i.
Proof. firstorder. Qed.

Lemma same_exists (P Q : Z -> Prop) : (forall i, P i <-> Q i) -> (exists i, P i) <-> exists i, Q i.
Proof. firstorder. Qed.

Lemma same_summands l m f g : (forall i : Z, l = m) -> (forall i, In i l -> f i = g i) ->
  sum_over l f = sum_over m g.
Proof. intros Same E. rewrite <- (Same 0). unfold sum_over. f_equal. now apply map_ext_in. Qed.

Lemma in_entries i l : In i l <-> has_entry l i = true.
Proof.
  unfold has_entry. rewrite existsb_exists. split; [exists i|intros (j & H & ->%Z.eqb_eq)];
    auto using Z.eqb_refl.
Qed.

Lemma natural_entry i l : has_entry (map Z.of_nat l) i = true -> 0 <= i.
Proof. intros (j & <- & _)%in_entries%in_map_iff. lia. Qed.

Ltac as_quantifier side :=
  lazymatch side with
  | for_each ?l ?P => rewrite (for_each_iff l P)
  | for_some ?l ?P => rewrite (for_some_iff l P)
  | _ => idtac
  end.

Ltac at_one_value i :=
  lazymatch goal with
  | |- _ = _ => apply same_summands
  | |- _ <-> ?side => as_quantifier side; first [apply same_exists|apply same_forall]
  | |- ?side => as_quantifier side
  end;
  intros i; cbv beta; rewrite ?in_integers, ?in_entries;
  try match goal with
      | |- context [has_entry (map Z.of_nat ?l) i] => generalize (natural_entry i l)
      end.

Tactic Notation "put" constr(new) "for" constr(old) "by" tactic3(proof) :=
  let Same := fresh in assert (Same : old <-> new) by proof; rewrite ?Same; clear Same.
