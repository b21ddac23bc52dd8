(** The facts that say how operators act on one another: how the soliton content is read off the
    carrier, and which maps can be undone. Unfoldings.v has the other facts. *)
From BoxBall Require Export Conjectures.Unfoldings.
From BoxBall Require Import Counting.Partitions Conjectures.Restating Rigged.FirstColumn.
From BoxBall Require Import Solitons.Content Conjectures.Loads.

(** * The energies are the partial sums of λ10 *)

Lemma energy_step u M : state u -> energy u (S M) = des u + energy (phi10 u) M.
Proof.
  intros State. rewrite !energy_kappa, (balls_phi10 (kappa u (S M))) by apply word_state.
  rewrite phi10_kappa, <- (asc_carrier_des u M) by easy. unfold des, asc.
  now rewrite descents_kappa.
Qed.

Lemma energy_0 u : state u -> energy u 0 = 0.
Proof.
  intros [w]. rewrite energy_kappa, kappa_emptied, balls_word. generalize 0 at 2.
  induction w as [|x w IH]; intros v; [easy|]. cbn [emptied].
  rewrite balls_cons, IH. now destruct x.
Qed.

Lemma balls_left M : forall u, state u -> balls u = energy u M + balls (power phi10 u M).
Proof.
  induction M as [|M IH]; intros u State; [now rewrite energy_0|]. cbn [Paper.repeat].
  rewrite energy_step, (balls_phi10 u), (IH (phi10 u)) by auto. lia.
Qed.

Lemma energy_next u M : state u -> energy u (S M) = energy u M + des (power phi10 u M).
Proof.
  intros State. pose proof (balls_left M u State). pose proof (balls_left (S M) u State) as Next.
  rewrite power_S in Next. pose proof (balls_phi10 (power phi10 u M) ltac:(auto)). lia.
Qed.

Lemma first_levels u M : state u -> list_sum (firstn M (lambda10 u)) = energy u M.
Proof.
  intros State. induction M as [|M IH]; [now rewrite energy_0|].
  now rewrite energy_next, sum_of_first_parts, IH, part_of_lambda10.
Qed.

Lemma levels_fall u : state u -> is_partition (lambda10 u) = true.
Proof. intros State. rewrite <- conjugate_shape_scatter by easy. apply a_conjugate_holds. Qed.

Lemma no_level_left u M : state u -> length (lambda10 u) <= M <-> energy u M = balls u.
Proof.
  intros State. pose proof (balls_left M u State) as Left.
  pose proof (balls_phi10 (power phi10 u M) ltac:(auto)). pose proof (part_of_lambda10 M u State).
  destruct (le_lt_dec (length (lambda10 u)) M) as [Past|Inside].
  - pose proof (nth_overflow _ 0 Past).
    rewrite (no_descent (power phi10 u M)) in Left by (auto; lia). cbn in Left. lia.
  - pose proof (proj1 (Forall_nth _ _) (partition_positive _ (levels_fall u State)) M 0 Inside).
    lia.
Qed.

Lemma never_full M u : forall v, v <= M -> balls (emptied M v u) <= balls u /\
  (highest_of_loads v u <= M <-> balls (emptied M v u) = balls u).
Proof.
  induction u as [|x r IH]; intros v Fits; [cbn; lia|].
  specialize (IH _ (next_load_le M v x Fits)). cbn [emptied highest_of_loads]. rewrite !balls_cons.
  unfold next_load in *. rewrite Nat.add_1_r, Nat.sub_1_r.
  destruct x, (Nat.ltb_spec v M); cbn [andb]; lia.
Qed.

Lemma number_of_levels u : state u -> length (lambda10 u) = highest_load u.
Proof.
  intros State. enough (E : forall M, length (lambda10 u) <= M <-> highest_load u <= M).
  { apply Nat.le_antisymm; now apply E. }
  intros M. rewrite no_level_left, energy_kappa by easy. apply state_iff in State.
  rewrite <- State at 1. rewrite kappa_emptied, balls_word. symmetry. apply never_full. lia.
Qed.

(** * The mirror image *)

Definition mirror n j := if (1 <=? j) && (j <=? n) then n + 1 - j else j.

Lemma cell_reverse u n j : cell (reverse u n) j = cell u (mirror n j).
Proof.
  unfold reverse. rewrite cell_word. destruct (le_lt_dec (Nat.max (length u) (n + 1)) j).
  - rewrite !cell_beyond; rewrite ?length_map, ?length_seq; auto. unfold mirror.
    destruct (_ && _) eqn:?; lia.
  - now rewrite cell_map_seq.
Qed.

