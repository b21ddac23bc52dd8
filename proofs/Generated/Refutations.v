(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
From BoxBall Require Import Checking.Refuting Statements.

Theorem soliton_content_as_printed_refuted : ~ claim_soliton_content_as_printed.
Proof.
  intros H. specialize (H [false; true; true]).
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem insertion_as_printed_refuted : ~ claim_insertion_as_printed.
Proof.
  intros H. specialize (H [false; true; false; false; true]).
  discharge H.
  discharge H.
  pass_condition H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem rho01_lambda_as_printed_refuted : ~ claim_rho01_lambda_as_printed.
Proof.
  intros H. specialize (H [false; true; true]).
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem rho_shift_as_printed_refuted : ~ claim_rho_shift_as_printed.
Proof.
  intros H. specialize (H [false; true; true]).
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem rigging_shift_as_printed_refuted : ~ claim_rigging_shift_as_printed.
Proof.
  intros H. specialize (H 1 [false; true; true]).
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem carrier_soliton_content_as_printed_refuted : ~ claim_carrier_soliton_content_as_printed.
Proof.
  intros H. specialize (H 2 [false; false; true; true]).
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem kappa_arcs_as_printed_refuted : ~ claim_kappa_arcs_as_printed.
Proof.
  intros H. specialize (H 2 [false; true; true; true]).
  discharge H.
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem carrier_linearization_as_printed_refuted : ~ claim_carrier_linearization_as_printed.
Proof.
  intros H. specialize (H 1 1 [false; true; true]).
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.

Theorem carrier_riggings_as_printed_refuted : ~ claim_carrier_riggings_as_printed.
Proof.
  intros H. specialize (H 2 1 [false; true]).
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  discharge H.
  vm_compute in H. intuition (congruence || lia).
Qed.
