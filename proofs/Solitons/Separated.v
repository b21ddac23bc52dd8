(** A state whose blocks are well separated moves block by block, and stays well separated.

    Glossary
      pair_up (edges u)       the blocks (a, d) of u, from the left
      behind capacity l r     the block l is no faster than its right neighbour r, and the gap
                              between them is at least the speed of l
      advanced capacity b     the block b, moved on by its speed

    The carrier reaches a block empty, and takes its first min(length, M) balls. The gap after the
    block has room for them all, so the carrier reaches the next block empty too. No gap shrinks,
    because the right block is at least as fast. T is T_M for M at least the number of balls. *)
From BoxBall Require Export Evolution.Invariants Eliminations.LoweredEdges.
Local Open Scope Z_scope.

Definition behind capacity (l r : Z * Z) :=
  speed capacity l <= speed capacity r /\ speed capacity l <= fst r - snd l.

Definition advanced capacity (b : Z * Z) := (fst b + speed capacity b, snd b + speed capacity b).

(** * The definition of [separated], read from the left *)

Lemma neighbours_snoc {A} (x y : A) l :
  combine (l ++ [y; x]) (tl (l ++ [y; x])) = combine (l ++ [y]) (tl (l ++ [y])) ++ [(y, x)].
Proof. induction l as [|a [|b l] IH]; simpl in *; now rewrite ?IH. Qed.

Lemma separated_iff u capacity :
  separated u capacity = true <-> Sorted (behind capacity) (pair_up (edges u)).
Proof.
  unfold separated. rewrite blocks_edge_list, Sorted_LocallySorted_iff.
  induction (pair_up (edges u)) as [|l [|r rest] IH]; try now split; constructor.
  cbn [rev] in *. rewrite <- app_assoc. cbn [app].
  rewrite neighbours_snoc, forallb_app, andb_true_iff, IH.
  cbn [forallb]. rewrite andb_true_r, andb_true_iff, !Z.leb_le. split.
  - intros [? ?]. now constructor.
  - now inversion 1.
Qed.

Lemma block_at_most_balls u l : state u -> In l (block_lengths u) -> l <= Z.of_nat (balls u).
Proof.
  intros [w]. rewrite block_lengths_later_blocks, balls_word.
  intros (n & <- & (left & right & Split)%in_rev%in_split)%in_map_iff.
  change (balls w) with (balls (false :: w)).
  rewrite balls_later_blocks, Split, list_sum_app. simpl. lia.
Qed.

Lemma separated_large_capacity u M : state u -> (balls u <= M)%nat ->
  separated u (Some M) = separated u None.
