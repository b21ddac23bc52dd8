(* Proposition 15: lowering the edges and deleting equal pairs is one 01-elimination. *)
From BoxBall Require Export KKR.
Local Open Scope Z_scope.

Fixpoint lower_from (j : Z) (e : list Z) := match e with [] => [] | x :: r => x - j :: lower_from (j + 1) r end.
Lemma lowered_low m : lowered m = lower_from 1 m.
Proof.
  unfold lowered, enumerate. change 1 with (Z.of_nat 1). generalize 1%nat.
  induction m; intros; cbn -[Z.of_nat]; auto. rewrite IHm. do 2 f_equal. lia.
Qed.
Definition one (x z : Z) := if x =? z then 1 else 0.
Fixpoint occurrences (z : Z) l := match l with [] => 0 | x :: r => one x z + occurrences z r end.
Lemma occurrences_app z a b : occurrences z (a ++ b) = occurrences z a + occurrences z b. Proof. induction a; simpl; lia. Qed.
Lemma occurrences_rev z a : occurrences z (rev a) = occurrences z a. Proof. induction a; simpl; rewrite ?occurrences_app; simpl; lia. Qed.
Lemma occurrences_count z a : occurrences z a = Z.of_nat (count_occ Z.eq_dec a z).
Proof. induction a; cbn -[Z.of_nat]; auto. unfold one. destruct (Z.eqb_spec a z), Z.eq_dec; lia. Qed.
Lemma occurrences_perm a b : (forall z, occurrences z a = occurrences z b) -> Permutation a b.
Proof. intros H. apply (Permutation_count_occ Z.eq_dec). intros z. specialize (H z). rewrite !occurrences_count in H. lia. Qed.
Lemma occurrences_in z a : 0 <= occurrences z a /\ (In z a <-> 0 < occurrences z a).
Proof. rewrite occurrences_count, (count_occ_In Z.eq_dec). lia. Qed.
Lemma occurrences_once z a : StronglySorted Z.lt a -> 0 <= occurrences z a <= 1.
Proof.
  induction 1 as [|x a _ IH F]; simpl; [lia|]. unfold one. destruct (Z.eqb_spec x z); [subst|lia].
  rewrite Forall_forall in F. specialize (F z). rewrite (proj2 (occurrences_in z a)) in F. lia.
Qed.
Lemma edge_list_ge u : forall p k x, In x (edge_list p k u) -> k <= x.
Proof.
  induction u; intros p k x; simpl; [destruct p; simpl; lia|].
  intros [H|H%IHu]%in_app_or; [destruct Bool.eqb; simpl in H|]; lia.
Qed.
Lemma edge_list_sorted u : forall p k, StronglySorted Z.lt (edge_list p k u).
Proof.
  induction u; intros p k; simpl; [destruct p; repeat constructor|]. destruct Bool.eqb; simpl; auto.
  constructor; auto. apply Forall_forall. intros x H%edge_list_ge. lia.
Qed.
Lemma edge_list_flip k u : if hd false u then edge_list false k u = k :: edge_list true k u else edge_list true k u = k :: edge_list false k u.
Proof. now destruct u as [|[] u]. Qed.

(* As multisets: the lowered edges are the edges of the eliminated word and each rigging twice. *)
Lemma low_edges z u : forall (p : bool) k j K, (p = false -> hd false u = false) -> K = k - j + (if p then 0 else 1) ->
  occurrences z (lower_from j (edge_list p k u)) = occurrences z (edge_list p K (eliminate01 u)) + 2 * occurrences z (read_riggings false p K u).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind false); intros p k j K P E.
  - destruct p; cbn -[Z.mul]; auto. replace (k - j) with K by lia. lia.
  - rewrite eliminate_starts_pair, read_riggings_starts_pair, occurrences_app by auto. destruct x, r as [|[] s]; try easy. cbn [tl negb] in *.
    destruct p; cbn [edge_list Bool.eqb app lower_from occurrences]; rewrite (IH true _ _ K) by (easy || lia).
    + replace (k - j) with K by lia. replace (k + 1 - (j + 1)) with K by lia. cbn [starts_pair Bool.eqb andb occurrences]. lia.
    + replace (k + 1 - j) with K by lia. pose proof (edge_list_flip K (eliminate01 s)) as F. unfold starts_pair.
      destruct (hd false (eliminate01 s)); rewrite F; cbn [Bool.eqb negb andb occurrences]; lia.
  - cbn [eliminate read_riggings]. rewrite H. assert (x = false -> hd false r = false) by (intros ->; now destruct r as [|[] ?]).
    destruct x, p; try (now specialize (P eq_refl)); cbn [edge_list Bool.eqb app lower_from occurrences];
      rewrite (IH _ _ _ (K + 1)) by (auto; lia); auto. replace (k - j) with K by lia. lia.
