(** The carrier T_M as a recursion, and its first properties (section 3).

    Glossary
      carried M v u       what a carrier of capacity M leaves behind on u, if it arrives with v
                          balls; past the end of u it puts down what it still holds
      left_behind M v x   what it leaves in place of the one cell x
      next_load M v x     what it holds after that cell

    Two carriers commute (Remark 23) because the loads that they hold in the one order determine
    the loads in the other order, at every site, and both orders then write the same cell. *)
From BoxBall Require Export Eliminations.Blocks.

Fixpoint carried M v u : Word :=
  match u with
  | [] => repeat true v
  | true :: r => if v <? M then false :: carried M (S v) r else true :: carried M v r
  | false :: r => match v with 0 => false :: carried M 0 r | S w => true :: carried M w r end
  end.

Definition left_behind M v (x : bool) := if x then negb (v <? M) else negb (v =? 0).

Definition next_load M v (x : bool) := if x then (if v <? M then S v else v) else pred v.

(** * One cell *)

Lemma carried_cons M v x r :
  carried M v (x :: r) = left_behind M v x :: carried M (next_load M v x) r.
Proof. destruct x; simpl; [now destruct (v <? M)|now destruct v]. Qed.

Lemma hd_carried M v u :
  hd false (carried M v u) = if hd false u then negb (v <? M) else negb (v =? 0).
Proof. destruct u; [now destruct v|now rewrite carried_cons]. Qed.

Lemma tl_carried M v u : tl (carried M v u) = carried M (next_load M v (hd false u)) (tl u).
Proof. destruct u; [now destruct v|now rewrite carried_cons]. Qed.

Lemma hd_carried0 M u : hd false (carried (S M) 0 u) = false.
Proof. now destruct u as [|[] u]. Qed.

Lemma carried_picks_up M v r : v < M -> carried M v (true :: r) = false :: carried M (S v) r.
Proof. intros H%Nat.ltb_lt. simpl. now rewrite H. Qed.

Lemma carried_full M r : carried M M (true :: r) = true :: carried M M r.
Proof. simpl. now rewrite Nat.ltb_irrefl. Qed.

Lemma next_load_le M v x : v <= M -> next_load M v x <= M.
Proof. unfold next_load. destruct x, (Nat.ltb_spec v M); lia. Qed.

