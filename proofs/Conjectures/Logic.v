(** The rule of proof by derivation: steps and small lemmas contradict the denied statement.

    The contradiction is one of propositional logic, which Coq decides by computation. *)
From BoxBall Require Export Conjectures.Quantifiers Rigged.InverseScattering Rigged.BoxAdding.
From BoxBall Require Export Rigged.Takagi.
From Coq Require Import Decidable.
Local Open Scope Z_scope.

(** * The values that a step may be given *)

Lemma state_insertion pair places : forall u, state u -> state (insert_pairs u pair places).
Proof. induction places as [|n r IH]; intros u State; [easy|]. apply IH, word_state. Qed.

Lemma state_psi10 u J : state u -> state (psi10 u J).
Proof. apply state_insertion. Qed.

Lemma state_psi01 u J : state u -> state (psi01 u J).
Proof. apply state_insertion. Qed.

Lemma state_unscatter R : state (unscatter R).
Proof.
  unfold unscatter. induction (seq _ _); [apply state_iff, word_nil|now apply state_psi10].
Qed.

Lemma eliminations_is_diagram u : is_diagram (eliminations u).
Proof. exact (is_diagram_of_levels (fun _ => rho01) (levels01 u)). Qed.

Ltac in_range :=
  lazymatch goal with
  | |- state [] => apply state_iff, word_nil
  | |- state (_ :: _) => apply state_iff; vm_compute; reflexivity
  | |- state (power shift _ _) => apply state_shift_power; in_range
  | |- state (power phi10 _ _) => apply state_phi10_power; in_range
  | |- state (power phi01 _ _) => apply state_phi01_power; in_range
  | |- state (after _ _ _) => apply state_after; in_range
  | |- state (psi10 _ _) => apply state_psi10; in_range
  | |- state (psi01 _ _) => apply state_psi01; in_range
  | |- state (unscatter _) => apply state_unscatter
  | |- state (solve _ _ _) => apply state_unscatter
  | |- state _ => first [assumption|exact (word_state _)]
  | |- is_diagram (scatter _) => apply scatter_is_diagram
  | |- is_diagram (eliminations _) => apply eliminations_is_diagram
  | |- is_diagram (add_boxes _) => apply add_boxes_is_diagram
  | |- is_diagram (takagi _) => rewrite takagi_scatter by in_range; apply scatter_is_diagram
  | |- is_diagram _ => split; [repeat first [constructor; try (unfold above; cbn; lia)]|];
                       cbn; intuition (subst; cbn; lia)
  end.

(** * Induction on a measure *)

Lemma descending (Q : Z -> Prop) :
  (forall n, (forall m, 0 <= m < n -> Q m) -> Q n) -> forall n, Q n.
Proof. intros Step n. induction n using (well_founded_ind (Z.lt_wf 0)). auto. Qed.

(** * Propositional logic, decided by computation *)

Inductive Formula :=
| Const (b : bool)
| Atom (k : nat)
| And (a b : Formula)
| Or (a b : Formula)
| Imp (a b : Formula).
Notation Not a := (Imp a (Const false)).
Notation Iff a b := (And (Imp a b) (Imp b a)).

Section Meaning.
Variable atoms : list Prop.

Fixpoint meaning f : Prop :=
  match f with
  | Const b => if b then True else False
  | Atom k => nth k atoms True
  | And a b => meaning a /\ meaning b
  | Or a b => meaning a \/ meaning b
  | Imp a b => meaning a -> meaning b
  end.

Fixpoint assign k value f :=
  match f with
  | Const _ => f
  | Atom j => if (j =? k)%nat then Const value else f
  | And a b => match assign k value a, assign k value b with
               | Const false, _ | _, Const false => Const false
               | Const true, c | c, Const true => c
               | c, d => And c d end
  | Or a b => match assign k value a, assign k value b with
              | Const true, _ | _, Const true => Const true
              | Const false, c | c, Const false => c
              | c, d => Or c d end
  | Imp a b => match assign k value a, assign k value b with
               | Const false, _ | _, Const true => Const true
               | Const true, c => c
               | c, d => Imp c d end
  end.

Lemma assigned k value f : (nth k atoms True <-> meaning (Const value)) ->
  meaning (assign k value f) <-> meaning f.
Proof.
  intros K. induction f as [|j|a A b B|a A b B|a A b B]; cbn [assign];
    [easy|now destruct (Nat.eqb_spec j k) as [->|]|..].
  all: clear K; cbn [meaning]; rewrite <- A, <- B; clear A B.
  all: destruct (assign k value a) as [[]| | | |], (assign k value b) as [[]| | | |];
    try reflexivity; cbn; tauto.
Qed.

(** An atom whose value is forced if f has this value, or with [any] just some atom. *)
Fixpoint next_atom (any value : bool) f : option nat :=
  let first (x y : option nat) := match x with None => y | _ => x end in
  match f with
  | Const _ => None
  | Atom k => Some k
  | Not a => next_atom any (negb value) a
  | And a b => if any || value then first (next_atom any true a) (next_atom any true b) else None
  | Or a b =>
      if any || negb value then first (next_atom any false a) (next_atom any false b) else None
  | Imp a b =>
      if any || negb value then first (next_atom any true a) (next_atom any false b) else None
  end.

