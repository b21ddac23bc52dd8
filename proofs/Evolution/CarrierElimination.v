(** One elimination lowers the capacity by one, and keeps the rigging (section 3):

      Φ01 T_{M+1} = T_M Φ10    and    ρ01 T_{M+1} = ρ10.

    Glossary
      carried M v u   what the carrier leaves behind, if it arrives with v balls (Carrier.v)
      pair_ind        induction on a list that begins with a pair, or with a cell that stays

    A carrier with room turns a 10 into a 01 and keeps its load, so both sides drop that pair.
    Elsewhere the two carriers hold the same load v, with one exception. If v = M and a block
    goes on, the larger carrier takes one more ball, passes the rest of the block and puts that
    ball down after it; eliminating the 01 that this makes leaves what the smaller one left. *)
From BoxBall Require Export Evolution.Carrier.

Lemma carried_pair M v x r : starts_pair true x r = true -> v < M ->
  carried M v (x :: r) = false :: true :: carried M v (tl r).
Proof.
  intros [-> H]%starts_pair_inv Room. rewrite carried_picks_up by assumption.
  now destruct r as [|[] r].
Qed.

(** With room for just one ball, a longer block leaves a longer block. *)
Lemma carried_last_room M s : exists rest,
  carried (S M) M (true :: s) = false :: true :: rest /\
  carried (S M) M (true :: true :: s) = false :: true :: true :: rest.
Proof.
  rewrite !carried_picks_up, carried_full by lia.
  destruct s as [|[] s]; rewrite ?carried_full; simpl; eauto.
Qed.

Lemma hd_carried_room M v s : v < M -> hd false (carried M v (true :: s)) = false.
Proof. intros Room. now rewrite carried_picks_up. Qed.

(** * The states *)

Lemma eliminate_carried M u : forall v, v <= M ->
  word (eliminate01 (carried (S M) v u)) = word (carried M v (eliminate10 u)).
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v L.
  - simpl. f_equal. clear L. induction v; simpl; now f_equal.
  - rewrite carried_pair, (eliminate_starts_pair true) by (assumption || lia). now apply IH.
  - rewrite (eliminate_no_pair true) by assumption. destruct x.
    + destruct r as [|[] s]; try easy. destruct (Nat.eq_dec v M) as [->|].
      * (* A block goes on, and the smaller carrier is full. *)
        specialize (IH M L). destruct (carried_last_room M s) as (rest & Short & ->).
        rewrite Short in IH. rewrite carried_full. apply (word_cons_eq true), IH.
      * (* A block goes on, and both carriers pick up the ball. *)
        rewrite (carried_picks_up (S M) v), (carried_picks_up M v) by lia.
        rewrite eliminate_no_pair by (apply no_01_before_empty_box, hd_carried_room; lia).
        apply word_cons_eq, IH. lia.
    + destruct v; cbn [carried].
      * (* Both carriers pass an empty box with no load. *)
        rewrite eliminate_no_pair by apply no_01_before_empty_box, hd_carried0.
        now apply word_cons_eq, IH.
      * (* Both put a ball down. *)
        apply (word_cons_eq true), IH. lia.
Qed.

Lemma hd_eliminate_carried M u v : v <= M ->
  hd false (eliminate01 (carried (S M) v u)) = hd false (carried M v (eliminate10 u)).
Proof. intros L. now rewrite <- hd_word, eliminate_carried, hd_word. Qed.

Theorem phi01_carrier u M : state u -> phi01 (carrier u (S M)) = carrier (phi10 u) M.
Proof.
  intros [w]. rewrite phi10_eliminate, !carrier_carried, phi01_eliminate.
  apply eliminate_carried. lia.
Qed.

Lemma U_state_carrier_S u M : U_state (carrier u (S M)).
Proof. rewrite carrier_any_list. constructor. apply hd_carried0. Qed.

Lemma U_state_phi01_carrier u M : U_state u -> U_state (phi01 (carrier u (S M))).
Proof. intros H. rewrite phi01_carrier; auto with states. Qed.

#[global] Hint Resolve U_state_carrier_S U_state_phi01_carrier : states.

Theorem phi10_carrier u M : state u -> phi10 (carrier u (S M)) = shift (carrier (phi10 u) M).
Proof. intros H. rewrite phi10_eq_shift_phi01, phi01_carrier; auto with states. Qed.

