(** Lemma 36: the sum of q^comaj over the states of Ũ with given block lengths.

    Glossary
      has_blocks l ν w    w begins with exactly l balls, and its later blocks have the lengths ν,
                          read from the left (the paper reads them from the right)
      least_comaj ν       comaj when l = 0 and the blocks stand as far to the left as they can

    Over the words of length N with [has_blocks l ν], and n blocks in ν, the sum is
    q^(n l + least_comaj ν) [N - l - |ν|, n]. Induct on N by the first letter. If l > 0, it is a
    ball. If l = 0, it is an empty box, followed either by another or by the first block of ν: these
    are the two terms of the q-Pascal recursion. Lemma 36 is the case l = 0. *)
From BoxBall Require Export Counting.WordSums.
Local Open Scope Z_scope.

Definition has_blocks (l : nat) (nu : list nat) (w : Word) : bool :=
  (leading_balls w =? l)%nat && same_nats (later_blocks w) nu.

Fixpoint least_comaj (nu : list nat) : nat :=
  match nu with
  | [] => 0
  | l :: rest => length nu + length rest * l + least_comaj rest
  end.

Lemma has_blocks_iff l nu w :
  has_blocks l nu w = true <-> leading_balls w = l /\ later_blocks w = nu.
Proof. unfold has_blocks. now rewrite andb_true_iff, Nat.eqb_eq, same_nats_iff. Qed.

Lemma has_blocks_ascents l nu w : has_blocks l nu w = true -> pair_count false w = length nu.
Proof. intros [_ <-]%has_blocks_iff. apply pair_count_later_blocks. Qed.

Lemma is_composition_iff nu : is_composition nu = true <-> Forall (lt 0) nu.
Proof.
  unfold is_composition. rewrite forallb_forall, Forall_forall.
  split; intros H part Hpart; now apply Nat.ltb_lt, H.
Qed.

(** * The sum *)

Lemma blocks_sum_first_letter q size l nu :
  comaj_sum q (S size) (has_blocks l nu)
  = q ^^ length nu * (comaj_sum q size (fun w => has_blocks l nu (false :: w))
                      + comaj_sum q size (fun w => has_blocks l nu (true :: w))).
Proof.
  assert (moved : forall x w,
    (if has_blocks l nu (x :: w) then q ^^ tail_comaj (x :: w) else 0)
    = q ^^ length nu * (if has_blocks l nu (x :: w) then q ^^ tail_comaj w else 0)).
  { intros x w. destruct has_blocks eqn:H; [|ring].
    cbn [tail_comaj]. now rewrite to_the_add, (has_blocks_ascents _ _ _ H). }
  unfold comaj_sum. cbn [word_sum]. rewrite Z.mul_add_distr_l.
  f_equal; apply word_sum_scale; intros w _; apply moved.
Qed.

Lemma no_blocks_after_empty_box w : has_blocks 0 [] (false :: w) = has_blocks 0 [] w.
Proof. unfold has_blocks. cbn [leading_balls later_blocks]. now destruct (leading_balls w). Qed.

Lemma blocks_sum_after_empty_box q size l nu : (0 < l)%nat ->
  comaj_sum q size (fun w => has_blocks 0 (l :: nu) (false :: w))
  = comaj_sum q size (has_blocks 0 (l :: nu)) + comaj_sum q size (has_blocks l nu).
Proof.
  intros positive. unfold comaj_sum. rewrite word_sum_add. apply word_sum_ext. intros w _.
  assert (cases : has_blocks 0 (l :: nu) (false :: w)
                  = has_blocks 0 (l :: nu) w || has_blocks l nu w).
  { apply eq_true_iff_eq. rewrite orb_true_iff, !has_blocks_iff. cbn [leading_balls later_blocks].
    destruct (leading_balls w); cbn [push_block]; intuition (lia || congruence). }
  rewrite cases.
  destruct (has_blocks 0 _ w) eqn:gap, (has_blocks l nu w) eqn:block; cbn [orb]; try ring.
  apply has_blocks_iff in gap, block. lia.
Qed.

Theorem sum_over_blocks q size : forall l nu, Forall (lt 0) nu ->
  comaj_sum q size (has_blocks l nu)
  = q ^^ (length nu * l + least_comaj nu)
    * binomial q (Z.of_nat size - Z.of_nat l - Z.of_nat (list_sum nu)) (Z.of_nat (length nu)).
