(* The literal eliminations and riggings equal structural recursions.
   [b] is the first letter of the pair: true for 10, false for 01. *)
From BoxBall Require Export Definitions.Sets.

Lemma length_app {A} (a b : list A) : length (a ++ b) = length a + length b.
Proof. induction a; simpl; lia. Qed.
Lemma length_map {A B} (f : A -> B) l : length (map f l) = length l.
Proof. induction l; simpl; lia. Qed.
Lemma length_snoc {A} (a : list A) x : length (a ++ [x]) = S (length a).
Proof. rewrite length_app; simpl; lia. Qed.

Definition starts_pair (b x : bool) (r : Word) := Bool.eqb x b && Bool.eqb (hd false r) (negb b).
Fixpoint pair_sites b k u : list nat :=
  match u with [] => [] | x :: r => pair_sites b (S k) r ++ if starts_pair b x r then [k] else [] end.
Fixpoint pair_count b u : nat := match u with [] => 0 | x :: r => (if starts_pair b x r then 1 else 0) + pair_count b r end.
Fixpoint eliminate b u : Word :=
  match u with
  | [] => []
  | x :: r => if starts_pair b x r then match r with [] => [] | _ :: s => eliminate b s end else x :: eliminate b r
  end.
(* [prev] is the cell before [u], [k] the new number of the last cell that was kept. *)
Fixpoint read_riggings b prev (k : Z) u : list Z :=
  match u with
  | [] => []
  | x :: r => if starts_pair b x r
      then match r with [] => [] | _ :: s => read_riggings b (negb b) k s end
           ++ (if starts_pair b prev (eliminate b (tl r)) then [] else [k])
      else read_riggings b x (k + 1) r
  end.

Lemma pair_ind b (P : Word -> Prop) : P [] ->
  (forall x r, starts_pair b x r = true -> P (tl r) -> P (x :: r)) ->
  (forall x r, starts_pair b x r = false -> P r -> P (x :: r)) -> forall u, P u.
Proof.
  intros H0 H1 H2 u. enough (P u /\ P (tl u)) by tauto.
  induction u as [|x r [A B]]; simpl; auto. split; auto. destruct (starts_pair b x r) eqn:E; auto.
Qed.
Lemma starts_pair_inv b x r : starts_pair b x r = true -> x = b /\ hd false r = negb b.
Proof. unfold starts_pair. rewrite andb_true_iff, !eqb_true_iff. auto. Qed.
Lemma eliminate_starts_pair b x r : starts_pair b x r = true -> eliminate b (x :: r) = eliminate b (tl r).
Proof. intros H; simpl; rewrite H; now destruct r. Qed.
Lemma read_riggings_starts_pair b p k x r : starts_pair b x r = true ->
  read_riggings b p k (x :: r) = read_riggings b (negb b) k (tl r) ++ (if starts_pair b p (eliminate b (tl r)) then [] else [k]).
Proof. intros H; simpl; rewrite H; now destruct r. Qed.
Lemma pair_sites_starts_pair b k x r : starts_pair b x r = true -> pair_sites b k (x :: r) = pair_sites b (S (S k)) (tl r) ++ [k].
Proof.
  intros H; simpl; rewrite H. apply starts_pair_inv in H as [_ H]. destruct r; simpl in *; auto.
  subst. destruct b; simpl; now rewrite app_nil_r.
Qed.
Lemma pair_count_starts_pair b x r : starts_pair b x r = true -> pair_count b (x :: r) = S (pair_count b (tl r)).
Proof.
  intros H; simpl; rewrite H. apply starts_pair_inv in H as [_ H]. destruct r; simpl in *; auto.
  subst. now destruct b.
Qed.

(* Trailing zeros. *)
Definition cons_trimmed (x : bool) (r : Word) := match r, x with [], false => [] | _, _ => x :: r end.
Lemma word_cons x r : word (x :: r) = cons_trimmed x (word r).
Proof.
  unfold word; simpl. induction (rev r) as [|[] l IH]; simpl; auto; [now destruct x|].
  rewrite rev_app_distr; simpl. now destruct (rev l).
