(** The machines that read the entries of a rigging, a set of sites or a sequence.

    Each is proved once for all three, against [Lists]. *)
From BoxBall Require Export Conjectures.Codes Conjectures.Terms.
Local Open Scope Z_scope.

(** [value] is an entry whenever [one] holds, and those entries make up l, the last one first. *)
Definition Lists (one : Flag) (value : Counter) (l : list Z) :=
  in_the_end (fun t => l = gathered one value t).

Lemma listed {code one zero l} (value : Counter) : Encodes code one zero l ->
  (forall t, value t = worth code one zero t) -> Lists one value l.
Proof.
  intros In Value. wait (encoded In). then_at t. clear In. intros [-> _].
  induction t as [|t IH]; cbn; now rewrite ?IH, ?Value.
Qed.

Lemma rigging_listed {one zero l position} : Encodes of_rigging one zero l ->
  Tracks position (-1) (fun t => tally (zero t)) -> Lists one position l.
Proof.
  intros In [Start Rule]. apply (listed _ In). induction t as [|t IH]; [easy|].
  rewrite Rule, IH. cbn. by_wires (one_at_a_time In t); lia.
Qed.

Lemma sites_listed {one zero l site} : Encodes of_sites one zero l ->
  Tracks site 0 (fun t => tally (one t || zero t)) -> Lists one site l.
Proof.
  intros In [Start Rule]. apply (listed _ In). induction t as [|t IH]; [easy|].
  rewrite Rule, IH. cbn. by_wires (one_at_a_time In t); cbn; lia.
Qed.

Definition Parts (one zero : Flag) (size : Counter) :=
  size O = 1 /\ forall t, size (S t) = if one t then 1 else size t + tally (zero t).

Lemma sequence_listed {one zero l size} : Encodes of_sequence one zero l ->
  Parts one zero size -> Lists one size l.
Proof.
  intros In [Start Rule]. apply (listed _ In). induction t as [|t IH]; [easy|].
  rewrite Rule, IH. cbn. by_wires (one_at_a_time In t); lia.
Qed.

Definition Copies (register : Counter) (one : Flag) (value : Counter) :=
  register O = 0 /\ forall t, register (S t) = if one t then value t else register t.

Definition CountsDown (left : Counter) start (one : Flag) :=
  left O = start /\ forall t, left (S t) = left t + tally (one t && (1 <=? left t)) * -1.

Definition Improves (largest : bool) (best : Counter) start (one seen : Flag) (value : Counter) :=
  best O = start /\ forall t, best (S t) =
    if one t && ((if largest then best t + 1 <=? value t else value t + 1 <=? best t)
                 || negb (seen t))
    then value t else best t.

Section Reading.
Context {one value l} (In : Lists one value l).
Notation so_far := (gathered one value).

Lemma read (f : list Z -> Z) start step : start = f [] ->
  (forall t, f (so_far t) + step t = f (so_far (S t))) -> Sums start step (f l).
Proof.
  intros -> Step. wait In. then_at t. intros E. rewrite E. clear E.
  induction t as [|t IH]; [easy|]. cbn [sum_until]. now rewrite IH.
Qed.

Ltac entry_by_entry f :=
  apply (read f); [easy|]; intros t; cbn [gathered]; destruct (one t); [|cbn [andb]; lia].

Theorem sum_machine : Sums 0 (fun t => if one t then value t else 0) (sum_integers l).
Proof. entry_by_entry sum_integers. cbn. unfold sum_integers. lia. Qed.

Theorem count_machine {start x} : Fixed start x ->
  Sums 0 (fun t => tally (one t && (value t =? start))) (Z.of_nat (multiplicity l x)).
Proof.
  intros ->%fixed_value. entry_by_entry (fun l => Z.of_nat (multiplicity l x)).
  unfold multiplicity. cbn [filter]. rewrite (Z.eqb_sym x).
  destruct (value t =? x); cbn [andb length]; lia.
Qed.

Theorem count_from_machine {start x} : Fixed start x ->
  Sums 0 (fun t => tally (one t && (start <=? value t))) (Z.of_nat (count_from l x)).
Proof.
  intros ->%fixed_value. entry_by_entry (fun l => Z.of_nat (count_from l x)).
  unfold count_from. cbn [filter]. destruct (x <=? value t); cbn [andb length]; lia.
Qed.

Theorem capped_sum_machine {start x} : Fixed start x ->
  Sums 0 (fun t => if one t then if value t <=? start then value t else start else 0)
    (capped_sum l x).
Proof.
  intros ->%fixed_value. entry_by_entry (fun l => capped_sum l x).
  unfold capped_sum, sum_integers. cbn [map fold_right].
  generalize (fold_right Z.add 0 (map (Z.min x) (so_far t))). intros. by_tests.
Qed.

