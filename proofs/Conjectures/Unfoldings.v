(** The facts that a derivation takes from the definitions. Their statements are generated.

    The fact "a, b" of bbs_verify/kernel/facts.py is [fact_a_b], and its proof [a_b_holds]. *)
From BoxBall Require Export Conjectures.FactStatements Conjectures.Logic.
From BoxBall Require Import Counting.Partitions Conjectures.Restating.
Local Open Scope Z_scope.

Lemma unless (A B : Prop) : A \/ ~ A -> (~ A -> B) -> A \/ B.
Proof. tauto. Qed.

(** Goes to the last alternative, and denies the others. *)
Ltac otherwise :=
  red; intros; repeat (apply unless; [lia|intros ?]); change (Z.to_nat 1) with 1%nat.
Ltac at_zero i := otherwise; now replace i with 0 by lia.
Ltac one_less i := otherwise; replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia.

(** * Powers *)

Lemma shift_no_step_holds : fact_shift_no_step. Proof. at_zero i. Qed.
Lemma phi10_no_step_holds : fact_phi10_no_step. Proof. at_zero i. Qed.
Lemma phi01_no_step_holds : fact_phi01_no_step. Proof. at_zero i. Qed.
Lemma T_no_step_holds : fact_T_no_step. Proof. at_zero i. Qed.
Lemma T_M_no_step_holds : fact_T_M_no_step. Proof. at_zero i. Qed.
Lemma shift_the_first_step_holds : fact_shift_the_first_step. Proof. now one_less i. Qed.
Lemma phi10_the_first_step_holds : fact_phi10_the_first_step. Proof. now one_less i. Qed.
Lemma phi01_the_first_step_holds : fact_phi01_the_first_step. Proof. now one_less i. Qed.
Lemma T_the_first_step_holds : fact_T_the_first_step. Proof. now one_less i. Qed.
Lemma T_M_the_first_step_holds : fact_T_M_the_first_step. Proof. now one_less i. Qed.
Lemma shift_the_last_step_holds : fact_shift_the_last_step. Proof. one_less i. apply power_S. Qed.
Lemma phi10_the_last_step_holds : fact_phi10_the_last_step. Proof. one_less i. apply power_S. Qed.
Lemma phi01_the_last_step_holds : fact_phi01_the_last_step. Proof. one_less i. apply power_S. Qed.
Lemma T_the_last_step_holds : fact_T_the_last_step. Proof. one_less i. apply after_S. Qed.
Lemma T_M_the_last_step_holds : fact_T_M_the_last_step. Proof. one_less i. apply after_S. Qed.

Lemma in_u_the_first_step_holds : fact_in_u_the_first_step.
Proof.
  intros i x _. split; apply unless; try lia; intros ?; [now replace i with 0 by lia|].
  replace (Z.to_nat i) with (1 + Z.to_nat (i - 1))%nat by lia.
  rewrite in_u_add. apply andb_true_iff.
Qed.

Lemma in_u_tilde_the_first_step_holds : fact_in_u_tilde_the_first_step.
Proof.
  intros i x _. split; apply unless; try lia; intros ?; [now replace i with 0 by lia|].
  replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia. apply in_u_tilde_step.
Qed.

(** * Levels *)

Lemma part_nth p i : 0 <= i -> part0 p i = Z.of_nat (nth (Z.to_nat i) p O).
Proof. intros. unfold part0. destruct (Z.ltb_spec i 0); lia. Qed.

Lemma lambda10_no_pair_holds : fact_lambda10_no_pair.
Proof. otherwise. now rewrite (no_descent x) by (auto; lia). Qed.
Lemma scatter_no_pair_holds : fact_scatter_no_pair.
Proof. otherwise. now rewrite (no_descent x) by (auto; lia). Qed.
Lemma lambda01_no_pair_holds : fact_lambda01_no_pair.
Proof. otherwise. rewrite lambda01_unfold by easy. now replace (asc x) with O by lia. Qed.
Lemma lambda10_the_first_step_holds : fact_lambda10_the_first_step.
Proof. otherwise. unfold prepend. rewrite Nat2Z.id. apply lambda10_step; auto; lia. Qed.
Lemma lambda01_the_first_step_holds : fact_lambda01_the_first_step.
Proof. otherwise. unfold prepend. rewrite Nat2Z.id. apply lambda01_step; auto; lia. Qed.
Lemma lambda10_a_part_holds : fact_lambda10_a_part.
Proof. otherwise. now rewrite part_nth, part_of_lambda10 by (auto; lia). Qed.
Lemma lambda01_a_part_holds : fact_lambda01_a_part.
Proof. otherwise. now rewrite part_nth, lambda01_part by (auto; lia). Qed.

