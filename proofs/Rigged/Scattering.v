(** The rigged configuration of any state, and the way back to the state.

    Glossary
      scatter u                the rows of length i have the riggings σ^(-i) ρ10(Φ10^(i-1) u)
      eliminations u           KKR(u): they have the riggings ρ01(Φ01^(i-1) u)
      diagram_of_levels J L    they have the riggings J(i, v), for the i-th state v of the list L

    All follows from one recursion: the diagram of u is that of Φ10(u) behind a new first column
    that carries ρ10(u), with every rigging lowered by 1. Unlike Φ01, Φ10 needs no empty box at
    site 0, so this holds for every state. On lattice words Φ10 = ΛΦ01 and ρ10 = σρ01, and the
    shifts cancel: there [scatter] is the paper's KKR. Since Ψ10 undoes Φ10, [unscatter] undoes
    [scatter]. *)
From BoxBall Require Export Eliminations.Insertion Rigged.Diagrams Eliminations.LoweredEdges.

(** * The recursion *)

Definition rows_of_levels (J : nat -> Word -> list Z) (first : nat) (L : list Word) : list Row :=
  flat_map (fun '(i, v) => map (pair i) (J i v)) (enumerate first L).

Definition diagram_of_levels J L := diagram (rows_of_levels J 1 L).

Lemma rows_of_levels_cons J i v L :
  rows_of_levels J i (v :: L) = map (pair i) (J i v) ++ rows_of_levels J (S i) L.
Proof. reflexivity. Qed.

Lemma is_diagram_of_levels J L : is_diagram (diagram_of_levels J L).
Proof.
  split; [apply diagram_sorted|]. intros r. unfold diagram_of_levels. rewrite diagram_permutation.
  intros ([i v] & Level%in_combine_l%in_seq & (j & <- & _)%in_map_iff)%in_flat_map. simpl. lia.
Qed.

Lemma diagram_of_levels_cons J t v L :
  (forall i w, J (S i) w = sigma (J i w) t) -> StronglySorted Z.ge (J 1 v) ->
  diagram_of_levels J (v :: L) = with_column (sigma_rows (diagram_of_levels J L) t) (J 1 v).
Proof.
  intros Next Falling.
  assert (Later : forall i, rows_of_levels J (S i) L
                            = map (fun r => (S (fst r), (snd r + t)%Z)) (rows_of_levels J i L)).
  { induction L as [|w L IH]; intros i; [reflexivity|].
    rewrite !rows_of_levels_cons, map_app, IH, Next. unfold sigma. now rewrite !map_map. }
  apply diagram_unique.
  - apply is_diagram_with_column; [apply is_diagram_raise_rows, is_diagram_of_levels|exact Falling].
  - unfold with_column, diagram_of_levels, sigma_rows, raise_rows.
    rewrite rows_of_levels_cons, Later, map_map, diagram_permutation. apply Permutation_app_comm.
Qed.

Definition scatter_riggings (i : nat) (v : Word) := sigma (rho10 v) (- Z.of_nat i).

Lemma scatter_is_diagram u : is_diagram (scatter u).
Proof. apply (is_diagram_of_levels scatter_riggings). Qed.

Theorem scatter_recursion u : state u ->
  scatter u = sigma_rows (with_column (scatter (phi10 u)) (rho10 u)) (-1).
Proof.
  intros State. destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall]; [now rewrite (no_descent u)|].
  unfold scatter at 1, sigma_rows. rewrite levels10_step, raise_rows_with_column by assumption.
  apply (diagram_of_levels_cons scatter_riggings); unfold scatter_riggings.
  - intros i w. rewrite sigma_sigma. f_equal. lia.
  - apply (sorted_map Z.ge); [lia|now apply rho10_falling].
Qed.

Theorem eliminations_recursion u : state u -> asc u <> 0 ->
  eliminations u = with_column (eliminations (phi01 u)) (rho01 u).
Proof.
  intros State HasBall. unfold eliminations at 1. rewrite levels01_step by assumption.
  rewrite <- (raise_rows_zero (fun _ => 0%Z) (eliminations (phi01 u))) by reflexivity.
  apply (diagram_of_levels_cons (fun _ => rho01)).
  - intros. now rewrite sigma_0.
  - now apply rho01_falling.