Qed.
Lemma low_sorted e : StronglySorted Z.lt e -> forall j, StronglySorted Z.le (lower_from j e).
Proof.
  intros S%StronglySorted_Sorted j. apply Sorted_StronglySorted; [intros ? ? ?; lia|]. revert j.
  induction S as [|x e _ IH H]; intros; simpl; constructor; auto. destruct H; constructor. lia.
Qed.
Lemma delete_spec m : StronglySorted Z.le m -> forall kept deleted,
  StronglySorted Z.gt kept -> (forall x y, In x kept -> In y m -> x <= y) ->
  let r := fold_left delete_step m (kept, deleted) in
  StronglySorted Z.gt (fst r) /\ forall z, occurrences z (fst r) + 2 * occurrences z (snd r) = occurrences z kept + 2 * occurrences z deleted + occurrences z m.
Proof.
  induction 1 as [|x m _ IH F]; intros kept deleted S B; [split; auto; intros; cbn [fold_left fst snd occurrences]; lia|].
  rewrite Forall_forall in F. cbn [fold_left delete_step].
  destruct S as [|t rest S T]; [|destruct (Z.eqb_spec t x) as [->|]];
    (edestruct IH as [X Y]; [| |split; [exact X|intros z; rewrite Y; cbn [occurrences]; lia]]); auto with datatypes.
  - repeat constructor.
  - intros ? y [<-|[]]. auto.
  - pose proof (B t x (in_eq _ _) (in_eq _ _)). repeat constructor; auto; [lia|]. eapply Forall_impl; [|exact T]. lia.
  - intros a y [<-|I] J; auto with datatypes.
Qed.
Lemma sorted_rev {A} (R Q : A -> A -> Prop) l : (forall x y, R x y -> Q y x) -> StronglySorted R l -> StronglySorted Q (rev l).
Proof.
  intros H. induction 1 as [|x l _ IH F]; [constructor|]. apply sorted_app; auto; [repeat constructor|].
  rewrite Forall_forall in F. intros a b I%in_rev [<-|[]]. auto.
Qed.
Notation edges := (edge_list false (-1)).
Lemma takagi_step w : hd false w = false -> let r := fold_left delete_step (lowered (edges w)) ([], []) in
  rev (fst r) = edges (eliminate01 w) /\ Permutation (snd r) (riggings01 w).
Proof.
  intros H. rewrite lowered_low. intros r.
  destruct (delete_spec _ (low_sorted _ (edge_list_sorted w false (-1)) 1) [] []) as [S E]; [constructor|easy|]. fold r in S, E.
  apply (sorted_rev _ Z.lt) in S; [|lia].
  assert (C : forall z, occurrences z (rev (fst r)) = occurrences z (edges (eliminate01 w)) /\ occurrences z (snd r) = occurrences z (riggings01 w)).
  { intros z. specialize (E z). rewrite (low_edges z w false _ _ (-1)) in E by auto. cbn [occurrences] in E.
    pose proof (occurrences_once z _ S). pose proof (occurrences_once z _ (edge_list_sorted (eliminate01 w) false (-1))). rewrite occurrences_rev in *. lia. }
  split; [apply (sorted_perm_eq Z.lt); auto using edge_list_sorted; [lia|]|]; apply occurrences_perm, C.
Qed.
Lemma differ_cons x y m : all_differ (x :: y :: m) = negb (x =? y) && all_differ (y :: m). Proof. reflexivity. Qed.
Lemma delete_none m : all_differ m = true -> fold_left delete_step m ([], []) = (rev m, []).
Proof.
  destruct m as [|x m]; auto. cbn [fold_left delete_step rev]. generalize (@nil Z) at 1 3. revert x.
  induction m as [|y m IH]; intros x k; auto. rewrite differ_cons. cbn [fold_left delete_step rev].
  destruct (x =? y); [easy|]. intros H. now rewrite IH, <- !app_assoc.
