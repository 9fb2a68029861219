Require Import Code GHC.List.

Theorem total x : flipped (flipped x) = x. Proof. destruct x; reflexivity. Qed.
Theorem partial : first (cons true nil) = true. Proof. reflexivity. Qed.
Theorem deferred n : collatz n = collatz n. Proof. reflexivity. Qed.
Theorem axiom x : opaque x = opaque x. Proof. reflexivity. Qed.
Theorem of_base : head (cons true nil) = first (cons true nil). Proof. reflexivity. Qed.
Theorem only_in_proof : true = true. Proof. exact partial. Qed.
Theorem by_instance (n : GHC.Num.Int) : GHC.Real.div n n = GHC.Real.div n n. Proof. reflexivity. Qed.

Definition starts_well xs := first xs = true.
Theorem by_definition : starts_well (cons true nil). Proof. reflexivity. Qed.

Module Type Any. End Any.
Module Functor (X : Any).
  Theorem inside : first (cons true nil) = true. Proof. reflexivity. Qed.
End Functor.
