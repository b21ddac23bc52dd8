(* Theorem 28, Lemma 36 and Theorem 34. A state is word (0 :: w), with w = u_1 ... u_N. *)
From BoxBall Require Export Blocks QBinomials.
Local Open Scope Z_scope.

Fixpoint rigging_factors (p : Z) (lam : list nat) : Poly :=
  match lam with
  | part :: (following :: _) as rest =>
      let p := p - 2 * Z.of_nat part in let m := Z.of_nat part - Z.of_nat following in
      times (times_q (q_binomial (p + m) m) (part * part)) (rigging_factors p rest)
  | _ => [1]
  end.
Definition fermionic (n : nat) lam := rigging_factors (Z.of_nat n) (lam ++ [0%nat]).
Definition block_power (nu : list nat) : nat :=
  length nu * (length nu + 1) / 2 + list_sum (map (fun '(k, part) => k * part)%nat (enumerate 0 nu)).
Definition block_formula (n : Z) nu :=
  times_q (q_binomial (n - Z.of_nat (list_sum nu)) (Z.of_nat (length nu))) (block_power nu).
Definition fermionic_carrier (n : nat) lam nu :=
  times (rigging_factors (Z.of_nat n) lam) (block_formula (Z.of_nat n - 2 * Z.of_nat (list_sum (removelast lam))) nu).

Fixpoint sumw n (f : Word -> Z) :=
  match n with O => f [] | S m => sumw m (fun w => f (false :: w)) + sumw m (fun w => f (true :: w)) end.
Lemma sumw_scale n : forall c f g, (forall w, length w = n -> f w = c * g w) -> sumw n f = c * sumw n g.
Proof.
  induction n; intros c f g H; simpl; auto. rewrite Z.mul_add_distr_l. f_equal; apply IHn; intros; apply H; simpl; auto.
Qed.
Lemma sumw_ext n f g : (forall w, length w = n -> f w = g w) -> sumw n f = sumw n g.
Proof. intros H. rewrite (sumw_scale n 1 f g); [ring|]. intros; rewrite H; auto; ring. Qed.
Lemma sumw_zero n f : (forall w, length w = n -> f w = 0) -> sumw n f = 0.
Proof. apply (sumw_scale n 0 f f). Qed.
Lemma sumw_add n : forall f g, sumw n f + sumw n g = sumw n (fun w => f w + g w).
Proof. induction n; intros; simpl; auto. rewrite <- !IHn. ring. Qed.
Lemma sumw_mul n c f : c * sumw n f = sumw n (fun w => c * f w).
Proof. symmetry. now apply sumw_scale. Qed.
Lemma sumw_snoc n : forall f, sumw (S n) f = sumw n (fun w => f (w ++ [false])) + sumw n (fun w => f (w ++ [true])).
Proof.
  induction n; intros; auto.
  change (sumw (S (S n)) f) with (sumw (S n) (fun w => f (false :: w)) + sumw (S n) (fun w => f (true :: w))).
  rewrite (IHn (fun w => f (false :: w))), (IHn (fun w => f (true :: w))). cbn [sumw app]. ring.
Qed.
Lemma total_cell_lists n : forall f, total f (cell_lists n) = sumw n f.
Proof. induction n; intros; simpl; [ring|]. now rewrite total_app, !total_map, !IHn. Qed.
Lemma total_words f n : total f (words n) = sumw (S n) (fun u => f (word u)).
Proof.
  unfold words. rewrite Nat.add_1_r, total_cons. induction (S n) as [|m IH]; [simpl; rewrite word_nil; ring|].
  rewrite seq_S, flat_map_app, total_app, Z.add_assoc, IH, sumw_snoc. cbn [flat_map Nat.add].
  rewrite app_nil_r, total_map, total_cell_lists. f_equal. apply sumw_ext. intros. now rewrite word_snoc0.
Qed.

(* The sum of the ascents, for a word that starts at site 1. *)
Fixpoint cm w : nat := match w with [] => 0 | _ :: r => pair_count false w + cm r end.
Lemma sum_pair_sites w : forall k, (list_sum (pair_sites false k w) + pair_count false w = cm w + k * pair_count false w)%nat.
Proof.
  induction w; intros k; simpl; [lia|]. rewrite list_sum_app. specialize (IHw (S k)). destruct starts_pair; simpl; lia.
Qed.
Lemma comaj_cm x w : comaj (word (x :: w)) = cm w.
Proof. unfold comaj. rewrite ascents_pair_sites, pair_sites_word. pose proof (sum_pair_sites (x :: w) 0) as H. cbn [cm] in H. lia. Qed.

Section Value.
Variable q : Z.
Notation q_power := (q_power q). Notation binomial_at := (binomial_at q). Notation value_at := (value_at q).
Definition Zs N (G : Word -> bool) := sumw N (fun w => if G w then q_power (cm w) else 0).
Lemma class_sum N P G : (forall w, P (word (true :: w)) = false) -> (forall w, P (word (false :: w)) = G w) ->
  value_at (generating comaj (filter P (words N))) = Zs N G.
Proof.
  intros A B. rewrite value_generating, total_filter, total_words. cbn [sumw].
  rewrite Z.add_comm, sumw_zero by (intros; now rewrite A). apply sumw_ext. intros. now rewrite B, comaj_cm.
Qed.

(* One level. K 0 n v is the sum over the words with n ascents that one elimination takes to v. *)
Definition K j n v := let m := Z.of_nat n - j - Z.of_nat (pair_count false v) in q_power (n * n + cm v) * binomial_at (Z.of_nat (length v) + m) m.
Definition term n (F : Word -> Z) w := if (pair_count false w =? n)%nat then q_power (cm w) * F (eliminate false w) else 0.
Definition if0 (w : Word) (x y : Z) := if hd false w then y else x.
Lemma K_cons n x v : K 0 n (x :: v) = K 1 n (x :: v) + q_power n * K (if starts_pair false x v then 1 else 0) n v.
Proof.
  unfold K. cbn [cm length]. set (a := pair_count false (x :: v)).
  replace (Z.of_nat n - _ - Z.of_nat (pair_count false v)) with (Z.of_nat n - 0 - Z.of_nat a) by (unfold a; cbn [pair_count]; destruct starts_pair; lia).
  destruct (le_lt_dec a n); [|rewrite !binomial_zero by lia; ring].
  rewrite (pascal q (n - a) _ _ (Z.of_nat (length v) + (Z.of_nat n - 0 - Z.of_nat a)) (Z.of_nat n - 1 - Z.of_nat a)) by lia.
  replace (q_power n) with (q_power (a + (n - a))) by (f_equal; lia).
  replace (Z.of_nat (S _) + (Z.of_nat n - 1 - Z.of_nat a)) with (Z.of_nat (length v) + (Z.of_nat n - 0 - Z.of_nat a)) by lia.
  rewrite !q_power_add. ring.
Qed.
Lemma K_down n v : K 1 (S n) v = q_power (S n) * q_power n * K 0 n v.
Proof. unfold K. rewrite Z.mul_assoc, <- !q_power_add. f_equal; f_equal; lia. Qed.
Lemma K_none v : K 1 0 v = 0. Proof. unfold K. rewrite binomial_zero by lia. ring. Qed.
Lemma K_nil n : K 0 n [] = q_power (n * n). Proof. unfold K. cbn [cm pair_count length]. rewrite binomial_diag by lia. rewrite Nat.add_0_r. ring. Qed.
Lemma term_cons n F x w : starts_pair false x w = false -> term n F (x :: w) = q_power n * term n (fun v => F (x :: v)) w.
Proof.
  intros H. unfold term. cbn [cm pair_count eliminate]. rewrite H. cbn [Nat.add].
  destruct (Nat.eqb_spec (pair_count false w) n) as [->|]; rewrite ?q_power_add; ring.
Qed.
Lemma term_pair n F w : term (S n) F (false :: true :: w) = q_power (S n) * q_power n * term n F w.
Proof.
  unfold term. cbn -[QBinomials.q_power Z.mul]. destruct (Nat.eqb_spec (pair_count false w) n) as [->|]; cbn [QBinomials.q_power]; rewrite ?q_power_add; ring.
Qed.
Lemma term_short n F w : (length w < 2 * n)%nat -> term n F w = 0.
Proof. unfold term. pose proof (balls_eliminate w). destruct (Nat.eqb_spec (pair_count false w) n); auto; lia. Qed.
Definition SA L n F := sumw L (term n F).
Definition SB L n F := sumw L (fun w => if0 w (term n F w) 0).
Lemma SA_S L n F : SA (S L) n F = SB (S L) n F + q_power n * SA L n (fun v => F (true :: v)).
Proof.
  unfold SA, SB, if0. cbn [sumw hd]. rewrite (sumw_zero L (fun _ => 0)), Z.add_0_r by auto. f_equal.
  apply sumw_scale. intros. now apply term_cons.
Qed.
Lemma SB_S L n F : SB (S L) n F = sumw L (fun w => if0 w 0 (term n F (false :: w))) + q_power n * SB L n (fun v => F (false :: v)).
Proof.
  unfold SB, if0. cbn [sumw hd]. rewrite (sumw_zero L (fun _ => 0)), Z.add_0_r, sumw_mul, sumw_add by auto.
  apply sumw_ext. intros w _. destruct (hd false w) eqn:E; [ring|]. apply term_cons. unfold starts_pair. now rewrite E.
Qed.
Lemma one_level n : forall p F,
  SA (p + 2 * n) n F = sumw p (fun v => K 0 n v * F v) /\
  SB (p + 2 * n) n F = sumw p (fun v => K (if hd false v then 1 else 0) n v * F v).
Proof.
  induction n as [n IHn] using lt_wf_ind.
  assert (C : forall p L F, S L = (p + 2 * n)%nat ->
    sumw L (fun w => if0 w 0 (term n F (false :: w))) = sumw p (fun v => K 1 n v * F v)).
  { intros p L F E. destruct n as [|n].
    - rewrite !sumw_zero; auto; [intros; now rewrite K_none|now intros [|[] w]].
    - replace L with (S (p + 2 * n)) by lia. unfold if0. cbn [sumw hd]. rewrite sumw_zero by auto.
      rewrite (sumw_scale _ (q_power (S n) * q_power n) _ (term n F)) by (intros; apply term_pair).
      destruct (IHn n (le_n _) p F) as [A _]. unfold SA in A. rewrite A, sumw_mul. apply sumw_ext. intros. rewrite K_down. ring. }
  induction p; intros F.
  - cbn [sumw hd]. destruct n as [|n]; [rewrite K_nil; now split|].
    replace (0 + 2 * S n)%nat with (S (S (2 * n))) by lia. rewrite SA_S, SB_S, (C 0%nat) by lia.
    unfold SA, SB. rewrite !(sumw_zero (S _)) by (intros; unfold if0; rewrite term_short by lia; now try destruct hd).
    cbn [sumw]. rewrite K_down, !K_nil, <- !q_power_add. replace (S n + n + n * n)%nat with (S n * S n)%nat by lia. split; ring.
  - cbn [Nat.add]. rewrite SA_S, SB_S, (C (S p)), (proj1 (IHp _)), (proj2 (IHp _)) by lia.
    cbn [sumw hd]. rewrite !sumw_mul, !sumw_add. split; apply sumw_ext; intros v _; rewrite !K_cons;
      unfold starts_pair; destruct (hd false v); cbn [Bool.eqb andb negb]; ring.
Qed.

(* Several levels. *)
Fixpoint tower lam (G : Word -> bool) w :=
  match lam with [] => G w | n :: rest => (pair_count false w =? n)%nat && tower rest G (eliminate false w) end.
Lemma tower_sum G a B : (forall v, G v = true -> pair_count false v = a) -> (forall N, Zs N G = B (Z.of_nat N)) ->
  forall lam N, Zs N (tower lam G) = value_at (rigging_factors (Z.of_nat N) (lam ++ [a])) * B (Z.of_nat N - 2 * Z.of_nat (list_sum lam)).
Proof.
  intros HG HB. induction lam as [|n lam IH]; intros N.
  - cbn [app rigging_factors QBinomials.value_at list_sum fold_right]. rewrite Z.sub_0_r, <- HB. change (tower [] G) with G. ring.
  - assert (T : forall v, tower lam G v = true -> pair_count false v = hd a lam).
    { destruct lam; simpl; auto. intros v H. now apply andb_prop in H as [H%Nat.eqb_eq _]. }
    set (p := Z.of_nat N - 2 * Z.of_nat n). set (m := Z.of_nat n - Z.of_nat (hd a lam)).
    replace (rigging_factors _ _) with (times (times_q (q_binomial (p + m) m) (n * n)) (rigging_factors p (lam ++ [a]))) by now destruct lam.
    rewrite value_times, value_times_q. fold (binomial_at (p + m) m).
    transitivity (SA N n (fun v => if tower lam G v then 1 else 0)).
    { apply sumw_ext. intros w _. unfold term. cbn [tower]. destruct (_ =? _)%nat, tower; cbn [andb]; ring. }
    destruct (le_lt_dec (2 * n) N).
    + replace N with (N - 2 * n + 2 * n)%nat at 1 by lia. rewrite (proj1 (one_level _ _ _)).
      replace (Z.of_nat N - 2 * Z.of_nat (list_sum (n :: lam))) with (p - 2 * Z.of_nat (list_sum lam)) by (simpl list_sum; lia).
      replace p with (Z.of_nat (N - 2 * n)) by lia. rewrite <- Z.mul_assoc, <- IH.
      apply sumw_scale. intros v L. destruct (tower lam G v) eqn:E; [|ring].
      unfold K, m. rewrite L, (T v E), q_power_add, Z.sub_0_r. ring.
    + rewrite binomial_zero by lia. unfold SA. rewrite sumw_zero by (intros; apply term_short; lia). ring.
Qed.

(* Lemma 36, with the blocks from the left and a first block of l balls at site 1. *)
Fixpoint bp (nu : list nat) : nat := match nu with [] => 0 | l :: r => length nu + length r * l + bp r end.
Definition has_runs l nu w := (leading_balls w =? l)%nat && same_nats (later_blocks w) nu.
Lemma same_nats_spec a b : reflect (a = b) (same_nats a b).
Proof. unfold same_nats. now destruct list_eq_dec; constructor. Qed.
Lemma runs_sum N : forall l nu, Forall (lt 0) nu -> Zs N (has_runs l nu) =
  q_power (length nu * l + bp nu) * binomial_at (Z.of_nat N - Z.of_nat l - Z.of_nat (list_sum nu)) (Z.of_nat (length nu)).
Proof.
  induction N; intros l nu P.
  - destruct l, nu; [rewrite binomial_0 by easy; reflexivity|..]; rewrite binomial_zero by (simpl length; lia); now rewrite Z.mul_0_r.
  - assert (E : Zs (S N) (has_runs l nu) = q_power (length nu) *
      (Zs N (fun w => has_runs l nu (false :: w)) + Zs N (fun w => has_runs l nu (true :: w)))).
    { unfold Zs. cbn [sumw]. rewrite Z.mul_add_distr_l. f_equal; apply sumw_scale; intros w _;
      (destruct has_runs eqn:H; [|ring]); apply andb_prop in H as [_ H]; apply (reflect_iff _ _ (same_nats_spec _ _)) in H;
      cbn [cm]; now rewrite q_power_add, pair_count_later_blocks, H. }
    rewrite E. clear E. destruct l as [|l].
    + unfold Zs at 2. rewrite sumw_zero by auto. destruct P as [|l nu L P].
      * replace (Zs N _) with (Zs N (has_runs 0 [])); [rewrite IHN by auto; cbn [length list_sum fold_right]; rewrite !binomial_0 by lia; cbn; ring|].
        apply sumw_ext. intros w _. unfold has_runs. cbn [leading_balls later_blocks]. now destruct (leading_balls w).
      * replace (Zs N _) with (Zs N (has_runs 0 (l :: nu)) + Zs N (has_runs l nu)).
        { rewrite !IHN by auto. change (list_sum (l :: nu)) with (l + list_sum nu)%nat. cbn [bp length].
          rewrite (pascal q (S (length nu)) (Z.of_nat (S N) - _ - _) _ (Z.of_nat N - Z.of_nat l - Z.of_nat (list_sum nu)) (Z.of_nat (length nu))) by lia.
          replace (Z.of_nat N - Z.of_nat 0 - _) with (Z.of_nat N - Z.of_nat l - Z.of_nat (list_sum nu)) by lia.
          rewrite !Nat.mul_0_r, !q_power_add. change (q_power 0) with 1. ring. }
        unfold Zs. rewrite sumw_add. apply sumw_ext. intros w _. unfold has_runs. cbn [leading_balls later_blocks].
        destruct (Nat.eqb_spec (leading_balls w) l), (leading_balls w); cbn [push_block Nat.eqb andb]; try lia;
          repeat match goal with |- context [same_nats ?a ?b] => destruct (same_nats_spec a b) end; try ring; congruence.
    + unfold Zs at 1. rewrite sumw_zero by auto. change (fun w => has_runs (S l) nu (true :: w)) with (has_runs l nu).
      rewrite IHN, Z.add_0_l, Z.mul_assoc, <- q_power_add by auto. f_equal; f_equal; lia.
Qed.
End Value.

Lemma no_ball w : lattice 0 w = true -> pair_count false w = 0%nat -> balls w = 0%nat.
Proof. intros H%lattice_hd. rewrite pair_count_later_blocks, balls_later_blocks. destruct (later_blocks w), w as [|[] w]; easy. Qed.
Lemma has_runs_nil w : has_runs 0 [] w = lattice 0 w && (pair_count false w =? 0)%nat.
Proof.
  unfold has_runs. rewrite pair_count_later_blocks. destruct (later_blocks w) eqn:E; [|cbn; now rewrite !andb_false_r]. f_equal.
  destruct w as [|[] w]; auto. simpl in *. generalize 1%nat. induction w as [|[] w]; auto; try easy. intros. now apply IHw.
Qed.
Lemma lattice_tower lam : Forall (lt 0) lam -> forall w,
  lattice 0 w && same_nats (lambda01 (word (false :: w))) lam = tower lam (has_runs 0 []) w.
Proof.
  induction 1 as [|n lam P _ IH]; intros w; cbn [tower]; rewrite <- ?IH, ?has_runs_nil, ?lattice_eliminate;
    (destruct (lattice 0 w) eqn:L; cbn [andb]; [|now rewrite ?andb_false_r]);
    destruct (eliminate_empty_box w (lattice_hd w L)) as [A B]; rewrite (lambda01_eq (false :: w)), A, B.
  - now destruct (_ =? _)%nat.
  - destruct (Nat.eqb_spec (pair_count false w) 0), (Nat.eqb_spec (pair_count false w) n); try lia; auto;
      repeat match goal with |- context [same_nats ?a ?b] => destruct (same_nats_spec a b) end; cbn [andb]; congruence.
Qed.
Lemma has_runs_pair_count l nu v : has_runs l nu v = true -> pair_count false v = length nu.
Proof. unfold has_runs. rewrite pair_count_later_blocks. destruct (same_nats_spec (later_blocks v) nu) as [->|]; auto. now rewrite andb_false_r. Qed.

Theorem theorem_28 N lam : Forall (lt 0) lam -> equal (generating comaj (lattice_class N lam)) (fermionic N lam).
Proof.
  intros P. apply value_equal; intros q. unfold lattice_class. rewrite (class_sum q N _ (tower lam (has_runs 0 []))).
  - rewrite (tower_sum q _ 0%nat (fun _ => 1)); [apply Z.mul_1_r|apply has_runs_pair_count|].
    intros n. rewrite runs_sum by auto. cbn [length list_sum fold_right]. now rewrite binomial_0 by lia.
  - intros. now rewrite in_u_tilde_plus_lattice, hd_word.
  - intros. rewrite in_u_tilde_plus_lattice, hd_word, tl_word, lattice_word. now apply lattice_tower.
Qed.

Lemma enumerate_snoc {A} (l : list A) x : forall k, enumerate k (l ++ [x]) = enumerate k l ++ [((k + length l)%nat, x)].
Proof. unfold enumerate. induction l; intros; simpl; [now rewrite Nat.add_0_r|]. now rewrite IHl, Nat.add_succ_r. Qed.
Lemma length_rev {A} (l : list A) : length (rev l) = length l.
Proof. induction l; simpl; auto. now rewrite length_snoc, IHl. Qed.
Lemma sum_rev l : list_sum (rev l) = list_sum l.
Proof. induction l; simpl; auto. rewrite list_sum_app. simpl. lia. Qed.
Lemma bp_rev nu : bp (rev nu) = block_power nu.
Proof.
  unfold block_power. induction nu as [|l nu IH] using rev_ind; auto.
  rewrite rev_unit, enumerate_snoc, map_app, list_sum_app, length_snoc. cbn [bp length]. rewrite IH, length_rev.
  replace (S (length nu) * (S (length nu) + 1))%nat with (length nu * (length nu + 1) + S (length nu) * 2)%nat by lia.
  rewrite Nat.div_add by lia. cbn [map list_sum fold_right Nat.add]. lia.
Qed.
Lemma tilde_word x w m : in_u_tilde (word (x :: w)) (S m) = negb x && negb (hd false w) && in_u_tilde (phi01 (word (x :: w))) m.
Proof. cbn [in_u_tilde]. rewrite <- (hd_word w), word_cons. now destruct x, (word w) as [|[] ?]. Qed.
Lemma same_integers_nat a b : same_integers (map Z.of_nat a) (map Z.of_nat b) = same_nats a b.
Proof.
  unfold same_integers. destruct list_eq_dec as [E|], (same_nats_spec a b); try congruence.
  apply (f_equal (map Z.to_nat)) in E. rewrite !map_map, !(map_ext _ (fun x => x) Nat2Z.id), !map_id in E. easy.
Qed.
Lemma tower_facts nu lam : forall w, tower lam (has_runs 0 nu) w = true ->
  hd false w = false /\ balls w = (list_sum lam + list_sum nu)%nat.
Proof.
  induction lam; intros w [A%Nat.eqb_eq B]%andb_prop.
  - rewrite balls_later_blocks, A. destruct (same_nats_spec (later_blocks w) nu) as [->|]; try easy. now destruct w as [|[] w].
  - apply IHlam in B as [B%hd_eliminate C]. destruct (balls_eliminate w). simpl. split; auto; lia.
Qed.
Lemma carrier_tower nu lam : forall w,
  in_u_tilde (word (false :: w)) (S (length lam)) &&
  (let '(parts, _, lengths, _) := modified_kkr (word (false :: w)) (S (length lam)) in
   same_nats parts (lam ++ [length nu]) && same_integers lengths (map Z.of_nat nu)) = tower lam (has_runs 0 (rev nu)) w.
Proof.
  induction lam as [|n lam IH]; intros w; rewrite tilde_word; (destruct (hd false w) eqn:H;
    [destruct tower eqn:T; auto; apply tower_facts in T as [T _]; congruence|]); destruct (eliminate_empty_box w H) as [A B]; cbn [negb andb].
  - cbn [length in_u_tilde modified_kkr tower app andb]. rewrite block_lengths_later_blocks, same_integers_nat, asc_pair_count, pair_count_word, B, pair_count_later_blocks.
    unfold has_runs. cbn [later_blocks leading_balls push_block]. replace (leading_balls w) with 0%nat by now destruct w as [|[] w]. cbn [push_block Nat.eqb andb].
    destruct (same_nats_spec (rev (later_blocks w)) nu) as [<-|X]; rewrite ?rev_involutive, ?length_rev, ?andb_false_r;
      repeat match goal with |- context [same_nats ?a ?b] => destruct (same_nats_spec a b) as [?Y|] end; try easy.
    now rewrite Y, rev_involutive in X.
  - cbn [tower length]. rewrite <- IH. remember (S (length lam)) as M. rewrite HeqM at 2. cbn [modified_kkr].
    change (match length lam with O => _ | S _ => _ end) with (modified_kkr (phi01 (word (false :: w))) (S (length lam))).
    rewrite <- HeqM, phi01_eliminate, A, asc_pair_count, pair_count_word, B. destruct modified_kkr as [[[parts ?] lengths] ?]. cbn [app].
    destruct in_u_tilde, (Nat.eqb_spec (pair_count false w) n); auto;
      repeat match goal with |- context [same_nats ?a ?b] => destruct (same_nats_spec a b) end; cbn [andb]; congruence.
Qed.
Theorem theorem_34 N lam nu : Forall (lt 0) nu ->
  equal (generating comaj (carrier_class N (lam ++ [length nu]) nu)) (fermionic_carrier N (lam ++ [length nu]) nu).
Proof.
  intros P. apply value_equal; intros q. unfold carrier_class, fermionic_carrier. rewrite removelast_last, length_snoc, value_times.
  rewrite (class_sum q N _ (tower lam (has_runs 0 (rev nu)))).
  - apply (tower_sum q _ _ (fun n => value_at q (block_formula n nu))); [rewrite <- length_rev; apply has_runs_pair_count|].
    intros n. unfold block_formula. rewrite runs_sum by now apply Forall_rev.
    now rewrite value_times_q, Nat.mul_0_r, bp_rev, length_rev, sum_rev, Z.sub_0_r.
  - intros. rewrite tilde_word. now rewrite andb_false_r.
  - intros. rewrite <- andb_assoc, carrier_tower, balls_word. destruct tower eqn:T; [|apply andb_false_r].
    apply tower_facts in T as [_ T]. rewrite sum_rev in T. now rewrite <- T, Nat.eqb_refl.
Qed.
Theorem lemma_36 N nu : Forall (lt 0) nu ->
  equal (generating comaj (carrier_class N [length nu] nu)) (block_formula (Z.of_nat N) nu).
Proof.
  intros P k. etransitivity; [apply (theorem_34 N [] nu P k)|]. apply value_equal; intros q. unfold fermionic_carrier.
  rewrite value_times. cbn [app removelast list_sum fold_right rigging_factors value_at]. rewrite Z.sub_0_r. ring.
Qed.
