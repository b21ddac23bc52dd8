(** comaj is the charge Σ λ_i² + Σ J_i of the rigged configuration (in the proof of Theorem 28).

    Glossary
      charge R          that sum for the diagram R, with λ the conjugate of its shape
      with_column R J   R behind a new first column (Diagrams.v)

    One 01-elimination takes λ_1² + Σ J_1 from comaj, by Theorem 26. It takes the first column from
    the diagram, and so the same from the charge. *)
From BoxBall Require Export Eliminations.Statistics Rigged.Scattering.
Local Open Scope Z_scope.

Lemma charge_with_column R J : let n := length (with_column R J) in n <> 0%nat ->
  charge (with_column R J) = charge R + Z.of_nat (n * n) + sum_integers J.
Proof.
  cbv zeta. rewrite length_with_column. intros Nonempty.
  assert (Riggings : map snd (with_column R J) = map snd R ++ J).
  { unfold with_column. rewrite map_app, !map_map. f_equal. apply map_id. }
  unfold charge. rewrite conjugate_with_column, Riggings, sum_integers_app by exact Nonempty.
  cbn [map list_sum fold_right]. unfold list_sum. lia.
Qed.

Theorem comaj_is_charge u : state u -> in_u_plus u = true ->
  Z.of_nat (comaj u) = charge (eliminations u).
Proof.
  revert u. apply phi01_induction; [reflexivity|]. intros u State Lattice HasBall IH.
  pose proof (in_u_plus_U_state u State Lattice) as InU.
  assert (Rows : length (eliminations u) = asc u).
  { rewrite eliminations_scatter, length_scatter; auto using des_eq_asc. }
  rewrite comaj_phi01, eliminations_recursion in * by assumption.
  rewrite charge_with_column; rewrite Rows; lia.
Qed.