(** * The paper's rule is this recursion *)

Lemma next_load_literal M v x :
  v - Nat.min v (1 - Nat.b2n x) + Nat.min (Nat.b2n x) (M - v) = next_load M v x.
Proof. destruct x; cbn [next_load Nat.b2n]; [destruct (Nat.ltb_spec v M)|]; lia. Qed.

Lemma carry_loop_cons M v x r :
  carry_loop M v (x :: r) = left_behind M v x :: carry_loop M (next_load M v x) r.
Proof.
  cbn [carry_loop]. rewrite next_load_literal. f_equal.
  apply eq_true_iff_eq. rewrite Nat.eqb_eq.
  destruct x; cbn [left_behind Nat.b2n]; rewrite negb_true_iff, ?Nat.ltb_ge, ?Nat.eqb_neq; lia.
Qed.

Lemma carry_loads_cons M v x r : carry_loads M v (x :: r) = v :: carry_loads M (next_load M v x) r.
Proof. cbn [carry_loads]. now rewrite next_load_literal. Qed.

(** With n empty boxes after u there is room for every ball. *)
Lemma carry_carried M n u : forall v, v + balls u <= n ->
  word (carry_loop M v (u ++ repeat false n)) = word (carried M v u).
Proof.
  induction u as [|x r IH]; cbn [app].
  - change (balls []) with 0. induction n as [|n IH]; intros v Room.
    + now replace v with 0 by lia.
    + cbn [repeat]. rewrite carry_loop_cons, word_cons, IH by (simpl; lia).
      destruct v; [reflexivity|]. symmetry. apply word_cons.
  - intros v Room. rewrite carry_loop_cons, carried_cons. apply word_cons_eq, IH.
    rewrite balls_cons in Room. unfold next_load. destruct x, (v <? M); lia.
Qed.

Lemma carrier_any_list M u : carrier u M = word (carried M 0 u).
Proof. now apply carry_carried. Qed.

Lemma carried_word M u v : word (carried M v (word u)) = word (carried M v u).
Proof.
  apply word_ext. intros n. revert u v. induction n as [|n IH]; intros u v.
  - now rewrite !cell_0, !hd_carried, hd_word.
  - now rewrite !cell_S, !tl_carried, hd_word, tl_word.
Qed.

Theorem carrier_carried M u : carrier (word u) M = word (carried M 0 u).
Proof. rewrite carrier_any_list. apply carried_word. Qed.

(** * First properties *)

Lemma balls_carried M u : forall v, balls (carried M v u) = v + balls u.
Proof.
  induction u as [|[] r IH]; intros v; cbn [carried].
  - induction v; cbn [repeat]; rewrite ?balls_cons; lia.
  - destruct (v <? M); rewrite !balls_cons, IH; lia.
  - destruct v; rewrite !balls_cons, IH; lia.
Qed.

Lemma balls_carrier u M : balls (carrier u M) = balls u.
Proof. now rewrite carrier_any_list, balls_word, balls_carried. Qed.

Lemma carried_capacity_0 u : carried 0 0 u = u.
Proof. induction u as [|[] r IH]; simpl; congruence. Qed.

Theorem carrier_0 u : state u -> carrier u 0 = u.
Proof. intros [w]. now rewrite carrier_carried, carried_capacity_0. Qed.

Lemma carried_capacity_1 u : forall held, word (carried 1 (Nat.b2n held) u) = word (held :: u).
Proof.
  induction u as [|x r IH]; intros held; [now destruct held|].
  specialize (IH x). destruct x, held; now apply word_cons_eq.
Qed.

Theorem carrier_1 u : carrier u 1 = shift u.
Proof. rewrite carrier_any_list. apply (carried_capacity_1 u false). Qed.

Theorem carrier_shift u M : carrier (shift u) M = shift (carrier u M).
Proof. unfold shift at 1. now rewrite carrier_carried, carrier_any_list, shift_word. Qed.

Lemma state_carrier u M : state (carrier u M).
Proof. constructor. Qed.

Lemma U_state_carrier u M : U_state u -> U_state (carrier u M).
Proof. intros [w H]. rewrite carrier_carried. constructor. now rewrite hd_carried, H. Qed.

#[global] Hint Resolve state_carrier U_state_carrier : states.

(** Each ball in the carrier has left an empty box behind. *)
Lemma lattice_carried M u : forall h v g,
  lattice h u = true -> h + 2 * v <= g -> lattice g (carried M v u) = true.
Proof.
  induction u as [|[] r IH]; intros h v g H L; cbn [carried].
  - revert g L. induction v as [|v IH]; intros g L; [reflexivity|].
    destruct g; [lia|]. apply IH. lia.
  - destruct h as [|h]; [easy|]. destruct g; [lia|].
    destruct (v <? M); apply (IH h); (assumption || lia).
  - destruct v; [|destruct g; [lia|]]; apply (IH (S h)); (assumption || lia).
Qed.

Theorem in_u_plus_carrier u M : in_u_plus u = true -> in_u_plus (carrier u M) = true.
Proof.
  rewrite carrier_any_list, !in_u_plus_lattice, lattice_word.
  intros H. now apply (lattice_carried M u 0).
Qed.

(** * Carriers commute *)

Section Commuting.
Variables L M : nat.
Hypothesis Smaller : L <= M.

(** The carriers L and M hold a and b when L goes first, and a' and b' when M does. *)
Definition matched_loads a b a' b' :=
  a <= L /\ b <= M /\ a + b = a' + b' /\
  (a + b <= L /\ b' = a \/
   L <= a + b <= M /\ b' + L = a + (a + b) \/
   M <= a + b /\ b' + L = a + M).

Lemma matched_loads_step a b a' b' x : matched_loads a b a' b' ->
  let y := left_behind L a x in
  let y' := left_behind M b' x in
  left_behind M b y = left_behind L a' y' /\
  matched_loads (next_load L a x) (next_load M b y) (next_load L a' y') (next_load M b' x).
Proof.
  (* At a ball a carrier is full or not, and at an empty box it is empty or not. In each case
     for the four steps the claim is linear arithmetic. *)
  unfold matched_loads. intros H.
  destruct x; repeat (cbn [negb left_behind next_load]; match goal with
    | |- context [?v <? ?capacity] => destruct (Nat.ltb_spec v capacity)
    | |- context [?v =? 0] => destruct v; cbn [Nat.eqb pred]
    end).
  all: split; [reflexivity || lia|lia].
Qed.

Lemma carried_commute n : forall u a b a' b', matched_loads a b a' b' ->
  cell (carried M b (carried L a u)) n = cell (carried L a' (carried M b' u)) n.
Proof.
  induction n as [|n IH]; intros u a b a' b' H;
    destruct (matched_loads_step a b a' b' (hd false u) H) as [Same_cell Next].
  - rewrite !cell_0, !hd_carried. exact Same_cell.
  - rewrite !cell_S, !tl_carried, !hd_carried. apply IH, Next.
Qed.
End Commuting.

Theorem carriers_commute L M u : carrier (carrier u L) M = carrier (carrier u M) L.
Proof.
  rewrite !(carrier_any_list _ u), !carrier_carried. apply word_ext. intros n.
  destruct (Nat.le_ge_cases L M); [|symmetry]; apply carried_commute; unfold matched_loads; lia.
Qed.
