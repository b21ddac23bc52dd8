(** What generated lemmas and facts are written in, besides the definitions.

    In a lemma every integer is a [Z], so that putting a term for a variable needs no conversion,
    and every sequence and set of sites is a [list nat]. No claim's statement uses this file. *)
From BoxBall Require Export Evolution.Underlined Definitions.Entries Definitions.ClosedForms.
From BoxBall Require Export Definitions.Joining Definitions.Binders Definitions.Auxiliary.
Local Open Scope Z_scope.

(** Where [cell] and [entry] have no value, these two give what the machines give. *)
Definition cell_at (u : Word) (n : Z) : Z :=
  if n <? 0 then 0 else Z.of_nat (Nat.b2n (cell u (Z.to_nat n))).

Definition entry_at (values : list Z) (i : Z) : Z :=
  if i <? 0 then nth (Z.to_nat (- i - 1)) (rev values) 0 else nth (Z.to_nat i) values 0.

(** * The auxiliary functions of the facts *)

Definition prepend (n : Z) (p : list nat) : list nat := Z.to_nat n :: p.

(** Counted from 0, where [part] counts from 1. *)
Definition part0 (p : list nat) (i : Z) : Z :=
  if i <? 0 then 0 else Z.of_nat (nth (Z.to_nat i) p O).

Definition first_difference (p q : list nat) : Z :=
  let differ i := negb (nth i p O =? nth i q O)%nat in
  Z.of_nat (hd O (filter differ (seq 0 (length p + length q)))).

Definition length_that_differs (R Q : list Row) : Z :=
  let differ i := negb (same_integers (riggings_of R i) (riggings_of Q i)) in
  Z.of_nat (hd 1%nat (filter differ (shape R ++ shape Q))).

Definition no_entry_below_minus_one (J : list Z) : bool := insertable J.

(** * Arithmetic with tests in it *)

Ltac by_tests :=
  repeat match goal with
         | |- context [?a <? ?b] => destruct (Z.ltb_spec a b)
         | |- context [?a <=? ?b] => destruct (Z.leb_spec a b)
         | |- context [?a =? ?b] => destruct (Z.eqb_spec a b)
         end;
  cbn [andb orb negb]; first [reflexivity|lia].

Ltac a_count := red; intros; unfold cell_at; by_tests.

Lemma cell_at_site u n : 0 <= n -> cell_at u n = Z.of_nat (Nat.b2n (cell u (Z.to_nat n))).
Proof. intros. unfold cell_at. by_tests. Qed.

Lemma entry_at_index values i : - Z.of_nat (length values) <= i ->
  entry_at values i = entry values i.
Proof.
  intros Inside. unfold entry_at, entry. destruct (Z.ltb_spec i 0); [|easy].
  rewrite rev_nth by lia. f_equal. lia.
Qed.

Lemma same_naturals a : forall b, a = b <-> map Z.of_nat a = map Z.of_nat b.
Proof.
  induction a as [|x a IH]; intros [|y b]; split; try easy; [congruence|].
  now intros [= ->%Nat2Z.inj ->%IH].
Qed.

Lemma extreme_cons (f : Z -> Z -> Z) x y r : f = Z.max \/ f = Z.min ->
  fold_right f x (x :: y :: r) = f x (fold_right f y (y :: r)).
Proof. intros [->| ->]; induction r; cbn in *; lia. Qed.

Lemma cell_skipn n : forall u j, cell (skipn n u) j = cell u (n + j).
Proof. induction n as [|n IH]; intros [|x u] j; try easy; [now destruct j|apply IH]. Qed.

Lemma cell_sites_before u n j : cell (sites_before u n) j = cell u j && (j <? n)%nat.
Proof.
  unfold sites_before. rewrite cell_word. revert u j. induction n as [|n IH]; intros u j.
  - rewrite andb_false_r. now destruct j.
  - destruct u as [|x u], j as [|j]; try easy; [symmetry; apply andb_true_r|apply IH].
Qed.

Lemma energy_kappa u M : energy u M = balls (kappa u M).
Proof.
  unfold energy, kappa. cbv zeta. rewrite balls_word. rewrite <- (all_cells u) at 1.
  unfold underlined. cbv zeta. set (full := fun n => (nth n (snd (carry u M)) 0 =? M)%nat).
  change (fun n => cell u n && (nth n _ 0 =? M)%nat) with (fun n => cell u n && full n).
  erewrite (map_ext_in (fun n => if existsb _ _ then _ else _)
              (fun n => cell u n && negb (full n))).
  - enough (forall l, balls (map (cell u) l) = length (filter (fun n => cell u n && full n) l)
      + balls (map (fun n => cell u n && negb (full n)) l))%nat as -> by lia.
    induction l as [|n l IH]; [easy|]. cbn [map filter]. rewrite !balls_cons.
    destruct (cell u n), (full n); cbn [andb negb length]; lia.
  - intros n Site. rewrite mem_filter. destruct (mem_spec n (seq 0 (length u))); [|easy].
    now destruct (cell u n), (full n).
Qed.
