(** The claims that speak of no single state, and so are no terms. There are no proofs here.

    [ID_statement] restates the claim ID by hand, with no bound. The Python of that claim tries the
    same functions on small arguments. *)
From Coq Require Import Sorted.
From BoxBall Require Export Definitions.ClosedForms Definitions.LocalRule.

(** * Section 3 *)

(** The rule loses no ball, and overfills neither the box nor the carrier. *)
Definition local_rule_conserves_statement : Prop :=
  forall L M box load : nat, box <= L -> load <= M ->
    let '(box', load') := local_rule L M box load in
    box' + load' = box + load /\ box' <= L /\ load' <= M.

Definition local_rule_is_r_matrix_statement : Prop :=
  forall L M box load : nat, box <= L -> load <= M ->
    local_rule L M box load = pairing_rule L M box load.

(** * Section 4 *)

(** Lemma 27. The sequences p >= j_1 >= ... >= j_m >= 0 are listed once each, and summed. *)
Definition macmahon_sequences_statement : Prop :=
  forall p m : nat, exists sequences : list (list nat),
    NoDup sequences /\
    (forall j, In j sequences <-> length j = m /\ Sorted ge (p :: j)) /\
    same_polynomial (generating list_sum sequences)
      (q_binomial_coefficients (Z.of_nat (p + m)) (Z.of_nat m)).

(** f takes the members of one list into the other, one to one and onto. *)
Definition bijective_between {A B} (f : A -> B) (source : list A) (target : list B) : Prop :=
  (forall x, In x source -> In (f x) target) /\
  (forall x y, In x source -> In y source -> f x = f y -> x = y) /\
  (forall z, In z target -> exists x, In x source /\ f x = z).

Definition kkr_map_statement : Prop :=
  forall (N : nat) (lam : list nat), is_partition lam = true ->
    bijective_between kkr_riggings (lattice_class N lam) (riggings N lam).

(** With the repairs of errata 4 and 5. *)
Definition modified_kkr_map_statement : Prop :=
  forall (N M : nat) (lam nu : list nat), is_carrier_shape M lam nu = true ->
    bijective_between (fun u => modified_riggings u M) (carrier_class N lam nu)
      (carrier_riggings N lam nu 1 (last_vacancy N lam)).
