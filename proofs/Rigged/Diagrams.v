(** Rigged Young diagrams, and how to take them apart column by column.

    Glossary
      above r s          the row r stands no lower than s: it is longer, or as long with a rigging
                         that is no smaller
      is_diagram R       the rows are in that order, and none is empty
      raise_rows f R     add f(i) to the rigging of every row of length i
      sigma_rows R t     add t to every rigging
      with_column R J    put a new first column before R: each row is one box longer, and below them
                         is a row of length 1 for each rigging in J

    A diagram is determined by its rows as a multiset ([diagram_unique]). Every construction of a
    diagram from a state will be shown to obey the same recursion on [with_column], so this file
    says what that does to the riggings, to the shape and to the conjugate shape. *)
From BoxBall Require Export Eliminations.Riggings.

(** * The order of the rows *)

Definition above (r s : Row) := fst s < fst r \/ fst s = fst r /\ (snd s <= snd r)%Z.

Definition is_diagram (R : list Row) := StronglySorted above R /\ forall r, In r R -> 0 < fst r.

Lemma row_le_spec r s : reflect (above r s) (row_le s r).
Proof.
  apply iff_reflect. unfold row_le, above.
  now rewrite orb_true_iff, andb_true_iff, Nat.ltb_lt, Nat.eqb_eq, Z.leb_le.
Qed.

Lemma insert_row_permutation r R : Permutation (insert_row r R) (r :: R).
Proof.
  induction R as [|s R IH]; simpl; [reflexivity|].
  destruct (row_le s r).
  - reflexivity.
  - rewrite IH. apply perm_swap.
Qed.

Lemma insert_row_sorted r R : StronglySorted above R -> StronglySorted above (insert_row r R).
Proof.
  induction 1 as [|s R Sorted IH Below]; simpl; [repeat constructor|].
  destruct (row_le_spec r s) as [Above|NotAbove].
  - repeat apply SSorted_cons; auto.
    constructor; [exact Above|].
    revert Below. apply Forall_impl. unfold above in *. lia.
  - constructor; [exact IH|].
    rewrite insert_row_permutation.
    constructor; [|exact Below]. unfold above in *. lia.
Qed.

Lemma diagram_permutation R : Permutation (diagram R) R.
Proof.
  induction R as [|r R IH]; simpl; [reflexivity|].
  now rewrite insert_row_permutation, IH.
Qed.

Lemma diagram_sorted R : StronglySorted above (diagram R).
Proof.
  induction R as [|r R IH]; simpl; [constructor|].
  now apply insert_row_sorted.
Qed.

Lemma sorted_rows_equal R Q :
  StronglySorted above R -> StronglySorted above Q -> Permutation R Q -> R = Q.
Proof.
  apply sorted_perm_eq.
  intros [i j] [i' j']. unfold above. simpl. intros. f_equal; lia.
Qed.

Lemma diagram_unique R Q : StronglySorted above Q -> Permutation R Q -> diagram R = Q.
Proof.
  intros Sorted Same. apply sorted_rows_equal; auto using diagram_sorted.
  now rewrite diagram_permutation.
Qed.

Lemma is_diagram_nil : is_diagram [].
Proof. split; [constructor|easy]. Qed.

(** * Moving the riggings *)

Definition raise_rows (rise : nat -> Z) (R : list Row) : list Row :=
  map (fun r => (fst r, (snd r + rise (fst r))%Z)) R.

Definition sigma_rows R (t : Z) := raise_rows (fun _ => t) R.

Lemma raise_rows_ext f g R :
  (forall i, In i (shape R) -> f i = g i) -> raise_rows f R = raise_rows g R.
Proof. intros Same. apply map_ext_in. intros r InR. now rewrite Same by now apply in_map. Qed.

Lemma raise_rows_zero f R : (forall i, f i = 0%Z) -> raise_rows f R = R.
Proof.
  intros Zero. rewrite <- map_id. apply map_ext.
  intros [i j]. simpl. now rewrite Zero, Z.add_0_r.
Qed.

Lemma raise_rows_twice f g R :
  raise_rows f (raise_rows g R) = raise_rows (fun i => g i + f i)%Z R.
Proof.
  unfold raise_rows. rewrite map_map. apply map_ext.
  intros r. simpl. now rewrite Z.add_assoc.
Qed.

Lemma sigma_rows_cancel R s t : (s + t = 0)%Z -> sigma_rows (sigma_rows R s) t = R.
Proof. intros Zero. unfold sigma_rows. rewrite raise_rows_twice. now apply raise_rows_zero. Qed.

Lemma shape_raise_rows f R : shape (raise_rows f R) = shape R.
Proof. apply map_map. Qed.

Lemma length_raise_rows f R : length (raise_rows f R) = length R.
Proof. apply length_map. Qed.

Lemma riggings_of_raise_rows f R i : riggings_of (raise_rows f R) i = sigma (riggings_of R i) (f i).
Proof.
  unfold riggings_of. induction R as [|r R IH]; simpl; [reflexivity|].
  destruct (Nat.eqb_spec (fst r) i) as [<-|_]; simpl; now rewrite IH.
Qed.

Lemma raise_rows_sorted f R : StronglySorted above R -> StronglySorted above (raise_rows f R).
Proof.
  apply sorted_map. unfold above. simpl.
  intros r s [Longer|[-> Larger]]; lia.
Qed.

Lemma is_diagram_raise_rows f R : is_diagram R -> is_diagram (raise_rows f R).
Proof.
  intros [Sorted Positive]. split.
  - now apply raise_rows_sorted.
  - intros ? (r & <- & InR)%in_map_iff. exact (Positive r InR).
