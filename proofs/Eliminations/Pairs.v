(** The eliminations Φ10 and Φ01 as one recursion (section 2.1).

    Glossary
      b                   the first letter of the pair: true for 10, false for 01
      starts_pair b x r   the list x :: r begins with that pair; zeros follow the end of a list, so
                          the last ball begins a 10
      pair_sites b k u    the sites of the pairs, largest first, if u begins at site k
      pair_count b u      their number, des(u) or asc(u)
      eliminate b u       u without them

    The paper removes the pairs one by one from the right. Two pairs never overlap, so removing
    one does not move those on its left, and a single pass from the left gives the same state. *)
From BoxBall Require Export Basics.TrailingZeros.

Definition starts_pair (b x : bool) (r : Word) :=
  Bool.eqb x b && Bool.eqb (hd false r) (negb b).

Fixpoint pair_sites b k u : list nat :=
  match u with
  | [] => []
  | x :: r => pair_sites b (S k) r ++ if starts_pair b x r then [k] else []
  end.

Fixpoint pair_count b u : nat :=
  match u with
  | [] => 0
  | x :: r => (if starts_pair b x r then 1 else 0) + pair_count b r
  end.

Fixpoint eliminate b u : Word :=
  match u with
  | [] => []
  | x :: r =>
      if starts_pair b x r then match r with [] => [] | _ :: s => eliminate b s end
      else x :: eliminate b r
  end.

Notation eliminate10 := (eliminate true).
Notation eliminate01 := (eliminate false).

(** * Induction by pairs *)

(** A list is empty, or begins with a pair, or begins with a cell that stays. *)
Lemma pair_ind b (P : Word -> Prop) :
  P [] ->
  (forall x r, starts_pair b x r = true -> P (tl r) -> P (x :: r)) ->
  (forall x r, starts_pair b x r = false -> P r -> P (x :: r)) ->
  forall u, P u.
Proof.
  intros Empty Pair Single u. enough (P u /\ P (tl u)) by tauto.
  induction u as [|x r [A B]]; [now split|].
  destruct (starts_pair b x r) eqn:E; auto.
Qed.

Lemma starts_pair_inv b x r : starts_pair b x r = true -> x = b /\ hd false r = negb b.
Proof. unfold starts_pair. now rewrite andb_true_iff, !eqb_true_iff. Qed.

Lemma no_pair_inside b r : starts_pair b (negb b) r = false.
Proof. now destruct b. Qed.

Lemma eliminate_starts_pair b x r :
  starts_pair b x r = true -> eliminate b (x :: r) = eliminate b (tl r).
Proof. intros H. simpl. rewrite H. now destruct r. Qed.

Lemma eliminate_no_pair b x r :
  starts_pair b x r = false -> eliminate b (x :: r) = x :: eliminate b r.
Proof. intros H. simpl. now rewrite H. Qed.

Lemma pair_sites_starts_pair b k x r :
  starts_pair b x r = true -> pair_sites b k (x :: r) = pair_sites b (S (S k)) (tl r) ++ [k].
Proof.
  intros H. simpl. rewrite H. apply starts_pair_inv in H as [_ H].
  destruct r as [|y s]; [reflexivity|].
  simpl in *. now rewrite H, no_pair_inside, app_nil_r.
Qed.

Lemma pair_sites_no_pair b k x r :
  starts_pair b x r = false -> pair_sites b k (x :: r) = pair_sites b (S k) r.
Proof. intros H. simpl. now rewrite H, app_nil_r. Qed.

Lemma length_pair_sites b u : forall k, length (pair_sites b k u) = pair_count b u.
Proof.
  induction u as [|x r IH]; intros k; [reflexivity|].
  simpl. rewrite length_app, IH. destruct starts_pair; simpl; lia.
Qed.

Lemma pair_count_starts_pair b x r :
  starts_pair b x r = true -> pair_count b (x :: r) = S (pair_count b (tl r)).
Proof.
  intros H. rewrite <- (length_pair_sites b _ 0), pair_sites_starts_pair by assumption.
  now rewrite length_snoc, length_pair_sites.
Qed.

Lemma pair_count_no_pair b x r :
  starts_pair b x r = false -> pair_count b (x :: r) = pair_count b r.
Proof. intros H. simpl. now rewrite H. Qed.

