(** The claims that speak of no single state. Definitions/WholeStatements.v states them.

    Each is a theorem of RMatrix.v, Sequences.v, QBinomials.v or Maps.v. *)
From BoxBall Require Import StatementsOfCounting Evolution.RMatrix Counting.Sequences Counting.Maps.

Theorem local_rule_conserves_holds : claim_local_rule_conserves.
Proof. exact local_rule_conserves. Qed.

Theorem local_rule_is_r_matrix_holds : claim_local_rule_is_r_matrix.
Proof. exact local_rule_pairing_rule. Qed.

(** Lemma 27. *)
Theorem macmahon_sequences_holds : claim_macmahon_sequences.
Proof. intros p m. exists (box p m). auto using box_distinct, in_box, sum_over_box. Qed.

Theorem kkr_map_holds : claim_kkr_map.
Proof. exact kkr_riggings_bijective. Qed.

Theorem modified_kkr_map_holds : claim_modified_kkr_map.
Proof. exact modified_riggings_bijective. Qed.
