(** Eliminations, their riggings, and the insertions that undo them (sections 2.1 and 2.2). *)
From BoxBall Require Export Definitions.Words.

(** φ_a: keep the sites before a, and move the sites from a + 2 on down by two. *)
Definition remove_pair (u : Word) (a : nat) : Word := word (firstn a u ++ skipn (a + 2) u).

Definition remove_pairs (u : Word) (sites : list nat) : Word := fold_left remove_pair sites u.

(** Φ10 = φ_{d_N} ∘ ... ∘ φ_{d_1}. *)
Definition phi10 (u : Word) : Word := remove_pairs u (descents u).

(** Φ01 = φ_{a_N} ∘ ... ∘ φ_{a_1}. The result may have a ball at site 0. *)
Definition phi01 (u : Word) : Word := remove_pairs u (ascents u).

Module Paper.
  (** A power such as Φ01^k or Λ^k. *)
  Fixpoint repeat (operation : Word -> Word) (u : Word) (times : nat) : Word :=
    match times with 0 => u | S fewer => repeat operation (operation u) fewer end.
End Paper.
Notation power := Paper.repeat.

Definition skipped (c : list nat) (site : nat) : bool := existsb (Nat.eqb site) (c ++ map S c).

(** f_c(n): n for n < 0, and then one more at each site that is not a c_k or a c_k + 1. *)
Definition renumber (c : list nat) (n : Z) : Z :=
  fold_left (fun f site => if skipped c site then f else f + 1)%Z
    (seq 0 (Z.to_nat (n + 1))) (Z.min n (-1)).

(** I_N: remove the pairs one by one from the right, and record those that lower the number. *)
Fixpoint zero_solitons (u : Word) (sites : list nat) (number : Word -> nat) : list nat :=
  match sites with
  | [] => []
  | site :: rest =>
      let v := remove_pair u site in
      (if number v <? number u then [site] else []) ++ zero_solitons v rest number
  end.

(** ρ10(u) = f_Des(u)(I_N). *)
Definition rho10 (u : Word) : list Z :=
  let d := descents u in map (fun i => renumber d (Z.of_nat i)) (zero_solitons u d des).

(** ρ01(u) = f_Asc(u)(I'_N). A state that begins with 01 has the rigging -1 (section 4). *)
Definition rho01 (u : Word) : list Z :=
  let a := ascents u in map (fun i => renumber a (Z.of_nat i)) (zero_solitons u a asc).

(** asc, as if an empty box stood before site 0: a ball at site 0 counts as an ascent. *)
Definition asc_padded (u : Word) : nat := asc (shift u).

(** ρ01 with that count of ascents, which is the second repair of erratum 1. *)
Definition rho01_padded (u : Word) : list Z :=
  let a := ascents u in map (fun i => renumber a (Z.of_nat i)) (zero_solitons u a asc_padded).

(** σ: add one to every entry, so many times. *)
Definition sigma (rigging : list Z) (times : Z) : list Z :=
  map (fun entry => entry + times)%Z rigging.

Definition within (rigging : list Z) (lowest : Z) (highest : Z) : bool :=
  forallb (fun entry => (lowest <=? entry) && (entry <=? highest))%Z rigging.

(** [sorted(l, reverse=True)] *)
Fixpoint insert_falling (x : Z) (l : list Z) : list Z :=
  match l with
  | [] => [x]
  | y :: rest => if (y <=? x)%Z then x :: l else y :: insert_falling x rest
  end.
Definition sort_falling (l : list Z) : list Z := fold_right insert_falling [] l.

(** ψ_n: put the pair between u_n and u_{n+1}. *)
Definition insert_pair (pair : Word) (u : Word) (n : Z) : Word :=
  let before := Z.to_nat (n + 1) in
  let cells := u ++ repeat false (before - length u) in
  word (firstn before cells ++ pair ++ skipn before cells).

(** The first position is -1. *)
Definition insertable (positions : list Z) : bool := forallb (Z.leb (-1)) positions.

(** ψ_n for each n in turn. *)
Definition insert_pairs (u : Word) (pair : Word) (positions : list Z) : Word :=
  fold_left (insert_pair pair) positions u.
Definition insert_pairs_defined (u : Word) (pair : Word) (positions : list Z) : bool :=
  insertable positions.

(** Ψ10: insert 10 at Des(u) and at the riggings, the largest position first. *)
Definition psi10 (u : Word) (rigging : list Z) : Word :=
  insert_pairs u [true; false] (sort_falling (map Z.of_nat (descents u) ++ rigging)).
Definition psi10_defined (u : Word) (rigging : list Z) : bool := insertable rigging.

(** Ψ01: insert 01 at Asc(u) and at the riggings, the largest position first. *)
Definition psi01 (u : Word) (rigging : list Z) : Word :=
  insert_pairs u [false; true] (sort_falling (map Z.of_nat (ascents u) ++ rigging)).
Definition psi01_defined (u : Word) (rigging : list Z) : bool := insertable rigging.

(** ψ_{i_1} ∘ ... ∘ ψ_{i_{N+l}} with i_1 the largest: the smallest position acts first. *)
Definition psi10_as_printed (u : Word) (rigging : list Z) : Word :=
  insert_pairs u [true; false] (rev (sort_falling (map Z.of_nat (descents u) ++ rigging))).
Definition psi10_as_printed_defined (u : Word) (rigging : list Z) : bool := insertable rigging.
