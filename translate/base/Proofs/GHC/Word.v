(* Facts about bytes. In Coq a Word8 can hold any number, though no Haskell function makes one out of range. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base GHC.Word Proofs.GHC.Base Proofs.Wrappers.

Definition byteValue (byte : Word8) : Z := let 'W8 n := byte in n.

Definition validByte (byte : Word8) : Prop := (0 <= byteValue byte < 256)%Z.

Lemma toInteger_Word8 (byte : Word8) : GHC.Real.toInteger byte = byteValue byte.
Proof. reflexivity. Qed.

Lemma fromInteger_Word8 n : fromInteger n = W8 (n mod 256)%Z.
Proof.
  change (W8 (Z.land (n - 0) (Z.ones 8) + 0)%Z = W8 (n mod 256)%Z).
  now rewrite Z.sub_0_r, Z.add_0_r, Z.land_ones.
Qed.

Lemma validByte_fromInteger n : validByte (fromInteger n).
Proof. rewrite fromInteger_Word8. now apply Z.mod_pos_bound. Qed.

Lemma byteValue_fromInteger n : (0 <= n < 256)%Z -> byteValue (fromInteger n) = n.
Proof. rewrite fromInteger_Word8. apply Z.mod_small. Qed.

Lemma fromInteger_byteValue byte : validByte byte -> fromInteger (byteValue byte) = byte.
Proof. destruct byte. intros inside. now rewrite fromInteger_Word8, Z.mod_small. Qed.

Lemma Eq_eq_Word8 : forall x y : Word8, reflect (x = y) (x == y).
Proof. wrapped_reflect byteValue. Qed.

#[global] Instance EqLaws_Word8 : EqLaws Word8. Proof. EqLaws_from_reflect Eq_eq_Word8. Qed.
#[global] Instance EqExact_Word8 : EqExact Word8 := { Eq_eq := Eq_eq_Word8 }.
#[global] Instance OrdLaws_Word8 : OrdLaws Word8. Proof. wrapped_OrdLaws byteValue. Qed.
