(* The literal carrier is a structural recursion, and the literal arc rule T is a large carrier. *)
From BoxBall Require Export KKR.

Fixpoint carried M v u : Word :=
  match u with
  | [] => repeat true v
  | true :: r => if v <? M then false :: carried M (S v) r else true :: carried M v r
  | false :: r => match v with 0 => false :: carried M 0 r | S w => true :: carried M w r end
  end.
Lemma carry_1 M v r : carry_loop M v (true :: r) = if v <? M then false :: carry_loop M (S v) r else true :: carry_loop M v r.
Proof.
  cbn [carry_loop Nat.b2n]. rewrite Nat.min_0_r. destruct (Nat.ltb_spec v M);
    [rewrite Nat.min_l by lia|replace (M - v) with 0 by lia]; simpl; do 2 f_equal; lia.
Qed.
Lemma carry_0 M v r : carry_loop M v (false :: r) = match v with 0 => false :: carry_loop M 0 r | S w => true :: carry_loop M w r end.
Proof. destruct v; simpl; auto. rewrite Nat.min_0_r. simpl. do 2 f_equal. lia. Qed.
Lemma word_cons_eq x a b : word a = word b -> word (x :: a) = word (x :: b).
Proof. rewrite !word_cons. now intros ->. Qed.
Lemma balls_cons x u : balls (x :: u) = (if x then 1 else 0) + balls u. Proof. now destruct x. Qed.
Lemma carry_carried M n u : forall v, v + balls u <= n -> word (carry_loop M v (u ++ repeat false n)) = word (carried M v u).
Proof.
  induction u as [|x r IH]; cbn [app carried].
  - induction n; intros [|v] H; try lia; auto; cbn [repeat]; rewrite carry_0, ?word_cons, IHn by (cbn in *; lia); auto.
  - intros v. rewrite balls_cons. destruct x; [rewrite carry_1; destruct (v <? M)|rewrite carry_0; destruct v]; intros; apply word_cons_eq, IH; lia.
Qed.
Lemma carried_word M u : forall v, word (carried M v (word u)) = word (carried M v u).
Proof.
  induction u as [|x r IH]; auto. intros v. rewrite word_cons. transitivity (word (carried M v (x :: word r))).
  - destruct (word r), x, v; auto.
  - destruct x; simpl; [destruct (v <? M)|destruct v]; apply word_cons_eq, IH.
Qed.
Theorem carrier_carried M u : carrier (word u) M = word (carried M 0 u).
Proof. unfold carrier, carry; cbn [fst]. rewrite carry_carried by lia. apply carried_word. Qed.
Lemma balls_carried M u : forall v, balls (carried M v u) = v + balls u.
Proof.
  induction u as [|[] r IH]; intros v; cbn [carried]; [induction v; cbn [repeat]; rewrite ?balls_cons; lia|destruct (v <? M)|destruct v];
    rewrite !balls_cons, IH; lia.
Qed.

