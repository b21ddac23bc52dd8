(** Theorems 28 and 34: the two fermionic formulas.

    Glossary
      has_carrier_labels M λ ν u    u is in Ũ(M), λ holds its first M invariants, and ν the block
                                    lengths of Φ01^(M-1) u
      upper                         λ_1, ..., λ_{M-1}

    Both classes are towers (Fibres.v). In P⁺(N; λ), no ball is left after the last part of
    λ. In P⁽ᴹ⁾(N; λ, ν), what is left after M - 1 parts has the blocks ν, and Lemma 36 sums over
    it. That a word begins with an empty box need not be asked at each level: Φ01 never removes a
    ball at the front, so it follows from the last level. Neither bijection is used. *)
From BoxBall Require Export Counting.Fibres Counting.BlockCounting Counting.Partitions.

Lemma tower_cons n lam G w :
  tower (n :: lam) G w = true <-> pair_count false w = n /\ tower lam G (eliminate01 w) = true.
Proof. cbn [tower]. now rewrite andb_true_iff, Nat.eqb_eq. Qed.

Lemma tower_front_and_balls nu lam : forall w, tower lam (has_blocks 0 nu) w = true ->
  hd false w = false /\ balls w = list_sum lam + list_sum nu.
Proof.
  induction lam as [|n lam IH]; intros w.
  - intros [front <-]%has_blocks_iff. rewrite balls_later_blocks, front.
    now destruct w as [|[] w].
  - intros [<- [front%hd_eliminate rest]%IH]%tower_cons.
    pose proof (one_ball_per_pair false w). simpl. split; [exact front|lia].
Qed.

Lemma phi01_of_tail w : hd false w = false ->
  phi01 (word (false :: w)) = word (false :: eliminate01 w).
Proof. intros front. now rewrite phi01_eliminate, (proj1 (eliminate_empty_box w front)). Qed.

Lemma lambda01_of_tail w : hd false w = false ->
  lambda01 (word (false :: w))
  = if pair_count false w =? 0 then []
    else pair_count false w :: lambda01 (word (false :: eliminate01 w)).
Proof.
  intros front. destruct (eliminate_empty_box w front) as [rest count].
  now rewrite lambda01_eq, rest, count.
Qed.

(** * Theorem 28 *)

Lemma in_u_tilde_plus_of_tail x w : in_u_tilde_plus (word (x :: w)) = negb x && lattice 0 w.
Proof. now rewrite in_u_tilde_plus_lattice, hd_word, tl_word, lattice_word. Qed.

Lemma no_blocks_iff w : has_blocks 0 [] w = true <-> lattice 0 w = true /\ pair_count false w = 0.
Proof.
  split.
  - intros H. split; [|exact (has_blocks_ascents _ _ _ H)].
    generalize 0. induction w as [|[] w IH]; intros excess; try easy.
    rewrite no_blocks_after_empty_box in H. now apply IH.
  - intros [front%lattice_hd count]. apply has_blocks_iff. split; [now destruct w as [|[] w]|].
    apply length_zero_iff_nil. now rewrite <- pair_count_later_blocks.
Qed.

Lemma lattice_class_is_tower lam : Forall (lt 0) lam -> forall w,
  tower lam (has_blocks 0 []) w = true
  <-> lattice 0 w = true /\ lambda01 (word (false :: w)) = lam.
Proof.
  induction 1 as [|n lam positive _ IH]; intros w.
  - cbn [tower]. rewrite no_blocks_iff.
    destruct (lattice 0 w) eqn:is_lattice; [|intuition discriminate].
    rewrite lambda01_of_tail by now apply lattice_hd.
    destruct (Nat.eqb_spec (pair_count false w) 0); intuition discriminate.
  - rewrite tower_cons, IH, lattice_eliminate.
    destruct (lattice 0 w) eqn:is_lattice; [|intuition discriminate].
    rewrite (lambda01_of_tail w) by now apply lattice_hd.
    destruct (Nat.eqb_spec (pair_count false w) 0); intuition (lia || congruence).
