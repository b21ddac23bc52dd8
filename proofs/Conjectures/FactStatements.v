(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
(** The statement of each line of the table of facts. *)
From BoxBall Require Export Conjectures.Terms Rigged.Diagrams.
Local Open Scope Z_scope.

Definition fact_shift_no_step := forall (i : Z) (x : Word), state x ->
  ((~ (i = 0)) \/ ((power shift x (Z.to_nat i)) = x)).

Definition fact_shift_the_last_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power shift x (Z.to_nat i)) = (power shift (power shift x (Z.to_nat (i - 1))) (Z.to_nat 1)))).

Definition fact_shift_the_first_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power shift x (Z.to_nat i)) = (power shift (power shift x (Z.to_nat 1)) (Z.to_nat (i - 1))))).

Definition fact_phi10_no_step := forall (i : Z) (x : Word), state x ->
  ((~ (i = 0)) \/ ((power phi10 x (Z.to_nat i)) = x)).

Definition fact_phi10_the_last_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power phi10 x (Z.to_nat i)) = (power phi10 (power phi10 x (Z.to_nat (i - 1))) (Z.to_nat 1)))).

Definition fact_phi10_the_first_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power phi10 x (Z.to_nat i)) = (power phi10 (power phi10 x (Z.to_nat 1)) (Z.to_nat (i - 1))))).

Definition fact_phi01_no_step := forall (i : Z) (x : Word), state x ->
  ((~ (i = 0)) \/ ((power phi01 x (Z.to_nat i)) = x)).

Definition fact_phi01_the_last_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power phi01 x (Z.to_nat i)) = (power phi01 (power phi01 x (Z.to_nat (i - 1))) (Z.to_nat 1)))).

Definition fact_phi01_the_first_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((power phi01 x (Z.to_nat i)) = (power phi01 (power phi01 x (Z.to_nat 1)) (Z.to_nat (i - 1))))).

Definition fact_T_no_step := forall (i : Z) (x : Word), state x ->
  ((~ (i = 0)) \/ ((after x (Z.to_nat i) None) = x)).

Definition fact_T_the_last_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((after x (Z.to_nat i) None) = (evolve (after x (Z.to_nat (i - 1)) None)))).

Definition fact_T_the_first_step := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((after x (Z.to_nat i) None) = (after (evolve x) (Z.to_nat (i - 1)) None))).

Definition fact_T_M_no_step := forall (i : Z) (n : Z) (x : Word), state x ->
  ((n < 0) \/ ((~ (i = 0)) \/ ((after x (Z.to_nat i) (Some (Z.to_nat n))) = x))).

Definition fact_T_M_the_last_step := forall (i : Z) (n : Z) (x : Word), state x ->
  ((n < 0) \/ ((i < 1) \/ ((after x (Z.to_nat i) (Some (Z.to_nat n))) = (carrier (after x (Z.to_nat (i - 1)) (Some (Z.to_nat n))) (Z.to_nat n))))).

Definition fact_T_M_the_first_step := forall (i : Z) (n : Z) (x : Word), state x ->
  ((n < 0) \/ ((i < 1) \/ ((after x (Z.to_nat i) (Some (Z.to_nat n))) = (after (carrier x (Z.to_nat n)) (Z.to_nat (i - 1)) (Some (Z.to_nat n)))))).

Definition fact_in_u_the_first_step := forall (i : Z) (x : Word), state x ->
  (((~ (i = 0)) \/ ((in_u x (Z.to_nat i)) = true)) /\ ((i < 1) \/ (((in_u x (Z.to_nat i)) = true) <-> (((in_u x (Z.to_nat 1)) = true) /\ ((in_u (power phi01 x (Z.to_nat 1)) (Z.to_nat (i - 1))) = true))))).

Definition fact_in_u_tilde_the_first_step := forall (i : Z) (x : Word), state x ->
  (((~ (i = 0)) \/ ((in_u_tilde x (Z.to_nat i)) = true)) /\ ((i < 1) \/ (((in_u_tilde x (Z.to_nat i)) = true) <-> (((in_u_tilde x (Z.to_nat 1)) = true) /\ ((in_u_tilde (power phi01 x (Z.to_nat 1)) (Z.to_nat (i - 1))) = true))))).

Definition fact_lambda10_no_pair := forall (x : Word), state x ->
  ((0 < (Z.of_nat (des x))) \/ ((lambda10 x) = (@nil (nat)))).

