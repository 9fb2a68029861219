(* Control.Exception.throw. Only IO can catch, so to pure code it is an error like any other. Coq has
   no class Exception, and its superclass Show stands in. *)

Require GHC.Show.
Require Import HsToCoq.Err.

Definition throw {a e : Type} `{GHC.Show.Show e} `{Default a} : e -> a.
Proof. exact (fun _ => default). Qed.
