(** The machines that compare two streams, or a stream with a constant. *)
From BoxBall Require Export Conjectures.Codes Conjectures.Terms.
Local Open Scope Z_scope.

(** * Two streams. The cells of the side that is ahead wait in a queue of flags. *)

Record Comparer :=
  { differ : bool; overflowed : bool; left_ahead : bool; slots : list (bool * bool) }.

Fixpoint join (before one zero : bool) (queue : list (bool * bool)) :=
  match queue with
  | [] => [(before && (one || zero), before && one)]
  | (used, ball) :: rest =>
      (used || before && (one || zero), ball || before && negb used && one)
      :: join used one zero rest
  end.

Definition advance (kept taken : bool) (queue : list (bool * bool)) :=
  map (fun '(a, b) => (kept && (if taken then fst b else fst a),
                       kept && (if taken then snd b else snd a)))
    (combine queue (tl queue)).

Notation free := (false, false).

Definition compare (s : Comparer) (l1 l0 r1 r0 : bool) : Comparer :=
  let leads := if fst (hd free (slots s)) then left_ahead s else l1 || l0 in
  let o1 := if leads then r1 else l1 in
  let o0 := if leads then r0 else l0 in
  let q := join true (if leads then l1 else r1) (if leads then l0 else r0) (slots s) in
  let mismatch := if snd (hd free q) then o0 else o1 in
  let overflow := fst (last q free) && negb (o1 || o0) in
  let comparing := negb (differ s) && negb (overflowed s) in
  let next := advance (comparing && negb mismatch && negb overflow) (o1 || o0) q in
  {| differ := differ s || comparing && mismatch;
     overflowed := overflowed s || comparing && overflow;
     left_ahead := leads && fst (hd free next);
     slots := next |}.

(** The n slots that hold the cells q. *)
Fixpoint filled n (q : Word) :=
  match n, q with
  | O, _ => []
  | S m, [] => free :: filled m []
  | S m, x :: r => (true, x) :: filled m r
  end.

Lemma join_filled one zero n : one && zero = false -> forall q, (length q <= n)%nat ->
  join true one zero (filled n q) = filled (S n) (q ++ arriving one zero).
Proof.
  intros Exclusive. assert (Empty : forall m, join false one zero (filled m []) = filled (S m) []).
  { induction m as [|m IH]; [easy|]. cbn [filled join]. now rewrite IH. }
  induction n as [|n IH]; intros [|x q] Fits; cbn [length] in Fits; try lia.
  - now destruct one, zero.
  - cbn [filled join]. rewrite Empty. now destruct one, zero.
  - cbn [filled join]. rewrite IH by lia. now destruct x.
Qed.

Lemma advance_filled kept taken n : forall q, advance kept taken (filled (S n) q) =
  filled n (if kept then if taken then tl q else q else []).
Proof.
  induction n as [|n IH]; intros q; [now destruct q|].
  transitivity (hd free (advance kept taken (filled (S (S n)) q))
                :: advance kept taken (filled (S n) (tl q))); [now destruct q as [|? []]|].
  rewrite IH. now destruct kept, taken, q as [|? []].
Qed.

Lemma last_filled n : forall q, fst (last (filled (S n) q) free) = negb (length q <=? n)%nat.
Proof.
  induction n as [|n IH]; intros q; [now destruct q|].
  transitivity (fst (last (filled (S n) (tl q)) free)); [now destruct q as [|? []]|].
  rewrite IH. now destruct q.
Qed.

Definition idle n d o := Build_Comparer d o false (filled n []).
Definition queued n ahead (q : Word) :=
  Build_Comparer false false (ahead && negb (length q =? 0)%nat) (filled n q).

(** What the flags say of the cells l and r that the two sides have written. *)
Inductive Gap n : Word -> Word -> Comparer -> Prop :=
| differing p x l r : Gap n (p ++ x :: l) (p ++ negb x :: r) (idle n true false)
| overflowing l r : Gap n l r (idle n false true)
| waiting p (ahead : bool) q : (length q <= n)%nat ->
    Gap n (p ++ if ahead then q else []) (p ++ if ahead then [] else q) (queued n ahead q).

Definition gap_of n : Word -> Word -> Comparer := fix go l r :=
  match l, r with
  | x :: l', y :: r' => if Bool.eqb x y then go l' r' else idle n true false
  | _, [] => if (length l <=? n)%nat then queued n true l else idle n false true
  | [], _ => if (length r <=? n)%nat then queued n false r else idle n false true
  end.

Lemma gap_of_spec n l : forall r p, Gap n (p ++ l) (p ++ r) (gap_of n l r).
Proof.
  induction l as [|x l IH]; intros [|y r] p; cbn [gap_of].
  1-3: match goal with |- context [(?a <=? ?b)%nat] => destruct (Nat.leb_spec a b) end;
    [|apply overflowing].
  - now apply (waiting n p true).
  - now apply (waiting n p false).
  - now apply (waiting n p true).
  - specialize (IH r (p ++ [x])). rewrite <- !app_assoc in IH. destruct x, y; auto; apply differing.
Qed.

