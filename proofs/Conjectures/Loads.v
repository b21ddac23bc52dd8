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
