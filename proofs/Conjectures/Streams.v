(** The machines that write a state: the input, a constant, Λ, the carriers, Φ10 and Φ01. *)
From BoxBall Require Export Conjectures.Wires Evolution.Invariants.
Local Open Scope Z_scope.

(** The stream that writes a cell whenever one arrives: a 1 if [out] holds. *)
Definition in_step (one zero out : Flag) :=
  Spells (fun t => (one t || zero t) && out t) (fun t => (one t || zero t) && negb (out t)).

Lemma written_input u t :
  written (cell u) (fun t => negb (cell u t)) t = map (cell u) (seq 0 t).
Proof.
  induction t as [|t IH]; [easy|]. rewrite seq_S, map_app, <- IH. cbn. now destruct (cell u t).
Qed.

Lemma padded_cells u n : (length u <= n)%nat -> word u = u -> u = word (map (cell u) (seq 0 n)).
Proof.
  intros Past State. rewrite <- State at 1. apply word_ext. intros s. destruct (le_lt_dec n s).
  - rewrite !cell_beyond; rewrite ?length_map, ?length_seq; auto; lia.
  - now rewrite cell_map_seq.
Qed.

Theorem input_machine u : state u -> Spells (cell u) (fun t => negb (cell u t)) u.
Proof.
  intros State%state_iff. apply spelling; [intros t; apply andb_negb_r|].
  exists (length u). intros t L. rewrite written_input, cell_beyond by easy.
  auto using padded_cells.
Qed.

Lemma cell_by_cell {one zero w} (In : Spells one zero w) out c : word c = c ->
  (forall t, one t || zero t = true -> out t = cell c (length (written one zero t))) ->
  in_step one zero out c.
Proof.
  intros State Out. apply spelling; [intros t; now destruct (one t), (zero t), (out t)|].
  wait (flowing In). wait (past_every_site In (length c)). then_at t. intros Past [A B].
  rewrite Out, A, B, cell_beyond by now rewrite ?A. repeat split.
  rewrite (padded_cells c _ Past) at 1 by easy. f_equal. clear A B Past.
  induction t as [|t IH]; [easy|]. rewrite length_written. cbn [written]. rewrite <- IH.
  specialize (Out t). destruct (one t || zero t); [|now rewrite Nat.add_0_r, app_nil_r].
  rewrite Out, Nat.add_1_r, seq_S, map_app by easy. cbn. now destruct (cell c _).
Qed.

Lemma counted_down {one zero w left start} : Spells one zero w ->
  Tracks left start (fun t => tally (one t || zero t) * -1) ->
  in_the_end (fun t => (left t <=? 0) = true).
Proof.
  intros In Left. wait (past_every_site In (Z.to_nat start)). then_at t.
  rewrite (sites_so_far Left), Z.leb_le. lia.
Qed.

Theorem constant_machine c {one zero w left} : Spells one zero w ->
  Tracks left (Z.of_nat (length c)) (fun t => tally (one t || zero t) * -1) -> word c = c ->
  in_step one zero (fun t => any (fun j => left t =? Z.of_nat (length c) - j) (places 0 c)) c.
Proof.
  intros In Left State. apply (cell_by_cell In); [easy|]. intros t _. apply any_place. intros j.
  apply eq_true_iff_eq. rewrite (sites_so_far Left), !Z.eqb_eq. lia.
Qed.

(** * The last cell *)

Lemma ball_forgotten {one zero w ball} :
  Spells one zero w -> Remembers one zero ball -> in_the_end (fun t => ball t = false).
Proof.
  intros In [_ Rule]. apply (one_tick_later _ (finished In)). intros t (A & B & _).
  rewrite Rule, A, B. apply andb_false_r.
Qed.

Lemma box_remembered {one zero w box} :
  Spells one zero w -> Remembers zero one box -> in_the_end (fun t => box t = true).
Proof.
  intros In [_ Rule]. apply (one_tick_later _ (finished In)). intros t (A & B & _).
  now rewrite Rule, B.
Qed.

Theorem shift_machine {one zero w ball} : Spells one zero w -> Remembers one zero ball ->
  Spells (fun t => (one t || zero t) && ball t) (fun t => (one t || zero t) && negb (ball t))
    (shift w).