Lemma gap_of_left n l :
  gap_of n l [] = if (length l <=? n)%nat then queued n true l else idle n false true.
Proof. now destruct l. Qed.

Lemma gap_of_right n r :
  gap_of n [] r = if (length r <=? n)%nat then queued n false r else idle n false true.
Proof. now destruct r. Qed.

Lemma compare_idle n d o l1 l0 r1 r0 : l1 && l0 = false -> r1 && r0 = false -> d || o = true ->
  compare (idle (S n) d o) l1 l0 r1 r0 = idle (S n) d o.
Proof.
  intros L R Over. unfold compare, idle. cbn [slots differ overflowed left_ahead].
  rewrite join_filled, advance_filled by (cbn; try lia; now destruct (l1 || l0)).
  destruct d, o; try discriminate; cbn; now rewrite andb_false_r.
Qed.

Lemma compare_queued n ahead q l1 l0 r1 r0 : l1 && l0 = false -> r1 && r0 = false ->
  (length q <= S n)%nat -> compare (queued (S n) ahead q) l1 l0 r1 r0 =
  gap_of (S n) ((if ahead then q else []) ++ arriving l1 l0)
    ((if ahead then [] else q) ++ arriving r1 r0).
Proof.
  intros L R Fits. unfold compare, queued. cbn [slots differ overflowed left_ahead].
  rewrite join_filled, advance_filled, last_filled;
    [|now destruct q, ahead, (l1 || l0)|easy].
  destruct q as [|x q]; [now destruct ahead, l1, l0, r1, r0|].
  assert (Room : forall a b, (length (q ++ arriving a b) <=? S n)%nat = true).
  { intros a b. rewrite Nat.leb_le, length_app. destruct a, b; cbn in *; lia. }
  destruct ahead; cbn [filled hd fst length Nat.eqb negb andb app];
    [specialize (Room l1 l0); revert Room; generalize (q ++ arriving l1 l0); destruct r1, r0
    |specialize (Room r1 r0); revert Room; generalize (q ++ arriving r1 r0); destruct l1, l0];
    try discriminate; intros p Room; destruct x; cbn [arriving gap_of Bool.eqb];
    rewrite ?gap_of_left, ?Room; cbn [length Nat.leb];
    destruct (length p <=? n)%nat; now destruct p.
Qed.

Lemma gap_step n l r s l1 l0 r1 r0 : l1 && l0 = false -> r1 && r0 = false -> Gap (S n) l r s ->
  Gap (S n) (l ++ arriving l1 l0) (r ++ arriving r1 r0) (compare s l1 l0 r1 r0).
Proof.
  intros L R [p x a b|a b|p ahead q Fits]; rewrite <- ?app_assoc.
  - rewrite compare_idle by easy. apply differing.
  - rewrite compare_idle by easy. apply overflowing.
  - rewrite compare_queued by easy. apply gap_of_spec.
Qed.

Lemma cell_past p r n : cell (p ++ r) (length p + n) = cell r n.
Proof. apply app_nth2_plus. Qed.

Lemma word_past p q : word (p ++ q) = word p <-> existsb (fun x => x) q = false.
Proof.
  split.
  - intros E%(f_equal balls). rewrite !balls_word in E. unfold balls, count in E.
    rewrite filter_app, length_app in E. induction q as [|[] q IH]; cbn in *; auto. lia.
  - intros E. replace q with (repeat false (length q)); [apply word_padded|].
    induction q as [|[] q IH]; cbn in *; now rewrite ?IH.
Qed.

Definition ball_waits (s : Comparer) := any snd (slots s).

Lemma balls_filled n : forall q, (length q <= n)%nat ->
  any snd (filled n q) = existsb (fun x => x) q.
Proof.
  intros q. rewrite any_exists. revert q.
  induction n as [|n IH]; intros [|x q] Fits; cbn in *; rewrite ?IH; cbn; try easy; lia.
Qed.

Definition Compares n (s : nat -> Comparer) (l1 l0 r1 r0 : Flag) :=
  s O = idle n false false /\ forall t, s (S t) = compare (s t) (l1 t) (l0 t) (r1 t) (r0 t).

Theorem equal_machine {n s l1 l0 r1 r0} : Compares (S n) s l1 l0 r1 r0 ->
  forall v w, Writes l1 l0 v -> Writes r1 r0 w ->
  Decides (fun t => negb (differ (s t)) && negb (overflowed (s t)) && negb (ball_waits (s t)))
    (fun t => differ (s t) || ball_waits (s t)) (fun t => differ (s t)) (v = w).
