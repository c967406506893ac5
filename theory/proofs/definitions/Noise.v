(* All that the bounds assume of the noise, and one noise that provides it. *)
From Saddle Require Export Learners.

Section Interface.
  Context {Ω : Type} (E : (Ω -> R) -> R).

  (* Only bounded functions are constrained: no Gaussian expectation is linear and monotone on all
     functions. *)
  Definition bounded (f : Ω -> R) : Prop := exists c, forall ω, Rabs (f ω) <= c.

  Record expectation : Prop := {
    E_constant : forall c, E (fun _ => c) = c;
    E_linear : forall a f g, bounded f -> bounded g -> E (fun ω => a * f ω + g ω) = a * E f + E g;
    E_monotone : forall f g, bounded f -> bounded g -> (forall ω, f ω <= g ω) -> E f <= E g
  }.

  Definition chance (event : Ω -> bool) : R := E (fun ω => indicator (event ω)).

  (* P(Z ≥ x) ≤ exp(−x²/2s²), for the variance proxy s². *)
  Definition light_tail (Z : Ω -> R) (proxy : R) : Prop :=
    forall x, 0 <= x -> chance (fun ω => Rleb x (Z ω)) <= exp (- x ^ 2 / (2 * proxy)).

  Record subgaussian (m l T : nat) (A : pair -> R) (σ : R) (X : Ω -> pair -> nat -> R) : Prop := {
    is_expectation : expectation;
    sigma_positive : 0 < σ;
    upper_tail : forall p n, In p (pairs m l) -> (1 <= n <= T)%nat ->
      light_tail (fun ω => mean (X ω) p n - A p) (σ ^ 2 / INR n);
    lower_tail : forall p n, In p (pairs m l) -> (1 <= n <= T)%nat ->
      light_tail (fun ω => A p - mean (X ω) p n) (σ ^ 2 / INR n);
    difference_tail : forall p q n, In p (pairs m l) -> In q (pairs m l) -> p <> q ->
      (1 <= n <= T)%nat ->
      light_tail (fun ω => (mean (X ω) p n - A p) - (mean (X ω) q n - A q)) (2 * σ ^ 2 / INR n)
  }.

  Definition expected_plays (run : Ω -> history) (p : pair) : R :=
    E (fun ω => INR (plays (run ω) p)).
End Interface.

(** Rademacher noise: a fair coin for each of the first T plays of each pair. *)

Notation coin := (pair * nat)%type.
Definition tosses : Type := coin -> bool.

Definition set_coin (c : coin) (side : bool) (ω : tosses) : tosses :=
  fun d => if same (fst c) (fst d) && (snd c =? snd d) then side else ω d.

(* Every way for these coins to fall. *)
Fixpoint outcomes (coins : list coin) : list tosses :=
  match coins with
  | [] => [fun _ => false]
  | c :: rest => flat_map (fun ω => [set_coin c true ω; set_coin c false ω]) (outcomes rest)
  end.

Definition average (coins : list coin) (f : tosses -> R) : R :=
  sum f (outcomes coins) / 2 ^ length coins.

Definition fair_coins (m l T : nat) : (tosses -> R) -> R :=
  average (list_prod (pairs m l) (below T)).

Definition rademacher {K} `{Arithmetic K} (A : pair -> K) (σ : K) (ω : tosses) : pair -> nat -> K :=
  fun p n => if ω (p, n) then add (A p) σ else sub (A p) σ.
