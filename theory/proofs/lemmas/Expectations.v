(* What follows from a linear, monotone expectation. *)
From Saddle Require Export Histories Noise.

Section Bounded.
  Context {Ω : Type}.
  Implicit Types f g : Ω -> R.

  Lemma bounded_constant c : bounded (fun _ : Ω => c).
  Proof. exists (Rabs c); intros; lra. Qed.

  Lemma bounded_indicator (e : Ω -> bool) : bounded (fun ω => indicator (e ω)).
  Proof. exists 1; intros ω; pose proof (indicator_range (e ω)); apply Rabs_le; lra. Qed.

  Lemma bounded_plus f g : bounded f -> bounded g -> bounded (fun ω => f ω + g ω).
  Proof.
    intros [a Ha] [b Hb]; exists (a + b); intros.
    eapply Rle_trans; [apply Rabs_triang|now apply Rplus_le_compat].
  Qed.

  Lemma bounded_scale a f : bounded f -> bounded (fun ω => a * f ω).
  Proof.
    intros [c Hc]; exists (Rabs a * c); intros; rewrite Rabs_mult.
    apply Rmult_le_compat_l; auto using Rabs_pos.
  Qed.

  Lemma bounded_sum {X} (f : X -> Ω -> R) xs :
    (forall x, bounded (f x)) -> bounded (fun ω => Σ x in xs, f x ω).
  Proof. induction xs; cbn; auto using bounded_constant, bounded_plus. Qed.
End Bounded.

Create HintDb bounded.
#[global] Hint Resolve bounded_constant bounded_indicator bounded_plus bounded_scale bounded_sum
  : bounded.
Ltac bounds := auto 9 with bounded.

Section Expectation.
  Context {Ω : Type} (E : (Ω -> R) -> R) (HE : expectation E).

  Lemma E_ext f g : (forall ω, f ω = g ω) -> E f = E g.
  Proof. intros; f_equal; now apply functional_extensionality. Qed.

  Lemma E_plus f g : bounded f -> bounded g -> E (fun ω => f ω + g ω) = E f + E g.
  Proof. intros; rewrite <- (Rmult_1_l (E f)), <- E_linear by easy; apply E_ext; intros; ring. Qed.

  Lemma E_scale a f : bounded f -> E (fun ω => a * f ω) = a * E f.
  Proof.
    intros; rewrite (E_ext _ (fun ω => a * f ω + 0)) by (intros; ring).
    rewrite E_linear, E_constant by bounds; ring.
  Qed.

  Lemma E_sum {X} (f : X -> Ω -> R) xs :
    (forall x, bounded (f x)) -> E (fun ω => Σ x in xs, f x ω) = Σ x in xs, E (f x).
  Proof.
    intros; induction xs as [|x xs IH]; [apply (E_constant E HE 0)|].
    rewrite sum_cons, <- IH; apply (E_plus (f x)); bounds.
  Qed.

  (* f is bounded, and its expectation is at most b. The rules below follow the shape of f. *)
  Definition mean_at_most (f : Ω -> R) (b : R) : Prop := bounded f /\ E f <= b.

  Lemma at_most_constant c : mean_at_most (fun _ => c) c.
  Proof. split; [bounds|rewrite E_constant by easy; lra]. Qed.

  Lemma at_most_plus f g a b :
    mean_at_most f a -> mean_at_most g b -> mean_at_most (fun ω => f ω + g ω) (a + b).
  Proof. intros [] []; split; [bounds|rewrite E_plus by easy; lra]. Qed.

  Lemma at_most_scale c f a : 0 <= c -> mean_at_most f a -> mean_at_most (fun ω => c * f ω) (c * a).
  Proof. intros ? []; split; [bounds|rewrite E_scale by easy; nra]. Qed.

  Lemma at_most_sum {X} (f : X -> Ω -> R) b xs : (forall x, In x xs -> mean_at_most (f x) (b x)) ->
    mean_at_most (fun ω => Σ x in xs, f x ω) (sum b xs).
  Proof. induction xs; cbn; intros; [apply at_most_constant|apply at_most_plus; auto]. Qed.

  Lemma at_most_chance e b : chance E e <= b -> mean_at_most (fun ω => indicator (e ω)) b.
  Proof. split; bounds. Qed.

  Lemma chance_le e f b : mean_at_most f b -> (forall ω, indicator (e ω) <= f ω) -> chance E e <= b.
  Proof. intros [? Hb] ?; eapply Rle_trans; [|apply Hb]; apply (E_monotone E HE); bounds. Qed.

  Lemma chance_le_1 e : chance E e <= 1.
  Proof. apply (chance_le _ _ _ (at_most_constant 1)); intros; apply indicator_range. Qed.

  Lemma union_bound {X} e (cause : X -> Ω -> bool) b xs :
    (forall ω, e ω = true -> existsb (fun x => cause x ω) xs = true) ->
    (forall x, In x xs -> chance E (cause x) <= b x) -> chance E e <= sum b xs.
  Proof.
    intros He Hb; apply (chance_le _ (fun ω => Σ x in xs, indicator (cause x ω))).
    { apply at_most_sum; auto using at_most_chance. }
    intros ω; specialize (He ω); destruct (e ω); [|apply sum_nonneg; intros; apply indicator_range].
    apply existsb_exists in He as (x & Hx & <-); [|easy].
    apply (term_le_sum (fun x => indicator (cause x ω))); [intros; apply indicator_range|easy].
  Qed.

  Lemma chance_exists {X} (cause : X -> Ω -> bool) b xs :
    (forall x, In x xs -> chance E (cause x) <= b x) ->
    chance E (fun ω => existsb (fun x => cause x ω) xs) <= sum b xs.
  Proof. now apply union_bound. Qed.

  Lemma chance_or e e' a b :
    chance E e <= a -> chance E e' <= b -> chance E (fun ω => e ω || e' ω) <= a + b.
  Proof.
    intros Ha%at_most_chance Hb%at_most_chance;
      apply (chance_le _ _ _ (at_most_plus _ _ _ _ Ha Hb)).
    intros ω; destruct (e ω), (e' ω); cbn; lra.
  Qed.

  Lemma expected_regret_le m l T A run f b :
    (forall ω, complete m l T (run ω)) ->
    (forall ω, gap_regret m l A (fun p => INR (plays (run ω) p)) <= f ω) -> mean_at_most f b ->
    gap_regret m l A (expected_plays E run) <= b.
  Proof.
    intros Hrun Hf [? Hb]; eapply Rle_trans; [|apply Hb].
    assert (forall p, bounded (fun ω => INR (plays (run ω) p))).
    { exists (INR T); intros; rewrite Rabs_pos_eq by apply pos_INR;
      eauto using le_INR, complete_plays. }
    unfold gap_regret, expected_plays in *; erewrite sum_ext by (intros; now rewrite <- E_scale).
    rewrite <- E_sum by bounds; apply (E_monotone E HE); bounds.
  Qed.
End Expectation.

Lemma existsb_false {X} (f : X -> bool) xs x : existsb f xs = false -> In x xs -> f x = false.
Proof. rewrite <- !not_true_iff_false, existsb_exists; eauto. Qed.
