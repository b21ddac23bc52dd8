(** One step of the box-adding procedure of section 2.3.

    Glossary
      boxes_in R i            the number of boxes in the first i columns of R
      vacancy_of R k i        the vacancy number p_i after site k
      singular R k r          the rigging of the row r equals its vacancy number
      row_to_grow R k g Rest  the longest singular row has length g, and Rest are the other rows;
                              if no row is singular then g = 0
      grown k g Rest          Rest, and a singular row of length g + 1
      end_site u              the site of the last cell of the list u

    [add_box] is described as a map on multisets of rows. From that description: no rigging ever
    exceeds its vacancy number. An empty box raises every vacancy number, so after it no row is
    singular; after a ball, the row that has just grown is. *)
From BoxBall Require Export Rigged.Diagrams.

Fixpoint boxes_in (R : list Row) i :=
  match R with
  | [] => 0
  | r :: rest => Nat.min (fst r) i + boxes_in rest i
  end.

Definition vacancy_of R (k : Z) i := (k - 2 * Z.of_nat (boxes_in R i))%Z.

Definition singular R k (r : Row) := snd r = vacancy_of R k (fst r).

Inductive row_to_grow (R : list Row) (k : Z) : nat -> list Row -> Prop :=
  | new_row : (forall r, In r R -> ~ singular R k r) -> row_to_grow R k 0 R
  | old_row g Rest :
      Permutation R ((g, vacancy_of R k g) :: Rest) ->
      (forall r, In r R -> singular R k r -> fst r <= g) ->
      row_to_grow R k g Rest.

Definition grown k g Rest : list Row :=
  (S g, (vacancy_of Rest k (S g) - 2 * Z.of_nat (S g))%Z) :: Rest.

Notation end_site u := (Z.of_nat (length u) - 1)%Z.

(** * Vacancy numbers *)

Lemma boxes_in_shape R i : list_sum (map (fun l => Nat.min l i) (shape R)) = boxes_in R i.
Proof. induction R; simpl; auto. Qed.

Lemma vacancy_shape R k i : vacancy (shape R) k i = vacancy_of R k i.
Proof. unfold vacancy. now rewrite boxes_in_shape. Qed.

Lemma boxes_in_permutation {R Q} i : Permutation R Q -> boxes_in R i = boxes_in Q i.
Proof. induction 1; simpl; lia. Qed.

Lemma boxes_in_0 R : boxes_in R 0 = 0.
Proof. induction R; simpl; lia. Qed.

Lemma boxes_in_with_column R J i :
  boxes_in (with_column R J) (S i) = length R + length J + boxes_in R i.
Proof. unfold with_column. induction R; simpl; [induction J; simpl|]; lia. Qed.

Lemma vacancy_of_sigma_rows R k t i :
  vacancy_of (sigma_rows R t) (k + t) i = (vacancy_of R k i + t)%Z.
Proof. rewrite <- !vacancy_shape. unfold sigma_rows, vacancy. rewrite shape_raise_rows. lia. Qed.

(** * One box *)

Lemma max_row_longest r R :
  In (max_row r R) (r :: R) /\ forall s, In s (r :: R) -> fst s <= fst (max_row r R).
Proof.
  induction R as [|q R [Member Longest]]; simpl in *.
  - split; [auto|]. now intros s [->|[]].
  - destruct (row_le_spec q (max_row r R)) as [Order|Order]; unfold above in Order.
    all: split; [tauto|].
    all: intros s [Here|[->|Later]]; try lia; specialize (Longest s ltac:(tauto)); lia.
Qed.

Lemma remove_row_permutation r R : In r R -> Permutation R (r :: remove_row r R).
Proof.
  induction R as [|s R IH]; simpl; [easy|]. intros Member.
  destruct (row_eq r s) eqn:Same; unfold row_eq in Same.
  - apply andb_prop in Same as [Length%Nat.eqb_eq Rigging%Z.eqb_eq].
    now rewrite (injective_projections r s).
  - destruct Member as [->|Member]; [now rewrite Nat.eqb_refl, Z.eqb_refl in Same|].
    rewrite (IH Member) at 1. apply perm_swap.
Qed.

