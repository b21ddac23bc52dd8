(** Insertion undoes elimination (section 2.2), for every state.

    Glossary
      pair_places b k u   where the pairs of u stood, largest first, in the numbering after the
                          elimination, if the cell before u gets the number k
      places_of_sites     the same places, computed from the sites of the pairs alone

    Putting a pair back at each of these places gives u. A place is either recorded in the
    rigging, or it is not because the cells on its two sides form a new pair. So the places are
    the rigging together with Des or Asc of the eliminated state, which is what Ψ inserts at. *)
From BoxBall Require Export Eliminations.Blocks.

Fixpoint pair_places b (k : Z) u : list Z :=
  match u with
  | [] => []
  | x :: r =>
      if starts_pair b x r then match r with [] => [] | _ :: s => pair_places b k s end ++ [k]
      else pair_places b (k + 1) r
  end.

Lemma pair_places_starts_pair b k x r :
  starts_pair b x r = true -> pair_places b k (x :: r) = pair_places b k (tl r) ++ [k].
Proof. intros H. simpl. rewrite H. now destruct r. Qed.

Lemma pair_places_no_pair b k x r :
  starts_pair b x r = false -> pair_places b k (x :: r) = pair_places b (k + 1) r.
Proof. intros H. simpl. now rewrite H. Qed.

Lemma length_pair_places b u : forall k, length (pair_places b k u) = pair_count b u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros k.
  - reflexivity.
  - now rewrite pair_places_starts_pair, pair_count_starts_pair, length_snoc, IH.
  - now rewrite pair_places_no_pair, pair_count_no_pair.
Qed.

Lemma pair_places_ge b u : forall k j, In j (pair_places b k u) -> (k <= j)%Z.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros k j.
  - easy.
  - rewrite pair_places_starts_pair by assumption. intros [I%IH|[<-|[]]]%in_app_or; lia.
  - rewrite pair_places_no_pair by assumption. intros I%IH. lia.
Qed.

Lemma pair_places_sorted b u : forall k, StronglySorted Z.ge (pair_places b k u).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros k.
  - constructor.
  - rewrite pair_places_starts_pair by assumption.
    apply sorted_app; [apply IH|repeat constructor|]. intros j ? I%pair_places_ge [<-|[]]. lia.
  - now rewrite pair_places_no_pair.
Qed.

(** * The places are the new pairs and the rigging *)

(** Here the eliminated list begins at site n, after a cell prev that is in no pair of u. *)
Lemma pair_places_from b u : forall prev n k,
  k = (Z.of_nat n - 1)%Z -> starts_pair b prev u = false ->
  Permutation (pair_places b k u)
    ((map Z.of_nat (pair_sites b n (eliminate b u))
      ++ if starts_pair b prev (eliminate b u) then [k] else [])
     ++ read_riggings b prev k u).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros prev n k K Stays.
  - simpl. now rewrite Stays.
  - rewrite pair_places_starts_pair, eliminate_starts_pair, read_riggings_starts_pair by assumption.
    rewrite (IH (negb b) n), no_pair_inside, <- !app_assoc by auto using no_pair_inside.
    apply Permutation_app_head. destruct (starts_pair b prev (eliminate _ _)); [|reflexivity].
    simpl. now rewrite app_nil_r, <- Permutation_cons_append.
  - rewrite pair_places_no_pair, eliminate_no_pair, read_riggings_no_pair by assumption.
    change (starts_pair b prev (x :: eliminate b r)) with (starts_pair b prev (x :: r)).
    rewrite Stays, app_nil_r, (IH x (S n)) by (assumption || lia).
    cbn [pair_sites]. rewrite map_app. replace (k + 1)%Z with (Z.of_nat n) by lia.
    now destruct (starts_pair b x (eliminate b r)).
Qed.

