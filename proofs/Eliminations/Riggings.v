(** The riggings ρ10 and ρ01 as one recursion (section 2.2).

    Glossary
      read_riggings b prev k u   the rigging of u, if the cell before u is prev and has the number k
                                 after the elimination
      riggings10 u               ρ10(u)
      riggings01 u               ρ01(u) as if an empty box stood before site 0; the paper's ρ01
                                 behaves as if a ball stood there
      free_number c n            the number that f_c gives to site n - 1

    The paper removes the pairs from the right, and records a pair if that lowers des or asc. It
    does, unless the cells on its two sides then form the same pair. On the left is the cell prev,
    and on the right the first cell of the rest, whose pairs are gone already. *)
From BoxBall Require Export Eliminations.Pairs.

Fixpoint read_riggings b prev (k : Z) u : list Z :=
  match u with
  | [] => []
  | x :: r =>
      if starts_pair b x r
      then match r with [] => [] | _ :: s => read_riggings b (negb b) k s end
           ++ (if starts_pair b prev (eliminate b (tl r)) then [] else [k])
      else read_riggings b x (k + 1) r
  end.

Notation riggings10 := (read_riggings true false (-1)).
Notation riggings01 := (read_riggings false false (-1)).

Lemma read_riggings_starts_pair b p k x r : starts_pair b x r = true ->
  read_riggings b p k (x :: r) =
  read_riggings b (negb b) k (tl r) ++ (if starts_pair b p (eliminate b (tl r)) then [] else [k]).
Proof. intros H. simpl. rewrite H. now destruct r. Qed.

Lemma read_riggings_no_pair b p k x r : starts_pair b x r = false ->
  read_riggings b p k (x :: r) = read_riggings b x (k + 1) r.
Proof. intros H. simpl. now rewrite H. Qed.

(** * The renumbering f *)

Definition free_number c n :=
  fold_left (fun f s => if skipped c s then f else f + 1)%Z (seq 0 n) (-1)%Z.

Lemma free_number_S c n :
  free_number c (S n) = (if skipped c n then free_number c n else free_number c n + 1)%Z.
Proof. unfold free_number. now rewrite seq_S, fold_left_app. Qed.

Lemma renumber_free c n : renumber c (Z.of_nat n) = free_number c (S n).
Proof. unfold renumber, free_number. f_equal; [f_equal|]; lia. Qed.

Lemma skipped_snoc c k s : skipped (c ++ [k]) s = skipped c s || (s =? k) || (s =? S k).
Proof.
  unfold skipped. rewrite map_app, !existsb_app. cbn [map existsb].
  now destruct (mem s c), (mem s (map S c)), (s =? k), (s =? S k).
Qed.

Lemma skipped_snoc_other c k s : s <> k -> s <> S k -> skipped (c ++ [k]) s = skipped c s.
Proof. rewrite skipped_snoc. intros ->%Nat.eqb_neq ->%Nat.eqb_neq. now rewrite !orb_false_r. Qed.

Lemma not_skipped_before b u : forall k s, s < k -> skipped (pair_sites b k u) s = false.
Proof.
  induction u as [|x r IH]; intros k s H; [reflexivity|].
  simpl. destruct starts_pair.
  - rewrite skipped_snoc_other by lia. apply IH. lia.
  - rewrite app_nil_r. apply IH. lia.
Qed.

