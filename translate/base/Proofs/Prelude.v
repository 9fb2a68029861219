(* The laws and lemmas that go with the Prelude. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Export Proofs.GHC.Base Proofs.GHC.List Proofs.GHC.Enum.
Require Export Proofs.Data.Bits.Popcount Proofs.Data.Either Proofs.Data.Foldable Proofs.Data.OldList
  Proofs.Data.Ord Proofs.Data.Proxy Proofs.Data.Traversable Proofs.Data.Tuple.
