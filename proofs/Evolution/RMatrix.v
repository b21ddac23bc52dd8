(** The carrier rule for boxes of any capacity is the combinatorial R-matrix (section 3).

    Glossary
      ones l, twos l   how often the letters 1 and 2 are in l
      two_letters l    l has no other letter

    Each letter pairs with the other letter for as long as one is left, and then with its own. So
    the number of 2s among the partners does not depend on the order of pairing, and the rest is
    arithmetic. *)
From BoxBall Require Export Basics.Lists Definitions.LocalRule.

Notation ones l := (count_occ Nat.eq_dec l 1).
Notation twos l := (count_occ Nat.eq_dec l 2).
Notation two_letters := (Forall (fun x => x = 1 \/ x = 2)).
Notation mirrored := (map (fun letter => 3 - letter)).

Theorem local_rule_conserves L M box load : box <= L -> load <= M ->
  let '(box', load') := local_rule L M box load in
  box' + load' = box + load /\ box' <= L /\ load' <= M.
Proof. unfold local_rule. lia. Qed.

(** * One letter *)

Lemma list_max_letters l : two_letters l ->
  list_max l = if twos l =? 0 then Nat.min 1 (ones l) else 2.
Proof.
  induction 1 as [|x l Letter _ IH]; [reflexivity|].
  change (list_max (x :: l)) with (Nat.max x (list_max l)). rewrite IH.
  destruct Letter as [-> | ->]; cbn -[Nat.max Nat.min]; destruct (twos l =? 0); lia.
Qed.

Lemma letters_below l : two_letters l ->
  filter (fun x => x <? 1) l = [] /\ filter (fun x => x <? 2) l = repeat 1 (ones l).
Proof. induction 1 as [|x l [-> | ->] _ [A B]]; simpl; rewrite ?A, ?B; auto. Qed.

Lemma partner_of_letter x l : two_letters l -> x = 1 \/ x = 2 -> 0 < ones l + twos l ->
  partner_of x l = 1 /\ 0 < ones l /\ (x = 2 \/ twos l = 0) \/
  partner_of x l = 2 /\ 0 < twos l /\ (x = 1 \/ ones l = 0).
Proof.
  intros Letters Letter Left. unfold partner_of. pose proof (list_max_letters l Letters) as Largest.
  destruct (letters_below l Letters) as [Below_1 Below_2], Letter as [-> | ->].
  - rewrite Below_1. destruct (Nat.eqb_spec (twos l) 0); lia.
  - rewrite Below_2. destruct (ones l) as [|n]; cbn [repeat].
    + destruct (Nat.eqb_spec (twos l) 0); lia.
    + enough (list_max (1 :: repeat 1 n) = 1) by lia.
      clear. unfold list_max. induction n; cbn [repeat fold_right] in *; lia.
Qed.

Lemma count_remove_letter x y l :
  count_occ Nat.eq_dec (remove_letter x l) y = count_occ Nat.eq_dec l y - Nat.b2n (x =? y).
Proof.
  induction l as [|z l IH]; [reflexivity|]. cbn [remove_letter].
  destruct (Nat.eqb_spec z x); cbn [count_occ]; rewrite ?IH;
    destruct (Nat.eq_dec z y), (Nat.eqb_spec x y); cbn [Nat.b2n]; lia.
Qed.

Lemma two_letters_remove x l : two_letters l -> two_letters (remove_letter x l).
Proof. induction 1 as [|y l]; simpl; [|destruct (y =? x)]; auto. Qed.

(** * All the letters *)

Lemma pair_letters_counts short : two_letters short -> forall long, two_letters long ->
  ones short + twos short <= ones long + twos long ->
  let '(partners, others) := pair_letters short long in
  twos partners = Nat.min (ones short) (twos long) + (twos short - ones long) /\
  ones partners + twos partners = ones short + twos short /\
  ones partners + ones others = ones short + ones long /\
  twos partners + twos others = twos short + twos long.
Proof.
  induction 1 as [|x short Letter _ IH]; intros long Letters Longer; [simpl; lia|].
  cbn [pair_letters]. specialize (IH _ (two_letters_remove (partner_of x long) long Letters)).
  rewrite !count_remove_letter in IH. destruct (pair_letters short _) as [partners others].
  destruct (partner_of_letter x long Letters Letter) as [[E Case]|[E Case]];
    rewrite ?E in *; destruct Letter as [-> | ->]; cbn -[Nat.min Nat.sub Nat.add] in *; lia.
Qed.

Lemma count_mirrored l : ones (mirrored l) = twos l /\ twos (mirrored l) = ones l.
Proof. induction l as [|[|[|[|x]]] l IH]; cbn in *; lia. Qed.

Lemma two_letters_mirrored l : two_letters l -> two_letters (mirrored l).
Proof. intros Letters. apply Forall_map. revert Letters. apply Forall_impl. lia. Qed.

Lemma row_tableau_letters n k :
  two_letters (row_tableau n k) /\ ones (row_tableau n k) = n - k /\ twos (row_tableau n k) = k.
Proof.
  unfold row_tableau. induction (n - k) as [|free IH]; [induction k as [|k IH]|].
  all: cbn in *; intuition (auto; lia).
Qed.

Theorem local_rule_pairing_rule L M box load : box <= L -> load <= M ->
  local_rule L M box load = pairing_rule L M box load.
Proof.
  intros Box_fits Load_fits. unfold local_rule, pairing_rule.
  destruct (row_tableau_letters L box) as (Box_letters & Box_counts).
  destruct (row_tableau_letters M load) as (Carrier_letters & Carrier_counts).
  destruct (Nat.leb_spec L M).
  - pose proof (pair_letters_counts _ Box_letters _ Carrier_letters ltac:(lia)) as Counts.
    destruct pair_letters. f_equal; lia.
  - apply two_letters_mirrored in Box_letters, Carrier_letters.
    pose proof (pair_letters_counts _ Carrier_letters _ Box_letters) as Counts.
    destruct pair_letters. rewrite !(proj1 (count_mirrored _)), !(proj2 (count_mirrored _)) in *.
    specialize (Counts ltac:(lia)). f_equal; lia.
Qed.
