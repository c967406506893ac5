(* optimistic-bound. The steps are those of docs/proofs.md. *)
From Saddle Require Export Expectations.

Lemma batch_spec n : (n <= 4 * batch n <= n + 3)%nat.
Proof.
  unfold batch; pose proof (Nat.div_mod (n + 3) 4); pose proof (Nat.mod_upper_bound (n + 3) 4); lia.
Qed.

Lemma counts_range T terms first n : In n (counts_from T terms first) -> (first <= n <= T)%nat.
Proof.
  revert first; induction terms; intros first; cbn [counts_from]; [easy|].
  destruct (Nat.leb_spec first T); [|easy]; intros [|?%IHterms]; lia.
Qed.

Lemma counts_first T terms n : (n <= T < n + terms)%nat -> In n (counts_from T terms n).
Proof. destruct terms; [lia|]; cbn [counts_from]; destruct (Nat.leb_spec n T); [now left|lia]. Qed.

Lemma counts_next T terms first n : (1 <= first /\ T < first + terms /\ n + batch n <= T)%nat ->
  In n (counts_from T terms first) -> In (n + batch n)%nat (counts_from T terms first).
Proof.
  revert first; induction terms; intros first ?; cbn [counts_from]; [easy|].
  pose proof (batch_spec first); destruct (first <=? T); [|easy].
  intros [->|]; right; [apply counts_first|apply IHterms]; easy || lia.
Qed.

Section Run.
  Variables (m l T : nat) (table : pair -> nat -> R) (w : nat -> R).
  Hypotheses (Hm : (0 < m)%nat) (Hl : (0 < l)%nat).

  Lemma hopeful_in h : In (hopeful_pair m l table w h) (pairs m l).
  Proof. apply in_pairs; split; now apply argmin_below. Qed.

  Lemma batches_preserve (P : history -> Prop) :
    (forall h, P h -> (length h < T)%nat ->
       let p := hopeful_pair m l table w h in P (h ++ repeat p (batch (plays h p)))) ->
    forall n h, P h -> P (play_batches m l T table w n h).
  Proof.
    intros step; induction n; intros h ?; cbn [play_batches]; [easy|].
    destruct (Nat.leb_spec T (length h)); [easy|]; now apply IHn, step.
  Qed.

  Lemma batches_length n h : (forall p, In p (pairs m l) -> 1 <= plays h p)%nat ->
    (T <= length h + n -> T <= length (play_batches m l T table w n h))%nat.
  Proof.
    revert h; induction n; intros h Hh ?; cbn [play_batches]; [lia|].
    destruct (Nat.leb_spec T (length h)); [easy|]; apply IHn.
    - intros p ?%Hh; rewrite plays_app; lia.
    - rewrite app_length, repeat_length; pose proof (Hh _ (hopeful_in h)).
      pose proof (batch_spec (plays h (hopeful_pair m l table w h))); lia.
  Qed.

  Lemma optimistic_complete : complete m l T (optimistic m l T table w).
  Proof.
    apply firstn_complete.
    - apply batches_length; [intros; now rewrite plays_opening|lia].
    - apply (batches_preserve (fun h => incl h (pairs m l))); [|now apply explore_incl].
      intros; apply repeat_incl, hopeful_in; easy.
  Qed.
End Run.

