(** The arc procedure is bracket matching (section 2.1).

    Glossary
      b                          the opening bracket: a ball for the 10-arcs, an empty box for the
                                 01-arcs
      matching b cells stack F   the arcs along the list F of free sites; the stack holds the
                                 brackets that are still open, the innermost first
      ends arcs                  the sites that these arcs join
      still_free F               the sites of F that the next round does not join
      padded u                   u with an empty box added for each ball, the cells on which arcs
                                 are drawn

    One round of the paper's procedure joins the brackets that close at once. Taking them out does
    not change how the others match, and when no round is left nothing matches. *)
From BoxBall Require Export Basics.TrailingZeros.

Definition ends (arcs : list Arc) := flat_map (fun '(l, r) => [l; r]) arcs.

Lemma without_nothing F : without F [] = F.
Proof. unfold without. induction F; simpl; now f_equal. Qed.

Lemma without_other x F G : ~ In x F -> without F (x :: G) = without F G.
Proof.
  intros H. apply filter_ext_in. intros s I. simpl.
  destruct (Nat.eqb_spec s x) as [->|]; easy.
Qed.

Lemma without_cons x F G : without (x :: F) G = if mem x G then without F G else x :: without F G.
Proof. unfold without. simpl. now destruct (mem x G). Qed.

Section Matching.
Variables (b : bool) (cells : Word).
Notation opens s := (Bool.eqb (cell cells s) b).
Notation between := (arcs_between cells (b, negb b)).

Fixpoint matching stack free : list Arc :=
  match free with
  | [] => []
  | s :: r =>
      if opens s then matching (s :: stack) r
      else match stack with [] => matching [] r | l :: below => (l, s) :: matching below r end
  end.

(** * One round *)

Lemma between_cons x y r :
  between (x :: y :: r) = (if opens x && negb (opens y) then [(x, y)] else []) ++ between (y :: r).
Proof.
  unfold arcs_between. cbn [combine tl filter fst snd].
  now destruct b, (cell cells x), (cell cells y).
Qed.

Lemma between_closing x r : opens x = false -> between (x :: r) = between r.
Proof. intros H. destruct r; [reflexivity|now rewrite between_cons, H]. Qed.

Lemma ends_are_free s F : In s (ends (between F)) -> In s F.
Proof.
  intros ([l r] & [I _]%filter_In & [<-|[<-|[]]])%in_flat_map.
  - now apply in_combine_l in I.
  - apply in_combine_r in I. destruct F; simpl in *; auto.
Qed.

Definition still_free F := without F (ends (between F)).

Lemma still_free_joined x y r : NoDup (x :: y :: r) -> opens x = true -> opens y = false ->
  still_free (x :: y :: r) = still_free r.
Proof.
  intros [X [Y _]%NoDup_cons_iff]%NoDup_cons_iff Opens Closes. unfold still_free.
  rewrite between_cons, Opens, Closes, between_closing by assumption.
  change (ends (_ ++ ?arcs)) with (x :: y :: ends arcs).
  rewrite !without_cons. cbn [existsb]. rewrite !Nat.eqb_refl, orb_true_r.
  apply not_in_cons in X. now rewrite !without_other.
Qed.

Lemma still_free_unjoined x F : ~ In x F -> between (x :: F) = between F ->
  still_free (x :: F) = x :: still_free F.
Proof.
  unfold still_free. intros X ->. rewrite without_cons.
  now destruct (mem_spec x (ends (between F))) as [I%ends_are_free|].
Qed.

Lemma one_round F : NoDup F ->
  length F = length (still_free F) + 2 * length (between F) /\
  forall stack, Permutation (matching stack F) (between F ++ matching stack (still_free F)).
Proof.
  induction F as [F IH] using (induction_ltof1 _ (@length nat)). unfold ltof in IH.
  destruct F as [|x [|y r]]; [now split..|].
  intros Distinct. pose proof (between_cons x y r) as Between.
  pose proof Distinct as [X Rest]%NoDup_cons_iff.
  destruct (opens x && negb (opens y)) eqn:Joined.
  - apply andb_prop in Joined as [Opens Closes%negb_true_iff].
    rewrite Between, still_free_joined, between_closing by assumption.
    destruct (IH r) as [Length Arcs]; [simpl; lia|now inversion Rest|].
    split; [simpl; lia|]. intros stack. cbn [matching app]. rewrite Opens, Closes. auto.
  - remember (y :: r) as F. cbn [app] in Between.
    rewrite Between, still_free_unjoined by assumption.
    destruct (IH F) as [Length Arcs]; [simpl; lia|assumption|].
    split; [simpl; lia|]. intros stack. cbn [matching].
    destruct (opens x); [|destruct stack]; auto using Permutation_cons_app.
Qed.

(** * All the rounds *)

Lemma no_round F : between F = [] ->
  forall stack, stack = [] \/ opens (hd 0 F) = true -> matching stack F = [].
Proof.
  induction F as [|x [|y r] IH]; intros No_arcs stack Start.
  - reflexivity.
  - simpl in *. destruct Start as [->| ->]; [now destruct (opens x)|reflexivity].
  - rewrite between_cons in No_arcs. apply app_eq_nil in No_arcs as [Unjoined No_arcs].
    remember (y :: r) as F. cbn [matching hd] in *. destruct (opens x).
    + apply IH; [assumption|]. right. subst F. simpl. now destruct (opens y).
    + destruct Start as [->|]; [auto|easy].
Qed.

Lemma rounds_matching fuel : forall F, length F <= fuel -> NoDup F ->
  Permutation (concat (rounds fuel cells (b, negb b) F)) (matching [] F).
Proof.
  induction fuel as [|fuel IH]; intros F Fuel Distinct; [now destruct F|].
  destruct (one_round F Distinct) as [Length Arcs]. unfold still_free, ends in *.
  cbn [rounds]. destruct (between F) eqn:Round.
  - now rewrite no_round by auto.
  - rewrite Arcs. apply Permutation_app_head, IH; [|now apply NoDup_filter].
    cbn [length] in Length. lia.
Qed.

(** * The right ends *)

Lemma right_ends_close F : forall stack s,
  In s (map snd (matching stack F)) -> In s F /\ opens s = false.
Proof.
  induction F as [|x r IH]; intros stack s; simpl; [easy|].
  destruct (opens x) eqn:Opens; [|destruct stack].
  - intros ?%IH. tauto.
  - intros ?%IH. tauto.
  - intros [<-|?%IH]; tauto.
Qed.

Lemma right_ends_distinct F : NoDup F -> forall stack, NoDup (map snd (matching stack F)).
Proof.
  induction 1 as [|x F X _ IH]; intros stack; simpl; [constructor|].
  destruct (opens x), stack; auto.
  constructor; [|apply IH]. now intros [? _]%right_ends_close.
Qed.

(** Opening brackets on the far right add no arc. *)
Lemma matching_app_opening F G : (forall s, In s G -> opens s = true) ->
  forall stack, matching stack (F ++ G) = matching stack F.
Proof.
  intros Opening. induction F as [|x F IH]; simpl.
  - induction G as [|s G IH]; intros stack; simpl; [reflexivity|].
    rewrite Opening by now left. auto with datatypes.
  - intros stack. destruct (opens x), stack; now rewrite IH.
Qed.
End Matching.

(** * Sorting the arcs *)

Definition arc_before (a c : Arc) := fst a < fst c \/ fst a = fst c /\ snd a <= snd c.

Lemma arc_le_spec a c : reflect (arc_before a c) (arc_le a c).
Proof.
  apply iff_reflect. unfold arc_le.
  now rewrite orb_true_iff, andb_true_iff, Nat.ltb_lt, Nat.eqb_eq, Nat.leb_le.
Qed.

Lemma insert_arc_perm a l : Permutation (insert_arc a l) (a :: l).
Proof.
  induction l as [|c l IH]; simpl; [reflexivity|].
  destruct (arc_le a c); [reflexivity|]. rewrite IH. constructor.
Qed.

Lemma all_of_perm rs : Permutation (all_of rs) (concat rs).
Proof.
  unfold all_of. induction (concat rs) as [|a l IH]; simpl; [reflexivity|].
  now rewrite insert_arc_perm, IH.
Qed.

Lemma all_of_sorted rs : StronglySorted arc_before (all_of rs).
Proof.
  unfold all_of. induction (concat rs) as [|a l Sorted]; simpl; [constructor|].
  induction Sorted as [|c r Sorted IH Later]; simpl; [repeat constructor|].
  destruct (arc_le_spec a c) as [Before|After]; constructor.
  - now constructor.
  - constructor; [assumption|]. eapply Forall_impl; [|exact Later]. unfold arc_before in *. lia.
  - exact IH.
  - rewrite insert_arc_perm. constructor; [|assumption]. unfold arc_before in *. lia.
Qed.

Lemma all_of_eq rs ss : Permutation (all_of rs) (all_of ss) -> all_of rs = all_of ss.
Proof.
  apply (sorted_perm_eq arc_before); try apply all_of_sorted.
  intros [] []. unfold arc_before. simpl. intros. f_equal; lia.
Qed.

(** * The paper's arcs *)

Notation padded u := (u ++ repeat false (balls u)).

Theorem draw_arcs_matching b u ignored :
  Permutation (all_of (draw_arcs u (b, negb b) ignored))
    (matching b (padded u) [] (without (seq 0 (length (padded u))) ignored)).
Proof.
  rewrite all_of_perm. apply rounds_matching; [|apply NoDup_filter, seq_NoDup].
  rewrite <- (length_seq (length (padded u)) 0) at 2.
  apply NoDup_incl_length; [apply NoDup_filter, seq_NoDup|apply incl_filter].
Qed.
