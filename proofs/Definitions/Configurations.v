(** Partitions, and the three ways to a rigged configuration (sections 2.3, 2.4 and 3). *)
From BoxBall Require Export Definitions.Elimination.

(** (length, rigging): one row of a rigged Young diagram. *)
Notation Row := (nat * Z)%type.

Definition row_le (a : Row) (b : Row) : bool :=
  (fst a <? fst b) || (fst a =? fst b) && (snd a <=? snd b)%Z.
Definition row_eq (a : Row) (b : Row) : bool := (fst a =? fst b) && (snd a =? snd b)%Z.
Fixpoint insert_row (a : Row) (l : list Row) : list Row :=
  match l with [] => [a] | b :: r => if row_le b a then a :: l else b :: insert_row a r end.

(** Longest row first, and then by falling rigging. *)
Definition diagram (rows : list Row) : list Row := fold_right insert_row [] rows.

(** μ. *)
Definition shape (rows : list Row) : list nat := map fst rows.

(** J_i: the riggings of the rows of length i. *)
Definition riggings_of (rows : list Row) (i : nat) : list Z :=
  map snd (filter (fun r => fst r =? i) rows).

Definition conjugate (parts : list nat) : list nat :=
  map (fun i => length (filter (fun p => i <=? p) parts)) (seq 1 (list_max parts)).

(** Row by row, as when two diagrams are glued side by side. *)
Fixpoint add_parts (first : list Z) (second : list Z) : list Z :=
  match first, second with
  | [], _ => second
  | _, [] => first
  | x :: r, y :: s => (x + y)%Z :: add_parts r s
  end.

Definition first_parts {A} (parts : list A) (count : nat) : list A := firstn count parts.

(** The states that the loop [while number(u): ...; u = step(u)] visits. *)
Fixpoint visited (number : Word -> nat) (step : Word -> Word) (fuel : nat) (u : Word)
    : list Word :=
  match fuel with
  | 0 => []
  | S f => if number u =? 0 then [] else u :: visited number step f (step u)
  end.
Definition levels01 (u : Word) : list Word := visited asc phi01 (length u) u.
Definition levels10 (u : Word) : list Word := visited des phi10 (length u) u.

(** λ_i = asc(Φ01^(i-1) u), for as long as that is not zero. *)
Definition lambda01 (u : Word) : list nat := map asc (levels01 u).

(** λ_i = des(Φ10^(i-1) u), for as long as that is not zero. *)
Definition lambda10 (u : Word) : list nat := map des (levels10 u).

