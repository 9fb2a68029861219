(* The laws and lemmas that go with the Prelude. *)

Require Export Proofs.GHC.Base Proofs.GHC.List Proofs.GHC.Enum.
Require Export Proofs.Data.Bits.Popcount Proofs.Data.Either Proofs.Data.Foldable Proofs.Data.OldList
  Proofs.Data.Ord Proofs.Data.Proxy Proofs.Data.Traversable Proofs.Data.Tuple.
