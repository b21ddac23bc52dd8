(** Lemma 6: the two renumberings differ by f_Des(n) - f_Asc(n) = u_n + u_{n+1}.

    Glossary
      renumber c n    f_c(n)
      pair_at b u s   the cells at the sites s and s + 1 form the pair, 10 or 01

    A renumbering skips a site if a pair begins there or just before. So whether each of the two
    skips site n + 1 depends only on u_n, u_{n+1} and u_{n+2}, and the induction on n has
    eight cases. *)
From BoxBall Require Export Eliminations.Riggings.

Definition pair_at b u s := Bool.eqb (cell u s) b && Bool.eqb (cell u (S s)) (negb b).

Lemma pair_sites_S b u : forall k, pair_sites b (S k) u = map S (pair_sites b k u).
Proof.
  induction u as [|x r IH]; intros k; [reflexivity|].
  simpl. rewrite map_app, <- IH. now destruct starts_pair.
Qed.

Lemma mem_map_S s l : mem s (map S l) = match s with 0 => false | S t => mem t l end.
Proof. induction l as [|x l IH]; destruct s; simpl in *; congruence. Qed.

Lemma mem_pair_sites b u : forall s, mem s (pair_sites b 0 u) = pair_at b u s.
Proof.
  induction u as [|x r IH]; intros s; [now destruct s, b|].
  cbn [pair_sites]. rewrite existsb_app, pair_sites_S, mem_map_S. destruct s as [|s].
  - now destruct b, x, r as [|[] r].
  - rewrite IH. destruct starts_pair; apply orb_false_r.
Qed.

Lemma skipped_pair_sites b u s :
  skipped (pair_sites b 0 u) s =
  pair_at b u s || match s with 0 => false | S t => pair_at b u t end.
Proof.
  unfold skipped. rewrite existsb_app, mem_map_S. destruct s; now rewrite !mem_pair_sites.
Qed.

Theorem renumber_descents_ascents u n : hd false u = false ->
  (renumber (descents u) (Z.of_nat n) - renumber (ascents u) (Z.of_nat n) =
   Z.b2z (cell u n) + Z.b2z (cell u (S n)))%Z.
Proof.
  intros H. rewrite !renumber_free, descents_pair_sites, ascents_pair_sites.
  induction n as [|n IH].
  - rewrite !free_number_S, !skipped_pair_sites. unfold pair_at. rewrite cell_0, H.
    now destruct (cell u 1).
  - rewrite !(free_number_S _ (S n)), !skipped_pair_sites. unfold pair_at.
    destruct (cell u n), (cell u (S n)), (cell u (S (S n)));
      cbn [Bool.eqb negb andb orb Z.b2z] in *; lia.
Qed.
