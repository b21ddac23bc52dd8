(** Proposition 15: Takagi's algorithm gives the configuration that the eliminations give.

    Glossary
      matrix n u              the edges of u, less n: Takagi's matrix, if n lowerings have led to u
      delete_pairs m          the entries of m that are kept, and those deleted, both last first
      rows_from n u           the rows of [scatter] that u contributes, if n eliminations led to it
      finish_stage .. n (ω, m)  the rows that the algorithm still finds, if it has done n lowerings
                              in earlier stages, and ω in this one, which ends with the matrix m

    By [lowered_edges], one lowering gives the matrix of Φ10(u) and two copies of each rigging.
    Deleting equal neighbours from a sorted list keeps the values that occur an odd number of times,
    so it separates the two. While all entries differ there is nothing to delete, and no rigging.
    So each turn of the inner loop is one elimination, whether or not it ends a stage. *)
From BoxBall Require Export Rigged.Scattering.
Local Open Scope Z_scope.

Definition matrix (n : nat) u := sigma (edges u) (- Z.of_nat n).

Definition delete_pairs m := fold_left delete_step m ([], []).

Definition rows_from n u := rows_of_levels scatter_riggings (S n) (levels10 u).

Definition finish_stage inner outer n (result : nat * list Z) :=
  let '(omega, m) := result in
  map (pair (n + omega)%nat) (snd (delete_pairs m))
  ++ stage_rows (n + omega) (stages inner outer (rev (fst (delete_pairs m)))).

(** * Deleting equal neighbours *)

Lemma delete_steps_count m : StronglySorted Z.le m -> forall kept deleted,
  StronglySorted Z.gt kept -> (forall x y, In x kept -> In y m -> x <= y) ->
  let result := fold_left delete_step m (kept, deleted) in
  StronglySorted Z.gt (fst result)
  /\ forall z, occurrences z (fst result) + 2 * occurrences z (snd result)
               = occurrences z kept + 2 * occurrences z deleted + occurrences z m.
Proof.
  induction 1 as [|x m _ IH Least]; intros kept deleted Falling Below.
  { split; [exact Falling|]. intros z. cbn [fold_left fst snd occurrences]. lia. }
  rewrite Forall_forall in Least. cbn [fold_left delete_step].
  destruct Falling as [|top rest Falling Top]; [|destruct (Z.eqb_spec top x) as [->|Differ]].
  - destruct (IH [x] deleted) as [Sorted Count].
    + repeat constructor.
    + intros ? y [<-|[]]. apply Least.
    + split; [exact Sorted|]. intros z. rewrite Count. cbn [occurrences]. lia.
  - destruct (IH rest (x :: deleted)) as [Sorted Count].
    + exact Falling.
    + auto using in_cons.
    + split; [exact Sorted|]. intros z. rewrite Count. cbn [occurrences]. lia.
  - pose proof (Below top x (in_eq _ _) (in_eq _ _)).
    destruct (IH (x :: top :: rest) deleted) as [Sorted Count].
    + repeat constructor; [exact Falling|exact Top|lia|].
      revert Top. apply Forall_impl. lia.
    + intros ? y [<-|Kept] Later; auto using in_cons.
    + split; [exact Sorted|]. intros z. rewrite Count. cbn [occurrences]. lia.
Qed.

Lemma delete_pairs_spec m J e :
  StronglySorted Z.le m -> StronglySorted Z.lt e -> Permutation m (twice J ++ e) ->
  rev (fst (delete_pairs m)) = e /\ Permutation (snd (delete_pairs m)) J.
Proof.
  intros Sorted Rising Entries.
  destruct (delete_steps_count m Sorted [] []) as [Kept Count]; [constructor|easy|].
  fold (delete_pairs m) in Kept, Count. apply (sorted_rev _ Z.lt) in Kept; [|lia].
  assert (Parity : forall z, occurrences z (rev (fst (delete_pairs m))) = occurrences z e
                             /\ occurrences z (snd (delete_pairs m)) = occurrences z J).
  { intros z. specialize (Count z). cbn [occurrences] in Count.
    rewrite (occurrences_of_permutation z _ _ Entries) in Count.
    rewrite occurrences_app, occurrences_twice in Count.
    pose proof (occurrences_once z _ Kept). pose proof (occurrences_once z _ Rising).
    rewrite occurrences_rev in *. lia. }
  split.
  - apply (sorted_perm_eq Z.lt); [lia|exact Kept|exact Rising|].
    apply permutation_by_counting, Parity.
  - apply permutation_by_counting, Parity.
Qed.

Lemma all_differ_cons x y m : all_differ (x :: y :: m) = negb (x =? y) && all_differ (y :: m).
Proof. reflexivity. Qed.

Lemma nothing_to_delete m : all_differ m = true -> delete_pairs m = (rev m, []).
Proof.
  destruct m as [|x m]; [reflexivity|]. unfold delete_pairs. cbn [fold_left delete_step rev].
  generalize (@nil Z) at 1 3 as kept. revert x.
  induction m as [|y m IH]; intros x kept; [reflexivity|].
  rewrite all_differ_cons. cbn [fold_left delete_step rev].
  destruct (x =? y); [discriminate|]. intros Differ. now rewrite IH, <- !app_assoc.
Qed.

Lemma rising_all_differ m : StronglySorted Z.lt m -> all_differ m = true.
Proof.
  induction 1 as [|x m _ IH Least]; [reflexivity|]. destruct Least as [|y]; [reflexivity|].
  rewrite all_differ_cons, IH. destruct (Z.eqb_spec x y); [lia|reflexivity].
Qed.

(** * One lowering *)

Lemma matrix_rising n u : StronglySorted Z.lt (matrix n u).
Proof. apply (sorted_map Z.lt); [lia|apply edge_list_sorted]. Qed.