Qed.
Lemma word_nil : word [] = []. Proof. reflexivity. Qed.
Lemma word_snoc0 u : word (u ++ [false]) = word u.
Proof. unfold word. now rewrite rev_app_distr. Qed.
Global Opaque word.
Lemma word_word u : word (word u) = word u.
Proof.
  induction u as [|x r IH]; auto. rewrite word_cons.
  destruct (word r) eqn:E, x; simpl; auto; now rewrite word_cons, IH.
Qed.
Lemma word_app p u : word (p ++ word u) = word (p ++ u).
Proof. induction p; simpl; [apply word_word|]. now rewrite !word_cons, IHp. Qed.
Lemma hd_word u : hd false (word u) = hd false u.
Proof. destruct u as [|x r]; auto. rewrite word_cons. now destruct (word r), x. Qed.
Lemma tl_word u : tl (word u) = word (tl u).
Proof. destruct u as [|x r]; auto. rewrite word_cons. simpl. now destruct (word r), x. Qed.
Lemma starts_pair_word b x r : starts_pair b x (word r) = starts_pair b x r.
Proof. unfold starts_pair. now rewrite hd_word. Qed.
Lemma length_word u : length (word u) <= length u.
Proof. induction u as [|x r IH]; auto. rewrite word_cons. destruct (word r), x; simpl in *; lia. Qed.
Lemma pair_sites_word b u : forall k, pair_sites b k (word u) = pair_sites b k u.
Proof.
  induction u as [|x r IH]; auto. intros k. rewrite word_cons. simpl. rewrite <- IH, <- starts_pair_word.
  destruct (word r), x; auto. now destruct b.
Qed.
Lemma length_pair_sites b u : forall k, length (pair_sites b k u) = pair_count b u.
Proof. induction u; simpl; auto. intros. rewrite length_app, IHu. destruct starts_pair; simpl; lia. Qed.
Lemma pair_count_word b u : pair_count b (word u) = pair_count b u.
Proof. now rewrite <- !(length_pair_sites _ _ 0), pair_sites_word. Qed.

Lemma pair_sites_literal b (f : nat * (bool * bool) -> bool) :
  (forall j x r, f (j, (x, hd false r)) = starts_pair b x r) -> forall u k,
  rev (map fst (filter f (enumerate k (combine u (tl u ++ [false]))))) = pair_sites b k u.
Proof.
  intros H. induction u as [|x r IH]; auto. intros k.
  replace (combine (x :: r) _) with ((x, hd false r) :: combine r (tl r ++ [false])) by now destruct r.
  unfold enumerate in *. simpl. rewrite H, <- IH. destruct starts_pair; simpl; auto using app_nil_r.
Qed.
Lemma descents_pair_sites u : descents u = pair_sites true 0 u.
Proof. apply pair_sites_literal. now intros j [] [|[] r]. Qed.
Lemma ascents_pair_sites u : ascents u = pair_sites false 0 u.
Proof. apply pair_sites_literal. now intros j [] [|[] r]. Qed.
Lemma des_pair_count u : des u = pair_count true u. Proof. unfold des. now rewrite descents_pair_sites, length_pair_sites. Qed.
Lemma asc_pair_count u : asc u = pair_count false u. Proof. unfold asc. now rewrite ascents_pair_sites, length_pair_sites. Qed.

Lemma remove_pair_at p z : remove_pair (word (p ++ z)) (length p) = word (p ++ tl (tl z)).
Proof.
  induction p as [|x p IH].
  - simpl. rewrite <- (word_word (tl (tl z))), <- !tl_word with (u := tl z), <- (tl_word z).
    now destruct (word z) as [|? [|]].
  - simpl. rewrite !word_cons, <- IH. unfold remove_pair.
    destruct (word (p ++ z)), x; simpl; rewrite ?word_cons; auto.
    now rewrite firstn_nil, skipn_nil.
