(** The two bijections of section 4, which the paper asserts: P⁺(N; λ) to Rig(N; λ), and
    P⁽ᴹ⁾(N; λ, ν) to Rig⁽ᴹ⁾(N; λ, ν) as erratum 5 repairs it.

    Glossary
      first_riggings k u      (J_1, ..., J_k), with J_i = ρ01(Φ01^(i-1) u)
      carrier_data M u        (J_1, ..., J_{M-1}, a), with a the ascents of Φ01^(M-1) u
      is_bijection f l l'     f takes the list l one to one onto the list l'

    Each map is one to one, because Ψ01 undoes each elimination, and the last level is known:
    it is empty, or has the blocks ν at the places a. Each map lands in its set of riggings, by the
    bounds of RiggingBounds.v. The two sets have the same size, by the fermionic formula at q = 1.
    So the map is onto. *)
From BoxBall Require Export Counting.RiggingBounds Counting.RiggingSets Counting.Interlacing.

Definition first_riggings (k : nat) (u : Word) : list (list Z) :=
  map (fun i => rho01 (power phi01 u i)) (seq 0 k).

Definition carrier_data (M : nat) (u : Word) : list (list Z) :=
  let '(_, riggings, _, a) := modified_kkr u M in riggings ++ [map Z.of_nat a].

Definition is_bijection {A B} (f : A -> B) (source : list A) (target : list B) : Prop :=
  NoDup (map f source) /\ Permutation (map f source) target.

Lemma bijection_by_counting {A B} (f : A -> B) source target : NoDup source ->
  (forall x y, In x source -> In y source -> f x = f y -> x = y) ->
  (forall x, In x source -> In (f x) target) ->
  size source = size target -> is_bijection f source target.
Proof.
  intros distinct one_to_one into sizes.
  pose proof (no_repeats_map f source distinct one_to_one) as images.
  split; [exact images|]. apply NoDup_Permutation_bis; [exact images|rewrite length_map; lia|].
  intros y (x & <- & Hx)%in_map_iff. auto.
Qed.

(** * The list [words N] *)

Lemma cell_lists_length n : forall w, In w (cell_lists n) -> length w = n.
Proof.
  induction n as [|n IH]; [now intros w [<-|[]]|].
  now intros w [(r & <- & <-%IH)%in_map_iff|(r & <- & <-%IH)%in_map_iff]%in_app_or.
Qed.

Lemma cell_lists_distinct n : NoDup (cell_lists n).
Proof.
  induction n as [|n IH]; [repeat constructor; easy|].
  apply no_repeats_app; try (apply no_repeats_map; [exact IH|congruence]).
  now intros w (r & <- & _)%in_map_iff (s & ? & _)%in_map_iff.
Qed.

Lemma in_words n u : In u (words n) -> state u /\ Paper.length u <= n.
Proof.
  unfold Paper.length.
  intros [<-|(k & range%in_seq & (w & <- & <-%cell_lists_length)%in_map_iff)%in_flat_map].
  - split; [apply (word_state [])|apply Nat.le_0_l].
  - split; [apply word_state|]. rewrite word_ending_in_ball, length_snoc. lia.
Qed.