Section Matching.
Variable cells : Word.
Notation at_ := (cell cells).
Notation between := (arcs_between cells (true, false)).
Definition ends (arcs : list (nat * nat)) := flat_map (fun '(l, r) => [l; r]) arcs.
(* Bracket matching along the free sites, with a stack of balls. *)
Fixpoint matching stack free : list (nat * nat) :=
  match free with
  | [] => []
  | s :: r => if at_ s then matching (s :: stack) r
      else match stack with [] => matching [] r | l :: below => (l, s) :: matching below r end
  end.
Lemma between_cons x y r : between (x :: y :: r) = (if at_ x && negb (at_ y) then [(x, y)] else []) ++ between (y :: r).
Proof. unfold arcs_between. cbn [combine tl filter fst snd]. now destruct (at_ x), (at_ y). Qed.
Lemma between_0 x r : at_ x = false -> between (x :: r) = between r.
Proof. intros H. destruct r; auto. now rewrite between_cons, H. Qed.
Lemma ends_in s F : In s (ends (between F)) -> In s F.
Proof.
  intros ([l r] & [I _]%filter_In & H)%in_flat_map. destruct H as [<-|[<-|[]]]; [now apply in_combine_l in I|].
  apply in_combine_r in I. destruct F; simpl in *; auto.
Qed.
Lemma mem_spec s l : reflect (In s l) (existsb (Nat.eqb s) l).
Proof. apply iff_reflect. rewrite existsb_exists. split; [exists s; now rewrite Nat.eqb_refl|now intros (x & H & ->%Nat.eqb_eq)]. Qed.
Lemma without_other x F G : ~ In x F -> without F (x :: G) = without F G.
Proof. intros H. apply filter_ext_in. intros s I. simpl. destruct (Nat.eqb_spec s x); auto. now subst. Qed.
Lemma one_round n : forall F st, length F <= n -> NoDup F -> let F' := without F (ends (between F)) in
  Permutation (matching st F) (between F ++ matching st F') /\ length F = length F' + 2 * length (between F).
Proof.
  induction n; intros [|x [|y r]] st L N; try (simpl in L; lia); try (now split).
  apply NoDup_cons_iff in N as [X N]. rewrite between_cons. destruct (at_ x && negb (at_ y)) eqn:E; cbn [app].
  - apply andb_prop in E as [A B%negb_true_iff]. apply NoDup_cons_iff in N as [Y N]. rewrite between_0 by auto.
    replace (without _ _) with (without r (ends (between r))).
    + destruct (IHn r st) as [P Q]; auto; [simpl in L; lia|]. cbn [matching length]. rewrite A, B. split; [auto|lia].
    + change (ends (_ :: ?a)) with (x :: y :: ends a). rewrite <- (without_other y), <- (without_other x) by (simpl in X; tauto).
      unfold without. cbn [filter existsb]. now rewrite !Nat.eqb_refl, orb_true_r.
  - remember (y :: r) as F. replace (without _ _) with (x :: without F (ends (between F))).
    + assert (I := fun st => IHn F st ltac:(simpl in L; lia) N). cbn [matching length]. split; [|destruct (I st); lia].
      destruct (at_ x); [|destruct st]; try apply I. apply Permutation_cons_app, I.
    + unfold without. cbn [filter]. destruct (mem_spec x (ends (between F))) as [I%ends_in|]; easy.
Qed.
Lemma no_round F : between F = [] -> forall st, st = [] \/ at_ (hd 0 F) = true -> matching st F = [].
Proof.
  induction F as [|x [|y r] IH]; auto; [|rewrite between_cons; remember (y :: r) as F]; cbn [matching hd]; intros H st S.
  - destruct S as [->| ->]; auto. now destruct (at_ x).
  - apply app_eq_nil in H as [A B]. destruct (at_ x).
    + apply IH; auto. right. subst. simpl. now destruct (at_ y).
    + destruct S as [->|]; [auto|easy].
Qed.
Lemma rounds_matching fuel : forall F, length F <= fuel -> NoDup F ->
  Permutation (concat (rounds fuel cells (true, false) F)) (matching [] F).
Proof.
  induction fuel; intros F L N; [destruct F; simpl in *; auto; lia|]. cbn [rounds].
  destruct (one_round _ F [] L N) as [P Q]. destruct (between F) eqn:E; [now rewrite no_round by auto|].
  rewrite P. cbn [concat]. apply Permutation_app_head, IHfuel; [|now apply NoDup_filter].
  unfold ends in *. cbn [length] in Q. lia.
Qed.
Fixpoint load v u := match u with [] => v | x :: r => load (if x : bool then S v else pred v) r end.
Lemma lefts F : forall st, load (length st) (map at_ F) = 0 -> Permutation (map fst (matching st F)) (st ++ filter at_ F).
Proof.
  induction F as [|s r IH]; intros st; simpl; [now destruct st|].
  destruct (at_ s); [|destruct st]; intros H; simpl; rewrite IH; auto. apply Permutation_middle.
Qed.
Lemma rights F : forall st s, In s (map snd (matching st F)) -> In s F /\ at_ s = false.
Proof.
  induction F as [|x r IH]; intros st s; simpl; [easy|]. destruct (at_ x) eqn:E; [|destruct st]; try (intros ?%IH; tauto).
  intros [<-|?%IH]; tauto.
Qed.
Lemma rights_once F : NoDup F -> forall st, NoDup (map snd (matching st F)).
Proof.
  induction 1; intros; simpl; [constructor|]. destruct (at_ x), st; auto. constructor; auto. intros ?%rights. tauto.
Qed.
Lemma rights_carry M F : NoDup F -> forall st, length st + balls (map at_ F) <= M ->
  carry_loop M (length st) (map at_ F) = map (fun s => existsb (Nat.eqb s) (map snd (matching st F))) F.
Proof.
  induction 1 as [|x r X _ IH]; auto. intros st. cbn [map matching]. rewrite balls_cons.
  assert (N : forall st, existsb (Nat.eqb x) (map snd (matching st r)) = false).
  { intros t. now destruct (mem_spec x (map snd (matching t r))) as [?%rights|]. }
  destruct (at_ x); intros L; [rewrite carry_1, N|rewrite carry_0; destruct st]; cbn [length] in *.
  - destruct (Nat.ltb_spec (length st) M); [|lia]. f_equal. apply (IH (x :: st)). simpl; lia.
  - rewrite N. f_equal. now apply (IH []).
  - cbn [map snd existsb]. rewrite Nat.eqb_refl, IH by lia. f_equal. apply map_ext_in. intros s I.
    destruct (Nat.eqb_spec s x); auto. now subst.
Qed.
End Matching.

Lemma length_put c : forall n x, length (put c n x) = length c.
Proof. induction c; intros [|n] x; simpl; auto. Qed.
Lemma cell_put c : forall n x s, n < length c -> cell (put c n x) s = if s =? n then x else cell c s.
Proof. unfold cell. induction c; intros [|n] x [|s] H; simpl in *; auto; try lia. apply IHc. lia. Qed.
Lemma swaps arcs : forall c, NoDup (map fst arcs) -> NoDup (map snd arcs) ->
  (forall l, In l (map fst arcs) -> l < length c /\ cell c l = true) ->
  (forall r, In r (map snd arcs) -> r < length c /\ cell c r = false) ->
  let c' := fold_left (fun cells '(l, r) => put (put cells l (cell cells r)) r (cell cells l)) arcs c in
  length c' = length c /\ forall s, cell c' s = existsb (Nat.eqb s) (map snd arcs) || cell c s && negb (existsb (Nat.eqb s) (map fst arcs)).
Proof.
  induction arcs as [|[l r] arcs IH]; intros c; simpl; [split; auto; intros; now rewrite andb_true_r|].
  intros [A NA]%NoDup_cons_iff [B NB]%NoDup_cons_iff L R. destruct (L l) as [L1 L2], (R r) as [R1 R2]; auto. rewrite L2, R2.
  destruct (IH (put (put c l false) r true)) as [X Y]; auto; rewrite ?length_put in *.
  1,2: intros s I; rewrite !cell_put by now rewrite ?length_put.
  - destruct (L s); auto. destruct (s =? r), (Nat.eqb_spec s l); auto; now subst.
  - destruct (R s); auto. destruct (Nat.eqb_spec s r), (s =? l); auto; now subst.
  - split; auto. intros s. rewrite Y, !cell_put by now rewrite ?length_put. destruct (Nat.eqb_spec s r) as [->|].
    + destruct (mem_spec r (map fst arcs)) as [I|]; [destruct (L r); auto; congruence|apply orb_true_r].
    + destruct (s =? l); simpl; now rewrite ?andb_false_r.
Qed.
Lemma all_cells c : map (cell c) (seq 0 (length c)) = c.
Proof. induction c; simpl; auto. rewrite <- seq_shift, map_map. now f_equal. Qed.
Lemma all_of_perm rs : Permutation (all_of rs) (concat rs).
Proof.
  unfold all_of. induction (concat rs) as [|a l IH]; simpl; auto. rewrite <- IH at 2. clear IH.
  induction (fold_right _ _ l) as [|b t IH]; simpl; auto. destruct arc_le; auto. rewrite IH. constructor.
Qed.
Lemma load_pad n u : forall v, v + balls u <= n -> load v (u ++ repeat false n) = 0.
Proof.
  induction u as [|x r IH]; [induction n; intros; simpl; [|apply IHn]; cbn in *; lia|].
  intros v. rewrite balls_cons. intros. apply IH. destruct x; lia.
Qed.
Lemma balls_pad n u : balls (u ++ repeat false n) = balls u.
Proof. induction u; cbn [app]; [now induction n|]. now rewrite !balls_cons, IHu. Qed.
Theorem evolve_carrier u M : balls u <= M -> evolve u = carrier u M.
Proof.
  intros H. unfold evolve, exchange, carrier, carry. cbn [fst]. f_equal. set (c := u ++ repeat false (balls u)). set (F := seq 0 (length c)).
  assert (N : NoDup F) by apply seq_NoDup.
  assert (P : Permutation (arcs10 u) (matching c [] F)).
  { unfold arcs10, draw_arcs. fold c F. replace (without F []) with F by (clear; unfold without; induction F; simpl; now f_equal).
    rewrite all_of_perm. apply rounds_matching; auto. unfold F. now rewrite length_seq. }
  assert (Q : Permutation (map fst (arcs10 u)) (filter (cell c) F)).
  { rewrite P. apply (lefts c F []). unfold F. rewrite all_cells. now apply load_pad. }
  destruct (swaps (arcs10 u) c) as [X Y].
  - rewrite Q. now apply NoDup_filter.
  - rewrite P. now apply rights_once.
  - intros l. rewrite Q. intros [I%in_seq ?]%filter_In. split; auto; lia.
  - intros r. rewrite P. intros [I%in_seq ?]%rights. split; auto; lia.
  - rewrite <- all_cells at 1. rewrite X. fold F. replace (carry_loop M 0 c) with (carry_loop M (length (@nil nat)) (map (cell c) F)) by (unfold F; now rewrite all_cells).
    rewrite rights_carry by (auto; unfold F; rewrite all_cells; unfold c; now rewrite balls_pad).
    apply map_ext_in. intros s I. rewrite Y. replace (cell c s && _) with false.
    + rewrite orb_false_r. apply eq_true_iff_eq. rewrite <- !(reflect_iff _ _ (mem_spec _ _)). now rewrite P.
    + destruct (cell c s) eqn:E; auto. destruct (mem_spec s (map fst (arcs10 u))) as [|[]]; auto. rewrite Q. now apply filter_In.
Qed.
