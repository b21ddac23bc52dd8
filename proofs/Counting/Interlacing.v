(** Section 2.1: the sequences d_1 > a_1 > ... > d_n > a_n >= 0 parametrise the states of U.

    Glossary
      block_edges x a k w    the pairs (a_j, d_j), from the right, of a word that has the cell x at
                             site k and then w; if x is a ball, its block began after site a
      edge_chain L           d_1, a_1, d_2, a_2, ...
      falls c                each entry of c is below the one before

    Read the word from the left: a block opens at an ascent and closes at the next descent.
    So the edges interlace, and the balls are the sites between a_j and d_j. The states of length N
    with n blocks number C(N + 1, 2n), by Pascal's rule on the first letter; those that are inside a
    block at site 0 have one edge more. *)
From BoxBall Require Export Counting.WordSums.

Fixpoint block_edges (x : bool) (a k : nat) (w : Word) : list (nat * nat) :=
  match w with
  | [] => if x then [(a, k)] else []
  | y :: r => block_edges y (if x then a else k) (S k) r ++ if x && negb y then [(a, k)] else []
  end.

Definition edge_chain (L : list (nat * nat)) : list nat := flat_map (fun '(a, d) => [d; a]) L.
Definition falls (c : list nat) : bool := forallb (fun '(x, y) => y <? x) (combine c (tl c)).
Definition covers (L : list (nat * nat)) (j : nat) : bool :=
  existsb (fun '(a, d) => (a <? j) && (j <=? d)) L.

Lemma block_edges_are_pair_sites w : forall x a k,
  map fst (block_edges x a k w) = pair_sites false k (x :: w) ++ (if x then [a] else []) /\
  map snd (block_edges x a k w) = pair_sites true k (x :: w).
Proof.
  induction w as [|y r IH]; intros x a k; [now destruct x|].
  cbn [block_edges]. rewrite !map_app.
  destruct (IH y (if x then a else k) (S k)) as [-> ->].
  destruct x, y; cbn; now rewrite ?app_nil_r.
Qed.

Lemma edges_of_state w :
  ascents (word (false :: w)) = map fst (block_edges false 0 0 w) /\
  descents (word (false :: w)) = map snd (block_edges false 0 0 w).
Proof.
  destruct (block_edges_are_pair_sites w false 0 0) as [-> ->].
  now rewrite ascents_pair_sites, descents_pair_sites, !pair_sites_word, app_nil_r.
Qed.

(** * The edges interlace *)

Lemma falls_cons x y c : falls (x :: y :: c) = true <-> y < x /\ falls (y :: c) = true.
Proof. rewrite <- Nat.ltb_lt. apply andb_true_iff. Qed.

Lemma falls_from_higher x c : falls (x :: c) = true -> falls (S x :: c) = true.
Proof. destruct c; [reflexivity|]. rewrite !falls_cons. intuition lia. Qed.

(** [earlier] holds the edges to the left of the word. *)
Lemma block_edges_fall w : forall (x : bool) a k earlier,
  falls (k :: if x then a :: earlier else earlier) = true ->
  falls (S (k + length w) :: edge_chain (block_edges x a k w) ++ earlier) = true.
Proof.
  induction w as [|y r IH]; intros x a k earlier H; cbn [block_edges length].
  - rewrite Nat.add_0_r. destruct x; [apply falls_cons|apply falls_from_higher]; auto.
  - unfold edge_chain. rewrite flat_map_app, <- app_assoc, Nat.add_succ_r.
    apply (IH y _ (S k)). destruct x, y; cbn [andb negb flat_map app].
    + now apply falls_from_higher.
    + now apply falls_cons; auto.
    + now apply falls_cons; auto.
    + now apply falls_from_higher.
Qed.

Theorem edges_interlace w :
  interlaced (ascents (word (false :: w))) (descents (word (false :: w))) = true.
Proof.
  destruct (edges_of_state w) as [-> ->]. unfold interlaced.
  pose proof (block_edges_fall w false 0 0 [] eq_refl) as H. rewrite app_nil_r in H.
  rewrite !length_map, Nat.eqb_refl. set (L := block_edges false 0 0 w) in *.
  replace (flat_map _ _) with (edge_chain L) by (clear; induction L as [|[]]; simpl; congruence).
  destruct (edge_chain L); [reflexivity|]. now apply falls_cons in H.
Qed.

(** * They give the state back *)

Lemma block_edges_cover j w : forall x a k, (x = true -> a < k) ->
  covers (block_edges x a k w) j = if j <=? k then x && (a <? j) else nth (j - S k) w false.
Proof.
  unfold covers. induction w as [|y r IH]; intros x a k opened; cbn [block_edges].
  - destruct x; cbn [existsb]; now destruct (j <=? k), (a <? j), (j - S k).
  - rewrite existsb_app, IH by (destruct x; intuition lia).
    destruct (Nat.leb_spec j k) as [left|right], (Nat.leb_spec j (S k)); try lia.
    + (* j <= k. *)
      destruct x, y; cbn [existsb andb negb]; rewrite ?(proj2 (Nat.leb_le j k) left);
        destruct (a <? j), (Nat.ltb_spec k j); auto; lia.
    + (* j = k + 1, the site of y. *)
      replace (j - S k) with 0 by lia.
      rewrite (proj2 (Nat.ltb_lt _ j)) by (destruct x; intuition lia).
      destruct x, y; cbn [existsb andb negb]; auto.
      now rewrite (proj2 (Nat.leb_gt j k) right), andb_false_r.
    + (* A later site. *)
      replace (j - S k) with (S (j - S (S k))) by lia.
      destruct (x && negb y); cbn [existsb];
        now rewrite ?(proj2 (Nat.leb_gt j k) right), ?andb_false_r, orb_false_r.
Qed.

Lemma nothing_covered_beyond L j : list_max (map snd L) < j -> covers L j = false.
Proof.
  induction L as [|[a d] L IH]; simpl; intros late; [reflexivity|].
  now rewrite IH, (proj2 (Nat.leb_gt j d)), andb_false_r by lia.
Qed.

Theorem from_edges_gives_state w :
  from_edges (ascents (word (false :: w))) (descents (word (false :: w))) = word (false :: w).
Proof.
  destruct (edges_of_state w) as [-> ->]. set (L := block_edges false 0 0 w).
  unfold from_edges. rewrite <- (app_nil_r (map fst L)), combine_fst_snd.
  apply word_ext. intros j. transitivity (covers L j).
  - destruct (le_lt_dec (list_max (map snd L) + 1) j); [|now apply (cell_map_seq (covers L))].
    now rewrite cell_beyond, nothing_covered_beyond by (rewrite ?length_map, ?length_seq; lia).
  - unfold L. rewrite block_edges_cover by discriminate.
    destruct j; simpl; now rewrite ?Nat.sub_0_r.
Qed.

(** * The count *)

Lemma words_with_ascents size : forall x n,
  word_sum size (fun w => if pair_count false (x :: w) =? n then 1%Z else 0%Z)
  = comb (S size) (if x then S (2 * n) else 2 * n).
Proof.
  induction size as [|size IH]; intros x n.
  { destruct n as [|n]; [now destruct x|]. rewrite Nat.mul_succ_r, Nat.add_comm. now destruct x. }
  cbn [word_sum]. destruct x.
  - exact (f_equal2 Z.add (IH false n) (IH true n)).
  - destruct n as [|n].
    + rewrite Z.add_comm, word_sum_zero by reflexivity. exact (IH false 0).
    + etransitivity; [exact (f_equal2 Z.add (IH false (S n)) (IH true n))|].
      replace (2 * S n) with (S (S (2 * n))) by lia. apply Z.add_comm.
Qed.

Theorem states_with_blocks size n :
  Z.of_nat (length (filter (fun u => in_u u 1 && (asc u =? n)) (words size)))
  = comb (size + 1) (2 * n).
Proof.
  rewrite <- (value_generating_at_one (fun _ => 0)), Nat.add_1_r.
  rewrite <- (words_with_ascents size false n).
  apply class_sum; intros w; rewrite in_u_first_site; [reflexivity|].
  now rewrite asc_pair_count, pair_count_word.
Qed.
