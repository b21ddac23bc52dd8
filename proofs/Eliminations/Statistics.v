(** The statistics maj and comaj: Lemma 25 and Theorem 26.

    Glossary
      maj u, comaj u   the sum of the descents of u, and that of its ascents
      pair_places      where the pairs stood, in the numbering after the elimination (Insertion.v)

    Each block of balls ends as many sites after its ascent as it has balls, which is Lemma 25.
    For Theorem 26, the j-th pair from the left stands 2j - 1 sites after its place in the
    eliminated state. These odd numbers add up to a square, and the places are the new pairs and
    the rigging. *)
From BoxBall Require Export Eliminations.Insertion.

(** * Lemma 25 *)

Lemma sum_descents_ascents r : forall x k,
  list_sum (pair_sites true k (x :: r)) =
  list_sum (pair_sites false k (x :: r)) + balls r + if x then k else 0.
Proof.
  induction r as [|y r IH]; intros x k.
  - destruct x; simpl; lia.
  - specialize (IH y (S k)). rewrite balls_cons.
    remember (y :: r) as rest. cbn [pair_sites]. rewrite !list_sum_app, IH. subst rest.
    destruct x, y; cbn -[pair_sites balls]; lia.
Qed.

Theorem maj_eq_comaj_balls u : hd false u = false -> maj u = comaj u + balls u.
Proof.
  destruct u as [|[] r]; [easy..|]. intros _. unfold maj, comaj.
  rewrite descents_pair_sites, ascents_pair_sites, sum_descents_ascents. apply Nat.add_0_r.
Qed.

(** * Theorem 26 *)

Local Open Scope Z_scope.

(** Here u begins at site n, and the cell before it gets the number k. *)
Lemma sum_sites_places b u : forall n k, let m := Z.of_nat (pair_count b u) in
  Z.of_nat (list_sum (pair_sites b n u)) =
  sum_integers (pair_places b k u) + m * (m + Z.of_nat n - k - 1).
Proof.
  cbv zeta. induction u as [|x r H IH|x r H IH] using (pair_ind b); intros n k.
  - reflexivity.
  - rewrite pair_sites_starts_pair, pair_places_starts_pair, pair_count_starts_pair by assumption.
    rewrite list_sum_app, sum_integers_app, Nat2Z.inj_add, (IH _ k).
    cbn [list_sum sum_integers fold_right]. lia.
  - rewrite pair_sites_no_pair, pair_places_no_pair, pair_count_no_pair by assumption.
    rewrite (IH _ (k + 1)). lia.
Qed.

Lemma sum_sites_eliminate b u :
  Z.of_nat (list_sum (pair_sites b 0 u)) =
  Z.of_nat (list_sum (pair_sites b 0 (eliminate b u)))
  + Z.of_nat (pair_count b u) * Z.of_nat (pair_count b u)
  + sum_integers (read_riggings b (negb b) (-1) u).
Proof.
  rewrite (sum_sites_places b u 0 (-1)), (sum_integers_perm _ _ (pair_places_perm b u)).
  rewrite sum_integers_app, sum_integers_nat. lia.
Qed.

Theorem comaj_phi01 u : state u ->
  Z.of_nat (comaj u) =
  Z.of_nat (comaj (phi01 u)) + Z.of_nat (asc u) * Z.of_nat (asc u) + sum_integers (rho01 u).
Proof.
  intros [w]. unfold comaj. rewrite phi01_eliminate, rho01_read_riggings, asc_pair_count.
  rewrite !ascents_pair_sites, !pair_sites_word, pair_count_word.
  apply (sum_sites_eliminate false).
Qed.

Theorem maj_phi10 u : state u ->
  Z.of_nat (maj u) =
  Z.of_nat (maj (phi10 u)) + Z.of_nat (des u) * Z.of_nat (des u) + sum_integers (rho10 u).
Proof.
  intros [w]. unfold maj. rewrite phi10_eliminate, rho10_read_riggings, des_pair_count.
  rewrite !descents_pair_sites, !pair_sites_word, pair_count_word.
  apply (sum_sites_eliminate true).
Qed.
