(** Remark 29: the sum of q^comaj over P⁺(2n, n) is q^n C_n(q).

    Glossary
      ballot_sum q N k    Z(N, k), the sum of q^comaj over P⁺(N, k)
      previous q N k      [N, k - 1]

    A lattice word ends in 0, 11 or 01, and only 01 adds to comaj. For 2k <= N that gives
      Z(N, k) = Z(N - 1, k) + Z(N - 1, k - 1) + (q^(N-1) - 1) Z(N - 2, k - 1).
    The q-binomials obey the same recursion, so Z(N, k) = [N, k] - [N, k - 1]; at 2k = N + 1 both
    sides are 0. At N = 2n, the ratio of [2n, n] to [2n, n - 1] turns this into q^n C_n(q). Sorting
    the states by λ and using Theorem 28 gives the sum over partitions. *)
From BoxBall Require Export Counting.Fermionic.
Local Open Scope Z_scope.

(** * One more letter on the right *)

Lemma balls_last_letter w x : balls (w ++ [x]) = if x then S (balls w) else balls w.
Proof. unfold balls, count. rewrite filter_app, length_app. destruct x; simpl; lia. Qed.

Lemma lattice_last_letter x w : forall excess,
  lattice excess (w ++ [x]) = true
  <-> lattice excess w = true /\ (x = true -> 2 * balls w < excess + length w)%nat.
Proof.
  unfold balls, count. induction w as [|[] w IH]; intros excess; simpl.
  - destruct x, excess; intuition (lia || discriminate).
  - destruct excess; rewrite ?IH; intuition (lia || discriminate).
  - rewrite IH. intuition lia.
Qed.

Lemma lattice_balls w : forall excess,
  lattice excess w = true -> (2 * balls w <= excess + length w)%nat.
Proof.
  unfold balls, count. induction w as [|[] w IH]; intros excess; simpl; [lia|..].
  - destruct excess; [discriminate|]. intros H%IH. lia.
  - intros H%IH. lia.
Qed.

Lemma ascents_last_letter w x :
  let new := (if x && negb (last w true) then 1 else 0)%nat in
  pair_count false (w ++ [x]) = (pair_count false w + new)%nat /\
  tail_comaj (w ++ [x]) = (tail_comaj w + new * length w)%nat.
Proof.
  induction w as [|y [|z w] [count sum]]; [now destruct x|now destruct x, y|].
  change (last (y :: z :: w) true) with (last (z :: w) true).
  cbn [app pair_count tail_comaj length] in *. unfold starts_pair in *. cbn [hd] in *. lia.
Qed.

Section AtQ.
Variable q : Z.

Definition ballot_term (k : nat) (w : Word) : Z :=
  if lattice 0 w && (balls w =? k)%nat then q ^^ tail_comaj w else 0.
Definition ballot_sum (size k : nat) : Z := word_sum size (ballot_term k).

Lemma ballot_term_empty_box k w : ballot_term k (w ++ [false]) = ballot_term k w.
Proof.
  unfold ballot_term. rewrite balls_last_letter, (proj2 (ascents_last_letter w false)), Nat.add_0_r.
  apply if_same_test. f_equal. apply eq_true_iff_eq.
  rewrite lattice_last_letter. intuition discriminate.
Qed.

Lemma ballot_term_ball k w : (2 * k < length w)%nat ->
  ballot_term (S k) (w ++ [true]) = (if last w true then 1 else q ^^ length w) * ballot_term k w.
Proof.
  intros room. unfold ballot_term.
  rewrite balls_last_letter, (proj2 (ascents_last_letter w true)), to_the_add. cbn [Nat.eqb andb].
  destruct (Nat.eqb_spec (balls w) k); [|rewrite !andb_false_r; ring].
  replace (lattice 0 (w ++ [true])) with (lattice 0 w)
    by (apply eq_true_iff_eq; rewrite lattice_last_letter; intuition lia).
  destruct (lattice 0 w), (last w true); cbn [andb negb];
    rewrite ?Nat.mul_1_l, ?Nat.mul_0_l; cbn [to_the]; ring.
Qed.

Lemma ballot_sum_no_ball size : ballot_sum size 0 = 1.
Proof.
  unfold ballot_sum. induction size as [|size IH]; [reflexivity|].
  rewrite word_sum_last_letter, (word_sum_ext _ _ _ (fun w _ => ballot_term_empty_box 0 w)), IH.
  rewrite word_sum_zero; [reflexivity|].
  intros w _. unfold ballot_term. now rewrite balls_last_letter, andb_false_r.
Qed.

Lemma ballot_sum_too_many size k : (size < 2 * k)%nat -> ballot_sum size k = 0.
Proof.
  intros many. apply word_sum_zero. intros w <-. unfold ballot_term.
  destruct (lattice 0 w) eqn:H; [apply lattice_balls in H|reflexivity].
  destruct (Nat.eqb_spec (balls w) k); [lia|reflexivity].
Qed.

Lemma ballot_recursion size k : (2 * k <= size)%nat ->
  ballot_sum (S (S size)) (S k)
  = ballot_sum (S size) (S k) + ballot_sum (S size) k + (q ^^ S size - 1) * ballot_sum size k.
Proof.
  intros room. unfold ballot_sum. rewrite (word_sum_last_letter (S size)), <- Z.add_assoc. f_equal.
  - apply word_sum_ext. intros w _. apply ballot_term_empty_box.
  - rewrite !word_sum_last_letter, word_sum_mul, !word_sum_add.
    apply word_sum_ext. intros w <-.
    rewrite !(ballot_term_ball k (w ++ _)) by (rewrite length_snoc; lia).
    rewrite !last_last, length_snoc, ballot_term_empty_box. ring.
