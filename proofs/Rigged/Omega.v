(** Takagi's ω is the least length of a block or of a gap between blocks (section 2.4).

    Glossary
      differences m   each entry of the matrix m but the first, less the entry before it

    One lowering takes 1 from every difference, and the stage ends when one of them is 0.
    [lower_while_least] holds for any matrix, and so at every stage. *)
From BoxBall Require Export Rigged.Takagi Solitons.Separated Definitions.Entries.
Local Open Scope Z_scope.

Definition differences (m : list Z) := map (fun '(x, y) => y - x) (combine m (tl m)).

Lemma differences_cons x y m : differences (x :: y :: m) = y - x :: differences (y :: m).
Proof. reflexivity. Qed.

Lemma differences_lowered m : differences (lowered m) = map Z.pred (differences m).
Proof.
  unfold lowered, enumerate. generalize 1%nat as k.
  induction m as [|x [|y m] IH]; intros k; [reflexivity..|].
  specialize (IH (S k)). cbn [length seq combine map] in *.
  rewrite !differences_cons, IH. cbn [map]. f_equal. lia.
Qed.

Lemma all_differ_differences m : all_differ m = true <-> ~ In 0 (differences m).
Proof.
  induction m as [|x [|y m] IH]; [simpl; tauto..|].
  rewrite all_differ_cons, differences_cons, andb_true_iff, negb_true_iff, Z.eqb_neq, IH.
  cbn [In]. intuition lia.
Qed.

Theorem lower_while_least fuel : forall m omega least, 0 <= least <= Z.of_nat fuel ->
  In least (differences m) -> (forall x, In x (differences m) -> least <= x) ->
  Z.of_nat (fst (lower_while fuel m omega)) = Z.of_nat omega + least.
Proof.
  induction fuel as [|fuel IH]; intros m omega least Fuel Occurs Least; [simpl; lia|].
  cbn [lower_while]. pose proof (all_differ_differences m) as Differ. destruct (all_differ m).
  - assert (least <> 0) by (intros ->; tauto).
    rewrite (IH _ _ (Z.pred least)); rewrite ?differences_lowered; auto using in_map; try lia.
    intros x (y & <- & Above%Least)%in_map_iff. lia.
  - destruct (in_dec Z.eq_dec 0 (differences m)) as [Zero%Least|None%Differ]; [simpl; lia|easy].
Qed.

Lemma smallest_or_spec l default : l <> [] ->
  In (smallest_or l default) l /\ forall x, In x l -> smallest_or l default <= x.
Proof.
  destruct l as [|first rest]; [easy|]. intros _. unfold smallest_or. cbn [hd fold_right In].
  induction rest as [|y rest [Occurs Least]]; cbn [fold_right In]; [intuition lia|].
  set (least := fold_right _ _ _) in *. split.
  - destruct (Z.le_ge_cases y (Z.min first least)); [right; left; lia|].
    replace (Z.min first (Z.min y least)) with (Z.min first least) by lia. tauto.
  - intros x. specialize (Least x). intuition lia.
Qed.

Lemma differences_positive m : StronglySorted Z.lt m -> forall x, In x (differences m) -> 0 < x.
Proof.
  induction 1 as [|a m _ IH Later]; [easy|]. destruct Later as [|d rest Rises _]; [easy|].
  rewrite differences_cons. intros x [<-|Rest]; [lia|auto].
Qed.

Theorem takagi_omega_least u : state u -> Z.of_nat (takagi_omega u) = smallest_or (run_lengths u) 0.
Proof.
  intros State. destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall].
  { now rewrite (no_descent u). }
  (* The fuel is the number of balls, and no block is longer than that. *)
  pose proof (fun l => block_at_most_balls u l State) as Fuel. pose proof (balls_phi10 u State).
  unfold takagi_omega, takagi_stages, run_lengths, block_lengths in *.
  rewrite blocks_edge_list in *. rewrite rev_involutive, (flatten_pairs _ _ (length_edges u)).
  fold (differences (edges u)). pose proof (length_edges u) as Length.
  pose proof (differences_positive _ (edge_list_sorted u false (-1))) as Positive.
  destruct (edges u) as [|a [|d m]]; [simpl in Length; lia..|].
  destruct (smallest_or_spec (differences (a :: d :: m)) 0) as [Occurs Least]; [easy|].
  pose proof (Least _ (in_eq _ _)) as First. pose proof (Positive _ Occurs).
  specialize (Fuel (d - a)). rewrite map_rev, <- in_rev in Fuel. specialize (Fuel (in_eq _ _)).
  cbv beta iota in First.
  rewrite <- (Z.add_0_l (smallest_or _ _)), <- (lower_while_least (balls u) (a :: d :: m) 0 _)
    by (assumption || lia).
  destruct (balls u); [lia|]. cbn [stages]. destruct lower_while. now destruct fold_left.
Qed.