Lemma eliminate_reversed R : eliminate01 (false :: rev R) = rev (eliminate10 (R ++ [false])).
Proof.
  induction R as [|x r Pair IH|x r Pair IH] using (pair_ind true); [easy|..].
  - apply starts_pair_inv in Pair as [-> Next]. destruct r as [|y s]; [easy|]. cbn in Next. subst y.
    cbn [rev]. rewrite <- app_assoc, app_comm_cons, (proj1 (eliminate_snoc_01 _)). exact IH.
  - cbn [rev app]. rewrite (eliminate_no_pair true) by now destruct r. cbn [rev].
    rewrite <- IH, app_comm_cons. destruct x; [|apply eliminate_snoc_0].
    apply (eliminate_snoc_11 _ false 0%Z). destruct r as [|[] s]; try easy.
    cbn [rev]. rewrite app_comm_cons. apply last_last.
Qed.

Lemma balls_reversed L : balls (rev L) = balls L.
Proof.
  induction L as [|x L IH]; [easy|]. unfold balls, count in *. cbn [rev].
  rewrite filter_app, length_app, IH. destruct x; cbn; lia.
Qed.

Lemma levels_reversed L : lambda10 (word (rev L)) = lambda10 (word L).
Proof.
  remember (word L) as u eqn:E. assert (State : state u) by (subst; auto). revert L E.
  pattern u. apply phi10_induction; [| |easy]; clear u State.
  - intros L E%(f_equal balls). rewrite (no_descent (word (rev L))); auto.
    pose proof (balls_phi10 (word (rev L)) ltac:(auto)) as B.
    rewrite balls_word, balls_reversed in B. rewrite balls_word in E. cbn in E. lia.
  - intros u State Some IH L ->. set (rest := eliminate01 (false :: L)).
    assert (A : phi10 (word L) = word rest) by (rewrite phi10_eliminate; apply eliminate_10_01).
    assert (B : phi10 (word (rev L)) = word (rev rest)).
    { unfold rest. rewrite <- (rev_involutive L) at 2.
      now rewrite eliminate_reversed, rev_involutive, <- word_snoc0, phi10_eliminate. }
    assert (Same : des (word (rev L)) = des (word L)).
    { pose proof (balls_phi10 _ State) as X. pose proof (balls_phi10 _ (word_state (rev L))) as Y.
      rewrite A, ?B, !balls_word, ?balls_reversed in *. lia. }
    rewrite (lambda10_step (word L)), lambda10_step, Same, B, (IH rest) by (auto; lia). easy.
Qed.

Lemma reverse_of_U u n : U_state u -> Paper.length u <= n ->
  exists L, u = shift (word L) /\ reverse u n = shift (word (rev L)).
Proof.
  intros [State%state_iff First]%U_state_iff Long. unfold Paper.length in Long.
  set (L := map (fun j => cell u (S j)) (seq 0 n)).
  assert (Length : length L = n) by (unfold L; now rewrite length_map, length_seq).
  exists L. rewrite !shift_word. split.
  - rewrite <- State at 1. apply word_ext. intros [|j]; [now rewrite cell_0|].
    change (cell u (S j) = cell L j). destruct (le_lt_dec n j); [now rewrite !cell_beyond by lia|].
    unfold L. now rewrite cell_map_seq.
  - transitivity (word (reverse u n)); [symmetry; apply word_word|]. apply word_ext. intros j.
    rewrite cell_reverse. unfold mirror. destruct j as [|j]; [now rewrite cell_0|].
    change (cell (false :: rev L) (S j)) with (cell (rev L) j). destruct (_ && _) eqn:?.
    + unfold cell at 2. rewrite rev_nth, Length by lia. fold (cell L (n - S j)). unfold L.
      rewrite cell_map_seq by lia. f_equal. lia.
    + now rewrite !cell_beyond by (rewrite ?length_rev; lia).
Qed.

(** * How far the balls move *)

Fixpoint moment k (u : Word) :=
  match u with [] => 0 | x :: r => (if x then k else 0) + moment (S k) r end.

Lemma moment_positions u : list_sum (positions u) = moment 0 u.
Proof.
  assert (Last : forall x w k, moment k (w ++ [x]) = moment k w + if x then k + length w else 0).
  { induction w as [|y w IH]; intros k; cbn; rewrite ?IH; destruct x; lia. }
  induction u as [|x u IH] using rev_ind; [easy|].
  rewrite positions_snoc, list_sum_app, Last, IH. destruct x; cbn; lia.
Qed.

Lemma moment_carried M u : forall v k, v + balls u < M ->
  moment k (carried M v u) = moment k u + v * k + area_from v u.
