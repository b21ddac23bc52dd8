(** Polynomials are equal when their values are, and long division finds an exact quotient.

    Glossary
      q ^^ n       the integer q to the power n
      value q a    the polynomial a at the integer q
      total f l    the sum of f over the list l

    Every later identity is proved at an arbitrary integer q, where the tactic [ring] applies.
    Two polynomials with the same values have the same constant term, since any q divides the
    difference of the two; dropping that term and dividing by q gives the other coefficients. *)
From BoxBall Require Export Definitions.Polynomials.
Local Open Scope Z_scope.

Fixpoint to_the (q : Z) (n : nat) : Z :=
  match n with
  | O => 1
  | S m => q * to_the q m
  end.
Infix "^^" := to_the (at level 30, right associativity) : Z_scope.

Fixpoint value (q : Z) (a : Poly) : Z :=
  match a with
  | [] => 0
  | x :: r => x + q * value q r
  end.

Fixpoint total {A} (f : A -> Z) (l : list A) : Z :=
  match l with
  | [] => 0
  | x :: r => f x + total f r
  end.

(** * Powers and sums *)

Lemma to_the_add q a b : q ^^ (a + b) = q ^^ a * q ^^ b.
Proof. induction a as [|a IH]; cbn [to_the Nat.add]; rewrite ?IH; ring. Qed.

Lemma one_to_the n : 1 ^^ n = 1.
Proof. induction n; cbn [to_the]; lia. Qed.

Lemma total_app {A} (f : A -> Z) a b : total f (a ++ b) = total f a + total f b.
Proof. induction a; cbn [total app]; lia. Qed.

Lemma total_map {A B} (g : A -> B) f l : total f (map g l) = total (fun x => f (g x)) l.
Proof. induction l; cbn [total map]; lia. Qed.

Lemma total_scale {A} (f g : A -> Z) c l :
  (forall x, In x l -> f x = c * g x) -> total f l = c * total g l.
Proof.
  induction l as [|x l IH]; intros H; cbn [total]; [ring|].
  rewrite IH, H by auto with datatypes. ring.
Qed.

Lemma total_ext {A} (f g : A -> Z) l : (forall x, In x l -> f x = g x) -> total f l = total g l.
Proof.
  intros H. rewrite (total_scale f g 1); [ring|].
  intros x Hx. rewrite H by exact Hx. ring.
Qed.

Lemma total_add {A} (f g : A -> Z) l : total f l + total g l = total (fun x => f x + g x) l.
Proof. induction l; cbn [total]; lia. Qed.

Lemma total_filter {A} (f : A -> Z) p l :
  total f (filter p l) = total (fun x => if p x then f x else 0) l.
Proof.
  induction l as [|x l IH]; cbn [total filter]; [reflexivity|].
  destruct (p x); cbn [total]; lia.
Qed.

(** * The value of each operation *)

Lemma value_with_constant q c a : value q (with_constant c a) = c + q * value q a.
Proof.
  destruct a; [|reflexivity].
  cbn [with_constant]. destruct (Z.eqb_spec c 0); cbn [value]; lia.
Qed.

Lemma value_plus q a : forall b, value q (plus a b) = value q a + value q b.
Proof.
  induction a as [|x r IH]; intros [|y s]; cbn [value plus];
    rewrite ?value_with_constant, ?IH; ring.
Qed.

Lemma value_scale q c a : value q (map (Z.mul c) a) = c * value q a.
Proof. induction a as [|x r IH]; cbn [value map]; rewrite ?IH; ring. Qed.

Lemma value_times_q q a k : value q (times_q a k) = q ^^ k * value q a.
Proof.
  destruct a as [|x r]; cbn [times_q]; [cbn [value]; ring|].
  induction k as [|k IH]; cbn [to_the repeat app]; [ring|].
  rewrite <- Z.mul_assoc, <- IH. reflexivity.
Qed.

Lemma value_times q a b : value q (times a b) = value q a * value q b.
Proof.
  induction a as [|x r IH]; [reflexivity|].
  cbn [value times]. rewrite value_plus, value_scale, value_times_q, IH.
  cbn [to_the]. ring.
Qed.

Lemma value_generating {A} q (weight : A -> nat) l :
  value q (generating weight l) = total (fun x => q ^^ weight x) l.
Proof.
  unfold generating. induction l as [|x l IH]; [reflexivity|].
  cbn [fold_right total]. rewrite value_plus, value_times_q, IH.
  cbn [value]. ring.
Qed.

Lemma value_generating_at_one {A} (weight : A -> nat) l :
  value 1 (generating weight l) = Z.of_nat (length l).
Proof.
  rewrite value_generating.
  induction l; cbn [total length]; rewrite ?one_to_the; lia.
Qed.

(** * From values to coefficients *)

Lemma value_head_tail q a : value q a = hd 0 a + q * value q (tl a).
Proof. destruct a; cbn [value hd tl]; ring. Qed.

Lemma coefficient_head (a : Poly) : nth 0 a 0 = hd 0 a.
Proof. now destruct a. Qed.

Lemma coefficient_tail (a : Poly) k : nth (S k) a 0 = nth k (tl a) 0.
Proof. now destruct a, k. Qed.

Lemma same_constant_term a b : (forall q, 0 < q -> value q a = value q b) -> hd 0 a = hd 0 b.
Proof.
  intros H. remember (Z.abs (hd 0 a - hd 0 b) + 1) as q eqn:large.
  specialize (H q). rewrite (value_head_tail q a), (value_head_tail q b) in H.
  destruct (Z.lt_trichotomy (value q (tl a)) (value q (tl b))) as [|[|]]; nia.
Qed.

