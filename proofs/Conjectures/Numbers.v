(** The machines that count: statistics of a state, and arithmetic on numbers. *)
From BoxBall Require Export Conjectures.Streams Conjectures.Terms.
Local Open Scope Z_scope.

Theorem fixed_machine x : Fixed x x.
Proof. then_at t. apply sum_fixed. Qed.

(** Any function of two numbers, if the step keeps up with it. This gives +, - and ·. *)
Theorem arithmetic_machine (f : Z -> Z -> Z) {a da x b db y} c dc :
  Sums a da x -> Sums b db y -> c = f a b ->
  (forall t, f (sum_until a da t) (sum_until b db t) + dc t =
             f (sum_until a da t + da t) (sum_until b db t + db t)) ->
  Sums c dc (f x y).
Proof.
  intros A B -> Step. wait A. wait B. then_at t. intros <- <-. clear A B.
  induction t as [|t IH]; cbn; now rewrite ?IH.
Qed.

(** min and max are made of max(x, 0), where x is the difference of their arguments. *)
Theorem excess_machine {start step x r} : Sums start step x -> Tracks r start step ->
  let excess n := if 0 <=? n then n else 0 in
  Sums (Z.max start 0) (fun t => excess (r t + step t) + excess (r t) * -1) (Z.max x 0).
Proof.
  intros X R excess. assert (E : forall n, excess n = Z.max n 0).
  { intros n. unfold excess. destruct (Z.leb_spec 0 n); lia. }
  wait X. then_at t. intros <-. clear X.
  induction t as [|t IH]; [easy|]. cbn [sum_until]. rewrite IH, !E, (tracked R). lia.
Qed.

Section Counting.
Context {one zero : Flag} {w} (In : Spells one zero w).

Theorem balls_machine : Sums 0 (fun t => tally (one t)) (Z.of_nat (balls w)).
Proof.
  wait (finished In). then_at t. intros (_ & _ & All). by_prefix All. rewrite balls_word.
  induction t as [|t IH]; [easy|]. cbn [sum_until written]. unfold balls, count in *.
  rewrite filter_app, length_app, IH. by_cell In t; cbn; lia.
Qed.

Theorem cell_machine {left start n} :
  Fixed start n -> Tracks left start (fun t => tally (one t || zero t) * -1) ->
  Sums 0 (fun t => tally (one t && (left t =? 0))) (cell_at w n).
Proof.
  intros ->%fixed_value Left. wait (past_every_site In (S (Z.to_nat n))). then_at t.
  enough (E : sum_until 0 (fun t => tally (one t && (left t =? 0))) t =
              if n <? Z.of_nat (length (written one zero t)) then cell_at w n else 0).
  { rewrite E. destruct (Z.ltb_spec n (Z.of_nat (length (written one zero t)))); lia. }
  unfold cell_at. induction t as [|t IH]; [cbn; now destruct (n <? 0)|].
  cbn [sum_until]. rewrite IH, length_written, (sites_so_far Left). clear IH.
  generalize (arrives In t). generalize (length (written one zero t)). intros k Cell.
  destruct (Z.eqb_spec (n + -1 * Z.of_nat k) 0); [replace (Z.to_nat n) with k by lia|];
    by_cell In t; cbn [orb andb Nat.b2n]; rewrite ?Cell by easy; cbn [Nat.b2n]; by_tests.
Qed.

Lemma pairs_so_far (b : bool) {held} :
  Remembers (if b then one else zero) (if b then zero else one) held ->
  forall (f : nat -> Z) (g : Counter), (forall t, (0 < length (written one zero t))%nat ->
     g t = f (length (written one zero t) - 1)%nat) ->
  Sums 0 (fun t => if held t && (if b then zero else one) t then g t else 0)
    (sum_integers (map f (pair_sites b 0 w))).
