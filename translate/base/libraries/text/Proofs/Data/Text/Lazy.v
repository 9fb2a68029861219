(* Facts about Data.Text.Lazy. `toStrict` turns a goal about lazy texts into one about strict ones. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Proofs.GHC.Base Proofs.Wrappers.
Require Import Data.Text.Internal.Lazy Data.Text.Lazy.
Require Data.Text HsToCoq.Chunks Proofs.Data.Text.

Implicit Types (s t : Text) (n : GHC.Int.Int64).

Lemma toStrict_inj s t : toStrict s = toStrict t -> s = t.
Proof. destruct s, t. now intros [= ->]. Qed.

Lemma toStrict_fromStrict (t : Data.Text.Internal.Text) : toStrict (fromStrict t) = t. Proof. now destruct t. Qed.
Lemma fromStrict_toStrict t : fromStrict (toStrict t) = t. Proof. now destruct t. Qed.
Lemma unpack_toStrict t : unpack t = Data.Text.unpack (toStrict t). Proof. reflexivity. Qed.
Lemma null_toStrict t : null t = Data.Text.null (toStrict t). Proof. reflexivity. Qed.
Lemma length_toStrict t : length t = fromInteger (Data.Text.length (toStrict t)). Proof. reflexivity. Qed.

Lemma toStrict_pack cs : toStrict (pack cs) = Data.Text.pack cs. Proof. reflexivity. Qed.
Lemma toStrict_fromString cs : toStrict (Data.String.fromString cs) = Data.Text.pack cs. Proof. reflexivity. Qed.
Lemma toStrict_empty : toStrict empty = Data.Text.empty. Proof. reflexivity. Qed.
Lemma toStrict_singleton c : toStrict (singleton c) = Data.Text.singleton c. Proof. reflexivity. Qed.
Lemma toStrict_cons c t : toStrict (cons_ c t) = Data.Text.cons_ c (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_snoc t c : toStrict (snoc t c) = Data.Text.snoc (toStrict t) c. Proof. reflexivity. Qed.
Lemma toStrict_append s t : toStrict (append s t) = Data.Text.append (toStrict s) (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_sappend s t : toStrict (s <<>> t) = Data.Text.append (toStrict s) (toStrict t).
Proof. now destruct s, t. Qed.
Lemma toStrict_map f t : toStrict (map f t) = Data.Text.map f (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_reverse t : toStrict (reverse t) = Data.Text.reverse (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_filter p t : toStrict (filter p t) = Data.Text.filter p (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_take n t : toStrict (take n t) = Data.Text.take (GHC.Real.toInteger n) (toStrict t).
Proof. reflexivity. Qed.
Lemma toStrict_drop n t : toStrict (drop n t) = Data.Text.drop (GHC.Real.toInteger n) (toStrict t).
Proof. reflexivity. Qed.
Lemma toStrict_takeWhile p t : toStrict (takeWhile p t) = Data.Text.takeWhile p (toStrict t). Proof. reflexivity. Qed.
Lemma toStrict_dropWhile p t : toStrict (dropWhile p t) = Data.Text.dropWhile p (toStrict t). Proof. reflexivity. Qed.

Lemma toStrict_concat ts : toStrict (concat ts) = Data.Text.concat (GHC.Base.map toStrict ts).
Proof. apply Proofs.Data.Text.unpack_inj. symmetry. exact (flat_map_map Data.Text.unpack toStrict ts). Qed.

(** * Chunks *)

Lemma toStrict_fromChunks ts : toStrict (fromChunks ts) = Data.Text.concat ts.
Proof.
  unfold fromChunks. rewrite toStrict_concat, map_map. f_equal.
  etransitivity; [apply map_cong, toStrict_fromStrict | apply map_id].
Qed.

Lemma concat_toChunks t : Data.Text.concat (toChunks t) = toStrict t.
Proof.
  apply Proofs.Data.Text.unpack_inj. etransitivity; [apply flat_map_map |].
  rewrite flat_map_concat_map, map_id. apply Chunks.concat_chunks.
Qed.

Lemma fromChunks_toChunks t : fromChunks (toChunks t) = t.
Proof. apply toStrict_inj. now rewrite toStrict_fromChunks, concat_toChunks. Qed.

#[global] Hint Rewrite toStrict_fromStrict fromStrict_toStrict unpack_toStrict null_toStrict toStrict_pack
  toStrict_fromString toStrict_empty toStrict_singleton toStrict_cons toStrict_snoc toStrict_append toStrict_sappend
  toStrict_map toStrict_reverse toStrict_filter toStrict_take toStrict_drop toStrict_takeWhile toStrict_dropWhile
  toStrict_concat toStrict_fromChunks concat_toChunks fromChunks_toChunks : hs_simpl.

(** * Laws *)

Lemma Eq_eq_LazyText : forall s t : Text, reflect (s = t) (s == t).
Proof. wrapped_reflect unpack. Qed.

#[global] Instance EqLaws_LazyText : EqLaws Text. Proof. EqLaws_from_reflect Eq_eq_LazyText. Qed.
#[global] Instance EqExact_LazyText : EqExact Text := { Eq_eq := Eq_eq_LazyText }.
#[global] Instance OrdLaws_LazyText : OrdLaws Text. Proof. wrapped_OrdLaws unpack. Qed.
#[global] Instance SemigroupLaws_LazyText : SemigroupLaws Text. Proof. wrapped_SemigroupLaws. Qed.
#[global] Instance MonoidLaws_LazyText : MonoidLaws Text. Proof. wrapped_MonoidLaws. Qed.