Qed.

Lemma sum_over_lattice_class q n lam : is_partition lam = true ->
  comaj_sum q n (fun w => lattice 0 w && same_nats (lambda01 (word (false :: w))) lam)
  = value q (fermionic_coefficients n lam).
Proof.
  intros positive%partition_positive. transitivity (comaj_sum q n (tower lam (has_blocks 0 []))).
  - apply word_sum_ext. intros w _. apply if_same_test, eq_true_iff_eq.
    now rewrite lattice_class_is_tower, andb_true_iff, same_nats_iff.
  - rewrite (sum_over_tower q _ 0 (fun _ => 1%Z)); [apply Z.mul_1_r|apply has_blocks_ascents|].
    intros size. rewrite sum_over_blocks by constructor. cbn [length list_sum fold_right].
    now rewrite binomial_none by lia.
Qed.

Theorem fermionic_formula n lam : is_partition lam = true ->
  same_polynomial (generating comaj (lattice_class n lam)) (fermionic_coefficients n lam).
Proof.
  intros partition. apply same_by_values. intros q.
  rewrite <- sum_over_lattice_class by exact partition.
  apply class_comaj_sum; intros w; now rewrite in_u_tilde_plus_of_tail.
Qed.

Lemma lambda01_sums_to_balls w : lattice 0 w = true ->
  list_sum (lambda01 (word (false :: w))) = balls w.
Proof.
  intros is_lattice. set (lam := lambda01 _).
  assert (positive : Forall (lt 0) lam)
    by apply partition_positive, lambda01_is_partition, word_state.
  destruct (tower_front_and_balls [] lam w) as [_ ->]; [|simpl; lia].
  now apply lattice_class_is_tower.
Qed.

(** * Theorem 34 *)

Definition has_carrier_labels (M : nat) (lam nu : list nat) (u : Word) : Prop :=
  in_u_tilde u M = true /\ firstn M (lambda01 u) = lam /\
  block_lengths (power phi01 u (M - 1)) = map Z.of_nat nu.

Lemma is_carrier_shape_iff M lam nu :
  is_carrier_shape M lam nu = true
  <-> 1 <= M /\ length lam = M /\ is_partition lam = true /\ is_composition nu = true /\
      length nu = last lam 0.
Proof. unfold is_carrier_shape. rewrite !andb_true_iff, Nat.leb_le, !Nat.eqb_eq. tauto. Qed.

Lemma carrier_shape_parts M lam nu : is_carrier_shape M lam nu = true ->
  exists upper, lam = upper ++ [length nu] /\ M = S (length upper) /\
                Forall (lt 0) (upper ++ [length nu]) /\ is_composition nu = true.
Proof.
  intros (nonempty & <- & positive%partition_positive & composition & ->)%is_carrier_shape_iff.
  destruct lam as [|part upper _] using rev_ind; [inversion nonempty|].
  exists upper. now rewrite last_last, length_snoc.
Qed.

Lemma carrier_class_is_tower nu upper : Forall (lt 0) (upper ++ [length nu]) -> forall w,
  tower upper (has_blocks 0 (rev nu)) w = true
  <-> has_carrier_labels (S (length upper)) (upper ++ [length nu]) nu (word (false :: w)).
Proof.
  unfold has_carrier_labels.
  induction upper as [|n upper IH]; intros positive w; rewrite in_u_tilde_first_sites;
    apply Forall_cons_iff in positive as [first positive].
  - cbn [tower length Nat.sub power app in_u_tilde]. rewrite <- (length_rev nu) in *.
    split; [intros H|rewrite has_blocks_of_state; tauto].
    destruct (proj1 (has_blocks_of_state nu w) H) as [front lengths].
    rewrite lambda01_of_tail, (has_blocks_ascents _ _ _ H) by exact front.
    now destruct (length (rev nu)).
  - destruct (hd false w) eqn:front.
    { split; [intros [? _]%tower_front_and_balls; congruence|intuition discriminate]. }
    rewrite tower_cons, IH, (lambda01_of_tail w) by assumption.
    cbn [length app]. rewrite !Nat.sub_succ, !Nat.sub_0_r. cbn [power].
    rewrite phi01_of_tail by exact front.
    destruct (Nat.eqb_spec (pair_count false w) 0).
    + rewrite firstn_nil. intuition (lia || discriminate).
    + rewrite firstn_cons. intuition congruence.