Proof.
  induction u as [|x r IH]; intros v k Room.
  - clear Room. revert k. induction v as [|v IH]; intros k; cbn in *; rewrite ?IH; lia.
  - rewrite balls_cons in Room. cbn [area_from]. rewrite Nat.add_1_r, Nat.sub_1_r.
    destruct x; [rewrite carried_picks_up by lia|destruct v]; cbn [carried moment pred];
      rewrite IH; lia.
Qed.

Lemma positions_evolve u : list_sum (positions (evolve u)) = list_sum (positions u) + area u.
Proof.
  unfold area. rewrite evolve_as_carrier, carrier_any_list, positions_word.
  rewrite !moment_positions, moment_carried, area_padded; lia.
Qed.

(** * Going back in time *)

Lemma moved_back u t capacity : state u ->
  move_rows (scatter (after u t capacity)) (0 - Z.of_nat t) capacity = scatter u.
Proof.
  intros State. apply diagram_unique; [apply scatter_is_diagram|].
  rewrite scatter_after by easy. unfold raise_rows.
  rewrite map_map, (map_ext _ (fun r => r)), map_id; [easy|].
  intros [i j]. unfold row_speed. cbn [fst snd]. f_equal. lia.
Qed.

Lemma undone u t capacity : state u ->
  solve_defined (after u t capacity) (0 - Z.of_nat t) capacity = true /\
  solve (after u t capacity) (0 - Z.of_nat t) capacity = u.
Proof.
  intros State. unfold solve_defined, solve. rewrite moved_back by easy.
  auto using unscatter_scatter, unscatter_scatter_defined.
Qed.

Lemma lattice_carried_back w : forall h, lattice h w = true -> exists v y,
  v <= h /\ v + balls y = balls w /\ forall M, balls w < M -> carried M v y = w.
Proof.
  induction w as [|x r IH]; intros h Lattice; [exists 0, []; repeat split; lia|].
  rewrite balls_cons. destruct x; [destruct h as [|h]; [easy|]|];
    destruct (IH _ Lattice) as (v & y & Low & Balls & Back);
    [exists (S v), (false :: y)|destruct v as [|v]; [exists 0, (false :: y)|exists v, (true :: y)]];
    rewrite balls_cons; repeat split; try lia; intros M Large;
    rewrite ?carried_picks_up by lia; cbn [carried]; now rewrite Back by lia.
Qed.

Lemma lattice_has_a_past u : state u -> in_u_plus u = true -> exists y, state y /\ evolve y = u.
Proof.
  rewrite in_u_plus_lattice. intros State (v & y & Low & Balls & Back)%lattice_carried_back.
  exists (word y). split; [auto|]. replace v with 0 in * by lia.
  rewrite evolve_as_carrier, carrier_carried, Back by (rewrite balls_word; lia).
  now apply state_iff.
Qed.

(** * The facts *)

Local Open Scope Z_scope.

Lemma the_soliton_content_holds : fact_the_soliton_content. Proof. exact shape_scatter. Qed.
Lemma the_levels_fall_holds : fact_the_levels_fall. Proof. exact levels_fall. Qed.
Lemma the_number_of_levels_holds : fact_the_number_of_levels.
Proof. intros x State. now rewrite number_of_levels. Qed.

Lemma the_sum_of_the_levels_holds : fact_the_sum_of_the_levels.
Proof.
  intros x State. rewrite <- (firstn_all (lambda10 x)), first_levels by easy. f_equal.
  now apply no_level_left.
Qed.

Lemma the_first_levels_holds : fact_the_first_levels.
Proof. otherwise. unfold first_parts. now rewrite first_levels. Qed.

Lemma one_level_holds : fact_one_level.
Proof.
  otherwise. replace (Z.to_nat (i + 1)) with (S (Z.to_nat i)) by lia.
  rewrite energy_next by easy. lia.
Qed.

Lemma the_balls_that_are_left_holds : fact_the_balls_that_are_left.
Proof. otherwise. rewrite (balls_left (Z.to_nat i) x) by easy. lia. Qed.

Lemma the_levels_of_a_lattice_word_holds : fact_the_levels_of_a_lattice_word.
Proof. otherwise. symmetry. apply lambda10_lambda01; auto; lia. Qed.

Lemma the_rows_of_a_lattice_word_holds : fact_the_rows_of_a_lattice_word.
Proof. otherwise. apply eliminations_scatter; auto; lia. Qed.

