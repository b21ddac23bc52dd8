(** The q-binomials: their recursions, and the partitions in a box (Lemma 27).

    Glossary
      gauss n k         the polynomial that the q-Pascal recursion defines
      binomial q n k    the value at q of [n, k], as the definitions compute it, by division
      box p m           the sequences p >= j_1 >= ... >= j_m >= 0

    [gauss] also obeys the mirror image of its recursion. Comparing the two gives
    (1 - q^(k+1)) [n, k + 1] = (1 - q^(n-k)) [n, k], so each division in the definition of [n, k]
    is exact and gives [gauss]. The mirror recursion sorts the sequences in a box by whether
    j_1 = p, which is Lemma 27. *)
From BoxBall Require Export Counting.PolynomialValues.
Local Open Scope Z_scope.

Fixpoint gauss (n k : nat) : Poly :=
  match k, n with
  | O, _ => [1]
  | S _, O => []
  | S j, S m => plus (gauss m j) (times_q (gauss m k) k)
  end.

Definition binomial (q n k : Z) : Z := value q (q_binomial_coefficients n k).

(** * The polynomials of the q-Pascal recursion *)

Section Gauss.
Variable q : Z.
Notation G n k := (value q (gauss n k)).

Lemma gauss_pascal n k : G (S n) (S k) = G n k + q ^^ S k * G n (S k).
Proof. cbn [gauss]. now rewrite value_plus, value_times_q. Qed.

Lemma gauss_none n : G n 0 = 1.
Proof. destruct n; cbn [gauss value]; ring. Qed.

Lemma gauss_too_many n : forall k, (n < k)%nat -> G n k = 0.
Proof.
  induction n as [|n IH]; intros [|k] H; try lia; [reflexivity|].
  rewrite gauss_pascal, !IH by lia. ring.
Qed.

Lemma gauss_all n : G n n = 1.
Proof.
  induction n as [|n IH]; [apply gauss_none|].
  rewrite gauss_pascal, IH, gauss_too_many by lia. ring.
Qed.

Lemma gauss_mirror_pascal p : forall m,
  G (S (p + m)) (S m) = q ^^ p * G (p + m) m + G (p + m) (S m).
Proof.
  induction p as [|p IHp].
  - intros m. cbn [Nat.add to_the]. rewrite !gauss_all, gauss_too_many by lia. ring.
  - induction m as [|m IHm]; cbn [Nat.add] in *.
    + rewrite (gauss_pascal (S _)). rewrite IHp at 1.
      rewrite gauss_pascal, !gauss_none. cbn [to_the]. ring.
    + specialize (IHp (S m)). rewrite Nat.add_succ_r in *.
      rewrite (gauss_pascal (S (S _))). rewrite IHm, IHp at 1.
      rewrite !(gauss_pascal (S (p + m))). cbn [to_the]. ring.
Qed.

Lemma gauss_ratio p m : (1 - q ^^ p) * G (p + m) m = (1 - q ^^ S m) * G (p + m) (S m).
Proof.
  pose proof (gauss_pascal (p + m) m). pose proof (gauss_mirror_pascal p m). lia.
Qed.

Lemma gauss_absorb n k : (1 - q ^^ S k) * G (S n) (S k) = (1 - q ^^ S n) * G n k.
Proof.
  destruct (le_lt_dec k n) as [small|]; [|rewrite !gauss_too_many by lia; ring].
  replace n with (n - k + k)%nat by lia.
  rewrite gauss_mirror_pascal, Z.mul_add_distr_l, <- gauss_ratio, <- Nat.add_succ_r, to_the_add.
  ring.
Qed.

Lemma gauss_symmetric p : forall m, G (p + m) m = G (p + m) p.
Proof.
  induction p as [|p IHp]; [intros m; now rewrite gauss_all, gauss_none|].
  induction m as [|m IHm]; [now rewrite Nat.add_0_r, gauss_all, gauss_none|].
  cbn [Nat.add] in *. rewrite gauss_pascal, IHp, Nat.add_succ_r, IHm.
  replace (S (p + m)) with (S m + p)%nat by lia.
  rewrite gauss_mirror_pascal. ring.
