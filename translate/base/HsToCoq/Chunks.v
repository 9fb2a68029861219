(* The chunks of a lazy text or byte string. They depend on how the value was built, which the libraries
   do not record. So only what holds of every way to cut it can be proved. *)

Require Import Coq.Lists.List.

Lemma some_chunks {a : Type} (xs : list a) : {pieces | concat pieces = xs /\ Forall (fun piece => piece <> nil) pieces}.
Proof.
  destruct xs as [| x xs]; [now exists nil |].
  exists ((x :: xs) :: nil). split; [apply app_nil_r | now repeat constructor].
Qed.

Definition chunks {a : Type} (xs : list a) : list (list a) := proj1_sig (some_chunks xs).

Lemma concat_chunks {a : Type} (xs : list a) : concat (chunks xs) = xs.
Proof. apply (proj2_sig (some_chunks xs)). Qed.

Lemma chunks_not_empty {a : Type} (xs : list a) : Forall (fun piece => piece <> nil) (chunks xs).
Proof. apply (proj2_sig (some_chunks xs)). Qed.