Theorem pair_places_perm b u :
  Permutation (pair_places b (-1) u)
    (map Z.of_nat (pair_sites b 0 (eliminate b u)) ++ read_riggings b (negb b) (-1) u).
Proof.
  rewrite (pair_places_from b u (negb b) 0) by auto using no_pair_inside.
  now rewrite no_pair_inside, app_nil_r.
Qed.

Lemma pair_count_eliminate b u :
  pair_count b u = pair_count b (eliminate b u) + length (read_riggings b (negb b) (-1) u).
Proof.
  rewrite <- (length_pair_places b u (-1)), (Permutation_length (pair_places_perm b u)).
  now rewrite length_app, length_map, length_pair_sites.
Qed.

Theorem asc_phi01_rho01 u : state u -> asc u = asc (phi01 u) + length (rho01 u).
Proof.
  intros [w]. rewrite phi01_eliminate, rho01_read_riggings, !asc_pair_count, !pair_count_word.
  apply (pair_count_eliminate false).
Qed.

Theorem des_phi10_rho10 u : state u -> des u = des (phi10 u) + length (rho10 u).
Proof.
  intros [w]. rewrite phi10_eliminate, rho10_read_riggings, !des_pair_count, !pair_count_word.
  apply (pair_count_eliminate true).
Qed.

(** * The pairs before and after an elimination determine its rigging *)

(** The place of a pair is its site, less the two cells of each pair on its left, less one. *)
Fixpoint places_of_sites (sites : list nat) (d : Z) : list Z :=
  match sites with
  | [] => []
  | s :: earlier => (Z.of_nat s - 2 * Z.of_nat (length earlier) - d)%Z :: places_of_sites earlier d
  end.

Lemma places_of_sites_snoc sites s d :
  places_of_sites (sites ++ [s]) d = places_of_sites sites (d + 2) ++ [(Z.of_nat s - d)%Z].
Proof.
  induction sites as [|t sites IH]; cbn [app places_of_sites length].
  - f_equal. lia.
  - rewrite IH, length_snoc. f_equal. lia.
Qed.

Lemma pair_places_of_sites b u : forall n k,
  pair_places b k u = places_of_sites (pair_sites b n u) (Z.of_nat n - k).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); intros n k.
  - reflexivity.
  - rewrite pair_places_starts_pair, pair_sites_starts_pair by assumption.
    rewrite places_of_sites_snoc, (IH (S (S n))). do 2 f_equal; lia.
  - rewrite pair_places_no_pair, pair_sites_no_pair, (IH (S n)) by assumption. f_equal. lia.
Qed.

Theorem same_pairs_same_rigging u v : state u -> state v ->
  descents u = ascents v -> descents (phi10 u) = ascents (phi01 v) -> rho10 u = rho01 v.
Proof.
  intros [w] [z].
  rewrite phi10_eliminate, phi01_eliminate, rho10_read_riggings, rho01_read_riggings.
  rewrite !descents_pair_sites, !ascents_pair_sites, !pair_sites_word. intros Before After.
  apply (sorted_perm_eq Z.ge); [lia|apply read_riggings_sorted..|].
  apply (Permutation_app_inv_l (map Z.of_nat (pair_sites true 0 (eliminate10 w)))).
  rewrite <- (pair_places_perm true), After, <- (pair_places_perm false).
  now rewrite !(pair_places_of_sites _ _ 0), Before.
Qed.

(** * Sorting *)

Lemma insert_falling_perm x l : Permutation (insert_falling x l) (x :: l).
Proof.
  induction l as [|y l IH]; simpl; [reflexivity|].
  destruct (y <=? x)%Z; [reflexivity|]. rewrite IH. constructor.
Qed.

Lemma sort_falling_perm l : Permutation (sort_falling l) l.
Proof. induction l as [|x l IH]; simpl; [reflexivity|now rewrite insert_falling_perm, IH]. Qed.

