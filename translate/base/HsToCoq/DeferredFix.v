(* The constants of HsToRocq.DeferredFix under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToCoq.Err.
Require Export HsToRocq.DeferredFix.

Notation deferredFix := HsToRocq.DeferredFix.deferredFix (only parsing).
Notation curry := HsToRocq.DeferredFix.curry (only parsing).
Notation uncurry := HsToRocq.DeferredFix.uncurry (only parsing).
Notation deferredFix1 := HsToRocq.DeferredFix.deferredFix1 (only parsing).
Notation deferredFix2 := HsToRocq.DeferredFix.deferredFix2 (only parsing).
Notation deferredFix3 := HsToRocq.DeferredFix.deferredFix3 (only parsing).
Notation deferredFix4 := HsToRocq.DeferredFix.deferredFix4 (only parsing).
Notation recurses_on := HsToRocq.DeferredFix.recurses_on (only parsing).
Notation deferredFix_eq_on := HsToRocq.DeferredFix.deferredFix_eq_on (only parsing).
