(* The constants of HsToCoq.DeferredFix under their newer names. *)

Require Export HsToRocq.Err.
Require Export HsToCoq.DeferredFix.

Notation deferredFix := HsToCoq.DeferredFix.deferredFix (only parsing).
Notation curry := HsToCoq.DeferredFix.curry (only parsing).
Notation uncurry := HsToCoq.DeferredFix.uncurry (only parsing).
Notation deferredFix1 := HsToCoq.DeferredFix.deferredFix1 (only parsing).
Notation deferredFix2 := HsToCoq.DeferredFix.deferredFix2 (only parsing).
Notation deferredFix3 := HsToCoq.DeferredFix.deferredFix3 (only parsing).
Notation deferredFix4 := HsToCoq.DeferredFix.deferredFix4 (only parsing).
Notation recurses_on := HsToCoq.DeferredFix.recurses_on (only parsing).
Notation deferredFix_eq_on := HsToCoq.DeferredFix.deferredFix_eq_on (only parsing).
