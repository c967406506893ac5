(* cosh x ≤ exp(x²/2), which makes a fair coin sub-Gaussian. *)
From Coq Require Import Reals Lra.
Set Warnings "-ambiguous-paths".  (* Coquelicot's own *)
From Coquelicot Require Import Coquelicot.
Local Open Scope R_scope.

Lemma rising f f' x :
  (forall y, is_derive f y (f' y)) -> (forall y, 0 <= y -> 0 <= f' y) -> 0 <= x -> f 0 <= f x.
Proof.
  intros Hf Hsign [Hx| <-]; [|lra].
  destruct (MVT_cor2 f f' 0 x Hx) as (y & ? & ?); [intros; apply is_derive_Reals, Hf|].
  lapply (Hsign y); nra.
Qed.

Lemma sinh_le x : 0 <= x -> sinh x <= x * cosh x.
Proof.
  intros Hx; apply (rising (fun y => y * cosh y - sinh y) (fun y => y * sinh y)) in Hx.
  - rewrite sinh_0 in Hx; lra.
  - intros; unfold cosh, sinh; auto_derive; [easy|lra].
  - intros y [Hy| <-]; [|lra]; pose proof (sinh_lt 0 y Hy) as H; rewrite sinh_0 in H; nra.
Qed.

Lemma cosh_le x : cosh x <= exp (x ^ 2 / 2).
Proof.
  assert (right_half : forall x, 0 <= x -> cosh x <= exp (x ^ 2 / 2)).
  { clear x; intros x Hx.
    apply (rising (fun y => - cosh y / exp (y ^ 2 / 2))
                  (fun y => (y * cosh y - sinh y) / exp (y ^ 2 / 2))) in Hx.
    - replace (0 ^ 2 / 2) with 0 in Hx by lra; rewrite cosh_0, exp_0 in Hx.
      apply Rdiv_le_1; [apply exp_pos|lra].
    - intros y; pose proof (exp_pos (y ^ 2 / 2)); unfold cosh, sinh.
      auto_derive; unfold Rdiv in *; cbn [pow] in *; [|field]; lra.
    - intros y ?%sinh_le; apply Rle_mult_inv_pos; [lra|apply exp_pos]. }
  destruct (Rle_dec 0 x); [auto|]; replace (x ^ 2) with ((- x) ^ 2) by ring.
  eapply Rle_trans; [|apply right_half; lra]; unfold cosh; rewrite Ropp_involutive; lra.
Qed.