Proof.
  intros In R. apply spelling; [intros t; now destruct (one t), (zero t), (ball t)|].
  wait (finished In). wait (ball_forgotten In R). then_at t. intros Paid (A & B & All).
  by_prefix All. rewrite A, B, Paid, shift_word. repeat split.
  symmetry. rewrite <- word_snoc0. symmetry. f_equal.
  transitivity (written (fun t => (one t || zero t) && ball t)
                  (fun t => (one t || zero t) && negb (ball t)) t ++ [ball t]); [|now rewrite Paid].
  destruct R as [Start Rule]. clear A B Paid. induction t as [|t IH]; [now rewrite Start|].
  cbn [written]. rewrite app_comm_cons, IH, Rule. by_cell In t; destruct (ball t); now tidy.
Qed.

(** * The carrier. [room] says whether it can take a ball. *)

Definition Loads (one zero room : Flag) (load : Counter) :=
  load O = 0 /\ forall t, load (S t) =
    if one t && room t then load t + 1
    else if zero t then if 1 <=? load t then load t + -1 else 0 else load t.

Section Carrier.
Context {one zero room w load} (In : Spells one zero w) (Rule : Loads one zero room load).

Lemma load_bounds t : 0 <= load t <= Z.of_nat (balls (written one zero t)).
Proof.
  destruct Rule as [Start Step]. induction t as [|t IH]; [rewrite Start; cbn; lia|].
  cbn [written]. unfold balls, count in *. rewrite Step, filter_app, length_app.
  by_cell In t; destruct (room t), (Z.leb_spec 1 (load t)); cbn; lia.
Qed.

Lemma unloaded : in_the_end (fun t => load t = 0).
Proof.
  destruct (finished In) as [n Zeros]. pose proof (load_bounds n).
  assert (Falls : forall k, load (k + n)%nat = Z.max 0 (load n - Z.of_nat k)).
  { induction k as [|k IH]; [cbn; lia|]. destruct (Zeros (k + n)%nat) as (A & B & _); [lia|].
    cbn [Nat.add]. rewrite (proj2 Rule), A, B. cbn [andb].
    destruct (Z.leb_spec 1 (load (k + n)%nat)); lia. }
  exists (Z.to_nat (load n) + n)%nat. intros t L.
  replace t with (t - n + n)%nat by lia. rewrite Falls. lia.
Qed.

Notation output out :=
  (written (fun t => (one t || zero t) && out t) (fun t => (one t || zero t) && negb (out t))).

Lemma carried_so_far M (left taken : Flag) t :
  (forall s, (s < t)%nat -> one s = true -> room s = (Z.to_nat (load s) <? M)%nat) ->
  (forall s, left s = zero s && (1 <=? load s) || one s && negb (room s)) ->
  (forall s, taken s = one s && room s) -> forall r,
  carried M 0 (written one zero t ++ r) = output left t ++ carried M (Z.to_nat (load t)) r /\
  emptied M 0 (written one zero t ++ r) = output taken t ++ emptied M (Z.to_nat (load t)) r.
Proof.
  intros Room Left Taken. induction t as [|t IH]; intros r; [now rewrite (proj1 Rule)|].
  cbn [written]. rewrite <- !app_assoc.
  destruct (IH ltac:(auto) (arriving (one t) (zero t) ++ r)) as [-> ->].
  rewrite (proj2 Rule), Left, Taken. specialize (Room t ltac:(lia)). pose proof (load_bounds t).
  by_cell In t; tidy; rewrite ?carried_cons; cbn [emptied]; unfold left_behind, next_load.
  - rewrite <- Room by easy. destruct (room t); tidy; split; do 3 f_equal; lia.
  - destruct (Z.leb_spec 1 (load t)), (Nat.eqb_spec (Z.to_nat (load t)) 0); try lia;
      tidy; split; do 3 f_equal; lia.
  - easy.
Qed.
End Carrier.

Lemma room_as_nat load M : 0 <= load -> (load + 1 <=? M) = (Z.to_nat load <? Z.to_nat M)%nat.
Proof. intros. apply eq_true_iff_eq. rewrite Z.leb_le, Nat.ltb_lt. lia. Qed.

Theorem carrier_machine {one zero w load M capacity} : Spells one zero w -> Fixed M capacity ->
  Loads one zero (fun t => load t + 1 <=? M) load ->
  let takes t := one t && (load t + 1 <=? M) in
  in_step one zero (fun t => zero t && (1 <=? load t) || one t && negb (takes t))
    (carrier w (Z.to_nat capacity)) /\
  in_step one zero takes (kappa w (Z.to_nat capacity)).
