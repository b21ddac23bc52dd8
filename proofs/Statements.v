(* Do not edit: `python -m bbs_verify.coq.standalone` writes this file. *)
(** Generated from the claims. *)
From BoxBall Require Export Definitions.Sets.
From BoxBall Require Import Definitions.Words Definitions.Auxiliary Definitions.Elimination Definitions.Configurations Definitions.Binders Definitions.Evolution Definitions.Sets Definitions.Polynomials Definitions.ClosedForms Definitions.Entries Definitions.Joining Definitions.LocalRule Definitions.WholeStatements.

Definition claim_des_asc : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  des u = asc u.

Definition claim_arc_coincidence : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  arcs10 u = arcs01 (evolve u).

Definition claim_chain : Prop :=
  forall (n : nat) (u : Word),
  1 <= n -> word u = u ->
  in_u u 1 = true ->
  (in_u u (n + 1) = true <-> (in_u u n = true /\ in_u u (n + 1) = true)) /\
  (in_u_plus u = true <-> in_u u (balls u + n) = true).

Definition claim_shift_evolve : Prop :=
  forall (u : Word),
  word u = u ->
  shift (evolve u) = evolve (shift u).

Definition claim_shift_statistics : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  asc (shift u) = asc u /\
  des (shift u) = des u.

Definition claim_phi_shift : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  phi10 u = shift (phi01 u) /\
  phi10 u = phi01 (shift u).

Definition claim_lattice_closure : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  in_u_plus (evolve u) = true /\
  in_u_plus (shift u) = true /\
  in_u_plus (phi01 u) = true /\
  in_u_plus (phi10 u) = true.

Definition claim_evolve_eliminate : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  evolve (phi10 u) = phi01 (evolve u).

Definition claim_iterated_elimination : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u_plus u = true ->
  power shift (evolve (power phi01 u k)) k = power phi01 (evolve u) k.

Definition claim_lambda_arcs : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  arc_counts u = lambda01 u.

Definition claim_lambda_partition : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_plus u = true ->
  asc (power phi01 u i) <= asc (power phi01 u (i - 1)) /\
  (Z.of_nat (length (rho01 (power phi01 u (i - 1)))) = Z.of_nat (asc (power phi01 u (i - 1))) -
      Z.of_nat (asc (power phi01 u i)))%Z.

Definition claim_evolve_ascents : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  asc (evolve u) = asc u.

Definition claim_invariants : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_plus u = true ->
  asc (power phi01 (evolve u) (i - 1)) = asc (power phi01 u (i - 1)).

Definition claim_soliton_content : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda01 u)).

Definition claim_soliton_content_everywhere : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda10 u)).

Definition claim_soliton_content_as_printed : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  soliton_lengths u (separation_time (scatter u)) None = map Z.of_nat (conjugate (lambda01 u)).

Definition claim_separation_lasts : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  separated u None = true ->
  separated (evolve u) None = true /\
  block_lengths (evolve u) = block_lengths u.

Definition claim_soliton_content_later : Prop :=
  forall (t : nat) (u : Word),
  word u = u ->
  in_u_plus u = true ->
  soliton_lengths u (separation_time (scatter u) + t) None = map Z.of_nat (conjugate (lambda01 u)).

Definition claim_insertion : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  psi10_defined (phi10 u) (rho10 u) = true /\
  psi01_defined (phi01 u) (rho01 u) = true /\
  psi10 (phi10 u) (rho10 u) = u /\
  psi01 (phi01 u) (rho01 u) = u.

Definition claim_insertion_as_printed : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  psi10_as_printed_defined (phi10 u) (rho10 u) = true /\
  psi10_as_printed (phi10 u) (rho10 u) = u.

Definition claim_rho01_lambda : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 2 = true ->
  rho01 (shift u) = sigma (rho01 u) 1.

Definition claim_rho01_lambda_as_printed : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho01 (shift u) = sigma (rho01 u) 1.

Definition claim_rho10_lambda : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 (shift u) = sigma (rho10 u) 1.

Definition claim_rho01_lambda_padded : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho01_padded (shift u) = sigma (rho01_padded u) 1.

Definition claim_rho_shift : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 2 = true ->
  rho10 u = sigma (rho01 u) 1.