Qed.
Lemma sorted_differ m : StronglySorted Z.lt m -> all_differ m = true.
Proof. induction 1 as [|x m _ IH F]; auto. destruct F as [|y]; auto. rewrite differ_cons, IH. destruct (Z.eqb_spec x y); auto; lia. Qed.
Lemma length_edge_list u : forall (p : bool) k, length (edge_list p k u) = ((if p then 1 else 0) + 2 * pair_count false (p :: u))%nat.
Proof. induction u as [|x r IH]; intros p k; [now destruct p|]. cbn [edge_list]. rewrite length_app, IH. remember (x :: r) as t. cbn [pair_count]. subst t. destruct p, x; simpl; lia. Qed.
Lemma flat_pairs n : forall e, length e = (2 * n)%nat -> flat_map (fun '(a, d) => [a; d]) (pair_up e) = e.
Proof. induction n; intros [|a [|d e]] H; simpl in *; auto; try lia. rewrite IHn; auto; lia. Qed.
Lemma edges_nil w : hd false w = false -> (edges w = [] <-> pair_count false w = 0%nat).
Proof. intros H. rewrite <- length_zero_iff_nil, length_edge_list, (proj2 (eliminate_empty_box w H)). lia. Qed.

Definition resume inner outer len (s : nat * list Z) :=
  let r := fold_left delete_step (snd s) ([], []) in
  map (pair (len + fst s)%nat) (snd r) ++ stage_rows (len + fst s) (stages inner outer (rev (fst r))).
Lemma stages_S inner f len m : m <> [] ->
  stage_rows len (stages inner (S f) m) = resume inner f len (lower_while inner m 0).
Proof. destruct m; [easy|]. intros _. unfold resume. cbn [stages]. destruct lower_while. cbn [snd]. now destruct fold_left. Qed.
Lemma takagi_loop inner : forall w, lattice 0 w = true -> (balls w <= inner)%nat ->
  (forall outer len, (balls w <= outer)%nat -> Permutation (stage_rows len (stages inner outer (edges w))) (raised len (add_boxes w))) /\
  (forall f outer len omega, pair_count false w <> 0%nat -> (balls w <= f)%nat -> (balls w <= S outer)%nat ->
    Permutation (resume inner outer len (lower_while f (edges w) omega)) (raised (len + omega) (add_boxes w))).
Proof.
  refine (lattice_ind _ _). intros w _ H1 H2 IH I. destruct (balls_eliminate w) as [B _].
  apply and_comm. assert (G : forall A B : Prop, A -> (A -> B) -> A /\ B) by tauto. apply G; clear G.
  - intros [|f] outer len omega N F O; [lia|]. destruct (IH N) as [X Y]; [lia|]. cbn [lower_while].
    rewrite sorted_differ, first_column, raised_glue by auto using edge_list_sorted. destruct (takagi_step w H1) as [E P].
    destruct (all_differ (lowered (edges w))) eqn:D.
    + rewrite delete_none in E, P by auto. cbn [fst snd] in *. rewrite rev_involutive in E. apply Permutation_nil in P.
      rewrite P, E, Y, Nat.add_succ_r; auto; try lia. rewrite <- edges_nil, <- E, lowered_low in * by auto. now destruct (edges w).
    + replace (lower_while f _ _) with (S omega, lowered (edges w)) by (destruct f; simpl; now rewrite ?D).
      unfold resume. cbn [fst snd]. now rewrite E, P, X, Nat.add_succ_r by lia.
  - intros Y outer len O. destruct (Nat.eq_dec (pair_count false w) 0) as [N|N].
    + rewrite no_rows, (proj2 (edges_nil w H1) N) by auto. now destruct outer.
    + destruct outer; [lia|]. rewrite stages_S, Y, Nat.add_0_r; auto. now rewrite edges_nil.
Qed.
Theorem proposition_15 u : in_u_plus (word u) = true -> takagi (word u) = eliminations (word u).
Proof.
  intros L. rewrite <- kkr_eliminations, add_boxes_word by auto. rewrite in_u_plus_lattice, lattice_word in L.
  symmetry. apply is_diagram. unfold takagi_stages.
  rewrite blocks_edge_list, rev_involutive, edge_list_word, balls_word, (flat_pairs _ _ (length_edge_list u false _)). now apply takagi_loop.
Qed.
