(* Polynomials as lists of coefficients, compared by evaluation; q-binomials; Lemma 27. *)
From BoxBall Require Export Definitions.Sets.
Local Open Scope Z_scope.

Definition Poly := list Z.
Fixpoint plus (a b : Poly) := match a, b with [], _ => b | _, [] => a | x :: r, y :: s => x + y :: plus r s end.
Fixpoint times (a b : Poly) : Poly := match a with [] => [] | x :: r => plus (map (Z.mul x) b) (0 :: times r b) end.
Definition times_q (a : Poly) (k : nat) : Poly := repeat 0 k ++ a.
Definition equal (a b : Poly) := forall k, nth k a 0 = nth k b 0.
(* The sum of q^(weight x) over a list. *)
Definition generating {A} (weight : A -> nat) (l : list A) := fold_right (fun x => plus (times_q [1] (weight x))) [] l.
Fixpoint gauss n k : Poly :=
  match k, n with
  | O, _ => [1]
  | S _, O => []
  | S j, S m => plus (gauss m j) (times_q (gauss m k) k)
  end.
Definition q_binomial (n k : Z) := if (0 <=? k) && (k <=? n) then gauss (Z.to_nat n) (Z.to_nat k) else [].
Fixpoint q_factorial n : Poly := match n with O => [1] | S m => times (repeat 1 n) (q_factorial m) end.
(* combinations_with_replacement(range(top - 1, -1, -1), m) *)
Fixpoint falling (top : nat) : nat -> list (list nat) :=
  fix inner m := match m, top with
  | O, _ => [[]]
  | S _, O => []
  | S j, S p => map (cons p) (inner j) ++ falling p m
  end.

Section Value.
Variable q : Z.
Fixpoint value_at (a : Poly) := match a with [] => 0 | x :: r => x + q * value_at r end.
Fixpoint q_power n := match n with O => 1 | S m => q * q_power m end.
Definition total {A} (f : A -> Z) l := fold_right (fun x s => f x + s) 0 l.
Definition binomial_at n k := value_at (q_binomial n k).
Lemma q_power_add a b : q_power (a + b) = q_power a * q_power b.
Proof. induction a; cbn [q_power Nat.add]; [|rewrite IHa]; ring. Qed.
Lemma value_plus a : forall b, value_at (plus a b) = value_at a + value_at b.
Proof. induction a; intros [|y s]; cbn [value_at plus]; rewrite ?IHa; ring. Qed.
Lemma value_scale x b : value_at (map (Z.mul x) b) = x * value_at b.
Proof. induction b; cbn [value_at map]; rewrite ?IHb; ring. Qed.
Lemma value_times a b : value_at (times a b) = value_at a * value_at b.
Proof. induction a; cbn [value_at times]; rewrite ?value_plus, ?value_scale; cbn [value_at]; rewrite ?IHa; ring. Qed.
Lemma value_times_q a k : value_at (times_q a k) = q_power k * value_at a.
Proof. unfold times_q. induction k; cbn [value_at q_power repeat app]; rewrite ?IHk; ring. Qed.
Lemma total_cons {A} (f : A -> Z) x l : total f (x :: l) = f x + total f l. Proof. reflexivity. Qed.
Lemma total_app {A} (f : A -> Z) a b : total f (a ++ b) = total f a + total f b.
Proof. induction a; simpl; lia. Qed.
Lemma total_map {A B} (g : A -> B) f l : total f (map g l) = total (fun x => f (g x)) l.
Proof. induction l; simpl; lia. Qed.
Lemma total_scale {A} (f g : A -> Z) c l : (forall x, f x = c * g x) -> total f l = c * total g l.
Proof. intros H. induction l; simpl; rewrite ?H; lia. Qed.
Lemma total_filter {A} (f : A -> Z) p l : total f (filter p l) = total (fun x => if p x then f x else 0) l.
Proof. induction l; simpl; auto. destruct (p a); simpl; lia. Qed.
Lemma value_generating {A} (w : A -> nat) l : value_at (generating w l) = total (fun x => q_power (w x)) l.
Proof. unfold generating. induction l; auto. cbn [fold_right]. rewrite value_plus, value_times_q, IHl, total_cons. cbn [value_at]. ring. Qed.