Qed.
Lemma starts_pair_pad b p x r : starts_pair b x r = true -> word (p ++ x :: r) = word ((p ++ [b; negb b]) ++ tl r).
Proof.
  intros H. apply starts_pair_inv in H as [-> H]. rewrite <- app_assoc, <- H. destruct r; auto. simpl.
  now rewrite <- word_snoc0, <- app_assoc.
Qed.
Lemma length_pair (p : Word) x y : S (S (length p)) = length (p ++ [x; y]).
Proof. rewrite length_app; simpl; lia. Qed.
Lemma remove_pairs_eliminate b u : forall p,
  remove_pairs (word (p ++ u)) (pair_sites b (length p) u) = word (p ++ eliminate b u).
Proof.
  unfold remove_pairs. induction u as [|x r H IH|x r H IH] using (pair_ind b); intros p; auto.
  - rewrite pair_sites_starts_pair, eliminate_starts_pair, fold_left_app, (starts_pair_pad b), (length_pair p b (negb b)), IH by auto.
    rewrite <- app_assoc. apply remove_pair_at.
  - simpl. rewrite H, app_nil_r. specialize (IH (p ++ [x])). now rewrite length_snoc, <- !app_assoc in IH.
Qed.
Theorem phi10_eliminate u : phi10 (word u) = word (eliminate true u).
Proof. unfold phi10. rewrite descents_pair_sites, pair_sites_word. apply (remove_pairs_eliminate true u []). Qed.
Theorem phi01_eliminate u : phi01 (word u) = word (eliminate false u).
Proof. unfold phi01. rewrite ascents_pair_sites, pair_sites_word. apply (remove_pairs_eliminate false u []). Qed.

Lemma zero_solitons_app f s t : forall u,
  zero_solitons u (s ++ t) f = zero_solitons u s f ++ zero_solitons (remove_pairs u s) t f.
Proof. induction s; simpl; auto. intros. now rewrite IHs, app_assoc. Qed.
Lemma pair_count_pair b z p :
  pair_count b (p ++ b :: negb b :: z) = pair_count b (p ++ z) + if starts_pair b (last p (negb b)) z then 0 else 1.
Proof.
  induction p as [|x [|y p] IH].
  - destruct b; simpl; lia.
  - destruct b, x, z as [|[] z]; cbn -[Nat.add]; lia.
  - change (last (x :: y :: p)) with (last (y :: p)). cbn [app pair_count] in *. rewrite IH.
    unfold starts_pair; cbn [hd]. lia.
Qed.
Definition free_number c n := fold_left (fun f s => if skipped c s then f else f + 1)%Z (seq 0 n) (-1)%Z.
Lemma free_number_S c n : free_number c (S n) = (if skipped c n then free_number c n else free_number c n + 1)%Z.
Proof. unfold free_number. now rewrite seq_S, fold_left_app. Qed.
Lemma renumber_free c n : renumber c (Z.of_nat n) = free_number c (S n).
Proof. unfold renumber, free_number. f_equal; [f_equal|]; lia. Qed.
Lemma skipped_snoc c k s : skipped (c ++ [k]) s = skipped c s || (s =? k) || (s =? S k).
Proof.
  unfold skipped. rewrite map_app, !existsb_app. cbn [map existsb].
  now destruct (existsb _ c), (existsb _ (map S c)), (s =? k), (s =? S k).
Qed.
Lemma skipped_low b u : forall k s, s < k -> skipped (pair_sites b k u) s = false.
Proof.
  induction u; simpl; auto. intros k s H. destruct starts_pair; rewrite ?app_nil_r, ?skipped_snoc, IHu by lia; auto.
  destruct (Nat.eqb_spec s k), (Nat.eqb_spec s (S k)); auto; lia.
Qed.
Lemma rho_read_riggings b number c : (forall u, number u = pair_count b u) -> forall u p,
  (forall s, length p <= s -> skipped c s = skipped (pair_sites b (length p) u) s) ->
  map (fun i => renumber c (Z.of_nat i)) (zero_solitons (word (p ++ u)) (pair_sites b (length p) u) number)
  = read_riggings b (last p (negb b)) (free_number c (length p)) u.
