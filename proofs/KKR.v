(* Theorems 9 and 10: one 01-elimination removes the first column of the box-adding diagram. *)
From BoxBall Require Export Blocks.
From Coq Require Export Sorted.
Notation eliminate01 := (eliminate false).
(* rho01 as if an empty box stood before site 0. *)
Notation riggings01 := (read_riggings false false (-1)).

Lemma sorted_perm_eq {A} (R : A -> A -> Prop) : (forall x y, R x y -> R y x -> x = y) ->
  forall a b, StronglySorted R a -> StronglySorted R b -> Permutation a b -> a = b.
Proof.
  intros S a b H. revert b. induction H as [|x a _ IH X]; intros b B P; [now apply Permutation_nil in P|].
  destruct B as [|y b B Y]; [now apply Permutation_sym, Permutation_nil in P|]. rewrite Forall_forall in *.
  assert (x = y) as ->.
  { destruct (Permutation_in x P (in_eq _ _)), (Permutation_in y (Permutation_sym P) (in_eq _ _)); auto. }
  f_equal. eauto using Permutation_cons_inv.
Qed.
Lemma sorted_app {A} (R : A -> A -> Prop) a b : StronglySorted R a -> StronglySorted R b ->
  (forall x y, In x a -> In y b -> R x y) -> StronglySorted R (a ++ b).
Proof.
  induction 1; simpl; intros; auto. constructor; auto. apply Forall_app; split; auto. apply Forall_forall; auto.
Qed.
Lemma sorted_map {A B} (R : A -> A -> Prop) (Q : B -> B -> Prop) f a :
  (forall x y, R x y -> Q (f x) (f y)) -> StronglySorted R a -> StronglySorted Q (map f a).
Proof. intros H. induction 1; simpl; constructor; auto. apply Forall_map. eapply Forall_impl; eauto. Qed.
Definition above (a b : Row) := fst b < fst a \/ fst b = fst a /\ (snd b <= snd a)%Z.
Lemma row_le_spec a b : reflect (above a b) (row_le b a).
Proof. apply iff_reflect. unfold row_le, above. now rewrite orb_true_iff, andb_true_iff, Nat.ltb_lt, Nat.eqb_eq, Z.leb_le. Qed.
Lemma insert_perm a l : Permutation (insert_row a l) (a :: l).
Proof. induction l; simpl; auto. destruct row_le; auto. rewrite IHl. constructor. Qed.
Lemma diagram_perm l : Permutation (diagram l) l.
Proof. induction l; simpl; auto. now rewrite insert_perm, IHl. Qed.
Lemma diagram_sorted l : StronglySorted above (diagram l).
Proof.
  induction l as [|a l IH]; simpl; [constructor|]. induction IH as [|b r S IH F]; simpl; [repeat constructor|].
  destruct (row_le_spec a b); constructor; auto; [now constructor| |rewrite insert_perm]; constructor; auto.
  - eapply Forall_impl; [|exact F]. unfold above in *; lia.
  - unfold above in *; lia.
Qed.
Lemma rows_eq a b : StronglySorted above a -> StronglySorted above b -> Permutation a b -> a = b.
Proof. apply sorted_perm_eq. intros [] []; unfold above; simpl; intros; f_equal; lia. Qed.

Fixpoint cols (R : list Row) i := match R with [] => 0 | r :: s => Nat.min (fst r) i + cols s i end.
Definition vac R (k : Z) i := (k - 2 * Z.of_nat (cols R i))%Z.
Lemma sum_cols R i : list_sum (map (fun l => Nat.min l i) (shape R)) = cols R i.
Proof. induction R; simpl; auto. Qed.
Lemma cols_perm R Q i : Permutation R Q -> cols R i = cols Q i.
Proof. induction 1; simpl; lia. Qed.
Definition sing R k (r : Row) := snd r = vac R k (fst r).
(* The row to grow has length g, and O are the others. *)
Definition pick R k g O := (g = 0 /\ Permutation R O /\ forall r, In r R -> ~ sing R k r) \/
  (Permutation R ((g, vac R k g) :: O) /\ forall r, In r R -> sing R k r -> fst r <= g).
