(** The i-th arcs are the pairs that the i-th elimination removes: λ_i counts them (section 2.1),
    and the first M rounds of κ_M u and of T_M u agree (erratum 6).

    Glossary
      lift c n              the site that comes to n when the pairs at the sites c are removed
      moved g arc           the arc with g applied to both ends
      arcs_of_round b i u   the pairs of u after i eliminations, at their sites in u
      open_balls v u        the 10-arcs still open after u, if v were open before it
      closed b u            u has room for the right end of each of its arcs

    The cells on the sites that are still free after a round are those that one elimination leaves.
    So the rounds are determined by the sites of the pairs at each level. *)
From BoxBall Require Export Evolution.Arcs.

Definition lift (c : list nat) n := fold_right (fun a n => if a <=? n then S (S n) else n) n c.

Definition moved (g : nat -> nat) (arc : Arc) := (g (fst arc), g (snd arc)).

Fixpoint arcs_of_round b i u : list Arc :=
  match i with
  | 0 => map (fun j => (j, S j)) (rev (pair_sites b 0 u))
  | S i => map (moved (lift (pair_sites b 0 u))) (arcs_of_round b i (word (eliminate b u)))
  end.

Notation open_balls v u := (fold_left (fun n (x : bool) => if x then S n else pred n) u v).

Definition closed b u := b = true -> exists v, open_balls v u = 0.

(** * Lists that end in enough empty boxes *)

Lemma closed_padded b u : closed b (padded u).
Proof.
  intros _. exists 0.
  enough (forall n v, v + balls u <= n -> open_balls v (u ++ repeat false n) = 0) by auto.
  induction u as [|x r IH]; intros n.
  - change (balls []) with 0. induction n as [|n IH]; intros v Room; simpl; [|apply IH]; lia.
  - intros v Room. apply IH. rewrite balls_cons in Room. destruct x; lia.
Qed.

Lemma closed_tail b x r : closed b (x :: r) -> closed b r.
Proof. intros Closed [v Ends]%Closed. eexists. exact Ends. Qed.

Lemma closed_pair b x r :
  closed b (x :: r) -> starts_pair b x r = true -> x :: r = b :: negb b :: tl r.
Proof.
  intros Closed [-> Second]%starts_pair_inv. destruct r; [|now rewrite <- Second].
  destruct b; [|easy]. now destruct Closed.
Qed.

Lemma closed_eliminate b u : closed b u -> closed b (eliminate b u).
Proof.
  intros Closed ->. destruct (Closed eq_refl) as [v Ends]. exists v. clear Closed. revert v Ends.
  induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v Ends.
  - exact Ends.
  - rewrite eliminate_starts_pair by assumption. apply IH. now destruct x, r as [|[] r].
  - rewrite eliminate_no_pair by assumption. now apply IH.
Qed.

(** * One round *)

Lemma lift_before b u : forall k n, n < k -> lift (pair_sites b k u) n = n.
Proof.
  unfold lift. induction u as [|x r IH]; intros k n Before; [reflexivity|].
  cbn [pair_sites]. rewrite fold_right_app. destruct starts_pair; cbn [fold_right].
  - destruct (Nat.leb_spec k n); [lia|]. apply IH. lia.
  - apply IH. lia.
Qed.

Lemma between_no_pair b cells s F : starts_pair b (cell cells s) (map (cell cells) F) = false ->
  arcs_between cells (b, negb b) (s :: F) = arcs_between cells (b, negb b) F.
Proof.
  destruct F as [|t F]; [reflexivity|]. rewrite between_cons. unfold starts_pair. cbn [map hd].
  now destruct b, (cell cells s), (cell cells t).
Qed.