Proof.
  intros N. induction u as [|x r H IH|x r H IH] using (pair_ind b); intros p C; auto.
  - rewrite pair_sites_starts_pair in * by auto.
    assert (F1 : free_number c (S (length p)) = free_number c (length p)).
    { now rewrite free_number_S, C, skipped_snoc, Nat.eqb_refl, orb_true_r by lia. }
    assert (F2 : free_number c (S (S (length p))) = free_number c (length p)).
    { now rewrite free_number_S, C, skipped_snoc, Nat.eqb_refl, orb_true_r by lia. }
    rewrite read_riggings_starts_pair, zero_solitons_app, map_app, (starts_pair_pad b), (length_pair p b (negb b)), IH, remove_pairs_eliminate by
      (auto; rewrite <- length_pair; intros s L; rewrite C, skipped_snoc by lia;
       destruct (Nat.eqb_spec s (length p)), (Nat.eqb_spec s (S (length p))); try lia; now rewrite !orb_false_r).
    rewrite <- length_pair, F2. f_equal.
    + change [b; negb b] with ([b] ++ [negb b]). now rewrite app_assoc, last_last.
    + rewrite <- app_assoc. cbn [zero_solitons app]. rewrite remove_pair_at, !N, !pair_count_word, pair_count_pair. cbn [tl].
      destruct (starts_pair b (last _ _) _); destruct (_ <? _) eqn:E;
        rewrite ?Nat.ltb_lt, ?Nat.ltb_ge in E; try lia; simpl; now rewrite ?renumber_free, ?F1.
  - simpl in *. rewrite H, app_nil_r in *. specialize (IH (p ++ [x])).
    rewrite length_snoc, <- app_assoc, last_last, free_number_S, C, skipped_low in IH by lia.
    apply IH. intros; apply C; lia.
Qed.
Theorem rho10_read_riggings u : rho10 (word u) = read_riggings true false (-1) u.
Proof. unfold rho10. rewrite descents_pair_sites, pair_sites_word. now apply (rho_read_riggings true des _ des_pair_count u []). Qed.
Theorem rho01_read_riggings u : rho01 (word u) = read_riggings false true (-1) u.
Proof. unfold rho01. rewrite ascents_pair_sites, pair_sites_word. now apply (rho_read_riggings false asc _ asc_pair_count u []). Qed.

(* The fuel of the loops is enough: they obey the equation of the Python "while". *)
Lemma length_eliminate b u : length (eliminate b u) + pair_count b u <= length u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind b); auto.
  - rewrite eliminate_starts_pair, pair_count_starts_pair by auto. destruct r; simpl in *; lia.
  - simpl. rewrite H. simpl. lia.
Qed.
Section Loop.
Variables (b : bool) (number : Word -> nat) (step : Word -> Word).
Hypotheses (N : forall u, number u = pair_count b u) (St : forall u, step (word u) = word (eliminate b u)).
Lemma step_shorter u : length (step (word u)) + number (word u) <= length (word u).
Proof.
  rewrite <- (word_word u) at 1. rewrite St, N.
  pose proof (length_word (eliminate b (word u))). pose proof (length_eliminate b (word u)). lia.
Qed.
Lemma visited_fuel f : forall g u, length (word u) <= f -> length (word u) <= g ->
  visited number step f (word u) = visited number step g (word u).
Proof.
  induction f; intros [|g] u F G; simpl; auto; pose proof (step_shorter u) as L;
    destruct (Nat.eqb_spec (number (word u)) 0); auto; try lia.
  f_equal. rewrite St in *. apply IHf; lia.
Qed.
Lemma visited_eq u : visited number step (length (word u)) (word u) =
  if pair_count b u =? 0 then [] else word u :: visited number step (length (word (eliminate b u))) (word (eliminate b u)).
Proof.
  rewrite (visited_fuel _ (S (length (word u)))) by lia. simpl. pose proof (step_shorter u) as L.
  rewrite N, pair_count_word, St in *. destruct (_ =? _); auto. f_equal. apply visited_fuel; lia.
