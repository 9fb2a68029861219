(* Types that signatures mention and that have no operations in Coq. *)

Inductive RuntimeRep : Set :=
  | LiftedRep | UnliftedRep | IntRep | WordRep | Int64Rep | Word64Rep
  | AddrRep | FloatRep | DoubleRep.

(* A value that Coq knows nothing about. The type is inhabited, so that an axiom
   of a type built from it is consistent, and opaque, so that no two such axioms
   can be proved equal. *)
Lemma unknown_values : { T : Set & T }.
Proof. exact (existT _ nat 0). Qed.

Definition Unknown : Set := projT1 unknown_values.
Definition unknown : Unknown := projT2 unknown_values.

Inductive Float : Set := Unknown_Float : Unknown -> Float.
Inductive Double : Set := Unknown_Double : Unknown -> Double.