Qed.

(** * A new first column *)

Definition with_column (R : list Row) (J : list Z) : list Row :=
  map (fun r => (S (fst r), snd r)) R ++ map (pair 1) J.

Lemma length_with_column R J : length (with_column R J) = length R + length J.
Proof. unfold with_column. now rewrite length_app, !length_map. Qed.

Lemma in_with_column i j R J :
  In (i, j) (with_column R J) <-> (exists l, i = S l /\ In (l, j) R) \/ (i = 1 /\ In j J).
Proof.
  unfold with_column. rewrite in_app_iff, !in_map_iff. split.
  - intros [([l ?] & [= <- <-] & InR)|(? & [= <- <-] & InJ)]; eauto.
  - intros [(l & -> & InR)|[-> InJ]]; [left; now exists (l, j)|right; now exists j].
Qed.

Lemma with_column_permutation R Q J K :
  Permutation R Q -> Permutation J K -> Permutation (with_column R J) (with_column Q K).
Proof. intros. apply Permutation_app; now apply Permutation_map. Qed.

Lemma with_column_cons R j J : Permutation (with_column R (j :: J)) ((1, j) :: with_column R J).
Proof. symmetry. apply Permutation_middle. Qed.

Lemma is_diagram_with_column R J :
  is_diagram R -> StronglySorted Z.ge J -> is_diagram (with_column R J).
Proof.
  intros [Sorted Positive] Falling. split.
  - apply sorted_app.
    + revert Sorted. apply sorted_map. unfold above. simpl. lia.
    + revert Falling. apply sorted_map. unfold above. simpl. lia.
    + intros ? ? (r & <- & Long%Positive)%in_map_iff (j & <- & _)%in_map_iff.
      left. simpl. lia.
  - intros [i j] [(l & -> & _)|[-> _]]%in_with_column; simpl; lia.
Qed.

Lemma raise_rows_with_column f R J :
  raise_rows f (with_column R J) = with_column (raise_rows (fun i => f (S i)) R) (sigma J (f 1)).
Proof. unfold raise_rows, with_column, sigma. now rewrite map_app, !map_map. Qed.

Lemma sigma_rows_with_column R J t :
  sigma_rows (with_column R J) t = with_column (sigma_rows R t) (sigma J t).
Proof. apply raise_rows_with_column. Qed.

Lemma riggings_of_with_column R J i : is_diagram R ->
  riggings_of (with_column R J) (S i) = if i =? 0 then J else riggings_of R i.
Proof.
  intros [_ Positive]. unfold riggings_of, with_column.
  induction R as [|[l j] R IH]; simpl.
  - induction J as [|j J IH]; destruct i; simpl; f_equal; auto.
  - assert (0 < l) by apply (Positive (l, j)), in_eq.
    destruct (Nat.eqb_spec l i), i; simpl; rewrite IH by auto using in_cons; auto.
    lia.
Qed.

Lemma shape_with_column R J : shape (with_column R J) = map S (shape R) ++ repeat 1 (length J).
Proof. unfold shape, with_column. now rewrite map_app, !map_map, <- map_constant. Qed.

(** * Conjugate partitions *)

Lemma length_conjugate parts : length (conjugate parts) = list_max parts.
Proof. unfold conjugate. now rewrite length_map, length_seq. Qed.

(** A new first row is a new first column of the conjugate. *)
Lemma conjugate_new_row n parts : list_max parts <= n ->
  conjugate (n :: parts) = map S (conjugate parts) ++ repeat 1 (n - list_max parts).
Proof.
  intros Longest. unfold conjugate.
  replace (list_max (n :: parts)) with (list_max parts + (n - list_max parts)) by (simpl; lia).
  rewrite seq_app, map_app, map_map. f_equal.
  - apply map_ext_in. intros i Range%in_seq. simpl.
    destruct (Nat.leb_spec i n); [reflexivity|lia].
  - rewrite (map_ext_in _ (fun _ => 1)); [now rewrite map_constant, length_seq|].
    intros i Range%in_seq. simpl. rewrite no_part_above_max by lia.
    destruct (Nat.leb_spec i n); [reflexivity|lia].
Qed.

Lemma longest_row_with_column R J : length R + length J <> 0 ->
  list_max (shape (with_column R J)) = S (list_max (shape R)).
Proof.
  intros Nonempty. rewrite shape_with_column, list_max_app.
  assert (Long : list_max (map S (shape R)) = Nat.min (length R) 1 + list_max (shape R)
                 /\ (length R = 0 -> list_max (shape R) = 0)).
  { clear. unfold list_max, shape. induction R; cbn [map fold_right length]; lia. }
  assert (Short : forall n, list_max (repeat 1 n) = Nat.min n 1).
  { unfold list_max. induction n; cbn [repeat fold_right]; lia. }
  rewrite Short. lia.
Qed.

(** A new first column is a new first row of the conjugate. *)
Lemma conjugate_with_column R J : length R + length J <> 0 ->
  conjugate (shape (with_column R J)) = (length R + length J) :: conjugate (shape R).
Proof.
  intros Nonempty.
  unfold conjugate. rewrite longest_row_with_column by exact Nonempty.
  cbn [seq map]. f_equal.
  - clear. induction R as [|r R IH]; [induction J as [|j J IH]|]; simpl; auto.
  - rewrite <- seq_shift, map_map. apply map_ext_in. intros [|i] Range%in_seq; [lia|].
    clear. induction R as [|r R IH]; [now induction J|].
    cbn [with_column shape map app filter fst]. change (S (S i) <=? S (fst r)) with (S i <=? fst r).
    destruct (S i <=? fst r); simpl; auto.
Qed.