Definition fact_lambda10_the_first_step := forall (x : Word), state x ->
  (((Z.of_nat (des x)) <= 0) \/ ((lambda10 x) = (prepend (Z.of_nat (des x)) (lambda10 (power phi10 x (Z.to_nat 1)))))).

Definition fact_lambda10_a_part := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((part0 (lambda10 x) i) = (Z.of_nat (des (power phi10 x (Z.to_nat i)))))).

Definition fact_scatter_no_pair := forall (x : Word), state x ->
  ((0 < (Z.of_nat (des x))) \/ ((shape (scatter x)) = (@nil (nat)))).

Definition fact_scatter_the_first_step := forall (x : Word), state x ->
  (((Z.of_nat (des x)) <= 0) \/ (((Z.of_nat (length (shape (scatter x)))) = ((Z.of_nat (length (rho10 x))) + (Z.of_nat (length (shape (scatter (power phi10 x (Z.to_nat 1)))))))) /\ (((Z.of_nat (length (shape (scatter x)))) = 0) \/ ((conjugate (shape (scatter x))) = (prepend (Z.of_nat (length (shape (scatter x)))) (conjugate (shape (scatter (power phi10 x (Z.to_nat 1)))))))))).

Definition fact_scatter_the_rows_of_one_length := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((sigma (rho10 (power phi10 x (Z.to_nat (i - 1)))) (0 - i)) = (riggings_of (scatter x) (Z.to_nat i)))).

Definition fact_lambda01_no_pair := forall (x : Word), state x ->
  ((0 < (Z.of_nat (asc x))) \/ ((lambda01 x) = (@nil (nat)))).

Definition fact_lambda01_the_first_step := forall (x : Word), state x ->
  (((Z.of_nat (asc x)) <= 0) \/ ((lambda01 x) = (prepend (Z.of_nat (asc x)) (lambda01 (power phi01 x (Z.to_nat 1)))))).

Definition fact_lambda01_a_part := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((part0 (lambda01 x) i) = (Z.of_nat (asc (power phi01 x (Z.to_nat i)))))).

Definition fact_eliminations_no_pair := forall (x : Word), state x ->
  ((0 < (Z.of_nat (asc x))) \/ ((shape (eliminations x)) = (@nil (nat)))).

Definition fact_eliminations_the_first_step := forall (x : Word), state x ->
  (((Z.of_nat (asc x)) <= 0) \/ (((Z.of_nat (length (shape (eliminations x)))) = ((Z.of_nat (length (rho01 x))) + (Z.of_nat (length (shape (eliminations (power phi01 x (Z.to_nat 1)))))))) /\ (((Z.of_nat (length (shape (eliminations x)))) = 0) \/ ((conjugate (shape (eliminations x))) = (prepend (Z.of_nat (length (shape (eliminations x)))) (conjugate (shape (eliminations (power phi01 x (Z.to_nat 1)))))))))).

Definition fact_eliminations_the_rows_of_one_length := forall (i : Z) (x : Word), state x ->
  ((i < 1) \/ ((rho01 (power phi01 x (Z.to_nat (i - 1)))) = (riggings_of (eliminations x) (Z.to_nat i)))).

Definition fact_no_entry := forall (p : list nat),
  (((Z.of_nat (length p)) = 0) <-> (p = (@nil (nat)))).

Definition fact_the_sum_of_no_entry := forall (p : list nat),
  ((0 < (Z.of_nat (length p))) \/ ((Z.of_nat (list_sum p)) = 0)).

Definition fact_no_part := forall (i : Z) (p : list nat),
  ((0 <= (part0 p i)) /\ (((0 <= i) /\ (i < (Z.of_nat (length p)))) \/ ((part0 p i) = 0))).

Definition fact_one_more_entry := forall (n : Z) (p : list nat),
  ((n < 0) \/ (((Z.of_nat (length (prepend n p))) = ((Z.of_nat (length p)) + 1)) /\ ((part0 (prepend n p) 0) = n))).

Definition fact_the_sum_of_one_more_entry := forall (n : Z) (p : list nat),
  ((n < 0) \/ ((Z.of_nat (list_sum (prepend n p))) = (n + (Z.of_nat (list_sum p))))).

