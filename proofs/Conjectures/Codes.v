(** The machines that write a rigging, a set of sites or a sequence.

    Such a stream has a running worth. A 0 raises it by one, and a 1 is an entry of that worth.
    The last entry comes first. The three codes differ in the first worth, and in what a 1 does
    to it. *)
From BoxBall Require Export Conjectures.Streams.
Local Open Scope Z_scope.

Record Code := { first_worth : Z; after_entry : Z -> Z; endless : bool }.

Definition of_rigging := Build_Code (-1) (fun k => k) true.
Definition of_sites := Build_Code 0 (fun k => k + 1) true.
Definition of_sequence := Build_Code 1 (fun _ => 1) false.

Fixpoint decode code (k : Z) (w : Word) : list Z :=
  match w with
  | [] => []
  | true :: r => decode code (after_entry code k) r ++ [k]
  | false :: r => decode code (k + 1) r
  end.

Fixpoint worth code (one zero : Flag) t : Z :=
  match t with
  | O => first_worth code
  | S t => let k := worth code one zero t in
           if one t then after_entry code k else if zero t then k + 1 else k
  end.

(** The entries that have arrived, the latest first. *)
Fixpoint gathered (one : Flag) (value : Counter) t : list Z :=
  match t with
  | O => []
  | S t => if one t then value t :: gathered one value t else gathered one value t
  end.

Notation decoded code one zero := (gathered one (worth code one zero)).

(** After its last entry an endless stream writes a 0 in every tick, and any other nothing. *)
Record Encodes code (one zero : Flag) (l : list Z) : Prop := {
  one_at_a_time : forall t, one t && zero t = false;
  encoded : in_the_end (fun t => l = decoded code one zero t /\
    if endless code then one t = false /\ zero t = true else worth code one zero t = 1)
}.
Arguments one_at_a_time {code one zero l}.
Arguments encoded {code one zero l}.

Lemma decode_word code w : forall k, decode code k (word w) = decode code k w.
Proof.
  induction w as [|x r IH]; intros k; [now rewrite word_nil|]. rewrite word_cons.
  destruct x; cbn; rewrite <- IH; now destruct (word r).
Qed.

Lemma decode_written code one zero t :
  decode code (first_worth code) (written one zero t) = decoded code one zero t.
Proof.
  enough (E : forall r, decode code (first_worth code) (written one zero t ++ r) =
                        decode code (worth code one zero t) r ++ decoded code one zero t).
  { specialize (E []). now rewrite app_nil_r in E. }
  induction t as [|t IH]; intros r; [cbn; now rewrite app_nil_r|].
  cbn [written]. rewrite <- app_assoc, IH. cbn.
  destruct (one t), (zero t); cbn; now rewrite <- ?app_assoc.
Qed.

Lemma decode_least code w : forall k, decode code k w <> [] -> k <= last (decode code k w) 0.
Proof.
  induction w as [|[] r IH]; intros k; cbn; [easy|rewrite last_last; lia|intros H%IH; lia].
Qed.

Lemma decode_injective code k v w : decode code k v = decode code k w -> word v = word w.
Proof.
  assert (Head : forall u k, decode code k u = if hd false u
            then decode code (after_entry code k) (tl u) ++ [k] else decode code (k + 1) (tl u)).
  { now intros [|[] r] j. }
  assert (Apart : forall k l u, l ++ [k] <> decode code (k + 1) u).
  { intros j l u E. pose proof (decode_least code u (j + 1)) as L. rewrite <- E, last_last in L.
    destruct l; specialize (L ltac:(easy)); lia. }
  intros E. apply word_ext. intros n. revert k v w E.
  induction n as [|n IH]; intros k v w; rewrite (Head v), (Head w), ?cell_0, ?cell_S;
    destruct (hd false v), (hd false w); intros E; try apply app_inv_tail in E; eauto;
    exfalso; eapply Apart; eauto.
Qed.

Lemma encodes_writes {code one zero l} : Encodes code one zero l ->
  exists w, Writes one zero w /\ l = decode code (first_worth code) w.
Proof.
  intros [Exclusive [n Late]]. exists (word (written one zero n)).
  rewrite decode_word, decode_written. repeat split; auto; [|now apply Late].
  exists n. intros t L. apply (decode_injective code (first_worth code)). rewrite !decode_written.
  now rewrite <- (proj1 (Late t L)), <- (proj1 (Late n (le_n n))).
Qed.

Lemma encodes_spells {code one zero l} : Encodes code one zero l -> endless code = true ->
  exists w, Spells one zero w /\ l = decode code (first_worth code) w.
Proof.
  intros In Endless. destruct (encodes_writes In) as (w & W & E). exists w. split; [split|]; auto.
  wait (encoded In). then_at t. now rewrite Endless.
Qed.

Lemma entry_forgotten {code one zero l ball} : Encodes code one zero l -> endless code = true ->
  Remembers one zero ball -> in_the_end (fun t => ball t = false).