Theorem same_by_values a b : (forall q, value q a = value q b) -> same_polynomial a b.
Proof.
  intros H k. assert (positive : forall q, 0 < q -> value q a = value q b) by auto.
  clear H. revert a b positive. induction k as [|k IH]; intros a b H.
  - rewrite !coefficient_head. now apply same_constant_term.
  - rewrite !coefficient_tail. apply IH. intros q Hq.
    pose proof (same_constant_term a b H) as heads.
    specialize (H q Hq). rewrite (value_head_tail q a), (value_head_tail q b) in H. nia.
Qed.

Lemma values_of_same q a : forall b, same_polynomial a b -> value q a = value q b.
Proof.
  induction a as [|x r IH]; intros b H.
  - induction b as [|y s IH]; [reflexivity|].
    cbn [value] in *. rewrite <- IH, <- (H O : 0 = y); [ring|].
    intros k. rewrite <- (H (S k) : 0 = nth k s 0). now destruct k.
  - rewrite (value_head_tail q b), <- coefficient_head, <- H, <- (IH (tl b)); [reflexivity|].
    intros k. rewrite <- coefficient_tail. apply (H (S k)).
Qed.

(** * Long division *)

Lemma coefficient_with_constant c a k : nth k (with_constant c a) 0 = nth k (c :: a) 0.
Proof.
  revert k. apply same_by_values. intros q. apply value_with_constant.
Qed.

Lemma coefficient_plus a : forall b k, nth k (plus a b) 0 = nth k a 0 + nth k b 0.
Proof.
  induction a as [|x r IH]; intros [|y s] [|k]; cbn [plus];
    rewrite ?coefficient_with_constant; cbn [nth]; rewrite ?IH; ring.
Qed.

Lemma coefficient_scale c a : forall k, nth k (map (Z.mul c) a) 0 = c * nth k a 0.
Proof. induction a as [|x r IH]; intros [|k]; cbn [map nth]; rewrite ?IH; ring. Qed.

Lemma coefficient_times_q a n k :
  nth k (times_q a n) 0 = if (k <? n)%nat then 0 else nth (k - n) a 0.
Proof.
  destruct a as [|x r]; cbn [times_q]; [now destruct (k <? n)%nat, (k - n)%nat, k|].
  revert k. induction n as [|n IH]; intros [|k]; try reflexivity.
  apply IH.
Qed.

(** a = (1 - q^bottom) r, coefficient by coefficient. *)
Definition is_quotient (a : Poly) (bottom : nat) (r : Poly) : Prop :=
  forall k, nth k a 0 = nth k r 0 - nth k (times_q r bottom) 0.

Lemma long_division_finds_quotient bottom terms : (0 < bottom)%nat ->
  forall a r k, is_quotient a bottom r ->
  nth k (long_division terms a bottom) 0 = if (k <? terms)%nat then nth k r 0 else 0.
Proof.
  intros positive. induction terms as [|terms IH]; intros a r k H; [now destruct k|].
  assert (heads : hd 0 a = nth 0 r 0).
  { rewrite <- coefficient_head, H, coefficient_times_q.
    destruct (Nat.ltb_spec 0 bottom); lia. }
  destruct k as [|k]; [exact heads|].
  rewrite (coefficient_tail r). apply IH.
  intros j. rewrite coefficient_plus, <- !coefficient_tail, H, !coefficient_times_q, heads.
  destruct (Nat.ltb_spec (S j) bottom), (Nat.ltb_spec j (bottom - 1)), (Nat.ltb_spec j bottom);
    try lia.
  - replace (S j - bottom)%nat with O by lia.
    replace (j - (bottom - 1))%nat with O by lia.
    cbn [nth]. ring.
  - rewrite (nth_overflow [_]), <- coefficient_tail by (cbn [length]; lia).
    replace (S j - bottom)%nat with (S (j - bottom)) by lia. ring.
Qed.

(** Past the degree of a, the coefficients of r repeat with period [bottom], so they are zero. *)
Lemma quotient_degree a bottom r size : (0 < bottom)%nat -> is_quotient a bottom r ->
  (forall k, (size <= k)%nat -> nth k a 0 = 0) ->
  forall k, (size <= k + bottom)%nat -> nth k r 0 = 0.
Proof.
  intros positive H degree k.
  induction k as [k IH] using (induction_ltof1 _ (fun k => length r - k)%nat).
  unfold ltof in IH. intros large.
  destruct (le_lt_dec (length r) k); [now apply nth_overflow|].
  specialize (H (k + bottom)%nat).
  rewrite degree, IH, coefficient_times_q, Nat.add_sub in H by lia.
  destruct (Nat.ltb_spec (k + bottom) bottom); lia.
Qed.

Theorem value_times_ratio a top bottom r : (0 < bottom)%nat ->
  (forall q, (1 - q ^^ top) * value q a = (1 - q ^^ bottom) * value q r) ->
  forall q, value q (times_ratio a top bottom) = value q r.
Proof.
  intros positive H q. unfold times_ratio. set (dividend := plus a _).
  assert (quotient : is_quotient dividend bottom r).
  { enough (same_polynomial (plus dividend (times_q r bottom)) r) as same.
    - intros k. rewrite <- (same k), coefficient_plus. ring.
    - apply same_by_values. intros x. unfold dividend.
      rewrite !value_plus, !value_times_q, value_scale. specialize (H x). lia. }
  apply values_of_same. intros k.
  rewrite (long_division_finds_quotient _ _ positive _ r k quotient).
  destruct (Nat.ltb_spec k (length a + top - bottom)); [reflexivity|].
  symmetry. apply (quotient_degree dividend bottom r (length a + top)); auto; [|lia].
  intros j large. unfold dividend.
  rewrite coefficient_plus, coefficient_times_q, coefficient_scale, !nth_overflow by lia.
  now destruct (j <? top)%nat.
Qed.
