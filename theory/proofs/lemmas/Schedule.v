(* What the proof of ae-repaired-bound needs of k_t and ε_t. *)
From Saddle Require Export Expectations.

Lemma ceiling_spec x : 0 <= x -> x <= INR (ceiling x) < x + 1.
Proof.
  intros; destruct (archimed (- x)); unfold ceiling.
  rewrite INR_IZR_INZ, Z2Nat.id; [|apply le_IZR]; rewrite minus_IZR; lra.
Qed.

Lemma ceiling_le x n : 0 <= x <= INR n -> (ceiling x <= n)%nat.
Proof. intros [?%ceiling_spec ?]; apply Nat.lt_succ_r, INR_lt; rewrite S_INR; lra. Qed.

Lemma ln_le_pred x : 0 < x -> ln x <= x - 1.
Proof. intros; pose proof (exp_ineq1_le (ln x)) as Hx; rewrite exp_ln in Hx; lra. Qed.

Lemma ln_div x y : 0 < x -> 0 < y -> ln (x / y) = ln x - ln y.
Proof. intros; unfold Rdiv; rewrite ln_mult, ln_Rinv; auto with real. Qed.

Section Schedule.
  Variables (T : nat) (σ : R).
  Hypotheses (HT : (1 <= T)%nat) (Hσ : 0 < σ).
  Let T_ge_1 : 1 <= INR T := INR_ge_1 T HT.

  Lemma growth_pos t : 0 < 4 ^ t.
  Proof. apply pow_lt; lra. Qed.

  Lemma phase_log_eq t : phase_log T t = ln (INR T) - INR t * ln 4.
  Proof. unfold phase_log; rewrite ln_div, ln_pow; auto using growth_pos; lra. Qed.

  Lemma phase_log_ge_1 t : (t < phases T)%nat -> 1 <= phase_log T t.
  Proof.
    unfold phases; rewrite phase_log_eq, ln_div, ln_exp by (lra || apply exp_pos).
    assert (0 < ln 4) by (rewrite <- ln_1; apply ln_increasing; lra).
    set (x := _ / ln 4); intros Ht; destruct (archimed x).
    assert (Hup : (Z.of_nat t + 1 <= up x)%Z) by lia.
    apply IZR_le in Hup; rewrite plus_IZR, <- INR_IZR_INZ in Hup.
    assert (x * ln 4 = ln (INR T) - 1) by (unfold x; field; lra); nra.
  Qed.

  Lemma quota_ge t : (t < phases T)%nat -> 0 < 4 ^ t * phase_log T t <= INR (quota T t).
  Proof. intros ?%phase_log_ge_1; pose proof (growth_pos t); split; [|apply ceiling_spec]; nra. Qed.

  Lemma quota_range t : (t < phases T)%nat -> (1 <= quota T t <= T)%nat.
  Proof.
    intros ?%quota_ge; split; [apply (INR_lt 0); cbn [INR]; lra|apply ceiling_le; split; [lra|]].
    pose proof (growth_pos t).
    assert (phase_log T t <= INR T / 4 ^ t - 1) by (apply ln_le_pred, Rdiv_lt_0_compat; lra).
    assert (4 ^ t * (INR T / 4 ^ t) = INR T) by (field; lra); nra.
  Qed.

  Lemma quota_grows t u : (t <= u -> u < phases T -> quota T t <= quota T u)%nat.
  Proof.
    induction 1 as [|u _ IH]; [easy|]; intros Hu; rewrite IH by lia.
    lapply (quota_ge u); [intros [? _]|lia]; apply ceiling_le; split; [lra|].
    eapply Rle_trans; [|now apply quota_ge].
    apply phase_log_ge_1 in Hu; rewrite !phase_log_eq, S_INR in *; cbn [pow].
    pose proof (growth_pos u); lapply (ln_le_pred 4); nra.
  Qed.

  Lemma tolerance_spec t : (t < phases T)%nat ->
    0 < tolerance T σ t /\ tolerance T σ t ^ 2 = 4 * σ ^ 2 * phase_log T t / INR (quota T t).
  Proof.
    intros Ht; pose proof (quota_ge t Ht); apply phase_log_ge_1 in Ht; unfold tolerance.
    assert (0 < 4 * phase_log T t / INR (quota T t)) by (apply Rdiv_lt_0_compat; lra).
    split; [now apply Rmult_lt_0_compat, sqrt_lt_R0|rewrite Rpow_mult_distr, pow2_sqrt; lra].
  Qed.

  Lemma tolerance_le_guess t : (t < phases T)%nat -> 2 * tolerance T σ t <= gap_guess σ t.
  Proof.
    intros Ht; destruct (tolerance_spec t Ht) as [_ Hε], (quota_ge t Ht) as [? Hk].
    assert (0 < 2 ^ t) by (apply pow_lt; lra); assert (0 < INR (quota T t)) by lra.
    replace (4 ^ t) with (2 ^ t * 2 ^ t) in * by (rewrite <- Rpow_mult_distr; f_equal; lra).
    apply Rsqr_incr_0_var; [rewrite !Rsqr_pow2, Rpow_mult_distr, Hε|apply Rle_mult_inv_pos; lra].
    apply Rmult_le_compat_l with (r := gap_guess σ t ^ 2 / INR (quota T t)) in Hk;
      [|apply Rle_mult_inv_pos; [apply pow2_ge_0|lra]].
    eapply Rle_trans; [right|eapply Rle_trans; [exact Hk|right]]; unfold gap_guess; field; lra.
  Qed.

  Lemma tolerance_chance t : (t < phases T)%nat ->
    exp (- tolerance T σ t ^ 2 / (2 * (2 * σ ^ 2 / INR (quota T t)))) = 4 ^ t / INR T.
  Proof.
    intros Ht; destruct (tolerance_spec t Ht) as [_ ->], (quota_ge t Ht); pose proof (growth_pos t).
    replace (- _ / _) with (- phase_log T t) by (field; lra); unfold phase_log.
    rewrite exp_Ropp, exp_ln; [field|apply Rdiv_lt_0_compat]; lra.
  Qed.
End Schedule.