Lemma scatter_the_first_step_holds : fact_scatter_the_first_step.
Proof.
  otherwise. cbn [Paper.repeat]. rewrite !conjugate_shape_scatter by auto. unfold shape, prepend.
  rewrite !length_map, !length_scatter, Nat2Z.id by auto. split.
  - rewrite (des_phi10_rho10 x) by easy. lia.
  - right. apply lambda10_step; auto; lia.
Qed.

Lemma scatter_the_rows_of_one_length_holds : fact_scatter_the_rows_of_one_length.
Proof.
  one_less i. rewrite riggings_of_scatter, sigma_sigma by easy.
  replace (_ + _) with 0 by lia. apply sigma_0.
Qed.

Lemma eliminations_no_ascent u : asc u = O -> eliminations u = [].
Proof. intros None. unfold eliminations, levels01. destruct (length u); cbn; now rewrite ?None. Qed.

Lemma eliminations_no_pair_holds : fact_eliminations_no_pair.
Proof. otherwise. now rewrite eliminations_no_ascent by lia. Qed.

Lemma eliminations_the_first_step_holds : fact_eliminations_the_first_step.
Proof.
  otherwise. cbn [Paper.repeat]. rewrite (eliminations_recursion x) by (auto; lia).
  pose proof (conjugate_with_column (eliminations (phi01 x)) (rho01 x)) as Column.
  unfold prepend. rewrite Nat2Z.id. unfold shape at 1 2 3 5.
  rewrite !length_map, length_with_column.
  split; [lia|]. apply unless; [lia|]. intros. apply Column. lia.
Qed.

Lemma eliminations_the_rows_of_one_length_holds : fact_eliminations_the_rows_of_one_length.
Proof.
  one_less i. generalize (Z.to_nat (i - 1)). intros k. clear - H. revert x H.
  induction k as [|k IH]; intros x State; pose proof (asc_phi01_rho01 x State) as Count;
    destruct (Nat.eq_dec (asc x) 0); cbn [Paper.repeat]; rewrite ?IH by auto.
  - rewrite eliminations_no_ascent by easy. apply length_zero_iff_nil. lia.
  - now rewrite eliminations_recursion, riggings_of_with_column
      by auto using eliminations_is_diagram.
  - now rewrite !eliminations_no_ascent by lia.
  - now rewrite (eliminations_recursion x), riggings_of_with_column
      by auto using eliminations_is_diagram.
Qed.

(** * Sequences *)

Lemma no_entry_holds : fact_no_entry. Proof. now intros []. Qed.
Lemma the_sum_of_no_entry_holds : fact_the_sum_of_no_entry.
Proof. intros []; cbn [length]; [auto|lia]. Qed.
Lemma no_part_holds : fact_no_part.
Proof.
  intros i p. unfold part0. destruct (Z.ltb_spec i 0); [lia|].
  pose proof (@nth_overflow _ p (Z.to_nat i) O). lia.
Qed.
Lemma one_more_entry_holds : fact_one_more_entry.
Proof. otherwise. rewrite part_nth by lia. cbn [prepend length nth Z.to_nat]. lia. Qed.
Lemma the_sum_of_one_more_entry_holds : fact_the_sum_of_one_more_entry.
Proof. otherwise. unfold list_sum. cbn [prepend fold_right]. lia. Qed.
Lemma a_later_part_holds : fact_a_later_part.
Proof.
  otherwise. rewrite !part_nth by lia. now replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia.