(** Both sides have lost the same number of balls. *)
Lemma asc_carrier_des u M : state u -> asc (carrier u (S M)) = des u.
Proof.
  intros H. pose proof (balls_phi01 _ (state_carrier u (S M))) as Balls.
  rewrite phi01_carrier, !balls_carrier, (balls_phi10 u H) in Balls by assumption. lia.
Qed.

Theorem asc_carrier u M : U_state u -> asc (carrier u M) = asc u.
Proof.
  intros H. destruct M.
  - rewrite carrier_0; auto with states.
  - rewrite asc_carrier_des, des_eq_asc; auto with states.
Qed.

(** * The riggings *)

(** The exception above shows here as one more entry, which cancels at the start of the block. *)
Lemma riggings_carried M u : 0 < M -> forall v k, v <= M ->
  read_riggings false true k (carried (S M) v u) =
  read_riggings true false k u ++ if (v =? M) && hd false (eliminate10 u) then [k] else [].
Proof.
  intros Positive. induction u as [|x r H IH|x r H IH] using (pair_ind true); intros v k L.
  - rewrite andb_false_r. simpl. clear L. revert k. induction v; simpl; auto.
  - rewrite carried_pair, (eliminate_starts_pair true), !read_riggings_starts_pair
      by (assumption || reflexivity || lia).
    cbn [tl negb]. rewrite IH, <- !app_assoc by assumption. now destruct ((v =? M) && _).
  - rewrite (eliminate_no_pair true), (read_riggings_no_pair true) by assumption. destruct x.
    + destruct r as [|[] s]; try easy. destruct (Nat.eqb_spec v M) as [->|].
      * (* A block goes on, and the smaller carrier is full. *)
        specialize (IH M (k + 1)%Z L). destruct (carried_last_room M s) as (rest & Short & ->).
        rewrite Short, read_riggings10_prev, Nat.eqb_refl, <- app_assoc in IH.
        rewrite (read_riggings_starts_pair false) in * by reflexivity. f_equal.
        destruct (hd false (eliminate10 (true :: s))); exact (app_inv_tail _ _ _ IH).
      * (* A block goes on, and both carriers pick up the ball. *)
        assert (Empty : hd false (carried (S M) (S v) (true :: s)) = false)
          by (apply hd_carried_room; lia).
        rewrite (carried_picks_up (S M) v), app_nil_r by lia.
        rewrite read_riggings_no_pair by now apply no_01_before_empty_box.
        specialize (IH (S v) (k + 1)%Z ltac:(lia)).
        rewrite read_riggings01_prev, read_riggings10_prev, <- app_assoc in IH by assumption.
        rewrite hd_eliminate_carried, hd_carried in IH by lia.
        destruct (hd false (eliminate10 (true :: s))), (Nat.ltb_spec (S v) M),
          (Nat.eqb_spec (S v) M); try lia; exact (app_inv_tail _ _ _ IH).
    + rewrite andb_false_r. destruct v; cbn [carried].
      * (* Both carriers pass an empty box with no load. *)
        rewrite read_riggings_no_pair by apply no_01_before_empty_box, hd_carried0.
        specialize (IH 0 (k + 1)%Z L). destruct M; [lia|].
        rewrite read_riggings01_prev, hd_eliminate_carried, hd_carried0 in IH
          by auto using hd_carried0.
        now rewrite app_nil_r in IH.
      * (* Both put a ball down. *)
        specialize (IH v (k + 1)%Z ltac:(lia)). destruct (Nat.eqb_spec v M); [lia|exact IH].
Qed.

Lemma rho01_carrier_from_two u M : state u -> rho01 (carrier u (S (S M))) = rho10 u.
Proof.
  intros [w]. rewrite carrier_carried, rho01_read_riggings, rho10_read_riggings.
  rewrite riggings_carried by lia. apply app_nil_r.
Qed.

Theorem rho01_carrier u M : U_state u -> rho01 (carrier u (S M)) = rho10 u.
Proof.
  intros H. destruct M.
  - rewrite carrier_1. now apply rho01_shift_rho10.
  - apply rho01_carrier_from_two. auto with states.
Qed.

Theorem rho10_carrier u M : state u -> rho10 (carrier u (S M)) = sigma (rho10 u) 1.
Proof.
  intros H. destruct M.
  - rewrite carrier_1. now apply rho10_shift.
  - rewrite rho10_eq_sigma_rho01, rho01_carrier_from_two; auto with states.
    rewrite phi01_carrier; auto with states.
Qed.
