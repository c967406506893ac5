(* Everything that is proved. The terms are defined in definitions/, and the work is in lemmas/.
   In each statement A is an m×l game, s a saddle point of it and T the horizon. *)
From Coq Require Import QArith.
From Saddle Require Import Etc Optimistic AeRepaired Rademacher Refutation.
Local Open Scope R_scope.

(** Games *)

Theorem gaps : forall m l A p, In p (pairs m l) ->
  0 <= gap m l A p /\ (gap m l A p = 0 <-> saddle_point m l A p).
Proof. auto using gap_nonneg, gap_zero. Qed.

Theorem certificate_is_sound : forall m l A x y v, certificate m l A x y v ->
  solution m l A x y v /\ forall x' y' v', solution m l A x' y' v' -> v' = v.
Proof. eauto 6 using certificate_solves, value_unique. Qed.

Theorem saddle_point_has_the_value : forall m l A s, saddle_point m l A s ->
  exists x y, solution m l A x y (A s).
Proof. eauto using saddle_solves. Qed.

Theorem nash_gap_within_gap : forall m l A x y v p, solution m l A x y v -> In p (pairs m l) ->
  Rabs (v - A p) <= gap m l A p.
Proof. eauto using nash_gap_le, value_between. Qed.

Theorem no_regret_exceeds_gap : forall m l A x y v n, solution m l A x y v ->
  (forall p, In p (pairs m l) -> 0 <= n p) ->
  nash_regret m l A v n <= absolute_regret m l A v n <= gap_regret m l A n /\
  external_regret m l A n <= gap_regret m l A n.
Proof. exact regrets_in_order. Qed.

(** Learners *)

Theorem learners_play_T_rounds : forall m l T (table : pair -> nat -> R) k width schedule h,
  (0 < m)%nat -> (0 < l)%nat ->
  In h [etc m l T table k; optimistic m l T table width; ae_repaired m l T table schedule] ->
  length h = T /\ incl h (pairs m l).
Proof.
  intros * ? ? [<-|[<-|[<-|[]]]];
    [now apply etc_complete|now apply optimistic_complete|now apply ae_complete].
Qed.

Theorem learners_compute_on_rationals : forall m l T (table : pair -> nat -> Q) k width schedule,
  let real p n := Q2R (table p n) in
  etc m l T real k = etc m l T table k /\
  optimistic m l T real (fun n => Q2R (width n)) = optimistic m l T table width /\
  ae_repaired m l T real (map (fun '(k, ε) => (k, Q2R ε)) schedule) =
    ae_repaired m l T table schedule.
Proof. repeat split; [now apply etc_Q|now apply optimistic_Q|now apply ae_repaired_Q]. Qed.

(** Plays, on any table of payoffs for which the good event holds *)

Theorem etc_on_good_runs : forall m l T A s table k p, saddle_point m l A s -> In p (pairs m l) ->
  row_exposed l A s table k (fst p) \/ column_exposed m A s table k (snd p) ->
  (plays (etc m l T table k) p <= k)%nat.
Proof. eauto using etc_pathwise. Qed.

Theorem optimistic_on_good_runs :
  forall m l T A s σ table p, saddle_point m l A s -> (1 <= T)%nat ->
  In p (pairs m l) -> good_run m l T A s σ table ->
  INR (plays (optimistic m l T table (width T σ)) p) <= optimistic_plays l T A s σ p.
Proof. auto using optimistic_pathwise. Qed.

Theorem ae_repaired_on_good_runs :
  forall m l T A s σ table p, saddle_point m l A s -> (1 <= T)%nat ->
  0 < σ -> p <> s ->
  (forall t, t < phases T -> t <= last_phase m l T A s σ p -> good_phase m l T A s σ table t)%nat ->
  (plays (ae_repaired m l T table (schedule T σ)) p <= ae_plays m l T A s σ p)%nat.
Proof. auto using ae_pathwise. Qed.

(** Expected regret, for any noise that meets the interface *)

Theorem etc_repaired_regret : forall m l T A s σ k Ω E (X : Ω -> pair -> nat -> R),
  saddle_point m l A s -> (1 <= k)%nat -> (m * l * k <= T)%nat -> subgaussian E m l T A σ X ->
  gap_regret m l A (expected_plays E (fun ω => etc m l T (X ω) k)) <= etc_bound m l T A s σ k.
Proof. auto using etc_expected. Qed.

Theorem optimistic_regret : forall m l T A s σ Ω E (X : Ω -> pair -> nat -> R),
  saddle_point m l A s -> (1 <= T)%nat -> subgaussian E m l T A σ X ->
  gap_regret m l A (expected_plays E (fun ω => optimistic m l T (X ω) (width T σ)))
  <= optimistic_bound m l T A s σ.
Proof. auto using optimistic_expected. Qed.

Theorem ae_repaired_regret : forall m l T A s σ Ω E (X : Ω -> pair -> nat -> R),
  saddle_point m l A s -> (1 <= T)%nat -> subgaussian E m l T A σ X ->
  gap_regret m l A (expected_plays E (fun ω => ae_repaired m l T (X ω) (schedule T σ)))
  <= ae_bound m l T A s σ.
Proof. intros * ? ? noise; apply ae_expected; easy || apply noise. Qed.

(** Rademacher noise, where nothing is left to assume *)

Theorem rademacher_meets_the_interface : forall m l T A σ, 0 < σ ->
  subgaussian (fair_coins m l T) m l T A σ (rademacher A σ).
Proof. exact rademacher_subgaussian. Qed.

Theorem bounds_under_rademacher_noise :
  forall m l T A s σ, saddle_point m l A s -> (1 <= T)%nat -> 0 < σ ->
  let regret learner :=
    gap_regret m l A (expected_plays (fair_coins m l T) (fun ω => learner (rademacher A σ ω))) in
  (forall k, (1 <= k)%nat -> (m * l * k <= T)%nat ->
     regret (fun table => etc m l T table k) <= etc_bound m l T A s σ k) /\
  regret (fun table => optimistic m l T table (width T σ)) <= optimistic_bound m l T A s σ /\
  regret (fun table => ae_repaired m l T table (schedule T σ)) <= ae_bound m l T A s σ.
Proof.
  repeat split; intros;
    [apply etc_repaired_regret|apply optimistic_regret|apply ae_repaired_regret];
    auto using rademacher_subgaussian.
Qed.

(* The paper's Theorem 1 on [[0, 1]], which has one saddle point, with σ = 1, k = 2 and T = 6. *)
Theorem theorem1_is_false :
  let A (p : pair) := INR (snd p) in
  let s := (0, 0)%nat in
  let n := expected_plays (fair_coins 1 2 6) (fun ω => etc 1 2 6 (rademacher A 1 ω) 2) in
  (forall p, saddle_point 1 2 A p <-> p = s) /\
  nash_regret 1 2 A (A s) n = - 17 / 8 /\
  theorem1_bound 1 2 6 A s 1 2 < - 17 / 8.
Proof.
  split; [exact witness_saddle|split; [apply witness_regret, witness_plays|]].
  apply (Rle_lt_trans _ _ _ witness_bound); lra.
Qed.