(** The free sites are g k, g (k + 1), ..., and u lists their cells. *)
Lemma round_eliminates b cells g u : forall k F, F = map g (seq k (length u)) ->
  NoDup F -> map (cell cells) F = u -> closed b u ->
  arcs_between cells (b, negb b) F = map (fun j => (g j, g (S j))) (rev (pair_sites b k u)) /\
  still_free b cells F =
    map (fun j => g (lift (pair_sites b k u) j)) (seq k (length (eliminate b u))) /\
  map (cell cells) (still_free b cells F) = eliminate b u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros k F Sites Distinct Cells Closed.
  - now subst F.
  - rewrite pair_sites_starts_pair, eliminate_starts_pair, rev_unit by assumption.
    pose proof (closed_pair b x r Closed H) as Pair. rewrite Pair in Sites, Cells, Closed. subst F.
    cbn [length seq map] in *. injection Cells as First Second Cells.
    assert (Opens : Bool.eqb (cell cells (g k)) b = true) by (rewrite First; now destruct b).
    assert (Closes : Bool.eqb (cell cells (g (S k))) b = false) by (rewrite Second; now destruct b).
    rewrite still_free_joined, between_cons, Opens, Closes, between_closing by assumption.
    destruct (IH (S (S k)) _ eq_refl) as (-> & Free & ->); eauto using closed_tail.
    { now do 2 apply NoDup_cons_iff, proj2 in Distinct. }
    repeat split. rewrite Free, <- !seq_shift, !map_map. apply map_ext_in. intros j Later%in_seq.
    unfold lift. rewrite fold_right_app. cbn [fold_right]. now destruct (Nat.leb_spec k j); [|lia].
  - rewrite pair_sites_no_pair, eliminate_no_pair by assumption. subst F.
    cbn [length seq map] in *. injection Cells as First Cells.
    apply NoDup_cons_iff in Distinct as [Once Distinct]. rewrite <- First, <- Cells in H.
    apply between_no_pair in H. rewrite still_free_unjoined, H, lift_before by auto. cbn [map].
    destruct (IH (S k) _ eq_refl) as (-> & <- & ->); eauto using closed_tail. now rewrite First.
Qed.

(** * All the rounds *)

Lemma arcs_of_round_word b i u : arcs_of_round b i (word u) = arcs_of_round b i u.
Proof. destruct i; cbn [arcs_of_round]; now rewrite pair_sites_word, ?eliminate_word. Qed.

Lemma eliminate_nothing b u : pair_count b u = 0 -> eliminate b u = u.
Proof.
  induction u as [|x r IH]; [reflexivity|]. simpl. destruct starts_pair; [easy|].
  intros H. now rewrite IH.
Qed.

Lemma arcs_of_round_none b u i : pair_count b u = 0 -> arcs_of_round b i u = [].
Proof.
  intros None. induction i as [|i IH]; cbn [arcs_of_round].
  - rewrite <- (length_pair_sites b u 0) in None. now destruct pair_sites.
  - now rewrite arcs_of_round_word, eliminate_nothing, IH.
Qed.

Lemma nth_rounds b cells fuel : forall i g u F, F = map g (seq 0 (length u)) ->
  length u <= fuel -> NoDup F -> map (cell cells) F = u -> closed b u ->
  nth i (rounds fuel cells (b, negb b) F) [] = map (moved g) (arcs_of_round b i u).
Proof.
  induction fuel as [|fuel IH]; intros i g u F Sites Fuel Distinct Cells Closed.
  { destruct u; [|easy]. rewrite arcs_of_round_none by reflexivity. now destruct i. }
  destruct (round_eliminates b cells g u 0 F) as (Arcs & Free & Left); auto.
  pose proof (f_equal (@length _) Arcs) as Count.
  rewrite length_map, length_rev, length_pair_sites in Count.
  unfold still_free, ends in *. cbn [rounds]. destruct (arcs_between _ _ F).
  - rewrite arcs_of_round_none by auto. now destruct i.
  - destruct i as [|i]; cbn [nth arcs_of_round]; rewrite map_map; [exact Arcs|].
    rewrite arcs_of_round_word. apply (IH i _ _ _ Free); auto using closed_eliminate.
    + pose proof (length_eliminate b u). simpl in Count. lia.
    + now apply NoDup_filter.
