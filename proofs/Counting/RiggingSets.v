(** The sets Rig(N; λ) and Rig⁽ᴹ⁾(N; λ, ν): what is in them, and their sizes.

    Glossary
      size l                the length of a list, as an integer
      level_choices N λ     for each part of λ but the last, the list of the allowed J_i
      stand_below b ν a     a_1 + ν_1 <= b, and a_j + ν_j < a_{j-1} for the later j
      positions p ν         the allowed a: they stand below p, and the last is at least 1

    Each set is a product. Sort the members of a factor by whether their first entry is the
    largest possible: that is Pascal's rule. The sizes are therefore the fermionic formulas at
    q = 1. *)
From BoxBall Require Export Counting.Fermionic.
Local Open Scope Z_scope.

Notation size l := (Z.of_nat (length l)).

(** * Ranges and products *)

Lemma down_to_empty highest lowest : highest < lowest -> down_to highest lowest = [].
Proof. intros H. unfold down_to. now replace (Z.to_nat _) with O by lia. Qed.

Lemma down_to_first highest lowest : lowest <= highest ->
  down_to highest lowest = highest :: down_to (highest - 1) lowest.
Proof.
  intros H. unfold down_to.
  replace (Z.to_nat (highest - lowest + 1)) with (S (Z.to_nat (highest - 1 - lowest + 1))) by lia.
  cbn [seq map]. rewrite <- seq_shift, map_map. f_equal; [lia|].
  apply map_ext. lia.
Qed.

Lemma upward_induction lowest (P : Z -> Prop) :
  (forall top, top < lowest -> P top) -> (forall top, lowest <= top -> P (top - 1) -> P top) ->
  forall top, P top.
Proof.
  intros base step top.
  induction top as [top IH] using (induction_ltof1 _ (fun top => Z.to_nat (top - lowest + 1))).
  destruct (Z_lt_le_dec top lowest); auto. apply step, IH; unfold ltof; lia.
Qed.

Lemma in_product {A} (xs : list A) factors : Forall2 (@In A) xs factors -> In xs (product factors).
Proof.
  induction 1 as [|x factor xs factors H _ IH]; [now left|].
  apply in_flat_map. exists x. split; [exact H|now apply in_map].
Qed.

Lemma size_of_product_cons {A} (factor : list A) factors :
  size (product (factor :: factors)) = size factor * size (product factors).
Proof.
  cbn [product]. induction factor; cbn [flat_map length]; rewrite ?length_app, ?length_map; lia.
Qed.

Lemma size_of_product_last {A} (factor : list A) factors :
  size (product (factors ++ [factor])) = size factor * size (product factors).
Proof.
  induction factors as [|first factors IH]; cbn [app]; rewrite !size_of_product_cons, ?IH; ring.
Qed.

(** * The sequences p >= j_1 >= ... >= j_m >= 0 *)

Definition falling_sequences (p : Z) (m : nat) : list (list Z) :=
  combinations_with_replacement (down_to p 0) m.

Lemma no_entries p : falling_sequences p 0 = [[]].
Proof. unfold falling_sequences. now destruct (down_to p 0). Qed.

Lemma falling_sequences_split p m : 0 <= p ->
  falling_sequences p (S m)
  = map (cons p) (falling_sequences p m) ++ falling_sequences (p - 1) (S m).
Proof. intros H. unfold falling_sequences. now rewrite (down_to_first p). Qed.

Lemma in_falling_sequences p : forall J, StronglySorted Z.ge J ->
  (forall j, In j J -> 0 <= j <= p) -> In J (falling_sequences p (length J)).
Proof.
  induction p as [p negative|p nonnegative IHp] using (upward_induction 0);
    induction 1 as [|j J sorted IH first]; intros bounds; try (rewrite no_entries; now left).
  - specialize (bounds j (in_eq _ _)). lia.
  - cbn [length]. rewrite falling_sequences_split by exact nonnegative. apply in_or_app.
    destruct (Z.eq_dec j p) as [->|lower].
    + left. apply in_map, IH. auto with datatypes.
    + right. apply (IHp (j :: J)); [now constructor|].
      rewrite Forall_forall in first. pose proof (bounds j (in_eq _ _)).
      intros i [<-|Hi]; [lia|]. specialize (first i Hi). specialize (bounds i (or_intror Hi)). lia.
Qed.

Lemma box_count_is_binomial p m : 0 <= p \/ (0 < m)%nat ->
  box_count p m = binomial 1 (p + Z.of_nat m) (Z.of_nat m).
Proof.
  intros H. unfold box_count. destruct (Z.leb_spec 0 p).
  - rewrite <- gauss_at_one, <- binomial_gauss. f_equal. lia.
  - rewrite binomial_outside by lia. destruct m; [lia|reflexivity].
