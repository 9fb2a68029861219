(* Proofs.GHC.Base ends in the name of the module that it is about, and so on. Coq warns
   of that whenever both are loaded, though GHC.Base keeps its meaning. Each such
   module requires this one, which Coq then loads first. *)

#[global] Set Warnings "-masking-absolute-name".
