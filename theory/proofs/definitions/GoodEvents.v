(* The conditions on a table of payoffs under which each learner's plays are bounded. *)
From Saddle Require Export Bounds.

Section GoodEvents.
  Variables (m l T : nat) (A : pair -> R) (s : pair) (σ : R) (table : pair -> nat -> R).

  (* A least entry of each row and a greatest of each column; in its own, the saddle point. *)
  Definition row_anchor (i : nat) : pair :=
    if i =? fst s then s else (i, argmin (fun j => A (i, j)) (below l)).
  Definition column_anchor (j : nat) : pair :=
    if j =? snd s then s else (argmax (fun i => A (i, j)) (below m), j).

  Definition error (p : pair) (n : nat) : R := mean table p n - A p.

  (* After k plays, the anchor of row i looks worse than all of the saddle point's row. *)
  Definition row_exposed (k i : nat) : Prop :=
    forall j, (j < l)%nat -> mean table (row_anchor i) k < mean table (fst s, j) k.
  Definition column_exposed (k j : nat) : Prop :=
    forall i, (i < m)%nat -> mean table (i, snd s) k < mean table (column_anchor j) k.

  Definition good_run : Prop :=
    forall n, In n (counts T) ->
      (forall p, In p (pairs m l) -> - error p n <= width T σ n) /\
      (forall i, (i < m)%nat -> error (row_anchor i) n <= width T σ n).

  Definition good_phase (t : nat) : Prop :=
    let k := quota T t in
    forall p, In p (pairs m l) ->
      error (row_anchor (fst p)) k - error p k < tolerance T σ t /\
      error p k - error (column_anchor (snd p)) k < tolerance T σ t.
End GoodEvents.