Qed.

Lemma gauss_one n : G n 1 = value q (repeat 1 n).
Proof.
  induction n as [|n IH]; [reflexivity|].
  rewrite gauss_pascal, gauss_none, IH. cbn [repeat value to_the]. ring.
Qed.

Lemma q_number_add a b :
  value q (repeat 1 (a + b)) = value q (repeat 1 a) + q ^^ a * value q (repeat 1 b).
Proof. induction a as [|a IH]; cbn [Nat.add repeat value to_the]; rewrite ?IH; ring. Qed.

Notation F n := (value q (q_factorial n)).

Lemma gauss_factorials m : forall p, G (m + p) m * F m * F p = F (m + p).
Proof.
  assert (first : F 0 = 1) by (cbn [q_factorial value]; ring).
  assert (next : forall n, F (S n) = value q (repeat 1 (S n)) * F n) by (intros; apply value_times).
  induction m as [|m IHm]; [intros p; rewrite gauss_none, first; cbn [Nat.add]; ring|].
  induction p as [|p IHp]; [rewrite Nat.add_0_r, gauss_all, first; ring|].
  specialize (IHm (S p)). cbn [Nat.add] in *.
  rewrite gauss_pascal, (next (m + S p)%nat).
  rewrite (q_number_add (S m) (S p) : value q (repeat 1 (S (m + S p))) = _).
  rewrite (Z.mul_add_distr_r _ _ (F (m + S p))).
  rewrite <- IHm at 1.
  rewrite Nat.add_succ_r, <- IHp, !next. ring.
Qed.
End Gauss.

Lemma gauss_at_one n : forall k, value 1 (gauss n k) = comb n k.
Proof.
  induction n as [|n IH]; intros [|k]; try reflexivity.
  rewrite gauss_pascal, one_to_the, !IH. cbn [comb]. ring.
Qed.

(** * The quotient is that polynomial *)

Lemma divisions_give_gauss n k : (k <= n)%nat -> forall q,
  value q (fold_left (fun result j => times_ratio result (n - j) (j + 1)) (seq 0 k) [1])
  = value q (gauss n k).
Proof.
  induction k as [|k IH]; intros small; [now destruct n|].
  rewrite seq_S, fold_left_app. cbn [fold_left Nat.add].
  apply value_times_ratio; [lia|]. intros q.
  rewrite IH, Nat.add_1_r by lia.
  pose proof (gauss_ratio q (n - k) k) as ratio.
  now replace (n - k + k)%nat with n in ratio by lia.
Qed.

Lemma binomial_outside q n k : k < 0 \/ n < k -> binomial q n k = 0.
Proof.
  unfold binomial, q_binomial_coefficients.
  destruct (Z.leb_spec 0 k), (Z.leb_spec k n); auto; lia.
Qed.

Theorem binomial_gauss q n k : binomial q (Z.of_nat n) (Z.of_nat k) = value q (gauss n k).
Proof.
  destruct (le_lt_dec k n); [|now rewrite binomial_outside, gauss_too_many by lia].
  unfold binomial, q_binomial_coefficients.
  rewrite !(proj2 (Z.leb_le _ _)), Nat2Z.id by lia. cbn [andb].
  rewrite divisions_give_gauss by lia.
  destruct (le_lt_dec k (n - k)); [do 2 f_equal; lia|].
  pose proof (gauss_symmetric q (n - k) k) as symmetric.
  replace (n - k + k)%nat with n in symmetric by lia.
  rewrite symmetric. do 2 f_equal. lia.
Qed.

Lemma binomial_none q n : 0 <= n -> binomial q n 0 = 1.
Proof. intros H. rewrite <- (Z2Nat.id n H), (binomial_gauss q _ 0). apply gauss_none. Qed.

Lemma binomial_all q n : 0 <= n -> binomial q n n = 1.
Proof. intros H. rewrite <- (Z2Nat.id n H), binomial_gauss. apply gauss_all. Qed.