Definition fact_a_later_part := forall (i : Z) (n : Z) (p : list nat),
  ((i < 1) \/ ((part0 (prepend n p) i) = (part0 p (i - 1)))).

Definition fact_a_partition_with_one_more_part := forall (n : Z) (p : list nat),
  (((is_partition (prepend n p)) = true) <-> ((((is_partition p) = true) /\ (1 <= n)) /\ ((part0 p 0) <= n))).

Definition fact_the_empty_partition := forall (p : list nat),
  ((0 < (Z.of_nat (length p))) \/ ((is_partition p) = true)).

Definition fact_a_numbered_part := forall (i : Z) (p : list nat),
  ((i < 1) \/ ((Z.of_nat (part p (Z.to_nat i))) = (part0 p (i - 1)))).

Definition fact_an_entry := forall (i : Z) (p : list nat),
  (((i < 0) \/ ((Z.of_nat (length p)) <= i)) \/ ((entry_at (map Z.of_nat p) i) = (part0 p i))).

Definition fact_an_entry_from_the_end := forall (i : Z) (p : list nat),
  (((0 <= i) \/ (i < (0 - (Z.of_nat (length p))))) \/ ((entry_at (map Z.of_nat p) i) = (part0 p ((Z.of_nat (length p)) + i)))).

Definition fact_no_first_part := forall (i : Z) (p : list nat),
  ((~ (i = 0)) \/ ((first_parts p (Z.to_nat i)) = (@nil (nat)))).

Definition fact_all_the_parts := forall (i : Z) (p : list nat),
  ((i < (Z.of_nat (length p))) \/ ((first_parts p (Z.to_nat i)) = p)).

Definition fact_the_first_parts_the_last_step := forall (i : Z) (p : list nat),
  ((i < 1) \/ ((Z.of_nat (list_sum (first_parts p (Z.to_nat i)))) = ((Z.of_nat (list_sum (first_parts p (Z.to_nat (i - 1))))) + (part0 p (i - 1))))).

Definition fact_capped_sum_of_the_first_parts_the_last_step := forall (i : Z) (n : Z) (p : list nat),
  (((~ (i = 0)) \/ ((capped_sum (map Z.of_nat (first_parts p (Z.to_nat i))) n) = 0)) /\ (((i < 1) \/ ((Z.of_nat (length p)) < i)) \/ ((capped_sum (map Z.of_nat (first_parts p (Z.to_nat i))) n) = ((capped_sum (map Z.of_nat (first_parts p (Z.to_nat (i - 1)))) n) + (Z.min (part0 p (i - 1)) n))))).

Definition fact_count_from_of_the_first_parts_the_last_step := forall (i : Z) (n : Z) (p : list nat),
  (((~ (i = 0)) \/ ((Z.of_nat (count_from (map Z.of_nat (first_parts p (Z.to_nat i))) n)) = 0)) /\ (((i < 1) \/ ((Z.of_nat (length p)) < i)) \/ ((Z.of_nat (count_from (map Z.of_nat (first_parts p (Z.to_nat i))) n)) = ((Z.of_nat (count_from (map Z.of_nat (first_parts p (Z.to_nat (i - 1)))) n)) + (choose (n <=? (part0 p (i - 1))) 1 0))))).

Definition fact_count_of_the_first_parts_the_last_step := forall (i : Z) (n : Z) (p : list nat),
  (((~ (i = 0)) \/ ((Z.of_nat (multiplicity (map Z.of_nat (first_parts p (Z.to_nat i))) n)) = 0)) /\ (((i < 1) \/ ((Z.of_nat (length p)) < i)) \/ ((Z.of_nat (multiplicity (map Z.of_nat (first_parts p (Z.to_nat i))) n)) = ((Z.of_nat (multiplicity (map Z.of_nat (first_parts p (Z.to_nat (i - 1)))) n)) + (choose ((part0 p (i - 1)) =? n) 1 0))))).

Definition fact_the_first_parts := forall (i : Z) (n : Z) (p : list nat),
  ((i < 1) \/ ((first_parts (prepend n p) (Z.to_nat i)) = (prepend n (first_parts p (Z.to_nat (i - 1)))))).

Definition fact_an_entry_occurs := forall (i : Z) (p : list nat),
  (((has_entry (map Z.of_nat p) i) = true) <-> (0 < (Z.of_nat (multiplicity (map Z.of_nat p) i)))).