Qed.
Lemma the_empty_partition_holds : fact_the_empty_partition.
Proof. intros []; cbn [length]; [auto|lia]. Qed.
Lemma first_part p : part0 p 0 = Z.of_nat (hd O p). Proof. now destruct p. Qed.
Lemma a_partition_with_one_more_part_holds : fact_a_partition_with_one_more_part.
Proof. intros n p. unfold prepend. rewrite is_partition_cons, first_part. intuition lia. Qed.
Lemma a_numbered_part_holds : fact_a_numbered_part.
Proof. one_less i. now rewrite part_nth by lia. Qed.
Lemma an_entry_holds : fact_an_entry.
Proof.
  otherwise. unfold entry_at, part0. destruct (Z.ltb_spec i 0); [lia|].
  apply (map_nth Z.of_nat p O).
Qed.
Lemma an_entry_from_the_end_holds : fact_an_entry_from_the_end.
Proof.
  otherwise. rewrite entry_at_index by (rewrite length_map; lia). unfold entry.
  rewrite part_nth, length_map, Z.add_comm by lia.
  destruct (Z.ltb_spec i 0); [|lia]. apply (map_nth Z.of_nat p O).
Qed.
Lemma sum_of_first_parts p : forall k,
  list_sum (firstn (S k) p) = (list_sum (firstn k p) + nth k p O)%nat.
Proof.
  induction p as [|x p IH]; intros [|k]; try easy; try (cbn; lia).
  specialize (IH k). unfold list_sum in *. cbn [firstn fold_right nth] in *. lia.
Qed.
Lemma no_first_part_holds : fact_no_first_part. Proof. at_zero i. Qed.
Lemma all_the_parts_holds : fact_all_the_parts. Proof. otherwise. apply firstn_all2. lia. Qed.
Lemma the_first_parts_the_last_step_holds : fact_the_first_parts_the_last_step.
Proof.
  one_less i. rewrite part_nth, <- Nat2Z.inj_add by lia. f_equal. apply sum_of_first_parts.
Qed.

Lemma one_more_part p i : 1 <= i <= Z.of_nat (length p) ->
  map Z.of_nat (first_parts p (Z.to_nat i)) =
  map Z.of_nat (first_parts p (Z.to_nat (i - 1))) ++ [part0 p (i - 1)].
Proof.
  intros Inside. rewrite part_nth by lia. replace (Z.to_nat i) with (S (Z.to_nat (i - 1))) by lia.
  assert (Short : (Z.to_nat (i - 1) < length p)%nat) by lia. revert Short. clear.
  generalize (Z.to_nat (i - 1)). unfold first_parts.
  induction p as [|x p IH]; intros [|k] Short; cbn [length] in Short; try easy.
  rewrite !firstn_cons. cbn [map nth app]. now rewrite IH by lia.
Qed.

Ltac last_part :=
  intros i n p; split; (apply unless; [lia|intros]);
  [now replace i with 0 by lia|rewrite (one_more_part p i) by lia].

Lemma capped_sum_of_the_first_parts_the_last_step_holds :
  fact_capped_sum_of_the_first_parts_the_last_step.
Proof.
  last_part. unfold capped_sum. rewrite map_app, sum_integers_app. f_equal. cbn. lia.
Qed.
Lemma count_from_of_the_first_parts_the_last_step_holds :
  fact_count_from_of_the_first_parts_the_last_step.
Proof.
  last_part. unfold count_from. rewrite filter_app, length_app. cbn [filter].
  destruct (n <=? _); cbn [length choose]; lia.
Qed.
Lemma count_of_the_first_parts_the_last_step_holds : fact_count_of_the_first_parts_the_last_step.
Proof.
  last_part. unfold multiplicity. rewrite filter_app, length_app, (Z.eqb_sym _ n). cbn [filter].
  destruct (n =? _); cbn [length choose]; lia.
Qed.
Lemma the_first_parts_holds : fact_the_first_parts. Proof. now one_less i. Qed.

Lemma an_entry_occurs_holds : fact_an_entry_occurs.
Proof.
  intros i p. unfold has_entry, multiplicity. induction (map Z.of_nat p) as [|x l IH]; [easy|].
  cbn [existsb filter]. destruct (i =? x); cbn [length]; lia.
Qed.
Lemma sequence_max_with_a_default_holds : fact_sequence_max_with_a_default.
Proof. intros n []; cbn [length]; split; auto; lia. Qed.
Lemma sequence_min_with_a_default_holds : fact_sequence_min_with_a_default.
Proof. intros n []; cbn [length]; split; auto; lia. Qed.
Lemma sequence_max_without_a_default_holds : fact_sequence_max_without_a_default.
Proof. now right. Qed.
Lemma sequence_min_without_a_default_holds : fact_sequence_min_without_a_default.
Proof. now right. Qed.