Fixpoint absurd fuel f : bool :=
  match f, fuel with
  | Const b, _ => negb b
  | _, O => false
  | _, S fuel =>
      let k := match next_atom false true f with
               | Some k => k
               | None => match next_atom true true f with Some k => k | None => O end
               end in
      if absurd fuel (assign k true f) then absurd fuel (assign k false f) else false
  end.

Theorem refuted fuel : forall f, absurd fuel f = true -> ~ meaning f.
Proof.
  induction fuel as [|fuel IH]; intros f; [now destruct f as [[]| | | |]|].
  assert (Split : forall k, (if absurd fuel (assign k true f) then absurd fuel (assign k false f)
                             else false) = true -> ~ meaning f).
  { intros k [A%IH B%IH]%andb_prop. pose proof (assigned k true f). pose proof (assigned k false f).
    cbn [meaning] in *. tauto. }
  destruct f as [[]| | | |]; try apply Split; easy.
Qed.
End Meaning.

Ltac decidability :=
  lazymatch goal with
  | |- decidable (_ /\ _) => apply dec_and; decidability
  | |- decidable (_ \/ _) => apply dec_or; decidability
  | |- decidable (_ <-> _) => apply dec_iff; decidability
  | |- decidable (~ _) => apply dec_not; decidability
  | |- decidable (exists i, (?a <= i /\ i <= ?b) /\ _) =>
      apply (dec_some _ _ _ (in_integers a b)); intro; decidability
  | |- decidable (exists i, In i ?l /\ _) =>
      apply (dec_some _ _ l (fun _ => iff_refl _)); intro; decidability
  | |- decidable (forall i, ?a <= i /\ i <= ?b -> _) =>
      apply (dec_each _ _ _ (in_integers a b)); intro; decidability
  | |- decidable (forall i, In i ?l -> _) =>
      apply (dec_each _ _ l (fun _ => iff_refl _)); intro; decidability
  | |- decidable (_ -> _) => apply dec_imp; decidability
  | |- decidable (_ <= _) => apply Z.le_decidable
  | |- decidable (_ < _) => apply Z.lt_decidable
  | |- decidable (?a = ?b) => generalize a b; clear; intros;
      lazymatch goal with |- decidable ?P =>
        enough ({P} + {~ P}) by (red; tauto); repeat decide equality end
  | |- decidable True => now left
  | |- decidable False => now right
  end.

Lemma stable_and A B : (~ ~ A -> A) -> (~ ~ B -> B) -> ~ ~ (A /\ B) -> A /\ B.
Proof. tauto. Qed.
Lemma stable_left A B : decidable B -> (~ ~ A -> A) -> ~ ~ (A \/ B) -> A \/ B.
Proof. unfold decidable. tauto. Qed.
Lemma stable_right A B : decidable A -> (~ ~ B -> B) -> ~ ~ (A \/ B) -> A \/ B.
Proof. unfold decidable. tauto. Qed.
Lemma stable_all (A : Type) (P : A -> Prop) :
  (forall x, ~ ~ P x -> P x) -> ~ ~ (forall x, P x) -> forall x, P x.
Proof. intros Stable H x. apply Stable. auto. Qed.

(** Shows ~ ~ A -> A, so that A may be proved by contradiction. *)
Ltac stability := unfold closed;
  lazymatch goal with
  | |- _ -> _ /\ _ => apply stable_and; stability
  | |- _ -> ?A <-> ?B => apply (stable_and (A -> B) (B -> A)); stability
  | |- _ -> ~ _ => tauto
  | |- _ -> _ \/ _ => first [apply stable_right; [decidability|stability]
                            |apply stable_left; [decidability|stability]]
  | |- _ -> forall x : ?A, @?P x => refine (stable_all A P _); intro; cbv beta; stability
  | |- _ => apply dec_not_not; decidability
  end.

Ltac deny Denied :=
  match goal with |- ?A => enough (~ ~ A) as Denied by (revert Denied; stability) end;
  intros Denied.

(** The formula is the denied goal and then the steps. Each tactic below proves the next of them. *)
Ltac derive Denied atoms formula :=
  apply (refuted atoms (S (length atoms)) formula); [vm_compute; reflexivity|];
  cbv [meaning nth]; split; [exact Denied|clear Denied].
Tactic Notation "given" uconstr(H) := split; [refine H; in_range|].

(** [nia] does not think of (x - y)² by itself. *)
Ltac with_a_square :=
  match goal with
  | x : Z, y : Z |- _ => pose proof (Z.square_nonneg (x - y)); nia
  | |- context [?x + ?y] => pose proof (Z.square_nonneg (x - y)); nia
  end.

Ltac arithmetic :=
  split; [clear; unfold remainder, quotient;
          first [lia|Z.div_mod_to_equations; first [lia|nia|with_a_square]]|].
Ltac equality := split; [clear; intuition congruence|].
Ltac computation :=
  split; [clear; vm_compute; first [reflexivity|intuition (congruence || lia)]|].

Lemma chosen (test : bool) (P : Prop) a b : (test = true <-> P) ->
  (P -> choose test a b = a) /\ (~ P -> choose test a b = b).
Proof. destruct test; intuition easy. Qed.
Ltac choice := split; [clear; apply chosen; lia|].