Proof. intros In (w & W & _)%(encodes_spells In). exact (ball_forgotten W). Qed.

(** * σ *)

Lemma decode_sigma w : forall k, decode of_rigging (k + 1) w = sigma (decode of_rigging k w) 1.
Proof.
  induction w as [|[] r IH]; intros k; cbn [decode after_entry of_rigging]; auto.
  rewrite IH. unfold sigma. now rewrite map_app.
Qed.

Theorem sigma_machine {one zero J ball} :
  Encodes of_rigging one zero J -> Remembers one zero ball ->
  Encodes of_rigging (fun t => (one t || zero t) && ball t)
    (fun t => (one t || zero t) && negb (ball t)) (sigma J 1).
Proof.
  intros (w & In & ->)%encodes_spells R; [|easy]. pose proof (shift_machine In R) as Out.
  split; [exact (exclusive Out)|]. wait (finished Out). then_at t. intros (A & B & All).
  split; [|easy]. rewrite <- decode_written, <- (decode_word _ (written _ _ _)), <- All.
  unfold shift. rewrite decode_word. symmetry. apply decode_sigma.
Qed.

(** * ρ10 and ρ01 *)

Section Riggings.
Context (b : bool) {one zero held : Flag} {w} (In : Spells one zero w).
Let first := if b then one else zero.
Let second := if b then zero else one.
Context (Held : Remembers first second held).
Let kept_first t := first t && held t.
Let kept_second t := second t && negb (held t).
Let kept_one := if b then kept_first else kept_second.
Let kept_zero := if b then kept_second else kept_first.

Context {after_first waiting : Flag} (After : Remembers kept_first kept_second after_first)
  (Waits : waiting O = false /\ forall t, waiting (S t) =
     second t && held t && after_first t || waiting t && negb (one t || zero t)).
Let recorded t :=
  second t && held t && negb (after_first t) || waiting t && first t && negb (held t).
Let moves t := kept_one t || kept_zero t.

Lemma waiting_is t : waiting t = after_first t && negb (held t).
Proof.
  destruct Held as [H0 H], After as [A0 A], Waits as [W0 W].
  induction t as [|t IH]; [now rewrite W0, A0|]. rewrite W, A, H, IH.
  subst kept_first kept_second first second.
  destruct b; cbv beta iota; by_cell In t; now destruct (held t), (after_first t).
Qed.

Lemma not_waiting : in_the_end (fun t => waiting t = false).
Proof.
  assert (E : in_the_end (fun t => held t = negb b /\ one t = false /\ zero t = true)).
  { wait (finished In). wait (held_at_last b In Held). then_at t. tauto. }
  apply (one_tick_later _ E). intros t (H & A & B). rewrite (proj2 Waits), H.
  subst second. destruct b; cbv beta iota; rewrite A, B; cbn; apply andb_false_r.
Qed.

Lemma recorded_so_far t : forall r,
  let k := worth of_rigging recorded moves t in
  read_riggings b (negb b) (-1) (written one zero t ++ r) =
  (if waiting t
   then read_riggings b (negb b) k r ++ if starts_pair b b (eliminate b r) then [] else [k]
   else read_riggings b (if after_first t then b else negb b) k (pending b (held t) ++ r))
  ++ decoded of_rigging recorded moves t.
Proof.
  destruct Held as [H0 H], After as [A0 A]. cbv zeta.
  induction t as [|t IH]; intros r; [rewrite waiting_is, H0, A0; cbn; now rewrite app_nil_r|].
  cbn [written gathered worth after_entry of_rigging]. rewrite <- app_assoc, IH. clear IH.
  generalize (decoded of_rigging recorded moves t), (worth of_rigging recorded moves t).
  intros J k. unfold recorded, moves. rewrite !waiting_is, A, H.
  subst kept_one kept_zero kept_first kept_second first second.
  pose proof (read_riggings_prev b k r) as Prev.
  destruct b; cbv beta iota; by_cell In t; destruct (held t), (after_first t);
    cbn [arriving andb orb negb app pending] in *; try change (k :: J) with ([k] ++ J);
    rewrite ?app_assoc; f_equal; rewrite ?app_nil_r; try reflexivity.
  all: rewrite Prev, <- app_assoc; f_equal; now destruct (starts_pair _ _ _).
Qed.

Theorem rigging_machine : Encodes of_rigging recorded moves ((if b then rho10 else rho01) w).
Proof.
  split.
  - intros t. subst recorded moves kept_one kept_zero kept_first kept_second first second.
    destruct b; cbv beta iota; by_cell In t; now destruct (held t), (waiting t), (after_first t).
  - wait (finished In). wait (held_at_last b In Held). wait not_waiting. then_at t.
    intros W H (A & B & All). by_prefix All.
    pose proof (recorded_so_far t []) as E. cbv zeta in E. rewrite W, H, !app_nil_r in E. split.
    + destruct b; rewrite ?rho10_read_riggings, ?rho01_read_riggings; exact E.
    + subst recorded moves kept_one kept_zero kept_first kept_second first second.
      destruct b; cbv beta iota; now rewrite ?W, ?A, ?B, ?H.
