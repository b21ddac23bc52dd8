(** One 01-elimination removes the first column of the box-adding diagram.

    Glossary
      riggings01 u       ρ01(u), read as if an empty box stood before site 0
      splits u           the diagram of u is that of Φ01(u) behind a first column, whose rows of
                         length 1 have the riggings [riggings01 u]; and Φ01 has removed two
                         cells for each row

    Read u from the left, by induction on its last letters. The second half of [splits] makes
    p_(i+1) of u equal to p_i of Φ01(u), so a row is singular in one diagram when it is in the
    other.
    - An empty box changes neither diagram.
    - A ball after an empty box finds no singular row and begins a new one. Φ01 removes that pair,
      and records its position, which is p_1.
    - A ball after a ball survives Φ01, and the same row grows in both diagrams. If it is a new row
      for Φ01(u), then for u it is the singular row of length 1, whose pair is recorded no
      longer. *)
From BoxBall Require Export Rigged.BoxAdding.

Definition splits u :=
  Permutation (add_boxes u) (with_column (add_boxes (eliminate01 u)) (riggings01 u))
  /\ length u = length (eliminate01 u) + 2 * length (add_boxes u).

(** * What one more letter on the right does to Φ01 and ρ01 *)

Lemma eliminate_snoc_0 u :
  eliminate01 (u ++ [false]) = eliminate01 u ++ [false]
  /\ forall p k, read_riggings false p k (u ++ [false]) = read_riggings false p k u.
Proof.
  induction u as [|x r Pair [Rest Riggings]|x r NoPair [Rest Riggings]] using (pair_ind false).
  - now split.
  - destruct x, r as [|[] s]; try discriminate Pair. simpl in *.
    split; [exact Rest|]. intros p k. rewrite Rest, Riggings. now destruct (eliminate01 s).
  - assert (Still : starts_pair false x (r ++ [false]) = false) by now destruct r.
    simpl. rewrite Still, NoPair, Rest. auto.
Qed.

Lemma eliminate_snoc_01 u :
  eliminate01 (u ++ [false; true]) = eliminate01 u
  /\ forall p k,
     read_riggings false p k (u ++ [false; true])
     = (k + Z.of_nat (length (eliminate01 u)))%Z :: read_riggings false p k u.
Proof.
  induction u as [|x r Pair [Rest Riggings]|x r NoPair [Rest Riggings]] using (pair_ind false).
  - split; [reflexivity|]. intros [] k; simpl; now rewrite Z.add_0_r.
  - destruct x, r as [|[] s]; try discriminate Pair. simpl in *.
    split; [exact Rest|]. intros p k. now rewrite Rest, Riggings.
  - assert (Still : starts_pair false x (r ++ [false; true]) = false) by now destruct r.
    cbn [app eliminate read_riggings]. rewrite Still, NoPair, Rest. split; [reflexivity|].
    intros p k. rewrite Riggings. f_equal. cbn [length]. lia.
Qed.

(** The largest rigging is lost if the new ball of Φ01(u) follows an empty box. *)
Lemma eliminate_snoc_11 u : forall p k, last u p = true ->
  eliminate01 (u ++ [true]) = eliminate01 u ++ [true]
  /\ Permutation (read_riggings false p k u)
       ((if last (eliminate01 u) p then [] else [(k + Z.of_nat (length (eliminate01 u)))%Z])
        ++ read_riggings false p k (u ++ [true])).
Proof.
  induction u as [|x r Pair IH|x r NoPair IH] using (pair_ind false); intros p k Ball.
  - simpl in *. now subst.
  - destruct x, r as [|[] s]; try discriminate Pair. rewrite !last_cons in Ball.
    destruct (IH true k Ball) as [Rest Riggings]. simpl in *.
    split; [exact Rest|]. rewrite Rest, Riggings.
    destruct (eliminate01 s) as [|y t].
    + destruct p; simpl; [reflexivity|].
      now rewrite Z.add_0_r, app_nil_r, <- Permutation_cons_append.
    + now rewrite !last_cons, <- app_assoc.
  - rewrite last_cons in Ball.
    assert (Still : starts_pair false x (r ++ [true]) = false)
    by (destruct r; simpl in *; now subst).
    destruct (IH x (k + 1)%Z Ball) as [Rest Riggings].
    cbn [app eliminate read_riggings]. rewrite Still, NoPair, Rest, last_cons.
    split; [reflexivity|].
    cbn [length]. now rewrite Nat2Z.inj_succ, <- Z.add_1_l, Z.add_assoc.
Qed.

(** * The three cases *)

Lemma splits_vacancy u i : splits u ->
  vacancy_of (add_boxes u) (end_site u) (S i)
  = vacancy_of (add_boxes (eliminate01 u)) (end_site (eliminate01 u)) i.
Proof.
  intros [Rows Cells]. rewrite (Permutation_length Rows), length_with_column in Cells.
  unfold vacancy_of. rewrite (boxes_in_permutation _ Rows), boxes_in_with_column. lia.
Qed.

Lemma splits_snoc_0 u : splits u -> splits (u ++ [false]).
Proof.
  intros [Rows Cells]. unfold splits. destruct (eliminate_snoc_0 u) as [-> ->].
  rewrite !add_boxes_snoc, !length_snoc. split; [exact Rows|lia].