Proof.
  intros Held f g G. set (step := fun t => if _ : bool then g t else 0).
  assert (So_far : forall t, (held t = true -> 0 < length (written one zero t))%nat /\ forall r,
    let n := length (written one zero t) in
    sum_integers (map f (pair_sites b 0 (written one zero t ++ r))) =
    sum_until 0 step t + sum_integers (map f (pair_sites b n r))
    + if held t && Bool.eqb (hd false r) (negb b) then f (n - 1)%nat else 0).
  { destruct Held as [Start Rule]. cbv zeta. induction t as [|t [Pos IH]].
    - rewrite Start. split; [easy|]. intros r. cbn -[sum_integers]. lia.
    - cbn [written sum_until]. rewrite Rule, length_app. split.
      { destruct b; by_cell In t; destruct (held t); cbn; lia. }
      intros r. rewrite <- app_assoc, IH. unfold step at 3. specialize (G t). clear IH.
      generalize dependent (length (written one zero t)). intros n G Pos.
      destruct b; by_cell In t; cbn [arriving app length pair_sites hd];
        rewrite ?map_app, ?sum_integers_app, ?Nat.add_sub, ?Nat.add_1_r, ?Nat.add_0_r;
        unfold starts_pair; destruct (held t), (hd false r);
        unfold sum_integers; cbn -[Z.add]; lia. }
  wait (finished In). wait (held_at_last b In Held). then_at t. intros H (_ & _ & All).
  by_prefix All. destruct (So_far t) as [_ E]. specialize (E []). cbv zeta in E.
  rewrite app_nil_r, H in E. rewrite pair_sites_word, E. destruct b; cbn; lia.
Qed.

Theorem asc_machine {box} : Remembers zero one box ->
  Sums 0 (fun t => tally (box t && one t)) (Z.of_nat (asc w)).
Proof.
  intros Box.
  replace (Z.of_nat (asc w)) with (sum_integers (map (fun _ => 1) (pair_sites false 0 w))).
  - now apply (pairs_so_far false Box (fun _ => 1) (fun _ => 1)).
  - unfold asc. rewrite ascents_pair_sites. induction (pair_sites false 0 w); [easy|].
    cbn [map length sum_integers fold_right]. unfold sum_integers in *. lia.
Qed.

Theorem des_machine {ball} : Remembers one zero ball ->
  Sums 0 (fun t => tally (negb (ball t) && one t)) (Z.of_nat (des w)).
Proof.
  intros [Start Rule]. wait (finished In). then_at t. intros (_ & _ & All). by_prefix All.
  rewrite des_pair_count, pair_count_word, pair_count_10_01, <- (app_nil_r (written _ _ t)).
  enough (E : forall r, Z.of_nat (pair_count false (false :: written one zero t ++ r)) =
    sum_until 0 (fun t => tally (negb (ball t) && one t)) t
    + Z.of_nat (pair_count false (ball t :: r))).
  { rewrite E. destruct (ball t); cbn; lia. }
  induction t as [|t IH]; intros r; [now rewrite Start|]. cbn [written sum_until].
  rewrite <- app_assoc, IH, Rule. clear IH.
  by_cell In t; destruct (ball t); cbn -[Z.of_nat Z.add Nat.add]; lia.
Qed.

Theorem major_machine (b : bool) {held site} :
  Remembers (if b then one else zero) (if b then zero else one) held ->
  Tracks site 0 (fun t => tally (one t || zero t)) ->
  Sums 0 (fun t => if held t && (if b then zero else one) t then site t + -1 else 0)
    (Z.of_nat ((if b then maj else comaj) w)).
Proof.
  intros Held [Start Rule].
  replace (Z.of_nat _) with (sum_integers (map Z.of_nat (pair_sites b 0 w))).
  - apply (pairs_so_far b Held). intros t Pos. rewrite (@sites_so_far one zero site 0 1); [lia|].
    split; [easy|]. intros s. rewrite Rule. lia.
  - rewrite sum_integers_nat. destruct b; unfold maj, comaj;
      now rewrite ?descents_pair_sites, ?ascents_pair_sites.
Qed.
End Counting.

Theorem energy_machine {start step w M} :
  Sums start step (Z.of_nat (balls (kappa w M))) -> Sums start step (Z.of_nat (energy w M)).
Proof. now rewrite energy_kappa. Qed.
