(** Theorems 4 and 20: the solitons that are left in the end, at every time from then on.

    Glossary
      separation_time R   the largest rigging of R less the smallest
      in_order M R        no row shorter than M has a larger rigging than a longer row (InOrder.v)
      mu m u              μ^(m), the conjugate of (λ_1, ..., λ_m), with λ from Φ10

    Under T_M a row shorter than M is slower than every longer row, by at least 1 a step. So from
    the separation time on the rows are in order, and the blocks can be read from λ and from the
    blocks of Φ10^(M-1)(u). T_M keeps both. That is Theorem 20, for every state if λ is taken from
    Φ10. Theorem 4 is the case of a capacity that no block and no row reaches. *)
From BoxBall Require Export Rigged.InverseScattering Solitons.InOrder.
Local Open Scope Z_scope.

Lemma separation_time_spread R r s :
  In r R -> In s R -> snd r - snd s <= Z.of_nat (separation_time R).
Proof.
  intros InR%(in_map snd) InS%(in_map snd). unfold separation_time.
  destruct (map snd R) as [|first J]; [easy|].
  assert (Bounds : forall j, In j (first :: J) ->
                   fold_right Z.min first J <= j <= fold_right Z.max first J).
  { clear. intros j. induction J as [|x J IH]; simpl in *; [lia|].
    intros [First|[Next|Later]]; try specialize (IH ltac:(tauto)); lia. }
  apply Bounds in InR, InS. lia.
Qed.

Lemma in_order_after u M t : state u -> (separation_time (scatter u) <= t)%nat ->
  in_order M (scatter (after u t (Some M))).
Proof.
  intros State Late. rewrite scatter_after by exact State.
  intros ? ? ? ? (r & [= <- <-] & InR)%in_map_iff (s & [= <- <-] & InS)%in_map_iff Shorter Slow.
  pose proof (separation_time_spread _ _ _ InR InS).
  assert (row_speed (Some M) (fst r) < row_speed (Some M) (fst s)) by (unfold row_speed; lia).
  nia.
Qed.

(** Theorem 18, with Φ10: after M - 1 eliminations T_M is a shift. *)
Lemma last_level_carrier m : forall u, state u ->
  block_lengths (power phi10 (carrier u (S m)) m) = block_lengths (power phi10 u m).
Proof.
  induction m as [|m IH]; intros u State; cbn [power].
  - rewrite carrier_1; auto using block_lengths_shift.
  - rewrite phi10_carrier, phi10_power_shift, block_lengths_shift; auto.
Qed.

Lemma last_level_after m u t : state u ->
  block_lengths (power phi10 (after u t (Some (S m))) m) = block_lengths (power phi10 u m).
Proof.
  intros State. induction t as [|t IH]; [reflexivity|].
  now rewrite after_S, last_level_carrier by auto.
Qed.

Lemma soliton_speeds_separated u t M : state u -> (0 < M)%nat ->
  separated (after u t (Some M)) (Some M) = true ->
  soliton_speeds u t (Some M)
  = map (fun l => Z.min l (Z.of_nat M)) (block_lengths (after u t (Some M))).
Proof.
  intros State Positive Apart. unfold soliton_speeds, block_lengths. rewrite Apart.
  change (after ?v 1 (Some M)) with (carrier v M). rewrite carrier_moves_blocks by auto.
  induction (blocks _) as [|[a d] rest IH]; [reflexivity|].
  cbn [map combine]. rewrite IH. f_equal. simpl. lia.
Qed.

Theorem solitons_of_carrier u m t : state u -> (separation_time (scatter u) <= t)%nat ->
  soliton_speeds u t (Some (S m)) = mu (S m) u
  /\ soliton_lengths u t (Some (S m)) = add_parts (mu m u) (block_lengths (power phi10 u m)).
Proof.
  intros State Late. pose proof (in_order_after u (S m) t State Late) as Order.
  assert (Apart : separated (after u t (Some (S m))) (Some (S m)) = true)
    by auto using in_order_separated.
  split.
  - rewrite soliton_speeds_separated, speeds_in_order by auto using Nat.lt_0_succ.
    unfold mu. now rewrite lambda10_after.
  - unfold soliton_lengths. rewrite Apart, (lengths_in_order m), last_level_after by auto.
    unfold mu. now rewrite lambda10_after.
Qed.

Lemma last_level_phi01 m : forall u, state u -> in_u u m = true ->
  block_lengths (power phi10 u m) = block_lengths (power phi01 u m).
Proof.
  induction m as [|m IH]; intros u State; [reflexivity|].
  intros Levels. pose proof (in_u_U_state _ _ State Levels) as InU.
  rewrite in_u_step in Levels. apply andb_prop in Levels as [_ Next]. cbn [power].
  rewrite phi10_eq_shift_phi01, phi10_power_shift, block_lengths_shift; auto.
Qed.

(** Theorem 20, for the capacity M = m + 1. *)
Theorem solitons_of_carrier_phi01 u m t :
  state u -> in_u u (S m) = true -> (separation_time (scatter u) <= t)%nat ->
  soliton_speeds u t (Some (S m)) = map Z.of_nat (conjugate (firstn (S m) (lambda01 u)))
  /\ soliton_lengths u t (Some (S m))
     = add_parts (map Z.of_nat (conjugate (firstn m (lambda01 u))))
         (block_lengths (power phi01 u m)).
Proof.
  intros State InU Late. pose proof (in_u_le u m (S m) InU (Nat.le_succ_diag_r m)).
  rewrite <- !first_parts_lambda10, <- last_level_phi01 by assumption.
  now apply solitons_of_carrier.
Qed.

Lemma after_large_capacity u M t : state u -> (balls u <= M)%nat ->
  after u t None = after u t (Some M) /\ balls (after u t (Some M)) = balls u.
Proof.
  intros State Large. induction t as [|t [Same Balls]]; [now split|].
  rewrite !after_S, Same, balls_carrier by auto. split; [apply evolve_carrier; lia|exact Balls].
Qed.

(** Theorem 4, for every state. *)
Theorem solitons_of_evolve u t : state u -> (separation_time (scatter u) <= t)%nat ->
  soliton_lengths u t None = map Z.of_nat (conjugate (lambda10 u)).
Proof.
  intros State Late. set (m := (balls u + length (lambda10 u))%nat).
  pose proof (in_order_after u (S m) t State Late) as Order. unfold soliton_lengths.
  destruct (after_large_capacity u (S m) t State) as [-> Balls]; [lia|].
  rewrite <- (separated_large_capacity _ (S m)), in_order_separated by (auto; lia).
  rewrite <- (firstn_all2 (n := S m) (lambda10 u)) by lia.
  rewrite <- (lambda10_after u t (Some (S m))) by exact State.
  fold (mu (S m) (after u t (Some (S m)))). rewrite <- speeds_in_order by auto.
  rewrite <- map_id at 1. apply map_ext_in. intros l Short%block_at_most_balls; [lia|auto].
Qed.