Definition fact_sequence_max_with_a_default := forall (n : Z) (p : list nat),
  (((0 < (Z.of_nat (length p))) \/ ((largest_or (map Z.of_nat p) n) = n)) /\ (((Z.of_nat (length p)) = 0) \/ ((largest_or (map Z.of_nat p) n) = (largest (map Z.of_nat p))))).

Definition fact_sequence_max_without_a_default := forall (p : list nat),
  (((Z.of_nat (length p)) = 0) \/ ((largest (map Z.of_nat p)) = (largest_or (map Z.of_nat p) 0))).

Definition fact_sequence_min_with_a_default := forall (n : Z) (p : list nat),
  (((0 < (Z.of_nat (length p))) \/ ((smallest_or (map Z.of_nat p) n) = n)) /\ (((Z.of_nat (length p)) = 0) \/ ((smallest_or (map Z.of_nat p) n) = (smallest (map Z.of_nat p))))).

Definition fact_sequence_min_without_a_default := forall (p : list nat),
  (((Z.of_nat (length p)) = 0) \/ ((smallest (map Z.of_nat p)) = (smallest_or (map Z.of_nat p) 0))).

Definition fact_a_shape := forall (R : list Row), is_diagram R ->
  ((is_partition (shape R)) = true).

Definition fact_a_conjugate := forall (p : list nat),
  ((is_partition (conjugate p)) = true).

Definition fact_conjugate_twice := forall (p : list nat),
  ((~ ((is_partition p) = true)) \/ ((conjugate (conjugate p)) = p)).

Definition fact_the_number_of_columns := forall (p : list nat),
  ((~ ((is_partition p) = true)) \/ ((Z.of_nat (length (conjugate p))) = (part0 p 0))).

Definition fact_the_boxes := forall (p : list nat),
  ((Z.of_nat (list_sum (conjugate p))) = (Z.of_nat (list_sum p))).

Definition fact_positive_parts := forall (i : Z) (p : list nat),
  ((((~ ((is_partition p) = true)) \/ (i < 0)) \/ ((Z.of_nat (length p)) <= i)) \/ (1 <= (part0 p i))).

Definition fact_falling_parts := forall (i : Z) (j : Z) (p : list nat),
  ((((~ ((is_partition p) = true)) \/ (i < 0)) \/ (j < i)) \/ ((part0 p j) <= (part0 p i))).

Definition fact_a_box := forall (i : Z) (j : Z) (p : list nat),
  ((((~ ((is_partition p) = true)) \/ (i < 0)) \/ (j < 0)) \/ ((j < (part0 p i)) <-> (i < (part0 (conjugate p) j)))).

Definition fact_the_largest_part := forall (p : list nat),
  (((~ ((is_partition p) = true)) \/ ((Z.of_nat (length p)) = 0)) \/ ((largest (map Z.of_nat p)) = (part0 p 0))).

Definition fact_the_smallest_part := forall (p : list nat),
  (((~ ((is_partition p) = true)) \/ ((Z.of_nat (length p)) = 0)) \/ ((smallest (map Z.of_nat p)) = (part0 p ((Z.of_nat (length p)) - 1)))).

Definition fact_the_first_columns := forall (i : Z) (p : list nat),
  ((i < 0) \/ ((capped_sum (map Z.of_nat p) i) = (Z.of_nat (list_sum (first_parts (conjugate p) (Z.to_nat i)))))).

Definition fact_one_column := forall (i : Z) (p : list nat),
  ((i < 1) \/ ((Z.of_nat (count_from (map Z.of_nat p) i)) = (part0 (conjugate p) (i - 1)))).

Definition fact_the_parts_of_one_size := forall (i : Z) (p : list nat),
  ((i < 1) \/ ((Z.of_nat (multiplicity (map Z.of_nat p) i)) = ((part0 (conjugate p) (i - 1)) - (part0 (conjugate p) i)))).

Definition fact_entry_by_entry := forall (p : list nat) (q : list nat),
  (((~ (((is_partition p) = true) /\ ((is_partition q) = true))) \/ (p = q)) \/ ((0 <= (first_difference p q)) /\ (~ ((part0 p (first_difference p q)) = (part0 q (first_difference p q)))))).