Proof.
  induction size as [|size IH]; intros l nu positive.
  { destruct l, nu; [now rewrite binomial_none|..];
      now rewrite binomial_outside, Z.mul_0_r by (cbn [length]; lia). }
  rewrite blocks_sum_first_letter. destruct l as [|l].
  - (* The first letter is an empty box. *)
    unfold comaj_sum at 2. rewrite word_sum_zero by reflexivity.
    destruct positive as [|l nu first rest].
    + replace (comaj_sum q size _) with (comaj_sum q size (has_blocks 0 []))
        by (apply word_sum_ext; intros w _; now rewrite no_blocks_after_empty_box).
      rewrite IH by constructor. cbn [length list_sum fold_right].
      now rewrite !binomial_none by lia.
    + rewrite blocks_sum_after_empty_box, !IH by auto.
      change (list_sum (l :: nu)) with (l + list_sum nu)%nat. cbn [least_comaj length].
      set (room := Z.of_nat size - Z.of_nat l - Z.of_nat (list_sum nu)).
      replace (Z.of_nat size - Z.of_nat 0 - _) with room by lia.
      rewrite (binomial_pascal q (S (length nu)) room (Z.of_nat (length nu))
                 (Z.of_nat (S size) - _ - _)) by lia.
      rewrite !Nat.mul_0_r, !to_the_add. change (q ^^ 0) with 1. ring.
  - (* It is a ball. *)
    unfold comaj_sum at 1. rewrite word_sum_zero by reflexivity.
    change (fun w => has_blocks (S l) nu (true :: w)) with (has_blocks l nu).
    rewrite IH, Z.add_0_l, Z.mul_assoc, <- to_the_add by exact positive.
    f_equal; f_equal; lia.
Qed.

(** * In the paper's order, from the right *)

Lemma least_comaj_is_exponent nu : least_comaj (rev nu) = block_exponent nu.
Proof.
  unfold block_exponent. induction nu as [|l nu IH] using rev_ind; [reflexivity|].
  rewrite rev_unit, enumerate_last, map_app, list_sum_app, length_snoc.
  cbn [least_comaj length]. rewrite IH, length_rev. set (n := length nu).
  replace (S n * (S n + 1))%nat with (n * (n + 1) + S n * 2)%nat by lia.
  rewrite Nat.div_add by lia. cbn [map list_sum fold_right Nat.add]. lia.
Qed.

Lemma sum_is_block_coefficients q size nu : is_composition nu = true ->
  comaj_sum q size (has_blocks 0 (rev nu)) = value q (block_coefficients (Z.of_nat size) nu).
Proof.
  intros positive%is_composition_iff. unfold block_coefficients.
  rewrite sum_over_blocks, value_times_q by now apply Forall_rev.
  now rewrite Nat.mul_0_r, least_comaj_is_exponent, length_rev, sum_reversed, Z.sub_0_r.
Qed.

Lemma in_u_tilde_first_sites x w m :
  in_u_tilde (word (x :: w)) (S m) = true
  <-> x = false /\ hd false w = false /\ in_u_tilde (phi01 (word (x :: w))) m = true.
Proof.
  cbn [in_u_tilde]. rewrite <- (hd_word w), word_cons.
  destruct x, (word w) as [|[] ?]; simpl; intuition congruence.
Qed.

Lemma state_in_u_tilde u m : state u -> in_u_tilde u (S m) = true ->
  exists w, u = word (false :: w) /\ hd false w = false /\ length w = Paper.length u.
Proof.
  intros trimmed%state_iff inside. destruct u as [|x w]; [exists []; now rewrite word_cons|].
  rewrite <- trimmed in inside. apply in_u_tilde_first_sites in inside as (-> & front & _).
  exists w. unfold Paper.length. cbn [length]. repeat split; auto. lia.
Qed.

Lemma has_blocks_of_state nu w :
  has_blocks 0 (rev nu) w = true
  <-> hd false w = false /\ block_lengths (word (false :: w)) = map Z.of_nat nu.
Proof.
  rewrite has_blocks_iff, block_lengths_later_blocks, map_of_nat_iff.
  assert (reversal : forall a : list nat, a = rev nu <-> rev a = nu).
  { intros a. split; [intros ->|intros <-]; now rewrite rev_involutive. }
  rewrite reversal. destruct w as [|[] w]; cbn; intuition discriminate.
Qed.

Lemma block_lengths_composition u : state u ->
  exists nu, block_lengths u = map Z.of_nat nu /\ is_composition nu = true.
Proof.
  intros [cells]. eexists. split; [apply block_lengths_later_blocks|].
  apply is_composition_iff, Forall_rev.
  induction (false :: cells) as [|[] w IH]; cbn [later_blocks]; auto.
  destruct (leading_balls w); cbn [push_block]; auto using Nat.lt_0_succ.
Qed.

(** [member] is any test for the class. *)
Theorem sum_with_block_lengths n nu member : is_composition nu = true ->
  (forall u, member u = true <-> in_u_tilde u 1 = true /\ block_lengths u = map Z.of_nat nu) ->
  same_polynomial (generating comaj (filter member (words n))) (block_coefficients (Z.of_nat n) nu).
Proof.
  intros composition tests. apply same_by_values. intros q.
  rewrite <- sum_is_block_coefficients by exact composition.
  apply class_comaj_sum; intros w; apply eq_true_iff_eq; rewrite tests, in_u_tilde_first_sites.
  - intuition discriminate.
  - rewrite has_blocks_of_state. cbn [in_u_tilde]. tauto.
Qed.
