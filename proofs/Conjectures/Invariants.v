(** The rule of proof by invariant, and the tactics of a generated proof that uses it. *)
From BoxBall Require Export Conjectures.Numbers Conjectures.Entries Conjectures.Truths.
From BoxBall Require Export Conjectures.Equality Conjectures.Loads.
Local Open Scope Z_scope.

(** The invariant holds in every tick until the cells have left the domain for good. Once all debts
    are paid, it makes the machines say yes. *)
Theorem by_invariant {yes no never Law} (lost settled : Flag) (Invariant : nat -> Prop) :
  Decides yes no never Law -> (forall t, lost t = true -> Law) ->
  in_the_end (fun t => settled t = true) ->
  lost O = true \/ Invariant O ->
  (forall t, Invariant t -> lost (S t) = true \/ Invariant (S t)) ->
  (forall t, Invariant t -> lost t || negb (settled t) || yes t = true) ->
  Law.
Proof.
  intros Machines Outside Settled Start Step End.
  assert (Always : forall t, Law \/ Invariant t).
  { induction t as [|t [|IH]]; [destruct Start| |destruct (Step t IH)]; eauto. }
  apply at_last. wait Settled. wait (decided Machines). then_at t. intros [Yes _] Paid.
  destruct (Always t) as [|Holds%End]; [easy|]. specialize (Outside t). rewrite Paid in Holds.
  destruct (lost t); auto.
Qed.

(** * Debts *)

Lemma nothing_owed : in_the_end (fun _ => true = true).
Proof. now then_at t. Qed.

Lemma both_paid {a b : Flag} : in_the_end (fun t => a t = true) ->
  in_the_end (fun t => b t = true) -> in_the_end (fun t => a t && b t = true).
Proof. intros A B. wait A. wait B. then_at t. now intros -> ->. Qed.

Lemma paid_flag {a : Flag} :
  in_the_end (fun t => a t = false) -> in_the_end (fun t => negb (a t) = true).
Proof. intros A. wait A. then_at t. now intros ->. Qed.

Lemma paid_load {a : Counter} :
  in_the_end (fun t => a t = 0) -> in_the_end (fun t => (a t =? 0) = true).
Proof. intros A. wait A. then_at t. now intros ->. Qed.

(** * Tactics *)

(** A register follows its machine's rule, by the definition of the circuit. *)
Ltac follows := split; [reflexivity|intro; rewrite ?andb_true_r; reflexivity].

Tactic Notation "by_register" constr(H) :=
  let E := fresh in pose proof H as E; cbv beta in E; rewrite <- ?E; clear E.

Ltac keeps_up := rewrite ?sum_fixed; cbv beta;
  first [ring|rewrite ?Z.add_0_r; reflexivity
        |repeat match goal with |- context [if ?b then _ else _] => destruct b end; ring].

Ltac starts_right := first [by_tests|cbv beta; ring].
Ltac impossible := exfalso; lia.
Ltac reach case := right; lazy -[Z.add Z.mul]; apply case; lia.
Ltac leave := left; lazy -[Z.add Z.mul]; reflexivity.
Ltac conclude := lazy -[Z.add Z.mul]; reflexivity.

Ltac with_bounds bounds H :=
  lazymatch bounds with True => pose proof I as H | _ => intros H end.

(** Outside its domain a law says only that the domain has a value. *)
Ltac outside Denied Bounds :=
  first [destruct (Denied I)
        |generalize Denied; clear - Bounds; intro;
         lazymatch goal with
         | |- _ /\ _ => split; [intuition lia|intro; tauto]
         | |- _ => intro; tauto
         end].
