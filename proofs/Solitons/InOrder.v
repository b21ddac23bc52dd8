(** From the riggings to the blocks: if the rows are in order, the blocks are the solitons.

    Glossary
      in_order M R      no row shorter than M has a larger rigging than a longer row
      mu m u            μ^(m), the conjugate of (λ_1, ..., λ_m), with λ from Φ10
      add_column n X    add 1 to each of the first n parts of X

    Induct on M. Every state is separated for M = 1. The first edge of a state lies above its least
    rigging, so if the rows are in order then no entry of ρ10(u) lies right of the first edge of
    Φ10(u). By [lowered_edges] the lowered edges of u are then blocks of length 0, one for each
    entry, followed by the blocks of Φ10(u). Raising the edges adds 1 to every block and to every
    gap. So if Φ10(u) is separated for M, then u is separated for M + 1. *)
From BoxBall Require Export Rigged.Scattering Solitons.Separated.
Local Open Scope Z_scope.

Definition in_order (M : nat) (R : list Row) :=
  forall i j i' j', In (i, j) R -> In (i', j') R -> (i < i')%nat -> (i < M)%nat -> j <= j'.

Definition mu m u := map Z.of_nat (conjugate (firstn m (lambda10 u))).

Definition add_column n X := add_parts (repeat 1 n) X.

Notation block_length := (fun '(a, d) => d - a).

(** * Lists of edges *)

Lemma two_at_a_time (P : list Z -> Prop) :
  P [] -> (forall a, P [a]) -> (forall a d e, P e -> P (a :: d :: e)) -> forall e, P e.
Proof.
  intros Empty Single Step e. enough (P e /\ forall a, P (a :: e)) by tauto.
  induction e as [|d e [? ?]]; auto.
Qed.

Lemma rising_edges_behind e : StronglySorted Z.lt e ->
  Sorted (behind (Some 1%nat)) (pair_up e) /\ Forall (Z.le 1) (map block_length (pair_up e)).
Proof.
  intros Rising%StronglySorted_Sorted.
  induction e as [| |a d e IH] using two_at_a_time; try now split; constructor.
  apply Sorted_inv in Rising as [[Rest Gap]%Sorted_inv Block%HdRel_inv].
  destruct (IH Rest) as [Apart Long]. split; constructor; try (assumption || lia).
  destruct e as [|a' [|d' e]]; constructor.
  apply HdRel_inv in Gap. apply Forall_inv in Long. unfold behind. simpl. lia.
Qed.

Lemma raised_edges_behind M e : forall j,
  Sorted (behind (Some M)) (pair_up (lower_from j e)) -> Sorted (behind (Some (S M))) (pair_up e).
Proof.
  induction e as [| |a d e IH] using two_at_a_time; try now constructor.
  intros j [Rest Next]%Sorted_inv. constructor; [exact (IH _ Rest)|].
  destruct e as [|a' [|d' e]]; constructor.
  apply HdRel_inv in Next. unfold behind in *. cbn [speed fst snd] in *. lia.
Qed.

Lemma raised_edges_lengths e : forall j,
  map block_length (pair_up e) = map Z.succ (map block_length (pair_up (lower_from j e))).
Proof.
  induction e as [| |a d e IH] using two_at_a_time; try reflexivity.
  intros j. cbn [lower_from pair_up map]. rewrite <- IH. f_equal. lia.
Qed.

Lemma empty_blocks_behind M J e : StronglySorted Z.le (twice J ++ e) ->
  Sorted (behind (Some M)) (pair_up e) -> Sorted (behind (Some M)) (pair_up (twice J ++ e)).
Proof.
  intros Rising%StronglySorted_Sorted Apart. induction J as [|j J IH]; [exact Apart|].
  change (twice (j :: J) ++ e) with (j :: j :: twice J ++ e) in *.
  apply Sorted_inv in Rising as [[Rest Gap]%Sorted_inv _]. constructor; [exact (IH Rest)|].
  destruct (twice J ++ e) as [|a [|d ?]]; constructor.
  apply HdRel_inv in Gap. apply Sorted_inv in Rest as [_ Block%HdRel_inv].
  unfold behind. cbn [speed fst snd]. lia.
Qed.

Lemma empty_blocks_lengths J e :
  map block_length (pair_up (twice J ++ e)) = map (fun _ => 0) J ++ map block_length (pair_up e).
Proof. unfold twice. induction J as [|j J IH]; simpl; now rewrite ?IH, ?Z.sub_diag. Qed.

(** * One elimination of a state whose rows are in order *)

Lemma edges_above_riggings u : state u -> forall least,
  (forall i j, In (i, j) (scatter u) -> least <= j) -> forall x, In x (edges u) -> least < x.
Proof.
  revert u. refine (phi10_induction _ _ _); [easy|]. intros u State _ IH least Riggings x Edge.
  destruct (lower_from_below _ _ 0 (Z.le_refl 0) Edge) as (y & Below & Lowered).
  rewrite (lowered_edges u State) in Lowered.
  apply in_app_or in Lowered as [Rigging%in_twice%in_rev|Later].
  - pose proof (Riggings _ _ (short_row_of_scatter u y State Rigging)). lia.
  - enough (least < y) by lia. apply IH; [|exact Later].
    intros i j Row%long_row_of_scatter%Riggings; [lia|exact State].
Qed.

