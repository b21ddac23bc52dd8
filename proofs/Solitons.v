(* Theorems 4 and 20, by induction on the capacity, for every time from separation_time on. *)
From BoxBall Require Export Takagi Arcs.
Notation eliminate10 := (eliminate true).
Notation riggings10 := (read_riggings true false (-1)).

Lemma hd_carried M v u : hd false (carried M v u) = if hd false u then negb (v <? M) else negb (v =? 0).
Proof. destruct u as [|[] u]; simpl; [|destruct (v <? M)|]; now destruct v. Qed.
Lemma carried_1 M v r : v < M -> carried M v (true :: r) = false :: carried M (S v) r.
Proof. intros H%Nat.ltb_lt. simpl. now rewrite H. Qed.
Lemma carried_full M r : carried M M (true :: r) = true :: carried M M r.
Proof. simpl. now rewrite Nat.ltb_irrefl. Qed.
Lemma carried_pair M v x r : starts_pair true x r = true -> v < M -> carried M v (x :: r) = false :: true :: carried M v (tl r).
Proof. intros [-> H]%starts_pair_inv L. rewrite carried_1 by auto. now destruct r as [|[] r]. Qed.
Lemma carried_top M s : exists X, carried (S M) M (true :: s) = false :: true :: X /\ carried (S M) M (true :: true :: s) = false :: true :: true :: X.
Proof. rewrite !carried_1, carried_full by lia. destruct s as [|[] s]; rewrite ?carried_full; simpl; eauto. Qed.
Lemma eliminate_carried M u : forall v, v <= M -> word (eliminate01 (carried (S M) v u)) = word (carried M v (eliminate10 u)).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v L.
  - simpl. f_equal. clear L. induction v; simpl; now f_equal.
  - rewrite carried_pair, (eliminate_starts_pair true) by (auto; lia). now apply IH.
  - replace (eliminate10 (x :: r)) with (x :: eliminate10 r) by (simpl; now rewrite H). destruct x.
    + destruct r as [|[] s]; try easy. destruct (Nat.eq_dec v M) as [->|].
      * specialize (IH M L). destruct (carried_top M s) as (X & A & ->). rewrite A in IH. rewrite carried_full. apply (word_cons_eq true), IH.
      * rewrite (carried_1 (S M) v), (carried_1 M v) by lia.
        rewrite (proj1 (eliminate_empty_box (carried (S M) (S v) (true :: s)) ltac:(now rewrite carried_1 by lia))). apply word_cons_eq, IH. lia.
    + destruct v; cbn [carried]; [|apply (word_cons_eq true), IH; lia].
      rewrite (proj1 (eliminate_empty_box (carried (S M) 0 r) ltac:(now destruct r as [|[] ?]))). now apply word_cons_eq, IH.
Qed.
Lemma hd_eliminate_carried M u v : v <= M -> hd false (eliminate01 (carried (S M) v u)) = hd false (carried M v (eliminate10 u)).
Proof. intros. now rewrite <- hd_word, eliminate_carried, hd_word. Qed.
Lemma read_riggings_00 p k s : read_riggings false p k (false :: false :: s) = read_riggings false false (k + 1) (false :: s). Proof. reflexivity. Qed.
Lemma riggings_carried z M u : 0 < M -> forall v k, v <= M ->
  occurrences z (read_riggings false true k (carried (S M) v u)) = (occurrences z (read_riggings true false k u) + if (v =? M)%nat && hd false (eliminate10 u) then one k z else 0)%Z.