Definition claim_rho_shift_as_printed : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 u = sigma (rho01 u) 1.

Definition claim_rho_shift_padded : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 u = sigma (rho01_padded u) 1.

Definition claim_padding_keeps_riggings : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 2 = true ->
  rho01_padded u = rho01 u.

Definition claim_renumbering : Prop :=
  forall (n : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (renumber (descents u) (Z.of_nat n) - renumber (ascents u) (Z.of_nat n) = Z.of_nat (Nat.b2n (cell
      u n) + Nat.b2n (cell u (n + 1))))%Z.

Definition claim_rigging_shift : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u (i + 1) = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01 (power phi01 u (i - 1))) (Z.of_nat i).

Definition claim_rigging_shift_as_printed : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u i = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01 (power phi01 u (i - 1))) (Z.of_nat i).

Definition claim_rigging_shift_padded : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u i = true ->
  rho10 (power phi10 u (i - 1)) = sigma (rho01_padded (power phi01 u (i - 1))) (Z.of_nat i).

Definition claim_kkr_riggings : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_plus u = true ->
  rho10 (power phi10 u (i - 1)) = sigma (riggings_of (add_boxes u) i) (Z.of_nat i).

Definition claim_kkr_shape : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  shape (add_boxes u) = conjugate (lambda10 u) /\
  shape (add_boxes u) = conjugate (lambda01 u).

Definition claim_kkr_eliminations : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  add_boxes u = eliminations u.

Definition claim_rho_evolve : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  rho10 u = rho01 (evolve u).

Definition claim_linearization : Prop :=
  forall (n : nat) (u : Word),
  1 <= n -> word u = u ->
  in_u_plus u = true ->
  rho01 (power phi01 (evolve u) (n - 1)) = sigma (rho01 (power phi01 u (n - 1))) (Z.of_nat n).

Definition claim_takagi : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  takagi u = eliminations u.

Definition claim_takagi_omega : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (takagi_omega u) = smallest_or (run_lengths u) 0)%Z.

Definition claim_carrier_arcs : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  carrier u M = evolve_by_arcs u M.

Definition claim_carrier_eliminate : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  carrier (phi10 u) (M - 1) = phi01 (carrier u M).

Definition claim_carrier_one : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  carrier u 1 = shift u.

Definition claim_carrier_large : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  balls u <= M ->
  carrier u M = evolve u.

Definition claim_carrier_iterated : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u k = true ->
  k <= M ->
  k <= M /\
  power shift (carrier (power phi01 u k) (M - k)) k = power phi01 (carrier u M) k.

Definition claim_carrier_invariants : Prop :=
  forall (M : nat) (j : nat) (u : Word),
  1 <= M -> 1 <= j -> word u = u ->
  in_u_plus u = true ->
  j <= M ->
  asc (power phi01 (carrier u M) (j - 1)) = asc (power phi01 u (j - 1)).

Definition claim_carrier_composition : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  block_lengths (power phi01 (carrier u M) (M - 1)) = block_lengths (power phi01 u (M - 1)).

Definition claim_carrier_soliton_content : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u)) (Some M) = map Z.of_nat (conjugate (first_parts
      (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u)) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) (M - 1)))) (block_lengths (power phi01 u (M - 1))).

Definition claim_carrier_soliton_content_as_printed : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u)) (Some M) = map Z.of_nat (conjugate (first_parts
      (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u)) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) M))) (block_lengths (power phi01 u (M - 1))).

Definition claim_carrier_separation_lasts : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  separated u (Some M) = true ->
  separated (carrier u M) (Some M) = true /\
  block_lengths (carrier u M) = block_lengths u.

Definition claim_kappa_riggings : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  rho01 (kappa u M) = rho01 u.

Definition claim_kappa_rho10 : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  rho10 (kappa u M) = rho10 u.

Definition claim_kappa_arcs : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  descents (kappa u M) = ascents (carrier u M).

Definition claim_kappa_arcs_rounds : Prop :=
  forall (M : nat) (i : nat) (u : Word),
  2 <= M -> 1 <= i -> word u = u ->
  in_u u 1 = true ->
  i <= M ->
  ith_arcs10 (kappa u M) i = ith_arcs01 (carrier u M) i.