Theorem has_machine {start x found} : Fixed start x ->
  Latches found (fun t => one t && (value t =? start)) ->
  Decides found (fun t => negb (found t)) (fun _ => false) (has_entry l x = true).
Proof.
  intros ->%fixed_value [Start Rule]. split; [|easy]. wait In. then_at t. intros E.
  replace (has_entry l x) with (found t); [now destruct (found t)|]. rewrite E. clear E.
  induction t as [|t IH]; [easy|]. rewrite Rule, IH. cbn [gathered].
  destruct (one t); cbn; [rewrite Z.eqb_sym; apply orb_comm|apply orb_false_r].
Qed.

(** Entry i ≥ 0 is the last of a chain of i + 1 registers, each a copy of the one before. *)
Definition Keeps (register : Counter) i := forall t, register t = nth i (so_far t) 0.

Lemma keeps_first {r} : Copies r one value -> Keeps r 0.
Proof. intros [Start Rule] t. induction t; [easy|]. rewrite Rule. cbn. now destruct (one t). Qed.

Lemma keeps_next {before i r} : Keeps before i -> Copies r one before -> Keeps r (S i).
Proof.
  intros K [Start Rule] t. induction t; [easy|]. rewrite Rule, K. cbn. now destruct (one t).
Qed.

Theorem entry_machine {r i index} : Fixed (Z.of_nat i) index -> Keeps r i ->
  Sums 0 (fun t => r (S t) + r t * -1) (entry_at l index).
Proof.
  intros <-%fixed_value K. unfold entry_at. destruct (Z.ltb_spec (Z.of_nat i) 0); [lia|].
  rewrite Nat2Z.id. apply (read (fun l => nth i l 0)); [now destruct i|].
  intros t. rewrite !K. lia.
Qed.

Theorem entry_from_the_end_machine {left k index} :
  Fixed (Z.neg k) index -> CountsDown left (Z.pos k) one ->
  Sums 0 (fun t => if one t && (left t =? 1) then value t else 0) (entry_at l index).
Proof.
  intros <-%fixed_value [Start Rule].
  assert (Left : forall t, left t = Z.max 0 (Z.pos k - Z.of_nat (length (so_far t)))).
  { induction t as [|t IH]; [easy|]. rewrite Rule, IH. cbn [gathered].
    destruct (one t); cbn [andb length]; by_tests. }
  unfold entry_at. destruct (Z.ltb_spec (Z.neg k) 0); [|lia].
  assert (exists i, Z.to_nat (- Z.neg k - 1) = i) as [i Index] by eauto. rewrite Index.
  apply (read (fun l => nth i (rev l) 0)); [now destruct i|]. intros t. cbn [gathered].
  destruct (one t); cbn [andb rev]; [|lia]. rewrite Left, <- length_rev.
  generalize (rev (so_far t)). intros p. destruct (lt_eq_lt_dec i (length p)) as [[|E]|].
  - rewrite app_nth1 by easy. by_tests.
  - rewrite E, nth_middle, nth_overflow by easy. by_tests.
  - rewrite !nth_overflow by (rewrite ?length_snoc; lia). by_tests.
Qed.

Theorem extreme_machine (largest : bool) {start default seen best} : Fixed start default ->
  Latches seen one -> Improves largest best start one seen value ->
  Sums start (fun t => best (S t) + best t * -1)
    ((if largest then largest_or else smallest_or) l default).
Proof.
  intros ->%fixed_value [Unseen Seen] [Start Rule].
  set (f := fun l => (if largest then largest_or else smallest_or) l default).
  assert (E : forall t, best t = f (so_far t) /\ seen t = (0 <? length (so_far t))%nat).
  { induction t as [|t [A B]]; [now destruct largest|]. rewrite Rule, Seen, A, B. cbn [gathered].
    destruct (one t); [|now rewrite orb_false_r]. split; [|apply orb_true_r].
    subst f. destruct largest, (so_far t); unfold largest_or, smallest_or; cbn [hd];
      rewrite ?extreme_cons by auto; cbn -[Z.add Z.max Z.min]; by_tests. }
  apply (read f); [now destruct largest|]. intros t. rewrite <- !(proj1 (E _)). lia.
Qed.
End Reading.

(** * Those that need no register for the worth *)

Theorem size_machine {code one zero l} : Encodes code one zero l ->
  Sums 0 (fun t => tally (one t)) (Z.of_nat (length l)).
Proof.
  intros In. apply (read (listed _ In (fun _ => eq_refl)) (fun l => Z.of_nat (length l))); [easy|].
  intros t. cbn [gathered]. destruct (one t); cbn [length]; lia.
Qed.

Theorem sequence_sum_machine {one zero l} : Encodes of_sequence one zero l ->
  Sums 0 (fun t => tally (one t || zero t)) (sum_integers l).
