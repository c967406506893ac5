(* Fair coins meet the noise interface, by Hoeffding's inequality. *)
From Saddle Require Import Cosh.
From Saddle Require Export Expectations.

Lemma average_nil f : average [] f = f (fun _ => false).
Proof. unfold average; cbn; lra. Qed.

Lemma average_cons c coins f : average (c :: coins) f =
  average coins (fun ω => (f (set_coin c true ω) + f (set_coin c false ω)) / 2).
Proof.
  unfold average, sum; cbn; assert (0 < 2 ^ length coins) by (apply pow_lt; lra).
  unfold Rdiv; rewrite Rinv_mult; induction (outcomes coins); cbn; lra.
Qed.

Lemma average_le coins f g : (forall ω, f ω <= g ω) -> average coins f <= average coins g.
Proof.
  intros; apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, pow_lt; lra|now apply sum_le].
Qed.

Lemma average_scale coins a f : average coins (fun ω => a * f ω) = a * average coins f.
Proof. unfold average; rewrite sum_scale; lra. Qed.

Lemma average_expectation coins : expectation (average coins).
Proof.
  split.
  - induction coins; intros; [apply average_nil|rewrite average_cons, IHcoins; lra].
  - intros; unfold average; rewrite sum_add, sum_scale; lra.
  - intros; now apply average_le.
Qed.

Definition sign (side : bool) : R := if side then 1 else -1.
Definition signed_sum (a : coin -> R) coins (ω : tosses) : R := Σ c in coins, a c * sign (ω c).

Lemma signed_sum_set a c coins side ω : ~ In c coins ->
  signed_sum a (c :: coins) (set_coin c side ω) = a c * sign side + signed_sum a coins ω.
Proof.
  intros Hc; unfold signed_sum, set_coin; rewrite sum_cons; f_equal.
  - rewrite Nat.eqb_refl; now destruct (same_spec (fst c) (fst c)).
  - apply sum_ext; intros d ?.
    destruct (same_spec (fst c) (fst d)), (Nat.eqb_spec (snd c) (snd d)); try easy.
    destruct c, d; cbn in *; now subst.
Qed.

Lemma moment_bound a coins x : NoDup coins ->
  average coins (fun ω => exp (x * signed_sum a coins ω)) <=
    exp (x ^ 2 / 2 * (Σ c in coins, a c ^ 2)).
Proof.
  induction 1 as [|c coins Hc _ IH]; [rewrite average_nil; apply exp_le; cbn; lra|].
  rewrite average_cons, sum_cons, Rmult_plus_distr_l, exp_plus.
  eapply Rle_trans; [|apply Rmult_le_compat_l, IH; left; apply exp_pos].
  rewrite <- average_scale; apply average_le; intros ω.
  rewrite !signed_sum_set, !Rmult_plus_distr_l, !exp_plus by easy; cbn [sign].
  pose proof (exp_pos (x * signed_sum a coins ω)); pose proof (cosh_le (x * a c)) as Hcosh.
  replace (x * (a c * 1)) with (x * a c) by ring;
    replace (x * (a c * -1)) with (- (x * a c)) by ring.
  replace (x ^ 2 / 2 * a c ^ 2) with ((x * a c) ^ 2 / 2) by field; unfold cosh in Hcosh; nra.
Qed.

Lemma hoeffding a coins Z proxy : NoDup coins -> 0 < proxy ->
  (forall ω, Z ω = signed_sum a coins ω) -> Σ c in coins, a c ^ 2 = proxy ->
  light_tail (average coins) Z proxy.
Proof.
  intros Hcoins Hproxy HZ Hsquares x Hx; set (y := x / proxy).
  assert (0 <= y) by now apply Rle_mult_inv_pos.
  apply Rle_trans with (average coins (fun ω => exp (- y * x) * exp (y * signed_sum a coins ω))).
  - apply average_le; intros ω; rewrite <- exp_plus, <- HZ.
    destruct (Rleb_spec x (Z ω)); cbn; [rewrite <- exp_0; apply exp_le; nra|left; apply exp_pos].
  - rewrite average_scale; eapply Rle_trans.
    + apply Rmult_le_compat_l; [left; apply exp_pos|now apply moment_bound].
    + rewrite <- exp_plus, Hsquares; right; f_equal; unfold y; field; lra.
Qed.

Lemma sum_prefix f n T : (n <= T)%nat -> Σ t in below T, f t * indicator (t <? n) = sum f (below n).
Proof.
  induction 1 as [|T ? IH].
  - apply sum_ext; intros t ->%in_below%Nat.ltb_lt; cbn; lra.
  - unfold below in *; rewrite seq_S, sum_app, IH, sum_cons.
    destruct (Nat.ltb_spec (0 + T) n); [lia|cbn; lra].
