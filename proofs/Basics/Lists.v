(** Facts on lists that the standard library lacks, or names differently in Coq 8.16 and Rocq 9.

    Glossary
      mem s l           the number s is in the list l
      one x z           1 if x = z, and else 0
      occurrences z l   how often z is in l, as an integer

    Two sorted lists are equal as soon as one is a permutation of the other, and that can be
    shown by counting each value. *)
From BoxBall Require Export Definitions.Sets.
From Coq Require Export Sorted.

(** * Lengths *)

Lemma length_app {A} (a b : list A) : length (a ++ b) = length a + length b.
Proof. induction a; simpl; lia. Qed.

Lemma length_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; simpl; lia. Qed.

Lemma length_snoc {A} (a : list A) x : length (a ++ [x]) = S (length a).
Proof. rewrite length_app. apply Nat.add_1_r. Qed.

Lemma length_rev {A} (l : list A) : length (rev l) = length l.
Proof. symmetry. apply Permutation_length, Permutation_rev. Qed.

Lemma length_seq n : forall k, length (seq k n) = n.
Proof. induction n; simpl; auto. Qed.

(** * Shapes of lists *)

Lemma map_constant {A B} (b : B) (l : list A) : map (fun _ => b) l = repeat b (length l).
Proof. induction l; simpl; congruence. Qed.

Lemma map_on_repeat {A B} (f : A -> B) x n : map f (repeat x n) = repeat (f x) n.
Proof. induction n; simpl; congruence. Qed.

Lemma last_cons (x p : bool) r : last (x :: r) p = last r x.
Proof.
  revert x p. induction r as [|y r IH]; intros x p; [reflexivity|].
  change (last (y :: r) p = last (y :: r) x). now rewrite !IH.
Qed.

Lemma enumerate_last {A} (l : list A) x : forall k,
  enumerate k (l ++ [x]) = enumerate k l ++ [(k + length l, x)].
Proof.
  unfold enumerate. induction l as [|y l IH]; intros k; simpl.
  - now rewrite Nat.add_0_r.
  - now rewrite IH, Nat.add_succ_r.
Qed.

(** * Membership *)

Notation mem s l := (existsb (Nat.eqb s) l).

Lemma mem_spec s l : reflect (In s l) (mem s l).
Proof.
  apply iff_reflect. rewrite existsb_exists. split.
  - exists s. now rewrite Nat.eqb_refl.
  - now intros (x & H & ->%Nat.eqb_eq).
Qed.

Lemma mem_eq s l x : (In s l <-> x = true) -> mem s l = x.
Proof. destruct (mem_spec s l), x; intuition congruence. Qed.

Lemma mem_perm s a b : Permutation a b -> mem s a = mem s b.
Proof. intros P. apply mem_eq. rewrite P. apply reflect_iff, mem_spec. Qed.

Lemma mem_filter s test l : mem s (filter test l) = mem s l && test s.
Proof.
  apply mem_eq. rewrite filter_In, andb_true_iff. now rewrite (reflect_iff _ _ (mem_spec s l)).
Qed.

Lemma in_by_permutation {A} {x : A} {l rest} : Permutation l (x :: rest) -> In x l.
Proof. intros ->. apply in_eq. Qed.

Lemma no_part_above_max parts i : list_max parts < i -> filter (fun p => i <=? p) parts = [].
Proof.
  induction parts as [|p parts IH]; simpl; intros Large; [reflexivity|].
  destruct (Nat.leb_spec i p); [lia|].
  apply IH. lia.
Qed.