Lemma sort_falling_sorted l : StronglySorted Z.ge (sort_falling l).
Proof.
  induction l as [|x l Sorted]; simpl; [constructor|].
  induction Sorted as [|y r Sorted IH Below]; simpl; [repeat constructor|].
  destruct (Z.leb_spec y x); constructor.
  - now constructor.
  - constructor; [lia|]. eapply Forall_impl; [|exact Below]. lia.
  - exact IH.
  - rewrite insert_falling_perm. constructor; [lia|assumption].
Qed.

Lemma sort_falling_eq l s : StronglySorted Z.ge s -> Permutation s l -> sort_falling l = s.
Proof.
  intros Sorted P. apply (sorted_perm_eq Z.ge); auto using sort_falling_sorted; [lia|].
  now rewrite sort_falling_perm.
Qed.

(** * Putting the pairs back *)

Lemma insert_pair_at pair p z :
  insert_pair pair (word (p ++ z)) (Z.of_nat (length p) - 1) = word (p ++ pair ++ z).
Proof.
  unfold insert_pair. replace (Z.to_nat _) with (length p) by lia.
  induction p as [|x p IH].
  - simpl. now rewrite app_nil_r, word_app.
  - cbn [app]. rewrite (word_cons x (p ++ pair ++ z)), <- IH, <- word_cons, (word_cons x (p ++ z)).
    destruct (word (p ++ z)), x; simpl; now rewrite ?Nat.sub_0_r.
Qed.

(** Here p is the part of the state on the left, which is not touched. *)
Lemma insert_pairs_places b u : forall p,
  insert_pairs (word (p ++ eliminate b u)) [b; negb b] (pair_places b (Z.of_nat (length p) - 1) u)
  = word (p ++ u).
Proof.
  unfold insert_pairs. induction u as [|x r H IH|x r H IH] using (pair_ind b); intros p.
  - reflexivity.
  - rewrite pair_places_starts_pair, eliminate_starts_pair, (starts_pair_pad b p x) by assumption.
    rewrite fold_left_app, IH, <- app_assoc. apply insert_pair_at.
  - rewrite pair_places_no_pair, eliminate_no_pair by assumption.
    specialize (IH (p ++ [x])). rewrite length_snoc, <- !app_assoc in IH. cbn [app] in IH.
    rewrite <- IH. do 2 f_equal. lia.
Qed.

Lemma sorted_places b u :
  sort_falling (map Z.of_nat (pair_sites b 0 (eliminate b u)) ++ read_riggings b (negb b) (-1) u)
  = pair_places b (-1) u.
Proof. apply sort_falling_eq; [apply pair_places_sorted|apply pair_places_perm]. Qed.

Theorem psi10_phi10 u : state u -> psi10 (phi10 u) (rho10 u) = u.
Proof.
  intros [w]. unfold psi10.
  rewrite phi10_eliminate, rho10_read_riggings, descents_pair_sites, pair_sites_word.
  rewrite (sorted_places true). apply (insert_pairs_places true w []).
Qed.

Theorem psi01_phi01 u : state u -> psi01 (phi01 u) (rho01 u) = u.
Proof.
  intros [w]. unfold psi01.
  rewrite phi01_eliminate, rho01_read_riggings, ascents_pair_sites, pair_sites_word.
  rewrite (sorted_places false). apply (insert_pairs_places false w []).
Qed.

(** No rigging is below -1, so these insertions are defined. *)
Lemma read_riggings_insertable b p w : insertable (read_riggings b p (-1) w) = true.
Proof. apply forallb_forall. intros j I%read_riggings_sorted. now apply Z.leb_le. Qed.

Lemma rho10_insertable u : state u -> insertable (rho10 u) = true.
Proof. intros [w]. rewrite rho10_read_riggings. apply read_riggings_insertable. Qed.

Lemma rho01_insertable u : state u -> insertable (rho01 u) = true.
Proof. intros [w]. rewrite rho01_read_riggings. apply read_riggings_insertable. Qed.
