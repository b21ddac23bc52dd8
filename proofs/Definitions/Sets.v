(** The sets of states and of riggings (sections 2.1 and 4).

    This file exports all the paper's procedures. *)
From BoxBall Require Export Definitions.Evolution Definitions.Configurations.

(** * What Python has built in *)

Definition has_ball (u : Word) : bool := existsb (fun x => x) u.

(** [product((0, 1), repeat=n)] *)
Fixpoint cell_lists (n : nat) : list Word :=
  match n with
  | 0 => [[]]
  | S m => map (cons false) (cell_lists m) ++ map (cons true) (cell_lists m)
  end.

(** [range(highest, lowest - 1, -1)] *)
Definition down_to (highest : Z) (lowest : Z) : list Z :=
  map (fun k => highest - Z.of_nat k)%Z (seq 0 (Z.to_nat (highest - lowest + 1))).

(** One entry from each factor, in every way. *)
Fixpoint product {A} (factors : list (list A)) : list (list A) :=
  match factors with
  | [] => [[]]
  | first :: rest => flat_map (fun x => map (cons x) (product rest)) first
  end.

Fixpoint combinations {A} (pool : list A) (m : nat) : list (list A) :=
  match m, pool with
  | 0, _ => [[]]
  | S _, [] => []
  | S fewer, x :: rest => map (cons x) (combinations rest fewer) ++ combinations rest m
  end.

Fixpoint combinations_with_replacement {A} (pool : list A) : nat -> list (list A) :=
  fix choose m :=
    match m, pool with
    | 0, _ => [[]]
    | S _, [] => []
    | S fewer, x :: rest => map (cons x) (choose fewer) ++ combinations_with_replacement rest m
    end.

(** * The definitions *)

(** U(1) = U has u_0 = 0, and U(n) is the part of U that Φ01 takes into U(n - 1). *)
Fixpoint in_u (u : Word) (n : nat) : bool :=
  match n with 0 => true | S m => if has_ball (firstn 1 u) then false else in_u (phi01 u) m end.

(** Ũ(1) = Ũ has u_0 = u_1 = 0, and Ũ(n) is the part of Ũ that Φ01 takes into Ũ(n - 1). *)
Fixpoint in_u_tilde (u : Word) (n : nat) : bool :=
  match n with
  | 0 => true
  | S m => if has_ball (firstn 2 u) then false else in_u_tilde (phi01 u) m
  end.

(** The lattice words: no u_0 ... u_k has more balls than empty boxes. *)
Definition in_u_plus (u : Word) : bool :=
  in_u u 1 &&
  forallb (fun k => count true (firstn (k + 1) u) <=? count false (firstn (k + 1) u))
    (seq 1 (length u - 1)).

(** The same for u_1 ... u_k, within Ũ. *)
Definition in_u_tilde_plus (u : Word) : bool :=
  in_u_tilde u 1 &&
  forallb (fun k => count true (firstn k (tl u)) <=? count false (firstn k (tl u)))
    (seq 1 (length u - 1)).

(** Every sequence with no ball past site n: shortest first, and then in lexicographic order. *)
Definition words (n : nat) : list Word :=
  [] :: flat_map (fun last => map (fun cells => word (cells ++ [true])) (cell_lists last))
          (seq 0 (n + 1)).

(** P⁺(N; λ). *)
Definition lattice_class (n : nat) (lam : list nat) : list Word :=
  filter (fun u => in_u_tilde_plus u && same_nats (lambda01 u) lam) (words n).

(** P⁽ᴹ⁾(N; λ, ν) for M = length λ, with λ_1 + ... + λ_{M-1} + |ν| balls (erratum 4). *)
Definition carrier_class (n : nat) (lam : list nat) (nu : list nat) : list Word :=
  filter (fun u =>
            (balls u =? list_sum (removelast lam) + list_sum nu) && in_u_tilde u (length lam) &&
            let '(parts, _, lengths, _) := modified_kkr u (length lam) in
            same_nats parts lam && same_integers lengths (map Z.of_nat nu))
    (words n).

(** The sequences p_i >= J_{i,1} >= ... >= J_{i,m_i} >= 0. *)
Definition rigging_choices (n : nat) (lam : list nat) (i : nat) : list (list Z) :=
  let p := (Z.of_nat n - 2 * Z.of_nat (list_sum (firstn i lam)))%Z in
  let m := nth (i - 1) lam 0 - nth i lam 0 in
  combinations_with_replacement (down_to p 0) m.

(** Rig(N; λ). *)
Definition riggings (n : nat) (lam : list nat) : list (list (list Z)) :=
  product (map (rigging_choices n lam) (seq 1 (length lam))).

(** (J_1, ..., J_{M-1}, a), with a_1 + ν_1 <= highest and no a below lowest.
    Rig⁽ᴹ⁾(N; λ, ν) is printed with highest = N and no lowest. Erratum 5 takes p_{M-1} and 1. *)
Definition carrier_riggings (n : nat) (lam : list nat) (nu : list nat) (lowest : Z) (highest : Z)
    : list (list (list Z)) :=
  let apart a j := (nth j a 0 + Z.of_nat (nth j nu 0%nat) <? nth (j - 1) a 0)%Z in
  let positions :=
    filter (fun a => forallb (apart a) (seq 1 (length nu - 1)))
      (combinations (down_to (highest - Z.of_nat (hd 0 nu)) lowest) (length nu)) in
  product (map (rigging_choices n lam) (seq 1 (length lam - 1)) ++ [positions]).