Lemma binomial_at_one n k :
  binomial 1 n (Z.of_nat k) = if 0 <=? n then comb (Z.to_nat n) k else 0.
Proof.
  destruct (Z.leb_spec 0 n); [|apply binomial_outside; lia].
  now rewrite <- gauss_at_one, <- binomial_gauss, Z2Nat.id.
Qed.

(** [n + 1, k] = [n, k - 1] + q^k [n, k]. The equations let a proof match any form of the terms. *)
Theorem binomial_pascal q k n k_less n_more k_same :
  n_more = n + 1 -> k_same = Z.of_nat k -> k_less = k_same - 1 -> 0 <= n \/ 0 < k_same ->
  binomial q n_more k_same = binomial q n k_less + q ^^ k * binomial q n k_same.
Proof.
  intros -> -> -> H.
  destruct (Z_lt_le_dec n 0); [rewrite !binomial_outside by lia; ring|].
  destruct k as [|k].
  - now rewrite !binomial_none, binomial_outside by lia.
  - replace (n + 1) with (Z.of_nat (S (Z.to_nat n))) by lia.
    replace (Z.of_nat (S k) - 1) with (Z.of_nat k) by lia.
    now rewrite binomial_gauss, gauss_pascal, <- !binomial_gauss, Z2Nat.id.
Qed.

Lemma value_q_binomial q n k :
  value q (q_binomial_coefficients (Z.of_nat n) (Z.of_nat k)) = value q (gauss n k).
Proof. apply binomial_gauss. Qed.

Notation q_binomial n k := (q_binomial_coefficients (Z.of_nat n) (Z.of_nat k)).

Theorem q_pascal_recursion n m :
  same_polynomial (q_binomial (n + 1) (m + 1))
    (plus (q_binomial n m) (times_q (q_binomial n (m + 1)) (m + 1))).
Proof.
  apply same_by_values. intros q.
  rewrite value_plus, value_times_q, !value_q_binomial, !Nat.add_1_r. apply gauss_pascal.
Qed.

Theorem q_binomial_is_quotient p m :
  same_polynomial (times (q_binomial (p + m) m) (times (q_factorial m) (q_factorial p)))
    (q_factorial (p + m)).
Proof.
  apply same_by_values. intros q.
  rewrite !value_times, value_q_binomial, Z.mul_assoc, Nat.add_comm. apply gauss_factorials.
Qed.

(** * Lemma 27 *)

Fixpoint box (p : nat) : nat -> list (list nat) :=
  fix of_length m :=
    match m with
    | O => [[]]
    | S k => map (cons p) (of_length k) ++ match p with O => [] | S lower => box lower m end
    end.

Lemma box_sum_first_entry q p m :
  total (fun j => q ^^ list_sum j) (box p (S m))
  = q ^^ p * total (fun j => q ^^ list_sum j) (box p m)
    + match p with O => 0 | S lower => total (fun j => q ^^ list_sum j) (box lower (S m)) end.
Proof.
  replace (box p (S m))
    with (map (cons p) (box p m) ++ match p with O => [] | S lower => box lower (S m) end)
    by now destruct p.
  rewrite total_app, total_map. f_equal; [|now destruct p].
  apply total_scale. intros j _. apply to_the_add.
Qed.

(** The lemma in the paper's form. MacMahon.v has it for states. *)
Theorem sum_over_box p m :
  same_polynomial (generating list_sum (box p m)) (q_binomial (p + m) m).
Proof.
  apply same_by_values. intros q.
  rewrite value_generating, value_q_binomial.
  revert m. induction p as [|p IHp]; induction m as [|m IHm]; try now rewrite gauss_none.
  - rewrite box_sum_first_entry, IHm, Nat.add_succ_r, gauss_mirror_pascal.
    now rewrite (gauss_too_many q _ (S m)) by lia.
  - rewrite box_sum_first_entry, IHm, IHp, !Nat.add_succ_r, (gauss_mirror_pascal q (S p)).
    reflexivity.
Qed.