(** * Partitions *)

Lemma a_shape_holds : fact_a_shape.
Proof.
  intros R [Sorted Positive]. induction Sorted as [|r R _ IH Above]; [easy|].
  apply is_partition_cons. repeat split; auto using in_eq, in_cons.
  destruct Above as [|s Q A _]; cbn; unfold above in *; lia.
Qed.

Lemma a_conjugate_holds : fact_a_conjugate.
Proof.
  intros p. unfold conjugate.
  enough (forall n k, (n = 0 \/ k + n <= S (list_max p))%nat -> (0 < k)%nat ->
    is_partition (map (fun i => parts_from i p) (seq k n)) = true) by (apply H; lia).
  induction n as [|n IH]; intros k L K; [easy|]. apply is_partition_cons. repeat split.
  - assert (M : (k <= list_max p)%nat) by lia. clear - M K.
    induction p as [|x p IH]; cbn in *; [lia|].
    destruct (Nat.leb_spec k x); cbn; [lia|]. apply IH. unfold list_max. lia.
  - destruct n; cbn [seq map hd]; [lia|]. clear. induction p as [|x p IH]; [easy|]. cbn [filter].
    destruct (Nat.leb_spec k x), (Nat.leb_spec (S k) x); cbn [length]; lia.
  - apply IH; lia.
Qed.

Lemma conjugate_twice_holds : fact_conjugate_twice.
Proof.
  otherwise. assert (P : is_partition p = true) by lia. clear H.
  induction p as [|n p IH]; [easy|]. apply is_partition_cons in P as (Positive & Falls & P).
  rewrite <- partition_largest_part in Falls by easy. rewrite conjugate_new_row by easy.
  pose proof (conjugate_with_column (map (fun i => (i, 0)) (conjugate p))
                (repeat 0 (n - list_max p))) as C.
  rewrite shape_with_column in C. unfold shape in C. rewrite map_map with (g := fst) in C.
  cbn [fst] in C. rewrite map_id, length_map, repeat_length, length_conjugate, IH in C by easy.
  rewrite C by lia. f_equal. lia.
Qed.

Lemma the_number_of_columns_holds : fact_the_number_of_columns.
Proof. otherwise. now rewrite length_conjugate, first_part, partition_largest_part by lia. Qed.

Lemma parts_fall p : is_partition p = true ->
  forall i j, (i <= j)%nat -> (nth j p O <= nth i p O)%nat.
Proof.
  induction p as [|x p IH]; [now intros _ [] []|]. intros (_ & Falls & P)%is_partition_cons.
  intros [|i] [|j] L; cbn; try lia; [|apply IH; auto; lia].
  specialize (IH P O j). destruct p; cbn [hd] in *; [destruct j; cbn|cbn [nth] in *]; lia.
Qed.

Lemma positive_parts_holds : fact_positive_parts.
Proof.
  otherwise. rewrite part_nth by lia. enough (0 < nth (Z.to_nat i) p O)%nat by lia.
  apply Forall_nth; [apply partition_positive|]; lia.
Qed.

Lemma falling_parts_holds : fact_falling_parts.
Proof. otherwise. rewrite !part_nth by lia. apply inj_le, parts_fall; lia. Qed.

Lemma column p j : nth j (conjugate p) O = parts_from (S j) p.
Proof.
  destruct (le_lt_dec (list_max p) j).
  - now rewrite nth_overflow, no_part_above_max by (rewrite ?length_conjugate; lia).
  - rewrite (nth_indep _ O (parts_from O p)) by now rewrite length_conjugate.
    unfold conjugate. now rewrite (map_nth (fun i => parts_from i p)), seq_nth.
Qed.

