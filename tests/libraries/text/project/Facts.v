Set Warnings "-masking-absolute-name".
From Coq Require Import Lia.
Require Import GHC.Base Proofs.GHC.Base Proofs.Data.Text Proofs.Data.Text.Encoding Proofs.Data.Text.Lazy.
Require Import Fields.
Require Newer Proofs.Data.ByteString.

Theorem newer_names : forallb (fun ok => ok) Newer.results = true.
Proof. vm_compute. reflexivity. Qed.

Theorem newer_names_lazily : forallb (fun ok => ok) Newer.results = true.
Proof. lazy. reflexivity. Qed.

Theorem joined_fields t : joined (fields t) = t.
Proof. now apply intercalate_splitOn. Qed.

Theorem padded t : (Data.Text.length (Data.Text.take 3 (Data.Text.reverse t) <<>> comma) <= 4)%Z.
Proof. unfold comma. hs_simpl. cbn - [Data.Text.length Z.add]. lia. Qed.

Theorem sent cs n : let t := Data.Text.take n (Data.Text.pack cs) in
  Data.Text.Encoding.decodeUtf8 (Data.Text.Encoding.encodeUtf8 t) = t.
Proof. apply decodeUtf8_encodeUtf8. auto with valid. Qed.

Theorem rejoined_whole t : rejoined t = Data.Text.Lazy.toStrict t.
Proof. apply concat_toChunks. Qed.

Theorem ordered (s t : Data.Text.Internal.Text) : (s <= t) = true -> (t <= s) = true -> s = t.
Proof. intros up down. pose proof (Ord_antisym s t up down). now destruct (Eq_eq s t). Qed.
