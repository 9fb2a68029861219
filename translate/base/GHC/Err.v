(* Errors. Each is closed by Qed: it is no axiom, yet nothing can be proved
   about its value. *)

Require GHC.Base.
Require Import HsToCoq.Err.
Export Coq.Strings.String.StringSyntax.

Definition error {a : Type} `{Default a} : GHC.Base.String -> a.
Proof. exact (fun _ => default). Qed.

Definition errorWithoutStackTrace {a : Type} `{Default a} : GHC.Base.String -> a.
Proof. exact (fun _ => default). Qed.

Definition undefined {a : Type} `{Default a} : a.
Proof. exact default. Qed.

Definition patternFailure {a : Type} `{Default a} : a.
Proof. exact default. Qed.

Definition head {a : Type} `{Default a} (xs : list a) : a :=
  match xs with nil => default | cons x _ => x end.
