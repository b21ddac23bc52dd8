(** The arc rule against the carrier: Proposition 16, T = T_M for large M, and Lemma 1.

    Glossary
      swap cells (l, r)   the cells with those at the sites l and r exchanged
      ignores_passed      the sites left out of the arcs are those that the full carrier passes

    Match the brackets along the sites that are not underlined. The stack of open brackets then
    holds exactly the balls that the carrier holds. So the carrier picks up at the left ends of
    the arcs and puts down at their right ends, which is Proposition 16. A carrier with room for
    all the balls underlines none, so it is T.

    For Lemma 1, match the 01-arcs of T u alongside the 10-arcs of u. The two stacks agree, but for
    the empty boxes in no 10-arc, which stay at the bottom of the first and are never matched. *)
From BoxBall Require Export Evolution.Underlined Evolution.Matching.

(** * Exchanging the ends of disjoint arcs *)

Lemma length_put c : forall n x, length (put c n x) = length c.
Proof. induction c; intros [|n] x; simpl; auto. Qed.

Lemma cell_put c : forall n x s, n < length c ->
  cell (put c n x) s = if s =? n then x else cell c s.
Proof.
  unfold cell. induction c as [|y c IH]; intros [|n] x [|s] H; simpl in *; auto; try lia.
  apply IH. lia.
Qed.