Qed.
End Loop.
Lemma levels01_eq u : levels01 (word u) = if pair_count false u =? 0 then [] else word u :: levels01 (word (eliminate false u)).
Proof. apply (visited_eq false _ _ asc_pair_count phi01_eliminate). Qed.
Lemma levels10_eq u : levels10 (word u) = if pair_count true u =? 0 then [] else word u :: levels10 (word (eliminate true u)).
Proof. apply (visited_eq true _ _ des_pair_count phi10_eliminate). Qed.
Lemma lambda01_eq u : lambda01 (word u) = if pair_count false u =? 0 then [] else pair_count false u :: lambda01 (word (eliminate false u)).
Proof. unfold lambda01. rewrite levels01_eq. destruct (_ =? _); simpl; auto. now rewrite asc_pair_count, pair_count_word. Qed.

(* Lattice words: [h] is the excess of empty boxes so far. *)
Fixpoint lattice h (u : Word) : bool :=
  match u with
  | [] => true
  | false :: r => lattice (S h) r
  | true :: r => match h with 0 => false | S g => lattice g r end
  end.
Lemma lattice_word u : forall h, lattice h (word u) = lattice h u.
Proof.
  induction u as [|x r IH]; auto. intros h. rewrite word_cons.
  destruct x, h; simpl; rewrite <- ?IH; now destruct (word r).
Qed.
Lemma lattice_eliminate u : forall h, lattice h (eliminate false u) = lattice h u.
Proof.
  induction u as [|x r H IH|x r H IH] using (pair_ind false); intros h; auto.
  - rewrite eliminate_starts_pair, IH by auto. now destruct x, r as [|[] r].
  - simpl. rewrite H. destruct x, h; simpl; auto.
Qed.
Lemma lattice_hd u : lattice 0 u = true -> hd false u = false.
Proof. now destruct u as [|[] r]. Qed.
Lemma lattice_spec u : forall h, lattice h u = true <->
  forall k, k <= length u -> count true (firstn k u) <= h + count false (firstn k u).
Proof.
  unfold count. induction u as [|x r IH]; intros h.
  - split; auto. intros _ [|k] _; simpl; lia.
  - split.
    + intros H [|k] L; simpl in *; [lia|]. destruct x; [destruct h; [easy|]|];
        rewrite IH in H; specialize (H k); simpl; lia.
    + intros H. destruct x; [destruct h; [specialize (H 1); simpl in H; lia|]|];
        apply IH; intros k L; specialize (H (S k)); simpl in H; lia.
Qed.
Lemma in_u_tilde_plus_lattice u : in_u_tilde_plus u = negb (hd false u) && lattice 0 (tl u).
Proof.
  destruct u as [|[] w]; auto. apply eq_true_iff_eq. unfold in_u_tilde_plus. cbn [tl hd negb andb].
  rewrite andb_true_iff, forallb_forall. replace (length (false :: w) - 1) with (length w) by (simpl; lia). split.
  - intros [_ H]. apply lattice_spec. intros [|k] L; auto. apply Nat.leb_le, H, in_seq. lia.
  - intros H. split; [now destruct w as [|[] w]|]. intros k K. apply in_seq in K.
    apply Nat.leb_le. apply (lattice_spec w 0); auto. lia.
Qed.
Lemma in_u_plus_lattice u : in_u_plus u = lattice 0 u.
Proof.
  destruct u as [|[] w]; auto. apply eq_true_iff_eq. unfold in_u_plus.
  change (in_u (false :: w) 1) with true. cbn [andb]. rewrite forallb_forall, lattice_spec. split.
  - intros H [|[|k]] L; [auto|cbn; lia|]. replace (S (S k)) with (S k + 1) by lia.
    apply Nat.leb_le, H, in_seq. simpl in *; lia.
  - intros H k K. apply in_seq in K. apply Nat.leb_le, H. simpl in *; lia.
Qed.
