(* The lemmas for Control.Monad.Trans.RWS, which is the lazy variant. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Export Proofs.Control.Monad.Trans.RWS.Lazy.
