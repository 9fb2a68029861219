Set Warnings "-masking-absolute-name".
From Coq Require Import Lia.
Require Import GHC.Base Proofs.GHC.Base Proofs.Data.ByteString Proofs.Data.ByteString.Lazy.
Require Import Frames.
Require Newer Proofs.Data.ByteString.Char8.

Theorem newer_names : forallb (fun ok => ok) Newer.results = true.
Proof. vm_compute. reflexivity. Qed.

Theorem newer_names_lazily : forallb (fun ok => ok) Newer.results = true.
Proof. lazy. reflexivity. Qed.

Theorem unframe_frame body : unframe (frame body) = body.
Proof.
  unfold frame. rewrite sappend_append. exact (drop_append (Data.String.fromString (&#"<" :: &#">" :: nil)) body).
Qed.

Theorem length_frame body : Data.ByteString.length (frame body) = (2 + Data.ByteString.length body)%Z.
Proof. unfold frame. now hs_simpl. Qed.

Theorem as_characters body :
  valid body -> Data.ByteString.Char8.pack (Data.ByteString.Char8.unpack (frame body)) = frame body.
Proof. intros. apply Char8.pack_unpack. unfold frame. auto with valid. Qed.

Theorem rejoined_whole s : rejoined s = Data.ByteString.Lazy.Internal.toStrict s.
Proof. apply concat_toChunks. Qed.