(** * The paper's procedure is this recursion *)

Lemma zero_solitons_app number s t : forall u,
  zero_solitons u (s ++ t) number =
  zero_solitons u s number ++ zero_solitons (remove_pairs u s) t number.
Proof. induction s as [|a s IH]; intros u; simpl; [reflexivity|now rewrite IH, app_assoc]. Qed.

(** A pair between p and z adds one to the count, unless it splits another pair. *)
Lemma pair_count_pair b z p :
  pair_count b (p ++ b :: negb b :: z) =
  pair_count b (p ++ z) + if starts_pair b (last p (negb b)) z then 0 else 1.
Proof.
  induction p as [|x [|y p] IH].
  - destruct b; simpl; lia.
  - destruct b, x, z as [|[] z]; cbn -[Nat.add]; lia.
  - change (last (x :: y :: p)) with (last (y :: p)). cbn [app pair_count] in *.
    rewrite IH. unfold starts_pair. cbn [hd]. lia.
Qed.

Section Recording.
Variables (b : bool) (number : Word -> nat).
Hypothesis Number : forall u, number u = pair_count b u.

Lemma pair_recorded p z :
  zero_solitons (word (p ++ b :: negb b :: z)) [length p] number =
  if starts_pair b (last p (negb b)) z then [] else [length p].
Proof.
  cbn [zero_solitons]. rewrite remove_pair_at, !Number, !pair_count_word, pair_count_pair.
  cbn [tl]. destruct starts_pair.
  - now rewrite Nat.add_0_r, Nat.ltb_irrefl.
  - now rewrite (proj2 (Nat.ltb_lt _ _)) by lia.
Qed.

(** Here p is the part of the state on the left of u, and c lists the pairs of the whole. *)
Lemma recorded_read_riggings c u : forall p,
  (forall s, length p <= s -> skipped c s = skipped (pair_sites b (length p) u) s) ->
  map (fun i => renumber c (Z.of_nat i))
    (zero_solitons (word (p ++ u)) (pair_sites b (length p) u) number) =
  read_riggings b (last p (negb b)) (free_number c (length p)) u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros p Skipped.
  - reflexivity.
  - (* Both sites of the pair are skipped, so the numbering stands still. *)
    rewrite pair_sites_starts_pair in * by assumption.
    assert (First : free_number c (S (length p)) = free_number c (length p)).
    { now rewrite free_number_S, Skipped, skipped_snoc, Nat.eqb_refl, orb_true_r by lia. }
    assert (Second : free_number c (S (S (length p))) = free_number c (length p)).
    { now rewrite free_number_S, Skipped, skipped_snoc, Nat.eqb_refl, orb_true_r by lia. }
    rewrite read_riggings_starts_pair, (starts_pair_pad b) by assumption.
    rewrite zero_solitons_app, map_app, (length_pair p b (negb b)). f_equal.
    + rewrite IH; rewrite <- length_pair.
      * change [b; negb b] with ([b] ++ [negb b]). now rewrite Second, app_assoc, last_last.
      * intros s L. now rewrite Skipped, skipped_snoc_other by lia.
    + rewrite remove_pairs_eliminate, <- app_assoc. cbn [app]. rewrite pair_recorded.
      destruct (starts_pair b (last _ _) _); [reflexivity|].
      cbn [map]. now rewrite renumber_free, First.
  - rewrite pair_sites_no_pair, read_riggings_no_pair in * by assumption.
    specialize (IH (p ++ [x])). rewrite length_snoc, <- app_assoc, last_last in IH.
    rewrite free_number_S, Skipped, not_skipped_before in IH by lia.
    apply IH. intros s L. apply Skipped. lia.
Qed.
End Recording.

Theorem rho10_read_riggings u : rho10 (word u) = riggings10 u.
Proof.
  unfold rho10. rewrite descents_pair_sites, pair_sites_word.
  now apply (recorded_read_riggings true des des_pair_count _ u []).
Qed.

Theorem rho01_read_riggings u : rho01 (word u) = read_riggings false true (-1) u.
Proof.
  unfold rho01. rewrite ascents_pair_sites, pair_sites_word.
  now apply (recorded_read_riggings false asc asc_pair_count _ u []).
Qed.

(** * Properties *)

Lemma sigma_0 J : sigma J 0 = J.
Proof. unfold sigma. now rewrite (map_ext _ _ Z.add_0_r), map_id. Qed.

Lemma sigma_sigma J s t : sigma (sigma J s) t = sigma J (s + t).
Proof. unfold sigma. rewrite map_map. apply map_ext. lia. Qed.

Lemma sigma_injective t J K : sigma J t = sigma K t -> J = K.
Proof.
  intros H%(f_equal (fun l => sigma l (- t))).
  now rewrite !sigma_sigma, Z.add_opp_diag_r, !sigma_0 in H.
Qed.

Lemma read_riggings_sigma b t w : forall p k,
  read_riggings b p (k + t) w = sigma (read_riggings b p k w) t.
Proof.
  unfold sigma. induction w as [|x r H IH|x r H IH] using (pair_ind b); intros p k.
  - reflexivity.
  - rewrite !read_riggings_starts_pair, IH, map_app by assumption.
    now destruct (starts_pair b p _).
  - rewrite !read_riggings_no_pair, <- IH by assumption. f_equal. lia.
Qed.

Lemma read_riggings_sorted b w : forall p k,
  StronglySorted Z.ge (read_riggings b p k w) /\
  forall j, In j (read_riggings b p k w) -> (k <= j)%Z.
Proof.
  induction w as [|x r H IH|x r H IH] using (pair_ind b); intros p k.
  - split; [constructor|easy].
  - rewrite read_riggings_starts_pair by assumption. destruct (IH (negb b) k) as [Falls Bound].
    destruct (starts_pair b p _); [now rewrite app_nil_r|]. split.
    + apply sorted_app; [assumption|repeat constructor|]. intros j ? I%Bound [<-|[]]. lia.
    + intros j [I%Bound|[<-|[]]]%in_app_or; lia.
  - rewrite read_riggings_no_pair by assumption. destruct (IH x (k + 1)%Z) as [Falls Bound].
    split; [assumption|]. intros j I%Bound. lia.
Qed.

Lemma rho10_falling u : state u -> StronglySorted Z.ge (rho10 u).
Proof. intros [w]. rewrite rho10_read_riggings. apply read_riggings_sorted. Qed.

Lemma rho01_falling u : state u -> StronglySorted Z.ge (rho01 u).
Proof. intros [w]. rewrite rho01_read_riggings. apply read_riggings_sorted. Qed.

Lemma rho10_lowest u j : state u -> In j (rho10 u) -> (-1 <= j)%Z.
Proof. intros [w]. rewrite rho10_read_riggings. apply read_riggings_sorted. Qed.

(** The cell before the list decides on at most one entry, the last. *)
Lemma read_riggings_prev b k s :
  read_riggings b (negb b) k (b :: s) =
  read_riggings b b k (b :: s) ++ if starts_pair b b (eliminate b (b :: s)) then [k] else [].
Proof.
  destruct (starts_pair b b s) eqn:H.
  - rewrite !read_riggings_starts_pair, eliminate_starts_pair by assumption.
    rewrite no_pair_inside, <- app_assoc. now destruct (starts_pair b b (eliminate _ _)).
  - rewrite !read_riggings_no_pair, eliminate_no_pair by assumption.
    destruct b; symmetry; apply app_nil_r.
Qed.

Lemma read_riggings01_prev k w : hd false w = false ->
  read_riggings false true k w =
  read_riggings false false k w ++ if hd false (eliminate01 w) then [k] else [].
Proof.
  destruct w as [|[] s]; [easy..|]. intros _.
  rewrite (read_riggings_prev false). unfold starts_pair. now destruct (hd false _).
Qed.

Lemma read_riggings10_prev k s :
  read_riggings true false k (true :: s) =
  read_riggings true true k (true :: s) ++ if hd false (eliminate10 (true :: s)) then [] else [k].
Proof. rewrite (read_riggings_prev true). unfold starts_pair. now destruct (hd false _). Qed.

Lemma rho01_riggings01 w : hd false (eliminate01 w) = false -> rho01 (word w) = riggings01 w.
Proof.
  intros H. rewrite rho01_read_riggings, read_riggings01_prev, H by now apply hd_eliminate.
  apply app_nil_r.
Qed.
