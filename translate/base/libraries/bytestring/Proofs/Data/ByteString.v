(* Facts about Data.ByteString. Most are about `unpack`, which turns a goal about byte strings into one about lists. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import GHC.Base GHC.Word Proofs.GHC.Base Proofs.GHC.List Proofs.Data.List.Parts Proofs.Wrappers.
Require Export Proofs.GHC.Word.
Require Import Data.ByteString.Internal Data.ByteString.
Require Data.String.

Local Set Maximal Implicit Insertion.
Local Open Scope Z_scope.

Implicit Types (s t u : ByteString) (w : Word8) (p : Word8 -> bool).

(** * The bytes *)

Lemma unpack_inj s t : unpack s = unpack t -> s = t.
Proof. destruct s, t. cbn. congruence. Qed.

Lemma unpack_pack bytes : unpack (pack bytes) = bytes. Proof. reflexivity. Qed.
Lemma pack_unpack s : pack (unpack s) = s. Proof. now destruct s. Qed.
Lemma unpack_empty : unpack empty = nil. Proof. reflexivity. Qed.
Lemma unpack_singleton w : unpack (singleton w) = w :: nil. Proof. reflexivity. Qed.
Lemma unpack_cons w t : unpack (cons_ w t) = w :: unpack t. Proof. reflexivity. Qed.
Lemma unpack_snoc t w : unpack (snoc t w) = unpack t ++ w :: nil. Proof. reflexivity. Qed.
Lemma unpack_append s t : unpack (append s t) = unpack s ++ unpack t. Proof. reflexivity. Qed.
Lemma unpack_concat ts : unpack (concat ts) = flat_map unpack ts. Proof. reflexivity. Qed.
Lemma unpack_concatMap f t : unpack (concatMap f t) = flat_map (fun w => unpack (f w)) (unpack t).
Proof. reflexivity. Qed.
Lemma unpack_reverse t : unpack (reverse t) = GHC.List.reverse (unpack t). Proof. reflexivity. Qed.
Lemma unpack_filter p t : unpack (filter p t) = GHC.List.filter p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_take n t : unpack (take n t) = GHC.List.take n (unpack t). Proof. reflexivity. Qed.
Lemma unpack_drop n t : unpack (drop n t) = GHC.List.drop n (unpack t). Proof. reflexivity. Qed.
Lemma unpack_takeWhile p t : unpack (takeWhile p t) = GHC.List.takeWhile p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_dropWhile p t : unpack (dropWhile p t) = GHC.List.dropWhile p (unpack t). Proof. reflexivity. Qed.
Lemma unpack_map f t : unpack (map f t) = GHC.Base.map f (unpack t).
Proof. reflexivity. Qed.

Lemma unpack_intercalate s ts :
  unpack (intercalate s ts) = Data.OldList.intercalate (unpack s) (GHC.Base.map unpack ts).
Proof. reflexivity. Qed.

Lemma unpack_replicate n w : unpack (replicate n w) = GHC.List.replicate n w.
Proof. reflexivity. Qed.


(** * The instances *)

Lemma fromString_pack text : Data.String.fromString text = pack (GHC.Base.map c2w text). Proof. reflexivity. Qed.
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

Lemma Eq_eq_ByteString : forall s t : ByteString, reflect (s = t) (s == t).
Proof. wrapped_reflect unpack. Qed.

#[global] Instance EqLaws_ByteString : EqLaws ByteString. Proof. EqLaws_from_reflect Eq_eq_ByteString. Qed.
#[global] Instance EqExact_ByteString : EqExact ByteString := { Eq_eq := Eq_eq_ByteString }.
#[global] Instance OrdLaws_ByteString : OrdLaws ByteString. Proof. wrapped_OrdLaws unpack. Qed.
#[global] Instance SemigroupLaws_ByteString : SemigroupLaws ByteString. Proof. wrapped_SemigroupLaws. Qed.
#[global] Instance MonoidLaws_ByteString : MonoidLaws ByteString. Proof. wrapped_MonoidLaws. Qed.

(** * Lengths *)

Lemma length_unpack t : GHC.List.length (unpack t) = length t. Proof. reflexivity. Qed.
Lemma length_nonneg t : 0 <= length t. Proof. apply length_nonneg. Qed.
Lemma length_pack bytes : length (pack bytes) = GHC.List.length bytes. Proof. reflexivity. Qed.
Lemma length_empty : length empty = 0. Proof. reflexivity. Qed.
Lemma length_singleton w : length (singleton w) = 1. Proof. reflexivity. Qed.
Lemma length_cons w t : length (cons_ w t) = 1 + length t. Proof. apply length_cons. Qed.
Lemma length_snoc t w : length (snoc t w) = length t + 1. Proof. apply length_app. Qed.
Lemma length_append s t : length (append s t) = length s + length t. Proof. apply length_app. Qed.
Lemma length_reverse t : length (reverse t) = length t. Proof. apply length_reverse. Qed.
Lemma length_filter p t : length (filter p t) <= length t. Proof. apply length_filter. Qed.
Lemma length_take n t : length (take n t) = Z.max 0 (Z.min n (length t)). Proof. apply length_take. Qed.
Lemma length_drop n t : length (drop n t) = Z.max 0 (length t - Z.max 0 n). Proof. apply length_drop. Qed.
Lemma length_map f t : length (map f t) = length t. Proof. apply length_map. Qed.
Lemma length_replicate n w : length (replicate n w) = Z.max 0 n. Proof. apply length_replicate. Qed.


#[global] Hint Rewrite fromString_pack mempty_empty sappend_append mappend_append mconcat_concat
  pack_unpack unpack_pack unpack_empty unpack_singleton unpack_cons unpack_snoc unpack_append unpack_concat
  unpack_concatMap unpack_map unpack_reverse unpack_filter unpack_take unpack_drop unpack_takeWhile unpack_dropWhile
  unpack_intercalate unpack_replicate
  length_unpack length_pack length_empty length_singleton length_cons length_snoc length_append length_map
  length_reverse length_take length_drop length_replicate : hs_simpl.

(** * Taking apart and putting together *)

Lemma null_empty t : null t = true <-> t = empty.
Proof. now destruct t as [[]]. Qed.

Lemma null_length t : null t = true <-> length t = 0.
Proof.
  destruct t as [[| w ws]]; [easy |]. split; [easy |].
  unfold length, unpack. rewrite Proofs.GHC.List.length_cons. pose proof (Parts.length_nonneg ws). lia.
Qed.

Lemma uncons_cons w t : uncons (cons_ w t) = Some (w, t).
Proof. now destruct t. Qed.

Lemma uncons_None t : uncons t = None <-> t = empty.
Proof. now destruct t as [[]]. Qed.

Lemma uncons_Some t w u : uncons t = Some (w, u) <-> unpack t = w :: unpack u.
Proof. destruct t as [[]], u; cbn; split; congruence. Qed.

Lemma length_uncons t w u : uncons t = Some (w, u) -> length t = 1 + length u.
Proof. unfold length. intros ->%uncons_Some. apply Proofs.GHC.List.length_cons. Qed.

Lemma append_assoc s t u : append s (append t u) = append (append s t) u.
Proof. apply unpack_inj, app_assoc. Qed.

Lemma append_empty_l t : append empty t = t.
Proof. now destruct t. Qed.

Lemma append_empty_r t : append t empty = t.
Proof. apply unpack_inj, app_nil_r. Qed.

Lemma pack_app xs ys : pack (xs ++ ys) = append (pack xs) (pack ys).
Proof. reflexivity. Qed.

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

(** * One byte string in another *)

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
  intros [ws same]. exists (OfBytes ws). now apply unpack_inj.
Qed.

Lemma isSuffixOf_spec s t : isSuffixOf s t = true <-> exists u, t = append u s.
Proof.
  unfold isSuffixOf. rewrite isPrefixOf_spec.
  split; intros [u same%(f_equal reverse)]; exists (reverse u); now rewrite reverse_append, ?reverse_involutive in same.
Qed.

Lemma append_breakSubstring s t : append (fst (breakSubstring s t)) (snd (breakSubstring s t)) = t.
Proof. apply take_drop. Qed.

(* Induction a byte at a time. *)
Lemma cons_ind (P : ByteString -> Prop) : P empty -> (forall w t, P t -> P (cons_ w t)) -> forall t, P t.
Proof. intros base step [ws]. induction ws as [| w ws IH]; [exact base | exact (step w _ IH)]. Qed.

(** * Validity *)

Definition valid t : Prop := Forall validByte (unpack t).

Lemma valid_pack ws : Forall validByte ws -> valid (pack ws). Proof. easy. Qed.
Lemma valid_empty : valid empty. Proof. constructor. Qed.
Lemma valid_singleton w : validByte w -> valid (singleton w). Proof. now constructor. Qed.
Lemma valid_cons w t : validByte w -> valid t -> valid (cons_ w t). Proof. now constructor. Qed.
Lemma valid_append s t : valid s -> valid t -> valid (append s t). Proof. intros. now apply Forall_app. Qed.
Lemma valid_sappend s t : valid s -> valid t -> valid (s <<>> t).
Proof. rewrite sappend_append. apply valid_append. Qed.
Lemma valid_replicate n w : validByte w -> valid (replicate n w). Proof. apply Forall_replicate. Qed.
Lemma valid_concat ts : Forall valid ts -> valid (concat ts). Proof. apply Forall_flat_map. Qed.
Lemma valid_reverse t : valid t -> valid (reverse t). Proof. apply Forall_reverse. Qed.
Lemma valid_filter p t : valid t -> valid (filter p t). Proof. apply Forall_filter. Qed.
Lemma valid_take n t : valid t -> valid (take n t). Proof. apply Forall_take_drop. Qed.
Lemma valid_drop n t : valid t -> valid (drop n t). Proof. apply Forall_take_drop. Qed.
Lemma valid_takeWhile p t : valid t -> valid (takeWhile p t). Proof. apply Forall_takeWhile_dropWhile. Qed.
Lemma valid_dropWhile p t : valid t -> valid (dropWhile p t). Proof. apply Forall_takeWhile_dropWhile. Qed.

Lemma valid_snoc t w : valid t -> validByte w -> valid (snoc t w).
Proof. intros. now apply (valid_append t (singleton w)), valid_singleton. Qed.

Lemma valid_map f t : (forall w, validByte w -> validByte (f w)) -> valid t -> valid (map f t).
Proof. intros kept whole. apply Forall_map. revert whole. now apply Forall_impl. Qed.

Lemma valid_fromString text : valid (Data.String.fromString text).
Proof. induction text; constructor; [apply validByte_fromInteger | assumption]. Qed.

#[global] Hint Resolve validByte_fromInteger valid_pack valid_empty valid_singleton valid_cons valid_snoc valid_append
  valid_sappend valid_replicate valid_concat valid_reverse valid_filter valid_take valid_drop valid_takeWhile
  valid_dropWhile valid_map valid_fromString : valid.
