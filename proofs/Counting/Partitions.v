(** Partitions: λ(u) is one, the list of them all, and the vacancy numbers.

    Glossary
      is_partition λ    the parts of λ are positive and never rise
      partitions n      the list of the partitions of n

    Each pair that Φ01 removes leaves either a rigging or a new ascent, so asc never rises.
    The first i columns of the diagram conjugate to λ are the first i parts of λ; count their boxes
    row by row, and the vacancy number is N - 2(λ_1 + ... + λ_i). *)
From BoxBall Require Export Counting.WordSums.

Lemma is_partition_cons part rest :
  is_partition (part :: rest) = true <-> 0 < part /\ hd 0 rest <= part /\ is_partition rest = true.
Proof. cbn [is_partition]. rewrite !andb_true_iff, Nat.ltb_lt, Nat.leb_le. tauto. Qed.

Lemma partition_positive lam : is_partition lam = true -> Forall (lt 0) lam.
Proof.
  induction lam as [|part rest IH]; [constructor|].
  intros (positive & _ & H)%is_partition_cons. auto.
Qed.

Lemma partition_first_parts lam : is_partition lam = true ->
  forall i, is_partition (firstn i lam) = true.
Proof.
  induction lam as [|part rest IH]; intros H [|i]; try reflexivity.
  apply is_partition_cons in H as (positive & falls & H).
  apply is_partition_cons. repeat split; auto.
  destruct i, rest; simpl in *; lia.
Qed.

Lemma partition_largest_part lam : is_partition lam = true -> list_max lam = hd 0 lam.
Proof.
  induction lam as [|part rest IH]; [reflexivity|].
  intros (_ & falls & H%IH)%is_partition_cons. simpl. lia.
Qed.

(** * λ(u) *)

Lemma lambda01_unfold u : state u ->
  lambda01 u = if asc u =? 0 then [] else asc u :: lambda01 (phi01 u).
Proof. intros [w]. now rewrite lambda01_eq, phi01_eliminate, asc_pair_count, pair_count_word. Qed.

Lemma lambda01_head u : state u -> hd 0 (lambda01 u) = asc u.
Proof. intros is_state. rewrite lambda01_unfold by exact is_state. now destruct (asc u). Qed.

Lemma lambda01_tail u : state u -> tl (lambda01 u) = lambda01 (phi01 u).
Proof.
  intros is_state. rewrite (lambda01_unfold u is_state).
  destruct (Nat.eqb_spec (asc u) 0); [|reflexivity].
  pose proof (asc_phi01_rho01 u is_state) as falls.
  rewrite lambda01_unfold by now apply state_phi01.
  now replace (asc (phi01 u)) with 0 by lia.
Qed.

Lemma lambda01_part i : forall u, state u -> nth i (lambda01 u) 0 = asc (power phi01 u i).
Proof.
  induction i as [|i IH]; intros u is_state; cbn [power].
  - rewrite <- lambda01_head by exact is_state. now destruct (lambda01 u).
  - rewrite <- IH, <- lambda01_tail by auto using state_phi01. now destruct (lambda01 u), i.
Qed.

Theorem lambda01_is_partition u : state u -> is_partition (lambda01 u) = true.
Proof.
  remember (lambda01 u) as lam eqn:E. revert u E.
  induction lam as [|part rest IH]; intros u E is_state; [reflexivity|].
  rewrite lambda01_unfold in E by exact is_state.
  destruct (Nat.eqb_spec (asc u) 0); [discriminate|]. injection E as -> ->.
  pose proof (asc_phi01_rho01 u is_state) as falls.
  apply is_partition_cons. rewrite lambda01_head by now apply state_phi01.
  repeat split; try lia. apply (IH (phi01 u)); auto using state_phi01.
Qed.

(** * Vacancy numbers *)

Notation parts_from j lam := (length (filter (fun p => j <=? p) lam)).

Lemma row_cut_short j lam : is_partition lam = true ->
  forall i, Nat.min (parts_from j lam) i = parts_from j (firstn i lam).
Proof.
  induction lam as [|part rest IH]; intros H [|i]; try apply Nat.min_0_r; [reflexivity|].
  apply is_partition_cons in H as (_ & falls & H). cbn [firstn filter].
  destruct (Nat.leb_spec j part); cbn [length]; rewrite <- IH by exact H; [reflexivity|].
  now rewrite no_part_above_max by (rewrite partition_largest_part by exact H; lia).
Qed.

Lemma boxes_by_rows lam rows :
  list_sum (map (fun j => parts_from j lam) (seq 1 rows))
  = list_sum (map (fun part => Nat.min part rows) lam).
Proof.
  induction rows as [|rows IH]; [induction lam; simpl in *; lia|].
  rewrite seq_S, map_app, list_sum_app, IH. clear IH.
  unfold list_sum. cbn [map fold_right Nat.add].
  induction lam as [|part rest IH]; cbn [map fold_right filter]; [reflexivity|].
  destruct (Nat.leb_spec (S rows) part); cbn [length]; lia.