Definition grown k g O : list Row := (S g, (vac O k (S g) - 2 * Z.of_nat (S g))%Z) :: O.
Lemma max_row_spec a l : In (max_row a l) (a :: l) /\ forall r, In r (a :: l) -> fst r <= fst (max_row a l).
Proof.
  induction l as [|b l [I M]]; simpl in *; [split; auto; now intros r [->|[]]|].
  destruct (row_le_spec b (max_row a l)) as [H|H]; unfold above in H; (split; [tauto|]);
    intros r [E|[->|E]]; try lia; specialize (M r ltac:(tauto)); lia.
Qed.
Lemma remove_row_perm a l : In a l -> Permutation l (a :: remove_row a l).
Proof.
  induction l as [|b l IH]; simpl; [easy|]. unfold row_eq. destruct a as [i x], b as [j y]; simpl.
  destruct (Nat.eqb_spec i j), (Z.eqb_spec x y); subst; simpl; auto;
    (intros [E|E]; [congruence|]); rewrite (IH E) at 1; constructor.
Qed.
Lemma add_box_some R k : exists g O, pick R (k - 1) g O /\ Permutation (add_box R k) (grown k g O).
Proof.
  assert (G : forall g O, Permutation (diagram (O ++ [(S g, vacancy (shape O ++ [S g]) k (S g))])) (grown k g O)).
  { intros. rewrite diagram_perm, <- Permutation_cons_append. unfold grown, vacancy, vac.
    rewrite map_app, list_sum_app, sum_cols. apply Permutation_refl'. do 2 f_equal. cbn [map list_sum fold_right]. lia. }
  unfold add_box. set (s := filter _ R).
  assert (I : forall r, In r s <-> In r R /\ sing R (k - 1) r).
  { intros. unfold s, vacancy. now rewrite filter_In, Z.eqb_eq, sum_cols. }
  destruct s as [|a l].
  - exists 0, R. split; auto. left. repeat split; auto. intros r A B. now apply (I r).
  - destruct (max_row_spec a l) as [[A B]%I M]. eexists _, _. split; [|apply G]. right. split.
    + rewrite <- B, <- surjective_pairing. now apply remove_row_perm.
    + intros. now apply M, I.
Qed.
Lemma add_box_any R k g O : pick R (k - 1) g O -> Permutation (add_box R k) (grown k g O).
Proof.
  intros H. destruct (add_box_some R k) as (h & Q & K & ->).
  assert (h = g /\ Permutation Q O) as [-> P].
  { assert (I : forall r X, Permutation R (r :: X) -> In r R) by (intros r X ->; now left).
    destruct H as [(-> & A & B)|[A B]], K as [(-> & C & D)|[C D]].
    - split; auto. now rewrite <- C.
    - now destruct (B _ (I _ _ C)).
    - now destruct (D _ (I _ _ A)).
    - pose proof (B _ (I _ _ C) eq_refl). pose proof (D _ (I _ _ A) eq_refl). simpl in *.
      assert (h = g) as -> by lia. split; auto. eapply Permutation_cons_inv. now rewrite <- C. }
  unfold grown, vac. rewrite (cols_perm _ _ _ P). now constructor.
Qed.

Notation size w := (Z.of_nat (length w)).
Lemma add_boxes_snoc w x : add_boxes (w ++ [x]) = if x then add_box (add_boxes w) (size w) else add_boxes w.
Proof.
  assert (E : forall k, enumerate k (w ++ [x]) = enumerate k w ++ [(k + length w, x)]).
  { unfold enumerate. induction w; intros; simpl; [now rewrite Nat.add_0_r|]. now rewrite IHw, Nat.add_succ_r. }
  unfold add_boxes. now rewrite E, fold_left_app.
Qed.
Lemma word_snoc1 w : word (w ++ [true]) = w ++ [true].
Proof. induction w as [|x w IH]; simpl; rewrite word_cons; auto. rewrite IH. now destruct w. Qed.
Lemma add_boxes_word w : add_boxes (word w) = add_boxes w.
Proof. induction w as [|[] w IH] using rev_ind; auto; [now rewrite word_snoc1|now rewrite word_snoc0, add_boxes_snoc]. Qed.
Lemma add_boxes_sorted w : StronglySorted above (add_boxes w).
Proof.
  induction w as [|[] w IH] using rev_ind; [constructor|..]; rewrite add_boxes_snoc; auto.
  unfold add_box. destruct filter; apply diagram_sorted.
Qed.
Lemma below_vacancy w : forall r, In r (add_boxes w) -> 0 < fst r /\ (snd r <= vac (add_boxes w) (size w - 1) (fst r))%Z.
Proof.
  induction w as [|x w IH] using rev_ind; [easy|]. rewrite add_boxes_snoc, length_snoc. unfold vac in *. intros r. destruct x.
  2: { intros H%IH. lia. }
  destruct (add_box_some (add_boxes w) (size w)) as (g & O & K & P). rewrite (cols_perm _ _ _ P), P.
  unfold grown, vac. cbn [cols fst In]. intros [<-|I]; [cbn [fst snd]; lia|].
  destruct K as [(-> & A & B)|[A B]]; specialize (IH r); specialize (B r); unfold sing, vac in B;
    rewrite (cols_perm _ _ (fst r) A) in *; assert (J : In r (add_boxes w)) by (rewrite A; simpl; auto);
    specialize (IH J); specialize (B J); cbn [cols fst] in *; lia.
Qed.
Lemma after_empty v r : last v false = false -> In r (add_boxes v) -> ~ sing (add_boxes v) (size v - 1) r.
Proof.
  induction v as [|x v _] using rev_ind; [easy|]. rewrite last_last, add_boxes_snoc, length_snoc.
  intros -> H%below_vacancy. unfold sing, vac in *. lia.
Qed.
Lemma after_ball v : last v false = true -> exists r, In r (add_boxes v) /\ sing (add_boxes v) (size v - 1) r.
Proof.
  induction v as [|x v _] using rev_ind; [easy|]. rewrite last_last, add_boxes_snoc, length_snoc. intros ->.
  destruct (add_box_some (add_boxes v) (size v)) as (g & O & _ & P). eexists. split; [rewrite P; now left|].
  unfold sing, vac. rewrite (cols_perm _ _ _ P). cbn [cols grown fst snd]. lia.
Qed.

(* One more letter on the right. *)
Lemma last_cons (x p : bool) r : last (x :: r) p = last r x.
Proof. revert x p. induction r as [|y r IH]; auto. intros. change (last (y :: r) p = last (y :: r) x). now rewrite !IH. Qed.
Lemma snoc_0 w : eliminate01 (w ++ [false]) = eliminate01 w ++ [false] /\ forall p k, read_riggings false p k (w ++ [false]) = read_riggings false p k w.
Proof.
  induction w as [|x r H [A B]|x r H [A B]] using (pair_ind false); auto.
  - destruct x, r as [|[] s]; try easy. simpl in *. split; auto. intros. rewrite A, B. now destruct (eliminate01 s).
  - assert (E : starts_pair false x (r ++ [false]) = false) by now destruct r. simpl. rewrite E, H, A. auto.
Qed.
Lemma snoc_01 w : eliminate01 (w ++ [false; true]) = eliminate01 w /\
  forall p k, read_riggings false p k (w ++ [false; true]) = (k + size (eliminate01 w))%Z :: read_riggings false p k w.
Proof.
  induction w as [|x r H [A B]|x r H [A B]] using (pair_ind false).
  - split; auto. intros [] k; simpl; now rewrite Z.add_0_r.
  - destruct x, r as [|[] s]; try easy. simpl in *. split; auto. intros. now rewrite A, B.
  - assert (E : starts_pair false x (r ++ [false; true]) = false) by now destruct r.
    cbn [app eliminate read_riggings]. rewrite E, H, A. split; auto. intros. rewrite B. f_equal. cbn [length]. lia.
Qed.
Lemma snoc_11 w : forall p k, last w p = true -> eliminate01 (w ++ [true]) = eliminate01 w ++ [true] /\
  Permutation (read_riggings false p k w) ((if last (eliminate01 w) p then [] else [(k + size (eliminate01 w))%Z]) ++ read_riggings false p k (w ++ [true])).
Proof.
  induction w as [|x r H IH|x r H IH] using (pair_ind false); intros p k L.
  - simpl in *. now subst.
  - destruct x, r as [|[] s]; try easy. rewrite !last_cons in L. destruct (IH true k L) as [A B]. simpl in *.
    split; auto. rewrite A, B. destruct (eliminate01 s) as [|y t].
    + destruct p; simpl; auto. now rewrite Z.add_0_r, app_nil_r, <- Permutation_cons_append.
    + now rewrite !last_cons, <- app_assoc.
  - rewrite last_cons in L. assert (E : starts_pair false x (r ++ [true]) = false) by (destruct r; simpl in *; now subst).
    destruct (IH x (k + 1)%Z L) as [A B]. cbn [app eliminate read_riggings]. rewrite E, H, A, last_cons. split; auto.
    now replace (k + size (x :: eliminate01 r))%Z with (k + 1 + size (eliminate01 r))%Z by (cbn [length]; lia).
Qed.

Definition lift (R : list Row) : list Row := map (fun r => (S (fst r), snd r)) R.
Definition glue R (J : list Z) := lift R ++ map (pair 1) J.
Lemma cols_glue R J i : cols (glue R J) (S i) = length R + length J + cols R i.
Proof. unfold glue. induction R; simpl; [induction J; simpl|]; lia. Qed.
Lemma cols_0 R : cols R 0 = 0. Proof. induction R; simpl; lia. Qed.
Lemma glue_perm R Q J K : Permutation R Q -> Permutation J K -> Permutation (glue R J) (glue Q K).
Proof. intros. apply Permutation_app; now apply Permutation_map. Qed.
Lemma in_glue r R J : In r (glue R J) -> (exists l, fst r = S l /\ In (l, snd r) R) \/ fst r = 1.
Proof. intros [([l j] & <- & H)%in_map_iff|(j & <- & _)%in_map_iff]%in_app_or; simpl; eauto. Qed.
Lemma glue_cons R j J : Permutation (glue R (j :: J)) ((1, j) :: glue R J).
Proof. symmetry. apply Permutation_middle. Qed.
Lemma length_glue R J : length (glue R J) = length R + length J.
Proof. unfold glue, lift. now rewrite length_app, !length_map. Qed.
Lemma key_perm w : hd false w = false ->
  Permutation (add_boxes w) (glue (add_boxes (eliminate01 w)) (riggings01 w)) /\ length w = length (eliminate01 w) + 2 * length (add_boxes w).
Proof.
  induction w as [w IH] using (induction_ltof1 _ (@length bool)). unfold ltof in IH.
  induction w as [|x w _] using rev_ind; auto. rewrite length_snoc in *. intros H.
  destruct (IH w) as [P L]; [lia|now destruct w|]. rewrite (add_boxes_snoc w). destruct x.
  2: { destruct (snoc_0 w) as [-> ->]. rewrite add_boxes_snoc, length_snoc. split; auto; lia. }
  destruct (last w false) eqn:E.
  - destruct (snoc_11 w false (-1) E) as [-> Q]. rewrite add_boxes_snoc, length_snoc.
    set (v := eliminate01 w) in *. set (J := riggings01 (w ++ [true])) in *.
    pose proof (Permutation_length P) as N. rewrite length_glue in N.
    assert (V : forall i, vac (add_boxes w) (size w - 1) (S i) = vac (add_boxes v) (size v - 1) i).
    { intros. unfold vac. rewrite (cols_perm _ _ _ P), cols_glue. lia. }
    destruct (add_box_some (add_boxes v) (size v)) as (g & O & K & G).
    assert (Permutation (add_boxes w) ((S g, vac (add_boxes v) (size v - 1) g) :: glue O J) /\
      forall r, In r (add_boxes v) -> sing (add_boxes v) (size v - 1) r -> fst r <= g) as [A B].
    { rewrite P. destruct K as [(-> & A & B)|[A B]], (last v false) eqn:F; rewrite (glue_perm _ _ _ _ A Q); auto.
      - destruct (after_ball v F) as (r & X & Y). now destruct (B r).
      - split; [|intros r X Y; now destruct (B r)]. cbn [app]. rewrite glue_cons. unfold vac. rewrite cols_0.
        apply Permutation_refl'. do 2 f_equal. lia.
      - destruct (after_empty v (g, vac (add_boxes v) (size v - 1) g) F); [|reflexivity].
        eapply Permutation_in; [symmetry; exact A|now left]. }
    assert (W : Permutation (add_box (add_boxes w) (size w)) (grown (size w) (S g) (glue O J))).
    { apply add_box_any. right. rewrite V. split; auto. intros r X. rewrite P in X. unfold sing.
      destruct (in_glue _ _ _ X) as [(l & -> & I)| ->]; [|lia]. rewrite V. intros Y. apply le_n_S, (B _ I Y). }
    pose proof (Permutation_length A) as M. rewrite (Permutation_length W). cbn [length grown] in *. split; [|lia].
    rewrite W, (glue_perm _ _ _ _ G (Permutation_refl J)). apply Permutation_refl'. unfold grown, vac.
    rewrite cols_glue. rewrite length_glue in M. cbn [glue lift map app fst snd]. do 2 f_equal. lia.
  - assert (W : Permutation (add_box (add_boxes w) (size w)) (grown (size w) 0 (add_boxes w))).
    { apply add_box_any. left. auto using after_empty. }
    rewrite (Permutation_length W), W. clear P L W. induction w as [|y w _] using rev_ind; [easy|].
    rewrite last_last in E. subst y. rewrite <- app_assoc, add_boxes_snoc, length_snoc in *. cbn [app].
    destruct (IH w) as [P L]; [lia|now destruct w|]. destruct (snoc_01 w) as [-> ->].
    split; [|cbn [grown length]; lia]. rewrite glue_cons, <- P. apply Permutation_refl'. unfold grown, vac.
    pose proof (Permutation_length P) as N. rewrite length_glue in N.
    rewrite (cols_perm _ _ _ P), cols_glue, cols_0. do 2 f_equal. lia.
Qed.
Lemma read_riggings_sorted b w : forall p k, StronglySorted Z.ge (read_riggings b p k w) /\ forall j, In j (read_riggings b p k w) -> (k <= j)%Z.
Proof.
  induction w as [|x r H IH|x r H IH] using (pair_ind b); intros p k; [split; [constructor|easy]|..].
  - rewrite read_riggings_starts_pair by auto. destruct (IH (negb b) k) as [A B]. destruct (starts_pair b p _); [now rewrite app_nil_r|]. split.
    + apply sorted_app; auto; [repeat constructor|]. intros j ? I%B [<-|[]]. lia.
    + intros j [I%B|[<-|[]]]%in_app_or; lia.
  - simpl. rewrite H. destruct (IH x (k + 1)%Z) as [A B]. split; auto. intros j I%B. lia.
Qed.
Theorem first_column w : hd false w = false -> add_boxes w = glue (add_boxes (eliminate01 w)) (riggings01 w).
Proof.
  intros H. apply rows_eq; [apply add_boxes_sorted| |now apply key_perm]. apply sorted_app.
  - eapply sorted_map; [|apply add_boxes_sorted]. unfold above; simpl; lia.
  - eapply sorted_map; [|apply read_riggings_sorted]. unfold above; simpl; lia.
  - intros x y (r & <- & I%below_vacancy)%in_map_iff (j & <- & _)%in_map_iff. left; simpl; lia.
Qed.
Lemma row_count w : hd false w = false -> length (add_boxes w) = pair_count false w.
Proof. intros [_ H]%key_perm. destruct (balls_eliminate w). lia. Qed.

(* 10 against 01. *)
Lemma eliminate_10_01 u : word (eliminate true u) = word (eliminate01 (false :: u)) /\ word (eliminate true (true :: u)) = word (eliminate01 u).
Proof.
  induction u as [|[] s [A B]]; [now split|split; auto..].
  - change (word (true :: eliminate true (true :: s)) = word (true :: eliminate01 s)). now rewrite !(word_cons true), B.
  - change (word (false :: eliminate true s) = word (false :: eliminate01 (false :: s))). now rewrite !(word_cons false), A.
Qed.
Lemma read_riggings_prev b k s : read_riggings b (negb b) k (b :: s) = read_riggings b b k (b :: s) ++ if starts_pair b b (eliminate b (b :: s)) then [k] else [].
Proof.
  destruct (starts_pair b b s) eqn:H.
  - rewrite !read_riggings_starts_pair, eliminate_starts_pair, <- app_assoc by auto. f_equal. now destruct (eliminate b (tl s)) as [|[] ?], b.
  - cbn [read_riggings eliminate]. rewrite H. destruct b; cbn; now rewrite app_nil_r.
Qed.
Lemma read_riggings_10_01 u : forall k, read_riggings true false k u = read_riggings false false k (false :: u) /\ read_riggings true true k (true :: u) = read_riggings false true k u.
Proof.
  induction u as [|[] s IH]; intros k; [now split|..]; destruct (eliminate_10_01 s) as [A B]; split.
  - rewrite (read_riggings_prev true), (proj2 (IH k)), (read_riggings_starts_pair false false k false), <- starts_pair_word, B, starts_pair_word by auto.
    cbn [tl negb]. now destruct (eliminate01 s) as [|[] ?].
  - apply (IH (k + 1)%Z).
  - apply (IH (k + 1)%Z).
  - rewrite (read_riggings_prev false), <- (proj1 (IH k)), (read_riggings_starts_pair true true k true), <- (starts_pair_word false), <- A, starts_pair_word by auto.
    cbn [tl negb]. now destruct (eliminate true s) as [|[] ?].
Qed.
Lemma read_riggings_sigma b t w : forall p k, read_riggings b p (k + t) w = sigma (read_riggings b p k w) t.
Proof.
  unfold sigma. induction w as [|x r H IH|x r H IH] using (pair_ind b); intros p k; auto.
  - rewrite !read_riggings_starts_pair, IH, map_app by auto. now destruct (starts_pair b p _).
  - simpl. rewrite H, <- IH. f_equal. lia.
Qed.
Lemma rho10_riggings01 w k : hd false w = false -> read_riggings true false k w = read_riggings false false (k + 1) w.
Proof. intros H. rewrite (proj1 (read_riggings_10_01 w k)). cbn [read_riggings]. unfold starts_pair at 1. now rewrite H. Qed.
Lemma rho01_riggings01 w : hd false (eliminate01 w) = false -> rho01 (word w) = riggings01 w.
Proof.
  intros H. rewrite rho01_read_riggings. destruct w as [|[] s]; try easy. rewrite (read_riggings_prev false).
  unfold starts_pair. rewrite H. apply app_nil_r.
Qed.
Lemma el10_01 w : hd false w = false -> word (eliminate true w) = word (false :: eliminate01 w).
Proof. intros H. now rewrite (proj1 (eliminate_10_01 w)), (proj1 (eliminate_empty_box w H)). Qed.
Lemma pair_count_10_01 w : pair_count true w = pair_count false (false :: w).
Proof. induction w as [|[] [|[] w] IH]; simpl in *; lia. Qed.

Lemma lattice_ind (P : Word -> Prop) :
  (forall w, lattice 0 w = true -> hd false w = false -> hd false (eliminate01 w) = false -> (pair_count false w <> 0 -> P (eliminate01 w)) -> P w) ->
  forall w, lattice 0 w = true -> P w.
Proof.
  intros H w. induction w as [w IH] using (induction_ltof1 _ (@length bool)). intros L.
  pose proof (lattice_eliminate w 0) as E. rewrite L in E. apply H; auto using lattice_hd. intros. apply IH; auto.
  unfold ltof. destruct (balls_eliminate w). lia.
Qed.
Lemma no_rows w : hd false w = false -> pair_count false w = 0 -> add_boxes w = [].
Proof. intros H. rewrite <- row_count by auto. now destruct (add_boxes w). Qed.
Definition raised i (R : list Row) : list Row := map (fun r => (i + fst r, snd r)) R.
Lemma raised_glue i R J : Permutation (raised i (glue R J)) (map (pair (S i)) J ++ raised (S i) R).
Proof.
  unfold raised, glue, lift. rewrite map_app, !map_map, Permutation_app_comm. apply Permutation_refl'.
  f_equal; apply map_ext; intros; simpl; f_equal; lia.
Qed.
Lemma raised_0 R : raised 0 R = R. Proof. induction R as [|[] R IH]; simpl; now rewrite ?IH. Qed.
Lemma is_diagram w R : Permutation R (raised 0 (add_boxes w)) -> add_boxes w = diagram R.
Proof. intros H. apply rows_eq; auto using add_boxes_sorted, diagram_sorted. now rewrite diagram_perm, H, raised_0. Qed.
Theorem kkr_eliminations u : in_u_plus (word u) = true -> add_boxes (word u) = eliminations (word u).
Proof.
  rewrite in_u_plus_lattice, lattice_word, add_boxes_word. intros L. apply is_diagram. generalize 0. pattern u. revert u L.
  apply lattice_ind. intros w _ H1 H2 IH i. rewrite levels01_eq. destruct (Nat.eqb_spec (pair_count false w) 0); [now rewrite no_rows|].
  rewrite first_column, raised_glue, <- IH, <- rho01_riggings01 by auto. reflexivity.
Qed.

Lemma conjugate_cons n lam : list_max lam <= n ->
  conjugate (n :: lam) = map S (conjugate lam) ++ repeat 1 (n - list_max lam).
Proof.
  intros H. unfold conjugate. replace (list_max (n :: lam)) with (list_max lam + (n - list_max lam)) by (simpl; lia).
  rewrite seq_app, map_app, map_map. f_equal.
  - apply map_ext_in. intros i I%in_seq. simpl. destruct (Nat.leb_spec i n); auto; lia.
  - rewrite map_ext_in with (g := fun _ => 1).
    + generalize (1 + list_max lam). induction (n - _); intros; simpl; f_equal; auto.
    + intros i I%in_seq. simpl. destruct (Nat.leb_spec i n); [|lia]. assert (B : list_max lam < i) by lia.
      clear - B. induction lam as [|a l IH]; simpl in *; auto. destruct (Nat.leb_spec i a); [lia|]. apply IH. lia.
Qed.
Lemma length_seq n : forall k, length (seq k n) = n. Proof. induction n; simpl; auto. Qed.
Lemma length_conjugate lam : length (conjugate lam) = list_max lam.
Proof. unfold conjugate. now rewrite length_map, length_seq. Qed.
Lemma lambda10_eq u : lambda10 (word u) = if pair_count true u =? 0 then [] else pair_count true u :: lambda10 (word (eliminate true u)).
Proof. unfold lambda10. rewrite levels10_eq. destruct (_ =? _); simpl; auto. now rewrite des_pair_count, pair_count_word. Qed.
Lemma zeros_10 j w : eliminate true (repeat false j ++ w) = repeat false j ++ eliminate true w /\ pair_count true (repeat false j ++ w) = pair_count true w /\
  forall k, read_riggings true false k (repeat false j ++ w) = read_riggings true false (k + Z.of_nat j) w.
Proof.
  induction j as [|j (A & B & C)]; cbn -[Z.of_nat]; rewrite ?A; repeat split; auto; intros; rewrite ?C; f_equal; lia.
Qed.
Lemma zeros_step j w : hd false w = false -> word (eliminate true (repeat false j ++ w)) = word (repeat false (S j) ++ eliminate01 w).
Proof.
  intros H. rewrite (proj1 (zeros_10 j w)), <- word_app, el10_01, word_app by auto. f_equal.
  induction j; simpl in *; congruence.
Qed.
Theorem theorem_10 u : in_u_plus (word u) = true ->
  shape (add_boxes (word u)) = conjugate (lambda10 (word u)) /\ shape (add_boxes (word u)) = conjugate (lambda01 (word u)).
Proof.
  rewrite in_u_plus_lattice, lattice_word, add_boxes_word. intros L.
  assert (E : forall j, lambda10 (word (repeat false j ++ u)) = lambda01 (word u)).
  { pattern u. revert u L. apply lattice_ind. intros w _ H1 H2 IH j.
    rewrite lambda10_eq, lambda01_eq, zeros_step, (proj1 (proj2 (zeros_10 j w))), pair_count_10_01, (proj2 (eliminate_empty_box w H1)) by auto.
    destruct (Nat.eqb_spec (pair_count false w) 0); auto. now rewrite IH. }
  rewrite (E 0 : lambda10 (word u) = _). clear E. enough (shape (add_boxes u) = conjugate (lambda01 (word u))) by auto.
  pattern u. revert u L. apply lattice_ind. intros w _ H1 H2 IH. rewrite lambda01_eq.
  destruct (Nat.eqb_spec (pair_count false w) 0) as [|N]; [now rewrite no_rows|]. specialize (IH N).
  pose proof (f_equal (@length _) IH) as M. unfold shape in *. rewrite length_conjugate, length_map in M.
  rewrite <- row_count, first_column, length_glue, conjugate_cons, <- IH, <- M by (auto; lia).
  unfold glue, lift. rewrite map_app, !map_map, Nat.add_comm, Nat.add_sub. f_equal. induction (riggings01 w); simpl; f_equal; auto.
Qed.
Lemma riggings_glue R J i : (forall r, In r R -> 0 < fst r) ->
  riggings_of (glue R J) (S i) = match i with 0 => J | _ => riggings_of R i end.
Proof.
  unfold riggings_of, glue. induction R as [|[l j] R IH]; simpl; intros H.
  - induction J; destruct i; simpl; f_equal; auto.
  - pose proof (H (l, j) (or_introl eq_refl)) as L. simpl in L. destruct (Nat.eqb_spec l i), i; simpl; rewrite IH; auto. lia.
Qed.
Theorem theorem_9 u i : in_u_plus (word u) = true ->
  rho10 (power phi10 (word u) i) = sigma (riggings_of (add_boxes (word u)) (S i)) (Z.of_nat (S i)).
Proof.
  rewrite in_u_plus_lattice, lattice_word, add_boxes_word. change (word u) with (word (repeat false 0 ++ u)).
  change (Z.of_nat (S i)) with (Z.of_nat (0 + S i)). generalize 0 at 2 3. revert u.
  induction i; intros w j L; pose proof (lattice_hd w L); rewrite first_column, riggings_glue by (auto; apply below_vacancy); cbn [power].
  - rewrite rho10_read_riggings, (proj2 (proj2 (zeros_10 j w))), rho10_riggings01, <- read_riggings_sigma by auto. f_equal. lia.
  - rewrite phi10_eliminate, zeros_step, IHi by now rewrite ?lattice_eliminate. f_equal. lia.
Qed.
