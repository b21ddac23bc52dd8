(** The two bijections of section 4 in the words of their claims: into, one to one, and onto. *)
From BoxBall Require Export Counting.Bijections Definitions.WholeStatements.
Local Open Scope nat_scope.

Lemma is_bijection_between {A B} (f g : A -> B) source target :
  (forall x, In x source -> g x = f x) -> is_bijection f source target ->
  bijective_between g source target.
Proof.
  intros Same. unfold is_bijection. rewrite <- (map_ext_in _ _ _ Same). clear Same.
  intros [Distinct Images]. repeat split.
  - intros x Member. rewrite <- Images. now apply in_map.
  - clear Images. induction source as [|a source IH]; [easy|].
    apply NoDup_cons_iff in Distinct as [Once Distinct].
    intros x y [<-|X] [<-|Y] Equal; auto; destruct Once.
    + rewrite Equal. now apply in_map.
    + rewrite <- Equal. now apply in_map.
  - intros z. rewrite <- Images. intros (x & Image & Member)%in_map_iff. eauto.
Qed.

Lemma visited_powers number step fuel : forall u,
  visited number step fuel u = map (power step u) (seq 0 (length (visited number step fuel u))).
Proof.
  induction fuel as [|fuel IH]; intros u; [reflexivity|].
  cbn [visited]. destruct (_ =? _); [reflexivity|].
  cbn [length seq map]. rewrite <- seq_shift, map_map. f_equal. apply IH.
Qed.

Theorem kkr_riggings_bijective N lam : is_partition lam = true ->
  bijective_between kkr_riggings (lattice_class N lam) (riggings N lam).
Proof.
  intros Partition. eapply is_bijection_between; [|now apply kkr_is_bijection].
  intros u (_ & _ & _ & <- & _)%in_lattice_class. unfold kkr_riggings, lambda01, levels01.
  rewrite length_map. rewrite visited_powers at 1. apply map_map.
Qed.

Theorem modified_riggings_bijective N M lam nu : is_carrier_shape M lam nu = true ->
  bijective_between (fun u => modified_riggings u M) (carrier_class N lam nu)
    (carrier_riggings N lam nu 1 (last_vacancy N lam)).
Proof.
  intros Shape. now apply (is_bijection_between (carrier_data M)), modified_kkr_is_bijection.
Qed.