Definition claim_kappa_arcs_as_printed : Prop :=
  forall (M : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  arcs10 (kappa u M) = arcs01 (carrier u M).

Definition claim_rho_carrier : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  rho10 u = rho01 (carrier u M).

Definition claim_carrier_linearization : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u (M + 1) = true ->
  k <= M ->
  rho01 (power phi01 (carrier u M) (k - 1)) = sigma (rho01 (power phi01 u (k - 1))) (Z.of_nat k).

Definition claim_carrier_linearization_as_printed : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  k <= M ->
  rho01 (power phi01 (carrier u M) (k - 1)) = sigma (rho01 (power phi01 u (k - 1))) (Z.of_nat k).

Definition claim_carrier_linearization_padded : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  k <= M ->
  rho01_padded (power phi01 (carrier u M) (k - 1)) = sigma (rho01_padded (power phi01 u (k - 1)))
      (Z.of_nat k).

Definition claim_carrier_commutes : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  carrier (evolve u) M = evolve (carrier u M).

Definition claim_carrier_riggings : Prop :=
  forall (M : nat) (i : nat) (u : Word),
  2 <= M -> 1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  i < M ->
  within (rho01 (power phi01 u (i - 1))) (-1) (Z.of_nat (Paper.length u)) = true /\
  (in_u_tilde u M = true <-> (in_u_tilde u M = true /\ within (rho01 (power phi01 u (i - 1))) 0
      (Z.of_nat (Paper.length u)) = true)).

Definition claim_carrier_riggings_as_printed : Prop :=
  forall (M : nat) (i : nat) (u : Word),
  2 <= M -> 1 <= i -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  i < M ->
  within (rho01 (power phi01 u (i - 1))) 0 (Z.of_nat (Paper.length u)) = true.

Definition claim_carrier_soliton_content_later : Prop :=
  forall (M : nat) (t : nat) (u : Word),
  2 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u u M = true ->
  soliton_speeds u (separation_time (scatter u) + t) (Some M) = map Z.of_nat (conjugate
      (first_parts (lambda01 u) M)) /\
  soliton_lengths u (separation_time (scatter u) + t) (Some M) = add_parts (map Z.of_nat (conjugate
      (first_parts (lambda01 u) (M - 1)))) (block_lengths (power phi01 u (M - 1))).

Definition claim_tilde_chain : Prop :=
  forall (n : nat) (u : Word),
  1 <= n -> word u = u ->
  in_u_tilde u 1 = true ->
  (in_u_tilde u (n + 1) = true <-> (in_u_tilde u n = true /\ in_u_tilde u (n + 1) = true)) /\
  (in_u_tilde_plus u = true <-> in_u_tilde u (balls u + n) = true).

Definition claim_rigging_bounds : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u_tilde_plus u = true ->
  within (rho01 (power phi01 u (i - 1))) 0 (vacancy (conjugate (lambda01 u)) (Z.of_nat
      (Paper.length u)) i) = true.

Definition claim_maj_comaj : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  maj u = comaj u + balls u.

Definition claim_comaj_recursion : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (comaj u) = Z.of_nat (comaj (phi01 u) + (asc u * asc u)) + sum_integers (rho01 u))%Z.

Definition claim_maj_recursion : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (maj u) = Z.of_nat (maj (phi10 u) + (des u * des u)) + sum_integers (rho10 u))%Z.

Definition claim_comaj_charge : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_tilde_plus u = true ->
  (Z.of_nat (comaj u) = charge (eliminations u))%Z.

Definition claim_first_sites : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u (shift u) 2 = true /\
  in_u (evolve u) 2 = true /\
  in_u (carrier u M) 2 = true.

Definition claim_shift_carrier : Prop :=
  forall (M : nat) (u : Word),
  word u = u ->
  shift (carrier u M) = carrier (shift u) M.

Definition claim_shift_blocks : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  block_lengths (shift u) = block_lengths u.

Definition claim_carrier_ascents : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  asc (carrier u M) = asc u.

Definition claim_rigging_count : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (Z.of_nat (length (rho01 u)) = Z.of_nat (asc u) - Z.of_nat (asc (phi01 u)))%Z /\
  asc (phi01 u) <= asc u.

