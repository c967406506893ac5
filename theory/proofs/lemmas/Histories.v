(* Counting the plays in a history. *)
From Saddle Require Export Gaps.
Local Open Scope nat_scope.

Lemma plays_app h h' p : plays (h ++ h') p = plays h p + plays h' p.
Proof. unfold plays; now rewrite filter_app, app_length. Qed.

Lemma plays_cons q h p : plays (q :: h) p = (if same p q then 1 else 0) + plays h p.
Proof. unfold plays; cbn; now destruct same. Qed.

Lemma plays_repeat q n p : plays (repeat q n) p = if same p q then n else 0.
Proof. induction n; cbn [repeat]; rewrite ?plays_cons, ?IHn; now destruct same. Qed.

Lemma plays_le_length h p : plays h p <= length h.
Proof. induction h; [easy|]; rewrite plays_cons; cbn [length]; destruct same; lia. Qed.

Lemma plays_firstn n h p : plays (firstn n h) p <= plays h p.
Proof. rewrite <- (firstn_skipn n h) at 2; rewrite plays_app; lia. Qed.

Lemma plays_set set p : NoDup set -> plays set p = if existsb (same p) set then 1 else 0.
Proof.
  induction 1 as [|q set Hq _ IH]; [easy|]; rewrite plays_cons, IH; cbn [existsb].
  destruct (same_spec p q) as [->|]; [|easy]; rewrite <- member_spec in Hq; now destruct existsb.
Qed.

Lemma plays_filter f h p : plays (filter f h) p = if f p then plays h p else 0.
Proof.
  induction h as [|q h IH]; cbn [filter]; [now destruct (f p)|].
  destruct (f q) eqn:E; rewrite !plays_cons, IH; destruct (same_spec p q) as [->|];
    rewrite ?E; now destruct (f _).
Qed.

Lemma explore_passes h set k : explore h set k =
  h ++ flat_map (fun pass => filter (fun p => plays h p + pass <? k) set) (below k).
Proof.
  unfold explore; f_equal; apply flat_map_ext; intros pass.
  induction set; cbn [map filter snd]; [easy|]; destruct (_ <? _); cbn [map fst]; congruence.
Qed.

Lemma plays_explore h set k p : NoDup set ->
  plays (explore h set k) p = if existsb (same p) set then Nat.max (plays h p) k else plays h p.
Proof.
  intros Hset; rewrite explore_passes, plays_app.
  enough (forall n, plays (flat_map (fun t => filter (fun p => plays h p + t <? k) set) (below n)) p
                    = if existsb (same p) set then Nat.min n (k - plays h p) else 0) as ->
    by (destruct existsb; lia).
  unfold below; induction n; [destruct existsb; reflexivity|].
  rewrite seq_S, flat_map_app, plays_app, IHn; cbn [flat_map Nat.add].
  rewrite app_nil_r, plays_filter, (plays_set set) by easy.
  destruct existsb, (Nat.ltb_spec (plays h p + n) k); lia.
Qed.

Lemma explore_incl h set k all : incl h all -> incl set all -> incl (explore h set k) all.
Proof.
  intros; rewrite explore_passes; apply incl_app; [easy|].
  intros p (_ & _ & [? _]%filter_In)%in_flat_map; auto.
Qed.

Lemma plays_opening m l k p : In p (pairs m l) -> plays (explore [] (pairs m l) k) p = k.
Proof. intros H%member_spec; now rewrite plays_explore, H by apply NoDup_pairs. Qed.

Lemma plays_commit T h q p :
  plays (commit T h q) p <= plays h p + if same p q then T - length h else 0.
Proof.
  unfold commit; rewrite firstn_app, plays_app; apply Nat.add_le_mono; [apply plays_firstn|].
  pose proof (plays_firstn (T - length h) (repeat q T) p) as H; rewrite plays_repeat in H.
  destruct same; [|easy]; now rewrite plays_le_length, firstn_le_length.
Qed.

(* T rounds, each on a pair of the game. *)
Definition complete (m l T : nat) (h : history) : Prop := length h = T /\ incl h (pairs m l).

Lemma firstn_complete m l T h : T <= length h -> incl h (pairs m l) -> complete m l T (firstn T h).
Proof.
  intros ? Hh; split; [now apply firstn_length_le|].
  rewrite <- (firstn_skipn T h) in Hh; now apply incl_app_inv in Hh.
Qed.

Lemma repeat_incl h (p : pair) n all : incl h all -> In p all -> incl (h ++ repeat p n) all.
Proof. intros; apply incl_app; [easy|]; now intros ? ->%repeat_spec. Qed.

Lemma commit_complete m l T h p :
  incl h (pairs m l) -> In p (pairs m l) -> complete m l T (commit T h p).
Proof.
  intros; apply firstn_complete; [rewrite app_length, repeat_length; lia|now apply repeat_incl].
Qed.

Lemma complete_plays m l T h p : complete m l T h -> plays h p <= T.
Proof. intros [<- _]; apply plays_le_length. Qed.

Local Open Scope R_scope.

Lemma sum_plays m l h : incl h (pairs m l) -> Σ p in pairs m l, INR (plays h p) = INR (length h).
Proof.
  induction h as [|q h IH]; [intros _; cbn; rewrite sum_constant; lra|];
    intros [Hq Hh]%incl_cons_inv.
  cbn [length]; rewrite S_INR, <- IH, <- (sum_pair (fun _ => 1) m l q), <- sum_add by easy.
  apply sum_ext; intros; rewrite plays_cons, plus_INR; destruct same; cbn; lra.
Qed.

(* If each pair keeps to its allowance or has a gap of at most d, the excess costs at most T·d. *)
Lemma regret_within m l T A h allowance d : complete m l T h -> 0 <= d ->
  (forall p, In p (pairs m l) ->
     0 <= allowance p /\ (INR (plays h p) <= allowance p \/ gap m l A p <= d)) ->
  gap_regret m l A (fun p => INR (plays h p)) <= gap_regret m l A allowance + d * INR T.
Proof.
  intros [<- Hh] Hd H; unfold gap_regret;
    rewrite <- (sum_plays m l), <- sum_scale, <- sum_add by easy.
  apply sum_le; intros p Hp; pose proof (gap_nonneg m l A p Hp); pose proof (pos_INR (plays h p)).
  destruct (H p Hp) as [? []]; nra.
Qed.
