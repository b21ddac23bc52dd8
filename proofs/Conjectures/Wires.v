(** What it means for a streaming machine to be right. The generated proofs start here.

    Time passes in ticks, and a wire is a function of the tick.

    - [Spells one zero w]: the two wires write the cells of w, and then a 0 in every tick.
    - [Sums start step x]: the first value and the steps add up to x in the end.
    - [Decides yes no lost P]: in the end [yes] shows P and [no] refutes it. [lost] refutes it
      at any tick.

    Each machine has one theorem, named [..._machine]. It takes the machine's registers as any
    wires that follow its rule, and says what the machine puts out. Further lemmas say that its
    debts are paid in the end, so a generated proof needs no argument for termination. *)
From BoxBall Require Export Basics.TrailingZeros.
Local Open Scope Z_scope.

Notation Flag := (nat -> bool).
Notation Counter := (nat -> Z).
Notation tally test := (if test then 1 else 0).

(** * In the end *)

Definition in_the_end (P : nat -> Prop) := exists n, forall t, (n <= t)%nat -> P t.

Lemma always (P : nat -> Prop) : (forall t, P t) -> in_the_end P.
Proof. now exists O. Qed.

Lemma later {P} (Q : nat -> Prop) :
  in_the_end P -> in_the_end (fun t => P t -> Q t) -> in_the_end Q.
Proof. intros [n A] [m B]. exists (n + m)%nat. intros t L. apply B, A; lia. Qed.

Lemma one_tick_later {P} (Q : nat -> Prop) :
  in_the_end P -> (forall t, P t -> Q (S t)) -> in_the_end Q.
Proof. intros [n A] B. exists (S n). intros [|t] L; [lia|]. apply B, A. lia. Qed.

Lemma at_last (P : Prop) : in_the_end (fun _ => P) -> P.
Proof. intros [n A]. now apply (A n). Qed.

(** [wait A. wait B. then_at t.] goes on to a tick t at which A and B hold. *)
Tactic Notation "wait" constr(H) := apply (later _ H).
Tactic Notation "then_at" ident(t) := apply always; intros t.

(** * The rules that registers follow *)

Definition Remembers (set clear flag : Flag) :=
  flag O = false /\ forall t, flag (S t) = set t || flag t && negb (clear t).

Definition Latches (flag event : Flag) :=
  flag O = false /\ forall t, flag (S t) = flag t || event t.

Definition Tracks (register : Counter) start (step : Counter) :=
  register O = start /\ forall t, register (S t) = register t + step t.

(** * Streams *)

Definition arriving (one zero : bool) : Word :=
  if one then [true] else if zero then [false] else [].

Fixpoint written (one zero : Flag) t : Word :=
  match t with O => [] | S t => written one zero t ++ arriving (one t) (zero t) end.

(** The stream writes the state w. It may then go on with zeros, or fall silent. *)
Record Writes (one zero : Flag) (w : Word) : Prop := {
  exclusive : forall t, one t && zero t = false;
  complete : in_the_end (fun t => w = word (written one zero t))
}.
Arguments exclusive {one zero w}.
Arguments complete {one zero w}.

Record Spells (one zero : Flag) (w : Word) : Prop := {
  writes :> Writes one zero w;
  flowing : in_the_end (fun t => one t = false /\ zero t = true)
}.
Arguments writes {one zero w}.
Arguments flowing {one zero w}.

Lemma finished {one zero w} : Spells one zero w ->
  in_the_end (fun t => one t = false /\ zero t = true /\ w = word (written one zero t)).
Proof. intros In. wait (complete In). wait (flowing In). then_at t. tauto. Qed.

Lemma spelling (one zero : Flag) w : (forall t, one t && zero t = false) ->
  in_the_end (fun t => one t = false /\ zero t = true /\ w = word (written one zero t)) ->
  Spells one zero w.
Proof. intros A B. split; [split; [exact A|]|]; wait B; then_at t; tauto. Qed.

(** The three cases of a tick: a 1, a 0, or nothing. *)
Ltac by_wires Exclusive :=
  let E := fresh in
  pose proof Exclusive as E;
  match type of E with ?a && ?b = false => destruct a, b; try discriminate E; clear E end.
Ltac by_cell In t := by_wires (exclusive In t).

Ltac by_prefix All := rewrite All; clear All.
Ltac tidy := cbn [arriving andb orb negb app]; rewrite <- ?app_assoc, ?app_nil_r; cbn [app].

(** For two terms that differ only in how their numbers are written. *)
Ltac alike := repeat first [reflexivity|lia|progress f_equal].

Lemma length_written one zero t : length (written one zero (S t)) =
  (length (written one zero t) + Nat.b2n (one t || zero t))%nat.
Proof. cbn [written]. rewrite length_app. now destruct (one t), (zero t). Qed.

Lemma written_grows one zero s t : (s <= t)%nat ->
  exists r, written one zero t = written one zero s ++ r.
Proof.
  induction 1 as [|t _ [r IH]]; [exists []; now rewrite app_nil_r|].
  cbn [written]. rewrite IH, <- app_assoc. eauto.
Qed.