Qed.

Lemma in_scatter u i j : state u ->
  In (i, j) (scatter u) <->
  (exists l, i = S l /\ In (l, j + 1)%Z (scatter (phi10 u))) \/ (i = 1 /\ In (j + 1)%Z (rho10 u)).
Proof.
  intros State. rewrite <- in_with_column, scatter_recursion by exact State.
  unfold sigma_rows, raise_rows. rewrite in_map_iff. split.
  - intros ([i' j'] & [= <- <-] & Member). replace (j' + -1 + 1)%Z with j' by lia. exact Member.
  - intros Member. eexists. split; [|exact Member]. simpl. f_equal. lia.
Qed.

Lemma short_row_of_scatter u j : state u -> In j (rho10 u) -> In (1, (j - 1)%Z) (scatter u).
Proof.
  intros State Rigging. apply in_scatter; [exact State|]. right.
  split; [reflexivity|]. rewrite Z.sub_add. exact Rigging.
Qed.

Lemma long_row_of_scatter u i j : state u ->
  In (i, j) (scatter (phi10 u)) -> In (S i, (j - 1)%Z) (scatter u).
Proof.
  intros State Row. apply in_scatter; [exact State|]. left. exists i.
  split; [reflexivity|]. rewrite Z.sub_add. exact Row.
Qed.

(** * The riggings and the shape *)

Theorem riggings_of_scatter i : forall u, state u ->
  rho10 (power phi10 u i) = sigma (riggings_of (scatter u) (S i)) (Z.of_nat (S i)).
Proof.
  induction i as [|i IH]; intros u State.
  all: rewrite scatter_recursion by exact State; unfold sigma_rows.
  all: rewrite riggings_of_raise_rows, riggings_of_with_column, sigma_sigma
         by apply scatter_is_diagram.
  - symmetry. apply sigma_0.
  - cbn [power Nat.eqb]. rewrite IH by auto. f_equal. lia.
Qed.

Lemma length_scatter u : state u -> length (scatter u) = des u.
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State _ IH.
  rewrite scatter_recursion, des_phi10_rho10 by exact State.
  unfold sigma_rows. now rewrite length_raise_rows, length_with_column, IH.
Qed.

Lemma shape_scatter_recursion u : state u ->
  shape (scatter u) = shape (with_column (scatter (phi10 u)) (rho10 u)).
Proof. intros State. rewrite scatter_recursion by exact State. apply shape_raise_rows. Qed.

Theorem conjugate_shape_scatter u : state u -> conjugate (shape (scatter u)) = lambda10 u.
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State HasBall IH.
  rewrite shape_scatter_recursion, lambda10_step by assumption.
  rewrite (des_phi10_rho10 u State), <- length_scatter in * by auto.
  now rewrite conjugate_with_column, IH.
Qed.

Lemma largest_part_lambda10 u : state u -> list_max (lambda10 u) = des u.
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State HasBall IH.
  rewrite lambda10_step by assumption. simpl. rewrite IH, (des_phi10_rho10 u State). lia.
Qed.

Theorem shape_scatter u : state u -> shape (scatter u) = conjugate (lambda10 u).
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State HasBall IH.
  pose proof (des_phi10_rho10 u State).
  rewrite shape_scatter_recursion, shape_with_column, IH, (lambda10_step u) by assumption.
  rewrite conjugate_new_row; rewrite largest_part_lambda10 by auto; [|lia].
  do 2 f_equal. lia.
Qed.

Lemma part_of_lambda10 k : forall u, state u -> nth k (lambda10 u) 0 = des (power phi10 u k).
Proof.
  induction k as [|k IH]; intros u State; cbn [power].
  all: destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall].
  - now rewrite (no_descent u).
  - now rewrite lambda10_step.
  - rewrite <- IH, (no_descent u) by auto. now destruct k.
  - rewrite <- IH, lambda10_step by auto. reflexivity.
Qed.

(** * The shift, and lattice words *)