Definition fact_length_by_length := forall (R : list Row) (S' : list Row), is_diagram R -> is_diagram S' ->
  ((R = S') \/ ((1 <= (length_that_differs R S')) /\ (~ ((riggings_of R (Z.to_nat (length_that_differs R S'))) = (riggings_of S' (Z.to_nat (length_that_differs R S'))))))).

Definition fact_sigma_no_step := forall (J : list Z) (i : Z),
  ((~ (i = 0)) \/ ((sigma J i) = J)).

Definition fact_sigma_twice := forall (J : list Z) (i : Z) (j : Z),
  ((sigma (sigma J i) j) = (sigma J (i + j))).

Definition fact_sigma_and_the_size := forall (J : list Z) (i : Z),
  ((Z.of_nat (length (sigma J i))) = (Z.of_nat (length J))).

Definition fact_sigma_and_the_sum := forall (J : list Z) (i : Z),
  ((sum_integers (sigma J i)) = ((sum_integers J) + (i * (Z.of_nat (length J))))).

Definition fact_the_sum_of_no_rigging := forall (J : list Z),
  ((0 < (Z.of_nat (length J))) \/ ((sum_integers J) = 0)).

Definition fact_the_least_sum := forall (J : list Z),
  ((~ ((no_entry_below_minus_one J) = true)) \/ ((0 - (Z.of_nat (length J))) <= (sum_integers J))).

Definition fact_rho10_and_1 := forall (x : Word), state x ->
  ((no_entry_below_minus_one (rho10 x)) = true).

Definition fact_rho01_and_1 := forall (x : Word), state x ->
  ((no_entry_below_minus_one (rho01 x)) = true).

Definition fact_sigma_and_1 := forall (J : list Z) (i : Z),
  ((~ (((no_entry_below_minus_one J) = true) /\ (0 <= i))) \/ ((no_entry_below_minus_one (sigma J i)) = true)).

Definition fact_rigging_size_is_never_negative := forall (x0' : list Z),
  (0 <= (Z.of_nat (length x0'))).
Lemma rigging_size_is_never_negative_holds : fact_rigging_size_is_never_negative.
Proof. a_count. Qed.

Definition fact_sites_size_is_never_negative := forall (x0' : list nat),
  (0 <= (Z.of_nat (length x0'))).
Lemma sites_size_is_never_negative_holds : fact_sites_size_is_never_negative.
Proof. a_count. Qed.

Definition fact_sequence_size_is_never_negative := forall (x0' : list nat),
  (0 <= (Z.of_nat (length x0'))).
Lemma sequence_size_is_never_negative_holds : fact_sequence_size_is_never_negative.
Proof. a_count. Qed.

Definition fact_sites_sum_is_never_negative := forall (x0' : list nat),
  (0 <= (Z.of_nat (list_sum x0'))).
Lemma sites_sum_is_never_negative_holds : fact_sites_sum_is_never_negative.
Proof. a_count. Qed.

Definition fact_sequence_sum_is_never_negative := forall (x0' : list nat),
  (0 <= (Z.of_nat (list_sum x0'))).
Lemma sequence_sum_is_never_negative_holds : fact_sequence_sum_is_never_negative.
Proof. a_count. Qed.

Definition fact_part_is_never_negative := forall (x0' : list nat) (x1' : Z),
  ((0 <= (Z.of_nat (part x0' (Z.to_nat x1')))) \/ (x1' < 1)).
Lemma part_is_never_negative_holds : fact_part_is_never_negative.
Proof. a_count. Qed.

Definition fact_sequence_count_is_never_negative := forall (x0' : list nat) (x1' : Z),
  (0 <= (Z.of_nat (multiplicity (map Z.of_nat x0') x1'))).
Lemma sequence_count_is_never_negative_holds : fact_sequence_count_is_never_negative.
Proof. a_count. Qed.

Definition fact_sequence_count_from_is_never_negative := forall (x0' : list nat) (x1' : Z),
  (0 <= (Z.of_nat (count_from (map Z.of_nat x0') x1'))).
Lemma sequence_count_from_is_never_negative_holds : fact_sequence_count_from_is_never_negative.
Proof. a_count. Qed.

Definition fact_rigging_count_is_never_negative := forall (x0' : list Z) (x1' : Z),
  (0 <= (Z.of_nat (multiplicity x0' x1'))).
Lemma rigging_count_is_never_negative_holds : fact_rigging_count_is_never_negative.
Proof. a_count. Qed.

Definition fact_rigging_count_from_is_never_negative := forall (x0' : list Z) (x1' : Z),
  (0 <= (Z.of_nat (count_from x0' x1'))).
Lemma rigging_count_from_is_never_negative_holds : fact_rigging_count_from_is_never_negative.
Proof. a_count. Qed.

Definition fact_sites_count_is_never_negative := forall (x0' : list nat) (x1' : Z),
  (0 <= (Z.of_nat (multiplicity (map Z.of_nat x0') x1'))).
Lemma sites_count_is_never_negative_holds : fact_sites_count_is_never_negative.
Proof. a_count. Qed.

Definition fact_sites_count_from_is_never_negative := forall (x0' : list nat) (x1' : Z),
  (0 <= (Z.of_nat (count_from (map Z.of_nat x0') x1'))).
Lemma sites_count_from_is_never_negative_holds : fact_sites_count_from_is_never_negative.
Proof. a_count. Qed.

Definition fact_energy_is_never_negative := forall (x0' : Word) (x1' : Z), state x0' ->
  ((0 <= (Z.of_nat (energy x0' (Z.to_nat x1')))) \/ (x1' < 0)).
Lemma energy_is_never_negative_holds : fact_energy_is_never_negative.
Proof. a_count. Qed.

Definition fact_asc_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (asc x0'))).
Lemma asc_is_never_negative_holds : fact_asc_is_never_negative.
Proof. a_count. Qed.

Definition fact_des_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (des x0'))).
Lemma des_is_never_negative_holds : fact_des_is_never_negative.
Proof. a_count. Qed.

Definition fact_balls_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (balls x0'))).
Lemma balls_is_never_negative_holds : fact_balls_is_never_negative.
Proof. a_count. Qed.

Definition fact_maj_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (maj x0'))).
Lemma maj_is_never_negative_holds : fact_maj_is_never_negative.
Proof. a_count. Qed.

Definition fact_comaj_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (comaj x0'))).
Lemma comaj_is_never_negative_holds : fact_comaj_is_never_negative.
Proof. a_count. Qed.

Definition fact_length_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (Paper.length x0'))).
Lemma length_is_never_negative_holds : fact_length_is_never_negative.
Proof. a_count. Qed.

Definition fact_cell_is_never_negative := forall (x0' : Word) (x1' : Z), state x0' ->
  ((0 <= (cell_at x0' x1')) \/ (x1' < 0)).
Lemma cell_is_never_negative_holds : fact_cell_is_never_negative.
Proof. a_count. Qed.

Definition fact_area_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (area x0'))).
Lemma area_is_never_negative_holds : fact_area_is_never_negative.
Proof. a_count. Qed.

Definition fact_highest_load_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (highest_load x0'))).
Lemma highest_load_is_never_negative_holds : fact_highest_load_is_never_negative.
Proof. a_count. Qed.

Definition fact_takagi_omega_is_never_negative := forall (x0' : Word), state x0' ->
  (0 <= (Z.of_nat (takagi_omega x0'))).
Lemma takagi_omega_is_never_negative_holds : fact_takagi_omega_is_never_negative.
Proof. a_count. Qed.

Definition fact_separation_time_is_never_negative := forall (x0' : list Row), is_diagram x0' ->
  (0 <= (Z.of_nat (separation_time x0'))).
Lemma separation_time_is_never_negative_holds : fact_separation_time_is_never_negative.
Proof. a_count. Qed.

Definition fact_the_soliton_content := forall (x : Word), state x ->
  ((shape (scatter x)) = (conjugate (lambda10 x))).

Definition fact_the_levels_fall := forall (x : Word), state x ->
  ((is_partition (lambda10 x)) = true).

Definition fact_the_number_of_levels := forall (x : Word), state x ->
  ((Z.of_nat (length (lambda10 x))) = (Z.of_nat (highest_load x))).

Definition fact_the_sum_of_the_levels := forall (x : Word), state x ->
  ((Z.of_nat (list_sum (lambda10 x))) = (Z.of_nat (balls x))).

Definition fact_the_first_levels := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((Z.of_nat (list_sum (first_parts (lambda10 x) (Z.to_nat i)))) = (Z.of_nat (energy x (Z.to_nat i))))).

Definition fact_one_level := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((Z.of_nat (des (power phi10 x (Z.to_nat i)))) = ((Z.of_nat (energy x (Z.to_nat (i + 1)))) - (Z.of_nat (energy x (Z.to_nat i)))))).

Definition fact_the_balls_that_are_left := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((Z.of_nat (balls (power phi10 x (Z.to_nat i)))) = ((Z.of_nat (balls x)) - (Z.of_nat (energy x (Z.to_nat i)))))).

Definition fact_the_levels_of_a_lattice_word := forall (x : Word), state x ->
  ((~ ((in_u_plus x) = true)) \/ ((lambda01 x) = (lambda10 x))).

Definition fact_the_rows_of_a_lattice_word := forall (x : Word), state x ->
  ((~ ((in_u_plus x) = true)) \/ ((eliminations x) = (scatter x))).

Definition fact_a_level_by_either_elimination := forall (i : Z) (x : Word), state x ->
  (((i < 0) \/ (~ ((in_u x (Z.to_nat (i + 1))) = true))) \/ ((Z.of_nat (asc (power phi01 x (Z.to_nat i)))) = (Z.of_nat (des (power phi10 x (Z.to_nat i)))))).

Definition fact_the_blocks_in_the_end := forall (i : Z) (x : Word), state x ->
  ((i < (Z.of_nat (separation_time (scatter x)))) \/ ((map Z.to_nat (block_lengths (after x (Z.to_nat i) None))) = (shape (scatter x)))).

Definition fact_how_far_the_balls_move := forall (x : Word), state x ->
  ((Z.of_nat (list_sum (positions (evolve x)))) = ((Z.of_nat (list_sum (positions x))) + (Z.of_nat (area x)))).

Definition fact_the_levels_of_a_mirror_image := forall (i : Z) (x : Word), state x ->
  (((~ ((in_u x (Z.to_nat 1)) = true)) \/ (i < (Z.of_nat (Paper.length x)))) \/ (((lambda10 (reverse x (Z.to_nat i))) = (lambda10 x)) /\ ((in_u (reverse x (Z.to_nat i)) (Z.to_nat 1)) = true))).

Definition fact_T_solved_forwards := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ (((solve_defined x i None) = true) /\ ((solve x i None) = (after x (Z.to_nat i) None)))).

Definition fact_T_undone := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ (((solve_defined (after x (Z.to_nat i) None) (0 - i) None) = true) /\ ((solve (after x (Z.to_nat i) None) (0 - i) None) = x))).

Definition fact_T_M_solved_forwards := forall (i : Z) (n : Z) (x : Word), state x ->
  (((n < 0) \/ (i < 0)) \/ (((solve_defined x i (Some (Z.to_nat n))) = true) /\ ((solve x i (Some (Z.to_nat n))) = (after x (Z.to_nat i) (Some (Z.to_nat n)))))).

Definition fact_T_M_undone := forall (i : Z) (n : Z) (x : Word), state x ->
  (((n < 0) \/ (i < 0)) \/ (((solve_defined (after x (Z.to_nat i) (Some (Z.to_nat n))) (0 - i) (Some (Z.to_nat n))) = true) /\ ((solve (after x (Z.to_nat i) (Some (Z.to_nat n))) (0 - i) (Some (Z.to_nat n))) = x))).

Definition fact_the_past_of_a_lattice_word := forall (x : Word), state x ->
  ((~ ((in_u_plus x) = true)) \/ (((solve_defined x (-1) None) = true) /\ ((evolve (solve x (-1) None)) = x))).

Definition fact_scatter_undone := forall (x : Word), state x ->
  (((unscatter_defined (scatter x)) = true) /\ ((unscatter (scatter x)) = x)).

Definition fact_shift_undone := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((sites_from (power shift x (Z.to_nat i)) (Z.to_nat i)) = x)).

Definition fact_reverse_undone := forall (i : Z) (x : Word), state x ->
  ((i < 0) \/ ((reverse (reverse x (Z.to_nat i)) (Z.to_nat i)) = x)).

Definition fact_concat_undone := forall (x : Word) (y : Word), state x -> state y ->
  (((sites_before (Paper.concat x y) (Z.to_nat ((Z.of_nat (Paper.length x)) + 1))) = x) /\ ((sites_from (Paper.concat x y) (Z.to_nat ((Z.of_nat (Paper.length x)) + 1))) = y)).
