(** The sets U(n) shrink to the lattice words U⁺, and the sets Ũ(n) to Ũ⁺ (sections 2.1 and 4).

    Glossary
      in_u_tilde u n      u is in Ũ(n): its first n levels begin with two empty boxes
      in_u_tilde_plus u   u is in Ũ⁺: an empty box, and then a lattice word

    A state is a lattice word exactly if its 01-elimination is. Each elimination of a state of U
    removes a ball, so if there are more levels than balls, the eliminations end in the empty state,
    which is a lattice word. The shift takes U(n) to Ũ(n) and U⁺ to Ũ⁺. *)
From BoxBall Require Export Eliminations.Levels.

Theorem in_u_plus_iff_levels n : forall u, state u -> balls u < n ->
  in_u_plus u = true <-> in_u u n = true.
Proof.
  induction n as [|n IH]; intros u State Few; [lia|].
  split; [now apply in_u_plus_in_u|].
  intros Levels. pose proof (in_u_U_state _ _ State Levels) as InU.
  rewrite in_u_step in Levels. apply andb_prop in Levels as [_ Next].
  destruct (Nat.eq_dec (des u) 0) as [NoBall|HasBall]; [now rewrite (no_descent u)|].
  rewrite <- in_u_plus_phi01, IH; auto.
  rewrite (balls_phi01 u State), <- des_eq_asc in Few by exact InU. lia.
Qed.

(** * The sets Ũ(n) *)

Lemma in_u_tilde_step u m :
  in_u_tilde u (S m) = true <-> in_u_tilde u 1 = true /\ in_u_tilde (phi01 u) m = true.
Proof. cbn [in_u_tilde]. destruct has_ball; intuition discriminate. Qed.

Lemma in_u_tilde_fewer m : forall u, in_u_tilde u (S m) = true -> in_u_tilde u m = true.
Proof.
  induction m as [|m IH]; intros u; [reflexivity|].
  intros [first rest]%in_u_tilde_step. apply in_u_tilde_step. auto.
Qed.

Lemma in_u_tilde_level i : forall u M, i < M -> in_u_tilde u M = true ->
  in_u_tilde (power phi01 u i) 1 = true.
Proof.
  induction i as [|i IH]; intros u [|M] small; try lia; cbn [in_u_tilde power] in *.
  - now destruct has_ball.
  - destruct (has_ball (firstn 2 u)); [discriminate|]. apply IH. lia.
Qed.

Lemma U_state_of_tilde u : state u -> in_u_tilde u 1 = true -> U_state u.
Proof. intros State InU. apply U_state_iff. now destruct u as [|[] v]. Qed.

Lemma in_u_tilde_shift n : forall u, state u -> in_u_tilde (shift u) n = in_u u n.
Proof.
  induction n as [|n IH]; intros u State; [reflexivity|]. cbn [in_u_tilde in_u].
  replace (has_ball (firstn 2 (shift u))) with (has_ball (firstn 1 u))
    by (unfold shift; rewrite word_cons, (proj1 (state_iff u) State); now destruct u).
  destruct (has_ball (firstn 1 u)) eqn:Ball; [reflexivity|].
  rewrite <- IH, phi01_shift; auto.
  apply (in_u_U_state u 0 State). cbn [in_u]. now rewrite Ball.
Qed.

Lemma in_u_tilde_plus_shift u : state u -> in_u_tilde_plus (shift u) = in_u_plus u.
Proof.
  intros State%state_iff. unfold shift.
  rewrite in_u_tilde_plus_lattice, in_u_plus_lattice, hd_word, tl_word. cbn [tl]. now rewrite State.
Qed.

Lemma u_tilde_is_shifted u : state u -> in_u_tilde u 1 = true ->
  exists v, state v /\ u = shift v /\ balls u = balls v.
Proof.
  intros State%state_iff InU. exists (tl u).
  split; [apply state_iff; now rewrite <- tl_word, State|].
  destruct u as [|[] v]; [now split|discriminate InU|now split].
Qed.

Lemma tilde_lattice_at_every_level n u : state u -> in_u_tilde_plus u = true ->
  in_u_tilde u n = true.
Proof.
  intros State Lattice.
  destruct (u_tilde_is_shifted u State (proj1 (andb_prop _ _ Lattice))) as (v & Unshifted & -> & _).
  rewrite in_u_tilde_plus_shift in Lattice by exact Unshifted.
  rewrite in_u_tilde_shift; auto using in_u_plus_in_u.
Qed.

Lemma in_u_tilde_plus_in_u_plus u : in_u_tilde_plus u = true -> in_u_plus u = true.
Proof.
  rewrite in_u_tilde_plus_lattice, in_u_plus_lattice.
  destruct u as [|[] v]; [reflexivity|discriminate|].
  intros Lattice. apply (lattice_le v 0 1); auto.
Qed.