Lemma add_box_grows R k :
  exists g Rest, row_to_grow R (k - 1) g Rest /\ Permutation (add_box R k) (grown k g Rest).
Proof.
  assert (Result : forall g Rest,
    Permutation (diagram (Rest ++ [(S g, vacancy (shape Rest ++ [S g]) k (S g))]))
                (grown k g Rest)).
  { intros g Rest. rewrite diagram_permutation, <- Permutation_cons_append.
    unfold grown, vacancy, vacancy_of. rewrite map_app, list_sum_app, boxes_in_shape.
    apply Permutation_refl'. do 2 f_equal. cbn [map list_sum fold_right]. lia. }
  unfold add_box. set (candidates := filter _ R).
  assert (Candidates : forall r, In r candidates <-> In r R /\ singular R (k - 1) r).
  { intros r. unfold candidates. now rewrite filter_In, Z.eqb_eq, vacancy_shape. }
  destruct candidates as [|first others].
  - exists 0, R. split; [|apply Result].
    apply new_row. intros r InR Singular. now apply (Candidates r).
  - destruct (max_row_longest first others) as [[InR Singular]%Candidates Longest].
    eexists _, _. split; [|apply Result].
    apply old_row.
    + rewrite <- Singular, <- surjective_pairing. now apply remove_row_permutation.
    + intros r ? ?. now apply Longest, Candidates.
Qed.

Lemma row_to_grow_unique R k g Rest g' Rest' :
  row_to_grow R k g Rest -> row_to_grow R k g' Rest' -> g = g' /\ Permutation Rest Rest'.
Proof.
  intros [Regular|h Q Rows Longest] [Regular'|h' Q' Rows' Longest'].
  - now split.
  - now destruct (Regular _ (in_by_permutation Rows')).
  - now destruct (Regular' _ (in_by_permutation Rows)).
  - assert (h = h') as <-.
    { apply Nat.le_antisymm.
      - exact (Longest' _ (in_by_permutation Rows) eq_refl).
      - exact (Longest _ (in_by_permutation Rows') eq_refl). }
    split; [reflexivity|].
    rewrite Rows in Rows' at 1. exact (Permutation_cons_inv Rows').
Qed.

Lemma add_box_spec R k g Rest :
  row_to_grow R (k - 1) g Rest -> Permutation (add_box R k) (grown k g Rest).
Proof.
  intros Row. destruct (add_box_grows R k) as (g' & Rest' & Row' & ->).
  destruct (row_to_grow_unique _ _ _ _ _ _ Row' Row) as [-> Same].
  unfold grown, vacancy_of. rewrite (boxes_in_permutation _ Same). now constructor.
Qed.

Lemma add_box_sorted R k : StronglySorted above (add_box R k).
Proof. unfold add_box. destruct (filter _ R); apply diagram_sorted. Qed.

(** Riggings and vacancy numbers move together, so the same row grows. *)
Lemma add_box_sigma_rows R k t : add_box (sigma_rows R t) (k + t) = sigma_rows (add_box R k) t.
Proof.
  apply sorted_rows_equal; [apply add_box_sorted|apply raise_rows_sorted, add_box_sorted|].
  destruct (add_box_grows R k) as (g & Rest & Row & Grown).
  assert (Singular : forall r, In r (sigma_rows R t) -> singular (sigma_rows R t) (k - 1 + t) r ->
                     exists s, In s R /\ singular R (k - 1) s /\ fst s = fst r).
  { intros ? (s & <- & InR)%in_map_iff. unfold singular. rewrite vacancy_of_sigma_rows.
    cbn [fst snd]. intros Equal. exists s. repeat split; [exact InR|lia]. }
  rewrite (add_box_spec _ _ g (sigma_rows Rest t)).
  - transitivity (sigma_rows (grown k g Rest) t); [|now apply Permutation_map].
    unfold grown. rewrite vacancy_of_sigma_rows.
    apply Permutation_refl'. cbn [sigma_rows raise_rows map fst snd]. do 2 f_equal. lia.
  - replace (k + t - 1)%Z with (k - 1 + t)%Z by lia.
    destruct Row as [Regular|g Rest Rows Longest].
    + apply new_row. intros r InR Equal.
      destruct (Singular r InR Equal) as (s & ? & ? & _). now apply (Regular s).
    + apply old_row.
      * rewrite vacancy_of_sigma_rows. exact (Permutation_map _ Rows).
      * intros r InR Equal. destruct (Singular r InR Equal) as (s & ? & ? & <-). now apply Longest.
Qed.

(** * The whole procedure *)

Lemma add_boxes_snoc u x :
  add_boxes (u ++ [x]) = if x then add_box (add_boxes u) (Z.of_nat (length u)) else add_boxes u.
Proof. unfold add_boxes. now rewrite enumerate_last, fold_left_app. Qed.

Lemma add_boxes_word u : add_boxes (word u) = add_boxes u.
Proof.
  induction u as [|[] u IH] using rev_ind.
  - reflexivity.
  - f_equal. apply word_ending_in_ball.
  - now rewrite word_snoc0, add_boxes_snoc.
Qed.

Lemma add_boxes_shift u : add_boxes (false :: u) = sigma_rows (add_boxes u) 1.
Proof.
  induction u as [|x u IH] using rev_ind; [reflexivity|].
  rewrite app_comm_cons, !add_boxes_snoc, IH. destruct x; [|reflexivity].
  rewrite <- add_box_sigma_rows. f_equal. cbn [length]. lia.
Qed.

Lemma add_boxes_is_diagram u : is_diagram (add_boxes u).
Proof.
  induction u as [|x u IH] using rev_ind; [apply is_diagram_nil|].
  rewrite add_boxes_snoc. destruct x; [|exact IH].
  split; [apply add_box_sorted|]. destruct IH as [_ Positive].
  destruct (add_box_grows (add_boxes u) (Z.of_nat (length u))) as (g & Rest & Row & Grown).
  intros r. rewrite Grown. intros [<-|InRest]; [simpl; lia|].
  apply Positive. destruct Row as [_|g Rest Rows _]; [exact InRest|]. rewrite Rows. now right.
Qed.

(** A ball lowers by 1 the vacancy numbers of the rows longer than the one that grows, and raises
    the others. Those longer rows were not singular. *)
Theorem rigging_at_most_vacancy u r :
  In r (add_boxes u) -> (snd r <= vacancy_of (add_boxes u) (end_site u) (fst r))%Z.
Proof.
  unfold vacancy_of. induction u as [|x u IH] using rev_ind; [easy|].
  rewrite add_boxes_snoc, length_snoc. destruct x.
  - destruct (add_box_grows (add_boxes u) (Z.of_nat (length u))) as (g & Rest & Row & Grown).
    rewrite (boxes_in_permutation _ Grown), Grown. unfold grown, vacancy_of.
    intros [<-|InRest]; cbn [boxes_in fst snd]; [lia|].
    destruct Row as [Regular|g Rest Rows Longest]; unfold singular, vacancy_of in *.
    + specialize (IH InRest). specialize (Regular r InRest). lia.
    + assert (Old : In r (add_boxes u)) by (rewrite Rows; now right).
      specialize (IH Old). specialize (Longest r Old).
      rewrite (boxes_in_permutation (fst r) Rows) in *. cbn [boxes_in fst] in *. lia.
  - intros Bound%IH. lia.
Qed.

Lemma no_singular_row_after_empty_box u r :
  last u false = false -> In r (add_boxes u) -> ~ singular (add_boxes u) (end_site u) r.
Proof.
  induction u as [|x u _] using rev_ind; [easy|].
  rewrite last_last, add_boxes_snoc, length_snoc.
  intros -> Bound%rigging_at_most_vacancy. unfold singular, vacancy_of in *. lia.
Qed.

Lemma singular_row_after_ball u :
  last u false = true -> exists r, In r (add_boxes u) /\ singular (add_boxes u) (end_site u) r.
Proof.
  induction u as [|x u _] using rev_ind; [easy|].
  rewrite last_last, add_boxes_snoc, length_snoc. intros ->.
  destruct (add_box_grows (add_boxes u) (Z.of_nat (length u))) as (g & Rest & _ & Grown).
  eexists. split; [exact (in_by_permutation Grown)|].
  unfold singular, vacancy_of. rewrite (boxes_in_permutation _ Grown).
  unfold grown, vacancy_of. cbn [boxes_in fst snd]. lia.
Qed.