Qed.

Lemma size_of_falling_sequences p : forall m, size (falling_sequences p m) = box_count p m.
Proof.
  induction p as [p negative|p nonnegative IHp] using (upward_induction 0).
  - unfold falling_sequences, box_count. rewrite down_to_empty, (proj2 (Z.leb_gt _ _)) by lia.
    now intros [|m].
  - induction m as [|m IH].
    + now rewrite no_entries, box_count_is_binomial, binomial_none by lia.
    + rewrite falling_sequences_split, length_app, length_map, Nat2Z.inj_add, IH, IHp by lia.
      rewrite !box_count_is_binomial by lia.
      rewrite (binomial_pascal 1 (S m) (p + Z.of_nat m) (Z.of_nat m) (p + Z.of_nat (S m))) by lia.
      rewrite one_to_the, Z.mul_1_l. do 2 f_equal. lia.
Qed.

(** * One sequence for each level *)

Fixpoint level_choices (n : Z) (lam : list nat) : list (list (list Z)) :=
  match lam with
  | part :: (following :: _) as rest =>
      let p := n - 2 * Z.of_nat part in
      falling_sequences p (part - following) :: level_choices p rest
  | _ => []
  end.

Lemma level_choices_cons n part upper last :
  level_choices n (part :: upper ++ [last])
  = falling_sequences (n - 2 * Z.of_nat part) (part - hd last upper)
    :: level_choices (n - 2 * Z.of_nat part) (upper ++ [last]).
Proof. now destruct upper. Qed.

Lemma rigging_choices_by_levels n upper lower :
  map (rigging_choices n (upper ++ lower)) (seq 1 (length upper))
  = level_choices (Z.of_nat n) (upper ++ [hd O lower]).
Proof.
  unfold rigging_choices. generalize (Z.of_nat n). clear n.
  induction upper as [|part upper IH]; intros n; [reflexivity|].
  cbn [app length seq map]. rewrite level_choices_cons, <- IH, <- seq_shift, map_map. f_equal.
  - unfold falling_sequences. cbn [firstn list_sum fold_right Nat.sub nth].
    rewrite Nat.add_0_r. now destruct upper, lower.
  - apply map_ext_in. intros [|i] range%in_seq; [lia|].
    rewrite firstn_cons. change (list_sum (part :: ?l)) with (part + list_sum l)%nat.
    cbn [Nat.sub nth]. rewrite Nat.sub_0_r. do 2 f_equal. lia.
Qed.

Lemma size_of_level_choices lam : forall n,
  size (product (level_choices n lam)) = rigging_count n lam.
Proof.
  induction lam as [|part [|following rest] IH]; intros n; try reflexivity.
  change (level_choices n (part :: following :: rest)) with
    (falling_sequences (n - 2 * Z.of_nat part) (part - following)
     :: level_choices (n - 2 * Z.of_nat part) (following :: rest)).
  now rewrite size_of_product_cons, size_of_falling_sequences, IH.
Qed.

Lemma size_of_riggings n lam : size (riggings n lam) = lattice_rigging_count n lam.
Proof.
  unfold riggings. rewrite <- (app_nil_r lam) at 1.
  rewrite rigging_choices_by_levels. apply size_of_level_choices.
Qed.

(** * The places of the blocks *)

Fixpoint stand_below (bound : Z) (nu : list nat) (a : list Z) : bool :=
  match nu with
  | [] => true
  | l :: rest => (hd 0 a + Z.of_nat l <=? bound) && stand_below (hd 0 a - 1) rest (tl a)
  end.

Definition positions (p : Z) (nu : list nat) : list (list Z) :=
  filter (stand_below p nu) (combinations (down_to (p - Z.of_nat (hd O nu)) 1) (length nu)).

Lemma apart_is_stand_below nu : forall l a,
  forallb (fun j => nth j a 0 + Z.of_nat (nth j (l :: nu) O) <? nth (j - 1) a 0) (seq 1 (length nu))
  = stand_below (hd 0 a - 1) nu (tl a).
Proof.
  induction nu as [|next nu IH]; intros l a; [reflexivity|].
  cbn [length seq forallb stand_below]. f_equal.
  - cbn [Nat.sub]. rewrite coefficient_tail, !coefficient_head. cbn [nth].
    apply eq_true_iff_eq. rewrite Z.ltb_lt, Z.leb_le. lia.
  - rewrite <- (IH next), <- seq_shift. apply eq_true_iff_eq.
    rewrite !forallb_forall, <- !Forall_forall, Forall_map, !Forall_forall.
    split; intros H [|j] range; try (apply in_seq in range; lia); specialize (H _ range);
      cbn [Nat.sub] in *; now rewrite Nat.sub_0_r, <- !coefficient_tail in *.
