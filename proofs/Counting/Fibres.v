(** The step that proves both fermionic formulas: summing q^comaj over a fibre of Φ01.

    Glossary
      fibre q 0 n v      q^(n² + comaj v) [p + m, m], with p the length of v and m = n - asc v
      fibre q 1 n v      the same with m one less
      weighted q n F w   q^comaj(w) F(Φ01 w) if w has n ascents, and else 0
      tower λ G w        w, Φ01 w, Φ01² w, ... have λ_1, λ_2, ... ascents, and what is left then
                         passes the test G

    Over the words with n ascents that Φ01 takes to v, the sum of q^comaj is [fibre q 0 n v].
    Such a word begins with the pair 01, which is removed and lowers n, or with a letter that stays
    and is the first letter of v. The two cases are the two terms of the q-Pascal recursion. An
    empty box stays only if no ball follows it, so the induction also carries the sum over the
    words that begin with an empty box. One such step for each part of λ gives the product. *)
From BoxBall Require Export Counting.WordSums.
Local Open Scope Z_scope.

Fixpoint tower (lam : list nat) (G : Word -> bool) (w : Word) : bool :=
  match lam with
  | [] => G w
  | n :: rest => (pair_count false w =? n)%nat && tower rest G (eliminate01 w)
  end.

Section AtQ.
Variable q : Z.

(** * The closed form of a fibre *)

Definition fibre (fewer : Z) (n : nat) (v : Word) : Z :=
  let m := Z.of_nat n - fewer - Z.of_nat (pair_count false v) in
  q ^^ (n * n + tail_comaj v) * binomial q (Z.of_nat (length v) + m) m.

Lemma fibre_pascal n x v :
  fibre 0 n (x :: v)
  = fibre 1 n (x :: v) + q ^^ n * fibre (if starts_pair false x v then 1 else 0) n v.
Proof.
  unfold fibre. cbn [tail_comaj length].
  set (a := pair_count false (x :: v)). set (m := Z.of_nat n - 0 - Z.of_nat a).
  replace (Z.of_nat n - _ - Z.of_nat (pair_count false v)) with m
    by (unfold m, a; cbn [pair_count]; destruct starts_pair; lia).
  replace (Z.of_nat n - 1 - Z.of_nat a) with (m - 1) by lia.
  destruct (le_lt_dec a n); [|rewrite !binomial_outside by lia; ring].
  rewrite (binomial_pascal q (n - a) (Z.of_nat (length v) + m) (m - 1)) by lia.
  replace (Z.of_nat (S (length v)) + (m - 1)) with (Z.of_nat (length v) + m) by lia.
  replace (q ^^ n) with (q ^^ (a + (n - a))) by (f_equal; lia).
  rewrite !to_the_add. ring.
Qed.

Lemma fibre_one_pair_less n v : fibre 1 (S n) v = q ^^ S n * q ^^ n * fibre 0 n v.
Proof. unfold fibre. rewrite Z.mul_assoc, <- !to_the_add. f_equal; f_equal; lia. Qed.

Lemma fibre_no_pair v : fibre 1 0 v = 0.
Proof. unfold fibre. rewrite binomial_outside by lia. ring. Qed.

Lemma fibre_of_nil n : fibre 0 n [] = q ^^ (n * n).
Proof.
  unfold fibre. cbn [tail_comaj pair_count length].
  rewrite binomial_all, Nat.add_0_r by lia. ring.
Qed.

(** * The sum over a fibre *)

Definition weighted (n : nat) (F : Word -> Z) (w : Word) : Z :=
  if (pair_count false w =? n)%nat then q ^^ tail_comaj w * F (eliminate01 w) else 0.

Lemma weighted_letter_stays n F x w : starts_pair false x w = false ->
  weighted n F (x :: w) = q ^^ n * weighted n (fun v => F (x :: v)) w.
Proof.
  intros stays. unfold weighted. cbn [tail_comaj pair_count eliminate].
  rewrite stays. cbn [Nat.add].
  destruct (Nat.eqb_spec (pair_count false w) n) as [->|]; rewrite ?to_the_add; ring.
Qed.

Lemma weighted_pair_goes n F w :
  weighted (S n) F (false :: true :: w) = q ^^ S n * q ^^ n * weighted n F w.