Qed.

(** [member] is any test for the class. *)
Theorem carrier_fermionic_for_test n M lam nu member : is_carrier_shape M lam nu = true ->
  (forall u, state u -> (member u = true <-> has_carrier_labels M lam nu u)) ->
  same_polynomial (generating comaj (filter member (words n)))
    (fermionic_carrier_coefficients n lam nu).
Proof.
  intros (upper & -> & -> & positive & composition)%carrier_shape_parts tests.
  apply same_by_values. intros q. unfold fermionic_carrier_coefficients, last_vacancy.
  rewrite removelast_last, value_times.
  rewrite (class_comaj_sum q n _ (tower upper (has_blocks 0 (rev nu)))).
  - apply (sum_over_tower q _ _ (fun p => value q (block_coefficients p nu))).
    + rewrite <- length_rev. apply has_blocks_ascents.
    + intros size. now apply sum_is_block_coefficients.
  - intros w. apply not_true_is_false. rewrite tests by apply word_state.
    now intros [[? _]%in_u_tilde_first_sites _].
  - intros w. apply eq_true_iff_eq.
    now rewrite tests, carrier_class_is_tower by auto using word_state.
Qed.

(** The number of balls follows from the other labels (erratum 4). *)
Lemma balls_in_carrier_class M lam nu u : is_carrier_shape M lam nu = true -> state u ->
  has_carrier_labels M lam nu u -> balls u = list_sum (removelast lam) + list_sum nu.
Proof.
  intros (upper & -> & -> & positive & _)%carrier_shape_parts is_state labels.
  destruct (state_in_u_tilde u _ is_state (proj1 labels)) as (w & -> & _).
  apply carrier_class_is_tower, tower_front_and_balls, proj2 in labels; [|exact positive].
  now rewrite removelast_last, balls_word, <- (sum_reversed nu).
Qed.

Lemma upper_parts M lam nu u : is_carrier_shape M lam nu = true -> has_carrier_labels M lam nu u ->
  firstn (M - 1) (lambda01 u) = removelast lam.
Proof.
  intros (_ & size & _)%is_carrier_shape_iff (_ & <- & _).
  rewrite removelast_firstn_len, size, firstn_firstn. f_equal. lia.
Qed.

Lemma number_of_blocks u : state u -> in_u_tilde u 1 = true -> length (block_lengths u) = asc u.
Proof. intros. rewrite length_block_lengths; auto using des_eq_asc, U_state_of_tilde. Qed.

Lemma last_of_first_parts i : forall lam, 0 < nth i lam 0 ->
  length (firstn (S i) lam) = S i /\ last (firstn (S i) lam) 0 = nth i lam 0.
Proof.
  induction i as [|i IH]; intros [|part rest] positive; try now inversion positive.
  destruct (IH rest positive) as [size final]. rewrite firstn_cons. cbn [length nth].
  rewrite size, <- final. now destruct (firstn (S i) rest).
Qed.

(** Every state of Ũ(M) that has M invariants lies in one of the classes. *)
Theorem labels_are_carrier_shape M u : 1 <= M -> state u -> in_u_tilde u M = true ->
  1 <= asc (power phi01 u (M - 1)) ->
  exists nu, block_lengths (power phi01 u (M - 1)) = map Z.of_nat nu /\
             is_carrier_shape M (firstn M (lambda01 u)) nu = true.
