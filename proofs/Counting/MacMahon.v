(** Lemma 27 for states: the empty boxes before each of m balls on N sites sum to [N, m].

    Glossary
      inversions w    the number of pairs of an empty box and a ball to its right

    The weight is the number of inversions of u_1 ... u_N. A ball in front adds none, and an
    empty box in front adds m. That is the q-Pascal recursion. QBinomials.v has the same lemma for
    the sequences p >= j_1 >= ... >= j_m >= 0 themselves. *)
From BoxBall Require Export Counting.WordSums.
Local Open Scope Z_scope.

Fixpoint inversions (w : Word) : nat :=
  match w with
  | [] => 0
  | true :: r => inversions r
  | false :: r => balls r + inversions r
  end.

Lemma empty_boxes_before_cons x u :
  empty_boxes_before (x :: u)
  = if x then empty_boxes_before u ++ [-1] else map Z.succ (empty_boxes_before u).
Proof.
  transitivity (map (fun e => if x then e else Z.succ e) (empty_boxes_before u)
                ++ if x then [-1] else []).
  2: { destruct x; now rewrite ?map_id, ?app_nil_r. }
  unfold empty_boxes_before. cbn [length seq rev].
  rewrite <- seq_shift, <- map_rev, filter_app, map_app. f_equal; [|now destruct x].
  induction (rev _) as [|j later IH]; [reflexivity|].
  cbn [map filter nth] in *. destruct (nth j u false); [|exact IH].
  cbn [map]. f_equal; [|exact IH].
  unfold count. destruct x; cbn [firstn filter Bool.eqb length]; lia.
Qed.

Lemma empty_boxes_before_word u : empty_boxes_before (word u) = empty_boxes_before u.
Proof.
  induction u as [|x r IH]; [reflexivity|].
  rewrite word_cons, (empty_boxes_before_cons x r), <- IH, <- empty_boxes_before_cons.
  now destruct (word r), x.
Qed.

(** The 1 is the empty box at site 0, which the definition leaves out. *)
Lemma sum_of_empty_boxes w :
  total (fun e => e + 1) (empty_boxes_before w) = Z.of_nat (inversions w) /\
  total (fun _ => 1) (empty_boxes_before w) = Z.of_nat (balls w).
Proof.
  induction w as [|[] w [sum number]]; [now split|..]; rewrite empty_boxes_before_cons.
  - change (balls (true :: w)) with (S (balls w)).
    rewrite !total_app. cbn [total inversions]. lia.
  - change (balls (false :: w)) with (balls w).
    rewrite !total_map. unfold Z.succ.
    rewrite <- (total_add (fun e => e + 1) (fun _ => 1)). cbn [inversions]. lia.
Qed.

Lemma weight_is_inversions w :
  sum_integers (empty_boxes_before (word (false :: w))) = Z.of_nat (inversions w).
Proof.
  rewrite empty_boxes_before_word, empty_boxes_before_cons, <- (proj1 (sum_of_empty_boxes w)).
  unfold sum_integers. induction (empty_boxes_before w); cbn [map fold_right total]; lia.
Qed.

Lemma sum_over_inversions q n : forall m,
  word_sum n (fun w => if (balls w =? m)%nat then q ^^ inversions w else 0) = value q (gauss n m).
Proof.
  induction n as [|n IH]; intros [|m]; cbn [word_sum].
  - now rewrite gauss_none.
  - reflexivity.
  - rewrite Z.add_comm, word_sum_zero, gauss_none, <- (gauss_none q n), <- IH by reflexivity.
    apply word_sum_ext. intros w _. cbn [inversions].
    change (balls (false :: w)) with (balls w). now destruct (balls w).
  - rewrite gauss_pascal, <- !IH, Z.add_comm. f_equal.
    apply word_sum_scale. intros w _. cbn [inversions].
    change (balls (false :: w)) with (balls w).
    destruct (Nat.eqb_spec (balls w) (S m)) as [->|]; [apply to_the_add|ring].
Qed.

Theorem sum_over_empty_boxes n m :
  same_polynomial
    (generating (fun u => Z.to_nat (sum_integers (empty_boxes_before u)))
       (filter (fun u => in_u u 1 && (balls u =? m)%nat) (words n)))
    (q_binomial_coefficients (Z.of_nat n) (Z.of_nat m)).
Proof.
  apply same_by_values. intros q. fold (binomial q (Z.of_nat n) (Z.of_nat m)).
  rewrite binomial_gauss, <- sum_over_inversions.
  apply class_sum; intros w; rewrite in_u_first_site; [reflexivity|].
  now rewrite weight_is_inversions, Nat2Z.id, balls_word.
Qed.