Proof.
  intros In. wait (encoded In). then_at t. clear In. intros [-> Idle].
  cbn [endless of_sequence] in Idle.
  enough (sum_until 0 (fun t => tally (one t || zero t)) t =
          sum_integers (decoded of_sequence one zero t) + worth of_sequence one zero t - 1) by lia.
  clear Idle. induction t as [|t IH]; [easy|]. cbn [sum_until]. rewrite IH. unfold sum_integers.
  cbn [gathered worth after_entry of_sequence].
  destruct (one t), (zero t); cbn [orb fold_right]; lia.
Qed.

Lemma natural_size {start step l} : Sums start step (Z.of_nat (length (map Z.of_nat l))) ->
  Sums start step (Z.of_nat (length l)).
Proof. now rewrite length_map. Qed.

Lemma natural_sum {start step l} : Sums start step (sum_integers (map Z.of_nat l)) ->
  Sums start step (Z.of_nat (list_sum l)).
Proof. now rewrite sum_integers_nat. Qed.

(** * f_c(n) *)

Lemma decode_sites w : forall k s,
  In (k + Z.of_nat s) (decode of_sites k w) <-> cell w s = true.
Proof.
  assert (Least : forall w k j, In j (decode of_sites k w) -> k <= j).
  { clear w. induction w as [|[] r IH]; intros k j; cbn; rewrite ?in_app_iff;
      [easy|intros [H%IH|[H|[]]]; lia|intros H%IH; lia]. }
  induction w as [|x r IH]; intros k s; [now destruct s|]. destruct s as [|s].
  - specialize (Least r (k + 1) (k + 0)). destruct x; cbn; rewrite ?in_app_iff; cbn; intuition lia.
  - rewrite cell_S, <- (IH (k + 1)). replace (k + Z.of_nat (S s)) with (k + 1 + Z.of_nat s) by lia.
    destruct x; cbn [decode after_entry of_sites]; rewrite ?in_app_iff; cbn [In]; intuition lia.
Qed.

Lemma skipped_cells c w s : map Z.of_nat c = decode of_sites 0 w ->
  skipped c s = cell w s || cell (false :: w) s.
Proof.
  intros E. assert (Member : forall s, mem s c = cell w s).
  { intros j. apply mem_eq. rewrite <- (decode_sites w 0 j), <- E, in_map_iff.
    split; [now exists j|]. intros (i & Same & H). now replace j with i by lia. }
  unfold skipped. rewrite existsb_app, Member. f_equal. destruct s as [|s].
  - clear. now induction c.
  - change (cell (false :: w) (S s)) with (cell w s). rewrite <- Member. clear.
    induction c; cbn in *; congruence.
Qed.

Theorem renumber_machine {one zero c ball left start n} :
  Encodes of_sites one zero (map Z.of_nat c) -> Fixed start n -> Remembers one zero ball ->
  Tracks left start (fun t => tally (one t || zero t) * -1) ->
  Sums start (fun t => tally ((one t || zero t && ball t) && (0 <=? left t)) * -1) (renumber c n).
Proof.
  intros (w & In & E)%encodes_spells ->%fixed_value [Start Rule] Left; [|easy].
  assert (Ball : forall t, ball t = cell (false :: w) (length (written one zero t))).
  { induction t as [|t IH]; [easy|]. rewrite Rule, length_written, IH. generalize (arrives In t).
    by_cell In t; cbn [orb Nat.b2n negb]; rewrite ?Nat.add_1_r, ?Nat.add_0_r, ?andb_false_r,
      ?andb_true_r; intros A; try easy; symmetry; now apply A. }
  wait (past_every_site In (Z.to_nat (n + 1))). then_at t. intros Past.
  set (step := fun t => _ * -1).
  enough (G : let k := Nat.min (length (written one zero t)) (Z.to_nat (n + 1)) in
              sum_until n step t = n + 1 - Z.of_nat k + free_number c k).
  { cbv zeta in G. rewrite G, Nat.min_r by easy. unfold renumber, free_number.
    destruct (Z.le_gt_cases (-1) n); [rewrite Z.min_r by easy; lia|].
    replace (Z.to_nat (n + 1)) with O by lia. cbn [seq fold_left]. lia. }
  clear Past. cbv zeta. induction t as [|t IH]; [cbn; lia|]. cbn [sum_until]. rewrite IH.
  unfold step. rewrite length_written, (sites_so_far Left), Ball. generalize (arrives In t).
  generalize (length (written one zero t)). intros k Cell.
  destruct (Z.leb_spec 0 (n + -1 * Z.of_nat k)).
  - by_cell In t; cbn [orb Nat.b2n]; rewrite !Nat.min_l, ?Nat.add_1_r, ?Nat.add_0_r by lia;
      rewrite ?free_number_S, ?(skipped_cells c w k E), ?Cell by easy;
      destruct (cell (false :: w) k); cbn [andb orb]; lia.
  - rewrite andb_false_r, !Nat.min_r by lia. lia.
Qed.
