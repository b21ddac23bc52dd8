(** States as lists of cells.

    Glossary
      state u       the list u has no trailing zeros, so it is [word w] for some list w
      U_state u     it is a state of U, with an empty box at site 0
      hd false u    the cell at site 0, also for the empty list
      power f u t   f applied t times to u

    Most proofs work on lists that keep their trailing zeros, where recursion is easy, and apply
    [word] at the end. This file shows that the trailing zeros do not matter. On a hypothesis
    [state u], the step [intros [w]] replaces u by [word w]. *)
From BoxBall Require Export Basics.Lists.

(** * Dropping the trailing zeros *)

Definition cons_trimmed (x : bool) (r : Word) :=
  match r, x with [], false => [] | _, _ => x :: r end.

Lemma word_nil : word [] = [].
Proof. reflexivity. Qed.

Lemma word_cons x r : word (x :: r) = cons_trimmed x (word r).
Proof.
  unfold word. simpl. induction (rev r) as [|[] l IH]; simpl.
  - now destruct x.
  - rewrite rev_app_distr. simpl. now destruct (rev l).
  - exact IH.
Qed.

Lemma word_snoc0 u : word (u ++ [false]) = word u.
Proof. unfold word. now rewrite rev_app_distr. Qed.

(** These three equations say all there is to say about [word]. *)
Global Opaque word.

Lemma word_cons_eq x a b : word a = word b -> word (x :: a) = word (x :: b).
Proof. rewrite !word_cons. now intros ->. Qed.

Lemma word_word u : word (word u) = word u.
Proof.
  induction u as [|x r IH]; [reflexivity|].
  rewrite word_cons. destruct (word r), x; simpl; auto; now rewrite word_cons, IH.
Qed.

Lemma word_app p u : word (p ++ word u) = word (p ++ u).
Proof. induction p; [apply word_word|now apply word_cons_eq]. Qed.

Lemma word_padded u n : word (u ++ repeat false n) = word u.
Proof.
  induction n as [|n IH]; [now rewrite app_nil_r|].
  cbn [repeat]. now rewrite repeat_cons, app_assoc, word_snoc0.
Qed.

Lemma word_ending_in_ball u : word (u ++ [true]) = u ++ [true].
Proof.
  induction u as [|x u IH]; simpl; rewrite word_cons; [reflexivity|].
  rewrite IH. now destruct u.
Qed.

Lemma hd_word u : hd false (word u) = hd false u.
Proof. destruct u as [|x r]; [reflexivity|]. rewrite word_cons. now destruct (word r), x. Qed.

Lemma tl_word u : tl (word u) = word (tl u).
Proof.
  destruct u as [|x r]; [reflexivity|].
  rewrite word_cons. simpl. now destruct (word r), x.
Qed.

Lemma length_word u : length (word u) <= length u.
Proof.
  induction u as [|x r IH]; [reflexivity|].
  rewrite word_cons. destruct (word r), x; simpl in *; lia.
Qed.

(** * Cells *)

Lemma cell_0 u : cell u 0 = hd false u.
Proof. now destruct u. Qed.

Lemma cell_S u n : cell u (S n) = cell (tl u) n.
Proof. now destruct u, n. Qed.

Lemma cell_word n : forall u, cell (word u) n = cell u n.
Proof.
  induction n as [|n IH]; intros u.
  - now rewrite !cell_0, hd_word.
  - now rewrite !cell_S, tl_word.
Qed.

Lemma cell_padded u n s : cell (u ++ repeat false n) s = cell u s.
Proof. now rewrite <- cell_word, word_padded, cell_word. Qed.

Lemma cell_beyond u s : length u <= s -> cell u s = false.
Proof. apply nth_overflow. Qed.

Lemma all_cells u : map (cell u) (seq 0 (length u)) = u.
Proof.
  induction u as [|x r IH]; [reflexivity|].
  simpl. rewrite <- seq_shift, map_map. now f_equal.
