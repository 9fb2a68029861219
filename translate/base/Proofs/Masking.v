(* Proofs.GHC.Base ends in the name of the module that it is about, and so on. Coq 8.20 warns
   of that whenever both are loaded, though GHC.Base keeps its meaning. This silences every
   Require after the one that loads it; for that one, a file must turn the warning off itself. *)

#[global] Set Warnings "-masking-absolute-name".