Proof.
  intros In <-%fixed_value Rule takes.
  pose proof (fun t => carried_so_far In Rule (Z.to_nat M)
    (fun t => zero t && (1 <=? load t) || one t && negb (takes t)) takes t
    (fun s _ _ => room_as_nat _ M (proj1 (load_bounds In Rule s)))
    ltac:(intros s; unfold takes; now destruct (one s)) (fun _ => eq_refl) []) as So_far.
  split; (apply spelling; [intros t; unfold takes;
    now destruct (one t), (zero t), (1 <=? load t), (load t + 1 <=? M)|]);
    wait (finished In); wait (unloaded In Rule); then_at t; intros Paid (A & B & All);
    by_prefix All; destruct (So_far t) as [C K]; rewrite Paid, !app_nil_r in C, K.
  - rewrite carrier_carried, C. unfold takes. now rewrite A, B, Paid.
  - rewrite kappa_emptied, K. unfold takes. now rewrite A, B.
Qed.

Lemma balls_written one zero s t : (s <= t)%nat ->
  (balls (written one zero s) <= balls (written one zero t))%nat.
Proof.
  intros [r ->]%(written_grows one zero). unfold balls, count. rewrite filter_app, length_app. lia.
Qed.

Theorem evolve_machine {one zero w load} : Spells one zero w ->
  Loads one zero (fun _ => true) load ->
  in_step one zero (fun t => zero t && (1 <=? load t)) (evolve w).
Proof.
  intros In Rule. apply spelling; [intros t; now destruct (one t), (zero t), (1 <=? load t)|].
  wait (finished In). wait (unloaded In Rule). then_at t. intros Paid (A & B & All). by_prefix All.
  rewrite A, B, Paid. repeat split. rewrite evolve_as_carrier, carrier_carried, balls_word.
  edestruct (carried_so_far In Rule (S (balls (written one zero t)))
               (fun t => zero t && (1 <=? load t)) one t) with (r := @nil bool) as [C _].
  - intros s L _. pose proof (load_bounds In Rule s). pose proof (balls_written one zero s t).
    symmetry. apply Nat.ltb_lt. lia.
  - intros s. now rewrite andb_false_r, orb_false_r.
  - intros s. now rewrite andb_true_r.
  - rewrite Paid, !app_nil_r in C. now rewrite C.
Qed.

(** * Eliminations. The pair is 10 if b is true, and else 01. *)

Definition pending (b held : bool) : Word := if held then [b] else [].

Section Pairs.
Context (b : bool) {one zero held : Flag} {w} (In : Spells one zero w).
Let first := if b then one else zero.
Let second := if b then zero else one.
Context (Held : Remembers first second held).
Let kept_first t := first t && held t.
Let kept_second t := second t && negb (held t).
Let kept_one := if b then kept_first else kept_second.
Let kept_zero := if b then kept_second else kept_first.

Lemma held_at_last : in_the_end (fun t => held t = negb b).
Proof. destruct b; [exact (ball_forgotten In Held)|exact (box_remembered In Held)]. Qed.

Lemma eliminated_so_far t : forall r,
  eliminate b (written one zero t ++ r) =
  written kept_one kept_zero t ++ eliminate b (pending b (held t) ++ r).
Proof.
  destruct Held as [Start Rule]. induction t as [|t IH]; intros r; [now rewrite Start|].
  cbn [written]. rewrite <- !app_assoc, IH, Rule. f_equal. clear IH.
  subst kept_one kept_zero kept_first kept_second first second.
  destruct b; cbv beta iota; by_cell In t; now destruct (held t).
Qed.

Theorem eliminate_machine : Spells kept_one kept_zero ((if b then phi10 else phi01) w).
Proof.
  apply spelling.
  - intros t. subst kept_one kept_zero kept_first kept_second. destruct b; cbv beta iota;
      now destruct (first t), (second t), (held t).
  - wait (finished In). wait held_at_last. then_at t. intros Paid (A & B & All). by_prefix All.
    pose proof (eliminated_so_far t []) as E. rewrite Paid, !app_nil_r in E.
    subst kept_one kept_zero kept_first kept_second first second.
    destruct b; cbv beta iota in *; rewrite A, B, Paid, ?phi10_eliminate, ?phi01_eliminate, E; cbn;
      now rewrite ?app_nil_r, ?word_snoc0.
Qed.
End Pairs.
