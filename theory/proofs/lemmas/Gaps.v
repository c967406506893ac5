(* Gaps, saddle points, the order of the regrets, and the solver's certificate. *)
From Saddle Require Export Basics GoodEvents.

Section Game.
  Variables (m l : nat) (A : pair -> R).

  Lemma row_min_le i j : (j < l)%nat -> row_min l A i <= A (i, j).
  Proof. intros; apply (minimum_le (fun j => A (i, j))); in_range. Qed.

  Lemma column_max_ge i j : (i < m)%nat -> A (i, j) <= column_max m A j.
  Proof. intros; apply (maximum_ge (fun i => A (i, j))); in_range. Qed.

  Lemma row_min_attained i : (0 < l)%nat -> exists j, (j < l)%nat /\ row_min l A i = A (i, j).
  Proof. eexists; split; [|reflexivity]; now apply argmin_below. Qed.

  Lemma column_max_attained j : (0 < m)%nat -> exists i, (i < m)%nat /\ column_max m A j = A (i, j).
  Proof. eexists; split; [|reflexivity]; now apply argmax_below. Qed.

  Lemma entry_between p : In p (pairs m l) -> row_min l A (fst p) <= A p <= column_max m A (snd p).
  Proof. destruct p; split; [apply row_min_le|apply column_max_ge]; in_range. Qed.

  Lemma gap_nonneg p : In p (pairs m l) -> 0 <= gap m l A p.
  Proof. intros ?%entry_between; unfold gap; on_reals; lra. Qed.

  Lemma saddle_extremes s :
    saddle_point m l A s -> row_min l A (fst s) = A s /\ column_max m A (snd s) = A s.
  Proof.
    intros (Hs & Hc & Hr); pose proof (entry_between s Hs).
    destruct (row_min_attained (fst s)) as (j & ?%Hr & ?); [in_range|].
    destruct (column_max_attained (snd s)) as (i & ?%Hc & ?); [in_range|lra].
  Qed.

  Lemma gap_zero p : In p (pairs m l) -> gap m l A p = 0 <-> saddle_point m l A p.
  Proof.
    intros Hp; unfold gap; on_reals; split; [|intros ?%saddle_extremes; lra].
    pose proof (entry_between p Hp); repeat split; [easy|..].
    - intros i ?%(column_max_ge i (snd p)); lra.
    - intros j ?%(row_min_le (fst p)); lra.
  Qed.

  Definition between_extremes (v : R) : Prop :=
    (forall i, (i < m)%nat -> row_min l A i <= v) /\
      (forall j, (j < l)%nat -> v <= column_max m A j).

  Lemma saddle_between s : saddle_point m l A s -> between_extremes (A s).
  Proof.
    intros (Hs & Hc & Hr); split.
    - intros i ?%Hc; enough (row_min l A i <= A (i, snd s)) by lra; apply row_min_le; in_range.
    - intros j ?%Hr; enough (A (fst s, j) <= column_max m A j) by lra; apply column_max_ge;
      in_range.
  Qed.

  Lemma row_anchor_spec s i : saddle_point m l A s -> (i < m)%nat ->
    let a := row_anchor l A s i in In a (pairs m l) /\ fst a = i /\ A a = row_min l A i.
  Proof.
    intros Hs ?; pose proof (saddle_extremes s Hs); destruct Hs as [Hs _]; unfold row_anchor.
    destruct (Nat.eqb_spec i (fst s)) as [->|]; [easy|]; split; [|easy].
    apply in_pairs; split; [easy|apply argmin_below; in_range].
  Qed.

  Lemma column_anchor_spec s j : saddle_point m l A s -> (j < l)%nat ->
    let b := column_anchor m A s j in In b (pairs m l) /\ snd b = j /\ A b = column_max m A j.
  Proof.
    intros Hs ?; pose proof (saddle_extremes s Hs); destruct Hs as [Hs _]; unfold column_anchor.
    destruct (Nat.eqb_spec j (snd s)) as [->|]; [easy|]; split; [|easy].
    apply in_pairs; split; [apply argmax_below; in_range|easy].
  Qed.

  (** Mixed strategies *)

  Lemma mixture_ge n x f v :
    distribution n x -> (forall i, (i < n)%nat -> v <= f i) -> v <= Σ i in below n, x i * f i.
  Proof.
    intros [Hx Hsum] Hf; rewrite <- (Rmult_1_r v), <- Hsum, <- sum_scale.
    apply sum_le; intros i Hi%in_below; specialize (Hx i Hi); specialize (Hf i Hi); nra.
  Qed.

  Lemma mixture_le n x f v :
    distribution n x -> (forall i, (i < n)%nat -> f i <= v) -> Σ i in below n, x i * f i <= v.
  Proof.
    intros [Hx Hsum] Hf; rewrite <- (Rmult_1_r v), <- Hsum, <- sum_scale.
    apply sum_le; intros i Hi%in_below; specialize (Hx i Hi); specialize (Hf i Hi); nra.
  Qed.

  Lemma payoff_by_rows x y :
    payoff m l A x y = Σ i in below m, x i * (Σ j in below l, y j * A (i, j)).
  Proof. apply sum_ext; intros; rewrite <- sum_scale; apply sum_ext; intros; ring. Qed.

  Lemma payoff_by_columns x y :
    payoff m l A x y = Σ j in below l, y j * (Σ i in below m, x i * A (i, j)).
  Proof.
    unfold payoff; rewrite sum_swap.
    apply sum_ext; intros; rewrite <- sum_scale; apply sum_ext; intros; ring.
  Qed.

  Lemma certificate_solves x y v : certificate m l A x y v -> solution m l A x y v.
  Proof.
    intros (Hx & Hy & Hmin & Hmax); do 2 (split; [easy|]); split; intros z Hz.
    - rewrite payoff_by_columns, <- Hmin; apply mixture_ge; [easy|]; intros j ?%in_below.
      now apply (minimum_le (fun j => Σ i in below m, x i * A (i, j))).
    - rewrite payoff_by_rows, <- Hmax; apply mixture_le; [easy|]; intros i ?%in_below.
      erewrite sum_ext by (intros; apply Rmult_comm).
      now apply (maximum_ge (fun i => Σ j in below l, A (i, j) * y j)).
  Qed.

  Lemma value_unique x y v x' y' v' : solution m l A x y v -> solution m l A x' y' v' -> v = v'.
  Proof.
    intros (Hx & Hy & Ha & Hb) (Hx' & Hy' & Ha' & Hb').
    apply Ha in Hy'; apply Hb in Hx'; apply Ha' in Hy; apply Hb' in Hx; lra.
  Qed.

  Definition pure (i j : nat) : R := indicator (i =? j).

  Lemma pure_mixture n i f : (i < n)%nat -> Σ j in below n, pure i j * f j = f i.
  Proof. intros; erewrite sum_ext by (intros; apply Rmult_comm); now apply sum_index. Qed.

  Lemma pure_distribution n i : (i < n)%nat -> distribution n (pure i).
  Proof.
    split; [intros; apply indicator_range|].
    rewrite <- (pure_mixture n i (fun _ => 1)) by easy; apply sum_ext; intros; ring.
  Qed.

  Lemma saddle_solves s :
    saddle_point m l A s -> solution m l A (pure (fst s)) (pure (snd s)) (A s).
  Proof.
    intros ([Hi Hj]%in_pairs & Hc & Hr); do 2 (split; [now apply pure_distribution|]); split;
      intros.
    - rewrite payoff_by_rows, pure_mixture by easy; now apply mixture_ge.
    - rewrite payoff_by_columns, pure_mixture by easy; now apply mixture_le.
  Qed.

  Lemma value_between x y v : solution m l A x y v -> between_extremes v.
  Proof.
    intros (Hx & Hy & Ha & Hb); split.
    - intros i Hi; eapply Rle_trans; [|apply Hb, pure_distribution, Hi].
      rewrite payoff_by_rows, pure_mixture by easy; apply mixture_ge; auto using row_min_le.
    - intros j Hj; eapply Rle_trans; [apply Ha, pure_distribution, Hj|].
      rewrite payoff_by_columns, pure_mixture by easy; apply mixture_le; auto using column_max_ge.
  Qed.

  (** Regrets *)

  Lemma nash_gap_le v p : between_extremes v -> In p (pairs m l) -> Rabs (v - A p) <= gap m l A p.
  Proof.
    intros [Hr Hc] Hp; pose proof (entry_between p Hp); apply in_pairs in Hp as [?%Hr ?%Hc].
    unfold gap; on_reals; apply Rabs_le; lra.
  Qed.

  Lemma regrets_in_order x y v n :
    solution m l A x y v -> (forall p, In p (pairs m l) -> 0 <= n p) ->
    nash_regret m l A v n <= absolute_regret m l A v n <= gap_regret m l A n /\
    external_regret m l A n <= gap_regret m l A n.
  Proof.
    intros Hv Hn; repeat split.
    - apply sum_le; intros; apply Rmult_le_compat_r; auto using Rle_abs.
    - apply sum_le; intros; apply Rmult_le_compat_r; eauto using nash_gap_le, value_between.
    - unfold external_regret, maximum; rewrite <- sum_add; apply sum_le; intros p Hp.
      rewrite <- Rmult_plus_distr_r; apply Rmult_le_compat_r; [auto|].
      set (i := argmax _ (below m)); set (j := argmax _ (below l)).
      assert (A (i, snd p) <= column_max m A (snd p)) by (apply column_max_ge, argmax_below;
        in_range).
      assert (row_min l A (fst p) <= A (fst p, j)) by (apply row_min_le, argmax_below; in_range).
      unfold gap; on_reals; lra.
  Qed.
End Game.