Proof.
  intros nonempty is_state inside has_parts.
  pose proof (state_phi01_power u (M - 1) is_state) as last_state.
  destruct (block_lengths_composition _ last_state) as (nu & lengths & composition).
  exists nu. split; [exact lengths|].
  destruct (last_of_first_parts (M - 1) (lambda01 u)) as [size final]; [now rewrite lambda01_part|].
  replace (S (M - 1)) with M in * by lia.
  apply is_carrier_shape_iff. repeat split; auto.
  - now apply partition_first_parts, lambda01_is_partition.
  - rewrite final, lambda01_part, <- number_of_blocks, lengths, length_map; auto.
    apply (in_u_tilde_level _ _ M); [lia|exact inside].
Qed.

Lemma blocks_in_carrier_class M lam nu u : is_carrier_shape M lam nu = true -> state u ->
  has_carrier_labels M lam nu u ->
  1 <= length (block_lengths (power phi01 u (M - 1))) /\ 1 <= asc (power phi01 u (M - 1)).
Proof.
  intros (upper & -> & -> & positive & _)%carrier_shape_parts is_state (inside & _ & lengths).
  apply Forall_app, proj2, Forall_inv in positive.
  rewrite <- number_of_blocks, lengths, length_map; auto using state_phi01_power.
  apply (in_u_tilde_level _ _ (S (length upper))); [lia|exact inside].
Qed.

(** * The class as the definitions list it, through the modified KKR map *)

Lemma modified_kkr_by_levels m : forall u,
  modified_kkr u (S m)
  = (map (fun i => asc (power phi01 u i)) (seq 0 (S m)),
     map (fun i => rho01 (power phi01 u i)) (seq 0 m),
     block_lengths (power phi01 u m), ascents (power phi01 u m)).
Proof.
  induction m as [|m IH]; intros u; [reflexivity|].
  change (modified_kkr u (S (S m))) with
    (let '(parts, riggings, nu, a) := modified_kkr (phi01 u) (S m) in
     (asc u :: parts, rho01 u :: riggings, nu, a)).
  rewrite IH, <- (cons_seq (S m) 0). rewrite <- (cons_seq m 0) at 2.
  rewrite <- !seq_shift. cbn [map]. now rewrite !map_map.
Qed.

Lemma first_parts_by_index lam : Forall (lt 0) lam -> forall all,
  map (fun i => nth i all 0) (seq 0 (length lam)) = lam <-> firstn (length lam) all = lam.
Proof.
  induction 1 as [|n lam positive _ IH]; intros all; [reflexivity|].
  cbn [length seq map]. rewrite <- seq_shift, map_map.
  destruct all as [|part all]; cbn [nth firstn].
  - split; intros [=]. lia.
  - split; intros [= -> H]; f_equal; now apply IH.
Qed.

Lemma carrier_class_test M lam nu : is_carrier_shape M lam nu = true ->
  exists member, (forall n, carrier_class n lam nu = filter member (words n)) /\
                 forall u, state u -> (member u = true <-> has_carrier_labels M lam nu u).
Proof.
  intros shape. eexists. split; [reflexivity|]. intros u is_state. cbv beta.
  pose proof (balls_in_carrier_class M lam nu u shape is_state) as count.
  apply is_carrier_shape_iff in shape as (nonempty & <- & positive%partition_positive & _).
  replace (modified_kkr u (length lam)) with (modified_kkr u (S (length lam - 1)))
    by (f_equal; lia).
  rewrite modified_kkr_by_levels. replace (S (length lam - 1)) with (length lam) by lia.
  rewrite <- (map_ext _ _ (fun i => lambda01_part i u is_state)).
  rewrite !andb_true_iff, Nat.eqb_eq, same_nats_iff, same_integers_iff.
  rewrite first_parts_by_index by exact positive.
  unfold has_carrier_labels in *. tauto.
Qed.

Theorem carrier_fermionic_formula n M lam nu : is_carrier_shape M lam nu = true ->
  same_polynomial (generating comaj (carrier_class n lam nu))
    (fermionic_carrier_coefficients n lam nu).
Proof.
  intros shape. destruct (carrier_class_test M lam nu shape) as (member & -> & tests).
  now apply (carrier_fermionic_for_test n M).
Qed.
