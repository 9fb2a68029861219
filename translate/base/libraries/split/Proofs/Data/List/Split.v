(* What joining the pieces of a split gives, and what the pieces are like. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import ZArith Lia List.
Require GHC.Base Data.OldList Proofs.GHC.Base.
Require Import Proofs.Positions.
Require Export Data.List.Split.Internals.
Import ListNotations Proofs.GHC.Base.

Local Notation intercalate := Data.OldList.intercalate.

Local Lemma intercalate_cons {a} (d piece : list a) pieces :
  pieces <> [] -> intercalate d (piece :: pieces) = piece ++ d ++ intercalate d pieces.
Proof. now destruct pieces. Qed.

Local Lemma intercalate_extendFirst {a} (d : list a) x pieces :
  intercalate d (extendFirst x pieces) = x :: intercalate d pieces.
Proof. now destruct pieces. Qed.

Local Lemma extendFirst_not_nil {a} (x : a) pieces : extendFirst x pieces <> [].
Proof. now destruct pieces. Qed.

(** * splitOn *)

Section OnSublist.
  Context {a : Type} `{EqExact a}.
  Implicit Types d xs : list a.

  Local Lemma splitPast_not_nil first others pending xs : splitPast first others pending xs <> [].
  Proof.
    revert pending. induction xs as [| x xs IH]; intros [| p pending]; try easy; [| apply IH].
    cbn [splitPast]. destruct (_ && _)%bool; [easy | apply extendFirst_not_nil].
  Qed.

  Local Lemma prefix_skipn d xs : Data.OldList.isPrefixOf d xs = true -> d ++ skipn (length d) xs = xs.
  Proof.
    revert xs. induction d as [| y d IH]; intros [| x xs]; try easy.
    cbn [Data.OldList.isPrefixOf]. destruct (Eq_eq y x) as [-> |]; [| easy].
    intros prefix. exact (f_equal (cons x) (IH xs prefix)).
  Qed.

  Local Lemma intercalate_splitPast first others pending xs :
    intercalate (first :: others) (splitPast first others pending xs) = skipn (length pending) xs.
  Proof.
    revert pending. induction xs as [| x xs IH]; intros [| p pending]; try reflexivity; [| apply IH].
    cbn [splitPast]. destruct (_ && _)%bool eqn:found.
    - apply andb_prop in found as [same prefix]. destruct (Eq_eq first x) as [<- |]; [| easy].
      rewrite intercalate_cons, IH by apply splitPast_not_nil. exact (f_equal (cons first) (prefix_skipn _ _ prefix)).
    - now rewrite intercalate_extendFirst, IH.
  Qed.

  Lemma splitOn_not_nil d xs : splitOn d xs <> [].
  Proof. destruct d; [easy | apply splitPast_not_nil]. Qed.

  Lemma splitOn_nil d : splitOn d [] = [[]].
  Proof. now destruct d. Qed.

  Theorem intercalate_splitOn d xs : intercalate d (splitOn d xs) = xs.
  Proof.
    destruct d as [| first others]; [| apply intercalate_splitPast].
    induction xs as [| x xs IH]; [reflexivity | exact (f_equal (cons x) IH)].
  Qed.

  (* With a delimiter of one element, the lemmas of splitWhen apply. *)
  Lemma splitOn_singleton (mark : a) xs : splitOn [mark] xs = splitWhen (GHC.Base.op_zeze__ mark) xs.
  Proof.
    induction xs as [| x xs IH]; [reflexivity |]. cbn [splitOn splitPast splitWhen] in *. rewrite IH.
    now destruct (GHC.Base.op_zeze__ mark x), xs.
  Qed.
End OnSublist.

(** * splitWhen and wordsBy *)

Section ByTest.
  Context {a : Type} (p : a -> bool).

  Lemma splitWhen_cons x xs :
    splitWhen p (x :: xs) = if p x then [] :: splitWhen p xs else extendFirst x (splitWhen p xs).
  Proof. reflexivity. Qed.

  Lemma splitWhen_not_nil xs : splitWhen p xs <> [].
  Proof. destruct xs as [| x xs]; [easy |]. rewrite splitWhen_cons. destruct (p x); [easy | apply extendFirst_not_nil]. Qed.

  Theorem concat_splitWhen xs : concat (splitWhen p xs) = filter (fun x => negb (p x)) xs.
  Proof.
    induction xs as [| x xs IH]; [reflexivity |]. rewrite splitWhen_cons. cbn [filter]. rewrite <- IH.
    now destruct (p x), (splitWhen p xs).
  Qed.

  Lemma length_splitWhen xs : length (splitWhen p xs) = S (length (filter p xs)).
  Proof.
    induction xs as [| x xs IH]; [reflexivity |]. rewrite splitWhen_cons. cbn [filter].
    destruct (p x); [exact (f_equal S IH) | now destruct (splitWhen p xs)].
  Qed.

  Lemma In_splitWhen xs piece x : In piece (splitWhen p xs) -> In x piece -> In x xs /\ p x = false.
  Proof. intros. rewrite <- Bool.negb_true_iff, <- (filter_In (fun x => negb (p x))), <- concat_splitWhen. apply in_concat. eauto. Qed.

  Lemma splitWhen_none xs : (forall x, In x xs -> p x = false) -> splitWhen p xs = [xs].
  Proof. induction xs as [| x xs IH]; intros none; [reflexivity |]. rewrite splitWhen_cons, none, IH; auto with datatypes. Qed.

  Lemma splitWhen_app xs mark ys : p mark = true -> splitWhen p (xs ++ mark :: ys) = splitWhen p xs ++ splitWhen p ys.
  Proof.
    intros marks. induction xs as [| x xs IH]; cbn [app]; rewrite !splitWhen_cons; [now rewrite marks |].
    rewrite IH. generalize (splitWhen_not_nil xs). now destruct (p x), (splitWhen p xs).
  Qed.

  (* Splitting undoes joining, if no piece holds a delimiter. *)
  Theorem splitWhen_intercalate mark pieces :
    p mark = true -> pieces <> [] -> (forall piece x, In piece pieces -> In x piece -> p x = false) ->
    splitWhen p (intercalate [mark] pieces) = pieces.
  Proof.
    intros marks. induction pieces as [| piece [| next pieces] IH]; intros filled none; [easy | |].
    - change (intercalate [mark] [piece]) with (piece ++ []). rewrite app_nil_r. apply splitWhen_none. eauto with datatypes.
    - rewrite intercalate_cons by easy. cbn [app].
      rewrite splitWhen_app, IH, splitWhen_none; eauto with datatypes.
  Qed.

  Theorem concat_wordsBy xs : concat (wordsBy p xs) = filter (fun x => negb (p x)) xs.
  Proof.
    rewrite <- concat_splitWhen. unfold wordsBy.
    induction (splitWhen p xs) as [| [| x piece] pieces IH]; [reflexivity | exact IH | exact (f_equal (app (x :: piece)) IH)].
  Qed.

  Lemma wordsBy_no_blank xs : ~ In [] (wordsBy p xs).
  Proof. intros blank. now apply filter_In in blank. Qed.
End ByTest.

(** * chunksOf *)

Section Chunks.
  Context {a : Type} (size : Z).
  Implicit Types xs : list a.
  Local Open Scope Z_scope.

  Lemma chunksOf_nil : chunksOf size (@nil a) = [].
  Proof. now destruct size. Qed.

  Hypothesis positive : 0 < size.

  Local Lemma chunksOf_chunks xs : chunksOf size xs = HsToCoq.Positions.chunks size size xs.
  Proof. now destruct size. Qed.

  Lemma chunksOf_unfold xs : xs <> [] -> chunksOf size xs = GHC.List.take size xs :: chunksOf size (GHC.List.drop size xs).
  Proof. rewrite !chunksOf_chunks. now apply chunks_unfold. Qed.

  Theorem concat_chunksOf xs : concat (chunksOf size xs) = xs.
  Proof. rewrite chunksOf_chunks. now apply concat_chunks. Qed.

  Lemma Zlength_in_chunksOf xs : Forall (fun piece => 0 < Zlength piece <= size) (chunksOf size xs).
  Proof. rewrite chunksOf_chunks. now apply Zlength_in_chunks. Qed.
End Chunks.
