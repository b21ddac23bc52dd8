(** Ways to build a state from others, and two statistics.

    These serve conjectures. No claim of the paper uses them. *)
From BoxBall Require Export Definitions.Words.

Module Paper.
  (** u ++ v: sites 0 to length(u) of u, and then v from its site 0. *)
  Definition concat (u : Word) (v : Word) : Word :=
    word (map (cell u) (seq 0 (Paper.length u + 1)) ++ v).
End Paper.

(** Sites 1 to n in the opposite order. Site 0 and the sites past n stay as they are. *)
Definition reverse (u : Word) (n : nat) : Word :=
  word (map (fun j => cell u (if (1 <=? j) && (j <=? n) then n + 1 - j else j))
          (seq 0 (Nat.max (length u) (n + 1)))).

(** The first [width] cells of the block, so many times over, and then u. *)
Definition prefixed (u : Word) (block : Word) (width : nat) (times : nat) : Word :=
  word (flat_map (fun _ => map (cell block) (seq 0 width)) (seq 0 times) ++ u).

(** The sites of the balls, largest first. *)
Definition positions (u : Word) : list nat := filter (cell u) (rev (seq 0 (length u))).

(** The sum of the loads with which a carrier of no bound leaves these cells. *)
Fixpoint sum_of_loads (load : nat) (cells : Word) : nat :=
  match cells with
  | [] => 0
  | x :: r => let next := if x then load + 1 else load - 1 in next + sum_of_loads next r
  end.

Definition area (u : Word) : nat := sum_of_loads 0 (u ++ repeat false (balls u)).