Lemma in_order_phi10 M u : state u -> in_order (S M) (scatter u) -> in_order M (scatter (phi10 u)).
Proof.
  intros State Order i j i' j'
    Row%long_row_of_scatter Row'%long_row_of_scatter ? ?; try exact State.
  specialize (Order _ _ _ _ Row Row'). lia.
Qed.

Lemma lowered_edges_in_order m u : state u -> in_order (S (S m)) (scatter u) ->
  lower_from 0 (edges u) = twice (rev (rho10 u)) ++ edges (phi10 u).
Proof.
  intros State Order. apply (sorted_perm_eq Z.le).
  - apply Z.le_antisymm.
  - apply lower_from_sorted, edge_list_sorted.
  - apply sorted_app.
    + apply twice_sorted, (sorted_rev Z.ge); [lia|now apply rho10_falling].
    + rewrite <- map_id. apply (sorted_map Z.lt); [lia|apply edge_list_sorted].
    + intros x y Short%in_twice%in_rev Edge. apply (short_row_of_scatter _ _ State) in Short.
      apply Z.lt_le_incl, (edges_above_riggings (phi10 u)); auto.
      intros i j Row. pose proof (proj2 (scatter_is_diagram _) _ Row) as Positive.
      apply long_row_of_scatter in Row; [|exact State].
      specialize (Order _ _ _ _ Short Row). cbn [fst] in Positive. lia.
  - now apply lowered_edges.
Qed.

Theorem in_order_separated m : forall u, state u -> in_order (S m) (scatter u) ->
  separated u (Some (S m)) = true.
Proof.
  induction m as [|m IH]; intros u State Order; apply separated_iff.
  - apply rising_edges_behind, edge_list_sorted.
  - apply (raised_edges_behind _ _ 0).
    pose proof (lower_from_sorted _ 0 (edge_list_sorted u false (-1))) as Rising.
    rewrite (lowered_edges_in_order m u) in * by assumption.
    apply empty_blocks_behind; [exact Rising|].
    apply separated_iff, IH; auto using in_order_phi10.
Qed.

(** * The lengths and the speeds *)

Lemma block_lengths_edges u : block_lengths u = rev (map block_length (pair_up (edges u))).
Proof. unfold block_lengths. now rewrite blocks_edge_list, map_rev. Qed.

Lemma add_column_spec X r n : n = (length X + r)%nat -> add_column n X = map Z.succ X ++ repeat 1 r.
Proof.
  intros ->. unfold add_column. induction X as [|x X IH]; [now destruct r|].
  cbn [length Nat.add repeat add_parts map app]. now rewrite IH, Z.add_1_l.
Qed.

Lemma block_lengths_in_order m u : state u -> in_order (S (S m)) (scatter u) ->
  block_lengths u = map Z.succ (block_lengths (phi10 u)) ++ repeat 1 (length (rho10 u)).
Proof.
  intros State Order.
  rewrite !block_lengths_edges, (raised_edges_lengths _ 0).
  rewrite (lowered_edges_in_order m) by assumption.
  rewrite empty_blocks_lengths, <- map_rev, rev_app_distr, map_app.
  now rewrite <- (map_rev (fun _ => 0)), rev_involutive, map_constant, map_on_repeat.
Qed.

Lemma mu_recursion m u : state u -> mu (S m) u = add_column (des u) (mu m (phi10 u)).
Proof.
  intros State. destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall].
  { rewrite (no_descent u) by assumption. now destruct m. }
  unfold mu. rewrite lambda10_step by assumption. cbn [firstn].
  assert (Fits : (list_max (firstn m (lambda10 (phi10 u))) <= des u)%nat).
  { rewrite (des_phi10_rho10 u), <- largest_part_lambda10 by auto.
    rewrite <- (firstn_skipn m (lambda10 (phi10 u))) at 2. rewrite list_max_app. lia. }
  set (parts := firstn m _) in *.
  rewrite (add_column_spec _ (des u - list_max parts))
    by (rewrite length_map, length_conjugate; lia).
  rewrite conjugate_new_row, map_app, !map_map, map_on_repeat by exact Fits.
  f_equal. apply map_ext, Nat2Z.inj_succ.
Qed.

Lemma add_parts_assoc X : forall Y W, add_parts X (add_parts Y W) = add_parts (add_parts X Y) W.
Proof.
  induction X as [|x X IH]; intros [|y Y] [|w W]; try reflexivity.
  simpl. now rewrite IH, Z.add_assoc.
Qed.

(** The blocks are those of Φ10^m(u), behind the first m columns of the diagram. *)
Theorem lengths_in_order m : forall u, state u -> in_order (S m) (scatter u) ->
  block_lengths u = add_parts (mu m u) (block_lengths (power phi10 u m)).
Proof.
  induction m as [|m IH]; intros u State Order; [reflexivity|].
  rewrite mu_recursion by exact State. unfold add_column. cbn [power].
  rewrite <- add_parts_assoc, <- IH, (block_lengths_in_order m u) by auto using in_order_phi10.
  symmetry. apply add_column_spec. rewrite length_block_lengths by auto. now apply des_phi10_rho10.
Qed.

Theorem speeds_in_order m : forall u, state u -> in_order (S m) (scatter u) ->
  map (fun l => Z.min l (Z.of_nat (S m))) (block_lengths u) = mu (S m) u.
Proof.
  induction m as [|m IH]; intros u State Order; rewrite mu_recursion by exact State.
  - (* Every block has the speed 1. *)
    rewrite (add_column_spec [] (des u)), <- length_block_lengths, <- map_constant by auto.
    apply map_ext_in. rewrite block_lengths_edges. intros l Block%in_rev.
    destruct (rising_edges_behind _ (edge_list_sorted u false (-1))) as [_ Long].
    rewrite Forall_forall in Long. specialize (Long l Block). lia.
  - rewrite <- IH, (block_lengths_in_order m u) by auto using in_order_phi10.
    rewrite (add_column_spec _ (length (rho10 u)))
      by (rewrite length_map, length_block_lengths; auto using des_phi10_rho10).
    rewrite map_app, !map_map, map_on_repeat. f_equal.
    + apply map_ext. lia.
    + f_equal. lia.
Qed.