Lemma a_box_holds : fact_a_box.
Proof.
  otherwise. rewrite !part_nth, column by lia. assert (P : is_partition p = true) by lia.
  enough (forall i j, (j < nth i p O <-> i < parts_from (S j) p)%nat) as Box
    by (specialize (Box (Z.to_nat i) (Z.to_nat j)); lia).
  clear - P. induction p as [|x p IH]; intros i j; [destruct i; cbn; lia|].
  pose proof (parts_fall _ P O i) as Falls. apply is_partition_cons in P as (_ & Next & P).
  pose proof (IH P O j) as First. replace (nth 0 p O) with (hd O p) in First by now destruct p.
  cbn [filter]. destruct (Nat.leb_spec (S j) x), i as [|i]; cbn [nth length] in *;
    try specialize (IH P i j); lia.
Qed.

Lemma the_largest_part_holds : fact_the_largest_part.
Proof.
  otherwise. rewrite first_part, <- partition_largest_part by lia. destruct p as [|x p]; [easy|].
  clear. unfold largest, largest_or, list_max. induction p; cbn [map hd fold_right] in *; lia.
Qed.

Lemma the_smallest_part_holds : fact_the_smallest_part.
Proof.
  otherwise. rewrite part_nth by lia. assert (P : is_partition p = true) by lia.
  destruct p as [|x p]; [cbn [length] in *; lia|]. clear - P.
  replace (Z.to_nat _) with (length p) by (cbn [length]; lia). unfold smallest, smallest_or.
  revert x P. induction p as [|y p IH]; intros x P; [cbn; lia|].
  pose proof (parts_fall _ P O (length (y :: p))) as Falls.
  apply is_partition_cons in P as (_ & _ & P). specialize (IH y P). cbn [map hd] in *.
  rewrite extreme_cons, IH by auto. cbn [length nth] in *. lia.
Qed.

Lemma one_column_holds : fact_one_column.
Proof.
  otherwise. rewrite part_nth, column by lia. f_equal. unfold count_from.
  induction p as [|x p IH]; [easy|]. cbn [map filter].
  destruct (Z.leb_spec i (Z.of_nat x)), (Nat.leb_spec (S (Z.to_nat (i - 1))) x); cbn [length]; lia.
Qed.

Lemma the_parts_of_one_size_holds : fact_the_parts_of_one_size.
Proof.
  otherwise. rewrite !part_nth, !column by lia. unfold multiplicity.
  induction p as [|x p IH]; [easy|]. cbn [map filter].
  destruct (Z.eqb_spec i (Z.of_nat x)), (Nat.leb_spec (S (Z.to_nat (i - 1))) x),
    (Nat.leb_spec (S (Z.to_nat i)) x); cbn [length]; lia.
Qed.

Lemma first_columns p n :
  list_sum (firstn n (conjugate p)) = list_sum (map (fun x => Nat.min x n) p).
Proof.
  assert (F : forall m k n, firstn n (seq k m) = seq k (Nat.min n m)).
  { induction m; intros k []; cbn; congruence. }
  unfold conjugate. rewrite firstn_map, F, boxes_by_rows. f_equal. apply map_ext_Forall.
  generalize (proj1 (list_max_le p _) (le_n _)). apply Forall_impl. lia.
Qed.

Lemma the_boxes_holds : fact_the_boxes.
Proof.
  intros p. rewrite <- (firstn_all (conjugate p)), first_columns, length_conjugate. do 2 f_equal.
  rewrite <- map_id. apply map_ext_Forall.
  generalize (proj1 (list_max_le p _) (le_n _)). apply Forall_impl. lia.
Qed.

Lemma the_first_columns_holds : fact_the_first_columns.
Proof.
  otherwise. unfold first_parts, capped_sum. rewrite first_columns, <- sum_integers_nat, !map_map.
  f_equal. apply map_ext. lia.
Qed.

(** * Riggings *)

Lemma sigma_no_step_holds : fact_sigma_no_step.
Proof. otherwise. replace i with 0 by lia. apply sigma_0. Qed.
Lemma sigma_twice_holds : fact_sigma_twice. Proof. exact sigma_sigma. Qed.
Lemma sigma_and_the_size_holds : fact_sigma_and_the_size.
Proof. intros J i. unfold sigma. now rewrite length_map. Qed.
Lemma sigma_and_the_sum_holds : fact_sigma_and_the_sum.
Proof. intros J i. unfold sigma, sum_integers. induction J; cbn [map fold_right length]; lia. Qed.
Lemma the_sum_of_no_rigging_holds : fact_the_sum_of_no_rigging.
Proof. intros []; cbn [length]; [auto|lia]. Qed.

