(* An m×l game A, in which the row player maximises. Rows and columns count from 0. *)
From Saddle Require Export Numbers.

Definition pairs (m l : nat) : list pair := list_prod (below m) (below l).  (* row-major *)

(* One definition serves true payoffs and estimates. *)
Section Gaps.
  Context {K : Type} `{Arithmetic K} (m l : nat) (A : pair -> K).

  Definition row_min (i : nat) : K := minimum (fun j => A (i, j)) (below l).     (* r_i *)
  Definition column_max (j : nat) : K := maximum (fun i => A (i, j)) (below m).  (* c_j *)
  Definition gap (p : pair) : K := sub (column_max (snd p)) (row_min (fst p)).   (* Δ *)
End Gaps.

Section Game.
  Variables (m l : nat) (A : pair -> R).

  Definition saddle_point (s : pair) : Prop :=
    In s (pairs m l) /\
    (forall i, (i < m)%nat -> A (i, snd s) <= A s) /\
    (forall j, (j < l)%nat -> A s <= A (fst s, j)).

  (* The regrets of n(p) expected plays of each pair p, in a game of value v. *)
  Definition gap_regret (n : pair -> R) : R := Σ p in pairs m l, gap m l A p * n p.
  Definition nash_regret (v : R) (n : pair -> R) : R := Σ p in pairs m l, (v - A p) * n p.
  Definition absolute_regret (v : R) (n : pair -> R) : R :=
    Σ p in pairs m l, Rabs (v - A p) * n p.
  Definition external_regret (n : pair -> R) : R :=
    maximum (fun i => Σ p in pairs m l, (A (i, snd p) - A p) * n p) (below m) +
    maximum (fun j => Σ p in pairs m l, (A p - A (fst p, j)) * n p) (below l).

  (* Mixed strategies. *)
  Definition distribution (n : nat) (x : nat -> R) : Prop :=
    (forall i, (i < n)%nat -> 0 <= x i) /\ sum x (below n) = 1.
  Definition payoff (x y : nat -> R) : R :=
    Σ i in below m, Σ j in below l, x i * A (i, j) * y j.

  (* x secures v and y concedes no more, so v is the value and both are optimal. *)
  Definition solution (x y : nat -> R) (v : R) : Prop :=
    distribution m x /\ distribution l y /\
    (forall y', distribution l y' -> v <= payoff x y') /\
    (forall x', distribution m x' -> payoff x' y <= v).

  (* What the solver checks: min(xᵀA) = v = max(Ay). *)
  Definition certificate (x y : nat -> R) (v : R) : Prop :=
    distribution m x /\ distribution l y /\
    minimum (fun j => Σ i in below m, x i * A (i, j)) (below l) = v /\
    maximum (fun i => Σ j in below l, A (i, j) * y j) (below m) = v.
End Game.