Lemma continues {one zero w} : Writes one zero w ->
  forall t, exists r, w = word (written one zero t ++ r).
Proof.
  intros In t. destruct (complete In) as [n Late]. rewrite (Late (t + n)%nat) by lia.
  destruct (written_grows one zero t (t + n)) as [r ->]; [lia|eauto].
Qed.

Lemma written_state {one zero w} : Writes one zero w -> word w = w.
Proof. intros In. destruct (continues In O) as [r ->]. apply word_word. Qed.

Lemma arrives {one zero w} : Writes one zero w ->
  forall t, one t || zero t = true -> cell w (length (written one zero t)) = one t.
Proof.
  intros In t. destruct (continues In (S t)) as [r ->]. rewrite cell_word. cbn [written].
  unfold cell. rewrite <- app_assoc, app_nth2, Nat.sub_diag by lia. now destruct (one t), (zero t).
Qed.

Lemma past_every_site {one zero w} : Spells one zero w ->
  forall n, in_the_end (fun t => (n <= length (written one zero t))%nat).
Proof.
  intros In n. induction n as [|n IH]; [then_at t; lia|].
  apply (@one_tick_later (fun t => zero t = true /\ (n <= length (written one zero t))%nat)).
  - wait IH. wait (flowing In). then_at t. tauto.
  - intros t [Zero Past]. rewrite length_written, Zero, orb_true_r. cbn. lia.
Qed.

Lemma sites_so_far {one zero site start d} :
  Tracks site start (fun t => tally (one t || zero t) * d) ->
  forall t, site t = start + d * Z.of_nat (length (written one zero t)).
Proof.
  intros [Start Rule] t. induction t as [|t IH]; [cbn; lia|].
  rewrite Rule, length_written, IH. destruct (one t || zero t); cbn [Nat.b2n]; lia.
Qed.

(** The sites of the balls of c, counted from k. *)
Fixpoint places (k : Z) (c : Word) : list Z :=
  match c with [] => [] | true :: r => k :: places (k + 1) r | false :: r => places (k + 1) r end.

(** [existsb], bracketed as the wires are. *)
Definition any {A} (test : A -> bool) (l : list A) :=
  match l with [] => false | x :: r => fold_left (fun found y => found || test y) r (test x) end.

Lemma any_exists {A} (test : A -> bool) l : any test l = existsb test l.
Proof.
  destruct l as [|x r]; [easy|]. cbn. generalize (test x).
  induction r as [|y r IH]; intros b; cbn; now rewrite ?IH, ?orb_false_r, ?orb_assoc.
Qed.

Lemma any_place test n c : (forall j, test j = (Z.of_nat n =? j)) ->
  any test (places 0 c) = cell c n.
Proof.
  intros Test. rewrite any_exists.
  enough (E : forall k, existsb test (places (Z.of_nat k) c) = (k <=? n)%nat && cell c (n - k)).
  { rewrite (E O : existsb test (places 0 c) = _). now rewrite Nat.sub_0_r. }
  induction c as [|x c IH]; intros k; [rewrite cell_beyond, andb_false_r by (cbn; lia); easy|].
  specialize (IH (S k)). rewrite Nat2Z.inj_succ in IH. unfold Z.succ in IH.
  destruct x; cbn [places existsb]; rewrite IH, ?Test;
    destruct (Z.eqb_spec (Z.of_nat n) (Z.of_nat k)), (Nat.leb_spec (S k) n), (Nat.leb_spec k n);
    try lia; try easy.
  all: first [now replace (n - k)%nat with O by lia
             |now replace (n - k)%nat with (S (n - S k)) by lia].
Qed.

(** * Numbers *)

Fixpoint sum_until (start : Z) (step : Counter) t : Z :=
  match t with O => start | S t => sum_until start step t + step t end.

Definition Sums start step (value : Z) := in_the_end (fun t => sum_until start step t = value).

(** A number that is known before the first cell, such as a capacity. *)
Notation Fixed start value := (Sums start (fun _ => 0) value).

Lemma tracked {r start step} : Tracks r start step -> forall t, r t = sum_until start step t.
Proof. intros [A B] t. induction t; cbn; congruence. Qed.

Lemma sum_fixed x t : sum_until x (fun _ => 0) t = x.
Proof. induction t; cbn; lia. Qed.

Lemma fixed_value {start x} : Fixed start x -> start = x.
Proof. intros F. apply at_last. wait F. then_at t. now rewrite sum_fixed. Qed.

Lemma same_sum {start step x y} : Sums start step x -> x = y -> Sums start step y.
Proof. now intros A <-. Qed.

(** * Truths *)

Record Decides (yes no lost : Flag) (P : Prop) : Prop := {
  decided : in_the_end (fun t => (yes t = true -> P) /\ (no t = true -> ~ P));
  given_up : forall t, lost t = true -> ~ P
}.
Arguments decided {yes no lost P}.
Arguments given_up {yes no lost P}.

Lemma same_truth {yes no lost P Q} : Decides yes no lost P -> (Q <-> P) -> Decides yes no lost Q.
Proof. intros [A B] E. split; [wait A; then_at t|intros t; specialize (B t)]; tauto. Qed.