Lemma gauss_S n k : value_at (gauss (S n) (S k)) = value_at (gauss n k) + q_power (S k) * value_at (gauss n (S k)).
Proof. cbn [gauss]. now rewrite value_plus, value_times_q. Qed.
Lemma gauss_0 n : value_at (gauss n 0) = 1. Proof. destruct n; cbn [gauss value_at]; ring. Qed.
Lemma gauss_big n : forall k, (n < k)%nat -> value_at (gauss n k) = 0.
Proof. induction n; intros [|k] H; try lia; auto. rewrite gauss_S, !IHn by lia. ring. Qed.
Lemma gauss_diag n : value_at (gauss n n) = 1.
Proof. induction n; [apply gauss_0|]. rewrite gauss_S, IHn, gauss_big by lia. ring. Qed.
Lemma binomial_zero n k : k < 0 \/ n < k -> binomial_at n k = 0.
Proof. unfold binomial_at, q_binomial. destruct (Z.leb_spec 0 k), (Z.leb_spec k n); auto; lia. Qed.
Lemma binomial_nat n k : binomial_at (Z.of_nat n) (Z.of_nat k) = value_at (gauss n k).
Proof.
  unfold binomial_at, q_binomial. rewrite !Nat2Z.id.
  destruct (Z.leb_spec 0 (Z.of_nat k)), (Z.leb_spec (Z.of_nat k) (Z.of_nat n)); auto; try lia.
  now rewrite gauss_big by lia.
Qed.
Lemma binomial_0 n : 0 <= n -> binomial_at n 0 = 1.
Proof. intros. rewrite <- (Z2Nat.id n), (binomial_nat _ 0) by auto. apply gauss_0. Qed.
Lemma binomial_diag n : 0 <= n -> binomial_at n n = 1.
Proof. intros. rewrite <- (Z2Nat.id n), binomial_nat by auto. apply gauss_diag. Qed.
Lemma pascal k n1 k1 n k0 : n1 = n + 1 -> k1 = Z.of_nat k -> k0 = k1 - 1 -> 0 <= n \/ 0 < k1 ->
  binomial_at n1 k1 = binomial_at n k0 + q_power k * binomial_at n k1.
Proof.
  intros -> -> -> H. destruct (Z_lt_le_dec n 0); [rewrite !binomial_zero by lia; ring|]. destruct k.
  - rewrite !binomial_0, binomial_zero by lia. reflexivity.
  - replace (n + 1) with (Z.of_nat (S (Z.to_nat n))) by lia. replace (_ - 1) with (Z.of_nat k) by lia.
    rewrite binomial_nat, gauss_S, <- !binomial_nat, Z2Nat.id; auto.
Qed.
Lemma ones_add a b : value_at (repeat 1 (a + b)) = value_at (repeat 1 a) + q_power a * value_at (repeat 1 b).
Proof. induction a; cbn [Nat.add repeat value_at q_power]; rewrite ?IHa; ring. Qed.
Lemma gauss_factorial m : forall p,
  value_at (gauss (m + p) m) * value_at (q_factorial m) * value_at (q_factorial p) = value_at (q_factorial (m + p)).
Proof.
  assert (F : forall n, value_at (q_factorial (S n)) = value_at (repeat 1 (S n)) * value_at (q_factorial n)) by (intros; apply value_times).
  induction m; [intros; rewrite gauss_0; cbn [q_factorial value_at Nat.add]; ring|].
  induction p; [rewrite Nat.add_0_r, gauss_diag; change (value_at (q_factorial 0)) with (1 + q * 0); ring|].
  specialize (IHm (S p)). cbn [Nat.add] in *. rewrite gauss_S, (F (m + S p)%nat).
  change (S (m + S p)) with (S m + S p)%nat. rewrite ones_add, Z.mul_add_distr_r with (p := value_at (q_factorial (m + S p))).
  rewrite <- IHm at 1. rewrite Nat.add_succ_r, <- IHp, !F. ring.