Qed.

Lemma first_of_combination top : forall m a,
  In a (combinations (down_to top 1) (S m)) -> hd 0 a <= top.
Proof.
  induction top as [top low|top high IH] using (upward_induction 1); intros m a.
  - now rewrite down_to_empty.
  - rewrite down_to_first by exact high.
    intros [(rest & <- & _)%in_map_iff|later%IH]%in_app_or; cbn [hd]; lia.
Qed.

Lemma carrier_riggings_by_levels n upper last nu p :
  carrier_riggings n (upper ++ [last]) nu 1 p
  = product (level_choices (Z.of_nat n) (upper ++ [last]) ++ [positions p nu]).
Proof.
  unfold carrier_riggings, positions.
  rewrite length_snoc, Nat.sub_succ, Nat.sub_0_r, rigging_choices_by_levels. do 3 f_equal.
  destruct nu as [|l nu]; [reflexivity|].
  apply filter_ext_in. intros a first%first_of_combination. cbn [length stand_below hd] in *.
  rewrite Nat.sub_succ, Nat.sub_0_r, apart_is_stand_below.
  now rewrite (proj2 (Z.leb_le _ _)) by lia.
Qed.

Lemma no_choice {A} (pool : list A) : combinations pool 0 = [[]].
Proof. now destruct pool. Qed.

Lemma in_combinations top : forall nu a bound,
  stand_below bound nu a = true -> length a = length nu -> Forall (Z.le 1) a ->
  bound - Z.of_nat (hd O nu) <= top \/ hd 0 a <= top ->
  In a (combinations (down_to top 1) (length nu)).
Proof.
  induction top as [top low|top high IH] using (upward_induction 1);
    intros [|l nu] [|x a] bound stands same_length positive small; try discriminate;
    try (rewrite no_choice; now left);
    destruct (andb_prop _ _ stands) as [first%Z.leb_le rest]; cbn [hd tl] in *.
  - apply Forall_inv in positive. lia.
  - rewrite down_to_first by exact high. apply in_or_app.
    destruct (Z.eq_dec x top) as [->|lower].
    + left. apply Forall_inv_tail in positive.
      apply in_map, (IH _ _ _ rest); auto. lia.
    + right. apply (IH _ _ _ stands); cbn [length hd]; auto. lia.
Qed.

(** The count, where a_1 is also at most [top]. *)
Lemma number_standing_below top : forall nu bound, (nu = [] -> 0 <= Z.min bound top) ->
  total (fun a => if stand_below bound nu a then 1 else 0)
    (combinations (down_to top 1) (length nu))
  = binomial 1 (Z.min bound (top + Z.of_nat (hd O nu)) - Z.of_nat (list_sum nu)) (size nu).
Proof.
  induction top as [top low|top high IH] using (upward_induction 1); intros [|l nu] bound room;
    try (specialize (room eq_refl); now rewrite no_choice, binomial_none by (simpl; lia));
    change (list_sum (l :: nu)) with (l + list_sum nu)%nat; cbn [hd length].
  - now rewrite down_to_empty, binomial_outside by lia.
  - rewrite down_to_first by exact high. cbn [combinations].
    rewrite total_app, total_map, (IH (l :: nu)) by discriminate.
    change (list_sum (l :: nu)) with (l + list_sum nu)%nat. cbn [stand_below hd tl length].
    destruct (Z.leb_spec (top + Z.of_nat l) bound); cbn [andb].
    + (* The first block may stand at [top]. *)
      rewrite IH by lia. symmetry.
      rewrite (binomial_pascal 1 (S (length nu)) (top - 1 - Z.of_nat (list_sum nu)) (size nu))
        by lia.
      rewrite one_to_the, Z.mul_1_l. f_equal; f_equal; lia.
    + (* It may not. *)
      rewrite (total_scale _ (fun _ => 0) 0), Z.mul_0_l, Z.add_0_l by reflexivity. f_equal. lia.
Qed.

Lemma size_of_positions p nu : nu <> [] ->
  size (positions p nu) = binomial 1 (p - Z.of_nat (list_sum nu)) (size nu).
Proof.
  intros nonempty. transitivity (total (fun _ => 1) (positions p nu)).
  - induction (positions p nu); cbn [total length]; lia.
  - unfold positions. rewrite total_filter, number_standing_below by contradiction. f_equal. lia.
Qed.

Lemma carrier_rigging_count_as_product n lam nu p :
  carrier_rigging_count n lam nu 1 p
  = binomial 1 (p - Z.of_nat (list_sum nu)) (size nu) * rigging_count (Z.of_nat n) lam.
