(* Blocks by structural recursion: the rising list of edges a_N < d_N < ... < a_1 < d_1, and the runs. *)
From BoxBall Require Export Eliminations.

(* [prev] is the cell at site [k], just before [u]. *)
Fixpoint edge_list (prev : bool) (k : Z) u : list Z :=
  match u with
  | [] => if prev then [k] else []
  | x :: r => (if Bool.eqb x prev then [] else [k]) ++ edge_list x (k + 1) r
  end.
Fixpoint pair_up (e : list Z) := match e with a :: d :: r => (a, d) :: pair_up r | _ => [] end.
Definition open_edge (x : bool) (a : Z) := if x then [a] else [].
Lemma pair_up_sites r : forall x k a, let L := rev (pair_up (open_edge x a ++ edge_list x (Z.of_nat k) r)) in
  map fst L = map Z.of_nat (pair_sites false k (x :: r)) ++ open_edge x a /\ map snd L = map Z.of_nat (pair_sites true k (x :: r)).
Proof.
  induction r as [|y r IH]; intros x k a; [now destruct x|].
  cbn [edge_list]. replace (Z.of_nat k + 1)%Z with (Z.of_nat (S k)) by lia.
  destruct (IH y (S k) (if x then a else Z.of_nat k)) as [A B]. remember (y :: r) as t. cbn [pair_sites].
  rewrite !map_app, <- B, <- app_assoc. subst t.
  destruct x, y; cbn -[pair_sites Z.of_nat] in *; rewrite ?map_app, A, ?app_nil_r; auto.
Qed.
Theorem blocks_edge_list u : blocks u = rev (pair_up (edge_list false (-1) u)).
Proof.
  destruct u as [|x r]; auto. unfold blocks. rewrite ascents_pair_sites, descents_pair_sites.
  replace (edge_list false (-1) (x :: r)) with (open_edge x (-1) ++ edge_list x (Z.of_nat 0) r) by now destruct x.
  destruct (pair_up_sites r x 0 (-1)) as [A B]. rewrite <- B.
  assert (C : forall (L : list (Z * Z)) t, combine (map fst L ++ t) (map snd L) = L).
  { induction L as [|[] L]; intros; simpl; [now destruct t|now rewrite IHL]. }
  destruct x; cbn [open_edge] in *; rewrite ?app_nil_r in A; rewrite <- A; auto.
  rewrite <- (app_nil_r (map fst _)). apply C.
Qed.
Lemma edge_list_word u : forall p k, edge_list p k (word u) = edge_list p k u.
Proof.
  induction u as [|x r IH]; auto. intros p k. rewrite word_cons. simpl. rewrite <- IH.
  destruct (word r), x, p; auto.
Qed.

(* The number of balls that [u] begins with, and the lengths of the later blocks from the left. *)
Fixpoint leading_balls u := match u with true :: r => S (leading_balls r) | _ => 0 end.
Definition push_block l (rest : list nat) := match l with 0 => rest | _ => l :: rest end.
Fixpoint later_blocks u := match u with [] => [] | true :: r => later_blocks r | false :: r => push_block (leading_balls r) (later_blocks r) end.
Lemma lengths_edge_list u : forall x k a, map (fun '(a, d) => (d - a)%Z) (pair_up (open_edge x a ++ edge_list x k u)) =
  if x then (k - a + Z.of_nat (leading_balls u))%Z :: map Z.of_nat (later_blocks u) else map Z.of_nat (later_blocks (false :: u)).
Proof.
  induction u as [|y r IH]; intros x k a; [destruct x; simpl; auto; f_equal; lia|].
  specialize (IH y (k + 1)%Z (if x then a else k)).
  destruct x, y; cbn -[Z.of_nat pair_up] in *; [|change (pair_up (a :: k :: ?e)) with ((a, k) :: pair_up e); cbn [map]| |];
    rewrite IH; auto; f_equal; lia.
Qed.
Lemma block_lengths_later_blocks u : block_lengths (word u) = map Z.of_nat (rev (later_blocks (false :: u))).
Proof. unfold block_lengths. rewrite blocks_edge_list, edge_list_word, !map_rev. f_equal. apply (lengths_edge_list u false _ 0%Z). Qed.
Lemma pair_count_later_blocks u : pair_count false u = length (later_blocks u).
Proof. induction u as [|[] [|[] r] IH]; simpl in *; auto. Qed.
Lemma balls_later_blocks u : balls u = leading_balls u + list_sum (later_blocks u).
Proof. unfold balls, count. induction u as [|[] r IH]; simpl; rewrite ?IH; auto. now destruct (leading_balls r). Qed.
Lemma balls_word u : balls (word u) = balls u.
Proof. unfold balls, count. induction u as [|x r IH]; auto. rewrite word_cons. destruct (word r), x; simpl in *; lia. Qed.
Lemma balls_eliminate u : balls u = pair_count false u + balls (eliminate false u) /\ length u = 2 * pair_count false u + length (eliminate false u).
Proof.
  unfold balls, count. induction u as [|x r H IH|x r H IH] using (pair_ind false); auto.
  - rewrite eliminate_starts_pair, pair_count_starts_pair by auto. destruct x, r as [|[] r]; try easy. simpl in *. lia.
  - cbn [eliminate pair_count]. rewrite H. destruct x; simpl; lia.
Qed.
Lemma eliminate_empty_box w : hd false w = false -> eliminate false (false :: w) = false :: eliminate false w /\ pair_count false (false :: w) = pair_count false w.
Proof. intros H. cbn [eliminate pair_count]. unfold starts_pair. now rewrite H. Qed.
Lemma hd_eliminate w : hd false (eliminate false w) = false -> hd false w = false.
Proof. now destruct w as [|[] w]. Qed.
