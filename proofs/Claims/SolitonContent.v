(** The claims of Theorems 4 and 20, at the separation time and at every later time.

    Each is an instance of a theorem of Content.v or Separated.v. Those write the capacity M as
    [S m], and take λ from Φ10. *)
From BoxBall Require Import Statements Solitons.Content.

Theorem soliton_content_everywhere_holds : claim_soliton_content_everywhere.
Proof. intros u State%state_iff _. now apply solitons_of_evolve. Qed.

Theorem soliton_content_later_holds : claim_soliton_content_later.
Proof.
  intros t u State%state_iff Lattice. rewrite <- lambda10_lambda01 by assumption.
  apply solitons_of_evolve; [exact State|lia].
Qed.

(** Theorem 4. *)
Theorem soliton_content_holds : claim_soliton_content.
Proof.
  intros u State%state_iff Lattice. rewrite <- lambda10_lambda01 by assumption.
  now apply solitons_of_evolve.
Qed.

Theorem separation_lasts_holds : claim_separation_lasts.
Proof. intros u State%state_iff _. now apply evolve_keeps_separated. Qed.

Theorem carrier_soliton_content_later_holds : claim_carrier_soliton_content_later.
Proof.
  intros [|m] t u Large State%state_iff _ InU; [lia|].
  rewrite Nat.sub_1_r. apply solitons_of_carrier_phi01; [assumption..|lia].
Qed.

(** Theorem 20. *)
Theorem carrier_soliton_content_holds : claim_carrier_soliton_content.
Proof.
  intros [|m] u Large State%state_iff _ InU; [lia|].
  rewrite Nat.sub_1_r. now apply solitons_of_carrier_phi01.
Qed.

Theorem carrier_separation_lasts_holds : claim_carrier_separation_lasts.
Proof. intros M u Positive State%state_iff _. now apply carrier_keeps_separated. Qed.
