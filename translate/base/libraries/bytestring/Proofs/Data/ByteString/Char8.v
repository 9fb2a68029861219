(* Facts about Data.ByteString.Char8. Those of the functions that it shares are in Proofs.Data.ByteString. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import GHC.Base Proofs.GHC.Base Proofs.Data.List.Parts Proofs.Data.ByteString.
Require Import Data.ByteString.Internal Data.ByteString.Char8.

Lemma w2c_c2w c : w2c (c2w c) = (c mod 256)%N.
Proof.
  change (Z.to_N (byteValue (fromInteger (Z.of_N c))) = (c mod 256)%N). rewrite fromInteger_Word8.
  rewrite <- (N2Z.id (c mod 256)). now rewrite N2Z.inj_mod.
Qed.

Lemma c2w_w2c byte : validByte byte -> c2w (w2c byte) = byte.
Proof.
  intros inside. change (fromInteger (Z.of_N (Z.to_N (byteValue byte))) = byte).
  rewrite Z2N.id by apply inside. now apply fromInteger_byteValue.
Qed.

Lemma unpack_pack cs : unpack (pack cs) = GHC.Base.map (fun c => c mod 256)%N cs.
Proof. etransitivity; [apply map_map | apply map_cong, w2c_c2w]. Qed.

Lemma unpack_pack_latin1 cs : Forall (fun c => c < 256)%N cs -> unpack (pack cs) = cs.
Proof.
  rewrite unpack_pack. induction 1 as [| c cs small _ IH]; [reflexivity |].
  exact (f_equal2 Datatypes.cons (N.mod_small c 256 small) IH).
Qed.

Lemma pack_unpack s : valid s -> pack (unpack s) = s.
Proof.
  destruct s as [bytes]. unfold valid. intros whole. apply (f_equal OfBytes). cbn [Data.ByteString.unpack] in whole.
  induction whole as [| byte bytes first _ IH]; [reflexivity | exact (f_equal2 Datatypes.cons (c2w_w2c byte first) IH)].
Qed.

Lemma valid_pack cs : valid (pack cs). Proof. exact (valid_fromString cs). Qed.
Lemma length_pack cs : Data.ByteString.length (pack cs) = GHC.List.length cs. Proof. apply Parts.length_map. Qed.
Lemma length_unpack s : GHC.List.length (unpack s) = Data.ByteString.length s. Proof. apply Parts.length_map. Qed.
Lemma unpack_empty : unpack Data.ByteString.empty = nil. Proof. reflexivity. Qed.
Lemma unpack_append s t : unpack (Data.ByteString.append s t) = unpack s ++ unpack t. Proof. apply map_append. Qed.

Lemma unpack_cons c s : unpack (cons_ c s) = (c mod 256)%N :: unpack s.
Proof. now rewrite <- w2c_c2w. Qed.

Lemma unpack_snoc s c : unpack (snoc s c) = unpack s ++ (c mod 256)%N :: nil.
Proof. rewrite <- w2c_c2w. exact (map_append w2c _ (c2w c :: nil)). Qed.

#[global] Hint Rewrite w2c_c2w unpack_pack length_pack length_unpack unpack_empty unpack_append unpack_cons unpack_snoc
  : hs_simpl.
#[global] Hint Resolve valid_pack : valid.
