(** Sums and quantifiers in generated lemmas, and the rules that a derivation has for them. *)
From BoxBall Require Export Conjectures.Terms.
From Coq Require Import Decidable.
Local Open Scope Z_scope.

(** A binder is written [closed (fun x y => ...) a b], so that tactics see a function of a and b. *)
Definition closed {A} (f : A) := f.

Lemma in_integers a b i : In i (integers a b) <-> a <= i /\ i <= b.
Proof.
  unfold integers. rewrite in_map_iff. split; [intros (k & <- & H%in_seq); lia|].
  exists (Z.to_nat (i - a)). rewrite in_seq. lia.
Qed.

Lemma for_each_iff l P : for_each l P <-> forall i, In i l -> P i.
Proof. rewrite <- Forall_forall. induction l; cbn; now rewrite ?Forall_cons_iff, ?IHl. Qed.

Lemma for_some_iff l P : for_some l P <-> exists i, In i l /\ P i.
Proof. rewrite <- Exists_exists. induction l; cbn; now rewrite ?Exists_nil, ?Exists_cons, ?IHl. Qed.

Lemma ex_intro_at (R P : Z -> Prop) t : R t /\ P t -> exists i, R i /\ P i.
Proof. eauto. Qed.

Lemma forall_at (R P : Z -> Prop) t : (forall i, R i -> P i) -> R t -> P t.
Proof. eauto. Qed.

(** * Over a list a quantifier is decided by its body *)

Lemma dec_some (R P : Z -> Prop) l : (forall i, In i l <-> R i) -> (forall i, decidable (P i)) ->
  decidable (exists i, R i /\ P i).
Proof.
  intros Range Body. enough (decidable (for_some l P)) as [E|E]; try rewrite for_some_iff in E.
  - left. destruct E as (i & H%Range & ?). eauto.
  - right. intros (i & H%Range & ?). eauto.
  - clear Range. induction l; [now right|now apply dec_or].
Qed.

Lemma dec_each (R P : Z -> Prop) l : (forall i, In i l <-> R i) -> (forall i, decidable (P i)) ->
  decidable (forall i, R i -> P i).
Proof.
  intros Range Body. enough (decidable (for_each l P)) as [E|E]; try rewrite for_each_iff in E.
  - left. intros i H%Range. auto.
  - right. intros All. apply E. intros i H%Range. auto.
  - clear Range. induction l; [now left|now apply dec_and].
Qed.

(** * Witnesses. While it seeks a contradiction, a proof may name one with no axiom of choice. *)

Lemma a_witness (R P : Z -> Prop) :
  (forall c, ((exists i, R i /\ P i) -> R c /\ P c) -> False) -> False.
Proof. intros Named. apply (Named 0). intros [i H]. now destruct (Named i). Qed.

Lemma a_counterexample (R P : Z -> Prop) : (forall i, ~ ~ P i -> P i) ->
  (forall c, (~ (forall i, R i -> P i) -> R c /\ ~ P c) -> False) -> False.
Proof.
  intros Stable Named. apply (Named 0). intros []. intros i Range. apply Stable. intros Fails.
  now apply (Named i).
Qed.

(** * Sums *)

Lemma last_summand a b f : (b < a -> sum_over (integers a b) f = 0) /\
  (a <= b -> sum_over (integers a b) f = sum_over (integers a (b - 1)) f + f b).
Proof.
  unfold sum_over, integers. split; intros; [now replace (Z.to_nat _) with O by lia|].
  replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - 1 - a + 1))) by lia.
  rewrite seq_S, !map_app, sum_integers_app. f_equal. cbn. rewrite Z.add_0_r. f_equal. lia.
Qed.

(** * Entries by their indices *)

Lemma by_index l : map (entry_at l) (integers 0 (Z.of_nat (length l) - 1)) = l.
Proof.
  unfold integers. rewrite map_map. replace (Z.to_nat _) with (length l) by lia.
  rewrite (map_ext _ (fun k => nth k l 0)).
  - induction l as [|x l IH]; [easy|]. cbn. now rewrite <- seq_shift, map_map, IH.
  - intros k. unfold entry_at. destruct (Z.ltb_spec (0 + Z.of_nat k) 0); [|f_equal]; lia.
Qed.

Section Indices.
Variables (l : list Z) (size : Z).
Hypothesis Size : size = Z.of_nat (length l).

Lemma sum_by_index f : sum_over l f = sum_over (integers 0 (size - 1)) (fun i => f (entry_at l i)).
Proof. unfold sum_over. now rewrite <- (map_map (entry_at l) f), Size, by_index. Qed.

Lemma in_by_index x : In x l <-> exists i, entry_at l i = x /\ 0 <= i /\ i <= size - 1.
Proof.
  rewrite <- (by_index l) at 1. rewrite in_map_iff, Size.
  split; intros (i & E & H%in_integers); eauto.
Qed.

Lemma forall_by_index (P : Z -> Prop) :
  (forall x, In x l -> P x) <-> forall i, 0 <= i /\ i <= size - 1 -> P (entry_at l i).
Proof.
  split; [intros All i H; apply All, in_by_index; eauto|].
  intros All x (i & <- & H)%in_by_index. auto.
Qed.

Lemma exists_by_index (P : Z -> Prop) :
  (exists x, In x l /\ P x) <-> exists i, (0 <= i /\ i <= size - 1) /\ P (entry_at l i).
Proof.
  split; [intros (x & (i & <- & H)%in_by_index & ?); eauto|intros (i & H & ?)].
  exists (entry_at l i). rewrite in_by_index. eauto.
Qed.
End Indices.

Ltac same_size := now rewrite ?length_map.
