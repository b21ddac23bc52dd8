(** The claims on the bounds of the riggings and on the two bijections, each in the form that is
    generated from the Python.

    For a bijection, the claim says that the two sets have one size and that the riggings give the
    state back. Counting/Bijections.v draws the conclusion, that the map is one to one and onto. *)
From BoxBall Require Import StatementsOfCounting Statements Claims.Counting.
From BoxBall Require Import Rigged.Scattering Counting.Bijections.

Theorem rigging_bounds_holds : claim_rigging_bounds.
Proof.
  intros [|i] u level is_state%state_iff inside; [lia|].
  rewrite vacancy_of_conjugate, Nat.sub_succ, Nat.sub_0_r by now apply lambda01_is_partition.
  apply within_iff, (bounds_at_level i u (S i)); auto using tilde_lattice_at_every_level. lia.
Qed.

Theorem carrier_riggings_holds : claim_carrier_riggings.
Proof.
  intros M i u _ _ is_state%state_iff _ _ level.
  pose proof (fun j => riggings_from_minus_one (i - 1) u j is_state) as everywhere.
  split; [now apply within_iff|]. split; [|tauto].
  intros inside. split; [exact inside|]. apply within_iff. intros j H.
  apply (bounds_at_level (i - 1) u M (last_site u)) in H; auto; lia.
Qed.

Theorem kkr_bijection_holds : claim_kkr_bijection.
Proof.
  split.
  - intros N lam closed partition <-%same_closed_form.
    rewrite <- size_of_lattice_class by exact partition. apply generating_count.
  - intros u is_state%state_iff inside%in_u_tilde_plus_in_u_plus.
    rewrite eliminations_scatter by assumption. unfold kkr_bijection_range.
    auto using unscatter_scatter_defined, lambda01_is_partition, unscatter_scatter.
Qed.

Theorem carrier_bijection_holds : claim_carrier_bijection.
Proof.
  unfold claim_carrier_bijection, first_parts. split.
  - intros N M lam nu closed capacity shape <-%same_closed_form.
    rewrite <- (carrier_formula_at_one N M) by exact shape.
    erewrite <- values_of_same, (value_generating_at_one comaj); [apply generating_count|].
    apply (carrier_fermionic_for_test N M); [exact shape|]. intros u is_state.
    rewrite !andb_true_iff, Nat.leb_le, same_nats_iff, same_integers_iff.
    split; [unfold has_carrier_labels; tauto|]. intros labels.
    destruct (blocks_in_carrier_class M lam nu u shape is_state labels) as [_ has_block].
    destruct labels as (inside & parts & lengths). repeat split; auto.
    apply (in_u_tilde_level 0 u M); [lia|exact inside].
  - intros M u capacity is_state%state_iff _ inside has_block.
    destruct (labels_are_carrier_shape M u) as (nu & -> & shape); auto; [lia|].
    destruct (lengths_as_naturals nu) as [nonnegative ->].
    destruct (bounds_at_level (M - 2) u M (last_site u)) as [bounds fits]; auto; try lia.
    rewrite vacancy_of_conjugate by now apply lambda01_is_partition.
    replace (M - 1) with (S (M - 2)) by lia. repeat split; auto.
    + now apply rho01_insertable, state_phi01_power.
    + now apply within_iff.
    + rewrite power_S. now apply psi01_phi01, state_phi01_power.
Qed.