Proof.
  unfold weighted. cbn -[to_the Z.mul].
  destruct (Nat.eqb_spec (pair_count false w) n) as [->|]; cbn [to_the]; rewrite ?to_the_add; ring.
Qed.

Lemma weighted_too_short n F w : (length w < 2 * n)%nat -> weighted n F w = 0.
Proof.
  unfold weighted. pose proof (two_cells_per_pair w).
  destruct (Nat.eqb_spec (pair_count false w) n); lia.
Qed.

(** Over all words of a length, those that begin with 0, and those that begin with 01. *)
Definition sum_all size n F := word_sum size (weighted n F).
Definition sum_from_0 size n F := word_sum size (fun w => if hd false w then 0 else weighted n F w).
Definition sum_from_01 size n F :=
  word_sum (size - 1) (fun w => if hd false w then weighted n F (false :: w) else 0).

Lemma sum_all_split size n F :
  sum_all (S size) n F = sum_from_0 (S size) n F + q ^^ n * sum_all size n (fun v => F (true :: v)).
Proof.
  unfold sum_all, sum_from_0. cbn [word_sum hd].
  rewrite (word_sum_zero size (fun _ => 0)), Z.add_0_r by reflexivity. f_equal.
  apply word_sum_scale. intros w _. now apply weighted_letter_stays.
Qed.

Lemma sum_from_0_split size n F :
  sum_from_0 (S size) n F
  = sum_from_01 (S size) n F + q ^^ n * sum_from_0 size n (fun v => F (false :: v)).
Proof.
  unfold sum_from_0, sum_from_01. cbn [word_sum hd Nat.sub].
  rewrite (word_sum_zero size (fun _ => 0)) by reflexivity.
  rewrite Nat.sub_0_r, Z.add_0_r, word_sum_mul, word_sum_add.
  apply word_sum_ext. intros w _. destruct (hd false w) eqn:first; [ring|].
  apply weighted_letter_stays. unfold starts_pair. now rewrite first.
Qed.

Lemma sum_from_01_no_pair size F : sum_from_01 size 0 F = 0.
Proof. apply word_sum_zero. now intros [|[] w]. Qed.

Lemma sum_from_01_pair_goes size n F :
  sum_from_01 (S (S size)) (S n) F = q ^^ S n * q ^^ n * sum_all size n F.
Proof.
  unfold sum_from_01. cbn [Nat.sub word_sum hd]. rewrite word_sum_zero by reflexivity.
  apply word_sum_scale. intros w _. apply weighted_pair_goes.
Qed.

Lemma sums_too_short size n F : (size < 2 * n)%nat ->
  sum_all size n F = 0 /\ sum_from_0 size n F = 0.
Proof.
  intros short. split; apply word_sum_zero; intros w <-; rewrite weighted_too_short by exact short.
  - reflexivity.
  - now destruct (hd false w).
Qed.

Theorem sum_over_fibres n : forall p F,
  sum_all (p + 2 * n) n F = word_sum p (fun v => fibre 0 n v * F v) /\
  sum_from_0 (p + 2 * n) n F = word_sum p (fun v => fibre (if hd false v then 1 else 0) n v * F v).
Proof.
  induction n as [n IHn] using lt_wf_ind.
  assert (from_01 : forall p F,
    sum_from_01 (p + 2 * n) n F = word_sum p (fun v => fibre 1 n v * F v)).
  { intros p F. destruct n as [|n].
    - rewrite sum_from_01_no_pair, word_sum_zero; [reflexivity|].
      intros v _. now rewrite fibre_no_pair.
    - replace (p + 2 * S n)%nat with (S (S (p + 2 * n))) by lia.
      rewrite sum_from_01_pair_goes, (proj1 (IHn n (le_n _) p F)), word_sum_mul.
      apply word_sum_ext. intros v _. rewrite fibre_one_pair_less. ring. }
  induction p as [|p IHp]; intros F.
  - (* v is empty, and the only word is 0101...01. *)
    specialize (from_01 O F). cbn [word_sum hd] in *.
    destruct n as [|n]; [now rewrite fibre_of_nil|].
    replace (0 + 2 * S n)%nat with (S (S (2 * n))) in * by lia.
    rewrite sum_all_split, sum_from_0_split, from_01.
    rewrite (proj1 (sums_too_short (S (2 * n)) (S n) _ ltac:(lia))).
    rewrite (proj2 (sums_too_short (S (2 * n)) (S n) _ ltac:(lia))).
    rewrite fibre_one_pair_less, !fibre_of_nil, <- !to_the_add.
    replace (S n + n + n * n)%nat with (S n * S n)%nat by lia. split; ring.
  - (* The first letter of v. *)
    specialize (from_01 (S p) F). cbn [Nat.add] in *.
    rewrite sum_all_split, sum_from_0_split, from_01, (proj1 (IHp _)), (proj2 (IHp _)).
    cbn [word_sum hd]. rewrite !word_sum_mul, !word_sum_add.
    split; apply word_sum_ext; intros v _; rewrite !fibre_pascal; unfold starts_pair;
      destruct (hd false v); cbn [Bool.eqb andb negb]; ring.
