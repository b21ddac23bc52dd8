(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
From BoxBall Require Import Checking.Refuting StatementsOfCounting.

Theorem carrier_bijection_as_printed_refuted : ~ claim_carrier_bijection_as_printed.
Proof.
  intros [H _].
  let form := eval vm_compute in (carrier_bijection_as_printed_closed_form 10 2 [2; 2] [2; 1]) in
  match form with Some ?closed => specialize (H 10 2 [2; 2] [2; 1] closed) end.
  discharge H.
  discharge H.
  discharge H.
  revert H. apply differ_somewhere. vm_compute. reflexivity.
Qed.

Theorem fermionic_carrier_as_printed_refuted : ~ claim_fermionic_carrier_as_printed.
Proof.
  intros [H _].
  let form := eval vm_compute in (fermionic_carrier_as_printed_closed_form 10 2 [2; 2] [2; 1]) in
  match form with Some ?closed => specialize (H 10 2 [2; 2] [2; 1] closed) end.
  discharge H.
  discharge H.
  discharge H.
  revert H. apply differ_somewhere. vm_compute. reflexivity.
Qed.
