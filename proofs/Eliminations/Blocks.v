(** The blocks of balls, by recursion from the left (section 2.1).

    Glossary
      edge_list prev k u   the sites where the cell changes, if the cell prev is at site k and u
                           follows it
      edges u              the rising list a_N < d_N < ... < a_1 < d_1
      pair_up e            these two by two, one pair (a, d) for each block
      open_edge x a        the left edge a of the block that the cell x is in, if x is a ball
      leading_balls u      the number of balls that u begins with
      later_blocks u       the lengths of the blocks after those, from the left

    Ascents and descents alternate, so the paper's list of blocks is [pair_up] of the edges. *)
From BoxBall Require Export Eliminations.Levels.

Fixpoint edge_list (prev : bool) (k : Z) u : list Z :=
  match u with
  | [] => if prev then [k] else []
  | x :: r => (if Bool.eqb x prev then [] else [k]) ++ edge_list x (k + 1) r
  end.

Notation edges := (edge_list false (-1)).

Fixpoint pair_up (e : list Z) := match e with a :: d :: r => (a, d) :: pair_up r | _ => [] end.

Definition open_edge (x : bool) (a : Z) := if x then [a] else [].

(** * The edges are the ascents and descents *)

Lemma pair_up_sites r : forall x k a,
  let L := rev (pair_up (open_edge x a ++ edge_list x (Z.of_nat k) r)) in
  map fst L = map Z.of_nat (pair_sites false k (x :: r)) ++ open_edge x a /\
  map snd L = map Z.of_nat (pair_sites true k (x :: r)).
Proof.
  induction r as [|y r IH]; intros x k a; [now destruct x|].
  cbn [edge_list]. replace (Z.of_nat k + 1)%Z with (Z.of_nat (S k)) by lia.
  destruct (IH y (S k) (if x then a else Z.of_nat k)) as [Lefts Rights].
  remember (y :: r) as rest. cbn [pair_sites]. subst rest.
  rewrite !map_app, <- Rights, <- app_assoc.
  destruct x, y; cbn -[pair_sites Z.of_nat] in *; now rewrite ?map_app, Lefts, ?app_nil_r.
Qed.

Lemma combine_fst_snd {A B} (L : list (A * B)) t : combine (map fst L ++ t) (map snd L) = L.
Proof. induction L as [|[a b] L IH]; simpl; [now destruct t|now rewrite IH]. Qed.

Theorem blocks_edge_list u : blocks u = rev (pair_up (edges u)).
Proof.
  destruct u as [|x r]; [reflexivity|].
  unfold blocks. rewrite ascents_pair_sites, descents_pair_sites.
  replace (edges (x :: r)) with (open_edge x (-1) ++ edge_list x (Z.of_nat 0) r) by now destruct x.
  destruct (pair_up_sites r x 0 (-1)) as [Lefts <-]. destruct x; cbn [open_edge] in *.
  - rewrite <- Lefts, <- (app_nil_r (map fst _)). apply combine_fst_snd.
  - rewrite app_nil_r in Lefts. rewrite <- Lefts. apply combine_fst_snd.
Qed.

(** * Properties of the edges *)

Lemma edge_list_word u : forall p k, edge_list p k (word u) = edge_list p k u.
Proof.
  induction u as [|x r IH]; intros p k; [reflexivity|].
  rewrite word_cons. simpl. rewrite <- IH. now destruct (word r), x, p.
Qed.

Lemma edge_list_ge u : forall p k x, In x (edge_list p k u) -> (k <= x)%Z.
Proof.
  induction u as [|y r IH]; intros p k x; simpl.
  - destruct p; simpl; lia.
  - intros [H|H%IH]%in_app_or; [|lia]. destruct Bool.eqb; simpl in H; lia.
Qed.

Lemma edge_list_sorted u : forall p k, StronglySorted Z.lt (edge_list p k u).
Proof.
  induction u as [|y r IH]; intros p k; simpl.
  - destruct p; repeat constructor.
  - destruct Bool.eqb; [apply IH|]. constructor; [apply IH|].
    apply Forall_forall. intros x H%edge_list_ge. lia.
Qed.

(** The cell before the list decides on one edge, the first. *)
Lemma edge_list_flip k u :
  if hd false u then edge_list false k u = k :: edge_list true k u
  else edge_list true k u = k :: edge_list false k u.
Proof. now destruct u as [|[] u]. Qed.

Lemma length_edge_list u : forall (p : bool) k,
  length (edge_list p k u) = (if p then 1 else 0) + 2 * pair_count false (p :: u).
Proof.
  induction u as [|x r IH]; intros p k; [now destruct p|].
  cbn [edge_list]. rewrite length_app, IH.
  remember (x :: r) as rest. cbn [pair_count]. subst rest. destruct p, x; simpl; lia.
Qed.

(** * The lengths of the blocks *)

Fixpoint leading_balls u := match u with true :: r => S (leading_balls r) | _ => 0 end.

Definition push_block l (rest : list nat) := match l with 0 => rest | _ => l :: rest end.

Fixpoint later_blocks u :=
  match u with
  | [] => []
  | true :: r => later_blocks r
  | false :: r => push_block (leading_balls r) (later_blocks r)
  end.

Lemma lengths_edge_list u : forall x k a,
  map (fun '(a, d) => (d - a)%Z) (pair_up (open_edge x a ++ edge_list x k u)) =
  if x then (k - a + Z.of_nat (leading_balls u))%Z :: map Z.of_nat (later_blocks u)
  else map Z.of_nat (later_blocks (false :: u)).
Proof.
  induction u as [|y r IH]; intros x k a.
  - destruct x; [|reflexivity]. simpl. f_equal. lia.
  - specialize (IH y (k + 1)%Z (if x then a else k)).
    destruct x, y; cbn -[Z.of_nat pair_up] in *.
    + rewrite IH. f_equal. lia.
    + cbn [pair_up map]. rewrite IH. f_equal. lia.
    + rewrite IH. f_equal. lia.
    + exact IH.
Qed.

Lemma block_lengths_later_blocks u :
  block_lengths (word u) = map Z.of_nat (rev (later_blocks (false :: u))).
Proof.
  unfold block_lengths. rewrite blocks_edge_list, edge_list_word, !map_rev.
  f_equal. apply (lengths_edge_list u false _ 0%Z).
Qed.

Lemma pair_count_later_blocks u : pair_count false u = length (later_blocks u).
Proof. induction u as [|[] [|[] r] IH]; simpl in *; auto. Qed.

Lemma length_block_lengths u : state u -> length (block_lengths u) = des u.
Proof.
  intros [w]. rewrite block_lengths_later_blocks, length_map, length_rev.
  now rewrite des_pair_count, pair_count_word, pair_count_10_01, pair_count_later_blocks.
Qed.

Lemma balls_later_blocks u : balls u = leading_balls u + list_sum (later_blocks u).
Proof.
  induction u as [|x r IH]; [reflexivity|].
  rewrite balls_cons, IH. destruct x; simpl; [reflexivity|now destruct (leading_balls r)].
Qed.

Lemma block_lengths_shift u : state u -> block_lengths (shift u) = block_lengths u.
Proof. intros [w]. now rewrite shift_word, !block_lengths_later_blocks. Qed.

Lemma block_lengths_shift_power u k : state u -> block_lengths (power shift u k) = block_lengths u.
Proof. apply (power_invariant state); auto using block_lengths_shift with states. Qed.