Qed.

(** * Several levels *)

(** One elimination, above words that all have the same number of ascents. *)
Lemma sum_one_level_up G following n size :
  (forall v, G v = true -> pair_count false v = following) ->
  let m := Z.of_nat n - Z.of_nat following in
  comaj_sum q size (tower [n] G)
  = q ^^ (n * n) * binomial q (Z.of_nat size - 2 * Z.of_nat n + m) m * comaj_sum q (size - 2 * n) G.
Proof.
  intros ascents_of_G m.
  transitivity (sum_all size n (fun v => if G v then 1 else 0)).
  { apply word_sum_ext. intros w _. unfold weighted. cbn [tower].
    destruct (_ =? n)%nat, (G _); cbn [andb]; ring. }
  destruct (le_lt_dec (2 * n) size) as [long|short].
  - replace size with (size - 2 * n + 2 * n)%nat at 1 by lia.
    rewrite (proj1 (sum_over_fibres _ _ _)).
    apply word_sum_scale. intros v size_of_v. destruct (G v) eqn:passes; [|ring].
    unfold fibre. rewrite size_of_v, (ascents_of_G v passes), to_the_add, Z.sub_0_r. fold m.
    replace (Z.of_nat (size - 2 * n)) with (Z.of_nat size - 2 * Z.of_nat n) by lia. ring.
  - rewrite (proj1 (sums_too_short _ _ _ short)), binomial_outside by lia. ring.
Qed.

Lemma first_rigging_factor size n lam last :
  let p := size - 2 * Z.of_nat n in
  let m := Z.of_nat n - Z.of_nat (hd last lam) in
  value q (rigging_factors size (n :: lam ++ [last]))
  = q ^^ (n * n) * binomial q (p + m) m * value q (rigging_factors p (lam ++ [last])).
Proof. unfold binomial. cbv zeta. rewrite <- value_times_q, <- value_times. now destruct lam. Qed.

(** The words that pass G have [last] ascents, and [closed] is their sum at each length. *)
Theorem sum_over_tower G last closed :
  (forall v, G v = true -> pair_count false v = last) ->
  (forall size, comaj_sum q size G = closed (Z.of_nat size)) ->
  forall lam size,
  comaj_sum q size (tower lam G)
  = value q (rigging_factors (Z.of_nat size) (lam ++ [last]))
    * closed (Z.of_nat size - 2 * Z.of_nat (list_sum lam)).
Proof.
  intros ascents_of_G sum_of_G. induction lam as [|n lam IH]; intros size.
  - cbn [app rigging_factors value list_sum fold_right].
    rewrite Z.sub_0_r, <- sum_of_G. change (tower [] G) with G. ring.
  - assert (following : forall v, tower lam G v = true -> pair_count false v = hd last lam).
    { destruct lam; [exact ascents_of_G|]. now intros v [H%Nat.eqb_eq _]%andb_prop. }
    change (tower (n :: lam) G) with (tower [n] (tower lam G)).
    rewrite (sum_one_level_up _ _ n size following), IH.
    set (p := Z.of_nat size - 2 * Z.of_nat n). set (m := Z.of_nat n - Z.of_nat (hd last lam)).
    cbn [app]. rewrite first_rigging_factor. fold p m.
    destruct (le_lt_dec (2 * n) size); [|rewrite binomial_outside by lia; ring].
    replace (Z.of_nat (size - 2 * n)) with p by lia.
    rewrite Z.mul_assoc. do 2 f_equal. simpl list_sum. lia.
Qed.
End AtQ.