Qed.
Lemma gauss_S' p : forall m,
  value_at (gauss (S (p + m)) (S m)) = q_power p * value_at (gauss (p + m) m) + value_at (gauss (p + m) (S m)).
Proof.
  induction p; [intros; cbn [Nat.add q_power]; rewrite !gauss_diag, gauss_big by lia; ring|].
  induction m.
  - specialize (IHp 0%nat). cbn [Nat.add]. rewrite (gauss_S (S _)). rewrite IHp at 1. rewrite gauss_S, !gauss_0. cbn [q_power]. ring.
  - specialize (IHp (S m)). cbn [Nat.add] in *. rewrite Nat.add_succ_r in *. rewrite (gauss_S (S (S _))).
    rewrite IHm, IHp at 1. rewrite !(gauss_S (S (p + m))). cbn [q_power]. ring.
Qed.
Lemma falling_sum p : forall m, total (fun j => q_power (list_sum j)) (falling (S p) m) = value_at (gauss (p + m) m).
Proof.
  assert (E : forall p m, total (fun j => q_power (list_sum j)) (falling (S p) (S m)) =
    q_power p * total (fun j => q_power (list_sum j)) (falling (S p) m) + total (fun j => q_power (list_sum j)) (falling p (S m))).
  { intros a m. change (falling (S a) (S m)) with (map (cons a) (falling (S a) m) ++ falling a (S m)).
    rewrite total_app, total_map. f_equal. apply total_scale. intros; apply q_power_add. }
  induction p; (induction m; [now rewrite gauss_0|]); rewrite E, IHm, Nat.add_succ_r, gauss_S'; f_equal.
  - now rewrite gauss_big by lia.
  - now rewrite IHp, Nat.add_succ_r.
Qed.
End Value.

Lemma value_equal a b : (forall q, value_at q a = value_at q b) -> equal a b.
Proof.
  intros H. assert (G : forall q, 0 < q -> value_at q a = value_at q b) by auto. clear H. intros k. revert a b G.
  assert (E : forall q a, value_at q a = hd 0 a + q * value_at q (tl a)) by (intros q [|]; simpl; lia).
  assert (H : forall a b, (forall q, 0 < q -> value_at q a = value_at q b) -> hd 0 a = hd 0 b).
  { intros a b G. remember (Z.abs (hd 0 a - hd 0 b) + 1) as q. specialize (G q). rewrite (E q a), (E q b) in G.
    destruct (Z.lt_trichotomy (value_at q (tl a)) (value_at q (tl b))) as [|[|]]; nia. }
  induction k; intros a b G; pose proof (H a b G) as H0; [now destruct a, b|].
  assert (T : forall a, nth (S k) a 0 = nth k (tl a) 0) by (intros [|]; now destruct k).
  rewrite !T. apply IHk. intros q Q. specialize (G q Q). rewrite (E q a), (E q b) in G. nia.
Qed.

(* The q-binomial is the paper's quotient of q-factorials. *)
Theorem q_binomial_factorial m p :
  equal (times (times (q_binomial (Z.of_nat (m + p)) (Z.of_nat m)) (q_factorial m)) (q_factorial p)) (q_factorial (m + p)).
Proof. apply value_equal; intros q. rewrite !value_times, <- gauss_factorial, <- binomial_nat. reflexivity. Qed.
Theorem lemma_27 p m : equal (generating list_sum (falling (S p) m)) (q_binomial (Z.of_nat (p + m)) (Z.of_nat m)).
Proof. apply value_equal; intros q. rewrite value_generating, falling_sum, <- binomial_nat. reflexivity. Qed.
