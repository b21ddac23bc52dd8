(** The time evolutions are linear in the riggings, for every state and every row.

    Glossary
      row_speed capacity i    min(i, M), or i if the capacity is unbounded

    Φ10 T_M = Λ T_(M-1) Φ10 and ρ10 T_M = σ ρ10. So in the recursion of [scatter] the rows of length
    1 gain 1, and the longer rows gain what T_(M-1) gives them for Φ10(u), and 1 more from the
    shift. By induction a row of length i gains min(i, M). T is T_M for a large M. Then [solve],
    which scatters, moves the riggings and goes back, is the time evolution. *)
From BoxBall Require Export Evolution.Invariants Rigged.Scattering.

Definition row_speed (capacity : option nat) (i : nat) : Z :=
  Z.of_nat match capacity with None => i | Some M => Nat.min i M end.

Theorem scatter_carrier M : forall u, state u ->
  scatter (carrier u M) = raise_rows (row_speed (Some M)) (scatter u).
Proof.
  unfold row_speed. induction M as [|M IH]; intros u State.
  - rewrite carrier_0, raise_rows_zero; auto. lia.
  - rewrite scatter_recursion, (scatter_recursion u) by auto.
    rewrite phi10_carrier, rho10_carrier, scatter_shift, IH, <- sigma_rows_with_column by auto.
    rewrite sigma_rows_cancel by reflexivity.
    unfold sigma_rows. rewrite raise_rows_twice, raise_rows_with_column, sigma_0.
    f_equal. apply raise_rows_ext. lia.
Qed.

Theorem scatter_evolve u : state u -> scatter (evolve u) = raise_rows (row_speed None) (scatter u).
Proof.
  intros State. rewrite (evolve_carrier u (balls u + list_max (shape (scatter u)))) by lia.
  rewrite scatter_carrier by exact State. apply raise_rows_ext, Forall_forall.
  apply (Forall_impl _ (P := fun i => i <= list_max (shape (scatter u)))); [|now apply list_max_le].
  unfold row_speed. lia.
Qed.

Lemma after_S u t capacity :
  after u (S t) capacity
  = match capacity with
    | None => evolve (after u t capacity)
    | Some M => carrier (after u t capacity) M
    end.
Proof. apply power_S. Qed.

Lemma state_after u t capacity : state u -> state (after u t capacity).
Proof. apply power_preserves. destruct capacity; auto. Qed.
#[export] Hint Resolve state_after : states.

Theorem scatter_after u t capacity : state u ->
  scatter (after u t capacity)
  = raise_rows (fun i => Z.of_nat t * row_speed capacity i)%Z (scatter u).
Proof.
  intros State. induction t as [|t IH]; [now rewrite raise_rows_zero|].
  rewrite after_S. destruct capacity.
  - rewrite scatter_carrier, IH, raise_rows_twice by auto. apply raise_rows_ext. lia.
  - rewrite scatter_evolve, IH, raise_rows_twice by auto. apply raise_rows_ext. lia.
Qed.

Corollary lambda10_after u t capacity : state u -> lambda10 (after u t capacity) = lambda10 u.
Proof.
  intros State. now rewrite <- !conjugate_shape_scatter, scatter_after, shape_raise_rows by auto.
Qed.

(** The same, level by level. *)
Corollary rho10_level_carrier u M i : state u ->
  rho10 (power phi10 (carrier u M) i) = sigma (rho10 (power phi10 u i)) (row_speed (Some M) (S i)).
Proof.
  intros State. rewrite !riggings_of_scatter, scatter_carrier, riggings_of_raise_rows by auto.
  now rewrite !sigma_sigma, Z.add_comm.
Qed.

Corollary des_level_carrier u M i : state u ->
  des (power phi10 (carrier u M) i) = des (power phi10 u i).
Proof.
  intros State. rewrite <- !part_of_lambda10 by auto. f_equal.
  now apply (lambda10_after u 1 (Some M)).
Qed.

(** * The solution of the initial value problem *)

Lemma move_rows_scatter u t capacity : state u ->
  move_rows (scatter u) (Z.of_nat t) capacity = scatter (after u t capacity).
Proof.
  intros State. apply diagram_unique; [apply scatter_is_diagram|].
  rewrite scatter_after by exact State. apply Permutation_refl', map_ext. now intros [i j].
Qed.

Theorem solve_after u t capacity : state u -> solve u (Z.of_nat t) capacity = after u t capacity.
Proof. intros State. unfold solve. rewrite move_rows_scatter; auto using unscatter_scatter. Qed.

Theorem solve_is_defined u t capacity : state u -> solve_defined u (Z.of_nat t) capacity = true.
Proof.
  intros State. unfold solve_defined.
  rewrite move_rows_scatter; auto using unscatter_scatter_defined.
Qed.