Definition claim_lattice_start : Prop :=
  forall (u : Word),
  word u = u ->
  in_u_plus u = true ->
  in_u u 1 = true.

Definition claim_lattice_levels : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u_plus u = true ->
  in_u u k = true /\
  in_u_plus (power phi01 u k) = true /\
  in_u (power phi01 u k) 1 = true.

Definition claim_chain_levels : Prop :=
  forall (k : nat) (n : nat) (u : Word),
  word u = u ->
  in_u u (k + n) = true ->
  in_u u k = true /\
  in_u (power phi01 u k) n = true.

Definition claim_shift_powers : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  in_u (power shift u k) 1 = true /\
  asc (power shift u k) = asc u /\
  block_lengths (power shift u k) = block_lengths u /\
  phi01 (power shift u k) = power shift (phi01 u) k /\
  rho10 (power shift u k) = sigma (rho10 u) (Z.of_nat k).

Definition claim_rho01_powers : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u u 2 = true ->
  rho01 (power shift u k) = sigma (rho01 u) (Z.of_nat k).

Definition claim_phi_shift_powers : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  in_u u k = true ->
  power phi10 u k = power shift (power phi01 u k) k.

Definition claim_carrier_zero : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  carrier u 0 = u.

Definition claim_carrier_lattice : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u_plus u = true ->
  in_u_plus (carrier u M) = true.

Definition claim_phi10_steps : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  in_u u 1 = true ->
  in_u (phi10 u) 1 = true /\
  in_u (carrier (phi10 u) (M - 1)) 1 = true /\
  phi10 (shift u) = shift (phi10 u) /\
  phi10 (carrier u M) = shift (carrier (phi10 u) (M - 1)).

Definition claim_phi10_powers : Prop :=
  forall (k : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  in_u (power phi10 u k) 1 = true /\
  power phi10 (shift u) k = shift (power phi10 u k).

Definition claim_rho_shift_exactly : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  (rho10 u = sigma (rho01 u) 1 <-> in_u u 2 = true).

Definition claim_general_linearization : Prop :=
  forall (M : nat) (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  rho10 (power phi10 (carrier u M) (i - 1)) = sigma (rho10 (power phi10 u (i - 1))) (Z.of_nat
      (Nat.min i M)).

Definition claim_general_invariants : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  word u = u ->
  in_u u 1 = true ->
  asc (power phi10 (carrier u M) k) = asc (power phi10 u k).

Definition claim_carrier_invariants_every_level : Prop :=
  forall (M : nat) (j : nat) (u : Word),
  1 <= M -> 1 <= j -> word u = u ->
  in_u_plus u = true ->
  asc (power phi01 (carrier u M) (j - 1)) = asc (power phi01 u (j - 1)).

Definition claim_kkr_everywhere : Prop :=
  forall (u : Word),
  word u = u ->
  in_u u 1 = true ->
  add_boxes u = scatter u /\
  shape (add_boxes u) = conjugate (lambda10 u).

Definition claim_takagi_everywhere : Prop :=
  forall (i : nat) (u : Word),
  1 <= i -> word u = u ->
  in_u u 1 = true ->
  sigma (riggings_of (takagi u) i) (Z.of_nat i) = rho10 (power phi10 u (i - 1)).

Definition claim_solve_evolve : Prop :=
  forall (u : Word),
  word u = u ->
  solve_defined u 0 None = true /\
  solve_defined u 1 None = true /\
  solve_defined u 2 None = true /\
  solve u 0 None = u /\
  solve u 1 None = evolve u /\
  solve u 2 None = evolve (evolve u).

Definition claim_solve_carrier : Prop :=
  forall (M : nat) (u : Word),
  1 <= M -> word u = u ->
  solve_defined u 1 (Some M) = true /\
  solve u 1 (Some M) = carrier u M.

Definition claim_carrier_linearization_wide : Prop :=
  forall (M : nat) (k : nat) (u : Word),
  1 <= M -> 1 <= k -> word u = u ->
  in_u u 1 = true ->
  in_u u (k + 1) = true ->
  k <= M ->
  rho01 (power phi01 (carrier u M) (k - 1)) = sigma (rho01 (power phi01 u (k - 1))) (Z.of_nat k).
