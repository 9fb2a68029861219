(* The constants of HsToCoq.DeferredFixImpl under their newer names. *)

Require Export HsToCoq.DeferredFixImpl.

Notation deferredFix := HsToCoq.DeferredFixImpl.deferredFix (only parsing).
Notation deferredFix_eq_on := HsToCoq.DeferredFixImpl.deferredFix_eq_on (only parsing).
