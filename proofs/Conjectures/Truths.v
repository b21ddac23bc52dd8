(** The machines that decide: logic, comparisons of numbers, and the paper's sets. *)
From BoxBall Require Export Conjectures.Streams Conjectures.Terms.
Local Open Scope Z_scope.

Theorem true_machine : Decides (fun _ => true) (fun _ => false) (fun _ => false) True.
Proof. split; [then_at t|]; easy. Qed.

Theorem false_machine : Decides (fun _ => false) (fun _ => true) (fun _ => false) False.
Proof. split; [then_at t|]; easy. Qed.

Section Logic.
Context {yes no lost P yes' no' lost' Q} (A : Decides yes no lost P) (B : Decides yes' no' lost' Q).
Ltac logic := split; [wait (decided A); wait (decided B); then_at t
                     |intros t; generalize (given_up A t) (given_up B t)];
  rewrite ?orb_true_iff, ?andb_true_iff; intuition discriminate.

Theorem both_machine :
  Decides (fun t => yes t && yes' t) (fun t => no t || no' t) (fun t => lost t || lost' t) (P /\ Q).
Proof. logic. Qed.
Theorem either_machine :
  Decides (fun t => yes t || yes' t) (fun t => no t && no' t) (fun t => lost t && lost' t) (P \/ Q).
Proof. logic. Qed.
Theorem implies_machine :
  Decides (fun t => no t || yes' t) (fun t => yes t && no' t) (fun _ => false) (P -> Q).
Proof. logic. Qed.
Theorem iff_machine : Decides (fun t => yes t && yes' t || no t && no' t)
  (fun t => yes t && no' t || no t && yes' t) (fun _ => false) (P <-> Q).
Proof. logic. Qed.
Theorem negation_machine : Decides no yes (fun _ => false) (~ P).
Proof. split; [wait (decided A); then_at t; tauto|easy]. Qed.
End Logic.

(** A comparison reads a register that holds the difference of its sides. *)
Theorem comparison_machine (test : Z -> bool) (P : Prop) {start step d r} :
  Sums start step d -> Tracks r start step -> (test d = true <-> P) ->
  Decides (fun t => test (r t)) (fun t => negb (test (r t))) (fun _ => false) P.
Proof.
  intros D R Test. split; [|easy]. wait D. then_at t. rewrite (tracked R). intros ->.
  destruct (test d); intuition discriminate.
Qed.

Lemma equal_test a b : (b - a =? 0) = true <-> a = b. Proof. rewrite Z.eqb_eq. lia. Qed.
Lemma at_most_test a b : (0 <=? b - a) = true <-> a <= b. Proof. rewrite Z.leb_le. lia. Qed.
Lemma less_test a b : (1 <=? b - a) = true <-> a < b. Proof. rewrite Z.leb_le. lia. Qed.

Theorem fixed_comparison_machine (test : Z -> bool) (P : Prop) {start d} :
  Fixed start d -> (test d = true <-> P) ->
  Decides (fun _ => test start) (fun _ => negb (test start)) (fun _ => negb (test start)) P.
Proof.
  intros ->%fixed_value Test. split; [then_at t|intros t]; destruct (test d); intuition easy.
Qed.

(** * Sets *)

(** A test that fails for good at its first violation. *)
Lemma unless_machine {one zero w violated} (test : Word -> bool) : Spells one zero w ->
  (forall t, if violated t : bool then forall r, test (word (written one zero t ++ r)) = false
             else test (word (written one zero t)) = true) ->
  Decides (fun t => negb (violated t)) violated violated (test w = true).
Proof.
  intros In Test. assert (Lost : forall t, violated t = true -> test w <> true).
  { intros t V. specialize (Test t). rewrite V in Test. destruct (continues In t) as [r ->].
    now rewrite Test. }
  split; [|exact Lost]. wait (finished In). then_at t. intros (_ & _ & E). split; [|apply Lost].
  specialize (Test t). rewrite E. now destruct (violated t).
Qed.

(** The flag is set once k cells are read. *)
Definition Seen (one zero : Flag) k (flag : Flag) :=
  forall t, flag t = (k <=? length (written one zero t))%nat.

Lemma seen_none one zero : Seen one zero 0 (fun _ => true).
Proof. easy. Qed.

Lemma seen_more {one zero k before seen} : Seen one zero k before ->
  Latches seen (fun t => before t && (one t || zero t)) -> Seen one zero (S k) seen.
Proof.
  intros Before [Start Rule] t. induction t as [|t IH]; [easy|].
  rewrite Rule, IH, Before, length_written. apply eq_true_iff_eq.
  rewrite orb_true_iff, andb_true_iff, !Nat.leb_le. destruct (one t || zero t); cbn; intuition lia.
Qed.

Lemma has_ball_word k : forall w, has_ball (firstn k (word w)) = has_ball (firstn k w).
Proof.
  assert (Step : forall k u, has_ball (firstn (S k) u) = hd false u || has_ball (firstn k (tl u))).
  { intros j []; [now destruct j|easy]. }
  induction k as [|k IH]; intros w; [easy|]. now rewrite !Step, hd_word, tl_word, IH.
Qed.

Notation begins_empty k w := (negb (has_ball (firstn k w)) = true).

Theorem begins_empty_machine {one zero w k seen violated} : Spells one zero w ->
  Seen one zero k seen -> Latches violated (fun t => one t && negb (seen t)) ->
  Decides (fun t => negb (violated t)) violated violated (begins_empty k w).
Proof.
  intros In Count [Start Rule]. apply (unless_machine (fun w => negb (has_ball (firstn k w))) In).
  intros t. assert (E : violated t = has_ball (firstn k (written one zero t))).
  { induction t as [|t IH]; [now destruct k|]. rewrite Rule, Count, IH. cbn [written].
    unfold has_ball. rewrite firstn_app, existsb_app. f_equal.
    destruct (Nat.leb_spec k (length (written one zero t))), (k - _)%nat as [|[]] eqn:?; try lia;
      now destruct (one t), (zero t). }
  destruct (violated t); intros; rewrite has_ball_word; [|now rewrite <- E].
  unfold has_ball in *. now rewrite firstn_app, existsb_app, <- E.
Qed.

Lemma in_u_levels w m : in_u w (S m) = true <-> begins_empty 1 w /\ in_u (phi01 w) m = true.
Proof. cbn [in_u]. destruct (has_ball _); intuition easy. Qed.

Lemma in_u_tilde_levels w m :
  in_u_tilde w (S m) = true <-> begins_empty 2 w /\ in_u_tilde (phi01 w) m = true.
Proof. cbn [in_u_tilde]. destruct (has_ball _); intuition easy. Qed.

Theorem no_level_machine :
  Decides (fun _ => true) (fun _ => false) (fun _ => false) (true = true).
Proof. now apply (same_truth true_machine). Qed.

(** The lattice condition, for a word that starts with h empty boxes to spare. *)
Fixpoint spared (h : Z) (u : Word) : bool :=
  match u with
  | [] => true
  | false :: r => spared (h + 1) r
  | true :: r => negb (h <=? 0) && spared (h - 1) r
  end.

Lemma spared_word u : forall h, spared h (word u) = spared h u.
Proof.
  induction u as [|x r IH]; intros h; [now rewrite word_nil|]. rewrite word_cons.
  destruct x; cbn [spared]; rewrite <- IH; now destruct (word r).
Qed.

Lemma spared_lattice u : forall h, spared (Z.of_nat h) u = lattice h u.
Proof.
  induction u as [|[] r IH]; intros h; cbn [spared lattice]; [easy|destruct h as [|h]; [easy|]|];
    rewrite <- IH; [change (spared (Z.of_nat (S h) - 1) r = spared (Z.of_nat h) r)|]; f_equal; lia.
Qed.

Definition Spares (one zero : Flag) (spare : Counter) start :=
  spare O = start /\ forall t, spare (S t) = spare t + tally (zero t) + tally (one t) * -1.

Theorem lattice_machine {one zero w spare start violated} : Spells one zero w ->
  Spares one zero spare start -> Latches violated (fun t => one t && (spare t <=? 0)) ->
  Decides (fun t => negb (violated t)) violated violated (spared start w = true).
Proof.
  intros In [S0 Spare] [V0 Violated]. apply (unless_machine (spared start) In). intros t.
  assert (E : forall r,
    spared start (written one zero t ++ r) = negb (violated t) && spared (spare t) r).
  { induction t as [|t IH]; intros r; [now rewrite V0, S0|]. cbn [written].
    rewrite Violated, Spare, <- app_assoc, IH. destruct (violated t); [easy|].
    by_cell In t; cbn [arriving app spared orb andb negb]; alike. }
  destruct (violated t); intros; rewrite spared_word; [apply E|].
  specialize (E []). now rewrite app_nil_r in E.
Qed.

Lemma in_u_plus_spared w : in_u_plus w = true <-> spared 0 w = true.
Proof. now rewrite in_u_plus_lattice, <- spared_lattice. Qed.

Lemma in_u_tilde_plus_spared w : in_u_tilde_plus w = true <-> spared (-1) w = true.
Proof. rewrite in_u_tilde_plus_lattice, <- spared_lattice. now destruct w as [|[]]. Qed.