Lemma words_distinct n : NoDup (words n).
Proof.
  unfold words. set (of_length := fun k => map _ (cell_lists k)).
  assert (lengths : forall k u, In u (of_length k) -> length u = S k).
  { intros k u (w & <- & <-%cell_lists_length)%in_map_iff.
    now rewrite word_ending_in_ball, length_snoc. }
  constructor; [now intros (k & _ & H%lengths)%in_flat_map|].
  generalize (n + 1). intros count. generalize 0.
  induction count as [|count IH]; intros k; [constructor|].
  apply no_repeats_app; [|apply IH|].
  - apply no_repeats_map; [apply cell_lists_distinct|].
    intros v w _ _. rewrite !word_ending_in_ball. apply app_inv_tail.
  - intros u H%lengths (later & range%in_seq & H'%lengths)%in_flat_map. lia.
Qed.

(** * The levels *)

Lemma first_riggings_cons k u : first_riggings (S k) u = rho01 u :: first_riggings k (phi01 u).
Proof. unfold first_riggings. cbn [seq map]. now rewrite <- seq_shift, map_map. Qed.

Lemma levels_determine_state k : forall u v, state u -> state v ->
  first_riggings k u = first_riggings k v -> power phi01 u k = power phi01 v k -> u = v.
Proof.
  induction k as [|k IH]; intros u v state_u state_v; [auto|].
  rewrite !first_riggings_cons. intros [= first rest] last.
  rewrite <- (psi01_phi01 u), <- (psi01_phi01 v), first by assumption.
  f_equal. apply IH; auto using state_phi01.
Qed.

(** Each J_i has m_i entries, which fall from at most p_i to at least 0. *)
Lemma levels_are_allowed upper : forall u n, state u -> in_u_tilde u (length upper) = true ->
  (last_site u <= n)%Z -> firstn (length upper) (lambda01 u) = upper ->
  let top := power phi01 u (length upper) in
  Forall2 (@In _) (first_riggings (length upper) u) (level_choices n (upper ++ [asc top])) /\
  (last_site top <= n - 2 * Z.of_nat (list_sum upper))%Z.
Proof.
  induction upper as [|part upper IH]; intros u n is_state inside fits parts.
  { split; [constructor|]. simpl. lia. }
  apply in_u_tilde_step in inside as [first rest]. cbn [length app power] in *.
  rewrite lambda01_unfold in parts by exact is_state.
  destruct (asc u =? 0); [discriminate|]. injection parts as <- parts.
  destruct (one_level_bounds u n is_state first fits) as [bounds shorter].
  destruct (IH _ _ (state_phi01 u is_state) rest shorter parts) as [allowed top].
  split; [|simpl list_sum; lia].
  rewrite first_riggings_cons, level_choices_cons. constructor; [|exact allowed].
  replace (asc u - _) with (length (rho01 u)).
  - apply in_falling_sequences; [now apply rho01_falling|exact bounds].
  - pose proof (asc_phi01_rho01 u is_state) as count.
    destruct upper as [|next upper]; cbn [hd length power] in *; [lia|].
    rewrite <- (lambda01_head (phi01 u)) in count by now apply state_phi01.
    destruct (lambda01 (phi01 u)); [discriminate|]. injection parts as -> _. cbn [hd] in count. lia.
Qed.

(** * The last level *)

Notation lengths_of L := (map (fun '(a, d) => Z.of_nat d - Z.of_nat a)%Z L).

Lemma block_lengths_by_edges w :
  block_lengths (word (false :: w)) = lengths_of (block_edges false 0 0 w).
Proof.
  unfold block_lengths, blocks. destruct (edges_of_state w) as [-> ->].
  induction (block_edges _ _ _ _) as [|[a d] L IH]; cbn [map app combine]; now rewrite ?IH.
Qed.

Lemma blocks_determine_state u v : state u -> state v ->
  in_u_tilde u 1 = true -> in_u_tilde v 1 = true ->
  ascents u = ascents v -> block_lengths u = block_lengths v -> u = v.
Proof.
  intros state_u state_v (w & -> & _)%state_in_u_tilde (z & -> & _)%state_in_u_tilde; auto.
  intros places lengths.
  rewrite <- (from_edges_gives_state w), <- (from_edges_gives_state z), places. f_equal.
  revert places lengths. rewrite !block_lengths_by_edges.
  destruct (edges_of_state w) as [-> ->], (edges_of_state z) as [-> ->].
  generalize (block_edges false 0 0 z).
  induction (block_edges false 0 0 w) as [|[a d] L IH]; intros [|[b e] K] [=] [=]; [reflexivity|].
  cbn [map snd]. f_equal; [lia|auto].
Qed.

Lemma no_ascent_no_ball u : state u -> in_u_tilde u 1 = true -> asc u = 0 -> u = [].
Proof. intros. apply no_descent; rewrite ?des_eq_asc; auto using U_state_of_tilde. Qed.

(** The 0 after the edges says that the last a is at least 1. *)
Lemma falling_edges_stand_below L : forall above nu bound,
  falls (above :: edge_chain L ++ [0]) = true -> lengths_of L = map Z.of_nat nu ->
  (Z.of_nat above - 1 <= bound)%Z ->
  let a := map Z.of_nat (map fst L) in
  stand_below bound nu a = true /\ length a = length nu /\ Forall (Z.le 1) a /\ 0 < above.
Proof.
  induction L as [|[a d] L IH]; intros above [|l nu] bound H [=] fits.
  - apply falls_cons in H as [positive _]. cbn. auto.
  - apply falls_cons in H as [below [opens H]%falls_cons].
    destruct (IH a nu (Z.of_nat a - 1)%Z H) as (stands & count & positive & first); auto; [lia|].
    cbn [map fst stand_below hd tl length]. rewrite stands, count, (proj2 (Z.leb_le _ _)) by lia.
    repeat split; [constructor; [lia|exact positive]|lia].
Qed.

Lemma ascents_are_allowed u nu p : state u -> in_u_tilde u 1 = true ->
  block_lengths u = map Z.of_nat nu -> (last_site u <= p)%Z ->
  In (map Z.of_nat (ascents u)) (positions p nu).
Proof.
  intros is_state inside. destruct (state_in_u_tilde u 0 is_state inside) as (w & -> & front & <-).
  rewrite block_lengths_by_edges, (proj1 (edges_of_state w)). intros lengths fits.
  assert (H : falls (S (length w) :: edge_chain (block_edges false 0 0 w) ++ [0]) = true).
  { destruct w as [|[] w]; try easy. cbn [block_edges andb]. rewrite app_nil_r.
    now apply (block_edges_fall w false 0 1). }
  destruct (falling_edges_stand_below _ _ nu p H lengths) as (stands & count & positive & _).
  { lia. }
  apply filter_In. split; [|exact stands].
  apply (in_combinations _ _ _ p); auto. lia.
Qed.

(** * The two bijections *)

Lemma in_lattice_class n lam u : In u (lattice_class n lam) ->
  state u /\ Paper.length u <= n /\ (forall m, in_u_tilde u m = true) /\ lambda01 u = lam /\
  asc (power phi01 u (length lam)) = 0.
Proof.
  intros [[is_state fits]%in_words [inside <-%same_nats_iff]%andb_prop]%filter_In.
  rewrite <- lambda01_part, nth_overflow by auto. auto 6 using tilde_lattice_at_every_level.
Qed.

(** The KKR bijection, from P⁺(N; λ) to Rig(N; λ). *)
Theorem kkr_is_bijection n lam : is_partition lam = true ->
  is_bijection (first_riggings (length lam)) (lattice_class n lam) (riggings n lam).
Proof.
  intros partition. apply bijection_by_counting.
  - apply NoDup_filter, words_distinct.
  - (* One to one. *)
    intros u v (state_u & _ & inside_u & _ & last_u)%in_lattice_class
      (state_v & _ & inside_v & _ & last_v)%in_lattice_class same_riggings.
    apply (levels_determine_state (length lam)); auto.
    pose proof (fun z => in_u_tilde_level (length lam) z _ (le_n _)) as top_inside.
    apply no_ascent_no_ball in last_u, last_v; auto using state_phi01_power. congruence.
  - (* Into Rig(N; λ). *)
    intros u (is_state & fits & inside & parts & last)%in_lattice_class.
    unfold riggings. rewrite <- (app_nil_r lam) at 2.
    rewrite rigging_choices_by_levels. cbn [hd]. rewrite <- last.
    apply in_product, levels_are_allowed; auto; [lia|]. rewrite parts. apply firstn_all.
  - (* The sizes agree. *)
    now rewrite size_of_lattice_class, size_of_riggings.
Qed.

Lemma in_carrier_class n M lam nu u : is_carrier_shape M lam nu = true ->
  In u (carrier_class n lam nu) ->
  state u /\ Paper.length u <= n /\ has_carrier_labels M lam nu u.
Proof.
  intros shape. destruct (carrier_class_test M lam nu shape) as (member & -> & tests).
  intros [[is_state fits]%in_words H%tests]%filter_In; auto.
Qed.

Lemma carrier_data_by_levels m u :
  carrier_data (S m) u = first_riggings m u ++ [map Z.of_nat (ascents (power phi01 u m))].
Proof. unfold carrier_data. now rewrite modified_kkr_by_levels. Qed.

(** The bijection for a carrier, from P⁽ᴹ⁾(N; λ, ν) to Rig⁽ᴹ⁾(N; λ, ν). *)
Theorem modified_kkr_is_bijection n M lam nu : is_carrier_shape M lam nu = true ->
  is_bijection (carrier_data M) (carrier_class n lam nu)
    (carrier_riggings n lam nu 1 (last_vacancy n lam)).
Proof.
  intros shape. pose proof (fun u => in_carrier_class n M lam nu u shape) as members.
  destruct (carrier_shape_parts M lam nu shape) as (upper & -> & -> & _).
  pose proof (fun u => in_u_tilde_level (length upper) u _ (le_n _)) as top_inside.
  apply bijection_by_counting.
  - apply NoDup_filter, words_distinct.
  - (* One to one. *)
    intros u v (state_u & _ & inside_u & _ & lengths_u)%members
      (state_v & _ & inside_v & _ & lengths_v)%members.
    rewrite Nat.sub_succ, Nat.sub_0_r in *. rewrite !carrier_data_by_levels.
    intros [same_riggings same_places%map_of_nat_iff]%app_inj_tail.
    apply (levels_determine_state (length upper)); auto.
    apply blocks_determine_state; auto using state_phi01_power. congruence.
  - (* Into Rig⁽ᴹ⁾(N; λ, ν). *)
    intros u (is_state & fits & labels)%members.
    pose proof (upper_parts _ _ _ u shape labels) as parts.
    destruct labels as (inside & _ & lengths).
    unfold last_vacancy. rewrite Nat.sub_succ, Nat.sub_0_r, removelast_last in *.
    destruct (levels_are_allowed upper u (Z.of_nat n)) as [allowed top];
      auto using in_u_tilde_fewer; [lia|].
    rewrite <- number_of_blocks, lengths, length_map in allowed by auto using state_phi01_power.
    rewrite carrier_data_by_levels, carrier_riggings_by_levels.
    apply in_product, Forall2_app; [exact allowed|]. repeat constructor.
    apply ascents_are_allowed; auto using state_phi01_power.
  - (* The sizes agree. *)
    rewrite (size_of_carrier_riggings _ _ _ _ _ shape), <- (carrier_formula_at_one _ _ _ _ shape).
    rewrite <- (value_generating_at_one comaj).
    apply values_of_same, (carrier_fermionic_formula _ _ _ _ shape).
Qed.
