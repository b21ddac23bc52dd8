(** Lemma 27 sums over the list [box p m]. It has each sequence p >= j_1 >= ... >= j_m >= 0 once.

    A sequence begins with p, or else fits under p - 1. *)
From BoxBall Require Export Basics.Lists Counting.QBinomials.
Local Open Scope nat_scope.

Lemma box_S p m :
  box p (S m) = map (cons p) (box p m) ++ match p with 0 => [] | S lower => box lower (S m) end.
Proof. now destruct p. Qed.

Lemma falling_cons p x j : Sorted ge (p :: x :: j) <-> x <= p /\ Sorted ge (x :: j).
Proof.
  split; [|intros []; auto]. now intros [Rest First%HdRel_inv]%Sorted_inv.
Qed.

Theorem in_box m : forall p j, In j (box p m) <-> length j = m /\ Sorted ge (p :: j).
Proof.
  induction m as [|m IHm]; intros p j.
  { destruct p, j; simpl; intuition (auto; congruence). }
  induction p as [p IHp] using lt_wf_ind. rewrite box_S, in_app_iff, in_map_iff. split.
  - intros [(r & <- & [<- Falls]%IHm)|Lower]; [auto|]. destruct p; [easy|].
    apply IHp in Lower as [Length Falls]; [|lia]. destruct j; [easy|].
    rewrite falling_cons in *. intuition lia.
  - destruct j as [|x j]; [easy|]. intros [[= Length] [Below Falls]%falling_cons].
    destruct (Nat.eq_dec x p) as [->|]; [left; exists j; now rewrite IHm|].
    right. destruct p; [lia|]. rewrite IHp, falling_cons by lia. simpl. intuition lia.
Qed.

Theorem box_distinct m : forall p, NoDup (box p m).
Proof.
  induction m as [|m IHm]; intros p; [destruct p; repeat constructor; easy|].
  induction p as [|p IHp]; rewrite box_S; apply no_repeats_app; auto using NoDup_nil;
    try (apply no_repeats_map; [apply IHm|congruence]).
  intros j (r & <- & _)%in_map_iff [_ [Below _]%falling_cons]%in_box. lia.
Qed.