Theorem scatter_shift u : state u -> scatter (shift u) = sigma_rows (scatter u) 1.
Proof.
  revert u. apply phi10_induction; [reflexivity|]. intros u State _ IH.
  rewrite (scatter_recursion u), sigma_rows_cancel by auto.
  rewrite scatter_recursion, phi10_shift, rho10_shift, IH by auto.
  rewrite <- sigma_rows_with_column. now apply sigma_rows_cancel.
Qed.

Lemma lambda10_shift u : state u -> lambda10 (shift u) = lambda10 u.
Proof.
  intros State. rewrite <- !conjugate_shape_scatter, scatter_shift by auto.
  f_equal. apply shape_raise_rows.
Qed.

Theorem eliminations_scatter u : state u -> in_u_plus u = true -> eliminations u = scatter u.
Proof.
  revert u. apply phi01_induction; [reflexivity|]. intros u State Lattice HasBall IH.
  rewrite eliminations_recursion, IH, (scatter_recursion u) by assumption.
  assert (U_state u) by now apply in_u_plus_U_state.
  assert (U_state (phi01 u)) by (apply in_u_plus_U_state; rewrite ?in_u_plus_phi01; auto).
  rewrite phi10_eq_shift_phi01, rho10_eq_sigma_rho01, scatter_shift by auto.
  now rewrite <- sigma_rows_with_column, sigma_rows_cancel.
Qed.

(** On U(m) the two eliminations give the same first m parts. *)
Lemma first_parts_lambda10 m : forall u, state u -> in_u u m = true ->
  firstn m (lambda10 u) = firstn m (lambda01 u).
Proof.
  induction m as [|m IH]; intros u State; [reflexivity|].
  intros Levels. pose proof (in_u_U_state _ _ State Levels) as InU.
  rewrite in_u_step in Levels. apply andb_prop in Levels as [_ Next].
  destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall]; [now rewrite (no_descent u)|].
  rewrite lambda10_step, phi10_eq_shift_phi01, lambda10_shift by auto.
  rewrite des_eq_asc in * by exact InU. rewrite lambda01_step by assumption.
  cbn [firstn]. f_equal. auto.
Qed.

Theorem lambda10_lambda01 u : state u -> in_u_plus u = true -> lambda10 u = lambda01 u.
Proof.
  intros State Lattice. set (m := length (lambda10 u) + length (lambda01 u)).
  rewrite <- (firstn_all2 (n := m) (lambda10 u)), <- (firstn_all2 (n := m) (lambda01 u)) by lia.
  apply first_parts_lambda10; auto using in_u_plus_in_u.
Qed.

(** * The way back *)

Lemma undo_levels u n : state u -> forall k,
  fold_right (fun i v => psi10 v (sigma (riggings_of (scatter u) i) (Z.of_nat i)))
    (power phi10 u (k + n)) (seq (S k) n)
  = power phi10 u k.
Proof.
  intros State. induction n as [|n IH]; intros k; cbn [seq fold_right].
  - now rewrite Nat.add_0_r.
  - rewrite <- Nat.add_succ_comm, IH, <- riggings_of_scatter, power_S by exact State.
    apply psi10_phi10. auto.
Qed.

Theorem unscatter_scatter u : state u -> unscatter (scatter u) = u.
Proof.
  intros State. unfold unscatter.
  rewrite <- length_conjugate, conjugate_shape_scatter by exact State.
  assert (Last : power phi10 u (length (lambda10 u)) = []).
  { apply no_descent; [auto|]. rewrite <- part_of_lambda10 by exact State. now apply nth_overflow. }
  rewrite <- Last. exact (undo_levels u _ State 0).
Qed.

Theorem unscatter_scatter_defined u : state u -> unscatter_defined (scatter u) = true.
Proof.
  intros State. apply forallb_forall. intros ? ([i j] & <- & Member)%in_map_iff. apply Z.leb_le.
  revert i j Member. pattern u. revert u State. apply phi10_induction; [easy|].
  intros u State _ IH i j [(l & -> & Bound%IH)|[-> Bound%rho10_lowest]]%in_scatter; auto; lia.
Qed.
