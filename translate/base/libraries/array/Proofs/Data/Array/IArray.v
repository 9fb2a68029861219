(* Immutable arrays of any kind: bounds, elements and indexing after each main operation. *)

Local Set Warnings "-masking-absolute-name".
(* Coq 8.16 has only the old names of the lemmas on length. *)
Local Set Warnings "-deprecated-syntactic-definition".

From Coq Require Import ZArith Lia List.
Require Import Proofs.Positions.
Require Export Data.Array.Base.
Import ListNotations.

Local Open Scope Z_scope.
Local Generalizable All Variables.
Local Notation offset table i := (GHC.Ix.index (bounds table) i).

Notation index := op_zn__ (only parsing).
Notation updated := op_zszs__ (only parsing).

Class IArrayLaws a e `{IArray a e} := {
  toBoxed_fromBoxed : forall i (table : GHC.Arr.Array i e), toBoxed (fromBoxed table : a i e) = table;
  fromBoxed_toBoxed : forall i (table : a i e), fromBoxed (toBoxed table) = table;
  toBoxed_listArray : forall i `{GHC.Ix.Ix i} limits (xs : list e),
    length xs = length (GHC.Ix.range limits) -> toBoxed (listArray limits xs : a i e) = GHC.Arr.Elements limits xs }.

Local Lemma boxed_listArray {i e} `{GHC.Ix.Ix i} `{HsToCoq.Err.Default e} (limits : i * i) (xs padding : list e) :
  length xs = length (GHC.Ix.range limits) -> GHC.Arr.listArray limits (xs ++ padding) = GHC.Arr.Elements limits xs.
Proof.
  intros filled. apply (f_equal (GHC.Arr.Elements limits)). revert xs filled.
  induction (GHC.Ix.range limits) as [| place places IH]; intros [| x xs] filled; try easy.
  apply (f_equal (cons x)), IH. now injection filled.
Qed.

#[global] Instance IArrayLaws_Array {e} `{HsToCoq.Err.Default e} : IArrayLaws GHC.Arr.Array e.
Proof. split; try reflexivity. intros. rewrite <- (app_nil_r xs) at 1. now apply boxed_listArray. Qed.

(* Every instance for UArray has the laws, by the same proof. *)
#[global] Hint Extern 1 (@IArrayLaws UArray _ _) =>
  split; [reflexivity | now intros ? [] | intros; now apply boxed_listArray] : typeclass_instances.

Section Lemmas.
  Context {a e} `{IArrayLaws a e} {i} `{GHC.Ix.Ix i}.
  Implicit Types (table : a i e) (x : e).

  Theorem IArray_ext table other : bounds table = bounds other -> elems table = elems (other : a i e) -> table = other.
  Proof.
    unfold bounds, elems. intros limits elements. rewrite <- (fromBoxed_toBoxed _ table), <- (fromBoxed_toBoxed _ other).
    destruct (toBoxed table), (toBoxed other). cbn in limits, elements. congruence.
  Qed.

  Lemma index_elems `{HsToCoq.Err.Default e} table j x :
    GHC.List.op_znz3fU__ (elems table) (offset table j) = Some x -> index table j = x.
  Proof. unfold op_zn__, bounds, elems. destruct (toBoxed table). apply at_index. Qed.

  Lemma numElements_elems table : numElements table = Zlength (elems table).
  Proof. apply length_Zlength. Qed.

  (** * Building *)

  Lemma bounds_listArray limits xs :
    length xs = length (GHC.Ix.range limits) -> bounds (listArray limits xs : a i e) = limits.
  Proof. intros. unfold bounds. now rewrite toBoxed_listArray. Qed.

  Lemma elems_listArray limits xs : length xs = length (GHC.Ix.range limits) -> elems (listArray limits xs : a i e) = xs.
  Proof. intros. unfold elems. now rewrite toBoxed_listArray. Qed.

  Lemma bounds_genArray limits f : bounds (genArray limits f : a i e) = limits.
  Proof. apply bounds_listArray, map_length. Qed.

  Lemma elems_genArray limits f : elems (genArray limits f : a i e) = map f (GHC.Ix.range limits).
  Proof. apply elems_listArray, map_length. Qed.

  (** * Updates: updated table changes is table // changes *)

  Lemma updated_nil table : updated table [] = table.
  Proof. apply fromBoxed_toBoxed. Qed.

  Lemma updated_cons table change changes : updated table (change :: changes) = updated (updated table [change]) changes.
  Proof. unfold op_zszs__. now rewrite toBoxed_fromBoxed. Qed.

  Local Lemma toBoxed_updated table j x :
    GHC.Ix.inRange (bounds table) j = true ->
    toBoxed (updated table [(j, x)]) =
    GHC.Arr.Elements (bounds table) (HsToCoq.Positions.adjust (fun _ => x) (offset table j) (elems table)).
  Proof.
    unfold op_zszs__, bounds, elems. rewrite toBoxed_fromBoxed. destruct (toBoxed table) as [limits xs].
    cbn [GHC.Arr.bounds GHC.Arr.elems]. intros inside. cbn -[GHC.Ix.inRange GHC.Ix.index]. rewrite inside. f_equal.
    generalize (GHC.Ix.index limits j). induction xs as [| y xs IH]; intros n; [reflexivity |].
    rewrite adjust_cons, <- IH. reflexivity.
  Qed.

  Lemma bounds_updated table j x : GHC.Ix.inRange (bounds table) j = true -> bounds (updated table [(j, x)]) = bounds table.
  Proof. intros. unfold bounds at 1. now rewrite toBoxed_updated. Qed.

  Lemma elems_updated table j x :
    GHC.Ix.inRange (bounds table) j = true ->
    elems (updated table [(j, x)]) = HsToCoq.Positions.adjust (fun _ => x) (offset table j) (elems table).
  Proof. intros. unfold elems at 1. now rewrite toBoxed_updated. Qed.

  Lemma numElements_updated table j x :
    GHC.Ix.inRange (bounds table) j = true -> numElements (updated table [(j, x)]) = numElements table.
  Proof. intros. rewrite !numElements_elems, elems_updated by assumption. apply Zlength_adjust. Qed.

  Lemma index_updated `{HsToCoq.Err.Default e} table j x k :
    GHC.Ix.inRange (bounds table) j = true -> 0 <= offset table k < numElements table ->
    index (updated table [(j, x)]) k = if offset table k =? offset table j then x else index table k.
  Proof.
    rewrite numElements_elems. intros inside [old found]%at_inside. apply index_elems.
    rewrite bounds_updated, elems_updated, at_adjust, (index_elems _ _ _ found), found by assumption.
    now destruct (_ =? _).
  Qed.

  (** * amap *)

  Context {d} `{IArray a d}.

  Lemma bounds_amap (f : d -> e) (source : a i d) : bounds (amap f source) = bounds source.
  Proof. unfold bounds, amap. rewrite toBoxed_fromBoxed. now destruct (toBoxed source). Qed.

  Lemma elems_amap (f : d -> e) (source : a i d) : elems (amap f source) = map f (elems source).
  Proof. unfold elems, amap. rewrite toBoxed_fromBoxed. now destruct (toBoxed source). Qed.
End Lemmas.

Lemma amap_id {a e i} `{IArrayLaws a e} `{GHC.Ix.Ix i} (table : a i e) : amap (fun x => x) table = table.
Proof. apply IArray_ext; [apply bounds_amap | rewrite elems_amap; apply map_id]. Qed.
