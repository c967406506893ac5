(* What ae-repaired does on any payoffs: step 1 of its proof in docs/proofs.md. *)
From Saddle Require Export Expectations.
Local Open Scope nat_scope.

Lemma in_candidates r p : In p (candidates r) <-> In p (lows r) /\ In p (highs r).
Proof. unfold candidates; now rewrite filter_In, member_spec. Qed.

Definition contested (line : pair -> nat) (r : race) (p : pair) : Prop :=
  exists c, In c (candidates r) /\ line c = line p.

Lemma in_active m l r p : In p (active m l r) <->
  In p (pairs m l) /\ (In p (lows r) /\ contested fst r p \/ In p (highs r) /\ contested snd r p).
Proof.
  unfold active, contends, contested.
  rewrite filter_In, orb_true_iff, !andb_true_iff, !member_spec, !existsb_exists.
  now setoid_rewrite Nat.eqb_eq.
Qed.

Lemma in_near_least line (value : pair -> R) ε set p : In p (near_least line value ε set) <->
  In p set /\ forall q, In q set /\ line q = line p -> (value p - value q <= ε)%R.
Proof.
  unfold near_least; rewrite filter_In, forallb_forall; on_reals.
  setoid_rewrite filter_In; setoid_rewrite Nat.eqb_eq; now setoid_rewrite Rleb_true.
Qed.

Section Race.
  Variables (m l T : nat) (table : pair -> nat -> R).
  Local Notation next := (run_phase m l table).
  Local Notation finish := (run_phases m l T table).

  Record in_order (r : race) : Prop := {
    lows_distinct : NoDup (lows r);
    lows_in : incl (lows r) (pairs m l);
    highs_in : incl (highs r) (pairs m l);
    played_in : incl (played r) (pairs m l)
  }.

  Lemma start_in_order : in_order {| lows := pairs m l; highs := pairs m l; played := [] |}.
  Proof. split; (easy || apply NoDup_pairs). Qed.

  Lemma next_in_order r k ε : in_order r -> in_order (next r k ε).
  Proof.
    intros []; split; [now apply NoDup_filter|..|apply explore_incl; [easy|apply incl_filter]];
      (eapply incl_tran; [apply incl_filter|easy]).
  Qed.

  Lemma candidates_shrink r k ε : incl (candidates (next r k ε)) (candidates r).
  Proof. intros p [?%incl_filter ?%incl_filter]%in_candidates; now apply in_candidates. Qed.

  Lemma contested_shrinks line r k ε p : contested line (next r k ε) p -> contested line r p.
  Proof. intros (c & ?%candidates_shrink & ?); now exists c. Qed.

  Lemma active_shrinks r k ε : incl (active m l (next r k ε)) (active m l r).
  Proof.
    intros p [? [[?%incl_filter Hp]|[?%incl_filter Hp]]]%in_active;
      apply contested_shrinks in Hp; apply in_active; auto.
  Qed.

  Lemma candidates_active r : in_order r -> incl (candidates r) (active m l r).
  Proof.
    intros [] p Hp; destruct (proj1 (in_candidates r p) Hp).
    apply in_active; split; [auto|left; split; [easy|now exists p]].
  Qed.

  Lemma plays_next r k ε p : plays (played (next r k ε)) p =
    if existsb (same p) (active m l r) then Nat.max (plays (played r) p) k else plays (played r) p.
  Proof. apply plays_explore, NoDup_filter, NoDup_pairs. Qed.

  Lemma choice_among (f : pair -> R) set : length set <> 0 -> In (argmin f set) set.
  Proof. destruct set as [|c]; [easy|]; intros _; apply (argmin_spec f _ c); now left. Qed.

  Lemma plays_commit_among set h p :
    length set <> 0 -> ~ In p set -> plays (commit_among m l T table set h) p <= plays h p.
  Proof.
    intros Hset Hp; unfold commit_among; rewrite plays_commit.
    destruct same eqn:Heq; [|lia]; apply (reflect_iff _ _ (same_spec _ _)) in Heq.
    destruct Hp; rewrite Heq; now apply choice_among.
  Qed.

  Lemma inactive_rests schedule r p : in_order r -> length (candidates r) <> 0 ->
    ~ In p (active m l r) -> plays (finish schedule r) p <= plays (played r) p.
  Proof.
    revert r; induction schedule as [|[k ε] later IH]; intros r Hr Hsome Hp; cbn [run_phases].
    all: assert (~ In p (candidates r)) by now intros ?%candidates_active.
    2: destruct (_ =? 1); [|replace (plays (played r) p) with (plays (played (next r k ε)) p)].
    1,2: now apply plays_commit_among.
    - destruct (Nat.eqb_spec (length (candidates (next r k ε))) 0); [now apply plays_commit_among|].
      apply IH; [now apply next_in_order|easy|now intros ?%active_shrinks].
    - rewrite plays_next; rewrite <- member_spec in Hp; now destruct existsb.
  Qed.

  Lemma sole_candidate schedule r s p :
    length (candidates r) = 1 -> In s (candidates r) -> p <> s ->
    plays (finish schedule r) p <= plays (played r) p.
  Proof.
    intros Hone Hs Hp; destruct schedule as [|[]]; cbn [run_phases]; rewrite ?Hone.
    all: apply plays_commit_among; [lia|].
    all: destruct (candidates r) as [|c []]; cbn in *; intuition congruence.
  Qed.

  Lemma finish_complete schedule r :
    in_order r -> length (candidates r) <> 0 -> complete m l T (finish schedule r).
  Proof.
    assert (Hcommit : forall r r', in_order r -> in_order r' -> length (candidates r) <> 0 ->
                        complete m l T (commit_among m l T table (candidates r) (played r'))).
    { intros ? ? Hr [] ?; apply commit_complete; [easy|].
      now eapply (lows_in _ Hr), incl_filter, choice_among. }
    revert r; induction schedule as [|[k ε] later IH]; intros r ? ?; cbn [run_phases]; [auto|].
    destruct (_ =? 1), (Nat.eqb_spec (length (candidates (next r k ε))) 0);
      auto using next_in_order.
  Qed.

  Lemma ae_complete schedule : 0 < m -> 0 < l -> complete m l T (ae_repaired m l T table schedule).
  Proof.
    intros; apply finish_complete; [apply start_in_order|intros Hnone%length_zero_iff_nil].
    apply (@in_nil pair (0, 0)); rewrite <- Hnone; apply in_candidates; cbn [lows highs]; in_range.
  Qed.
End Race.
