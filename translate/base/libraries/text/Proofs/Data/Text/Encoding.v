(* Decoding undoes encoding, in each encoding of Data.Text.Encoding. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia ZifyBool.
Require Import GHC.Base Data.Either Proofs.GHC.Base Proofs.GHC.List Proofs.GHC.Word Proofs.Data.List.Parts.
Require Import Data.Text.Internal Data.Text.Internal.Encoding.Codes Data.Text.Encoding Proofs.Data.Text.

Local Open Scope Z_scope.

Local Definition scalar (n : Z) : Prop := 0 <= n < 0xD800 \/ 0xE000 <= n <= 0x10FFFF.

(* The encoder gives some bytes, and the decoder takes just those back. *)
Local Definition undoes (decoder : Decoder) (encoder : Encoder) : Prop :=
  forall n, scalar n ->
    encoder n <> nil /\ Forall (fun byte => 0 <= byte < 256) (encoder n) /\
    forall rest, decoder (encoder n ++ rest) = Some (n, GHC.List.length (encoder n)).

Local Lemma decodeAfter_app decoder bytes rest :
  decodeAfter decoder (GHC.List.length bytes) (bytes ++ rest) = decodeAfter decoder 0 rest.
Proof.
  induction bytes as [| byte bytes IH]; [reflexivity |]. rewrite Proofs.GHC.List.length_cons.
  pose proof (Parts.length_nonneg bytes). cbn [app decodeAfter].
  destruct (op_zg__ _ _) eqn:more; [| change ((0 <? 1 + GHC.List.length bytes) = false) in more; lia].
  rewrite <- IH. f_equal. apply Z.add_simpl_l.
Qed.

Local Lemma decode_encode decoder encoder cs :
  undoes decoder encoder -> valid (OfChars cs) -> decode decoder (encode encoder cs) = map Right cs.
Proof.
  intros inverse. unfold valid, Data.Text.unpack. induction 1 as [| c cs first%isScalar_spec _ IH]; [reflexivity |].
  destruct (inverse (ord c)) as (some & inside & back); [unfold scalar, ord; lia |].
  unfold decode, encode in *. cbn [flat_map]. rewrite !map_append.
  replace (map _ (map _ (encoder (ord c)))) with (encoder (ord c)).
  - destruct (encoder (ord c)) as [| byte bytes]; [easy |]. cbn [app] in *.
    change (decodeAfter ?f _ (byte :: ?later)) with
      (match f (byte :: later) with
       | None => Left (fromInteger byte) :: decodeAfter f 0 later
       | Some (code, size) => Right (Z.to_N code) :: decodeAfter f (size - 1) later
       end) at 1.
    rewrite back, Proofs.GHC.List.length_cons, Z.add_simpl_l, decodeAfter_app. unfold ord at 1. rewrite N2Z.id.
    now apply (f_equal (cons (Right c))).
  - clear - inside. induction inside as [| byte bytes small _ IH]; [reflexivity |].
    exact (f_equal2 cons (eq_sym (byteValue_fromInteger byte small)) IH).
Qed.

Local Ltac arithmetic := Z.div_mod_to_equations; lia.

Local Ltac decide_tests :=
  repeat match goal with
         | |- context [if ?test then _ else _] =>
             first [replace test with true by arithmetic | replace test with false by arithmetic | destruct test eqn:?];
             cbv beta iota
         end.

(* Unfolds all but the arithmetic, and goes through the tests. *)
Local Ltac by_cases := cbv - [Z.add Z.sub Z.mul Z.div Z.modulo Z.ltb Z.leb Z.le Z.lt andb negb not]; decide_tests.

Local Lemma undoes_by_size (decoder : Decoder) (encoder : Encoder) :
  (forall n (P : list Z -> Prop), scalar n ->
     (forall bytes, bytes <> nil -> Forall (fun byte => 0 <= byte < 256) bytes ->
        (forall rest, decoder (bytes ++ rest) = Some (n, GHC.List.length bytes)) -> P bytes) -> P (encoder n)) ->
  undoes decoder encoder.
Proof. intros cases n inside. now apply cases. Qed.

(* Leaves what the decoder does with the bytes, for each size of character. *)
Local Ltac by_size :=
  apply undoes_by_size; unfold scalar; intros n P inside enough;
  by_cases; (apply enough; clear enough; [easy | repeat constructor; arithmetic |]).

Local Ltac decoded := by_cases; do 2 f_equal; arithmetic.

Local Lemma continued_bits least size due code bits rest : 0 < due ->
  continued least size due code (128 + bits mod 64 :: rest) =
  continued least size (due - 1) (code * 64 + bits mod 64) rest.
Proof.
  intros more. pose proof (Z.mod_pos_bound bits 64 eq_refl) as small. revert small. generalize (bits mod 64).
  intros low small. replace (code * 64 + low) with (code * 64 + (128 + low) - 128) by lia.
  assert (following : between 128 191 (128 + low) = true) by (by_cases; lia).
  destruct due; try easy. revert following. generalize (128 + low). intros byte following.
  cbn [continued]. now change (between #128 #191) with (between 128 191); rewrite following.
Qed.

Local Lemma continued_end least size code n rest :
  scalar n -> least <= n -> code = n -> continued least size 0 code rest = Some (n, size).
Proof.
  unfold scalar. intros inside enough ->. transitivity (checked least size n); [now destruct rest | now by_cases].
Qed.

Local Lemma fromUtf8_cons first rest :
  fromUtf8 (first :: rest) =
  if first <? 128 then Some (first, 1) else if first <? 192 then None
  else if first <? 224 then continued 128 2 1 (first - 192) rest
  else if first <? 240 then continued 2048 3 2 (first - 224) rest else continued 65536 4 3 (first - 240) rest.
Proof. reflexivity. Qed.

Local Lemma utf8_undoes : undoes fromUtf8 toUtf8.
Proof.
  by_size; intros rest; cbn [app]; rewrite fromUtf8_cons; decide_tests; [reflexivity | ..].
  all: rewrite !continued_bits by reflexivity; apply continued_end; [assumption | lia | arithmetic].
Qed.

Local Lemma unitAt_two order x y rest :
  unitAt order #2 (x :: y :: rest) = Some (match order with BigEndian => x * 256 + y | LittleEndian => y * 256 + x end).
Proof. now destruct order, rest. Qed.

Local Lemma drop_two (x y : Z) rest : GHC.List.drop #2 (x :: y :: rest) = rest.
Proof. now destruct rest. Qed.

Local Lemma utf16_undoes order : undoes (fromUtf16 order) (toUtf16 order).
Proof.
  destruct order; by_size; intros rest; unfold fromUtf16; cbn [app]; rewrite drop_two, !unitAt_two.
  all: generalize (unitAt BigEndian #2 rest), (unitAt LittleEndian #2 rest); intros; decoded.
Qed.

Local Lemma unitAt_four order w x y z rest :
  unitAt order #4 (w :: x :: y :: z :: rest) =
  Some (match order with
        | BigEndian => ((w * 256 + x) * 256 + y) * 256 + z
        | LittleEndian => ((z * 256 + y) * 256 + x) * 256 + w
        end).
Proof. now destruct order, rest. Qed.

Local Lemma utf32_undoes order : undoes (fromUtf32 order) (toUtf32 order).
Proof. destruct order; by_size; intros rest; unfold fromUtf32; cbn [app]; rewrite unitAt_four; decoded. Qed.

Local Lemma strictly_Right {e} cs : @strictly e (map Right cs) = Right cs.
Proof.
  induction cs as [| c cs IH]; [reflexivity |]. cbn [map Coq.Lists.List.map strictly]. unfold map in IH. now rewrite IH.
Qed.

Local Lemma round_trip decoder encoder cs :
  undoes decoder encoder -> valid (OfChars cs) -> OfChars (orFail (decode decoder (encode encoder cs))) = OfChars cs.
Proof. intros. unfold orFail. now rewrite decode_encode, strictly_Right. Qed.

Lemma decodeUtf8_encodeUtf8 t : valid t -> decodeUtf8 (encodeUtf8 t) = t.
Proof. destruct t. apply round_trip, utf8_undoes. Qed.

Lemma decodeUtf16LE_encodeUtf16LE t : valid t -> decodeUtf16LE (encodeUtf16LE t) = t.
Proof. destruct t. apply round_trip, utf16_undoes. Qed.

Lemma decodeUtf16BE_encodeUtf16BE t : valid t -> decodeUtf16BE (encodeUtf16BE t) = t.
Proof. destruct t. apply round_trip, utf16_undoes. Qed.

Lemma decodeUtf32LE_encodeUtf32LE t : valid t -> decodeUtf32LE (encodeUtf32LE t) = t.
Proof. destruct t. apply round_trip, utf32_undoes. Qed.

Lemma decodeUtf32BE_encodeUtf32BE t : valid t -> decodeUtf32BE (encodeUtf32BE t) = t.
Proof. destruct t. apply round_trip, utf32_undoes. Qed.

Lemma decodeUtf8'_encodeUtf8 t : valid t -> decodeUtf8' (encodeUtf8 t) = Right t.
Proof.
  destruct t as [cs]. intros whole. unfold decodeUtf8', encodeUtf8, Data.ByteString.pack, Data.ByteString.unpack.
  now rewrite (decode_encode _ _ _ utf8_undoes whole), strictly_Right.
Qed.

Lemma decodeUtf8With_encodeUtf8 onError t : valid t -> decodeUtf8With onError (encodeUtf8 t) = t.
Proof.
  destruct t as [cs]. intros whole. unfold decodeUtf8With, encodeUtf8, Data.ByteString.pack, Data.ByteString.unpack.
  rewrite (decode_encode _ _ _ utf8_undoes whole). f_equal.
  etransitivity; [apply flat_map_map | apply flat_map_cons_id].
Qed.

Lemma encodeUtf8_inj s t : valid s -> valid t -> encodeUtf8 s = encodeUtf8 t -> s = t.
Proof. intros ? ? same%(f_equal decodeUtf8). now rewrite !decodeUtf8_encodeUtf8 in same. Qed.

Lemma encodeUtf8_append s t : encodeUtf8 (Data.Text.append s t) = Data.ByteString.append (encodeUtf8 s) (encodeUtf8 t).
Proof.
  destruct s, t. apply (f_equal Data.ByteString.pack). unfold encode, Data.Text.unpack.
  now rewrite flat_map_app, map_append.
Qed.