Proof.
  unfold carrier_rigging_count. rewrite binomial_at_one.
  now replace (p - 1 - _ + 1) with (p - Z.of_nat (list_sum nu)) by lia.
Qed.

Lemma size_of_carrier_riggings n M lam nu p : is_carrier_shape M lam nu = true ->
  size (carrier_riggings n lam nu 1 p) = carrier_rigging_count n lam nu 1 p.
Proof.
  intros (upper & -> & _ & [_ positive%Forall_inv]%Forall_app & _)%carrier_shape_parts.
  rewrite carrier_riggings_by_levels, size_of_product_last, size_of_level_choices.
  rewrite carrier_rigging_count_as_product, size_of_positions; [reflexivity|]. now intros ->.
Qed.

(** * The fermionic formulas at q = 1 *)

Lemma first_rigging_count n part upper last :
  rigging_count n (part :: upper ++ [last])
  = box_count (n - 2 * Z.of_nat part) (part - hd last upper)
    * rigging_count (n - 2 * Z.of_nat part) (upper ++ [last]).
Proof. now destruct upper. Qed.

(** For p < 0 and m = 0 the q-binomial is 0, but there is one sequence. So the two products are
    compared where no vacancy number is negative; elsewhere a later factor makes both of them 0. *)
Lemma rigging_factors_at_one last upper : forall n,
  is_partition (upper ++ [last]) = true \/ is_partition upper = true /\ last = O ->
  0 <= n - 2 * Z.of_nat (list_sum upper) ->
  value 1 (rigging_factors n (upper ++ [last])) = rigging_count n (upper ++ [last]).
Proof.
  induction upper as [|part upper IH]; intros n partition room; [reflexivity|].
  cbn [app] in *. rewrite !is_partition_cons in partition.
  change (list_sum (part :: upper)) with (part + list_sum upper)%nat in room.
  assert (falls : (hd last upper <= part)%nat) by (destruct upper; cbn [hd app] in *; lia).
  rewrite first_rigging_factor, first_rigging_count, one_to_the, Z.mul_1_l, IH by (lia || tauto).
  now rewrite box_count_is_binomial, Nat2Z.inj_sub by lia.
Qed.

Lemma no_room_for_partition lam : Forall (lt 0) lam -> lam <> [] ->
  forall n, n < 2 * Z.of_nat (list_sum lam) ->
  value 1 (rigging_factors n (lam ++ [O])) = 0 /\ rigging_count n (lam ++ [O]) = 0.
Proof.
  induction 1 as [|part rest positive _ IH]; [easy|]. intros _ n short.
  change (list_sum (part :: rest)) with (part + list_sum rest)%nat in short.
  cbn [app]. rewrite first_rigging_factor, first_rigging_count. destruct rest as [|next rest].
  - cbn [hd list_sum fold_right] in *.
    rewrite box_count_is_binomial, !binomial_outside by lia. lia.
  - destruct (IH ltac:(discriminate) (n - 2 * Z.of_nat part)) as [-> ->]; lia.
Qed.

Theorem size_of_lattice_class n lam : is_partition lam = true ->
  size (lattice_class n lam) = lattice_rigging_count n lam.
Proof.
  intros partition.
  rewrite <- (value_generating_at_one comaj).
  rewrite (values_of_same 1 _ _ (fermionic_formula n lam partition)).
  destruct (Z_lt_le_dec (Z.of_nat n) (2 * Z.of_nat (list_sum lam))) as [short|room].
  - apply no_room_for_partition in short as [formula count].
    + exact (eq_trans formula (eq_sym count)).
    + now apply partition_positive.
    + intros ->. simpl in short. lia.
  - apply rigging_factors_at_one; auto. lia.
Qed.

Theorem carrier_formula_at_one n M lam nu : is_carrier_shape M lam nu = true ->
  value 1 (fermionic_carrier_coefficients n lam nu)
  = carrier_rigging_count n lam nu 1 (last_vacancy n lam).
Proof.
  intros shape. destruct (carrier_shape_parts M lam nu shape) as (upper & -> & _).
  apply is_carrier_shape_iff in shape as (_ & _ & partition & _).
  unfold fermionic_carrier_coefficients, block_coefficients, last_vacancy.
  rewrite carrier_rigging_count_as_product, removelast_last.
  rewrite value_times, value_times_q, one_to_the, Z.mul_1_l, Z.mul_comm.
  set (p := Z.of_nat n - _). fold (binomial 1 (p - Z.of_nat (list_sum nu)) (size nu)).
  destruct (Z_lt_le_dec p 0); [now rewrite binomial_outside by lia|].
  now rewrite rigging_factors_at_one by auto.
Qed.