Qed.

Section Means.
  Variables (m l T n : nat) (A : pair -> R) (σ : R).
  Hypotheses (Hσ : 0 < σ) (Hn : (1 <= n <= T)%nat).
  Let n_ge_1 : 1 <= INR n := INR_ge_1 n (proj1 Hn).

  Lemma rademacher_error ω p :
    mean (rademacher A σ ω) p n - A p = σ / INR n * (Σ t in below n, sign (ω (p, t))).
  Proof.
    unfold mean; destruct (Nat.eqb_spec n 0); [lia|]; on_reals.
    change (fold_right _ _ _) with (sum (rademacher A σ ω p) (below n)).
    rewrite (sum_ext _ (fun t => A p + σ * sign (ω (p, t)))).
    - rewrite sum_add, sum_constant, sum_scale, below_length; field; lra.
    - intros; unfold rademacher; destruct ω; cbn; lra.
  Qed.

  (* Any combination of the pairs' errors has the tail that independence promises. *)
  Lemma combination_tail (b : pair -> R) Z proxy : 0 < proxy ->
    (forall ω, Z ω = Σ p in pairs m l, (mean (rademacher A σ ω) p n - A p) * b p) ->
    proxy = σ ^ 2 / INR n * (Σ p in pairs m l, b p * b p) ->
    light_tail (fair_coins m l T) Z proxy.
  Proof.
    intros Hproxy HZ Hsquares.
    apply (hoeffding (fun c => b (fst c) * σ / INR n * indicator (snd c <? n)));
      [apply NoDup_prod; [apply NoDup_pairs|apply seq_NoDup]|easy|..].
    - intros ω; unfold signed_sum; rewrite HZ, sum_prod; apply sum_ext; intros p _.
      rewrite rademacher_error, Rmult_comm, <- (sum_prefix _ n T), <- !sum_scale by lia.
      apply sum_ext; intros; cbn [fst snd]; lra.
    - rewrite Hsquares, sum_prod, <- sum_scale; apply sum_ext; intros p _.
      rewrite (sum_ext _ (fun t => (b p * σ / INR n) ^ 2 * indicator (t <? n))).
      + rewrite sum_prefix, sum_constant, below_length by lia; field; lra.
      + intros; cbn [fst snd]; destruct (_ <? n); cbn; lra.
  Qed.

  Lemma sum_two (f : pair -> R) p q a b : In p (pairs m l) -> In q (pairs m l) ->
    Σ r in pairs m l, f r * (a * indicator (same r p) + b * indicator (same r q)) =
      a * f p + b * f q.
  Proof.
    intros; rewrite <- (sum_pair f m l p), <- (sum_pair f m l q), <- !sum_scale, <- sum_add by easy.
    apply sum_ext; intros; ring.
  Qed.

  Lemma two_pairs_tail p q a b Z proxy : In p (pairs m l) -> In q (pairs m l) -> 0 < proxy ->
    (forall ω, Z ω = a * (mean (rademacher A σ ω) p n - A p) + b *
      (mean (rademacher A σ ω) q n - A q)) ->
    proxy = σ ^ 2 / INR n * (a * a + b * b + 2 * a * b * indicator (same p q)) ->
    light_tail (fair_coins m l T) Z proxy.
  Proof.
    intros Hp Hq Hproxy HZ Hsquares.
    apply (combination_tail (fun r => a * indicator (same r p) + b * indicator (same r q)));
      [easy|..].
    - intros; now rewrite sum_two.
    - rewrite sum_two, Hsquares by easy.
      destruct (same_spec p p), (same_spec q q), (same_spec p q), (same_spec q p);
        congruence || cbn; lra.
  Qed.
End Means.

Lemma rademacher_subgaussian m l T A σ :
  0 < σ -> subgaussian (fair_coins m l T) m l T A σ (rademacher A σ).
Proof.
  intros Hσ; assert (Hproxy : forall n, (1 <= n <= T)%nat -> 0 < σ ^ 2 / INR n)
    by (intros n [?%INR_ge_1 _]; apply Rdiv_lt_0_compat; nra).
  split; [apply average_expectation|easy|..].
  - intros p n ? ?; apply (two_pairs_tail m l T n A σ) with p p 1 0; auto; intros; lra.
  - intros p n ? ?; apply (two_pairs_tail m l T n A σ) with p p (-1) 0; auto; intros; lra.
  - intros p q n ? ? ? Hn; specialize (Hproxy n Hn).
    apply (two_pairs_tail m l T n A σ) with p q 1 (-1); auto; intros; try lra.
    destruct (same_spec p q); [easy|cbn [indicator]; lra].
Qed.