Qed.

Theorem vacancy_of_conjugate lam k i : is_partition lam = true ->
  vacancy (conjugate lam) k i = (k - 2 * Z.of_nat (list_sum (firstn i lam)))%Z.
Proof.
  intros H. unfold vacancy, conjugate. do 3 f_equal.
  rewrite map_map, (map_ext _ _ (fun j => row_cut_short j lam H i)), boxes_by_rows. f_equal.
  rewrite <- map_id. apply map_ext_Forall.
  assert (small : Forall (fun part => part <= list_max lam) (firstn i lam ++ skipn i lam)).
  { rewrite firstn_skipn. now apply list_max_le. }
  apply Forall_app, proj1 in small. revert small. apply Forall_impl. lia.
Qed.

(** * The list of partitions *)

Lemma total_flat_map {A B} (f : B -> Z) (g : A -> list B) l :
  total f (flat_map g l) = total (fun x => total f (g x)) l.
Proof. induction l as [|x l IH]; cbn [flat_map total]; now rewrite ?total_app, ?IH. Qed.

Lemma partitions_within_sound fuel : forall n largest lam,
  In lam (partitions_within fuel n largest) ->
  is_partition lam = true /\ list_sum lam = n /\ hd 0 lam <= largest.
Proof.
  induction fuel as [|fuel IH]; intros [|n] largest lam; cbn [partitions_within].
  - intros [<-|[]]. auto using Nat.le_0_l.
  - intros [].
  - intros [<-|[]]. auto using Nat.le_0_l.
  - intros (part & range%in_rev%in_seq & (rest & <- & H%IH)%in_map_iff)%in_flat_map.
    rewrite is_partition_cons. change (list_sum (part :: rest)) with (part + list_sum rest).
    cbn [hd]. intuition lia.
Qed.

Lemma total_one_point c part : forall top,
  total (fun x => if part =? x then c else 0%Z) (rev (seq 1 top))
  = if (0 <? part) && (part <=? top) then c else 0%Z.
Proof.
  induction top as [|top IH]; [now destruct part|].
  rewrite seq_S, rev_unit. cbn [total]. rewrite IH.
  destruct (Nat.eqb_spec part (1 + top)), (Nat.ltb_spec 0 part),
    (Nat.leb_spec part top), (Nat.leb_spec part (S top)); cbn [andb]; lia.
Qed.

Lemma same_nats_cons x a y b : same_nats (x :: a) (y :: b) = (x =? y) && same_nats a b.
Proof.
  apply eq_true_iff_eq. rewrite andb_true_iff, Nat.eqb_eq, !same_nats_iff. intuition congruence.
Qed.

(** Each partition stands in the list exactly once. *)
Lemma partitions_within_once c lam : is_partition lam = true ->
  forall fuel largest, list_sum lam <= fuel -> hd 0 lam <= largest ->
  total (fun other => if same_nats lam other then c else 0%Z)
    (partitions_within fuel (list_sum lam) largest) = c.
Proof.
  induction lam as [|part rest IH]; intros H fuel largest enough small.
  { destruct fuel; apply Z.add_0_r. }
  apply is_partition_cons in H as (positive & falls & H).
  change (list_sum (part :: rest)) with (part + list_sum rest) in *. cbn [hd] in small.
  destruct fuel as [|fuel], (part + list_sum rest) as [|n] eqn:sum; try lia.
  cbn [partitions_within]. rewrite total_flat_map.
  rewrite (total_ext _ (fun x => if part =? x then c else 0%Z)).
  - now rewrite total_one_point, (proj2 (Nat.ltb_lt _ _)), (proj2 (Nat.leb_le _ _)) by lia.
  - intros x _. rewrite total_map.
    erewrite total_ext by (intros; now rewrite same_nats_cons).
    destruct (Nat.eqb_spec part x) as [<-|]; cbn [andb].
    + replace (S n - part) with (list_sum rest) by lia. apply IH; auto; lia.
    + now apply (total_scale _ (fun _ => 0%Z) 0).
Qed.

Theorem partitions_once c lam n : is_partition lam = true ->
  total (fun other => if same_nats lam other then c else 0%Z) (partitions n)
  = if list_sum lam =? n then c else 0%Z.
Proof.
  intros H. destruct (Nat.eqb_spec (list_sum lam) n) as [<-|differs].
  - apply partitions_within_once; auto. destruct lam; simpl; lia.
  - apply (total_scale _ (fun _ => 0%Z) 0). intros other (_ & sum & _)%partitions_within_sound.
    destruct (same_nats lam other) eqn:E; [|reflexivity].
    apply same_nats_iff in E. congruence.
Qed.
