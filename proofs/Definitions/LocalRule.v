(** The carrier rule for a box of any capacity, and the combinatorial R-matrix (section 3).

    A box of capacity L meets a carrier of capacity M. Both functions take the balls in the box and
    in the carrier, and give the same two numbers afterwards. They share no part. *)
From BoxBall Require Export Definitions.Words.

(** The rule that opens section 3. *)
Definition local_rule (L : nat) (M : nat) (box : nat) (load : nat) : nat * nat :=
  let unloaded := Nat.min load (L - box) in
  let loaded := Nat.min box (M - load) in
  (box + unloaded - loaded, load - unloaded + loaded).
Definition local_rule_defined (L : nat) (M : nat) (box : nat) (load : nat) : bool :=
  (box <=? L) && (load <=? M).

(** A one-row tableau: the letter 1 for each free place, and then 2 for each ball. *)
Definition row_tableau (capacity : nat) (filled : nat) : list nat :=
  repeat 1 (capacity - filled) ++ repeat 2 filled.

Fixpoint remove_letter (letter : nat) (letters : list nat) : list nat :=
  match letters with
  | [] => []
  | x :: rest => if x =? letter then rest else x :: remove_letter letter rest
  end.

(** The largest unpaired letter below this one. If there is none, it winds round to the largest. *)
Definition partner_of (letter : nat) (unpaired : list nat) : nat :=
  match filter (fun x => x <? letter) unpaired with
  | [] => list_max unpaired
  | below => list_max below
  end.

(** The partners of the letters of the short row in the long one, and all the other letters. *)
Fixpoint pair_letters (short : list nat) (long : list nat) : list nat * list nat :=
  match short with
  | [] => ([], long)
  | letter :: rest =>
      let partner := partner_of letter long in
      let '(partners, others) := pair_letters rest (remove_letter partner long) in
      (partner :: partners, letter :: others)
  end.

(** The R-matrix of type A_1^(1), from carrier ⊗ box to box ⊗ carrier, by its pairing rule.
    The partners leave as the short row, and all other letters as the long one. If the box is the
    longer, the order of the letters is reversed. *)
Definition pairing_rule (L : nat) (M : nat) (box : nat) (load : nat) : nat * nat :=
  let box_row := row_tableau L box in
  let carrier_row := row_tableau M load in
  let mirrored := map (fun letter => 3 - letter) in
  let twos letters := count_occ Nat.eq_dec letters 2 in
  if L <=? M then
    let '(partners, others) := pair_letters box_row carrier_row in
    (twos partners, twos others)
  else
    let '(partners, others) := pair_letters (mirrored carrier_row) (mirrored box_row) in
    (twos (mirrored others), twos (mirrored partners)).
Definition pairing_rule_defined (L : nat) (M : nat) (box : nat) (load : nat) : bool :=
  (box <=? L) && (load <=? M).