Lemma the_least_sum_holds : fact_the_least_sum.
Proof.
  intros J. unfold no_entry_below_minus_one, insertable, sum_integers.
  induction J as [|x J IH]; cbn [forallb fold_right length]; [lia|].
  destruct (Z.leb_spec (-1) x), (forallb _ J); cbn [andb]; intuition lia.
Qed.
Lemma rho10_and_1_holds : fact_rho10_and_1. Proof. exact rho10_insertable. Qed.
Lemma rho01_and_1_holds : fact_rho01_and_1. Proof. exact rho01_insertable. Qed.
Lemma sigma_and_1_holds : fact_sigma_and_1.
Proof.
  intros J i. unfold no_entry_below_minus_one, insertable, sigma.
  induction J as [|x J IH]; cbn [forallb map]; [auto|].
  destruct (Z.leb_spec (-1) x), (Z.leb_spec (-1) (x + i)); cbn [andb]; intuition lia.
Qed.

(** * Two values that differ do so at some place *)

Lemma first_found {A} test (l : list A) default :
  (forall x, In x l -> test x = false) \/
  In (hd default (filter test l)) l /\ test (hd default (filter test l)) = true.
Proof.
  pose proof (fun x => filter_In test x l) as Member. destruct (filter test l) as [|x r].
  - left. intros x H. specialize (Member x). destruct (test x); cbn in *; tauto.
  - right. apply Member, in_eq.
Qed.

Lemma entry_by_entry_holds : fact_entry_by_entry.
Proof.
  intros p q. destruct (is_partition p) eqn:P, (is_partition q) eqn:Q; try (left; left; easy).
  unfold first_difference. set (differ := fun i => negb _).
  destruct (first_found differ (seq 0 (length p + length q)) O) as [Same|[_ Found]].
  - left. right. assert (E : forall i, nth i p O = nth i q O).
    { intros i. destruct (le_lt_dec (length p + length q) i); [now rewrite !nth_overflow by lia|].
      apply Nat.eqb_eq, negb_false_iff, Same, in_seq. lia. }
    clear - P Q E. revert q Q E. induction p as [|x p IH]; intros [|y q] Q E; try easy;
      rewrite ?is_partition_cons in *; pose proof (E O) as First; cbn in First; try lia.
    f_equal; [easy|]. apply IH; try easy. intros i. exact (E (S i)).
  - right. rewrite !part_nth, Nat2Z.id by lia. apply negb_true_iff, Nat.eqb_neq in Found. lia.
Qed.

Lemma rows_by_length R i j :
  count_occ row_dec R (i, j) = count_occ Z.eq_dec (riggings_of R i) j.
Proof.
  unfold riggings_of. induction R as [|[l x] R IH]; [easy|]. cbn [count_occ filter fst].
  destruct (row_dec _ _), (Nat.eqb_spec l i); cbn [map snd count_occ];
    try destruct (Z.eq_dec x j); congruence.
Qed.

Lemma length_by_length_holds : fact_length_by_length.
Proof.
  intros R Q [SortedR PositiveR] [SortedQ PositiveQ]. unfold length_that_differs.
  set (differ := fun i => negb _).
  destruct (first_found differ (shape R ++ shape Q) 1%nat) as [Same|[Member Found]].
  - left. apply sorted_rows_equal, (Permutation_count_occ row_dec); auto. intros [i j].
    destruct (in_dec Nat.eq_dec i (shape R ++ shape Q)) as [E%Same|Absent].
    + rewrite !rows_by_length. unfold differ, same_integers in E.
      now destruct (list_eq_dec _ _ _) as [->|].
    + rewrite in_app_iff in Absent.
      rewrite !(proj1 (count_occ_not_In row_dec _ _)); [easy|..]; intros H%(in_map fst); tauto.
  - right. rewrite Nat2Z.id. revert Member Found.
    generalize (hd 1%nat (filter differ (shape R ++ shape Q))). intros i Member Found. split.
    + apply in_app_or in Member as [H|H]; apply in_map_iff in H as (r & <- & H);
        [apply PositiveR in H|apply PositiveQ in H]; lia.
    + unfold differ, same_integers in Found. now destruct (list_eq_dec _ _ _).
Qed.
