(** What the generated refutations of the as-printed claims use.

    [discharge H] turns H : A -> B into H : B, where A holds by computation.
    [pass_condition H] turns H : A /\ B into H : B, where A holds by computation. So a witness
    at which an operator has no value refutes nothing.
    [differ a b] is true when two lists of coefficients differ at some power of q. *)
From BoxBall Require Export Definitions.Words.

Ltac by_computation :=
  vm_compute; intuition (congruence || lia || (repeat constructor; congruence)).

Ltac discharge H :=
  match type of H with
  | ?A -> _ =>
      let holds := fresh in
      assert (holds : A) by (clear H; by_computation);
      specialize (H holds); clear holds
  end.

Ltac pass_condition H :=
  match type of H with
  | ?A /\ _ =>
      let holds := fresh in
      assert (holds : A) by (clear H; by_computation);
      apply proj2 in H; clear holds
  end.

Definition differ (a b : list Z) : bool :=
  existsb (fun k => negb (nth k a 0 =? nth k b 0)%Z) (seq 0 (length a + length b)).

Lemma differ_somewhere a b : differ a b = true -> ~ (forall k, nth k a 0 = nth k b 0)%Z.
Proof.
  intros (k & _ & different)%existsb_exists same.
  now rewrite same, Z.eqb_refl in different.
Qed.