Notation swap := (fun cells '(l, r) => put (put cells l (cell cells r)) r (cell cells l)).

Lemma cell_swapped arcs : forall c,
  NoDup (map fst arcs) -> NoDup (map snd arcs) ->
  (forall l, In l (map fst arcs) -> cell c l = true) ->
  (forall r, In r (map snd arcs) -> r < length c /\ cell c r = false) ->
  forall s,
  cell (fold_left swap arcs c) s = mem s (map snd arcs) || cell c s && negb (mem s (map fst arcs)).
Proof.
  induction arcs as [|[l r] arcs IH]; intros c; simpl; [intros; now rewrite andb_true_r|].
  intros [Left_once Lefts]%NoDup_cons_iff [Right_once Rights]%NoDup_cons_iff Balls Empty s.
  pose proof (Balls l (or_introl eq_refl)) as Ball_l.
  destruct (Empty r (or_introl eq_refl)) as [Inside_r Empty_r]. rewrite Ball_l, Empty_r.
  assert (Inside_l : l < length c).
  { destruct (le_lt_dec (length c) l); [now rewrite cell_beyond in Ball_l|assumption]. }
  assert (Cell : forall t, cell (put (put c l false) r true) t =
                           if t =? r then true else if t =? l then false else cell c t).
  { intros t. now rewrite !cell_put by now rewrite ?length_put. }
  rewrite IH, Cell; try assumption.
  - destruct (Nat.eqb_spec s r) as [->|].
    + destruct (mem_spec r (map fst arcs)); [now rewrite Balls in Empty_r by auto|apply orb_true_r].
    + destruct (s =? l); simpl; now rewrite ?andb_false_r.
  - intros t I. rewrite Cell. destruct (t =? r), (Nat.eqb_spec t l) as [->|]; now auto.
  - intros t I. rewrite Cell, !length_put. destruct (Empty t); [auto|].
    destruct (Nat.eqb_spec t r) as [->|]; [easy|]. now destruct (t =? l).
Qed.

(** * The stack of brackets is the load of the carrier *)

Section Carrying.
Variables (M : nat) (cells : Word) (ignored : list nat).

(** The carrier arrives at these sites with the load v. *)
Definition ignores_passed v sites :=
  map (fun s => mem s ignored) sites = passed M v (map (cell cells) sites).

Notation arcs stack sites := (matching true cells stack (without sites ignored)).

Lemma left_ends sites : forall stack, ignores_passed (length stack) sites ->
  fold_left (next_load M) (map (cell cells) sites) (length stack) = 0 ->
  Permutation (map fst (arcs stack sites)) (stack ++ filter (cell cells) (without sites ignored)).
Proof.
  induction sites as [|s r IH]; intros stack; [now destruct stack|].
  intros [= Ignored Rest]. rewrite without_cons, Ignored. cbn [map fold_left].
  destruct (cell cells s) eqn:Cell; cbn [next_load andb] in *; intros Ends_empty.
  - destruct (length stack <? M); [|now apply IH].
    cbn [negb matching filter]. rewrite Cell, <- Permutation_middle. now apply (IH (s :: stack)).
  - cbn [matching filter]. rewrite Cell. destruct stack as [|l below].
    + now apply (IH []).
    + simpl. now apply perm_skip, IH.
Qed.

Lemma right_ends sites : NoDup sites -> forall stack, ignores_passed (length stack) sites ->
  carry_loop M (length stack) (map (cell cells) sites) =
  map (fun s => mem s ignored || mem s (map snd (arcs stack sites))) sites.
Proof.
  induction 1 as [|s r Once _ IH]; intros stack; [reflexivity|].
  assert (Not_later : forall stack, mem s (map snd (arcs stack r)) = false).
  { intros t. apply mem_eq. split; [|easy]. now intros [[? _]%filter_In _]%right_ends_close. }
  intros [= Ignored Rest]. cbn [map]. rewrite carry_loop_cons, without_cons, Ignored.
  destruct (cell cells s) eqn:Cell; cbn [left_behind next_load andb] in *.
  - destruct (length stack <? M); cbn [negb matching].
    + rewrite Cell. cbn [Bool.eqb]. rewrite Not_later. f_equal. now apply (IH (s :: stack)).
    + f_equal. now apply IH.
  - cbn [matching]. rewrite Cell. destruct stack as [|l below]; cbn [Bool.eqb].
    + rewrite Not_later. f_equal. now apply (IH []).
    + cbn [map snd existsb length pred]. rewrite Nat.eqb_refl, IH by assumption. f_equal.
      apply map_ext_in. intros t I. now destruct (Nat.eqb_spec t s) as [->|].
Qed.
End Carrying.

(** * Proposition 16 *)

Lemma length_passed M u : forall v, length (passed M v u) = length u.
Proof. induction u; simpl; auto. Qed.

Lemma length_carry_loop M u : forall v, length (carry_loop M v u) = length u.
Proof. induction u; simpl; auto. Qed.

Lemma carrier_ends_empty M n u : forall v, v + balls u <= n ->
  fold_left (next_load M) (u ++ repeat false n) v = 0.
Proof.
  induction u as [|x r IH].
  - change (balls []) with 0. induction n as [|n IH]; intros v Room; simpl; [|apply IH]; lia.
  - intros v Room. apply IH. rewrite balls_cons in Room. unfold next_load.
    destruct x, (v <? M); lia.
Qed.

Lemma underlined_ignores_passed u M :
  ignores_passed M (padded u) (underlined u M) 0 (seq 0 (length (padded u))).
Proof.
  unfold ignores_passed. rewrite all_cells, (map_ext _ _ (mem_underlined u M)).
  rewrite <- (length_passed M (padded u) 0). apply all_cells.
Qed.

Theorem carrier_by_arcs u M : carrier u M = evolve_by_arcs u M.
Proof.
  pose proof (draw_arcs_matching true u (underlined u M)) as Arcs.
  pose proof (underlined_ignores_passed u M) as Ignores.
  unfold carrier, carry, evolve_by_arcs, exchange. cbn [fst negb] in *.
  set (arcs := all_of _) in *. set (c := padded u) in *. set (sites := seq 0 (length c)) in *.
  assert (Cells : map (cell c) sites = c) by apply all_cells.
  assert (Lefts : Permutation (map fst arcs) (filter (cell c) (without sites (underlined u M)))).
  { rewrite Arcs. apply (left_ends M c _ sites [] Ignores).
    rewrite Cells. now apply carrier_ends_empty. }
  assert (Rights : forall r, In r (map snd arcs) -> r < length c /\ cell c r = false).
  { intros r. rewrite Arcs. intros [[I%in_seq _]%filter_In Closes]%right_ends_close.
    split; [lia|now destruct (cell c r)]. }
  apply word_ext. intros s. rewrite cell_swapped.
  - destruct (le_lt_dec (length c) s) as [Beyond|Inside].
    + rewrite !cell_beyond by now rewrite ?length_carry_loop.
      destruct (mem_spec s (map snd arcs)) as [?%Rights|]; [lia|reflexivity].
    + pose proof (right_ends M c _ sites (seq_NoDup _ _) [] Ignores) as Written.
      rewrite Cells in Written. cbn [length] in Written. rewrite Written.
      unfold sites at 2. rewrite cell_map_seq, orb_comm by assumption. f_equal.
      * apply mem_perm. now rewrite Arcs.
      * (* A ball that is no left end is underlined. *)
        rewrite (mem_perm _ _ _ Lefts). unfold without. rewrite !mem_filter.
        rewrite (mem_eq s sites true) by (unfold sites; rewrite in_seq; intuition lia).
        rewrite mem_underlined, cell_passed by lia. fold c.
        now destruct (cell c s), (_ =? M).
  - rewrite Lefts. apply NoDup_filter, NoDup_filter, seq_NoDup.
  - rewrite Arcs. apply right_ends_distinct, NoDup_filter, seq_NoDup.
  - intros l. rewrite Lefts. apply filter_In.
  - exact Rights.
Qed.

(** * T is a large carrier *)

Lemma none_passed M u : forall v s, v + balls u <= M -> cell (passed M v u) s = false.
Proof.
  induction u as [|x r IH]; intros v s Room; [now destruct s|].
  rewrite balls_cons in Room. destruct x; cbn [passed next_load].
  - destruct (Nat.ltb_spec v M); [|lia]. destruct s; [reflexivity|]. apply IH. lia.
  - destruct s; [reflexivity|]. apply IH. lia.
Qed.

Lemma none_underlined u M : balls u <= M -> underlined u M = [].
Proof.
  intros Room. pose proof (mem_underlined u M) as Mem.
  destruct (underlined u M) as [|s l]; [reflexivity|].
  specialize (Mem s). rewrite none_passed in Mem by now rewrite balls_pad.
  simpl in Mem. now rewrite Nat.eqb_refl in Mem.
Qed.

Theorem evolve_carrier u M : balls u <= M -> evolve u = carrier u M.
Proof.
  intros Room. rewrite carrier_by_arcs. unfold evolve_by_arcs.
  now rewrite none_underlined.
Qed.

(** * Lemma 1 *)

Lemma matching_before_and_after M before after sites : forall stack unmatched,
  length stack + balls (map (cell before) sites) <= M ->
  map (cell after) sites = carry_loop M (length stack) (map (cell before) sites) ->
  matching true before stack sites = matching false after (stack ++ unmatched) sites.
Proof.
  induction sites as [|s r IH]; intros stack unmatched; [reflexivity|].
  cbn [map matching]. rewrite carry_loop_cons, balls_cons. intros Room [= -> Rest].
  destruct (cell before s); cbn [left_behind next_load] in *.
  - destruct (Nat.ltb_spec (length stack) M); [|lia].
    apply (IH (s :: stack)); [simpl; lia|assumption].
  - destruct stack as [|l below]; simpl in *.
    + now apply (IH []).
    + f_equal. apply IH; [lia|assumption].
Qed.

Lemma matching01_to_last_ball u n : length u <= n ->
  matching false (padded u) [] (seq 0 n) = matching false (padded u) [] (seq 0 (length u)).
Proof.
  intros L. replace n with (length u + (n - length u)) by lia.
  rewrite seq_app. apply matching_app_opening.
  intros s I%in_seq. now rewrite cell_padded, cell_beyond by lia.
Qed.

Theorem arcs10_arcs01_evolve u : arcs10 u = arcs01 (evolve u).
Proof.
  apply all_of_eq.
  rewrite (draw_arcs_matching true), (draw_arcs_matching false), !without_nothing.
  set (later := carry_loop (balls u) 0 (padded u)).
  rewrite (evolve_carrier u (balls u)) by reflexivity.
  change (carrier u (balls u)) with (word later).
  assert (Length : length later = length (padded u)) by apply length_carry_loop.
  rewrite matching01_to_last_ball by (rewrite length_app; lia).
  rewrite <- (matching01_to_last_ball _ (length (padded u)))
    by (rewrite <- Length; apply length_word).
  apply Permutation_refl', (matching_before_and_after (balls u) _ _ _ [] []); rewrite all_cells.
  - now rewrite balls_pad.
  - rewrite <- Length. change (carry_loop _ _ _) with later. rewrite <- all_cells.
    apply map_ext. intros s. now rewrite cell_padded, cell_word.
Qed.
