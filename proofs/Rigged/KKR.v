(** The box-adding procedure gives the configuration that the eliminations give.

    Glossary
      add_boxes u      the diagram that the box-adding procedure gives
      scatter u        the diagram that the 10-eliminations give (Scattering.v)
      eliminations u   the diagram that the 01-eliminations give

    The paper cites Theorems 9 and 10 without proof. Here they follow from [add_boxes_scatter]:
    [first_column], applied to Λ(u), is the recursion of [scatter], because Φ01 Λ = Φ10 and an empty
    box in front raises every rigging by 1. So they hold for every state, not only for lattice
    words. *)
From BoxBall Require Export Rigged.FirstColumn Rigged.Scattering.

Lemma add_boxes_recursion u : state u ->
  add_boxes u = sigma_rows (with_column (add_boxes (phi10 u)) (rho10 u)) (-1).
Proof.
  intros [w]. rewrite phi10_eliminate, rho10_read_riggings.
  destruct (eliminate_10_01 w) as [-> _]. destruct (read_riggings_10_01 w (-1)) as [-> _].
  now rewrite !add_boxes_word, <- first_column, add_boxes_shift, sigma_rows_cancel.
Qed.

Theorem add_boxes_scatter u : state u -> add_boxes u = scatter u.
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State _ IH.
  now rewrite add_boxes_recursion, IH, <- scatter_recursion.
Qed.

(** Theorem 9, for the rows of length i + 1. *)
Theorem riggings_of_add_boxes u i : state u ->
  rho10 (power phi10 u i) = sigma (riggings_of (add_boxes u) (S i)) (Z.of_nat (S i)).
Proof. intros State. rewrite add_boxes_scatter by exact State. now apply riggings_of_scatter. Qed.

(** Theorem 10. *)
Theorem shape_add_boxes u : state u -> shape (add_boxes u) = conjugate (lambda10 u).
Proof. intros State. rewrite add_boxes_scatter by exact State. now apply shape_scatter. Qed.

Theorem add_boxes_eliminations u : state u -> in_u_plus u = true -> add_boxes u = eliminations u.
Proof. intros State Lattice. now rewrite add_boxes_scatter, eliminations_scatter. Qed.
