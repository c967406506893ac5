(* ae-repaired-bound: steps 2 to 7 of docs/proofs.md. *)
From Saddle Require Export Schedule Race.

(* Step 3, for rows and columns at once: V is A or −A, and a is the line's anchor. *)
Lemma line_step line (V seen : pair -> R) ε set a : In a set ->
  (forall p, In p set -> line p = line a -> V a <= V p /\ (seen a - V a) - (seen p - V p) < ε) ->
  In a (near_least line seen ε set) /\
  forall p, In p (near_least line seen ε set) -> line p = line a -> V p - V a < 2 * ε.
Proof.
  intros Ha good; split.
  - apply in_near_least; split; [easy|]; intros p [Hp Hline]; specialize (good p Hp Hline); lra.
  - intros p [Hp Hnear]%in_near_least Hline; specialize (good p Hp Hline).
    lapply (Hnear a); [lra|easy].
Qed.

Lemma another_member (s : pair) set :
  NoDup set -> In s set -> length set <> 1%nat -> exists q, In q set /\ q <> s.
Proof.
  destruct set as [|a [|b set]]; try easy; intros [Hne _]%NoDup_cons_iff _ _.
  destruct (same_spec a s) as [->|]; [exists b|exists a]; cbn in *; intuition.
Qed.

Section AeRepaired.
  Variables (m l T : nat) (A : pair -> R) (s : pair) (σ : R).
  Hypotheses (Hs : saddle_point m l A s) (HT : (1 <= T)%nat) (Hσ : 0 < σ).
  Let s_in : In s (pairs m l) := proj1 Hs.

  Definition anchored (r : race) : Prop :=
    in_order m l r /\ In s (candidates r) /\
    forall c, In c (candidates r) ->
      In (row_anchor l A s (fst c)) (lows r) /\ In (column_anchor m A s (snd c)) (highs r).

  Definition narrowed (r : race) (x : R) : Prop :=
    (forall p, In p (lows r) -> contested fst r p -> above_row l A p < x) /\
    (forall p, In p (highs r) -> contested snd r p -> below_column m A p < x).

  (* Steps 4 and 5. *)
  Lemma active_unresolved r x p : anchored r -> narrowed r x -> length (candidates r) <> 1%nat ->
    In p (active m l r) -> resolution m l A s p < x.
  Proof.
    intros ([] & Hsc & _) [Hlow Hhigh] Hmany.
    assert (Hin : incl (candidates r) (pairs m l)) by (intros c []%in_candidates; auto).
    assert (Hdefect : forall c, In c (candidates r) -> defect m l A c < x).
    { intros c Hc; destruct (proj1 (in_candidates r c) Hc).
      apply greater_lt; split; [apply Hhigh|apply Hlow]; try easy; now exists c. }
    assert (Hmargin : forall c, In c (candidates r) -> margin m l A s c < x).
    { intros c Hc; unfold margin; destruct (same c s); [|auto].
      destruct (another_member s (candidates r)) as (q & Hq & ?); [now apply NoDup_filter|easy..|].
      eapply Rle_lt_trans; [apply minimum_le|apply Hdefect, Hq].
      apply filter_In; split; [auto|now destruct (same_spec q s)]. }
    intros [_ [[Hp Hline]|[Hp Hline]]]%in_active; apply lesser_lt; [left|right].
    all: apply greater_lt; split; [auto|]; destruct Hline as ([i j] & Hc & <-).
    all: eapply Rle_lt_trans; [|apply Hmargin, Hc]; apply Hin in Hc.
    - apply (minimum_le (fun j => margin m l A s (i, j))); in_range.
    - apply (minimum_le (fun i => margin m l A s (i, j))); in_range.
  Qed.

  Lemma last_phase_spec p : let u := last_phase m l T A s σ p in
    (u < phases T)%nat -> gap_guess σ u <= resolution m l A s p.
  Proof.
    unfold last_phase; destruct filter as [|u later] eqn:Heq; cbn [hd]; [lia|intros _].
    pose proof (in_eq u later) as Hu; rewrite <- Heq in Hu;
      now apply filter_In in Hu as [_ ?%Rleb_true].
  Qed.

  Section Path.
    Variable table : pair -> nat -> R.
    Local Notation good := (good_phase m l T A s σ table).
    Local Notation next r t := (run_phase m l table r (quota T t) (tolerance T σ t)).

    (* Step 3. *)
    Lemma good_step r t : (t < phases T)%nat -> good t -> anchored r ->
      (forall p, plays (played r) p <= quota T t)%nat ->
      anchored (next r t) /\ narrowed (next r t) (gap_guess σ t).
    Proof.
      intros Ht Hgood (Hr & Hsc & Hanchors) Hplays; pose proof Hr as [_ Hlows Hhighs _].
      pose proof (tolerance_le_guess T σ HT Hσ t Ht) as Hε.
      set (seen := estimate table (played (next r t))).
      assert (fresh : forall p, In p (active m l r) -> seen p = mean table p (quota T t)).
      { intros p Hp%member_spec; unfold seen, estimate; now rewrite plays_next, Hp, Nat.max_r. }
      assert (rows : forall c, In c (candidates r) ->
        In (row_anchor l A s (fst c)) (lows (next r t)) /\
        forall p, In p (lows (next r t)) -> fst p = fst c -> above_row l A p < gap_guess σ t).
      { intros c Hc; destruct (Hanchors c Hc) as [Ha _].
        destruct (row_anchor_spec m l A s (fst c)) as (_ & Hline & Hvalue);
          [easy|apply in_candidates in Hc as [?%Hlows _]; in_range|].
        destruct (line_step fst A seen (tolerance T σ t) _ _ Ha) as [? Hnear]; rewrite Hline in *.
        - intros p Hp Heq; pose proof (entry_between m l A p (Hlows p Hp)).
          destruct (Hgood p (Hlows p Hp)) as [? _]; unfold error in *; rewrite Heq in *.
          rewrite !fresh; [lra|..]; apply in_active;
            (split; [auto|left; split; [easy|now exists c]]).
        - split; [easy|]; intros p Hp Heq; specialize (Hnear p Hp Heq).
          unfold above_row; rewrite Heq; on_reals; lra. }
      assert (columns : forall c, In c (candidates r) ->
        In (column_anchor m A s (snd c)) (highs (next r t)) /\
        forall p, In p (highs (next r t)) -> snd p = snd c -> below_column m A p < gap_guess σ t).
      { intros c Hc; destruct (Hanchors c Hc) as [_ Hb].
        destruct (column_anchor_spec m l A s (snd c)) as (_ & Hline & Hvalue);
          [easy|apply in_candidates in Hc as [?%Hlows _]; in_range|].
        destruct (line_step snd (fun p => - A p) (fun p => 0 - seen p) (tolerance T σ t) _ _ Hb)
          as [? Hnear]; rewrite Hline in *.
        - intros p Hp Heq; pose proof (entry_between m l A p (Hhighs p Hp)).
          destruct (Hgood p (Hhighs p Hp)) as [_ ?]; unfold error in *; rewrite Heq in *.
          rewrite !fresh; [lra|..]; apply in_active;
            (split; [auto|right; split; [easy|now exists c]]).
        - split; [easy|]; intros p Hp Heq; specialize (Hnear p Hp Heq).
          unfold below_column; rewrite Heq; on_reals; lra. }
      split; [split; [now apply next_in_order|split]|split].
      - destruct (rows s Hsc) as [Ha _], (columns s Hsc) as [Hb _].
        unfold row_anchor, column_anchor in Ha, Hb; rewrite Nat.eqb_refl in *;
          now apply in_candidates.
      - intros c ?%candidates_shrink; split; [now apply rows|now apply columns].
      - intros p ? (c & Hc%candidates_shrink & ?); now apply (rows c Hc).
      - intros p ? (c & Hc%candidates_shrink & ?); now apply (columns c Hc).
    Qed.

    (* Step 6, for the run from phase t on. *)
    Lemma resolved_rests p u :
      p <> s -> gap_guess σ u <= resolution m l A s p -> (u < phases T)%nat ->
      (forall t, (t <= u)%nat -> good t) ->
      forall n t r, (t <= u < t + n)%nat -> anchored r ->
      (forall q, plays (played r) q <= quota T t)%nat ->
      (plays (run_phases m l T table (map (fun t => (quota T t, tolerance T σ t)) (seq t n)) r) p
       <= quota T u)%nat.
    Proof.
      intros Hp Hresolved Hu Hgood; induction n as [|n IH]; intros t r Ht Hr Hplays; [lia|].
      destruct (Nat.eqb_spec (length (candidates r)) 1) as [|Hmany].
      { rewrite (sole_candidate _ _ _ _ _ _ s), Hplays by (easy || apply Hr);
        now apply quota_grows. }
      destruct (good_step r t) as [Hnext Hnarrow]; [lia|now apply Hgood|easy..|].
      assert (Hplays' : forall q, (plays (played (next r t)) q <= quota T t)%nat)
        by (intros q; rewrite plays_next; specialize (Hplays q); destruct existsb; lia).
      assert (Hsome : length (candidates (next r t)) <> 0%nat)
        by (destruct Hnext as (_ & ? & _); now destruct (candidates (next r t))).
      cbn [seq map run_phases].
      rewrite (proj2 (Nat.eqb_neq _ _) Hmany), (proj2 (Nat.eqb_neq _ _) Hsome).
      destruct (Nat.eq_dec t u) as [->|].
      - etransitivity; [|apply (Hplays' p)].
        destruct (Nat.eq_dec (length (candidates (next r u))) 1).
        + apply sole_candidate with s; (easy || apply Hnext).
        + apply inactive_rests; [apply Hnext|easy|].
          intros Hactive; apply (active_unresolved _ _ _ Hnext Hnarrow) in Hactive; [lra|easy].
      - apply IH; [lia|easy|]; intros q; rewrite Hplays'; apply quota_grows; lia.
    Qed.

    Lemma ae_pathwise p : p <> s ->
      (forall t, (t < phases T)%nat -> (t <= last_phase m l T A s σ p)%nat -> good t) ->
      (plays (ae_repaired m l T table (schedule T σ)) p <= ae_plays m l T A s σ p)%nat.
    Proof.
      intros Hp Hgood; unfold ae_plays.
      destruct (Nat.ltb_spec (last_phase m l T A s σ p) (phases T));
        [|eapply (complete_plays m l), ae_complete; in_range].
      apply resolved_rests; [easy|now apply last_phase_spec|easy|intros; apply Hgood; lia|lia|..].
      - split; [apply start_in_order|split; [now apply in_candidates|]].
        intros c [[]%in_pairs _]%in_candidates; split;
          [now apply row_anchor_spec|now apply column_anchor_spec].
      - intros; apply Nat.le_0_l.
    Qed.
  End Path.

  (** Step 2 *)

  Definition misleads table t (p q : pair) : bool :=
    negb (same p q) &&
    Rleb (tolerance T σ t) (error A table p (quota T t) - error A table q (quota T t)).

  Definition bad_phase table t : bool :=
    existsb (fun p => misleads table t (row_anchor l A s (fst p)) p ||
                      misleads table t p (column_anchor m A s (snd p))) (pairs m l).

  Lemma not_bad_phase table t :
    (t < phases T)%nat -> bad_phase table t = false -> good_phase m l T A s σ table t.
  Proof.
    intros [Hε _]%(tolerance_spec T σ HT Hσ) H p Hp.
    assert (forall p q, misleads table t p q = false ->
              error A table p (quota T t) - error A table q (quota T t) < tolerance T σ t).
    { unfold misleads; intros a b; destruct (same_spec a b) as [->|]; [lra|apply Rleb_false]. }
    apply (existsb_false _ _ _ H), orb_false_iff in Hp as []; auto.
  Qed.

  Lemma row_anchors_count :
    Σ p in pairs m l, indicator (same (row_anchor l A s (fst p)) p) = INR m.
  Proof.
    rewrite sum_pairs, (sum_ext _ (fun _ => 1)); [rewrite sum_constant, below_length; lra|].
    intros i ?%in_below; destruct (row_anchor_spec m l A s i) as (? & Hi & _); [easy..|].
    rewrite <- (sum_index (fun _ => 1) l (snd (row_anchor l A s i))) by in_range.
    apply sum_ext; intros; unfold same; cbn [fst snd]; rewrite Hi, Nat.eqb_refl; cbn [andb]; lra.
  Qed.

  Lemma column_anchors_count :
    Σ p in pairs m l, indicator (same p (column_anchor m A s (snd p))) = INR l.
  Proof.
    rewrite sum_pairs, sum_swap, (sum_ext _ (fun _ => 1));
      [rewrite sum_constant, below_length; lra|].
    intros j ?%in_below; destruct (column_anchor_spec m l A s j) as (? & Hj & _); [easy..|].
    rewrite <- (sum_index (fun _ => 1) m (fst (column_anchor m A s j))) by in_range.
    apply sum_ext; intros; unfold same; cbn [fst snd].
    rewrite Hj, Nat.eqb_refl, andb_true_r, Nat.eqb_sym; lra.
  Qed.

  Context {Ω : Type} (E : (Ω -> R) -> R) (X : Ω -> pair -> nat -> R).
  Hypothesis noise : subgaussian E m l T A σ X.
  Let HE : expectation E := is_expectation _ _ _ _ _ _ _ noise.

  Lemma misleads_chance t p q : (t < phases T)%nat -> In p (pairs m l) -> In q (pairs m l) ->
    chance E (fun ω => misleads (X ω) t p q) <= 4 ^ t / INR T * (1 + -1 * indicator (same p q)).
  Proof.
    intros Ht ? ?; unfold misleads; destruct (same_spec p q); cbn [negb andb indicator].
    - unfold chance; rewrite E_constant by easy; cbn; lra.
    - eapply Rle_trans; [apply (difference_tail _ _ _ _ _ _ _ noise); auto using quota_range|].
      + left; now apply tolerance_spec.
      + rewrite tolerance_chance by easy; lra.
  Qed.

  Lemma bad_phase_chance t : (t < phases T)%nat ->
    chance E (fun ω => bad_phase (X ω) t) <= (2 * (INR m * INR l) - INR m - INR l) * 4 ^ t / INR T.
  Proof.
    intros Ht; eapply Rle_trans.
    - apply chance_exists; [easy|]; intros p Hp; destruct (proj1 (in_pairs m l p) Hp).
      apply chance_or; [easy|..]; apply misleads_chance; try easy;
        [now apply row_anchor_spec|now apply column_anchor_spec].
    - rewrite sum_add, !sum_scale, !sum_add, !sum_scale.
      rewrite row_anchors_count, column_anchors_count.
      rewrite sum_constant, pairs_length, mult_INR; lra.
  Qed.

  (** Step 7 *)

  Lemma ae_path_regret table :
    gap_regret m l A (fun p => INR (plays (ae_repaired m l T table (schedule T σ)) p)) <=
    gap_regret m l A (fun p => INR (ae_plays m l T A s σ p)) +
    INR T * (Σ t in below (phases T), stake m l T A s σ t * indicator (bad_phase table t)).
  Proof.
    set (cost t := stake m l T A s σ t * indicator (bad_phase table t)).
    assert (forall t, 0 <= cost t)
      by (intros; apply Rmult_le_pos; [apply peak_nonneg|apply indicator_range]).
    rewrite (Rmult_comm (INR T)); apply regret_within;
      [apply ae_complete; in_range|now apply sum_nonneg|].
    intros p Hp; split; [apply pos_INR|]; destruct (same_spec p s) as [->|].
    { right; rewrite (proj2 (gap_zero m l A s Hp) Hs); now apply sum_nonneg. }
    destruct (existsb (fun t => (t <=? last_phase m l T A s σ p) && bad_phase table t)
                      (below (phases T))) eqn:Hbad.
    - right; apply existsb_exists in Hbad as (t & Ht & [Hearly Hbad]%andb_true_iff).
      apply Rle_trans with (cost t); [|now apply term_le_sum].
      unfold cost; rewrite Hbad, Rmult_1_r; eapply Rle_trans; [|apply peak_ge, Hp].
      cbn beta; rewrite Hearly; lra.
    - left; apply le_INR, ae_pathwise; [easy|]; intros t Ht Hearly%Nat.leb_le.
      apply not_bad_phase; [easy|]; apply in_below, (existsb_false _ _ _ Hbad) in Ht.
      now rewrite Hearly in Ht.
  Qed.

  Lemma ae_expected :
    gap_regret m l A (expected_plays E (fun ω => ae_repaired m l T (X ω) (schedule T σ))) <=
    ae_bound m l T A s σ.
  Proof.
    eapply (expected_regret_le E HE);
      [intros; apply ae_complete; in_range|intros; apply ae_path_regret|].
    apply at_most_plus; [easy|now apply at_most_constant|]; pose proof (INR_ge_1 T HT).
    set (events := 2 * _ - _ - _).
    replace (events * _) with
      (INR T * (Σ t in below (phases T), stake m l T A s σ t * (events * 4 ^ t / INR T)))
      by (rewrite <- !sum_scale; apply sum_ext; intros; field; lra).
    apply at_most_scale, at_most_sum; [easy|lra|easy|]; intros t ?%in_below.
    apply at_most_scale, at_most_chance, bad_phase_chance; [easy|apply peak_nonneg|easy].
  Qed.
End AeRepaired.