Proof.
  intros P. induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v k L.
  - rewrite andb_false_r. simpl. clear L. revert k. induction v; simpl; auto.
  - rewrite carried_pair, (eliminate_starts_pair true), !read_riggings_starts_pair, !occurrences_app by (auto; lia). cbn [tl negb]. rewrite IH by auto. cbn [starts_pair Bool.eqb andb]. lia.
  - replace (eliminate10 (x :: r)) with (x :: eliminate10 r) by (simpl; now rewrite H).
    replace (read_riggings true false k (x :: r)) with (read_riggings true x (k + 1) r) by (simpl; now rewrite H). cbn [hd]. destruct x.
    + destruct r as [|[] s]; try easy. pose proof (f_equal (occurrences z) (read_riggings_prev true (k + 1) s)) as Q.
      rewrite occurrences_app in Q. unfold starts_pair in Q. cbn [negb] in Q. destruct (Nat.eqb_spec v M) as [->|].
      * specialize (IH M (k + 1)%Z L). destruct (carried_top M s) as (X & A & ->). rewrite A, Q, Nat.eqb_refl in IH.
        rewrite (read_riggings_starts_pair false), occurrences_app in * by auto. change (read_riggings false (negb false) k (tl (true :: true :: X))) with (read_riggings false true (k + 1) X).
        destruct (hd false (eliminate10 (true :: s))); cbn [starts_pair Bool.eqb andb occurrences tl negb] in *; lia.
      * specialize (IH (S v) (k + 1)%Z ltac:(lia)). pose proof (hd_eliminate_carried M (true :: s) (S v) ltac:(lia)) as D.
        rewrite !carried_1, read_riggings_00 by lia. rewrite carried_1 in IH, D by lia. rewrite (read_riggings_prev false), occurrences_app, Q in IH.
        unfold starts_pair in IH. rewrite D, hd_carried in IH. change (S v =? 0) with false in IH.
        destruct (hd false (eliminate10 (true :: s))), (Nat.ltb_spec (S v) M), (Nat.eqb_spec (S v) M); cbn [Bool.eqb andb occurrences negb] in *; lia.
    + rewrite andb_false_r. destruct v.
      * specialize (IH 0 (k + 1)%Z L). pose proof (hd_eliminate_carried M r 0 L) as D. pose proof (hd_carried (S M) 0 r) as G.
        destruct M; [lia|]. rewrite hd_carried in D. cbn [carried]. cbn [Nat.eqb andb] in IH. rewrite <- IH.
        destruct (carried _ 0 r) as [|[] Y]; auto; [now destruct (hd false r)|]. rewrite read_riggings_00, (read_riggings_prev false). unfold starts_pair. rewrite D.
        destruct (hd false (eliminate10 r)); cbn [Nat.ltb Nat.leb Nat.eqb negb Bool.eqb andb]; now rewrite app_nil_r.
      * specialize (IH v (k + 1)%Z ltac:(lia)). destruct (Nat.eqb_spec v M); [lia|]. exact IH.
Qed.
Lemma hd_carried0 M u : hd false (carried (S M) 0 u) = false. Proof. now destruct u as [|[] u]. Qed.
Lemma rho_carried M u : Permutation (riggings10 (carried (S (S M)) 0 u)) (sigma (riggings10 u) 1).
Proof.
  apply occurrences_perm. intros z. rewrite rho10_riggings01, read_riggings_sigma, <- rho01_riggings01, rho01_read_riggings, <- !read_riggings_sigma, riggings_carried;
    rewrite ?hd_eliminate_carried, ?hd_carried0; auto; try lia. apply Z.add_0_r.
Qed.

Fixpoint Tn M t u := match t with 0 => u | S s => carried M 0 (Tn M s u) end.
Lemma hd_Tn M t u : hd false u = false -> hd false (Tn (S M) t u) = false.
Proof. destruct t; auto. intros. apply hd_carried0. Qed.
Lemma carried_zeros M t u : carried M 0 (repeat false t ++ u) = repeat false t ++ carried M 0 u.
Proof. induction t; simpl; congruence. Qed.
Lemma eliminate_Tn M t u : word (eliminate10 (Tn (S M) t u)) = word (repeat false t ++ Tn M t (eliminate10 u)).
Proof.
  induction t; auto. cbn [Tn repeat app]. rewrite el10_01 by apply hd_carried0. apply word_cons_eq.
  now rewrite eliminate_carried, <- carried_word, IHt, carried_word, carried_zeros by lia.
Qed.
Lemma rho_Tn M t u : Permutation (riggings10 (Tn (S (S M)) t u)) (sigma (riggings10 u) (Z.of_nat t)).
Proof.
  induction t; [now rewrite <- read_riggings_sigma|]. cbn [Tn]. rewrite rho_carried. unfold sigma in *. rewrite IHt, map_map.
  apply Permutation_refl', map_ext. lia.
Qed.
Lemma Tn_1 t u : word (Tn 1 t u) = word (repeat false t ++ u).
Proof.
  assert (H : forall u p, word (carried 1 (Nat.b2n p) u) = word (p :: u)).
  { clear. induction u as [|x r IH]; intros p; [now destruct p|]. specialize (IH x). destruct x, p; now apply word_cons_eq. }
  induction t; auto. cbn [Tn]. rewrite (H _ false). now apply word_cons_eq.
Qed.

Local Open Scope Z_scope.
Lemma two_ind (P : list Z -> Prop) : P [] -> (forall a, P [a]) -> (forall a d r, P r -> P (a :: d :: r)) -> forall e, P e.
Proof. intros A B C. fix F 1. intros [|a [|d r]]; [exact A|apply B|apply C, F]. Qed.
Definition first_ge m (e : list Z) := match e with [] => True | x :: _ => m <= x end.
Fixpoint sep M e := match e with
  | a :: d :: r => first_ge (d + Z.min (d - a) M) r /\
      match r with b :: c :: _ => Z.min (d - a) M <= Z.min (c - b) M | _ => True end /\ sep M r
  | _ => True end.
