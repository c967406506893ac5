(* etc-repaired. The steps are those of docs/proofs.md. *)
From Saddle Require Export Expectations.

Definition etc_choice m l (table : pair -> nat -> R) k : pair :=
  safest_pair m l (estimate table (explore [] (pairs m l) k)).

Lemma etc_choice_in m l table k :
  (0 < m)%nat -> (0 < l)%nat -> In (etc_choice m l table k) (pairs m l).
Proof. intros; apply in_pairs; split; now apply argmin_below. Qed.

Lemma etc_complete m l T (table : pair -> nat -> R) k :
  (0 < m)%nat -> (0 < l)%nat -> complete m l T (etc m l T table k).
Proof. intros; apply commit_complete; [now apply explore_incl|now apply etc_choice_in]. Qed.

Lemma opening_length m l k : length (explore [] (pairs m l) k) = (m * l * k)%nat.
Proof.
  apply INR_eq; rewrite <- (sum_plays m l) by now apply explore_incl.
  erewrite sum_ext by (intros; now rewrite plays_opening).
  now rewrite sum_constant, pairs_length, <- mult_INR.
Qed.

Lemma etc_plays m l T table k p : In p (pairs m l) ->
  (plays (etc m l T table k) p <=
    k + if same p (etc_choice m l table k) then T - m * l * k else 0)%nat.
Proof. intros; unfold etc; now rewrite plays_commit, plays_opening, opening_length. Qed.