Lemma length_matrix n u : length (matrix n u) = (2 * des u)%nat.
Proof. unfold matrix, sigma. now rewrite length_map, length_edges. Qed.

Lemma lowered_sigma e t : lowered (sigma e t) = sigma (lower_from 0 e) (t - 1).
Proof.
  unfold lowered, enumerate, sigma. change 0 with (Z.of_nat 0). generalize 0%nat as k.
  induction e as [|x e IH]; intros k; [reflexivity|].
  cbn [map length seq combine lower_from]. rewrite IH. f_equal; [lia|]. do 2 f_equal. lia.
Qed.

Theorem lowering_eliminates n u : state u ->
  let result := delete_pairs (lowered (matrix n u)) in
  rev (fst result) = matrix (S n) (phi10 u) /\ Permutation (snd result) (scatter_riggings (S n) u).
Proof.
  intros State. cbv zeta. rewrite (Permutation_rev (scatter_riggings (S n) u)).
  unfold matrix at 1 3. rewrite lowered_sigma.
  replace (- Z.of_nat n - 1) with (- Z.of_nat (S n)) by lia.
  apply delete_pairs_spec.
  - apply (sorted_map Z.le); [lia|apply lower_from_sorted, edge_list_sorted].
  - apply matrix_rising.
  - unfold scatter_riggings, matrix, sigma.
    rewrite (lowered_edges u State), map_app, <- map_rev. apply Permutation_app_tail.
    apply Permutation_refl'. unfold twice.
    induction (rev (rho10 u)) as [|j J IH]; [reflexivity|].
    cbn [flat_map map app]. now rewrite IH.
Qed.

(** * The two loops

    An elimination removes a ball, so the number of balls is enough fuel for both. *)

Lemma stages_step inner outer n m : m <> [] ->
  stage_rows n (stages inner (S outer) m) = finish_stage inner outer n (lower_while inner m 0).
Proof.
  destruct m; [easy|]. intros _. unfold finish_stage, delete_pairs. cbn [stages].
  destruct (lower_while _ _ _). now destruct (fold_left _ _ _).
Qed.

Definition inner_loop_correct inner u := forall fuel outer n omega,
  des u <> 0%nat -> (balls u <= fuel)%nat -> (balls u <= S outer)%nat ->
  Permutation (finish_stage inner outer n (lower_while fuel (matrix (n + omega) u) omega))
              (rows_from (n + omega) u).

Lemma outer_loop inner outer n u : state u -> inner_loop_correct inner u ->
  (balls u <= inner)%nat -> (balls u <= outer)%nat ->
  Permutation (stage_rows n (stages inner outer (matrix n u))) (rows_from n u).
Proof.
  intros State InnerLoop Inner Outer. destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall].
  - rewrite (no_descent u) by assumption. now destruct outer.
  - pose proof (balls_phi10 u State). destruct outer as [|outer]; [lia|].
    specialize (InnerLoop inner outer n 0%nat). rewrite Nat.add_0_r in InnerLoop.
    rewrite stages_step; [now apply InnerLoop|].
    rewrite <- length_zero_iff_nil, length_matrix. lia.
Qed.

Lemma inner_loop inner u : state u -> (balls u <= inner)%nat -> inner_loop_correct inner u.
Proof.
  revert u. refine (phi10_induction _ _ _); [now intros _ ? ? ? ? []|].
  intros u State HasBall IH Inner fuel outer n omega _ Fuel Outer.
  pose proof (balls_phi10 u State) as Balls. specialize (IH ltac:(lia)).
  destruct fuel as [|fuel]; [lia|]. cbn [lower_while].
  rewrite rising_all_differ by apply matrix_rising.
  unfold rows_from. rewrite levels10_step, rows_of_levels_cons by assumption.
  destruct (lowering_eliminates (n + omega) u State) as [Kept Deleted].
  rewrite <- Deleted. rewrite <- Nat.add_succ_r in *.
  set (m := lowered (matrix (n + omega) u)) in *. destruct (all_differ m) eqn:Differ.
  - (* No rigging: the stage goes on, with the matrix of Φ10(u). *)
    rewrite nothing_to_delete in * by exact Differ. cbn [fst snd] in *.
    rewrite rev_involutive in Kept. rewrite Kept. apply IH; [|lia..].
    apply Permutation_length in Deleted. unfold scatter_riggings, sigma in Deleted.
    rewrite length_map in Deleted. rewrite (des_phi10_rho10 u State), <- Deleted in HasBall.
    simpl in HasBall. lia.
  - (* The stage ends, and the next begins with the matrix of Φ10(u). *)
    replace (lower_while fuel m (S omega)) with (S omega, m)
      by (destruct fuel; simpl; now rewrite ?Differ).
    cbn [finish_stage]. rewrite Kept. apply Permutation_app_head, outer_loop; auto; lia.
Qed.

Lemma flatten_pairs n : forall e,
  length e = (2 * n)%nat -> flat_map (fun '(a, d) => [a; d]) (pair_up e) = e.
Proof.
  induction n as [|n IH]; intros [|a [|d e]] Even; simpl in *; try (reflexivity || lia).
  now rewrite IH by lia.
Qed.

Theorem takagi_scatter u : state u -> takagi u = scatter u.
Proof.
  intros State. apply diagram_unique; [apply scatter_is_diagram|].
  unfold scatter, takagi_stages.
  rewrite diagram_permutation, blocks_edge_list, rev_involutive.
  rewrite (flatten_pairs _ _ (length_edges u)), <- (sigma_0 (edges u)).
  apply (outer_loop _ _ 0%nat); auto using inner_loop.
Qed.