(** * Trailing zeros add no pair *)

Lemma starts_pair_word b x r : starts_pair b x (word r) = starts_pair b x r.
Proof. unfold starts_pair. now rewrite hd_word. Qed.

Lemma pair_sites_word b u : forall k, pair_sites b k (word u) = pair_sites b k u.
Proof.
  induction u as [|x r IH]; intros k; [reflexivity|].
  rewrite word_cons. simpl. rewrite <- IH, <- starts_pair_word.
  now destruct (word r), x, b.
Qed.

Lemma pair_count_word b u : pair_count b (word u) = pair_count b u.
Proof. now rewrite <- !(length_pair_sites _ _ 0), pair_sites_word. Qed.

(** * Des and Asc *)

Lemma pair_sites_literal b (test : nat * (bool * bool) -> bool) :
  (forall j x r, test (j, (x, hd false r)) = starts_pair b x r) ->
  forall u k,
  rev (map fst (filter test (enumerate k (combine u (tl u ++ [false]))))) = pair_sites b k u.
Proof.
  intros H. induction u as [|x r IH]; intros k; [reflexivity|].
  replace (combine (x :: r) _) with ((x, hd false r) :: combine r (tl r ++ [false]))
    by now destruct r.
  unfold enumerate in *. simpl. rewrite H, <- IH.
  destruct starts_pair; [reflexivity|now rewrite app_nil_r].
Qed.

Lemma descents_pair_sites u : descents u = pair_sites true 0 u.
Proof. apply pair_sites_literal. now intros j [] [|[] r]. Qed.

Lemma ascents_pair_sites u : ascents u = pair_sites false 0 u.
Proof. apply pair_sites_literal. now intros j [] [|[] r]. Qed.

Lemma des_pair_count u : des u = pair_count true u.
Proof. unfold des. now rewrite descents_pair_sites, length_pair_sites. Qed.

Lemma asc_pair_count u : asc u = pair_count false u.
Proof. unfold asc. now rewrite ascents_pair_sites, length_pair_sites. Qed.

(** * Φ10 and Φ01

    Here p is the part of the state on the left, which is not touched. *)

Lemma remove_pair_at p z : remove_pair (word (p ++ z)) (length p) = word (p ++ tl (tl z)).
Proof.
  induction p as [|x p IH]; simpl.
  - rewrite <- (word_word (tl (tl z))), <- (tl_word (tl z)), <- (tl_word z).
    now destruct (word z) as [|? [|]].
  - rewrite !word_cons, <- IH. unfold remove_pair.
    destruct (word (p ++ z)), x; simpl; rewrite ?word_cons; auto.
    now rewrite firstn_nil, skipn_nil.
Qed.

(** Write out both cells of the first pair, even if its 0 is past the end of the list. *)
Lemma starts_pair_pad b p x r :
  starts_pair b x r = true -> word (p ++ x :: r) = word ((p ++ [b; negb b]) ++ tl r).
Proof.
  intros [-> <-]%starts_pair_inv. rewrite <- app_assoc.
  destruct r; [|reflexivity].
  now rewrite <- word_snoc0, <- app_assoc.
Qed.

Lemma length_pair (p : Word) x y : S (S (length p)) = length (p ++ [x; y]).
Proof. rewrite length_app. simpl. lia. Qed.

Lemma remove_pairs_eliminate b u : forall p,
  remove_pairs (word (p ++ u)) (pair_sites b (length p) u) = word (p ++ eliminate b u).
Proof.
  unfold remove_pairs. induction u as [|x r H IH|x r H IH] using (pair_ind b); intros p.
  - reflexivity.
  - rewrite pair_sites_starts_pair, eliminate_starts_pair, (starts_pair_pad b) by assumption.
    rewrite fold_left_app, (length_pair p b (negb b)), IH, <- app_assoc.
    apply remove_pair_at.
  - rewrite pair_sites_no_pair, eliminate_no_pair by assumption.
    specialize (IH (p ++ [x])). now rewrite length_snoc, <- !app_assoc in IH.
Qed.

Theorem phi10_eliminate u : phi10 (word u) = word (eliminate10 u).
Proof.
  unfold phi10. rewrite descents_pair_sites, pair_sites_word.
  apply (remove_pairs_eliminate true u []).
Qed.