Qed.
End Riggings.

(** * Asc, Des and ν *)

Section Edges.
Context {one zero w ball} (In : Spells one zero w) (Ball : Remembers one zero ball).

Theorem edges_machine (b : bool) {box} : Remembers zero one box ->
  let marked t := if b then ball t && zero t else box t && one t in
  Encodes of_sites marked (fun t => (one t || zero t) && (ball t || box t) && negb (marked t))
    (map Z.of_nat ((if b then descents else ascents) w)).
Proof.
  intros Box marked. set (passed := fun t => _ && negb (marked t)).
  split; [intros t; unfold passed; destruct (marked t); now rewrite ?andb_false_r|].
  assert (So_far : forall t, let n := length (written one zero t) in
    let k := worth of_sites marked passed t in
    ball t && box t = false /\ Z.of_nat n = k + tally (ball t || box t) /\ forall r,
    map Z.of_nat (pair_sites b 0 (written one zero t ++ r)) = map Z.of_nat (pair_sites b n r)
    ++ (if (if b then ball t else box t) && Bool.eqb (hd false r) (negb b) then [k] else [])
    ++ decoded of_sites marked passed t).
  { destruct Ball as [A0 A], Box as [B0 B]. cbv zeta. induction t as [|t (Apart & Site & IH)].
    - rewrite A0, B0. repeat split. intros r. destruct b; cbn; now rewrite app_nil_r.
    - rewrite length_written. cbn [written gathered worth after_entry of_sites].
      split; [|split; [|intros r; rewrite <- app_assoc, IH]]; clear IH; revert Site Apart;
        generalize (decoded of_sites marked passed t), (worth of_sites marked passed t),
          (length (written one zero t)); intros l k n; unfold passed, marked; rewrite ?A, ?B;
        destruct b; by_cell In t; destruct (ball t), (box t); cbn [andb orb negb Nat.b2n];
        try easy; try lia; intros Site _; cbn [arriving app pair_sites hd];
        rewrite ?Nat.add_1_r, ?Nat.add_0_r, ?map_app, <- ?app_assoc; unfold starts_pair;
        destruct (hd false r); cbn; alike. }
  wait (finished In). wait (ball_forgotten In Ball). wait (box_remembered In Box). then_at t.
  intros B A (One & Zero & All). by_prefix All. destruct (So_far t) as (_ & _ & E). split.
  - specialize (E []). rewrite app_nil_r, A, B in E.
    destruct b; now rewrite ?descents_pair_sites, ?ascents_pair_sites, pair_sites_word.
  - unfold passed, marked. rewrite A, B, One, Zero. now destruct b.
Qed.

Theorem block_lengths_machine :
  Encodes of_sequence (fun t => ball t && zero t) (fun t => ball t && one t)
    (map Z.of_nat (map Z.to_nat (block_lengths w))).
Proof.
  set (closes := fun t => ball t && zero t). set (grows := fun t => ball t && one t).
  split; [intros t; unfold closes, grows; by_cell In t; now destruct (ball t)|].
  assert (So_far : forall t, let k := worth of_sequence closes grows t in
    (ball t = false -> k = 1) /\ forall r,
    map Z.of_nat (rev (later_blocks (false :: written one zero t ++ r))) =
    (if ball t then map Z.of_nat (rev (later_blocks r)) ++ [k + Z.of_nat (leading_balls r)]
     else map Z.of_nat (rev (later_blocks (false :: r)))) ++ decoded of_sequence closes grows t).
  { destruct Ball as [Start Rule]. cbv zeta. induction t as [|t [Idle IH]].
    - rewrite Start. split; [easy|]. intros r. now rewrite app_nil_r.
    - cbn [written gathered worth after_entry of_sequence].
      split; [|intros r; rewrite <- app_assoc, IH]; clear IH; revert Idle;
        generalize (decoded of_sequence closes grows t), (worth of_sequence closes grows t);
        intros l k; unfold closes, grows; rewrite Rule; by_cell In t; destruct (ball t);
        cbn [andb orb negb]; try easy; intros Idle; try specialize (Idle eq_refl);
        cbn [arriving app later_blocks leading_balls push_block rev];
        rewrite ?map_app, <- ?app_assoc; cbn [map app]; alike. }
  wait (finished In). wait (ball_forgotten In Ball). then_at t. intros Paid (_ & _ & All).
  by_prefix All. destruct (So_far t) as [Idle E]. split; [|now apply Idle].
  specialize (E []). rewrite app_nil_r, Paid in E.
  rewrite block_lengths_later_blocks, (map_map _ Z.to_nat), (map_ext _ _ Nat2Z.id), map_id.
  exact E.
Qed.
End Edges.