Qed.

Lemma cell_map_seq f n s : s < n -> cell (map f (seq 0 n)) s = f s.
Proof.
  intros L. unfold cell. rewrite (nth_indep _ _ (f 0)) by now rewrite length_map, length_seq.
  now rewrite map_nth, seq_nth.
Qed.

Lemma word_no_ball u : (forall n, cell u n = false) -> word u = [].
Proof.
  induction u as [|x r IH]; intros H; [reflexivity|].
  rewrite word_cons, (IH (fun n => H (S n))). now rewrite (H 0 : x = false).
Qed.

Lemma word_ext a : forall b, (forall n, cell a n = cell b n) -> word a = word b.
Proof.
  induction a as [|x a IH]; intros [|y b] H.
  - reflexivity.
  - symmetry. apply word_no_ball. intros n. rewrite <- H. now destruct n.
  - apply word_no_ball. intros n. rewrite H. now destruct n.
  - rewrite (H 0 : x = y). apply word_cons_eq, IH. exact (fun n => H (S n)).
Qed.

(** * Balls *)

Lemma balls_cons x u : balls (x :: u) = (if x then 1 else 0) + balls u.
Proof. now destruct x. Qed.

Lemma balls_word u : balls (word u) = balls u.
Proof.
  induction u as [|x r IH]; [reflexivity|].
  rewrite word_cons, balls_cons, <- IH. now destruct (word r), x.
Qed.

Lemma balls_pad n u : balls (u ++ repeat false n) = balls u.
Proof. now rewrite <- balls_word, word_padded, balls_word. Qed.

(** * States *)

Inductive state : Word -> Prop := word_state w : state (word w).

Inductive U_state : Word -> Prop := word_U_state w : hd false w = false -> U_state (word w).

Lemma state_iff u : state u <-> word u = u.
Proof.
  split.
  - intros [w]. apply word_word.
  - intros <-. constructor.
Qed.

Lemma U_state_iff u : U_state u <-> state u /\ hd false u = false.
Proof.
  split.
  - intros [w H]. now rewrite hd_word.
  - intros [[w] H]. rewrite hd_word in H. now constructor.
Qed.

Lemma U_state_state u : U_state u -> state u.
Proof. now intros [w _]. Qed.

Lemma U_state_hd u : U_state u -> hd false u = false.
Proof. apply U_state_iff. Qed.

(** Plain [auto] shows that a term is a state, and [auto with states] that it is a state of U. *)
Create HintDb states.
#[global] Hint Resolve word_state U_state_state : states.
#[global] Hint Extern 1 (state _) => solve [auto with states nocore] : core.

(** * Powers of an operation *)

Lemma power_S f t : forall u, power f u (S t) = f (power f u t).
Proof. induction t as [|t IH]; intros u; [reflexivity|apply (IH (f u))]. Qed.

Lemma power_preserves (P : Word -> Prop) f :
  (forall u, P u -> P (f u)) -> forall t u, P u -> P (power f u t).
Proof. induction t; simpl; auto. Qed.

Lemma power_invariant {A} (P : Word -> Prop) f (g : Word -> A) :
  (forall u, P u -> P (f u)) -> (forall u, P u -> g (f u) = g u) ->
  forall t u, P u -> g (power f u t) = g u.
Proof.
  intros Preserved Invariant. induction t as [|t IH]; intros u H; [reflexivity|].
  cbn [power]. rewrite IH; auto.
Qed.

Lemma power_commutes (P : Word -> Prop) f g :
  (forall u, P u -> P (f u)) -> (forall u, P u -> g (f u) = f (g u)) ->
  forall t u, P u -> g (power f u t) = power f (g u) t.
Proof.
  intros Preserved Commutes. induction t as [|t IH]; intros u H; [reflexivity|].
  cbn [power]. rewrite IH, Commutes; auto.
Qed.
