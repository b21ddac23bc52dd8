(** The second repair of Lemma 5 and Theorem 7: count an ascent before site 0 (errata 1, 2 and 8).

    Glossary
      rho01_padded u   ρ01(u), where a ball that comes to site 0 counts as an ascent

    Counting so is counting on Λu. So the padded rigging of u is ρ01(Λu) moved down by one, and
    ρ01(Λu) = ρ10(u) holds on all of U. *)
From BoxBall Require Export Eliminations.Levels.

Lemma remove_pair_shift u a : state u -> remove_pair (shift u) (S a) = shift (remove_pair u a).
Proof.
  intros [w]. rewrite shift_word, word_cons. unfold remove_pair at 2. rewrite shift_word.
  destruct (word w); [|reflexivity]. now rewrite firstn_nil, skipn_nil.
Qed.

Lemma zero_solitons_shift sites : forall u, state u ->
  zero_solitons (shift u) (map S sites) asc = map S (zero_solitons u sites asc_padded).
Proof.
  induction sites as [|a sites IH]; intros u State; [reflexivity|].
  cbn [map zero_solitons]. rewrite remove_pair_shift, IH, map_app by (assumption || constructor).
  unfold asc_padded. now destruct (_ <? _).
Qed.

Lemma pair_sites_S b u : forall k, pair_sites b (S k) u = map S (pair_sites b k u).
Proof.
  induction u as [|x r IH]; intros k; [reflexivity|].
  cbn [pair_sites]. rewrite map_app, IH. now destruct starts_pair.
Qed.

Lemma ascents_shift u : U_state u -> ascents (shift u) = map S (ascents u).
Proof.
  intros H%U_state_hd. unfold shift. rewrite !ascents_pair_sites, pair_sites_word.
  rewrite pair_sites_no_pair by now apply no_01_before_empty_box. apply pair_sites_S.
Qed.

Lemma skipped_map_S c s : skipped (map S c) s = match s with 0 => false | S t => skipped c t end.
Proof.
  unfold skipped. rewrite <- map_app.
  induction (c ++ map S c) as [|a l IH]; destruct s; cbn [map existsb]; now rewrite ?IH.
Qed.

Lemma free_number_map_S c n : free_number (map S c) (S n) = (free_number c n + 1)%Z.
Proof.
  induction n as [|n IH]; rewrite free_number_S, skipped_map_S; [reflexivity|].
  rewrite IH, free_number_S. now destruct skipped.
Qed.

(** Lemma 5, on all of U. *)
Theorem rho10_eq_sigma_rho01_padded u : U_state u -> rho10 u = sigma (rho01_padded u) 1.
Proof.
  intros H. rewrite <- rho01_shift_rho10 by assumption. unfold rho01, rho01_padded, sigma.
  rewrite ascents_shift, zero_solitons_shift, !map_map by auto with states.
  apply map_ext. intros i. rewrite !renumber_free. apply free_number_map_S.
Qed.

Theorem rho01_padded_shift u : U_state u -> rho01_padded (shift u) = sigma (rho01_padded u) 1.
Proof.
  intros H. apply (sigma_injective 1).
  rewrite <- !rho10_eq_sigma_rho01_padded, rho10_shift; auto with states.
Qed.

(** The two counts differ only outside U(2), so the repair changes no rigging of a lattice word. *)
Theorem rho01_padded_rho01 u : U_state u -> U_state (phi01 u) -> rho01_padded u = rho01 u.
Proof.
  intros H Next. apply (sigma_injective 1).
  now rewrite <- rho10_eq_sigma_rho01_padded, rho10_eq_sigma_rho01.
Qed.

(** Theorem 7, on U(k + 1). *)
Theorem rho10_levels_padded u k : state u -> in_u u (S k) = true ->
  rho10 (power phi10 u k) = sigma (rho01_padded (power phi01 u k)) (Z.of_nat (S k)).
Proof.
  intros H In_U. rewrite phi10_power_eq_shifts by eauto using in_u_le.
  rewrite rho10_shift_power, rho10_eq_sigma_rho01_padded, sigma_sigma
    by eauto using U_state_level with states.
  f_equal. lia.
Qed.
