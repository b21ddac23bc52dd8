(** What one 10-elimination does to the edges of the blocks.

    Glossary
      edges u           a_N < d_N < ... < a_1 < d_1
      lower_from j e    take j from the first entry of e, j + 1 from the second, and so on
      twice J           each entry of J, twice

    Φ10 removes one cell for each edge, so an edge moves down by the number of edges on its left.
    Two edges meet where a block or a gap of length 1 vanishes, and ρ10 records that place. So the
    lowered edges are, as a multiset, the edges of Φ10(u) and two copies of ρ10(u). The proof counts
    how often each value occurs. Takagi's algorithm and the solitons both rest on it. *)
From BoxBall Require Export Eliminations.Blocks.
Local Open Scope Z_scope.

Fixpoint lower_from (j : Z) (e : list Z) :=
  match e with
  | [] => []
  | x :: rest => x - j :: lower_from (j + 1) rest
  end.

Definition twice (J : list Z) := flat_map (fun j => [j; j]) J.

Lemma lower_from_sorted e j : StronglySorted Z.lt e -> StronglySorted Z.le (lower_from j e).
Proof.
  intros Rising%StronglySorted_Sorted. apply Sorted_StronglySorted; [exact Z.le_trans|].
  revert j. induction Rising as [|x e _ IH Next]; intros j; simpl; constructor.
  - apply IH.
  - destruct Next; constructor. lia.
Qed.

Lemma lower_from_below e x :
  forall j, 0 <= j -> In x e -> exists y, y <= x /\ In y (lower_from j e).
Proof.
  induction e as [|first e IH]; intros j Positive; [easy|]. intros [->|Later].
  - exists (x - j). simpl. lia.
  - destruct (IH (j + 1) ltac:(lia) Later) as (y & ? & ?). exists y. simpl. auto.
Qed.

Lemma in_twice x J : In x (twice J) -> In x J.
Proof. now intros (j & InJ & [<-|[<-|[]]])%in_flat_map. Qed.

Lemma twice_sorted J : StronglySorted Z.le J -> StronglySorted Z.le (twice J).
Proof.
  induction 1 as [|j J _ IH Least]; [constructor|].
  assert (Forall (Z.le j) (twice J)) by (rewrite Forall_forall in *; auto using in_twice).
  simpl. repeat constructor; auto. reflexivity.
Qed.

Lemma occurrences_twice z J : occurrences z (twice J) = 2 * occurrences z J.
Proof. unfold twice. induction J; cbn [flat_map app occurrences]; lia. Qed.

(** The cell p at site k stands before u, and its new site is K. It does not begin a pair. *)
Lemma count_lowered_edges z u : forall (p : bool) k j K,
  (p = true -> hd false u = true) -> K = k - j + (if p then 1 else 0) ->
  occurrences z (lower_from j (edge_list p k u))
  = occurrences z (edge_list p K (eliminate10 u))
    + 2 * occurrences z (read_riggings true p K u).
Proof.
  induction u as [|x r Pair IH|x r NoPair IH] using (pair_ind true); intros p k j K Block Site.
  - destruct p; [now specialize (Block eq_refl)|reflexivity].
  - rewrite eliminate_starts_pair, read_riggings_starts_pair, occurrences_app by exact Pair.
    assert (Edges : edge_list p k (x :: r)
                    = (if p then [] else [k]) ++ k + 1 :: edge_list false (k + 1 + 1) (tl r)).
    { destruct x, r as [|[] s], p; easy. }
    rewrite Edges. cbn [negb].
    destruct p; cbn [app lower_from occurrences]; rewrite (IH false _ _ K) by (easy || lia).
    + (* The pair ends a longer block. It is recorded if that block joins the next. *)
      replace (k + 1 - j) with K by lia.
      pose proof (edge_list_flip K (eliminate10 (tl r))) as Flip. unfold starts_pair.
      destruct (hd false (eliminate10 (tl r))); rewrite Flip.
      all: cbn [Bool.eqb negb andb occurrences]; lia.
    + (* The block is a single ball, and its two edges meet. *)
      replace (k - j) with K by lia. replace (k + 1 - (j + 1)) with K by lia.
      cbn [starts_pair Bool.eqb andb occurrences]. lia.
  - cbn [eliminate read_riggings]. rewrite NoPair.
    assert (x = true -> hd false r = true) by (intros ->; now destruct r as [|[] ?]).
    destruct x, p; cbn [edge_list Bool.eqb app lower_from occurrences].
    + apply IH; [assumption|lia].
    + rewrite (IH true _ _ (K + 1)) by (auto; lia). replace (k - j) with K by lia. lia.
    + now specialize (Block eq_refl).
    + apply IH; [assumption|lia].
Qed.

Theorem lowered_edges u : state u ->
  Permutation (lower_from 0 (edges u)) (twice (rev (rho10 u)) ++ edges (phi10 u)).
Proof.
  intros [w]. apply permutation_by_counting. intros z.
  rewrite phi10_eliminate, rho10_read_riggings, !edge_list_word.
  rewrite occurrences_app, occurrences_twice, occurrences_rev.
  rewrite (count_lowered_edges z w false _ _ (-1)) by easy. lia.
Qed.

Lemma length_edges u : length (edges u) = (2 * des u)%nat.
Proof. now rewrite length_edge_list, des_pair_count, pair_count_10_01. Qed.
