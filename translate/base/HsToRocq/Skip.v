(* What a comprehension yields when its generator matches a skipped constructor. *)

Require GHC.Base.

Definition nil_skipped {a : Type} (_ : GHC.Base.String) : list a := nil.
