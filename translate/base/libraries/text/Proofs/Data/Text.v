(* Facts about Data.Text. Most are about `unpack`, which turns a goal about texts into one about lists. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import GHC.Base Proofs.GHC.Base Proofs.GHC.List Proofs.Data.List.Parts Proofs.Wrappers.
Require Import Data.Text.Internal Data.Text.
Require Data.String.

Local Set Maximal Implicit Insertion.
Local Open Scope Z_scope.

Implicit Types (s t u : Text) (c : Char) (p : Char -> bool).

(** * The characters *)

Lemma unpack_inj s t : unpack s = unpack t -> s = t.
Proof. destruct s, t. cbn. congruence. Qed.

Lemma unpack_OfChars cs : unpack (OfChars cs) = cs. Proof. reflexivity. Qed.
Lemma unpack_pack cs : unpack (pack cs) = GHC.Base.map safe cs. Proof. reflexivity. Qed.
Lemma unpack_empty : unpack empty = nil. Proof. reflexivity. Qed.
Lemma unpack_singleton c : unpack (singleton c) = safe c :: nil. Proof. reflexivity. Qed.
Lemma unpack_cons c t : unpack (cons_ c t) = safe c :: unpack t. Proof. reflexivity. Qed.
Lemma unpack_snoc t c : unpack (snoc t c) = unpack t ++ safe c :: nil. Proof. reflexivity. Qed.
Lemma unpack_append s t : unpack (append s t) = unpack s ++ unpack t. Proof. reflexivity. Qed.
Lemma unpack_concat ts : unpack (concat ts) = flat_map unpack ts. Proof. reflexivity. Qed.
Lemma unpack_concatMap f t : unpack (concatMap f t) = flat_map (fun c => unpack (f c)) (unpack t).
Proof. reflexivity. Qed.
Lemma unpack_reverse t : unpack (reverse t) = GHC.List.reverse (unpack t). Proof. reflexivity. Qed.
Lemma unpack_filter p t : unpack (filter p t) = GHC.List.filter p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_take n t : unpack (take n t) = GHC.List.take n (unpack t). Proof. reflexivity. Qed.
Lemma unpack_drop n t : unpack (drop n t) = GHC.List.drop n (unpack t). Proof. reflexivity. Qed.
Lemma unpack_takeWhile p t : unpack (takeWhile p t) = GHC.List.takeWhile p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_dropWhile p t : unpack (dropWhile p t) = GHC.List.dropWhile p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_unlines ts : unpack (unlines ts) = Data.OldList.unlines (GHC.Base.map unpack ts). Proof. reflexivity. Qed.
Lemma unpack_unwords ts : unpack (unwords ts) = Data.OldList.unwords (GHC.Base.map unpack ts). Proof. reflexivity. Qed.

Lemma unpack_map f t : unpack (map f t) = GHC.Base.map (fun c => safe (f c)) (unpack t).
Proof. apply map_map. Qed.

Lemma unpack_intercalate s ts :
  unpack (intercalate s ts) = Data.OldList.intercalate (unpack s) (GHC.Base.map unpack ts).
Proof. reflexivity. Qed.

Lemma unpack_replicate n t : unpack (replicate n t) = GHC.List.concat (GHC.List.replicate n (unpack t)).
Proof. reflexivity. Qed.

Local Lemma unpack_each pieces : GHC.Base.map unpack (GHC.Base.map OfChars pieces) = pieces.
Proof. rewrite map_map. apply map_id. Qed.

Lemma unpack_lines t : GHC.Base.map unpack (lines t) = Data.OldList.lines (unpack t).
Proof. apply unpack_each. Qed.

Lemma unpack_words t : GHC.Base.map unpack (words t) = Data.OldList.words (unpack t).
Proof. apply unpack_each. Qed.

(** * The instances *)

Lemma fromString_pack cs : Data.String.fromString cs = pack cs. Proof. reflexivity. Qed.
Lemma mempty_empty : mempty = empty. Proof. reflexivity. Qed.
Lemma sappend_append s t : (s <<>> t) = append s t. Proof. now destruct s, t. Qed.
Lemma mappend_append s t : mappend s t = append s t. Proof. apply sappend_append. Qed.
Lemma eq_unpack s t : (s == t) = (unpack s == unpack t). Proof. now destruct s, t. Qed.
Lemma compare_unpack s t : compare s t = compare (unpack s) (unpack t). Proof. now destruct s, t. Qed.

Lemma mconcat_concat ts : mconcat ts = concat ts.
Proof.
  induction ts as [| t ts IH]; [reflexivity |].
  change (mappend t (mconcat ts) = concat (t :: ts)). now rewrite IH, mappend_append.
Qed.

(** * Laws *)

Lemma Eq_eq_Text : forall s t : Text, reflect (s = t) (s == t).
Proof. wrapped_reflect unpack. Qed.

#[global] Instance EqLaws_Text : EqLaws Text. Proof. EqLaws_from_reflect Eq_eq_Text. Qed.
#[global] Instance EqExact_Text : EqExact Text := { Eq_eq := Eq_eq_Text }.
#[global] Instance OrdLaws_Text : OrdLaws Text. Proof. wrapped_OrdLaws unpack. Qed.
#[global] Instance SemigroupLaws_Text : SemigroupLaws Text. Proof. wrapped_SemigroupLaws. Qed.
#[global] Instance MonoidLaws_Text : MonoidLaws Text. Proof. wrapped_MonoidLaws. Qed.

(** * Lengths *)

Lemma length_unpack t : GHC.List.length (unpack t) = length t. Proof. reflexivity. Qed.
Lemma length_nonneg t : 0 <= length t. Proof. apply length_nonneg. Qed.
Lemma length_pack cs : length (pack cs) = GHC.List.length cs. Proof. apply length_map. Qed.
Lemma length_empty : length empty = 0. Proof. reflexivity. Qed.
Lemma length_singleton c : length (singleton c) = 1. Proof. reflexivity. Qed.
Lemma length_cons c t : length (cons_ c t) = 1 + length t. Proof. apply length_cons. Qed.
Lemma length_snoc t c : length (snoc t c) = length t + 1. Proof. apply length_app. Qed.
Lemma length_append s t : length (append s t) = length s + length t. Proof. apply length_app. Qed.
Lemma length_reverse t : length (reverse t) = length t. Proof. apply length_reverse. Qed.
Lemma length_filter p t : length (filter p t) <= length t. Proof. apply length_filter. Qed.
Lemma length_take n t : length (take n t) = Z.max 0 (Z.min n (length t)). Proof. apply length_take. Qed.
Lemma length_drop n t : length (drop n t) = Z.max 0 (length t - Z.max 0 n). Proof. apply length_drop. Qed.

Lemma length_map f t : length (map f t) = length t.
Proof. unfold map. rewrite length_pack. apply length_map. Qed.

Lemma length_replicate n t : length (replicate n t) = Z.max 0 n * length t.
Proof.
  rewrite <- !length_unpack, unpack_replicate, replicate_repeat.
  replace (Z.max 0 n) with (Z.of_nat (Z.to_nat n)) by lia.
  induction (Z.to_nat n) as [| k IH]; [reflexivity |]. etransitivity; [apply length_app |].
  rewrite Nat2Z.inj_succ, Z.mul_succ_l, <- IH. apply Z.add_comm.
Qed.

Lemma length_justifyLeft n c t : length (justifyLeft n c t) = Z.max n (length t).
Proof.
  etransitivity; [apply length_app |]. rewrite Parts.length_replicate.
  change (length t + Z.max 0 (n - length t) = Z.max n (length t)). lia.
Qed.

Lemma length_justifyRight n c t : length (justifyRight n c t) = Z.max n (length t).
Proof.
  etransitivity; [apply length_app |]. rewrite Parts.length_replicate.
  change (Z.max 0 (n - length t) + length t = Z.max n (length t)). lia.
Qed.

#[global] Hint Rewrite fromString_pack mempty_empty sappend_append mappend_append mconcat_concat
  unpack_OfChars unpack_pack unpack_empty unpack_singleton unpack_cons unpack_snoc unpack_append unpack_concat
  unpack_concatMap unpack_map unpack_reverse unpack_filter unpack_take unpack_drop unpack_takeWhile unpack_dropWhile
  unpack_intercalate unpack_replicate unpack_unlines unpack_unwords unpack_lines unpack_words
  length_unpack length_pack length_empty length_singleton length_cons length_snoc length_append length_map
  length_reverse length_take length_drop length_replicate length_justifyLeft length_justifyRight : hs_simpl.

(** * Taking apart and putting together *)

Lemma null_empty t : null t = true <-> t = empty.
Proof. now destruct t as [[]]. Qed.

Lemma null_length t : null t = true <-> length t = 0.
Proof.
  destruct t as [[| c cs]]; [easy |]. split; [easy |].
  unfold length, unpack. rewrite Proofs.GHC.List.length_cons. pose proof (Parts.length_nonneg cs). lia.
Qed.

Lemma uncons_cons c t : uncons (cons_ c t) = Some (safe c, t).
Proof. now destruct t. Qed.

Lemma uncons_None t : uncons t = None <-> t = empty.
Proof. now destruct t as [[]]. Qed.

Lemma uncons_Some t c u : uncons t = Some (c, u) <-> unpack t = c :: unpack u.
Proof. destruct t as [[]], u; cbn; split; congruence. Qed.

Lemma length_uncons t c u : uncons t = Some (c, u) -> length t = 1 + length u.
Proof. unfold length. intros ->%uncons_Some. apply Proofs.GHC.List.length_cons. Qed.

Lemma append_assoc s t u : append s (append t u) = append (append s t) u.
Proof. apply unpack_inj, app_assoc. Qed.

Lemma append_empty_l t : append empty t = t.
Proof. now destruct t. Qed.

Lemma append_empty_r t : append t empty = t.
Proof. apply unpack_inj, app_nil_r. Qed.

Lemma pack_app cs ds : pack (cs ++ ds) = append (pack cs) (pack ds).
Proof. apply unpack_inj, map_append. Qed.

Lemma reverse_involutive t : reverse (reverse t) = t.
Proof. apply unpack_inj, reverse_involutive. Qed.

Lemma reverse_append s t : reverse (append s t) = append (reverse t) (reverse s).
Proof. apply unpack_inj, reverse_app. Qed.

Lemma take_drop n t : append (take n t) (drop n t) = t.
Proof. symmetry. apply unpack_inj, take_drop. Qed.

Lemma take_append s t : take (length s) (append s t) = s.
Proof. apply unpack_inj, take_length_app. Qed.

Lemma drop_append s t : drop (length s) (append s t) = t.
Proof. apply unpack_inj, drop_length_app. Qed.

Lemma takeWhile_dropWhile p t : append (takeWhile p t) (dropWhile p t) = t.
Proof. apply unpack_inj, takeWhile_dropWhile. Qed.

#[global] Hint Rewrite uncons_cons append_empty_l append_empty_r reverse_involutive take_drop take_append drop_append
  takeWhile_dropWhile : hs_simpl.

(** * One text in another *)

Lemma stripPrefix_spec s t u : stripPrefix s t = Some u <-> t = append s u.
Proof.
  destruct s as [xs], t as [ys], u as [zs]. pose proof (stripPrefix_spec xs ys zs) as [there back].
  unfold stripPrefix, append, unpack. split.
  - destruct (Data.OldList.stripPrefix xs ys); intros [= ->]. now rewrite there.
  - intros [= same]. now rewrite back.
Qed.

Lemma stripSuffix_spec s t u : stripSuffix s t = Some u <-> t = append u s.
Proof.
  unfold stripSuffix. split.
  - destruct (stripPrefix _ _) eqn:found; intros [= <-]. apply stripPrefix_spec, (f_equal reverse) in found.
    now rewrite reverse_append, !reverse_involutive in found.
  - intros ->. now rewrite (proj2 (stripPrefix_spec _ _ _) (reverse_append u s)), reverse_involutive.
Qed.

Lemma isPrefixOf_spec s t : isPrefixOf s t = true <-> exists u, t = append s u.
Proof.
  unfold isPrefixOf. rewrite isPrefixOf_spec. split; [| intros [u ->]; now exists (unpack u)].
  intros [cs same]. exists (OfChars cs). now apply unpack_inj.
Qed.

Lemma isSuffixOf_spec s t : isSuffixOf s t = true <-> exists u, t = append u s.
Proof.
  unfold isSuffixOf. rewrite isPrefixOf_spec.
  split; intros [u same%(f_equal reverse)]; exists (reverse u); now rewrite reverse_append, ?reverse_involutive in same.
Qed.

Lemma append_breakOn s t : null s = false -> append (fst (breakOn s t)) (snd (breakOn s t)) = t.
Proof. unfold breakOn. intros ->. apply take_drop. Qed.

Local Lemma intercalate_splitAfter (d : Char) ds cs : forall pending rest, cs = pending ++ rest ->
  exists piece pieces, Lists.splitAfter (d :: ds) pending cs = piece :: pieces /\
                       Data.OldList.intercalate (d :: ds) (piece :: pieces) = rest.
Proof.
  induction cs as [| c cs IH]; intros [| e pending] rest same; try easy.
  - now exists nil, nil.
  - cbn [app] in same. subst rest. cbn [Lists.splitAfter]. destruct (Data.OldList.isPrefixOf _ _) eqn:found.
    + apply Parts.isPrefixOf_spec in found as [rest [= -> same]].
      replace (GHC.List.drop _ (d :: ds)) with ds by now destruct ds.
      destruct (IH ds rest same) as (piece & pieces & -> & joined).
      exists nil, (piece :: pieces). now rewrite intercalate_cons, joined, same.
    + destruct (IH nil cs eq_refl) as (piece & pieces & -> & <-). now exists (c :: piece), pieces.
  - apply IH. now injection same.
Qed.

Lemma intercalate_splitOn s t : null s = false -> intercalate s (splitOn s t) = t.
Proof.
  destruct s as [[| d ds]]; [easy |]. intros _. apply unpack_inj.
  destruct (intercalate_splitAfter d ds (unpack t) nil _ eq_refl) as (piece & pieces & parts & joined).
  rewrite unpack_intercalate.
  change (splitOn _ t) with (GHC.Base.map OfChars (Lists.splitAfter (d :: ds) nil (unpack t))).
  now rewrite unpack_each, parts.
Qed.

Lemma replace_same s t : null s = false -> replace s s t = t.
Proof. apply intercalate_splitOn. Qed.

(** * Validity

    In Coq a Text can hold a surrogate, though no Haskell function makes one that does. *)

Definition valid t : Prop := Forall (fun c => isScalar c = true) (unpack t).

Lemma isScalar_spec c : isScalar c = true <-> (c < 0xD800 \/ 0xE000 <= c <= 0x10FFFF)%N.
Proof.
  change (isScalar c) with ((c <? 0xD800) || (0xE000 <=? c) && (c <=? 0x10FFFF))%N.
  now rewrite orb_true_iff, andb_true_iff, N.ltb_lt, !N.leb_le.
Qed.

Lemma isScalar_safe c : isScalar (safe c) = true.
Proof. unfold safe. now destruct (isScalar c) eqn:?. Qed.

Lemma safe_scalar c : isScalar c = true -> safe c = c.
Proof. unfold safe. now intros ->. Qed.

Lemma unpack_pack_scalars cs : Forall (fun c => isScalar c = true) cs -> unpack (pack cs) = cs.
Proof.
  induction 1 as [| c cs first _ IH]; [reflexivity |]. exact (f_equal2 (@Datatypes.cons _) (safe_scalar c first) IH).
Qed.

Lemma pack_unpack t : valid t -> pack (unpack t) = t.
Proof. intros. now apply unpack_inj, unpack_pack_scalars. Qed.

Lemma valid_pack cs : valid (pack cs).
Proof. induction cs; constructor; [apply isScalar_safe | assumption]. Qed.

Lemma valid_fromString cs : valid (Data.String.fromString cs). Proof. apply valid_pack. Qed.
Lemma valid_empty : valid empty. Proof. constructor. Qed.
Lemma valid_singleton c : valid (singleton c). Proof. exact (valid_pack (c :: nil)). Qed.
Lemma valid_map f t : valid (map f t). Proof. apply valid_pack. Qed.
Lemma valid_append s t : valid s -> valid t -> valid (append s t). Proof. intros. now apply Forall_app. Qed.
Lemma valid_sappend s t : valid s -> valid t -> valid (s <<>> t).
Proof. rewrite sappend_append. apply valid_append. Qed.
Lemma valid_cons c t : valid t -> valid (cons_ c t). Proof. apply (valid_append _ _ (valid_singleton c)). Qed.
Lemma valid_snoc t c : valid t -> valid (snoc t c).
Proof. intros. now apply (valid_append t (singleton c)), valid_singleton. Qed.
Lemma valid_concat ts : Forall valid ts -> valid (concat ts). Proof. apply Forall_flat_map. Qed.
Lemma valid_reverse t : valid t -> valid (reverse t). Proof. apply Forall_reverse. Qed.
Lemma valid_filter p t : valid t -> valid (filter p t). Proof. apply Forall_filter. Qed.
Lemma valid_take n t : valid t -> valid (take n t). Proof. apply Forall_take_drop. Qed.
Lemma valid_drop n t : valid t -> valid (drop n t). Proof. apply Forall_take_drop. Qed.
Lemma valid_takeWhile p t : valid t -> valid (takeWhile p t). Proof. apply Forall_takeWhile_dropWhile. Qed.
Lemma valid_dropWhile p t : valid t -> valid (dropWhile p t). Proof. apply Forall_takeWhile_dropWhile. Qed.

Lemma valid_dropWhileEnd p t : valid t -> valid (dropWhileEnd p t).
Proof. intros. now apply valid_reverse, valid_dropWhile, valid_reverse. Qed.

Lemma valid_strip t : valid t -> valid (strip t).
Proof. intros. now apply valid_dropWhileEnd, valid_dropWhile. Qed.

Lemma valid_uncons t c u : uncons t = Some (c, u) -> valid t -> isScalar c = true /\ valid u.
Proof. unfold valid. intros ->%uncons_Some. now inversion 1. Qed.

Lemma valid_intercalate s ts : valid s -> Forall valid ts -> valid (intercalate s ts).
Proof. intros. now apply Forall_intercalate, Forall_map. Qed.

Lemma valid_splitOn s t : null s = false -> valid t -> Forall valid (splitOn s t).
Proof.
  intros full whole. rewrite <- (intercalate_splitOn s t full) in whole.
  exact (proj1 (Forall_map _ _ _) (Forall_pieces _ _ _ whole)).
Qed.

Lemma valid_replace s u t : null s = false -> valid u -> valid t -> valid (replace s u t).
Proof. intros. now apply valid_intercalate, valid_splitOn. Qed.

#[global] Hint Resolve valid_pack valid_fromString valid_empty valid_singleton valid_map valid_append valid_sappend
  valid_cons valid_snoc valid_concat valid_reverse valid_filter valid_take valid_drop valid_takeWhile valid_dropWhile
  valid_dropWhileEnd valid_strip valid_intercalate valid_splitOn valid_replace : valid.

(* Induction over valid texts, a character at a time. *)
Lemma valid_ind (P : Text -> Prop) :
  P empty -> (forall c t, isScalar c = true -> valid t -> P t -> P (cons_ c t)) -> forall t, valid t -> P t.
Proof.
  intros base step [cs]. unfold valid, unpack. induction 1 as [| c cs first others IH]; [exact base |].
  rewrite <- (safe_scalar c first). exact (step c (OfChars cs) first others IH).
Qed.