Qed.

(** * The closed form *)

Notation G n k := (value q (gauss n k)).
Definition previous (n k : nat) : Z := match k with O => 0 | S j => G n j end.

Lemma gauss_recursion n k :
  G (S (S n)) k = G (S n) k + previous (S n) k + (q ^^ S n - 1) * previous n k.
Proof.
  destruct k as [|k]; cbn [previous]; [rewrite !gauss_none; ring|].
  pose proof (gauss_absorb q n k). rewrite (gauss_pascal q (S n)). lia.
Qed.

Theorem ballot_formula size : forall k, (2 * k <= S size)%nat ->
  ballot_sum size k = G size k - previous size k.
Proof.
  induction size as [size IH] using lt_wf_ind. intros [|k] room.
  { now rewrite ballot_sum_no_ball, gauss_none. }
  destruct (Nat.eq_dec size (S k + k)) as [->|more].
  - rewrite ballot_sum_too_many by lia. cbn [previous]. rewrite (gauss_symmetric q (S k) k). ring.
  - destruct size as [|[|size]]; try lia.
    rewrite ballot_recursion, !IH by lia. cbn [previous].
    rewrite !gauss_recursion. cbn [previous]. ring.
Qed.

Lemma middle_ratio n : (1 - q ^^ S n) * previous (2 * n) n = (1 - q ^^ n) * G (2 * n) n.
Proof.
  destruct n as [|n]; cbn [previous]; [cbn [to_the]; ring|].
  replace (2 * S n)%nat with (S (S n) + n)%nat by lia. apply gauss_ratio.
Qed.
End AtQ.

Lemma value_q_catalan n q :
  value q (q_catalan_coefficients n) = value q (gauss (2 * n) n) - q * previous q (2 * n) n.
Proof.
  set (lower := match n with O => [] | S j => gauss (2 * n) j end).
  set (quotient := plus (gauss (2 * n) n) (times_q (map (Z.mul (-1)) lower) 1)).
  assert (values : forall x,
    value x quotient = value x (gauss (2 * n) n) - x * previous x (2 * n) n).
  { intros x. unfold quotient, lower. rewrite value_plus, value_times_q, value_scale.
    destruct n; cbn [previous to_the value]; ring. }
  rewrite <- values. apply value_times_ratio; [lia|]. intros x.
  replace (2 * Z.of_nat n) with (Z.of_nat (2 * n)) by lia.
  fold (binomial x (Z.of_nat (2 * n)) (Z.of_nat n)).
  rewrite binomial_gauss, values, Nat.add_1_r.
  pose proof (f_equal (Z.mul x) (middle_ratio x n)) as ratio. cbn [to_the] in *. lia.
Qed.

Lemma ballot_sum_is_catalan q n :
  ballot_sum q (2 * n) n = value q (times_q (q_catalan_coefficients n) n).
Proof.
  rewrite value_times_q, value_q_catalan, ballot_formula by lia.
  pose proof (middle_ratio q n) as ratio. cbn [to_the] in ratio. lia.
Qed.

Theorem lattice_sum_is_catalan n :
  same_polynomial
    (generating comaj (filter (fun u => in_u_tilde_plus u && (balls u =? n)%nat) (words (2 * n))))
    (times_q (q_catalan_coefficients n) n).
Proof.
  apply same_by_values. intros q. rewrite <- ballot_sum_is_catalan.
  apply class_comaj_sum; intros w; now rewrite in_u_tilde_plus_of_tail, balls_word.
Qed.

(** * The sum over partitions *)

Lemma value_sum_of_polynomials {A} q (f : A -> Poly) l :
  value q (fold_right plus [] (map f l)) = total (fun x => value q (f x)) l.
Proof. induction l as [|x l IH]; cbn [map fold_right total]; now rewrite ?value_plus, ?IH. Qed.

Lemma total_word_sum {A} size (f : A -> Word -> Z) l :
  total (fun x => word_sum size (f x)) l = word_sum size (fun w => total (fun x => f x w) l).
Proof.
  induction l as [|x l IH]; cbn [total]; [now rewrite word_sum_zero|].
  now rewrite IH, word_sum_add.
Qed.

Lemma ballot_sum_by_partitions q size k :
  total (fun lam => value q (fermionic_coefficients size lam)) (partitions k) = ballot_sum q size k.
Proof.
  erewrite total_ext.
  2: { intros lam [H _]%partitions_within_sound. now rewrite <- (sum_over_lattice_class _ _ _ H). }
  unfold comaj_sum. rewrite total_word_sum. apply word_sum_ext. intros w _. unfold ballot_term.
  destruct (lattice 0 w) eqn:is_lattice; cbn [andb].
  - rewrite partitions_once by apply lambda01_is_partition, word_state.
    now rewrite lambda01_sums_to_balls.
  - now apply (total_scale _ (fun _ => 0) 0).
Qed.

Theorem fermionic_sum_is_catalan n :
  same_polynomial (fold_right plus [] (map (fermionic_coefficients (2 * n)) (partitions n)))
    (times_q (q_catalan_coefficients n) n).
Proof.
  apply same_by_values. intros q.
  now rewrite value_sum_of_polynomials, ballot_sum_by_partitions, ballot_sum_is_catalan.
Qed.
