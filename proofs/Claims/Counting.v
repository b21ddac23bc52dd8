(** The counting claims, each in the form that is generated from the Python.

    A statement has two halves. The first sums over a class. The second speaks of one state: its
    labels lie in the range of the first half, and it has whatever else the claim asks of each
    state. The mathematics is in the folder Counting. *)
From BoxBall Require Import StatementsOfCounting.
From BoxBall Require Import Counting.Interlacing Counting.MacMahon Counting.Catalan.

Lemma same_closed_form (a b : Poly) : Some a = Some b -> a = b.
Proof. congruence. Qed.

(** * Section 2.1 and Lemma 27 *)

Theorem interlacing_holds : claim_interlacing.
Proof.
  split.
  - intros N n closed _ <-%same_closed_form. rewrite <- states_with_blocks. apply generating_count.
  - intros u is_state%state_iff (w & ->)%state_in_u; [|exact is_state].
    auto using edges_interlace, from_edges_gives_state.
Qed.

(** Lemma 27. *)
Theorem macmahon_holds : claim_macmahon.
Proof.
  split.
  - intros N m closed _ <-%same_closed_form. apply sum_over_empty_boxes.
  - intros u is_state%state_iff (w & ->)%state_in_u; [|exact is_state].
    rewrite weight_is_inversions. split; [lia|reflexivity].
Qed.

Theorem q_pascal_holds : claim_q_pascal.
Proof.
  intros N. apply Forall_app. split.
  - apply Forall_map, Forall_forall. intros m _. apply q_pascal_recursion.
  - repeat constructor; apply same_by_values; intros q; cbn [fst snd]; rewrite value_q_binomial.
    + rewrite gauss_none. cbn [value]. ring.
    + rewrite gauss_all. cbn [value]. ring.
    + apply gauss_one.
Qed.

Theorem q_pascal_symbolic_holds : claim_q_pascal_symbolic.
Proof. intros p m. split; [apply q_binomial_is_quotient|apply q_pascal_recursion]. Qed.

(** * Theorem 28 and Remark 29 *)

(** Theorem 28. *)
Theorem fermionic_holds : claim_fermionic.
Proof.
  split.
  - intros N lam closed partition <-%same_closed_form. now apply fermionic_formula.
  - intros u is_state%state_iff _. now apply lambda01_is_partition.
Qed.

(** Remark 29. *)
Theorem q_catalan_holds : claim_q_catalan.
Proof.
  split; [|reflexivity]. intros N n closed _. unfold q_catalan_closed_form.
  destruct (Nat.eqb_spec N (2 * n)) as [->|]; [|discriminate].
  intros <-%same_closed_form. apply lattice_sum_is_catalan.
Qed.

Theorem q_catalan_sum_holds : claim_q_catalan_sum.
Proof.
  intros N. unfold q_catalan_sum_comparisons.
  pose proof (Nat.div2_odd N) as halves. rewrite Nat.div2_div in halves.
  destruct (Nat.odd N); repeat constructor.
  rewrite Nat.add_0_r in halves. cbn [fst snd]. rewrite halves at 1. apply fermionic_sum_is_catalan.
Qed.

(** * Lemma 36 and Theorem 34 *)

Lemma lengths_as_naturals nu :
  Forall (Z.le 0) (map Z.of_nat nu) /\ map Z.to_nat (map Z.of_nat nu) = nu.
Proof.
  induction nu as [|l nu [nonnegative back]]; [repeat constructor|].
  cbn [map]. rewrite back, Nat2Z.id. split; [constructor; [lia|exact nonnegative]|reflexivity].
Qed.

(** Lemma 36. *)
Theorem block_counting_holds : claim_block_counting.
Proof.
  split.
  - intros N nu closed composition <-%same_closed_form.
    apply sum_with_block_lengths; [exact composition|].
    intros u. now rewrite andb_true_iff, same_integers_iff.
  - intros u is_state%state_iff _.
    destruct (block_lengths_composition u is_state) as (nu & -> & composition).
    now destruct (lengths_as_naturals nu) as [nonnegative ->].
Qed.

(** Theorem 34. *)
Theorem fermionic_carrier_holds : claim_fermionic_carrier.
Proof.
  unfold claim_fermionic_carrier, first_parts. split.
  - intros N M lam nu closed capacity shape <-%same_closed_form.
    apply (carrier_fermionic_for_test N M); [exact shape|]. intros u is_state.
    rewrite !andb_true_iff, Nat.leb_le, Z.eqb_eq, same_nats_iff, same_integers_iff.
    split; [unfold has_carrier_labels; tauto|]. intros labels.
    destruct (blocks_in_carrier_class M lam nu u shape is_state labels) as [has_block _].
    rewrite (upper_parts M lam nu u), (balls_in_carrier_class M lam nu u) by assumption.
    destruct labels as (inside & parts & lengths). repeat split; auto.
    + now apply (in_u_tilde_level 0 u M).
    + rewrite lengths, sum_integers_nat. lia.
  - intros M u capacity is_state%state_iff _ inside has_block _.
    rewrite number_of_blocks in has_block;
      [|now apply state_phi01_power|apply (in_u_tilde_level _ _ M); [lia|exact inside]].
    destruct (labels_are_carrier_shape M u) as (nu & -> & shape); auto.
    now destruct (lengths_as_naturals nu) as [nonnegative ->].
Qed.
