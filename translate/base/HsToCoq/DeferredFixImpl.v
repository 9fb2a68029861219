(* The constants of HsToRocq.DeferredFixImpl under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.DeferredFixImpl.

Notation deferredFix := HsToRocq.DeferredFixImpl.deferredFix (only parsing).
Notation deferredFix_eq_on := HsToRocq.DeferredFixImpl.deferredFix_eq_on (only parsing).