Definition lens e := map (fun '(a, d) => d - a) (pair_up e).
Definition twice (J : list Z) := flat_map (fun j => [j; j]) J.
Lemma sep_sigma M t e : (sep M e -> sep M (sigma e t)) /\ lens (sigma e t) = lens e.
Proof.
  unfold lens, sigma. induction e as [| |a d r [A B]] using two_ind; auto. cbn [map pair_up sep]. rewrite B. split; [|f_equal; lia].
  intros (X & Y & S%A). repeat split; auto; destruct r as [|b [|c r]]; simpl in *; lia.
Qed.
Lemma sep_low M e : forall j, (sep M (lower_from j e) -> sep (M + 1) e) /\ lens e = map Z.succ (lens (lower_from j e)).
Proof.
  unfold lens. induction e as [| |a d r IH] using two_ind; auto. intros j. destruct (IH (j + 1 + 1)) as [A B].
  cbn [map pair_up sep lower_from]. rewrite B. split; [|f_equal; lia].
  intros (X & Y & S%A). repeat split; auto; destruct r as [|b [|c r]]; simpl in *; lia.
Qed.
Lemma sep_twice M e J : 0 <= M -> sep M e -> StronglySorted Z.le (twice J ++ e) ->
  sep M (twice J ++ e) /\ lens (twice J ++ e) = repeat 0 (length J) ++ lens e.
Proof.
  intros P S. unfold lens. induction J as [|j J IH]; auto. change (twice (j :: J) ++ e) with (j :: j :: twice J ++ e).
  intros [[H F]%StronglySorted_inv _]%StronglySorted_inv. destruct (IH H) as [A B]. cbn [sep pair_up map]. rewrite B, Z.sub_diag.
  repeat split; auto; [destruct F; simpl; lia|]. destruct H as [|b r _ []]; lia.
Qed.
Lemma sep_one e : StronglySorted Z.lt e -> sep 1 e /\ map (fun l => Z.min l 1) (lens e) = repeat 1 (length (lens e)).
Proof.
  unfold lens. induction e as [| |a d r IH] using two_ind; try easy.
  intros [[H F]%StronglySorted_inv G%Forall_inv]%StronglySorted_inv. destruct (IH H) as [A B]. cbn [sep pair_up map length repeat].
  repeat split; auto; [destruct F; simpl; lia|destruct H as [|b r _ []]; lia|f_equal; auto; lia].
Qed.
Lemma edge_list_sigma t u : forall p k, edge_list p (k + t) u = sigma (edge_list p k u) t.
Proof.
  unfold sigma. induction u; intros p k; simpl; [now destruct p|]. rewrite map_app, <- IHu.
  f_equal; [now destruct Bool.eqb|f_equal; lia].
Qed.
Lemma edges_zeros t u : edges (repeat false t ++ u) = sigma (edges u) (Z.of_nat t).
Proof. rewrite <- edge_list_sigma. generalize (-1). induction t; intros; cbn -[Z.of_nat]; rewrite ?IHt; f_equal; lia. Qed.
Lemma low_10 u : hd false u = false -> Permutation (lower_from 0 (edges u)) (twice (rev (riggings10 u)) ++ edges (eliminate10 u)).
Proof.
  intros H. apply occurrences_perm. intros z. assert (T : forall J, occurrences z (twice J) = 2 * occurrences z J).
  { unfold twice. induction J; cbn [flat_map app occurrences]; lia. }
  rewrite (low_edges z u false _ _ 0), occurrences_app, T, occurrences_rev, rho10_riggings01, <- (edge_list_word (eliminate10 u)), el10_01, edge_list_word by auto.
  apply Z.add_comm.
Qed.
Lemma in_twice x J : In x (twice (rev J)) -> In x J.
Proof. intros (j & I%in_rev & [<-|[<-|[]]])%in_flat_map; auto. Qed.
Lemma hd_eliminate10 u : hd false u = false -> hd false (eliminate10 u) = false. Proof. now destruct u as [|[] u]. Qed.
Lemma pair_count_0 u : pair_count true u = 0%nat -> eliminate10 u = u /\ forall p k, read_riggings true p k u = [].
Proof. induction u as [|x r IH]; simpl; auto. destruct starts_pair; [easy|]. intros [-> ?]%IH. auto. Qed.
Lemma rho_count u : hd false u = false -> (pair_count true u = length (riggings10 u) + pair_count true (eliminate10 u))%nat.
Proof.
  intros H%low_10%Permutation_length. assert (L : forall e j, length (lower_from j e) = length e) by (induction e; simpl; auto).
  assert (T : forall J, length (twice (rev J)) = (2 * length J)%nat).
  { unfold twice. induction J; auto. cbn [rev]. rewrite flat_map_app, length_app, IHJ. simpl. lia. }
  rewrite L, length_app, T, !length_edge_list, <- !pair_count_10_01 in H. lia.
Qed.

(* Every rigging of scatter(u) lies between lo and hi. *)
Definition rigs u lo hi := forall i j, In j (riggings10 (power eliminate10 u i)) -> lo <= j - Z.of_nat (S i) <= hi.
Lemma rigs_eliminate u lo hi : rigs u lo hi -> rigs (eliminate10 u) (lo + 1) (hi + 1).
Proof. intros H i j I. specialize (H (S i) j I). lia. Qed.
Lemma first_edge u : forall lo hi, hd false u = false -> rigs u lo hi -> forall e, In e (edges u) -> lo + 1 <= e.
Proof.
  induction u as [u IH] using (induction_ltof1 _ (@length bool)). intros lo hi H R e I.
  assert (N : pair_count true u <> 0%nat).
  { rewrite pair_count_10_01, (proj2 (eliminate_empty_box u H)), <- edges_nil by auto. now destruct (edges u). }
  assert (L : forall l j, 0 <= j -> In e l -> exists x, x <= e /\ In x (lower_from j l)).
  { clear. induction l; intros j P []; [exists (a - j); simpl; lia|]. destruct (IHl (j + 1)) as (x & ? & ?); simpl; eauto; lia. }
  destruct (L _ 0 ltac:(lia) I) as (x & X & J). rewrite low_10 in J by auto. apply in_app_or in J as [J%in_twice|J].
  - specialize (R 0%nat x J). lia.
  - apply (IH (eliminate10 u)) with (lo := lo + 1) (hi := hi + 1) in J; auto using hd_eliminate10, rigs_eliminate; [lia|].
    unfold ltof. pose proof (length_eliminate true u). lia.
Qed.
Lemma first_edge_Tn M m u t : (forall e, In e (edges u) -> m <= e) -> forall e, In e (edges (Tn (S M) t u)) -> m + Z.of_nat t <= e.
Proof.
  intros H. induction t; [intros e I%H; lia|]. cbn [Tn]. revert IHt. generalize (-1), (Tn (S M) t u). clear.
  intros k w. revert k. induction w as [|[] w IH]; intros k H e; [easy| |now apply IH].
  specialize (H k (in_eq _ _)). intros I. apply (edge_list_ge (carried (S M) 1 w) false (k + 1)) in I. lia.
Qed.

Definition ones n := repeat 1 n.
Fixpoint final m u := match m with O => block_lengths (word u) | S k => add_parts (ones (pair_count true u)) (final k (eliminate10 u)) end.
Lemma ones_add X r n : (n = length X + r)%nat -> add_parts (ones n) X = map Z.succ X ++ ones r.
Proof. intros ->. unfold ones. induction X; cbn -[Z.add]; [now destruct r|]. f_equal; auto; lia. Qed.
Lemma length_ones n : length (ones n) = n. Proof. induction n; simpl; auto. Qed.
Lemma lengths_lens u : block_lengths (word u) = rev (lens (edges u)).
Proof. unfold block_lengths. now rewrite blocks_edge_list, edge_list_word, map_rev. Qed.
Lemma length_rev' {A} (l : list A) : length (rev l) = length l.
Proof. induction l; simpl; auto. now rewrite length_snoc, IHl. Qed.
Lemma length_final m : forall u, hd false u = false -> length (final m u) = pair_count true u.
Proof.
  induction m; intros u H; cbn [final]; [now rewrite block_lengths_later_blocks, length_map, length_rev', <- pair_count_later_blocks, pair_count_10_01|].
  pose proof (rho_count u H). specialize (IHm _ (hd_eliminate10 u H)).
  rewrite (ones_add _ (length (riggings10 u))), length_app, length_map, length_ones; lia.
Qed.
Lemma final_S m u : hd false u = false -> final (S m) u = map Z.succ (final m (eliminate10 u)) ++ ones (length (riggings10 u)).
Proof. intros H. apply ones_add. rewrite length_final, rho_count by auto using hd_eliminate10. lia. Qed.
Theorem separation t m : forall u lo hi, hd false u = false -> rigs u lo hi -> hi - lo <= Z.of_nat t ->
  sep (Z.of_nat (S m)) (edges (Tn (S m) t u)) /\ rev (lens (edges (Tn (S m) t u))) = final m u.
Proof.
  induction m; intros u lo hi H R T.
  - split; [apply sep_one, edge_list_sorted|]. cbn [final]. now rewrite <- edge_list_word, Tn_1, edge_list_word, edges_zeros, (proj2 (sep_sigma 0 _ _)), lengths_lens.
  - destruct (IHm (eliminate10 u) (lo + 1) (hi + 1)) as [A B]; auto using hd_eliminate10, rigs_eliminate; [lia|].
    set (w := Tn (S (S m)) t u). set (e := edges (Tn (S m) t (eliminate10 u))) in *.
    assert (E : edges (eliminate10 w) = sigma e (Z.of_nat t)) by (unfold w; now rewrite <- edge_list_word, eliminate_Tn, edge_list_word, edges_zeros).
    assert (O : StronglySorted Z.le (twice (rev (riggings10 w)) ++ edges (eliminate10 w))).
    { apply sorted_app.
      - pose proof (sorted_rev Z.ge Z.le _ Z.ge_le (proj1 (read_riggings_sorted true w false (-1)))) as Q. clear - Q.
        induction Q as [|j J _ IH F]; [constructor|]. assert (Forall (Z.le j) (twice J)) by (clear - F; induction F; simpl; auto).
        simpl. repeat constructor; auto; lia.
      - rewrite <- map_id. apply (sorted_map Z.lt); [lia|apply edge_list_sorted].
      - intros x y I%in_twice. unfold w in I. rewrite rho_Tn in I. rewrite E. apply in_map_iff in I as (j & <- & I%(R 0%nat)).
        intros (a & <- & J)%in_map_iff. apply (first_edge_Tn m (lo + 1 + 1)) in J; [lia|].
        apply (first_edge _ _ (hi + 1)); auto using hd_eliminate10, rigs_eliminate. }
    assert (L : lower_from 0 (edges w) = twice (rev (riggings10 w)) ++ edges (eliminate10 w)).
    { apply (sorted_perm_eq Z.le); auto using low_sorted, edge_list_sorted; [lia|]. now apply low_10, hd_Tn. }
    apply (sep_twice (Z.of_nat (S m))) in O as [X Y]; [|lia|rewrite E; now apply sep_sigma]. rewrite <- L in *.
    destruct (sep_low (Z.of_nat (S m)) (edges w) 0) as [P ->]. split; [replace (Z.of_nat (S (S m))) with (Z.of_nat (S m) + 1) by lia; auto|].
    rewrite final_S, Y, E, (proj2 (sep_sigma 0 _ _)), <- map_rev, rev_app_distr, B, map_app, length_rev' by auto. f_equal.
    unfold w. rewrite (Permutation_length (rho_Tn m t u)). unfold sigma. rewrite length_map.
    induction (length (riggings10 u)) as [|n IH]; auto. cbn [repeat rev]. rewrite map_app, IH. symmetry. apply repeat_cons.
Qed.

(* A separated state moves block by block. *)
Fixpoint moved M e := match e with a :: d :: r => a + Z.min (d - a) M :: d + Z.min (d - a) M :: moved M r | _ => [] end.
Lemma edge_list_true u : forall k, exists d r, edge_list true k u = d :: r /\ k <= d.
Proof. induction u as [|[] u IH]; intros k; simpl; try (eexists _, _; split; [reflexivity|lia]). destruct (IH (k + 1)) as (d & r & ? & ?). exists d, r. split; auto; lia. Qed.
Lemma carried_moves m u : let M := S m in let N := Z.of_nat M in
  (forall k, sep N (edge_list false k u) -> edge_list false k (carried M 0 u) = moved N (edge_list false k u)) /\
  (forall k v, first_ge (k + Z.of_nat v) (edge_list false k u) -> sep N (edge_list false k u) ->
     edge_list true k (carried M v u) = k + Z.of_nat v :: moved N (edge_list false k u)) /\
  (forall k v (o : bool) d r, (0 < v <= M)%nat -> (o = true -> v = M) -> edge_list true k u = d :: r ->
     let s := Z.min (Z.of_nat v + d - k) N in first_ge (d + s) r -> sep N r ->
     edge_list o k (carried M v u) = (if o then [] else [k - Z.of_nat v + s]) ++ d + s :: moved N r).
Proof.
  intros M N. induction u as [|x u (A & B & C)].
  - assert (E : forall v k, edge_list true k (repeat true v) = [k + Z.of_nat v]).
    { induction v; intros; cbn -[Z.of_nat]; rewrite ?IHv; f_equal; lia. }
    repeat split; [intros; apply E|]. intros k [|v] o d r V _ [= <- <-] s _ _; [lia|]. cbn [carried repeat edge_list]. rewrite E.
    destruct o; cbn [Bool.eqb app moved]; repeat (f_equal; try lia).
  - assert (A' : forall k, sep N (edge_list false k (x :: u)) -> edge_list false k (carried M 0 (x :: u)) = moved N (edge_list false k (x :: u))).
    { intros k. destruct x; [|apply A]. rewrite carried_1 by lia. cbn [edge_list Bool.eqb app]. destruct (edge_list_true u (k + 1)) as (d & r & E & D).
      rewrite E. intros (X & _ & Y). rewrite (C _ _ false d r); try easy; try lia.
      - cbn [app moved]. repeat (f_equal; try lia).
      - destruct r; cbn [first_ge] in *; lia. }
    split; auto. split.
    + intros k [|v] F S.
      * pose proof (edge_list_flip k (carried M 0 (x :: u))) as E. unfold M in E at 1. now rewrite Z.add_0_r, <- A', hd_carried0 in *.
      * destruct x; cbn [carried edge_list Bool.eqb app first_ge] in *; [lia|]. rewrite B; auto; [f_equal; lia|].
        now replace (k + 1 + Z.of_nat v) with (k + Z.of_nat (Datatypes.S v)) by lia.
    + intros k v o d r V O E s F S. destruct x; cbn [edge_list Bool.eqb app] in E.
      * assert (k + 1 <= d) by (apply (edge_list_ge u true); rewrite E; now left). destruct (Nat.eq_dec v M) as [->|].
        -- rewrite carried_full. cbn [edge_list]. rewrite (C _ _ true d r); auto; [|destruct r; cbn [first_ge] in *; lia].
           destruct o; cbn [Bool.eqb app]; repeat (f_equal; try lia).
        -- destruct o; [now specialize (O eq_refl)|]. rewrite carried_1 by lia. cbn [edge_list Bool.eqb app].
           rewrite (C _ _ false d r); try easy; try lia; [|destruct r; cbn [first_ge] in *; lia].
           cbn [app]. repeat (f_equal; try lia).
      * injection E as <- <-. destruct v; [lia|]. cbn [carried edge_list]. rewrite B; auto; [|destruct (edge_list false (k + 1) u); cbn [first_ge] in *; lia].
        destruct o; cbn [Bool.eqb app]; repeat (f_equal; try lia).
Qed.

(* Back to the literal definitions. *)
Lemma power_S f t : forall u, power f u (S t) = f (power f u t).
Proof. induction t; auto. intros. apply (IHt (f u)). Qed.
Lemma after_Tn M t u : after (word u) t (Some M) = word (Tn M t u).
Proof. unfold after. induction t; auto. now rewrite power_S, IHt, carrier_carried. Qed.
Lemma balls_Tn M t u : balls (Tn M t u) = balls u.
Proof. induction t; auto. cbn [Tn]. now rewrite balls_carried. Qed.
Lemma after_T M t u : (balls u <= M)%nat -> after (word u) t None = word (Tn M t u).
Proof.
  intros. unfold after. induction t; auto. rewrite power_S, IHt, (evolve_carrier _ M), carrier_carried; auto.
  now rewrite balls_word, balls_Tn.
Qed.
Lemma sep_separated M cap u : sep M (edges u) ->
  (forall a d, In (a, d) (pair_up (edges u)) -> speed cap (a, d) = Z.min (d - a) M) -> separated (word u) cap = true.
Proof.
  unfold separated. rewrite blocks_edge_list, edge_list_word. set (f := fun _ : _ * _ => _).
  assert (E : forall l x y, forallb f (combine (l ++ [y; x]) (tl (l ++ [y; x]))) = forallb f (combine (l ++ [y]) (tl (l ++ [y]))) && f (y, x)).
  { clearbody f. intros l x y. induction l as [|a [|b l] IH]; simpl in *; rewrite ?IH, ?andb_true_r, ?andb_assoc; auto. }
  induction (edges u) as [| |a d r IH] using two_ind; auto. intros (A & B & C) S. specialize (IH C (fun a d I => S a d (or_intror I))).
  destruct r as [|b [|c r]]; auto. cbn [pair_up rev] in *. rewrite <- app_assoc. cbn [app]. rewrite E, IH. unfold f.
  rewrite !S by (simpl; auto). cbn [first_ge fst snd andb] in *. apply andb_true_iff. rewrite !Z.leb_le. lia.
Qed.
Lemma in_scatter i : forall u j k, In j (riggings10 (power eliminate10 u i)) ->
  In ((k + i)%nat, j - Z.of_nat (k + i))
     (flat_map (fun '(i, v) => map (pair i) (sigma (rho10 v) (- Z.of_nat i))) (enumerate k (levels10 (word u)))).
Proof.
  intros u j k I. assert (N : forall i u, In j (riggings10 (power eliminate10 u i)) -> (pair_count true u =? 0)%nat = false).
  { clear. intros i u I. destruct (Nat.eqb_spec (pair_count true u) 0) as [[A B]%pair_count_0|]; auto.
    induction i; cbn [power] in I; [now rewrite B in I|rewrite A in I; auto]. }
  revert u k I. induction i; intros u k I; rewrite levels10_eq, (N _ _ I); apply in_or_app.
  - left. rewrite Nat.add_0_r, rho10_read_riggings. apply in_map, in_map_iff. now exists j.
  - right. rewrite Nat.add_succ_r. now apply (IHi _ (S k)).
Qed.
Lemma rigs_scatter u : exists lo hi, rigs u lo hi /\ hi - lo <= Z.of_nat (separation_time (scatter (word u))).
Proof.
  assert (H : forall i j, In j (riggings10 (power eliminate10 u i)) -> In (j - Z.of_nat (S i)) (map snd (scatter (word u)))).
  { intros i j I%(in_scatter i u j 1). unfold scatter. rewrite diagram_perm. exact (in_map snd _ _ I). }
  unfold separation_time. destruct (map snd _) as [|x l]; [exists 0, 0; split; [now intros i j I%H|lia]|].
  exists (fold_right Z.min x l), (fold_right Z.max x l). split; [|lia]. intros i j I%H. revert I. generalize (j - Z.of_nat (S i)).
  clear. intros z. induction l; simpl in *; [lia|]. intros [E|[E|E]]; try specialize (IHl ltac:(tauto)); lia.
Qed.
Definition conjugate_Z parts := map Z.of_nat (conjugate parts).
Lemma mu_S m : forall u, hd false u = false -> (list_max (firstn m (lambda10 (word u))) <= pair_count true u)%nat /\
  conjugate_Z (firstn (S m) (lambda10 (word u))) = add_parts (ones (pair_count true u)) (conjugate_Z (firstn m (lambda10 (word (eliminate10 u))))).
Proof.
  assert (B : forall m u, hd false u = false -> (list_max (firstn m (lambda10 (word u))) <= pair_count true u)%nat).
  { clear. induction m; intros u H; [simpl; lia|]. rewrite lambda10_eq. destruct (_ =? _)%nat; simpl; [lia|].
    specialize (IHm _ (hd_eliminate10 u H)). pose proof (rho_count u H). lia. }
  intros u H. split; auto. specialize (B m _ (hd_eliminate10 u H)). pose proof (rho_count u H). rewrite lambda10_eq.
  destruct (Nat.eqb_spec (pair_count true u) 0) as [E|]; [now rewrite (proj1 (pair_count_0 u E)), lambda10_eq, E, !firstn_nil|].
  cbn [firstn]. set (l := firstn m _) in *. unfold conjugate_Z.
  rewrite conjugate_cons, (ones_add _ (pair_count true u - list_max l)), map_app, !map_map by (rewrite ?length_map, ?length_conjugate; lia).
  f_equal; [apply map_ext; lia|]. generalize (pair_count true u - list_max l)%nat. intros r. unfold ones. induction r; cbn [repeat map]; f_equal; auto.
Qed.
Lemma final_lengths m : forall u, hd false u = false ->
  final m u = add_parts (conjugate_Z (firstn m (lambda10 (word u)))) (block_lengths (power phi10 (word u) m)).
Proof.
  assert (A : forall a b c, add_parts a (add_parts b c) = add_parts (add_parts a b) c).
  { induction a; intros [|y b] [|z c]; simpl; auto. f_equal; auto; lia. }
  induction m; intros u H; auto. cbn [final power]. now rewrite (proj2 (mu_S m u H)), IHm, phi10_eliminate, A by auto using hd_eliminate10.
Qed.
Lemma final_speeds m : forall u, hd false u = false ->
  map (fun l => Z.min l (Z.of_nat (S m))) (final m u) = conjugate_Z (firstn (S m) (lambda10 (word u))).
Proof.
  induction m; intros u H; rewrite (proj2 (mu_S _ u H)).
  - rewrite <- (length_final 0 u H). cbn [final firstn]. rewrite lengths_lens, map_rev, length_rev'.
    change (Z.of_nat 1) with 1. rewrite (proj2 (sep_one _ (edge_list_sorted u false (-1)))). induction (length (lens _)) as [|n IH]; auto.
    cbn [repeat rev]. rewrite IH. destruct n; auto. symmetry. apply (repeat_cons (S n)).
  - rewrite <- IHm, final_S, (ones_add _ (length (riggings10 u))), map_app, !map_map by
      (rewrite ?length_map, ?length_final, ?(rho_count u H); auto using hd_eliminate10; lia).
    f_equal; [apply map_ext; lia|]. induction (length (riggings10 u)); cbn [ones repeat map]; f_equal; auto; lia.
Qed.
Lemma in_u_S u m : in_u (word u) (S m) = true -> hd false u = false /\ in_u (word (eliminate01 u)) m = true.
Proof. cbn [in_u]. rewrite phi01_eliminate, <- (hd_word u). now destruct (word u) as [|[] ?]. Qed.
Lemma from_10_to_01 M : forall m u j, (m <= M)%nat -> in_u (word u) M = true ->
  firstn m (lambda10 (word (repeat false j ++ u))) = firstn m (lambda01 (word u)) /\
  block_lengths (power phi10 (word (repeat false j ++ u)) m) = block_lengths (power phi01 (word u) m).
Proof.
  induction M; intros [|m] u j L U; try lia; try (split; auto; cbn [power]; now rewrite !lengths_lens, edges_zeros, (proj2 (sep_sigma 0 _ _))).
  apply in_u_S in U as [H U]. destruct (IHM m (eliminate01 u) (S j)) as [A B]; auto; [lia|]. cbn [power].
  rewrite phi10_eliminate, phi01_eliminate, lambda10_eq, lambda01_eq, zeros_step, (proj1 (proj2 (zeros_10 j u))), pair_count_10_01, (proj2 (eliminate_empty_box u H)) by auto.
  split; auto. destruct (_ =? _)%nat; auto. cbn [firstn]. now rewrite A.
Qed.

Theorem theorem_20 u m t : let M := S m in in_u (word u) M = true -> (separation_time (scatter (word u)) <= t)%nat ->
  soliton_speeds (word u) t (Some M) = conjugate_Z (firstn M (lambda01 (word u))) /\
  soliton_lengths (word u) t (Some M) = add_parts (conjugate_Z (firstn m (lambda01 (word u)))) (block_lengths (power phi01 (word u) m)).
Proof.
  intros M U T. destruct (in_u_S _ _ U) as [H _]. destruct (rigs_scatter u) as (lo & hi & R & D).
  destruct (separation t m u lo hi H R) as [A B]; [lia|]. fold M in A, B.
  destruct (from_10_to_01 M m u 0 ltac:(lia) U) as [<- <-]. destruct (from_10_to_01 M M u 0 (le_n _) U) as [<- _]. cbn [repeat app].
  unfold soliton_speeds, soliton_lengths. rewrite !after_Tn, (sep_separated _ _ _ A), lengths_lens, B by auto.
  split; [|now apply final_lengths]. unfold M at 4. rewrite <- final_speeds, <- B by auto.
  change (Tn M 1 ?w) with (carried (S m) 0 w). rewrite !blocks_edge_list, !edge_list_word, (proj1 (carried_moves m _)) by auto. fold M.
  assert (P : forall N e, pair_up (moved N e) = map (fun '(a, d) => (a + Z.min (d - a) N, d + Z.min (d - a) N)) (pair_up e)).
  { intros N e. induction e using two_ind; simpl; now f_equal. }
  unfold lens. rewrite P, <- !map_rev. clear. induction (rev _) as [|[a d] l IH]; auto. cbn [map combine fst]. f_equal; auto; lia.
Qed.
Theorem theorem_4_everywhere u t : in_u (word u) 1 = true -> (separation_time (scatter (word u)) <= t)%nat ->
  soliton_lengths (word u) t None = conjugate_Z (lambda10 (word u)).
Proof.
  intros [H _]%in_u_S T. destruct (rigs_scatter u) as (lo & hi & R & D). set (m := (balls u + length (lambda10 (word u)))%nat).
  destruct (separation t m u lo hi H R) as [A B]; [lia|]. unfold soliton_lengths. rewrite (after_T (S m)) by lia.
  assert (L : forall l, In l (block_lengths (word (Tn (S m) t u))) -> Z.min l (Z.of_nat (S m)) = l).
  { intros l. rewrite block_lengths_later_blocks. intros (n & <- & (a & b & E)%in_rev%in_split)%in_map_iff.
    pose proof (balls_later_blocks (false :: Tn (S m) t u)) as Q. rewrite E, list_sum_app, balls_cons, balls_Tn in Q. simpl in Q. lia. }
  rewrite (sep_separated _ _ _ A).
  - rewrite <- (firstn_all2 (n := S m) (lambda10 _)), <- final_speeds, <- B, <- lengths_lens by (auto; lia).
    now rewrite (map_ext_in _ _ _ L), map_id.
  - intros a d I. symmetry. apply L. rewrite lengths_lens, <- in_rev. exact (in_map (fun '(a, d) => d - a) _ _ I).
Qed.
Theorem theorem_4 u t : in_u_plus (word u) = true -> (separation_time (scatter (word u)) <= t)%nat ->
  soliton_lengths (word u) t None = conjugate_Z (lambda01 (word u)).
Proof.
  intros U T. rewrite theorem_4_everywhere; auto; [|now apply andb_prop in U]. unfold conjugate_Z. now destruct (theorem_10 u U) as [<- <-].
Qed.
