(** Binary sequences, their statistics and the forward shift (sections 1, 2.1 and 4).

    The files of this folder are where an audit starts. Each function of the Python package
    [definitions] has its twin here, under the same name, and [certify] compares the two by
    evaluation. There are no proofs here. Where the languages differ:

    - A cell is a [bool], true for a ball. Sites, lengths and counts are [nat]. Riggings and
      whatever else can be negative are [Z].
    - A [while] loop takes fuel, a bound on its turns.
    - Where the Python function [f] raises an error, [f_defined] is false.
    - [length] and [repeat] already name functions on lists, so the twins of these two are
      [Paper.length] and [Paper.repeat]. *)
From Coq Require Export List Bool Arith ZArith Lia Permutation.
Export ListNotations.

(** u_0, u_1, ... up to the last ball. Zeros follow for ever. *)
Notation Word := (list bool).

(** * What Python has built in *)

Definition enumerate {A} (start : nat) (l : list A) : list (nat * A) :=
  combine (seq start (length l)) l.

(** [u.count(b)] *)
Definition count (b : bool) (u : Word) : nat := length (filter (Bool.eqb b) u).

Definition sum_integers (l : list Z) : Z := fold_right Z.add 0%Z l.

(** [==] on tuples *)
Definition same_nats (a b : list nat) : bool :=
  if list_eq_dec Nat.eq_dec a b then true else false.
Definition same_integers (a b : list Z) : bool :=
  if list_eq_dec Z.eq_dec a b then true else false.

(** * The definitions *)

Fixpoint drop_zeros (u : Word) : Word :=
  match u with false :: r => drop_zeros r | _ => u end.

(** The sequence that starts with these cells, without its trailing zeros.
    So [word u = u] says that the list u is a state. *)
Definition word (cells : Word) : Word := rev (drop_zeros (rev cells)).

(** Each site j with (u_j, u_{j+1}), as far as the last ball. *)
Definition neighbours (u : Word) : list (nat * (bool * bool)) :=
  enumerate 0 (combine u (tl u ++ [false])).

(** Des(u): the sites j with u_j > u_{j+1}, largest first. *)
Definition descents (u : Word) : list nat :=
  rev (map fst (filter (fun '(_, (here, after)) => here && negb after) (neighbours u))).

(** Asc(u): the sites j >= 0 with u_j < u_{j+1}, largest first. *)
Definition ascents (u : Word) : list nat :=
  rev (map fst (filter (fun '(_, (here, after)) => negb here && after) (neighbours u))).

Definition des (u : Word) : nat := length (descents u).
Definition asc (u : Word) : nat := length (ascents u).
Definition balls (u : Word) : nat := count true u.
Definition maj (u : Word) : nat := list_sum (descents u).
Definition comaj (u : Word) : nat := list_sum (ascents u).

Module Paper.
  (** The least N with no ball past site N. *)
  Definition length (u : Word) : nat := List.length u - 1.
End Paper.

(** Λ: an empty box at site 0, and everything else one site to the right. *)
Definition shift (u : Word) : Word := word (false :: u).

(** d_1 > a_1 > ... > d_N > a_N >= 0. *)
Definition interlaced (a : list nat) (d : list nat) : bool :=
  let chain := flat_map (fun '(d_k, a_k) => [d_k; a_k]) (combine d a) in
  (length a =? length d) && forallb (fun '(x, y) => y <? x) (combine chain (tl chain)).

(** u(a; d): balls on the sites after each a_k, as far as d_k. *)
Definition from_edges (a : list nat) (d : list nat) : Word :=
  let occupied j := existsb (fun '(a_k, d_k) => (a_k <? j) && (j <=? d_k)) (combine a d) in
  word (map occupied (seq 0 (list_max d + 1))).

(** (a_j, d_j) for each block of balls, from the right. A block at site 0 has a = -1. *)
Definition blocks (u : Word) : list (Z * Z) :=
  combine (map Z.of_nat (ascents u) ++ [(-1)%Z]) (map Z.of_nat (descents u)).

(** ν_j = d_j - a_j (Theorem 18). *)
Definition block_lengths (u : Word) : list Z := map (fun '(a, d) => (d - a)%Z) (blocks u).

(** d_N - a_N, a_{N-1} - d_N, ..., d_1 - a_1: the blocks and the gaps between, from the left. *)
Definition run_lengths (u : Word) : list Z :=
  let ends := flat_map (fun '(a, d) => [a; d]) (rev (blocks u)) in
  map (fun '(x, y) => (y - x)%Z) (combine ends (tl ends)).

(** For each ball, the number of empty boxes between site 0 and it, largest first. *)
Definition empty_boxes_before (u : Word) : list Z :=
  map (fun j => Z.of_nat (count false (firstn j u)) - 1)%Z
    (filter (fun j => nth j u false) (rev (seq 0 (length u)))).

(** u_n. *)
Definition cell (u : Word) (n : nat) : bool := nth n u false.