Qed.

Theorem nth_draw_arcs b u i : nth i (draw_arcs u (b, negb b) []) [] = arcs_of_round b i u.
Proof.
  unfold draw_arcs. rewrite without_nothing, (nth_rounds b _ _ i (fun j => j) (padded u));
    auto using seq_NoDup, all_cells, closed_padded, eq_sym, map_id.
  rewrite <- arcs_of_round_word, word_padded, arcs_of_round_word, <- map_id.
  apply map_ext. now intros [].
Qed.

Lemma ith_arcs10_round u i : ith_arcs10 u (S i) = arcs_of_round true i u.
Proof. apply (nth_draw_arcs true). Qed.

Lemma ith_arcs01_round u i : ith_arcs01 u (S i) = arcs_of_round false i u.
Proof. apply (nth_draw_arcs false). Qed.

Lemma word_eliminate b u : state u -> word (eliminate b u) = if b then phi10 u else phi01 u.
Proof. intros [w]. destruct b; now rewrite eliminate_word, ?phi10_eliminate, ?phi01_eliminate. Qed.

(** * The number of i-th arcs *)

Lemma length_arcs_of_round i : forall u, state u ->
  length (arcs_of_round false i u) = asc (power phi01 u i).
Proof.
  induction i as [|i IH]; intros u State; cbn [arcs_of_round power]; rewrite length_map.
  - now rewrite length_rev, length_pair_sites, asc_pair_count.
  - now rewrite IH, word_eliminate by auto.
Qed.

Lemma rounds_have_arcs cells pair fuel :
  forall F, ~ In 0 (map (@length Arc) (rounds fuel cells pair F)).
Proof.
  induction fuel as [|fuel IH]; intros F; [easy|].
  cbn [rounds]. destruct arcs_between; [easy|]. now intros [|?%IH].
Qed.

Lemma lambda01_by_levels parts : forall u, state u -> ~ In 0 parts ->
  (forall i, nth i parts 0 = asc (power phi01 u i)) -> parts = lambda01 u.
Proof.
  induction parts as [|part parts IH]; intros u State Positive Parts; pose proof (Parts 0) as First.
  - destruct State as [w]. rewrite lambda01_eq, <- pair_count_word, <- asc_pair_count.
    simpl in First. now rewrite <- First.
  - apply not_in_cons in Positive as [Part Positive]. simpl in First.
    rewrite lambda01_step by (assumption || lia). f_equal; [exact First|].
    apply IH; auto. exact (fun i => Parts (S i)).
Qed.

Theorem arc_counts_lambda01 u : state u -> arc_counts u = lambda01 u.
Proof.
  intros State. apply lambda01_by_levels; [exact State|apply rounds_have_arcs|]. intros i.
  rewrite <- length_arcs_of_round, <- nth_draw_arcs by exact State.
  apply (map_nth (@length Arc) _ []).
Qed.

(** * Erratum 6

    Each elimination takes one from the capacity on both sides, and the first arcs agree for as
    long as the capacity is positive. *)

Theorem ith_arcs_kappa i : forall u M, state u -> i < M ->
  ith_arcs10 (kappa u M) (S i) = ith_arcs01 (carrier u M) (S i).
Proof.
  induction i as [|i IH]; intros u [|M] State Early; try lia.
  all: rewrite ith_arcs10_round, ith_arcs01_round; cbn [arcs_of_round].
  all: rewrite <- descents_pair_sites, <- ascents_pair_sites, descents_kappa by assumption.
  - reflexivity.
  - rewrite !word_eliminate, phi10_kappa, phi01_carrier by (assumption || constructor).
    now rewrite <- ith_arcs10_round, <- ith_arcs01_round, IH by (auto || lia).
Qed.
