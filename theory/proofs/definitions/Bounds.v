(* The bounds of docs/proofs.md and docs/bounds.md, for a game A with the saddle point s. *)
From Saddle Require Export Learners.

(* The resolution at which ae-repaired is finished with a pair. *)
Section Resolution.
  Context {K : Type} `{Arithmetic K} (m l : nat) (A : pair -> K) (s : pair).

  Definition above_row (p : pair) : K := sub (A p) (row_min l A (fst p)).
  Definition below_column (p : pair) : K := sub (column_max m A (snd p)) (A p).
  Definition defect (p : pair) : K := greater (below_column p) (above_row p).

  Definition margin (p : pair) : K :=  (* e *)
    if same p s then minimum defect (filter (fun q => negb (same q s)) (pairs m l)) else defect p.

  Definition resolution (p : pair) : K :=  (* g *)
    lesser (greater (above_row p) (minimum (fun j => margin (fst p, j)) (below l)))
           (greater (below_column p) (minimum (fun i => margin (i, snd p)) (below m))).
End Resolution.

Section Bounds.
  Variables (m l T : nat) (A : pair -> R) (s : pair) (σ : R).

  Local Notation N := (INR m * INR l).
  Local Notation v := (A s).
  Local Notation Δ := (gap m l A).
  Local Notation r := (row_min l A).
  Local Notation c := (column_max m A).

  (** The paper's Theorem 1 *)

  Definition theorem1_bound (k : nat) : R :=
    INR k * (Σ p in pairs m l, (v - A p)) +
    (INR T - N * INR k) * (Σ p in pairs m l, (v - A p) * exp (- INR k * Δ p ^ 2 / (16 * σ ^ 2))).

  (** etc-repaired *)

  Definition overturned (k : nat) (lead : R) : R := exp (- INR k * lead ^ 2 / (4 * σ ^ 2)).

  Definition etc_bound (k : nat) : R :=
    INR k * sum Δ (pairs m l) +
    (INR T - N * INR k) *
      ((Σ i in below m, (v - r i) * Rmin 1 (Σ j in below l, overturned k (A (fst s, j) - r i))) +
       (Σ j in below l, (c j - v) * Rmin 1 (Σ i in below m, overturned k (c j - A (i, snd s))))).

  (** optimistic-bound *)

  Fixpoint counts_from (terms n : nat) : list nat :=
    match terms with
    | O => []
    | S rest => if n <=? T then n :: counts_from rest (n + batch n) else []
    end.
  Definition counts : list nat := counts_from T 1.  (* the P terms of 1, 2, 3, 4, 5, 7, 9, … *)

  Definition optimistic_plays (p : pair) : R :=
    let g := Rmax v (A p) - r (fst p) in
    if Rleb g 0 then INR T else Rmin (INR T) (1 + 10 * σ ^ 2 * ln (INR T) / g ^ 2).

  Definition optimistic_bound : R :=
    (Σ p in pairs m l, Δ p * optimistic_plays p) +
    (N + INR m) * INR (length counts) * peak Δ (pairs m l).

  (** ae-repaired-bound *)

  (* t(p), where the number of phases stands for ∞. *)
  Definition last_phase (p : pair) : nat :=
    hd (phases T)
       (filter (fun t => Rleb (gap_guess σ t) (resolution m l A s p)) (below (phases T))).

  Definition ae_plays (p : pair) : nat :=  (* K(p) *)
    if last_phase p <? phases T then quota T (last_phase p) else T.

  Definition stake (t : nat) : R :=  (* D_t *)
    peak (fun p => if t <=? last_phase p then Δ p else 0) (pairs m l).

  Definition ae_bound : R :=
    (Σ p in pairs m l, Δ p * INR (ae_plays p)) +
    (2 * N - INR m - INR l) * (Σ t in below (phases T), 4 ^ t * stake t).
End Bounds.