Lemma no_repeats_map {A B} (f : A -> B) l :
  NoDup l -> (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup (map f l).
Proof.
  induction 1 as [|x l fresh _ IH]; intros one_to_one; constructor; auto with datatypes.
  intros (y & same_image & Hy)%in_map_iff.
  apply one_to_one in same_image as ->; auto with datatypes.
Qed.

Lemma no_repeats_app {A} (a b : list A) :
  NoDup a -> NoDup b -> (forall x, In x a -> In x b -> False) -> NoDup (a ++ b).
Proof.
  induction 1 as [|x a fresh _ IH]; intros distinct apart; [exact distinct|].
  constructor; [|eauto with datatypes]. intros [H|H]%in_app_or; eauto with datatypes.
Qed.

(** * Sums *)

Lemma sum_integers_app a b : sum_integers (a ++ b) = (sum_integers a + sum_integers b)%Z.
Proof. unfold sum_integers. induction a; simpl; lia. Qed.

Lemma sum_integers_perm a b : Permutation a b -> sum_integers a = sum_integers b.
Proof. unfold sum_integers. induction 1; simpl; lia. Qed.

Lemma sum_integers_nat l : sum_integers (map Z.of_nat l) = Z.of_nat (list_sum l).
Proof. unfold sum_integers, list_sum. induction l; cbn [map fold_right]; lia. Qed.

Lemma sum_reversed l : list_sum (rev l) = list_sum l.
Proof. induction l; simpl; rewrite ?list_sum_app; simpl; lia. Qed.

(** * Sorted lists *)

Lemma sorted_perm_eq {A} (R : A -> A -> Prop) : (forall x y, R x y -> R y x -> x = y) ->
  forall a b, StronglySorted R a -> StronglySorted R b -> Permutation a b -> a = b.
Proof.
  intros Antisymmetric a b H. revert b.
  induction H as [|x a _ IH X]; intros b B P; [now apply Permutation_nil in P|].
  destruct B as [|y b B Y]; [now apply Permutation_sym, Permutation_nil in P|].
  rewrite Forall_forall in X, Y.
  assert (x = y) as ->.
  { destruct (Permutation_in x P (in_eq _ _)); auto.
    destruct (Permutation_in y (Permutation_sym P) (in_eq _ _)); auto. }
  f_equal. apply IH; [assumption|]. exact (Permutation_cons_inv P).
Qed.

Lemma sorted_app {A} (R : A -> A -> Prop) a b : StronglySorted R a -> StronglySorted R b ->
  (forall x y, In x a -> In y b -> R x y) -> StronglySorted R (a ++ b).
Proof.
  induction 1 as [|x a _ IH X]; simpl; intros B Across; [assumption|].
  constructor; [auto|].
  apply Forall_app. split; [assumption|]. apply Forall_forall. auto.
Qed.

Lemma sorted_map {A B} (R : A -> A -> Prop) (Q : B -> B -> Prop) f a :
  (forall x y, R x y -> Q (f x) (f y)) -> StronglySorted R a -> StronglySorted Q (map f a).
Proof.
  intros Monotone. induction 1 as [|x a _ IH X]; simpl; constructor; [assumption|].
  apply Forall_map. exact (Forall_impl _ (Monotone x) X).
Qed.

Lemma sorted_rev {A} (R Q : A -> A -> Prop) l :
  (forall x y, R x y -> Q y x) -> StronglySorted R l -> StronglySorted Q (rev l).
Proof.
  intros Reversed. induction 1 as [|x l _ IH X]; [constructor|].
  apply sorted_app; [assumption|repeat constructor|].
  rewrite Forall_forall in X. intros a b I%in_rev [<-|[]]. auto.
Qed.

(** * Counting a value *)

Local Open Scope Z_scope.

Definition one (x z : Z) := if x =? z then 1 else 0.

Fixpoint occurrences (z : Z) l := match l with [] => 0 | x :: r => one x z + occurrences z r end.

Lemma occurrences_app z a b : occurrences z (a ++ b) = occurrences z a + occurrences z b.
Proof. induction a; simpl; lia. Qed.

Lemma occurrences_rev z a : occurrences z (rev a) = occurrences z a.
Proof. induction a; simpl; rewrite ?occurrences_app; simpl; lia. Qed.

Lemma occurrences_count z a : occurrences z a = Z.of_nat (count_occ Z.eq_dec a z).
Proof.
  induction a as [|x a IH]; [reflexivity|].
  cbn [occurrences count_occ]. unfold one. destruct (Z.eqb_spec x z), Z.eq_dec; lia.
Qed.

Lemma permutation_by_counting a b :
  (forall z, occurrences z a = occurrences z b) -> Permutation a b.
Proof.
  intros H. apply (Permutation_count_occ Z.eq_dec). intros z.
  apply Nat2Z.inj. now rewrite <- !occurrences_count.
Qed.

Lemma occurrences_of_permutation z a b : Permutation a b -> occurrences z a = occurrences z b.
Proof. induction 1; cbn [occurrences]; lia. Qed.

Lemma occurrences_in z a : 0 <= occurrences z a /\ (In z a <-> 0 < occurrences z a).
Proof. rewrite occurrences_count, (count_occ_In Z.eq_dec). lia. Qed.

Lemma occurrences_once z a : StronglySorted Z.lt a -> 0 <= occurrences z a <= 1.
Proof.
  induction 1 as [|x a _ IH X]; simpl; [lia|].
  unfold one. destruct (Z.eqb_spec x z) as [->|]; [|lia].
  rewrite Forall_forall in X. specialize (X z).
  rewrite (proj2 (occurrences_in z a)) in X. lia.
Qed.