Section Optimistic.
  Variables (m l T : nat) (A : pair -> R) (s : pair) (σ : R).
  Hypotheses (Hs : saddle_point m l A s) (HT : (1 <= T)%nat).
  Let s_in : In s (pairs m l) := proj1 Hs.
  Let g p := Rmax (A s) (A p) - row_min l A (fst p).
  Let allowance p := 1 + 10 * σ ^ 2 * ln (INR T) / g p ^ 2.

  Lemma log_nonneg : 0 <= ln (INR T).
  Proof. rewrite <- ln_1; apply ln_le; pose proof (INR_ge_1 T HT); lra. Qed.

  Lemma width_squared n : (1 <= n)%nat -> width T σ n ^ 2 = 2 * σ ^ 2 * ln (INR T) / INR n.
  Proof.
    intros ?%INR_ge_1; pose proof log_nonneg; unfold width.
    rewrite Rpow_mult_distr, pow2_sqrt; [field|apply Rle_mult_inv_pos]; lra.
  Qed.

  Lemma allowance_ge_1 p : 0 < g p -> 1 <= allowance p.
  Proof.
    intros; pose proof log_nonneg; unfold allowance.
    enough (0 <= 10 * σ ^ 2 * ln (INR T) / g p ^ 2) by lra.
    apply Rle_mult_inv_pos; [apply Rmult_le_pos|]; nra.
  Qed.

  (* Step 7. *)
  Lemma batch_allowed p n : (1 <= n)%nat -> 0 < g p <= 2 * width T σ n ->
    INR (n + batch n) <= allowance p.
  Proof.
    intros Hn Hg; pose proof (width_squared n Hn) as Hw; pose proof (INR_ge_1 n Hn).
    assert (INR n <= 8 * σ ^ 2 * ln (INR T) / g p ^ 2).
    { apply Rmult_le_reg_r with (g p ^ 2 / INR n); [apply Rdiv_lt_0_compat; nra|].
      replace (_ / g p ^ 2 * _) with (4 * width T σ n ^ 2) by (rewrite Hw; field; lra).
      replace (INR n * _) with (g p ^ 2) by (field; lra); nra. }
    destruct (batch_spec n) as [_ Hb%le_INR]; rewrite mult_INR, plus_INR in *.
    cbn [INR] in Hb; unfold allowance; lra.
  Qed.

  Section Path.
    Variable table : pair -> nat -> R.
    Hypothesis good : good_run m l T A s σ table.

    (* Steps 4 to 6. *)
    Lemma chosen_is_wide h : (forall q, In q (pairs m l) -> In (plays h q) (counts T)) ->
      let p := hopeful_pair m l table (width T σ) h in g p <= 2 * width T σ (plays h p).
    Proof.
      intros Hcounts p; assert (Hp : In p (pairs m l)) by (apply hopeful_in; in_range).
      set (upper q := estimate table h q + width T σ (plays h q)).
      set (lower q := estimate table h q - width T σ (plays h q)).
      assert (Hupper : forall q, In q (pairs m l) -> A q <= upper q).
      { intros q Hq; pose proof (proj1 (good _ (Hcounts q Hq)) q Hq).
        unfold upper, estimate, error in *; lra. }
      assert (A s <= upper p).
      { assert (row_min l upper (fst s) <= row_min l upper (fst p))
          by (apply (argmax_spec (row_min l upper)); in_range).
        pose proof (entry_between m l upper p Hp).
        destruct (row_min_attained l upper (fst s)) as (j & Hj & ?); [in_range|].
        pose proof (proj2 (proj2 Hs) j Hj); lapply (Hupper (fst s, j)); [lra|in_range]. }
      assert (lower p <= row_min l A (fst p)).
      { destruct (row_anchor_spec m l A s (fst p)) as (Ha & Hrow & <-); [easy|in_range|].
        lapply (proj2 (good _ (Hcounts _ Ha)) (fst p)); [|in_range].
        apply (entry_between m l lower) in Ha; rewrite Hrow in Ha.
        change (row_min l lower (fst p)) with (lower p) in Ha.
        unfold lower, estimate, error in *; lra. }
      pose proof (Hupper p Hp); unfold g, upper, lower in *; apply Rmax_case; lra.
    Qed.

    Lemma optimistic_pathwise p : In p (pairs m l) ->
      INR (plays (optimistic m l T table (width T σ)) p) <= optimistic_plays l T A s σ p.
    Proof.
      intros Hp; assert (INR (plays (optimistic m l T table (width T σ)) p) <= INR T)
        by (eapply le_INR, (complete_plays m l), optimistic_complete; in_range).
      unfold optimistic_plays; fold (g p); destruct (Rleb_spec (g p) 0); [easy|].
      apply Rmin_glb; [easy|]; eapply Rle_trans; [apply le_INR, plays_firstn|].
      apply (batches_preserve m l T table (width T σ) (fun h =>
        (forall q, In q (pairs m l) -> (plays h q <= T)%nat -> In (plays h q) (counts T)) /\
        INR (plays h p) <= allowance p)).
      - intros h [Hcounts Hallowed] Hshort c.
        assert (Hall : forall q, In q (pairs m l) -> In (plays h q) (counts T))
          by (intros; apply Hcounts; [easy|rewrite plays_le_length; lia]).
        split; [intros q Hq|]; rewrite plays_app, plays_repeat.
        + destruct (same_spec q c) as [<-|]; [|rewrite Nat.add_0_r; auto].
          intros; apply counts_next; [lia|now apply Hall].
        + destruct (same_spec p c) as [Heq|]; [rewrite <- Heq|now rewrite Nat.add_0_r].
          apply batch_allowed; [apply Hall, counts_range in Hp; lia|].
          split; [lra|rewrite Heq; now apply chosen_is_wide].
      - split; [intros q Hq|]; rewrite plays_opening by easy.
        + intros; apply counts_first; lia.
        + apply allowance_ge_1; lra.
    Qed.
  End Path.

  Definition bad_run (table : pair -> nat -> R) : bool :=
    existsb (fun n =>
      existsb (fun p => Rleb (width T σ n) (A p - mean table p n)) (pairs m l) ||
      existsb (fun i => Rleb (width T σ n) (error A table (row_anchor l A s i) n)) (below m))
      (counts T).

  Lemma not_bad_run table : bad_run table = false -> good_run m l T A s σ table.
  Proof.
    intros H n Hn; apply (existsb_false _ _ _ H), orb_false_iff in Hn as [Hupper Hlower]; split.
    - intros p ?%(existsb_false _ _ _ Hupper)%Rleb_false; unfold error; lra.
    - intros i ?%in_below%(existsb_false _ _ _ Hlower)%Rleb_false; lra.
  Qed.

  Context {Ω : Type} (E : (Ω -> R) -> R) (X : Ω -> pair -> nat -> R).
  Hypothesis noise : subgaussian E m l T A σ X.

  (* Steps 2 and 3. *)
  Lemma bad_run_chance :
    chance E (fun ω => bad_run (X ω)) <= (INR m * INR l + INR m) * INR (length (counts T)) / INR T.
  Proof.
    destruct noise as [HE Hσ Hupper Hlower _]; pose proof (INR_ge_1 T HT).
    apply Rle_trans with
      (Σ _ in counts T, ((Σ _ in pairs m l, / INR T) + (Σ _ in below m, / INR T))).
    2: rewrite !sum_constant, pairs_length, below_length, mult_INR; lra.
    apply chance_exists; [easy|]; intros n Hn%counts_range.
    assert (0 <= width T σ n) by (apply Rmult_le_pos; [lra|apply sqrt_pos]).
    replace (/ INR T) with (exp (- width T σ n ^ 2 / (2 * (σ ^ 2 / INR n)))).
    - apply chance_or; [easy|..]; apply chance_exists; try easy.
      + intros; now apply Hlower.
      + intros i ?%in_below; apply Hupper; [now apply row_anchor_spec|easy..].
    - rewrite <- (exp_ln (INR T)), <- exp_Ropp, width_squared by (easy || lra).
      pose proof (INR_ge_1 n (proj1 Hn)); f_equal; field; lra.
  Qed.

  Lemma optimistic_expected :
    gap_regret m l A (expected_plays E (fun ω => optimistic m l T (X ω) (width T σ))) <=
    optimistic_bound m l T A s σ.
  Proof.
    pose proof (is_expectation _ _ _ _ _ _ _ noise) as HE; pose proof (INR_ge_1 T HT).
    set (d := peak (gap m l A) (pairs m l)); assert (0 <= d) by apply peak_nonneg.
    assert (Hrun : forall ω, complete m l T (optimistic m l T (X ω) (width T σ)))
      by (intros; apply optimistic_complete; in_range).
    apply (expected_regret_le E HE m l T A _ (fun ω =>
      gap_regret m l A (optimistic_plays l T A s σ) + d * INR T * indicator (bad_run (X ω))));
        [easy|..].
    - intros ω; replace (d * INR T * _) with (d * indicator (bad_run (X ω)) * INR T) by ring.
      apply regret_within; [easy|apply Rmult_le_pos; [easy|apply indicator_range]|]; intros p Hp;
        split.
      + unfold optimistic_plays; fold (g p); destruct (Rleb_spec (g p) 0); [lra|].
        apply Rmin_glb; [lra|]; lapply (allowance_ge_1 p); unfold allowance; lra.
      + destruct bad_run eqn:Hbad; [right|left; auto using optimistic_pathwise, not_bad_run].
        rewrite Rmult_1_r; now apply peak_ge.
    - apply at_most_plus; [easy|now apply at_most_constant|]; fold d.
      replace (_ * d) with (d * INR T * ((INR m * INR l + INR m) * INR (length (counts T)) / INR T))
        by (field; lra).
      apply at_most_scale, at_most_chance, bad_run_chance; [easy|nra].
  Qed.
End Optimistic.