Lemma a_level_by_either_elimination_holds : fact_a_level_by_either_elimination.
Proof.
  otherwise. assert (Inside : in_u x (Z.to_nat (i + 1)) = true) by lia.
  assert (U_state (power phi01 x (Z.to_nat i))) by (apply (U_state_level _ _ _ H Inside); lia).
  rewrite phi10_power_eq_shifts, des_eq_asc, asc_shift_power; auto with states.
  apply (in_u_le _ _ _ Inside). lia.
Qed.

Lemma the_blocks_in_the_end_holds : fact_the_blocks_in_the_end.
Proof.
  otherwise. pose proof (solitons_of_evolve x (Z.to_nat i) H ltac:(lia)) as E.
  rewrite shape_scatter by easy. unfold soliton_lengths in E.
  destruct (separated _ None); [now rewrite E, there_and_back|].
  symmetry in E. apply map_eq_nil in E. rewrite E. apply length_zero_iff_nil.
  rewrite length_map, length_block_lengths, <- largest_part_lambda10 by auto.
  now rewrite lambda10_after, <- length_conjugate, E.
Qed.

Lemma how_far_the_balls_move_holds : fact_how_far_the_balls_move.
Proof. intros x State. rewrite positions_evolve. lia. Qed.

Lemma the_levels_of_a_mirror_image_holds : fact_the_levels_of_a_mirror_image.
Proof.
  otherwise. destruct (reverse_of_U x (Z.to_nat i)) as (L & Own & ->);
    [apply (in_u_U_state x 0); auto; change (Z.to_nat 1) with 1%nat in *; lia|lia|].
  rewrite Own, !lambda10_shift by auto. auto using levels_reversed, U_state_in_u, U_state_shift.
Qed.

Ltac in_steps i := otherwise; destruct (Z_of_nat_complete i) as [t ->]; [lia|]; rewrite Nat2Z.id.

Lemma T_solved_forwards_holds : fact_T_solved_forwards.
Proof. in_steps i. auto using solve_after, solve_is_defined. Qed.
Lemma T_M_solved_forwards_holds : fact_T_M_solved_forwards.
Proof. in_steps i. auto using solve_after, solve_is_defined. Qed.
Lemma T_undone_holds : fact_T_undone. Proof. in_steps i. now apply undone. Qed.
Lemma T_M_undone_holds : fact_T_M_undone. Proof. in_steps i. now apply undone. Qed.

Lemma the_past_of_a_lattice_word_holds : fact_the_past_of_a_lattice_word.
Proof.
  otherwise. destruct (lattice_has_a_past x) as (y & State & <-); [easy|lia|].
  destruct (undone y 1 None State) as [A B]. split; [exact A|]. f_equal. exact B.
Qed.

Lemma scatter_undone_holds : fact_scatter_undone.
Proof. intros x State. auto using unscatter_scatter, unscatter_scatter_defined. Qed.

Lemma same_cells u v : state u -> state v -> (forall j, cell u j = cell v j) -> u = v.
Proof.
  intros <-%state_iff <-%state_iff E. apply word_ext. intros j.
  now rewrite <- cell_word, E, cell_word.
Qed.

Lemma shift_undone_holds : fact_shift_undone.
Proof.
  in_steps i. apply same_cells; [apply word_state|easy|]. intros j. unfold sites_from.
  rewrite cell_word, cell_skipn. clear. induction t as [|t IH]; [easy|].
  rewrite power_S. unfold shift at 1. now rewrite cell_word.
Qed.

Lemma reverse_undone_holds : fact_reverse_undone.
Proof.
  in_steps i. apply same_cells; [apply word_state|easy|]. intros j. rewrite !cell_reverse. f_equal.
  unfold mirror. destruct ((1 <=? j)%nat && _) eqn:?; destruct (_ && _) eqn:? in |- *; lia.
Qed.

Lemma concat_undone_holds : fact_concat_undone.
Proof.
  intros x y X Y. replace (Z.to_nat _) with (Paper.length x + 1)%nat by lia. unfold Paper.concat.
  assert (Long : (length x <= Paper.length x + 1)%nat) by (unfold Paper.length; lia).
  revert Long. generalize (Paper.length x + 1)%nat. intros n Long.
  split; (apply same_cells; [apply word_state|easy|]); intros j.
  - rewrite cell_sites_before, cell_word. destruct (Nat.ltb_spec j n).
    + unfold cell at 1. rewrite app_nth1, andb_true_r by now rewrite length_map, length_seq.
      now apply cell_map_seq.
    + now rewrite andb_false_r, cell_beyond by lia.
  - unfold sites_from. rewrite cell_word, cell_skipn, cell_word. unfold cell.
    rewrite app_nth2; rewrite length_map, length_seq; [f_equal|]; lia.
Qed.
