(** The machines of the length, the positions, the carrier's loads, and the two cuts. *)
From BoxBall Require Export Conjectures.Codes Conjectures.Terms.
Local Open Scope Z_scope.

Lemma positions_snoc u x : positions (u ++ [x]) = (if x then [length u] else []) ++ positions u.
Proof.
  unfold positions. rewrite length_snoc, seq_S, rev_unit. cbn [filter Nat.add].
  rewrite (filter_ext_in _ (cell u)) by (intros j Site%in_rev%in_seq; apply app_nth1; lia).
  unfold cell at 1. rewrite nth_middle. now destruct x.
Qed.

Lemma positions_word u : positions (word u) = positions u.
Proof.
  induction u as [|[] u IH] using rev_ind;
    now rewrite ?word_nil, ?word_ending_in_ball, ?word_snoc0, ?positions_snoc.
Qed.

(** The sum of the loads, with the zeros that follow the cells. *)
Fixpoint unloading (load : nat) : nat := match load with O => O | S l => l + unloading l end.

Fixpoint area_from (load : nat) (u : Word) : nat :=
  match u with
  | [] => unloading load
  | x :: r => let next := (if x then load + 1 else load - 1)%nat in next + area_from next r
  end.

Lemma area_from_zero v : area_from v [false] = unloading v.
Proof. destruct v; cbn; now rewrite ?Nat.sub_0_r. Qed.

Lemma area_from_word u : forall v, area_from v (word u) = area_from v u.
Proof.
  induction u as [|x r IH]; intros v; [now rewrite word_nil|]. rewrite word_cons.
  cbn [area_from]. rewrite <- IH. destruct x, (word r); try easy. symmetry. apply area_from_zero.
Qed.

Lemma area_padded u : forall v n, (v + balls u <= n)%nat ->
  sum_of_loads v (u ++ repeat false n) = area_from v u.
Proof.
  induction u as [|x r IH]; intros v n;
    [|rewrite balls_cons; intros; cbn; rewrite IH; destruct x; lia].
  revert v. induction n as [|n IH]; intros v Fits; [now replace v with O by lia|].
  cbn [app repeat sum_of_loads] in *. rewrite IH by (cbn in *; lia). apply area_from_zero.
Qed.

Lemma highest_word u : forall v,
  Nat.max v (highest_of_loads v (word u)) = Nat.max v (highest_of_loads v u).
Proof.
  induction u as [|x r IH]; intros v; [now rewrite word_nil|]. rewrite word_cons.
  cbn [highest_of_loads]. rewrite <- IH.
  destruct x, (word r); cbn [cons_trimmed highest_of_loads]; lia.
Qed.

Definition Distances (one zero : Flag) (distance : Counter) :=
  distance O = 0 /\ forall t, distance (S t) = if one t then 1 else distance t + tally (zero t).

Section Reading.
Context {one zero w} (In : Spells one zero w).

Theorem length_machine {distance} : Distances one zero distance ->
  Sums 0 (fun t => if one t then distance t else 0) (Z.of_nat (Paper.length w)).
Proof.
  intros [Start Rule]. wait (complete In). then_at t. intros All. by_prefix All.
  set (step := fun t => if one t then _ else _).
  enough (sum_until 0 step t = Z.of_nat (Paper.length (word (written one zero t))) /\
          sum_until 0 step t + distance t = Z.of_nat (length (written one zero t))) by easy.
  unfold Paper.length. induction t as [|t IH]; [cbn; now rewrite word_nil, Start|].
  cbn [sum_until written]. rewrite Rule. unfold step at 2 4.
  by_cell In t; cbn [arriving];
    rewrite ?word_ending_in_ball, ?word_snoc0, ?app_nil_r, ?length_snoc; lia.
Qed.

Theorem positions_machine : Encodes of_sites one zero (map Z.of_nat (positions w)).
Proof.
  split; [exact (exclusive In)|]. wait (finished In). then_at t. intros (A & B & All).
  split; [|easy]. by_prefix All. rewrite positions_word. clear A B.
  enough (map Z.of_nat (positions (written one zero t)) = decoded of_sites one zero t /\
          worth of_sites one zero t = Z.of_nat (length (written one zero t))) by easy.
  induction t as [|t [IH Site]]; [easy|]. cbn [written gathered worth after_entry of_sites].
  rewrite <- IH, Site. by_cell In t; cbn [arriving];
    rewrite ?positions_snoc, ?app_nil_r, ?length_snoc; split; alike.
Qed.

Theorem area_machine {load} : Loads one zero (fun _ => true) load ->
  Sums 0 (fun t => if one t || zero t then load (S t) else 0) (Z.of_nat (area w)).
Proof.
  intros Rule. wait (complete In). wait (unloaded In Rule). then_at t. intros Paid All.
  unfold area. rewrite area_padded by easy. by_prefix All. rewrite area_from_word.
  set (step := fun t => if _ : bool then _ else _).
  enough (E : forall r, Z.of_nat (area_from 0 (written one zero t ++ r)) =
                        sum_until 0 step t + Z.of_nat (area_from (Z.to_nat (load t)) r)).
  { specialize (E []). rewrite app_nil_r, Paid in E. cbn in E. lia. }
  clear Paid. induction t as [|t IH]; intros r; [now rewrite (proj1 Rule)|].
  cbn [written sum_until]. rewrite <- app_assoc, IH. unfold step at 3. rewrite (proj2 Rule).
  pose proof (load_bounds In Rule t).
  by_cell In t; cbn [arriving app area_from andb orb]; rewrite ?Nat2Z.inj_add, ?Z.add_assoc;
    destruct (Z.leb_spec 1 (load t)); alike.
Qed.

Theorem highest_load_machine {load highest} : Loads one zero (fun _ => true) load ->
  Tracks highest 0 (fun t => tally (one t && (highest t <=? load t))) ->
  Sums 0 (fun t => tally (one t && (highest t <=? load t))) (Z.of_nat (highest_load w)).
Proof.
  intros Rule Highest. wait (complete In). then_at t. intros All. rewrite <- (tracked Highest).
  by_prefix All. unfold highest_load. rewrite (highest_word _ 0 : highest_of_loads 0 _ = _).
  enough (load t <= highest t /\ forall r, Z.of_nat (highest_of_loads 0 (written one zero t ++ r)) =
            Z.max (highest t) (Z.of_nat (highest_of_loads (Z.to_nat (load t)) r))) as [Above E].
  { specialize (E []). rewrite app_nil_r in E. pose proof (load_bounds In Rule t). cbn in *. lia. }
  induction t as [|t [Above IH]]; [rewrite (proj1 Rule), (proj1 Highest); split; cbn; lia|].
  cbn [written]. rewrite (proj2 Rule), (proj2 Highest). pose proof (load_bounds In Rule t).
  split; [by_cell In t; cbn [andb]; by_tests|]. intros r. rewrite <- app_assoc, IH.
  by_cell In t; cbn [arriving app highest_of_loads andb];
    destruct (Z.leb_spec 1 (load t)), (Z.leb_spec (highest t) (load t));
    rewrite ?Nat2Z.inj_max, ?Z.max_assoc; alike.
Qed.

Context {left start n} (Cut : Fixed start n)
  (Left : Tracks left start (fun t => tally (one t || zero t) * -1)).

Lemma before_the_cut t : (1 <=? left t) = (length (written one zero t) <? Z.to_nat n)%nat.
Proof.
  apply eq_true_iff_eq. rewrite (sites_so_far Left), (fixed_value Cut), Z.leb_le, Nat.ltb_lt. lia.
Qed.

Theorem sites_before_machine :
  in_step one zero (fun t => one t && (1 <=? left t)) (sites_before w (Z.to_nat n)).
Proof.
  apply (cell_by_cell In); [apply word_word|]. intros t Arrives.
  now rewrite cell_sites_before, before_the_cut, (arrives In).
Qed.

Theorem sites_from_machine :
  Spells (fun t => one t && negb (1 <=? left t)) (fun t => zero t && negb (1 <=? left t))
    (sites_from w (Z.to_nat n)).
Proof.
  apply spelling; [intros t; by_cell In t; now destruct (1 <=? left t)|].
  wait (finished In). wait (past_every_site In (Z.to_nat n)). then_at t. intros Past (A & B & All).
  rewrite A, B, before_the_cut, (proj2 (Nat.ltb_ge _ _) Past). repeat split. by_prefix All.
  transitivity (sites_from (written one zero t) (Z.to_nat n)).
  { unfold sites_from. apply word_ext. intros j. now rewrite !cell_skipn, cell_word. }
  unfold sites_from. f_equal. clear A B Past. induction t as [|t IH]; [apply skipn_nil|].
  cbn [written]. rewrite skipn_app, IH, before_the_cut. f_equal.
  destruct (Nat.ltb_spec (length (written one zero t)) (Z.to_nat n)),
    (Z.to_nat n - _)%nat as [|[]] eqn:?; try lia; now destruct (one t), (zero t).
Qed.
End Reading.

(** * Words such as 0 1^a 0^b 1: a power of a block, and after it the rest *)

Lemma cell_prefixed u block width j : forall times, cell (prefixed u block width times) j =
  if (j <? times * width)%nat then cell block (j mod width) else cell u (j - times * width).
Proof.
  intros times. unfold prefixed. rewrite cell_word. generalize O at 2. revert j.
  induction times as [|n IH]; intros j k; [cbn; now rewrite Nat.sub_0_r|].
  cbn [seq flat_map]. rewrite <- app_assoc. unfold cell at 1. destruct (le_lt_dec width j).
  - rewrite app_nth2; rewrite length_map, length_seq; [|easy]. etransitivity; [apply IH|].
    destruct (Nat.ltb_spec (j - width) (n * width)), (Nat.ltb_spec j (S n * width));
      try lia; f_equal; [|lia].
    replace j with (j - width + 1 * width)%nat at 2 by lia. rewrite Nat.mod_add; [easy|lia].
  - rewrite app_nth1 by now rewrite length_map, length_seq.
    rewrite (proj2 (Nat.ltb_lt _ _)), Nat.mod_small by lia. now apply cell_map_seq.
Qed.

Lemma shifts_prefixed u n : word u = u -> power shift u n = prefixed u [] 1 n.
Proof.
  intros State. induction n as [|n IH]; [easy|]. rewrite power_S, IH. unfold prefixed.
  rewrite shift_word. cbn [seq flat_map map app].
  now rewrite <- seq_shift, !flat_map_concat_map, map_map.
Qed.

(** The wire says whether the block, repeated for ever, has a ball at the site of the next cell. *)
Definition Repeats (one zero ball : Flag) block width :=
  forall t, ball t = cell block (length (written one zero t) mod width).

Lemma repeats_one_cell one zero block : Repeats one zero (fun _ => cell block 0) block 1.
Proof. intros t. now rewrite Nat.mod_1_r. Qed.

Definition Cycles (one zero : Flag) (place : Counter) last := place O = 0 /\ forall t,
  place (S t) = if one t || zero t then if last <=? place t then 0 else place t + 1 else place t.

Lemma repeats_cells block last {one zero place} : Cycles one zero place (Z.of_nat last) ->
  Repeats one zero (fun t => any (Z.eqb (place t)) (places 0 (firstn (S last) block)))
    block (S last).
Proof.
  intros [Start Rule] t. set (site := length (written one zero t)).
  assert (Place : place t = Z.of_nat (site mod S last)).
  { subst site. induction t as [|t IH]; [now rewrite Start, Nat.mod_small by (cbn; lia)|].
    rewrite Rule, IH, length_written. generalize (length (written one zero t)). intros k.
    destruct (one t || zero t); cbn [Nat.b2n]; [|now rewrite Nat.add_0_r].
    pose proof (Nat.div_mod k (S last)). pose proof (Nat.mod_upper_bound k (S last)).
    destruct (Z.leb_spec (Z.of_nat last) (Z.of_nat (k mod S last))).
    - rewrite <- (Nat.mod_unique (k + 1) (S last) (S (k / S last)) 0); lia.
    - rewrite <- (Nat.mod_unique (k + 1) (S last) (k / S last) (S (k mod S last))); lia. }
  rewrite Place, (any_place _ _ _ (fun _ => eq_refl)), <- cell_word.
  fold (sites_before block (S last)). rewrite cell_sites_before, (proj2 (Nat.ltb_lt _ _)).
  - apply andb_true_r.
  - now apply Nat.mod_upper_bound.
Qed.

Theorem prefixed_machine {one zero w left size ball block width start times out rest} :
  Spells one zero w -> Tracks left size (fun t => tally (one t || zero t) * -1) ->
  Repeats one zero ball block width -> Fixed start times -> size = start * Z.of_nat width ->
  let later1 t := one t && negb (1 <=? left t) in
  let later0 t := zero t && negb (1 <=? left t) in
  in_step later1 later0 out rest ->
  in_step one zero
    (fun t => ball t && negb (later1 t || later0 t) || (later1 t || later0 t) && out t)
    (prefixed rest block width (Z.to_nat times)).
Proof.
  intros In Left Ball ->%fixed_value Size later1 later0 Rest.
  apply (cell_by_cell In); [apply word_word|]. intros t Arrives.
  assert (Cut : forall t, (1 <=? left t) =
                          (length (written one zero t) <? Z.to_nat times * width)%nat).
  { intros s. apply eq_true_iff_eq. rewrite (sites_so_far Left), Z.leb_le, Nat.ltb_lt. nia. }
  assert (Any : forall t, later1 t || later0 t = (one t || zero t) && negb (1 <=? left t)).
  { intros s. symmetry. apply andb_orb_distrib_l. }
  pose proof (arrives Rest t) as Cell. cbv beta in Cell.
  replace (length _) with (length (written one zero t) - Z.to_nat times * width)%nat in Cell.
  - rewrite cell_prefixed, <- Cut, <- Ball. rewrite Any, Arrives in *.
    destruct (1 <=? left t); cbn in *; [now destruct (ball t)|].
    rewrite Cell, andb_false_r; now destruct (out t).
  - clear Cell Arrives. induction t as [|t IH]; [easy|]. rewrite !length_written, <- IH, Any, Cut.
    destruct (one t || zero t), (out t),
      (Nat.ltb_spec (length (written one zero t)) (Z.to_nat times * width));
      cbn [andb orb negb Nat.b2n]; lia.
Qed.

Lemma as_shifts {one zero out one' zero' rest n} : Spells one' zero' rest ->
  in_step one zero out (prefixed rest [] 1 n) -> in_step one zero out (power shift rest n).
Proof. intros Rest. now rewrite shifts_prefixed by exact (written_state Rest). Qed.
