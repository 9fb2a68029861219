(* Facts about Data.ByteString.Lazy. `toStrict` turns a goal about lazy byte strings into one about strict ones. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Proofs.GHC.Base Proofs.GHC.Word Proofs.Wrappers.
Require Import Data.ByteString.Lazy.Internal Data.ByteString.Lazy.
Require Data.ByteString HsToCoq.Chunks Proofs.Data.ByteString.

Implicit Types (s t : ByteString) (n : GHC.Int.Int64).

Lemma toStrict_inj s t : toStrict s = toStrict t -> s = t.
Proof. destruct s, t. now intros [= ->]. Qed.

Lemma toStrict_fromStrict (t : Data.ByteString.Internal.ByteString) : toStrict (fromStrict t) = t.
Proof. now destruct t. Qed.
Lemma fromStrict_toStrict t : fromStrict (toStrict t) = t. Proof. now destruct t. Qed.
Lemma unpack_toStrict t : unpack t = Data.ByteString.unpack (toStrict t). Proof. now destruct t. Qed.
Lemma null_toStrict t : null t = Data.ByteString.null (toStrict t). Proof. now destruct t. Qed.
Lemma length_toStrict t : length t = fromInteger (Data.ByteString.length (toStrict t)). Proof. now destruct t. Qed.

Lemma toStrict_pack ws : toStrict (pack ws) = Data.ByteString.pack ws. Proof. reflexivity. Qed.
Lemma toStrict_fromString text : toStrict (Data.String.fromString text) = Data.String.fromString text.
Proof. reflexivity. Qed.
Lemma toStrict_empty : toStrict empty = Data.ByteString.empty. Proof. reflexivity. Qed.
Lemma toStrict_singleton w : toStrict (singleton w) = Data.ByteString.singleton w. Proof. reflexivity. Qed.
Lemma toStrict_cons w t : toStrict (cons_ w t) = Data.ByteString.cons_ w (toStrict t). Proof. now destruct t. Qed.
Lemma toStrict_snoc t w : toStrict (snoc t w) = Data.ByteString.snoc (toStrict t) w. Proof. now destruct t. Qed.
Lemma toStrict_append s t : toStrict (append s t) = Data.ByteString.append (toStrict s) (toStrict t).
Proof. now destruct s, t. Qed.
Lemma toStrict_sappend s t : toStrict (s <<>> t) = Data.ByteString.append (toStrict s) (toStrict t).
Proof. now destruct s, t. Qed.
Lemma toStrict_map f t : toStrict (map f t) = Data.ByteString.map f (toStrict t). Proof. now destruct t. Qed.
Lemma toStrict_reverse t : toStrict (reverse t) = Data.ByteString.reverse (toStrict t). Proof. now destruct t. Qed.
Lemma toStrict_filter p t : toStrict (filter p t) = Data.ByteString.filter p (toStrict t). Proof. now destruct t. Qed.
Lemma toStrict_take n t : toStrict (take n t) = Data.ByteString.take (GHC.Real.toInteger n) (toStrict t).
Proof. now destruct t. Qed.
Lemma toStrict_drop n t : toStrict (drop n t) = Data.ByteString.drop (GHC.Real.toInteger n) (toStrict t).
Proof. now destruct t. Qed.
Lemma toStrict_takeWhile p t : toStrict (takeWhile p t) = Data.ByteString.takeWhile p (toStrict t).
Proof. now destruct t. Qed.
Lemma toStrict_dropWhile p t : toStrict (dropWhile p t) = Data.ByteString.dropWhile p (toStrict t).
Proof. now destruct t. Qed.

Lemma toStrict_concat ts : toStrict (concat ts) = Data.ByteString.concat (GHC.Base.map toStrict ts).
Proof.
  apply Proofs.Data.ByteString.unpack_inj. rewrite Proofs.Data.ByteString.unpack_concat, flat_map_map.
  apply flat_map_cong, unpack_toStrict.
Qed.

(** * Chunks *)

Lemma toStrict_fromChunks ts : toStrict (fromChunks ts) = Data.ByteString.concat ts.
Proof.
  unfold fromChunks. rewrite toStrict_concat, map_map. f_equal.
  etransitivity; [apply map_cong, toStrict_fromStrict | apply map_id].
Qed.

Lemma concat_toChunks t : Data.ByteString.concat (toChunks t) = toStrict t.
Proof.
  apply Proofs.Data.ByteString.unpack_inj. destruct t. etransitivity; [apply flat_map_map |].
  rewrite flat_map_concat_map, map_id. apply Chunks.concat_chunks.
Qed.

Lemma fromChunks_toChunks t : fromChunks (toChunks t) = t.
Proof. apply toStrict_inj. now rewrite toStrict_fromChunks, concat_toChunks. Qed.

#[global] Hint Rewrite toStrict_fromStrict fromStrict_toStrict unpack_toStrict null_toStrict toStrict_pack
  toStrict_fromString toStrict_empty toStrict_singleton toStrict_cons toStrict_snoc toStrict_append toStrict_sappend
  toStrict_map toStrict_reverse toStrict_filter toStrict_take toStrict_drop toStrict_takeWhile toStrict_dropWhile
  toStrict_concat toStrict_fromChunks concat_toChunks fromChunks_toChunks : hs_simpl.

(** * Laws *)

Lemma Eq_eq_LazyByteString : forall s t : ByteString, reflect (s = t) (s == t).
Proof. wrapped_reflect unpack. Qed.

#[global] Instance EqLaws_LazyByteString : EqLaws ByteString. Proof. EqLaws_from_reflect Eq_eq_LazyByteString. Qed.
#[global] Instance EqExact_LazyByteString : EqExact ByteString := { Eq_eq := Eq_eq_LazyByteString }.
#[global] Instance OrdLaws_LazyByteString : OrdLaws ByteString. Proof. wrapped_OrdLaws unpack. Qed.
#[global] Instance SemigroupLaws_LazyByteString : SemigroupLaws ByteString. Proof. wrapped_SemigroupLaws. Qed.
#[global] Instance MonoidLaws_LazyByteString : MonoidLaws ByteString. Proof. wrapped_MonoidLaws. Qed.
