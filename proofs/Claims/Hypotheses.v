(** What the files on the claims share: the generated statements, and their hypotheses.

    A statement gives a state of U by the two hypotheses [word u = u] and [in_u u 1 = true].
    The introduction pattern [State%state_iff H%(of_U State)] turns them into [state u] and
    [U_state u], which the theorems use. *)
From BoxBall Require Export Statements Eliminations.Levels.

Lemma of_U {u} : state u -> in_u u 1 = true -> U_state u.
Proof. apply in_u_U_state. Qed.

Lemma of_U2 {u} : state u -> in_u u 2 = true -> U_state u /\ U_state (phi01 u).
Proof. intros H In_U. split; [apply (U_state_level u 2 0)|apply (U_state_level u 2 1)]; auto. Qed.

(** The claims count the levels from 1, and the theorems from 0. *)
Lemma S_minus_1 k : S k - 1 = k.
Proof. lia. Qed.