Section Etc.
  Variables (m l T k : nat) (A : pair -> R) (s : pair).
  Hypothesis Hs : saddle_point m l A s.
  Let s_in : In s (pairs m l) := proj1 Hs.

  Section Path.
    Variable table : pair -> nat -> R.
    Let B := estimate table (explore [] (pairs m l) k).

    Lemma etc_estimate p : In p (pairs m l) -> mean table p k = B p.
    Proof. intros; unfold B, estimate; now rewrite plays_opening. Qed.

    Lemma chosen_row i : fst (etc_choice m l table k) = i ->
      exists j, (j < l)%nat /\ mean table (fst s, j) k <= mean table (row_anchor l A s i) k.
    Proof.
      intros Hi; destruct (argmax_spec (row_min l B) (below m) (fst s)) as [Hin Hbest]; [in_range|].
      change (argmax _ _) with (fst (etc_choice m l table k)) in *; rewrite Hi, in_below in *.
      destruct (row_anchor_spec m l A s i) as (Ha & Hrow & _); [easy..|].
      destruct (row_min_attained l B (fst s)) as (j & ? & ?); [in_range|].
      exists j; split; [easy|]; rewrite !etc_estimate by in_range.
      apply (entry_between m l B) in Ha; rewrite Hrow in Ha; lra.
    Qed.

    Lemma chosen_column j : snd (etc_choice m l table k) = j ->
      exists i, (i < m)%nat /\ mean table (column_anchor m A s j) k <= mean table (i, snd s) k.
    Proof.
      intros Hj; destruct (argmin_spec (column_max m B) (below l) (snd s)) as [Hin Hbest];
        [in_range|].
      change (argmin _ _) with (snd (etc_choice m l table k)) in *; rewrite Hj, in_below in *.
      destruct (column_anchor_spec m l A s j) as (Hb & Hcolumn & _); [easy..|].
      destruct (column_max_attained m B (snd s)) as (i & ? & ?); [in_range|].
      exists i; split; [easy|]; rewrite !etc_estimate by in_range.
      apply (entry_between m l B) in Hb; rewrite Hcolumn in Hb; lra.
    Qed.

    Lemma etc_pathwise p : In p (pairs m l) ->
      row_exposed l A s table k (fst p) \/ column_exposed m A s table k (snd p) ->
      (plays (etc m l T table k) p <= k)%nat.
    Proof.
      intros Hp Hgood; rewrite etc_plays by easy.
      destruct (same_spec p (etc_choice m l table k)) as [->|]; [exfalso|lia].
      destruct Hgood as [H|H].
      - destruct (chosen_row _ eq_refl) as (j & ?%H & ?); lra.
      - destruct (chosen_column _ eq_refl) as (i & ?%H & ?); lra.
    Qed.

    Lemma etc_path_regret : (m * l * k <= T)%nat ->
      gap_regret m l A (fun p => INR (plays (etc m l T table k) p)) <=
      INR k * sum (gap m l A) (pairs m l) + INR (T - m * l * k) *
        ((Σ i in below m, (A s - row_min l A i) * indicator (fst (etc_choice m l table k) =? i)) +
         (Σ j in below l, (column_max m A j - A s) *
           indicator (snd (etc_choice m l table k) =? j))).
    Proof.
      intros; set (c := etc_choice m l table k).
      assert (In c (pairs m l)) by (apply etc_choice_in; in_range); rewrite !sum_index by in_range.
      replace (A s - _ + _) with (gap m l A c) by (unfold gap; on_reals; lra).
      rewrite <- (sum_pair (gap m l A) m l c), <- !sum_scale, <- sum_add by easy.
      apply sum_le; intros p Hp; pose proof (gap_nonneg m l A p Hp).
      apply (etc_plays m l T table k), le_INR in Hp; fold c in Hp; rewrite plus_INR in Hp.
      destruct same; cbn [indicator INR] in *; nra.
    Qed.
  End Path.

  Context {Ω : Type} (E : (Ω -> R) -> R) (σ : R) (X : Ω -> pair -> nat -> R).
  Hypotheses (noise : subgaussian E m l T A σ X) (Hk : (1 <= k)%nat) (Hfit : (m * l * k <= T)%nat).
  Let HE : expectation E := is_expectation _ _ _ _ _ _ _ noise.

  Definition overturns p q ω := Rleb (A q - A p) ((mean (X ω) p k - A p) - (mean (X ω) q k - A q)).

  Lemma overturn_chance p q : In p (pairs m l) -> In q (pairs m l) -> p <> q -> A p <= A q ->
    chance E (overturns p q) <= overturned σ k (A q - A p).
  Proof.
    intros; assert (1 <= m * l)%nat by (apply in_pairs in s_in; nia).
    eapply Rle_trans; [apply (difference_tail _ _ _ _ _ _ _ noise); easy || nia || lra|].
    pose proof (INR_ge_1 k Hk); destruct noise; right; unfold overturned; f_equal; field; lra.
  Qed.

  Lemma capped_chance c e b : 0 <= c -> (c <> 0 -> chance E e <= b) ->
    mean_at_most E (fun ω => c * indicator (e ω)) (c * Rmin 1 b).
  Proof.
    intros Hc H; destruct (Req_dec c 0) as [->|].
    - split; [bounds|rewrite E_scale by bounds; lra].
    - apply at_most_scale, at_most_chance, Rmin_glb; auto using chance_le_1.
  Qed.

  Lemma etc_expected :
    gap_regret m l A (expected_plays E (fun ω => etc m l T (X ω) k)) <= etc_bound m l T A s σ k.
  Proof.
    eapply (expected_regret_le E HE);
      [intros; apply etc_complete; in_range|intros; now apply etc_path_regret|].
    unfold etc_bound; rewrite <- !mult_INR, <- minus_INR by easy.
    apply at_most_plus, at_most_scale, at_most_plus; auto using at_most_constant, pos_INR.
    all: destruct (saddle_between m l A s Hs) as [Hr Hc], (saddle_extremes m l A s Hs).
    all: apply at_most_sum; [easy|].
    - intros i Hi%in_below; specialize (Hr i Hi); apply capped_chance; [lra|intros Hne].
      destruct (row_anchor_spec m l A s i) as (? & Hrow & Ha); [easy..|]; rewrite <- Ha.
      apply (union_bound E HE _ (fun j => overturns (row_anchor l A s i) (fst s, j))).
      + intros ω (j & ? & ?)%Nat.eqb_eq%chosen_row; apply existsb_exists.
        exists j; split; [in_range|apply Rleb_true; lra].
      + intros j Hj%in_below; pose proof (proj2 (proj2 Hs) j Hj).
        apply overturn_chance; [easy|in_range|intros Heq; rewrite Heq in Ha|]; lra.
    - intros j Hj%in_below; specialize (Hc j Hj); apply capped_chance; [lra|intros Hne].
      destruct (column_anchor_spec m l A s j) as (? & Hcolumn & Hb); [easy..|]; rewrite <- Hb.
      apply (union_bound E HE _ (fun i => overturns (i, snd s) (column_anchor m A s j))).
      + intros ω (i & ? & ?)%Nat.eqb_eq%chosen_column; apply existsb_exists.
        exists i; split; [in_range|apply Rleb_true; lra].
      + intros i Hi%in_below; pose proof (proj1 (proj2 Hs) i Hi).
        apply overturn_chance; [in_range|easy|intros Heq; rewrite <- Heq in Hb|]; lra.
  Qed.
End Etc.
