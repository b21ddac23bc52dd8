(** Sums over all the states of a length.

    Glossary
      w                  the sites u_1 ... u_N of a state in U; the state itself is word (0 :: w)
      word_sum N f       the sum of f over the 2^N words w of length N, trailing zeros included
      tail_comaj w       comaj of that state: the sum of the ascents of w, its sites numbered from 1
      comaj_sum q N G    the sum of q^comaj over the words of length N that pass the test G

    A class is summed as a sum over all words in which the others count 0. Such a sum splits
    by the first letter, or by the last, so that an induction on N needs no bijection. *)
From BoxBall Require Export Eliminations.Insertion Eliminations.Chains.
From BoxBall Require Export Counting.QBinomials Definitions.ClosedForms.
Local Open Scope Z_scope.

Fixpoint word_sum (n : nat) (f : Word -> Z) : Z :=
  match n with
  | O => f []
  | S m => word_sum m (fun w => f (false :: w)) + word_sum m (fun w => f (true :: w))
  end.

(** A letter put in front moves each ascent by one site. *)
Fixpoint tail_comaj (w : Word) : nat :=
  match w with
  | [] => 0
  | _ :: r => pair_count false w + tail_comaj r
  end.

Definition comaj_sum (q : Z) (n : nat) (G : Word -> bool) : Z :=
  word_sum n (fun w => if G w then q ^^ tail_comaj w else 0).

(** * Rules of summation *)

Lemma word_sum_scale n : forall c f g,
  (forall w, length w = n -> f w = c * g w) -> word_sum n f = c * word_sum n g.
Proof.
  induction n as [|n IH]; intros c f g H; cbn [word_sum]; [now apply H|].
  rewrite Z.mul_add_distr_l.
  f_equal; apply IH; intros w <-; now apply H.
Qed.

Lemma word_sum_ext n f g : (forall w, length w = n -> f w = g w) -> word_sum n f = word_sum n g.
Proof.
  intros H. rewrite (word_sum_scale n 1 f g); [ring|].
  intros w Hw. rewrite H by exact Hw. ring.
Qed.

Lemma word_sum_zero n f : (forall w, length w = n -> f w = 0) -> word_sum n f = 0.
Proof. apply (word_sum_scale n 0 f f). Qed.

Lemma word_sum_add n : forall f g, word_sum n f + word_sum n g = word_sum n (fun w => f w + g w).
Proof. induction n as [|n IH]; intros f g; cbn [word_sum]; rewrite <- ?IH; ring. Qed.

Lemma word_sum_mul n c f : c * word_sum n f = word_sum n (fun w => c * f w).
Proof. symmetry. now apply word_sum_scale. Qed.

Lemma word_sum_last_letter n : forall f,
  word_sum (S n) f
  = word_sum n (fun w => f (w ++ [false])) + word_sum n (fun w => f (w ++ [true])).
Proof.
  induction n as [|n IH]; intros f; [reflexivity|].
  change (word_sum (S (S n)) f)
    with (word_sum (S n) (fun w => f (false :: w)) + word_sum (S n) (fun w => f (true :: w))).
  rewrite (IH (fun w => f (false :: w))), (IH (fun w => f (true :: w))).
  cbn [word_sum app]. ring.
Qed.

(** * The list [words N] of the definitions *)

Lemma total_cell_lists n : forall f, total f (cell_lists n) = word_sum n f.
Proof.
  induction n as [|n IH]; intros f; cbn [cell_lists word_sum total]; [ring|].
  now rewrite total_app, !total_map, !IH.
Qed.

Lemma total_words f n : total f (words n) = word_sum (S n) (fun u => f (word u)).
Proof.
  unfold words. rewrite Nat.add_1_r. cbn [total].
  induction (S n) as [|m IH]; [cbn; rewrite word_nil; ring|].
  rewrite seq_S, flat_map_app, total_app, Z.add_assoc, IH, word_sum_last_letter.
  cbn [flat_map Nat.add]. rewrite app_nil_r, total_map, total_cell_lists.
  f_equal. apply word_sum_ext. intros w _. now rewrite word_snoc0.
Qed.

Lemma in_u_first_site x w : in_u (word (x :: w)) 1 = negb x.
Proof. now rewrite in_u_1, hd_word. Qed.

Lemma state_in_u u : state u -> in_u u 1 = true -> exists w, u = word (false :: w).
Proof.
  intros [[|[] w]] inside.
  - exists []. now rewrite word_cons.
  - now rewrite in_u_first_site in inside.
  - now exists w.
Qed.

(** A class within U. *)
Lemma class_sum q n (member : Word -> bool) weight f :
  (forall w, member (word (true :: w)) = false) ->
  (forall w, (if member (word (false :: w)) then q ^^ weight (word (false :: w)) else 0) = f w) ->
  value q (generating weight (filter member (words n))) = word_sum n f.
Proof.
  intros outside inside. rewrite value_generating, total_filter, total_words. cbn [word_sum].
  rewrite Z.add_comm, word_sum_zero by (intros; now rewrite outside).
  apply word_sum_ext. intros w _. apply inside.
Qed.

Lemma sum_of_ascents w : forall k,
  (list_sum (pair_sites false k w) + pair_count false w
   = tail_comaj w + k * pair_count false w)%nat.
Proof.
  induction w as [|x w IH]; intros k; simpl; [lia|].
  rewrite list_sum_app. specialize (IH (S k)). destruct (starts_pair false x w); simpl; lia.
Qed.

Lemma comaj_of_tail x w : comaj (word (x :: w)) = tail_comaj w.
Proof.
  unfold comaj. rewrite ascents_pair_sites, pair_sites_word.
  pose proof (sum_of_ascents (x :: w) 0) as H. cbn [tail_comaj] in H. lia.
Qed.

Lemma class_comaj_sum q n (member G : Word -> bool) :
  (forall w, member (word (true :: w)) = false) -> (forall w, member (word (false :: w)) = G w) ->
  value q (generating comaj (filter member (words n))) = comaj_sum q n G.
Proof.
  intros outside inside. apply class_sum; [exact outside|].
  intros w. now rewrite inside, comaj_of_tail.
Qed.

(** * Tests and plain counts *)

Lemma if_same_test (a b : bool) (x : Z) : a = b -> (if a then x else 0) = (if b then x else 0).
Proof. now intros ->. Qed.

Lemma same_nats_iff a b : same_nats a b = true <-> a = b.
Proof. unfold same_nats. now destruct list_eq_dec. Qed.

Lemma same_integers_iff a b : same_integers a b = true <-> a = b.
Proof. unfold same_integers. now destruct list_eq_dec. Qed.

Lemma map_of_nat_iff a : forall b, map Z.of_nat a = map Z.of_nat b <-> a = b.
Proof.
  intros b. split; [|congruence].
  revert b. induction a as [|x a IH]; intros [|y b] [=]; f_equal; auto. lia.
Qed.

Lemma generating_count {A} (l : list A) :
  same_polynomial (generating (fun _ => O) l) (constant (Z.of_nat (length l))).
Proof.
  apply same_by_values. intros q. unfold constant.
  rewrite value_generating, value_with_constant. cbn [value to_the].
  induction l; cbn [total length]; lia.
Qed.