Proof.
  intros State Large.
  assert (Speed : forall b, In b (blocks u) -> speed (Some M) b = speed None b).
  { intros [a d] Block%(in_map (fun '(a, d) => d - a)).
    apply block_at_most_balls in Block; [simpl; lia|exact State]. }
  unfold separated. induction (blocks u) as [|r [|l rest] IH]; try reflexivity.
  cbn [tl combine forallb] in *. rewrite IH, !Speed; simpl In in *; auto.
Qed.

(** * The carrier, one block at a time *)

Lemma edge_list_run p n w : forall k,
  edge_list p k (repeat p n ++ w) = edge_list p (k + Z.of_nat n) w.
Proof.
  induction n as [|n IH]; intros k; cbn [repeat app edge_list].
  - now rewrite Z.add_0_r.
  - rewrite eqb_reflx, IH. cbn [app]. f_equal. lia.
Qed.

Lemma leading_block u : exists l w, u = repeat true l ++ w /\ hd false w = false.
Proof.
  induction u as [|[] r (l & w & Split & Gap)].
  - now exists 0%nat, [].
  - exists (S l), w. now rewrite Split.
  - now exists 0%nat, (false :: r).
Qed.

Lemma edge_list_block l w k : hd false w = false ->
  edge_list false k (repeat true (S l) ++ w)
  = k :: k + Z.of_nat (S l) :: edge_list false (k + Z.of_nat (S l)) w.
Proof.
  intros Gap. pose proof (edge_list_flip (k + Z.of_nat (S l)) w) as End. rewrite Gap in End.
  now rewrite <- End, <- edge_list_run.
Qed.

(** The carrier takes the first s balls of a block, and leaves the other t. *)
Lemma carried_block M w t s : forall v, (v + s <= M)%nat -> (t = 0 \/ v + s = M)%nat ->
  carried M v (repeat true (s + t) ++ w) = repeat false s ++ repeat true t ++ carried M (v + s) w.
Proof.
  induction s as [|s IH]; intros v Room Full; cbn [Nat.add repeat app carried].
  - rewrite Nat.add_0_r in *. destruct Full as [->| ->]; [reflexivity|].
    induction t as [|t IH]; [reflexivity|]. cbn [repeat app carried].
    now rewrite Nat.ltb_irrefl, IH.
  - destruct (Nat.ltb_spec v M); [|lia]. now rewrite IH, Nat.add_succ_comm by lia.
Qed.

(** If the next block is at least v sites away, the carrier puts down its v balls before it. *)
Lemma carried_gap M v : forall k w,
  match pair_up (edge_list false k w) with [] => True | b :: _ => k + Z.of_nat v <= fst b end ->
  carried M v w = repeat true v ++ carried M 0 (skipn v w)
  /\ edge_list false k w = edge_list false (k + Z.of_nat v) (skipn v w).
Proof.
  induction v as [|v IH]; intros k w Room; [now rewrite Z.add_0_r|].
  destruct w as [|[] w].
  - simpl. now rewrite app_nil_r.
  - destruct (leading_block w) as (l & rest & -> & Gap).
    change (true :: repeat true l ++ rest) with (repeat true (S l) ++ rest) in Room.
    rewrite edge_list_block in Room by exact Gap. cbn [pair_up fst] in Room. lia.
  - replace (k + Z.of_nat (S v)) with (k + 1 + Z.of_nat v) in * by lia.
    destruct (IH (k + 1) w Room) as [Cells Edges].
    split; [|exact Edges]. cbn [carried]. now rewrite Cells.
Qed.

Lemma carried_moves_blocks M u : (0 < M)%nat -> forall k,
  Sorted (behind (Some M)) (pair_up (edge_list false k u)) ->
  pair_up (edge_list false k (carried M 0 u))
  = map (advanced (Some M)) (pair_up (edge_list false k u)).
Proof.
  intros Positive. induction u as [u IH] using (induction_ltof1 _ (@length bool)).
  unfold ltof in IH. intros k. destruct u as [|[] u]; [reflexivity| |apply (IH u); auto].
  destruct (leading_block u) as (l & w & -> & Gap).
  change (true :: repeat true l ++ w) with (repeat true (S l) ++ w).
  rewrite edge_list_block by exact Gap. cbn [pair_up map]. intros [Rest Next]%Sorted_inv.
  (* The carrier takes s balls of the first block, and puts them down right after it. *)
  set (d := k + Z.of_nat (S l)) in *. set (s := Nat.min (S l) M).
  assert (Speed : speed (Some M) (k, d) = Z.of_nat s) by (cbn [speed]; lia).
  destruct (carried_gap M s d w) as [Unloaded Edges].
  { destruct Next as [|b ? [_ Room]]; [exact I|]. cbn [snd] in Room. lia. }
  replace (S l) with (s + (S l - s))%nat at 1 by lia.
  rewrite carried_block, Nat.add_0_l, Unloaded by lia.
  rewrite (app_assoc (repeat true _)), <- repeat_app, Nat.sub_add by lia.
  assert (Empty : hd false (carried M 0 (skipn s w)) = false).
  { destruct M; [lia|apply hd_carried0]. }
  rewrite edge_list_run, edge_list_block by exact Empty. cbn [pair_up].
  replace (k + Z.of_nat s + Z.of_nat (S l)) with (d + Z.of_nat s) by lia.
  rewrite Edges in *. rewrite IH.
  - unfold advanced at 2. now rewrite Speed.
  - rewrite <- (firstn_skipn s w) at 2. cbn [length]. rewrite !length_app. lia.
  - exact Rest.
Qed.

Theorem carrier_moves_blocks u M : state u -> (0 < M)%nat -> separated u (Some M) = true ->
  blocks (carrier u M) = map (advanced (Some M)) (blocks u).
Proof.
  intros [w] Positive Apart%separated_iff. rewrite edge_list_word in Apart.
  rewrite carrier_carried, !blocks_edge_list, !edge_list_word, map_rev.
  now rewrite carried_moves_blocks.
Qed.

(** * Separation lasts *)

Lemma speed_advanced capacity b : speed capacity (advanced capacity b) = speed capacity b.
Proof. destruct b, capacity; simpl; lia. Qed.

Theorem carrier_keeps_separated u M : state u -> (0 < M)%nat -> separated u (Some M) = true ->
  separated (carrier u M) (Some M) = true /\ block_lengths (carrier u M) = block_lengths u.
Proof.
  intros State Positive Apart. pose proof (carrier_moves_blocks u M State Positive Apart) as Moved.
  split.
  - rewrite separated_iff in *. rewrite <- rev_involutive, <- blocks_edge_list, Moved.
    rewrite <- map_rev, blocks_edge_list, rev_involutive. clear Moved.
    induction Apart as [|l rest _ IH Next]; constructor; [exact IH|].
    destruct Next as [|r ? [Slower Room]]; constructor.
    unfold behind. rewrite !speed_advanced. cbn [advanced fst snd]. lia.
  - unfold block_lengths. rewrite Moved, map_map. apply map_ext. intros [a d]. simpl. lia.
Qed.

Theorem evolve_keeps_separated u : state u -> separated u None = true ->
  separated (evolve u) None = true /\ block_lengths (evolve u) = block_lengths u.
Proof.
  intros State. rewrite evolve_as_carrier.
  rewrite <- !(separated_large_capacity _ (S (balls u))) by (rewrite ?balls_carrier; auto).
  apply carrier_keeps_separated; [exact State|lia].
Qed.
