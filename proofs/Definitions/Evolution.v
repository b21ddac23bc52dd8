(** Arcs, the time evolutions T and T_M, and well-separated solitons (sections 2.1 and 3).

    A capacity of [None] is unbounded. *)
From BoxBall Require Export Definitions.Elimination.

(** The left end and the right end. *)
Notation Arc := (nat * nat)%type.

(** The neighbours among the free sites whose cells form the pair. *)
Definition arcs_between (cells : Word) (pair : bool * bool) (free : list nat) : list Arc :=
  filter (fun '(l, r) => Bool.eqb (cell cells l) (fst pair) && Bool.eqb (cell cells r) (snd pair))
    (combine free (tl free)).

Definition without (sites : list nat) (gone : list nat) : list nat :=
  filter (fun s => negb (existsb (Nat.eqb s) gone)) sites.

Fixpoint rounds (fuel : nat) (cells : Word) (pair : bool * bool) (free : list nat)
    : list (list Arc) :=
  match fuel, arcs_between cells pair free with
  | S f, (_ :: _) as arcs =>
      arcs :: rounds f cells pair (without free (flat_map (fun '(l, r) => [l; r]) arcs))
  | _, _ => []
  end.

(** The 1st, 2nd, ... arc lines: join every such pair, disregard it, and repeat. *)
Definition draw_arcs (u : Word) (pair : bool * bool) (ignored : list nat) : list (list Arc) :=
  let cells := u ++ repeat false (balls u) in
  rounds (length cells) cells pair (without (seq 0 (length cells)) ignored).

Definition arc_le (a : Arc) (b : Arc) : bool :=
  (fst a <? fst b) || (fst a =? fst b) && (snd a <=? snd b).
Fixpoint insert_arc (a : Arc) (l : list Arc) : list Arc :=
  match l with [] => [a] | b :: r => if arc_le a b then a :: l else b :: insert_arc a r end.

(** The arcs of all the rounds, sorted. *)
Definition all_of (rounds : list (list Arc)) : list Arc :=
  fold_right insert_arc [] (concat rounds).

Definition arcs10 (u : Word) : list Arc := all_of (draw_arcs u (true, false) []).
Definition arcs01 (u : Word) : list Arc := all_of (draw_arcs u (false, true) []).

(** The i-th arc lines, from the left. The first have i = 1. *)
Definition ith_arcs10 (u : Word) (i : nat) : list Arc :=
  nth i ([] :: draw_arcs u (true, false) []) [].
Definition ith_arcs01 (u : Word) (i : nat) : list Arc :=
  nth i ([] :: draw_arcs u (false, true) []) [].

(** The number of 1st, 2nd, ... 01-arc lines. *)
Definition arc_counts (u : Word) : list nat := map (@length Arc) (draw_arcs u (false, true) []).

(** [cells[n] = x] *)
Fixpoint put (cells : Word) (n : nat) (x : bool) : Word :=
  match cells, n with [], _ => [] | _ :: r, 0 => x :: r | y :: r, S m => y :: put r m x end.

(** Exchange the two ends of every arc. *)
Definition exchange (u : Word) (arcs : list Arc) : Word :=
  word (fold_left (fun cells '(l, r) => put (put cells l (cell cells r)) r (cell cells l))
          arcs (u ++ repeat false (balls u))).

(** T: exchange the 1 and the 0 of every 10-arc. *)
Definition evolve (u : Word) : Word := exchange u (arcs10 u).

(** The cells that a carrier leaves behind, if it arrives with the load v. *)
Fixpoint carry_loop (capacity : nat) (v : nat) (cells : Word) : Word :=
  match cells with
  | [] => []
  | x :: r =>
      let u_j := Nat.b2n x in
      let unloaded := Nat.min v (1 - u_j) in
      let loaded := Nat.min u_j (capacity - v) in
      (u_j + unloaded - loaded =? 1) :: carry_loop capacity (v - unloaded + loaded) r
  end.

(** Its load before each cell, and after the last. *)
Fixpoint carry_loads (capacity : nat) (v : nat) (cells : Word) : list nat :=
  v :: match cells with
       | [] => []
       | x :: r =>
           let u_j := Nat.b2n x in
           let unloaded := Nat.min v (1 - u_j) in
           let loaded := Nat.min u_j (capacity - v) in
           carry_loads capacity (v - unloaded + loaded) r
       end.

(** The carrier rule that opens section 3, for boxes that hold one ball: the next state, and the
    loads v_0, v_1, ... *)
Definition carry (u : Word) (capacity : nat) : Word * list nat :=
  let cells := u ++ repeat false (balls u) in
  (word (carry_loop capacity 0 cells), carry_loads capacity 0 cells).

(** T_M. The rule makes T_0 the identity. *)
Definition carrier (u : Word) (capacity : nat) : Word := fst (carry u capacity).

(** The sites n with u_n = 1 and v_n = M (Proposition 16). *)
Definition underlined (u : Word) (capacity : nat) : list nat :=
  let v := snd (carry u capacity) in
  filter (fun n => cell u n && (nth n v 0 =? capacity)) (seq 0 (length u)).

(** The rule of Proposition 16: the 10-arc procedure, disregarding the underlined balls. *)
Definition evolve_by_arcs (u : Word) (capacity : nat) : Word :=
  exchange u (all_of (draw_arcs u (true, false) (underlined u capacity))).

(** κ_M: empty the boxes of the underlined balls. *)
Definition kappa (u : Word) (capacity : nat) : Word :=
  let emptied := underlined u capacity in
  word (map (fun n => if existsb (Nat.eqb n) emptied then false else cell u n) (seq 0 (length u))).

(** E_L: the balls that the carrier picks up, which are those that are not underlined. *)
Definition energy (u : Word) (capacity : nat) : nat := balls u - length (underlined u capacity).

(** T^steps(u), or T_M^steps(u). *)
Definition after (u : Word) (steps : nat) (capacity : option nat) : Word :=
  power (fun u => match capacity with None => evolve u | Some M => carrier u M end) u steps.

(** A block of length l has speed l under T, and min(l, M) under T_M. *)
Definition speed (capacity : option nat) '((a, d) : Z * Z) : Z :=
  match capacity with None => (d - a)%Z | Some M => Z.min (d - a) (Z.of_nat M) end.

(** No block is faster than the one on its right, or has less room than its speed. *)
Definition separated (u : Word) (capacity : option nat) : bool :=
  let edges := blocks u in
  forallb (fun '(r, l) =>
             (speed capacity l <=? speed capacity r) && (speed capacity l <=? fst r - snd l))%Z
    (combine edges (tl edges)).

(** The block lengths after so many steps, from the right; none unless they are then separated. *)
Definition soliton_lengths (u : Word) (steps : nat) (capacity : option nat) : list Z :=
  let u := after u steps capacity in
  if separated u capacity then block_lengths u else [].

(** How far each of those blocks moves in the next step; none unless they are separated. *)
Definition soliton_speeds (u : Word) (steps : nat) (capacity : option nat) : list Z :=
  let u := after u steps capacity in
  if separated u capacity
  then map (fun '(now, next) => fst next - fst now)%Z
         (combine (blocks u) (blocks (after u 1 capacity)))
  else [].