Proof.
  intros [Start Rule] v w L R.
  assert (G : forall t, Gap (S n) (written l1 l0 t) (written r1 r0 t) (s t)).
  { induction t as [|t IH]; [rewrite Start; apply (waiting (S n) [] true []); cbn; lia|].
    rewrite Rule. apply gap_step; auto; [apply L|apply R]. }
  assert (Lost : forall t, differ (s t) = true -> v <> w).
  { intros t. destruct (continues L t) as [a ->], (continues R t) as [b ->].
    destruct (G t) as [p x| |]; try easy. intros _ E%(f_equal (fun u => cell u (length p + 0))).
    rewrite !cell_word, <- !app_assoc, !cell_past in E. now destruct x. }
  split; [|exact Lost]. wait (complete L). wait (complete R). then_at t.
  intros W V. specialize (Lost t). destruct (G t) as [| |p ahead q Fits].
  - split; [easy|auto].
  - split; [easy|]. unfold ball_waits. cbn [idle slots]. now rewrite balls_filled by (cbn; lia).
  - unfold ball_waits. cbn [queued slots]. rewrite balls_filled, V, W by easy.
    pose proof (word_past p q) as Past.
    assert (Turned : word p = word (p ++ q) <-> word (p ++ q) = word p) by (split; congruence).
    destruct ahead; cbn; rewrite app_nil_r, ?Turned, Past; now destruct (existsb _ q).
Qed.

(** * A stream and a constant *)

Definition Advances (place : Counter) (one zero : Flag) (last : Z) := place O = 0 /\
  forall t, place (S t) = place t + tally ((one t || zero t) && (place t + 1 <=? last)).

Theorem given_machine (c : Word) {one zero place violated} : word c = c ->
  Advances place one zero (Z.of_nat (length c)) ->
  Latches violated (fun t => if any (Z.eqb (place t)) (places 0 c) then zero t else one t) ->
  forall w, Writes one zero w ->
  let whole t := negb (violated t) && (Z.of_nat (length c) <=? place t) in
  Decides whole (fun t => negb (whole t)) violated (w = c).
Proof.
  intros State [P0 P] [V0 V] w In whole.
  assert (Place : forall t, place t = Z.of_nat (Nat.min (length (written one zero t)) (length c))).
  { induction t as [|t IH]; [easy|]. rewrite P, IH, length_written.
    destruct (one t || zero t); cbn [andb Nat.b2n]; by_tests. }
  assert (Agree : forall t, violated t = false <->
                    forall s, (s < length (written one zero t))%nat -> cell w s = cell c s).
  { induction t as [|t IH]; [cbn; intuition lia|].
    rewrite V, orb_false_iff, IH, length_written, Place, (any_place _ _ c (fun _ => eq_refl)).
    generalize (arrives In t). generalize (length (written one zero t)). intros k Cell.
    replace (cell c (Nat.min k (length c))) with (cell c k)
      by (destruct (le_lt_dec (length c) k); [rewrite !cell_beyond|f_equal]; lia).
    assert (Last : (forall s, (s < k + 1)%nat -> cell w s = cell c s) <->
                   (forall s, (s < k)%nat -> cell w s = cell c s) /\ cell w k = cell c k).
    { split; [intros H; split; intros; apply H; lia|]. intros [A B] s L.
      destruct (Nat.eq_dec s k) as [->|]; [easy|apply A; lia]. }
    by_cell In t; cbn [orb Nat.b2n]; rewrite ?Last, ?Nat.add_0_r, ?Cell by easy;
      destruct (cell c k); intuition easy. }
  assert (Lost : forall t, violated t = true -> w <> c).
  { intros t Violated E. rewrite (proj2 (Agree t)) in Violated; congruence. }
  split; [|exact Lost]. wait (complete In). then_at t. intros All. unfold whole.
  pose proof (length_word (written one zero t)) as Short. rewrite <- All in Short.
  specialize (Lost t). specialize (Agree t). destruct (violated t); [split; [easy|auto]|].
  rewrite Place. cbn [negb andb]. rewrite negb_true_iff, Z.leb_le, Z.leb_gt. split.
  - intros Long. rewrite <- State, <- (written_state In). apply word_ext. intros s.
    destruct (le_lt_dec (length (written one zero t)) s); [|now apply Agree].
    now rewrite !cell_beyond by lia.
  - intros Early E%(f_equal (@length bool)). lia.
Qed.

(** * Riggings, sets of sites and sequences are equal if their streams are *)

Lemma same_entries code v w : word v = v -> word w = w ->
  decode code (first_worth code) v = decode code (first_worth code) w <-> v = w.
Proof. intros V W. split; [intros E%decode_injective|]; congruence. Qed.

Theorem equal_entries_machine {code l1 l0 J r1 r0 K yes no lost} :
  Encodes code l1 l0 J -> Encodes code r1 r0 K ->
  (forall v w, Writes l1 l0 v -> Writes r1 r0 w -> Decides yes no lost (v = w)) ->
  Decides yes no lost (J = K).
Proof.
  intros (v & L & ->)%encodes_writes (w & R & ->)%encodes_writes D.
  apply (same_truth (D v w L R)), same_entries; eapply written_state; eauto.
Qed.

Theorem given_entries_machine (c : Word) {code one zero J yes no lost} :
  Encodes code one zero J -> word c = c ->
  (forall w, Writes one zero w -> Decides yes no lost (w = c)) ->
  Decides yes no lost (J = decode code (first_worth code) c).
Proof.
  intros (w & In & ->)%encodes_writes State D.
  apply (same_truth (D w In)), same_entries; [exact (written_state In)|easy].
Qed.

Lemma turned {A} {a b : A} : a = b <-> b = a.
Proof. split; congruence. Qed.