(** KKR(u): a row of length i for each entry of J_i = ρ01(Φ01^(i-1) u). *)
Definition eliminations (u : Word) : list Row :=
  diagram (flat_map (fun '(i, v) => map (pair i) (rho01 v)) (enumerate 1 (levels01 u))).

(** The same for every state, by way of Theorem 7: J_i = σ^(-i) ρ10(Φ10^(i-1) u). *)
Definition scatter (u : Word) : list Row :=
  diagram (flat_map (fun '(i, v) => map (pair i) (sigma (rho10 v) (- Z.of_nat i)))
             (enumerate 1 (levels10 u))).

(** Undo the 10-eliminations, the last one first. *)
Definition unscatter (rows : list Row) : Word :=
  fold_right (fun i u => psi10 u (sigma (riggings_of rows i) (Z.of_nat i)))
    [] (seq 1 (list_max (shape rows))).
Definition unscatter_defined (rows : list Row) : bool :=
  insertable (map (fun '(i, rigging) => rigging + Z.of_nat i)%Z rows).

(** Move the rigging of a row of length i by min(i, M) a step. [None] is no bound. *)
Definition move_rows (rows : list Row) (steps : Z) (capacity : option nat) : list Row :=
  let speed i := match capacity with None => i | Some M => Nat.min i M end in
  diagram (map (fun '(i, rigging) => (i, rigging + steps * Z.of_nat (speed i))%Z) rows).

(** Scatter, move the riggings, and go back. *)
Definition solve (u : Word) (steps : Z) (capacity : option nat) : Word :=
  unscatter (move_rows (scatter u) steps capacity).
Definition solve_defined (u : Word) (steps : Z) (capacity : option nat) : bool :=
  unscatter_defined (move_rows (scatter u) steps capacity).

(** p_i = k - 2(λ_1 + ... + λ_i); the first i columns hold min(length, i) boxes of each row. *)
Definition vacancy (lengths : list nat) (k : Z) (i : nat) : Z :=
  (k - 2 * Z.of_nat (list_sum (map (fun l => Nat.min l i) lengths)))%Z.

Definition max_row (a : Row) (l : list Row) : Row :=
  fold_right (fun b m => if row_le m b then b else m) a l.
Fixpoint remove_row (a : Row) (l : list Row) : list Row :=
  match l with [] => [] | b :: r => if row_eq a b then r else b :: remove_row a r end.

(** The ball at site k lengthens the longest singular row, or else starts a row. *)
Definition add_box (rows : list Row) (k : Z) : list Row :=
  let singular := filter (fun row => snd row =? vacancy (shape rows) (k - 1) (fst row))%Z rows in
  let '(others, grown) :=
    match singular with
    | [] => (rows, 1)
    | a :: l => (remove_row (max_row a l) rows, S (fst (max_row a l)))
    end in
  diagram (others ++ [(grown, vacancy (shape others ++ [grown]) k grown)]).

(** The box-adding procedure of section 2.3, on u_1 u_2 ...
    A ball at site 0 is outside the paper's procedure; here it adds its box at k = 0. *)
Definition add_boxes (u : Word) : list Row :=
  fold_left (fun rows (c : nat * bool) => if snd c then add_box rows (Z.of_nat (fst c)) else rows)
    (enumerate 0 u) [].

(** Takagi's algorithm reads the matrix down its columns, a_N, d_N, ..., a_1, d_1, so that the two
    entries of a column or of an antidiagonal are neighbours. *)
Definition lowered (matrix : list Z) : list Z :=
  map (fun '(k, entry) => entry - Z.of_nat k)%Z (enumerate 1 matrix).
Definition all_differ (matrix : list Z) : bool :=
  forallb (fun '(x, y) => negb (x =? y)%Z) (combine matrix (tl matrix)).
Fixpoint lower_while (fuel : nat) (matrix : list Z) (omega : nat) : nat * list Z :=
  match fuel with
  | S f => if all_differ matrix then lower_while f (lowered matrix) (S omega) else (omega, matrix)
  | 0 => (omega, matrix)
  end.

(** [kept] and [deleted] are stacks, the newest entry first. *)
Definition delete_step (state : list Z * list Z) (entry : Z) : list Z * list Z :=
  let '(kept, deleted) := state in
  match kept with
  | top :: rest => if (top =? entry)%Z then (rest, top :: deleted) else (entry :: kept, deleted)
  | [] => ([entry], deleted)
  end.

(** [inner] and [outer] are the fuel of the two loops. *)
Fixpoint stages (inner : nat) (outer : nat) (matrix : list Z) : list (nat * list Z * list Z) :=
  match outer, matrix with
  | S f, _ :: _ =>
      let '(omega, matrix) := lower_while inner matrix 0 in
      let '(kept, deleted) := fold_left delete_step matrix ([], []) in
      (omega, matrix, deleted) :: stages inner f (rev kept)
  | _, _ => []
  end.

(** For each stage ω, the entries of M', and the riggings deleted from it. *)
Definition takagi_stages (u : Word) : list (nat * list Z * list Z) :=
  stages (balls u) (balls u) (flat_map (fun '(a, d) => [a; d]) (rev (blocks u))).

Fixpoint stage_rows (len : nat) (s : list (nat * list Z * list Z)) : list Row :=
  match s with
  | [] => []
  | (omega, _, riggings) :: rest =>
      map (pair (len + omega)) riggings ++ stage_rows (len + omega) rest
  end.

(** Stage i adds rows of length ω_1 + ... + ω_i. *)
Definition takagi (u : Word) : list Row := diagram (stage_rows 0 (takagi_stages u)).

(** ω of the first stage, or 0 if there is no ball. *)
Definition takagi_omega (u : Word) : nat :=
  match takagi_stages u with (omega, _, _) :: _ => omega | [] => 0 end.

(** KKR^(M)(u) = (λ_1, ..., λ_M), (J_1, ..., J_{M-1}), ν and (a_1, ..., a_{λ_M}). *)
Fixpoint modified_kkr (u : Word) (capacity : nat) : list nat * list (list Z) * list Z * list nat :=
  match capacity with
  | S (S _ as less) =>
      let '(parts, riggings, nu, a) := modified_kkr (phi01 u) less in
      (asc u :: parts, rho01 u :: riggings, nu, a)
  | _ => ([asc u], [], block_lengths u, ascents u)
  end.

(** (J_1, ..., J_l), the image of u under the KKR bijection of section 4. *)
Definition kkr_riggings (u : Word) : list (list Z) := map rho01 (levels01 u).

(** (J_1, ..., J_{M-1}, a), its image under the bijection for a carrier. *)
Definition modified_riggings (u : Word) (capacity : nat) : list (list Z) :=
  let '(_, riggings, _, a) := modified_kkr u capacity in riggings ++ [map Z.of_nat a].

(** Σ_i (λ_i² + Σ J_i), from the proof of Theorem 28. *)
Definition charge (rows : list Row) : Z :=
  (Z.of_nat (list_sum (map (fun part => part * part)%nat (conjugate (shape rows))))
   + sum_integers (map snd rows))%Z.

(** The stopping rule for Theorems 4 and 20: the largest rigging less the smallest. *)
Definition separation_time (rows : list Row) : nat :=
  match map snd rows with
  | [] => 0
  | j :: r => Z.to_nat (fold_right Z.max j r - fold_right Z.min j r)
  end.