Theorem phi01_eliminate u : phi01 (word u) = word (eliminate01 u).
Proof.
  unfold phi01. rewrite ascents_pair_sites, pair_sites_word.
  apply (remove_pairs_eliminate false u []).
Qed.

Lemma eliminate_word b u : word (eliminate b (word u)) = word (eliminate b u).
Proof. destruct b; now rewrite <- ?phi10_eliminate, <- ?phi01_eliminate, word_word. Qed.

(** * What an elimination removes *)

Lemma length_eliminate b u : length (eliminate b u) + pair_count b u <= length u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b).
  - reflexivity.
  - rewrite eliminate_starts_pair, pair_count_starts_pair by assumption.
    destruct r; simpl in *; lia.
  - rewrite eliminate_no_pair, pair_count_no_pair by assumption. simpl. lia.
Qed.

Lemma one_ball_per_pair b u : balls u = pair_count b u + balls (eliminate b u).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b).
  - reflexivity.
  - rewrite eliminate_starts_pair, pair_count_starts_pair, Nat.add_succ_l, <- IH by assumption.
    now destruct b, x, r as [|[] s].
  - rewrite eliminate_no_pair, pair_count_no_pair, !balls_cons by assumption. lia.
Qed.

Lemma two_cells_per_pair u : length u = 2 * pair_count false u + length (eliminate01 u).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind false).
  - reflexivity.
  - rewrite eliminate_starts_pair, pair_count_starts_pair by assumption.
    destruct r; [now destruct x|]. simpl in *. lia.
  - rewrite eliminate_no_pair, pair_count_no_pair by assumption. simpl. lia.
Qed.

(** * The cell at site 0 *)

Lemma no_01_before_empty_box x w : hd false w = false -> starts_pair false x w = false.
Proof. unfold starts_pair. intros ->. apply andb_false_r. Qed.

Lemma eliminate_empty_box w : hd false w = false ->
  eliminate01 (false :: w) = false :: eliminate01 w /\
  pair_count false (false :: w) = pair_count false w.
Proof. auto using eliminate_no_pair, pair_count_no_pair, no_01_before_empty_box. Qed.

Lemma hd_eliminate w : hd false (eliminate01 w) = false -> hd false w = false.
Proof. now destruct w as [|[] w]. Qed.

Lemma hd_eliminate10 w : hd false w = false -> hd false (eliminate10 w) = false.
Proof. now destruct w as [|[] w]. Qed.

Lemma state_phi10 u : state u -> state (phi10 u).
Proof. intros [w]. now rewrite phi10_eliminate. Qed.

Lemma state_phi01 u : state u -> state (phi01 u).
Proof. intros [w]. now rewrite phi01_eliminate. Qed.

Lemma U_state_phi10 u : U_state u -> U_state (phi10 u).
Proof. intros [w H]. rewrite phi10_eliminate. constructor. now apply hd_eliminate10. Qed.

Lemma state_phi01_power u k : state u -> state (power phi01 u k).
Proof. apply power_preserves, state_phi01. Qed.

Lemma state_phi10_power u k : state u -> state (power phi10 u k).
Proof. apply power_preserves, state_phi10. Qed.

Lemma U_state_phi10_power u k : U_state u -> U_state (power phi10 u k).
Proof. apply power_preserves, U_state_phi10. Qed.

#[global] Hint Resolve state_phi10 state_phi01 U_state_phi10 : states.
#[global] Hint Resolve state_phi01_power state_phi10_power U_state_phi10_power : states.

Lemma balls_phi01 u : state u -> balls u = asc u + balls (phi01 u).
Proof.
  intros [w]. rewrite phi01_eliminate, asc_pair_count, pair_count_word, !balls_word.
  apply one_ball_per_pair.
Qed.

Lemma balls_phi10 u : state u -> balls u = des u + balls (phi10 u).
Proof.
  intros [w]. rewrite phi10_eliminate, des_pair_count, pair_count_word, !balls_word.
  apply one_ball_per_pair.
Qed.

Lemma balls_phi01_power u k : state u -> balls (power phi01 u k) <= balls u.
Proof.
  intros H. induction k as [|k IH]; [reflexivity|].
  rewrite (balls_phi01 (power phi01 u k)) in IH by auto with states.
  rewrite power_S. lia.
Qed.
