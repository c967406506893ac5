(* The learners. Each maps a table of payoffs to its history: the pair played in each round.

   `table p n` is what pair p pays on its play number n, from 0. A learner sees it only through
   `estimate`, the mean over the plays made so far. So it may run on past round T and be cut off at
   the end: what it does later cannot change what it did before. *)
From Saddle Require Export Games.
Local Open Scope nat_scope.

Definition history : Type := list pair.
Definition plays (h : history) (p : pair) : nat := length (filter (same p) h).

Section Learners.
  Context {K : Type} `{Arithmetic K} (m l T : nat) (table : pair -> nat -> K).

  (* Of the first n payoffs. *)
  Definition mean (p : pair) (n : nat) : K :=
    if n =? 0 then zero else divide (fold_right (fun t => add (table p t)) zero (below n)) n.
  Definition estimate (h : history) (p : pair) : K := mean p (plays h p).  (* Â *)

  (* Brings each of these pairs up to k plays, in passes over those still short. *)
  Definition explore (h : history) (set : list pair) (k : nat) : history :=
    let counts := map (fun p => (p, plays h p)) set in
    h ++ flat_map (fun pass => map fst (filter (fun c => snd c + pass <? k) counts)) (below k).

  Definition commit (h : history) (p : pair) : history := firstn T (h ++ repeat p T).

  (** etc *)

  Definition safest_pair (B : pair -> K) : pair :=
    (argmax (row_min l B) (below m), argmin (column_max m B) (below l)).

  Definition etc (k : nat) : history :=
    let h := explore [] (pairs m l) k in commit h (safest_pair (estimate h)).

  (** optimistic, where a pair with n plays has the given width *)

  Definition batch (n : nat) : nat := (n + 3) / 4.  (* ⌈n/4⌉ *)

  Definition hopeful_pair (width : nat -> K) (h : history) : pair :=
    let upper p := add (estimate h p) (width (plays h p)) in
    let lower p := sub (estimate h p) (width (plays h p)) in
    let i := argmax (row_min l upper) (below m) in
    (i, argmin (fun j => lower (i, j)) (below l)).

  Fixpoint play_batches (width : nat -> K) (batches : nat) (h : history) : history :=
    match batches with
    | 0 => h
    | S rest =>
        if T <=? length h then h else
        let p := hopeful_pair width h in play_batches width rest (h ++ repeat p (batch (plays h p)))
    end.

  Definition optimistic (width : nat -> K) : history :=
    firstn T (play_batches width T (explore [] (pairs m l) 1)).

  (** ae-repaired, on a schedule of phases (k_t, ε_t) *)

  Record race := { lows : list pair; highs : list pair; played : history }.

  Definition candidates (r : race) : list pair :=
    filter (fun p => existsb (same p) (highs r)) (lows r).

  (* `line` is fst for rows and snd for columns. *)
  Definition contends (line : pair -> nat) (set candidates : list pair) (p : pair) : bool :=
    existsb (same p) set && existsb (fun c => line c =? line p) candidates.
  Definition active (r : race) : list pair :=
    filter (fun p => contends fst (lows r) (candidates r) p ||
                     contends snd (highs r) (candidates r) p) (pairs m l).

  (* Those whose value is within ε of the least in their line. *)
  Definition near_least (line : pair -> nat) (value : pair -> K) (ε : K) (set : list pair) :=
    filter (fun p => forallb (fun q => at_most (sub (value p) (value q)) ε)
                       (filter (fun q => line q =? line p) set)) set.

  Definition run_phase (r : race) (k : nat) (ε : K) : race :=
    let h := explore (played r) (active r) k in
    {| lows := near_least fst (estimate h) ε (lows r);
       highs := near_least snd (fun p => negate (estimate h p)) ε (highs r);
       played := h |}.

  Definition commit_among (set : list pair) (h : history) : history :=
    commit h (argmin (gap m l (estimate h)) set).

  Fixpoint run_phases (schedule : list (nat * K)) (r : race) : history :=
    match schedule with
    | [] => commit_among (candidates r) (played r)
    | (k, ε) :: later =>
        if length (candidates r) =? 1 then commit_among (candidates r) (played r) else
        let next := run_phase r k ε in
        if length (candidates next) =? 0 then commit_among (candidates r) (played next)
        else run_phases later next
    end.

  Definition ae_repaired (schedule : list (nat * K)) : history :=
    run_phases schedule {| lows := pairs m l; highs := pairs m l; played := [] |}.
End Learners.

(** The widths and the schedule that the bounds are about. *)

Local Open Scope R_scope.

Section Tuning.
  Variables (T : nat) (σ : R).

  Definition width (n : nat) : R := σ * sqrt (2 * ln (INR T) / INR n).

  Definition phases : nat := Z.to_nat (up (ln (INR T / exp 1) / ln 4)).  (* ⌊½ log₂(T/e)⌋ + 1 *)
  Definition phase_log (t : nat) : R := ln (INR T / 4 ^ t).              (* L *)
  Definition quota (t : nat) : nat := ceiling (4 ^ t * phase_log t).     (* k_t *)
  Definition tolerance (t : nat) : R := σ * sqrt (4 * phase_log t / INR (quota t)).  (* ε_t *)
  Definition gap_guess (t : nat) : R := 4 * σ / 2 ^ t.                   (* Δ̂_t *)
  Definition schedule : list (nat * R) := map (fun t => (quota t, tolerance t)) (below phases).
End Tuning.
