(* Theorem 1 fails on [[0, 1]] with σ = 1, k = 2 and T = 6. The regret is found by running etc on
   each of the 2¹² outcomes of the coins. *)
From Coq Require Import QArith.
From Saddle Require Export Rationals.
Local Open Scope R_scope.

Definition witness (p : pair) : R := INR (snd p).
Definition witness_Q (p : pair) : Q := inject_Z (Z.of_nat (snd p)).

Lemma witness_agrees : agree witness witness_Q.
Proof. intros p; unfold witness, Q2R; rewrite INR_IZR_INZ; cbn; lra. Qed.

Lemma witness_saddle p : saddle_point 1 2 witness p <-> p = (0, 0)%nat.
Proof.
  unfold saddle_point, witness; cbn [fst snd]; split.
  - intros ([<-|[<-|[]]] & _ & Hrow); [easy|]; lapply (Hrow 0%nat); [cbn; lra|lia].
  - intros ->; repeat split; [now left|intros; lra|intros; apply pos_INR].
Qed.

Definition total {X} (f : X -> nat) (xs : list X) : Z :=
  fold_right (fun x s => Z.of_nat (f x) + s)%Z 0%Z xs.

Lemma average_by_counting coins f g z : (forall ω, f ω = g ω) -> total g (outcomes coins) = z ->
  average coins (fun ω => INR (f ω)) = IZR z / 2 ^ length coins.
Proof.
  intros Hf <-; unfold average, total; f_equal; induction (outcomes coins) as [|ω rest IH]; [easy|].
  cbn [fold_right]; now rewrite sum_cons, plus_IZR, IH, Hf, INR_IZR_INZ.
Qed.

Lemma witness_plays :
  expected_plays (fair_coins 1 2 6) (fun ω => etc 1 2 6 (rademacher witness 1 ω) 2) (0, 1)%nat =
    17 / 8.
Proof.
  unfold expected_plays, fair_coins; etransitivity.
  - apply average_by_counting with
      (g := fun ω => plays (etc 1 2 6 (rademacher witness_Q 1%Q ω) 2) (0, 1)%nat) (z := 8704%Z).
    + intros ω; f_equal; apply etc_Q; intros p n; unfold rademacher.
      replace 1 with (Q2R 1) by (unfold Q2R; cbn; lra).
      rewrite !witness_agrees; destruct ω; [apply add_Q|apply sub_Q].
    + vm_compute; reflexivity.
  - cbn; lra.
Qed.

Lemma witness_regret n : n (0, 1)%nat = 17 / 8 -> nash_regret 1 2 witness 0 n = - 17 / 8.
Proof. unfold nash_regret, witness; cbn; lra. Qed.

Lemma witness_bound : theorem1_bound 1 2 6 witness (0, 0)%nat 1 2 <= - 15 / 4.
Proof.
  unfold theorem1_bound; cbn [pairs below seq list_prod map app sum fold_right].
  replace (gap 1 2 witness (0, 1)%nat) with 1 by (rewrite (gap_Q _ _ _ _ witness_agrees);
    unfold Q2R; cbn; lra).
  unfold witness at 1 2 3 4 5 6 8 9; cbn [snd INR].
  pose proof (exp_ineq1_le (- (1 + 1) * 1 ^ 2 / (16 * 1 ^ 2))); lra.
Qed.