Qed.

Lemma splits_snoc_01 u : splits u -> splits (u ++ [false; true]).
Proof.
  intros Splits. pose proof (splits_vacancy u 0 Splits) as First. destruct Splits as [Rows Cells].
  assert (NewRow : Permutation (add_boxes (u ++ [false; true]))
                               (grown (Z.of_nat (length (u ++ [false]))) 0 (add_boxes u))).
  { change [false; true] with ([false] ++ [true]). rewrite app_assoc, add_boxes_snoc.
    rewrite <- (add_boxes_snoc u false : _ = add_boxes u).
    apply add_box_spec, new_row. intros r. apply no_singular_row_after_empty_box, last_last. }
  unfold splits. destruct (eliminate_snoc_01 u) as [-> ->]. split.
  - rewrite NewRow, with_column_cons, <- Rows. apply Permutation_refl'.
    unfold grown, vacancy_of in *. rewrite boxes_in_0 in First. rewrite length_snoc.
    do 2 f_equal. lia.
  - rewrite (Permutation_length NewRow), length_app. cbn [grown length]. lia.
Qed.

Lemma same_row_grows u g Rest : splits u -> last u false = true ->
  row_to_grow (add_boxes (eliminate01 u)) (end_site (eliminate01 u)) g Rest ->
  Permutation (add_boxes u)
    ((S g, vacancy_of (add_boxes u) (end_site u) (S g))
     :: with_column Rest (riggings01 (u ++ [true])))
  /\ forall r, In r (add_boxes u) -> singular (add_boxes u) (end_site u) r -> fst r <= S g.
Proof.
  intros Splits Ball Row. pose proof (proj1 Splits) as Rows.
  destruct (eliminate_snoc_11 u false (-1) Ball) as [_ Riggings].
  split.
  - rewrite splits_vacancy, Rows by exact Splits. set (v := eliminate01 u) in *.
    destruct Row as [Regular|g Rest Others _], (last v false) eqn:Last.
    + destruct (singular_row_after_ball v Last) as (r & ? & ?). now destruct (Regular r).
    + rewrite (with_column_permutation _ _ _ _ (Permutation_refl _) Riggings).
      cbn [app]. rewrite with_column_cons. unfold vacancy_of. rewrite boxes_in_0.
      apply Permutation_refl'. do 2 f_equal. lia.
    + exact (with_column_permutation _ _ _ _ Others Riggings).
    + now destruct (no_singular_row_after_empty_box v _ Last (in_by_permutation Others)).
  - intros [i j]. rewrite Rows at 1. unfold singular. cbn [fst snd].
    intros [(l & -> & Shorter)|[-> _]]%in_with_column; [|lia].
    rewrite splits_vacancy by exact Splits. intros Singular.
    destruct Row as [Regular|g Rest _ Longest].
    + now destruct (Regular _ Shorter).
    + apply le_n_S, (Longest _ Shorter Singular).
Qed.

Lemma splits_snoc_11 u : splits u -> last u false = true -> splits (u ++ [true]).
Proof.
  intros Splits Ball. set (v := eliminate01 u).
  destruct (add_box_grows (add_boxes v) (Z.of_nat (length v))) as (g & Rest & Row & Small).
  destruct (same_row_grows u g Rest Splits Ball Row) as [Others Longest].
  pose proof (add_box_spec _ _ _ _ (old_row _ _ _ _ Others Longest)) as Large.
  destruct Splits as [_ Cells]. rewrite (Permutation_length Others) in Cells.
  unfold splits. destruct (eliminate_snoc_11 u false (-1) Ball) as [-> _].
  rewrite !add_boxes_snoc, !length_snoc. fold v in Cells |- *. cbn [length] in Cells. split.
  - rewrite Large, (with_column_permutation _ _ _ _ Small (Permutation_refl _)).
    apply Permutation_refl'. unfold grown, vacancy_of.
    rewrite boxes_in_with_column. rewrite length_with_column in Cells.
    cbn [with_column map app fst snd]. do 2 f_equal. lia.
  - rewrite (Permutation_length Large). cbn [grown length]. lia.
Qed.

Lemma every_state_splits u : splits (false :: u).
Proof.
  enough (splits (false :: u) /\ splits (false :: u ++ [true])) by tauto.
  induction u as [|x u [Before AfterBall]] using rev_ind.
  - split; now split.
  - rewrite !app_comm_cons. destruct x; split.
    + exact AfterBall.
    + apply splits_snoc_11; [exact AfterBall|apply last_last].
    + now apply splits_snoc_0.
    + rewrite <- app_assoc. now apply splits_snoc_01.
Qed.

Theorem first_column u :
  add_boxes (false :: u)
  = with_column (add_boxes (eliminate01 (false :: u))) (riggings01 (false :: u)).
Proof.
  apply sorted_rows_equal.
  - apply add_boxes_is_diagram.
  - apply is_diagram_with_column; [apply add_boxes_is_diagram|apply read_riggings_sorted].
  - apply every_state_splits.
Qed.
