(* Slices and updates within their bounds, for the lemmas of each kind of vector. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import ZArith Lia ZifyBool Bool List.
Require Import Proofs.Positions.
Require Data.Vector.Internal.Lists.
Import ListNotations.

Local Open Scope Z_scope.
Local Notation accum := Data.Vector.Internal.Lists.accum.
Local Notation length := GHC.List.length.

Lemma slice_inside {a} i n (xs : list a) :
  0 <= i -> 0 <= n -> i + n <= length xs -> Data.Vector.Internal.Lists.slice i n xs = GHC.List.take n (GHC.List.drop i xs).
Proof.
  intros. unfold Data.Vector.Internal.Lists.slice. destruct (_ && _) eqn:inside; [reflexivity |].
  change ((0 <=? i) && ((0 <=? n) && (i + n <=? length xs)) = false) in inside. lia.
Qed.

Lemma accum_inside {a b} (f : a -> b -> a) xs i y changes :
  0 <= i < length xs -> accum f xs ((i, y) :: changes) = accum f (HsToCoq.Positions.adjust (fun x => f x y) i xs) changes.
Proof.
  intros. cbn [accum]. destruct (_ && _) eqn:inside; [reflexivity |].
  change ((0 <=? i) && (i <? length xs) = false) in inside. lia.
Qed.

Lemma length_accum_one {a b} (f : a -> b -> a) xs i y : 0 <= i < length xs -> length (accum f xs [(i, y)]) = length xs.
Proof. intros. rewrite accum_inside, !length_Zlength by assumption. apply Zlength_adjust. Qed.

Lemma at_replaced {a} xs i (x : a) j :
  0 <= i < length xs ->
  GHC.List.op_znz3fU__ (accum (fun _ new => new) xs [(i, x)]) j = if j =? i then Some x else GHC.List.op_znz3fU__ xs j.
Proof.
  intros inside. rewrite accum_inside by assumption. cbn [accum]. rewrite at_adjust.
  destruct (Z.eqb_spec j i) as [-> |]; [| reflexivity].
  rewrite length_Zlength in inside. now destruct (at_inside _ _ inside) as [old ->].
Qed.
