(* What proofs written for hs-to-coq rely on, beyond the names in names.txt. *)

Require Import Prelude.
Require Data.OldList Data.SemigroupInternal Data.Bits.
Require HsToCoq.DeferredFix HsToCoq.Wf.

(* The two sides are the same term, not merely convertible ones. *)
Ltac same := match goal with |- ?x = ?y => constr_eq x y; reflexivity end.

Ltac accepts term := idtac.

(* Bare names *)

Goal True.
  constr_eq (@length) (@Coq.Init.Datatypes.length).
  constr_eq (@app) (@Coq.Init.Datatypes.app).
  constr_eq (@concat) (@Coq.Lists.List.concat).
  constr_eq (@filter) (@Coq.Lists.List.filter).
  constr_eq (@last) (@Coq.Lists.List.last).
  constr_eq (@nth) (@Coq.Lists.List.nth).
  constr_eq (@seq) (@Coq.Lists.List.seq).
  constr_eq (@In) (@Coq.Lists.List.In).
  constr_eq (@map) (@GHC.Base.map).
  constr_eq (@foldr) (@GHC.Base.foldr).
  constr_eq (@foldl) (@GHC.Base.foldl).
  constr_eq (@mapM) (@GHC.Base.mapM).
  constr_eq (@sequence) (@GHC.Base.sequence).
  constr_eq (@id) (@GHC.Base.id).
  constr_eq (@const) (@GHC.Base.const).
  constr_eq (@flip) (@GHC.Base.flip).
  constr_eq (@max) (@GHC.Base.max).
  constr_eq (@compare) (@GHC.Base.compare).
  constr_eq (@null) (@Data.Foldable.null).
  constr_eq (@any) (@Data.Foldable.any).
  constr_eq (@all) (@Data.Foldable.all).
  constr_eq (@and) (@Data.Foldable.and).
  constr_eq (@elem) (@Data.Foldable.elem).
  constr_eq (@sum) (@Data.Foldable.sum).
  constr_eq (@concatMap) (@Data.Foldable.concatMap).
  constr_eq (@fst) (@Data.Tuple.fst).
  constr_eq (@snd) (@Data.Tuple.snd).
  constr_eq (@head) (@GHC.Err.head).
  constr_eq (@unzip) (@Data.Functor.unzip).
  constr_eq (@pred) (@GHC.Enum.pred).
  constr_eq (@succ) (@GHC.Enum.succ).
  constr_eq (@reverse) (@GHC.List.reverse).
  constr_eq (@lookup) (@GHC.List.lookup).
  constr_eq (@maximum) (@GHC.List.maximum).
Abort.

Fail Check default.
Fail Check Default.

(* The instances that Coq picks *)

Goal (_ : Num Int, _ : Eq_ Int, _ : Ord Int, _ : Eq_ Word, _ : Ord N) =
     (Num_Integer__ : Num Int, Eq_Integer___ : Eq_ Int, Ord_Integer___ : Ord Int,
      Eq_Char___ : Eq_ Word, Ord_Char___ : Ord N).
Proof. same. Qed.

(* Notations *)

Goal forall x y z : Int, x + y * z - #1 = op_zm__ (op_zp__ x (op_zt__ y z)) (fromInteger 1).
Proof. intros. same. Qed.

Goal forall (u : option (Int -> Int -> Int)) v w, (u <*> v <*> w) = ((u <*> v) <*> w).
Proof. intros. same. Qed.

Goal (&"a", &#"a") = (97%N :: nil, 97%N).
Proof. reflexivity. Qed.

Goal ([,] 1 2, [,,] 1 2 3, _++_ nil (_::_ 1 nil), _+_ 1%Z 2%Z) = ((1, 2), (1, 2, 3), 1 :: nil, 3%Z).
Proof. reflexivity. Qed.

Module BitNotations.
  Import Data.Bits.
  Goal forall x y z : Int, (x .&. y .|. z) = Z.lor (Z.land x y) z.
  Proof. reflexivity. Qed.
End BitNotations.

(* Implicit arguments *)

Goal True. accepts (fun F (A : Type) (x : A) (f : Functor F) (a : Applicative F) => @pure F _ _ A x). Abort.
Goal True. accepts (fun (f : bool -> unit) (g : nat -> bool) => @op_z2218U__ bool unit nat f g). Abort.
Goal True. accepts (fun (f : nat -> bool -> nat) => @Foldable.foldl list _ nat bool f). Abort.
Goal True. accepts (fun (f : bool -> nat -> nat) => @Foldable.foldr list _ bool nat f). Abort.
Goal True. accepts (fun (f : bool -> unit) => @foldMap list _ unit bool _ _ f). Abort.
Goal True. accepts (fun (f : bool -> option nat) => @traverse list _ _ _ option bool nat _ _ f). Abort.

(* Reduction shapes *)

Section Shapes.
  Context {a b c : Type} (f : a -> b) (g : b -> c) (p : a -> bool) (x : a) (xs : list a).

  Goal map f xs = List.map f xs.
  Proof. unfold map. same. Qed.

  Goal @foldr a b = @fold_right b a.
  Proof. reflexivity. Qed.

  Goal forall k (z : b), foldr k z (x :: xs) = k x (foldr k z xs).
  Proof. intros. simpl. same. Qed.

  Goal forall k (z : b), foldl k z xs = fold_right (fun v fn z => fn (k z v)) id xs z.
  Proof. reflexivity. Qed.

  Goal g ∘ f = fun x => g (f x).
  Proof. unfold "∘". same. Qed.

  Goal forall (u : option (a -> b)) v, ap u v = (u >>= fun h => v >>= fun y => return_ (h y)).
  Proof. intros. unfold ap. same. Qed.

  Goal forall op : b -> a -> c, rightSection op x = fun y => op y x.
  Proof. intros. unfold rightSection. same. Qed.

  Goal forall m n : Int, (m == n, m < n, m <= n, m > n, m >= n) =
                         (Z.eqb m n, Z.ltb m n, Z.leb m n, Z.ltb n m, Z.leb n m).
  Proof.
    intros. unfold op_zeze__, op_zl__, op_zlze__, op_zg__, op_zgze__, Eq_Integer___,
      Ord_Integer___, op_zeze____, op_zl____, op_zlze____, op_zg____, op_zgze____. same.
  Qed.

  Goal forall m n : N, (m > n, compare m n, max m n) = (N.ltb n m, N.compare m n, N.max m n).
  Proof.
    intros. unfold op_zg__, compare, max, Ord_Char___, op_zg____, compare__, max__. same.
  Qed.

  Goal forall n : Int, #1 + n = Z.add 1 n.
  Proof. reflexivity. Qed.

  Goal forall n, (fromInteger n : N) = Z.to_N n.
  Proof. intros. unfold fromInteger, Num_Word__. same. Qed.

  Goal forall n : N, odd n = negb (N.modulo n #2 == #0).
  Proof. intros. unfold odd, even, rem, Real.instance__Integral_Word. reflexivity. Qed.

  Goal Base.Functor__list_fmap f = map f.
  Proof. unfold Base.Functor__list_fmap. same. Qed.

  Goal forall k l (z : b),
    (Foldable.Foldable__list_foldr k z xs, Foldable.Foldable__list_foldl l z xs,
     Foldable.Foldable__list_length xs, Foldable.Foldable__list_null xs) =
    (foldr k z xs, foldl l z xs, GHC.List.lenAcc xs #0, GHC.List.null xs).
  Proof.
    intros. unfold Foldable.Foldable__list_foldr, Foldable.Foldable__list_foldl,
      Foldable.Foldable__list_length, Foldable.Foldable__list_null, GHC.List.length. same.
  Qed.

  Goal forall h : a -> list b, Foldable.Foldable__list_foldMap h = mconcat ∘ map h.
  Proof. intros. unfold Foldable.Foldable__list_foldMap. same. Qed.

  Import Data.SemigroupInternal.

  Goal any p xs = compose getAny (foldMap (compose Mk_Any p)) xs.
  Proof. unfold any. same. Qed.

  Goal forall ys, SemigroupInternal.Monoid__Any_mconcat ys =
                  foldr (fun u v => Mk_Any (getAny u || getAny v)) (Mk_Any false) ys.
  Proof. reflexivity. Qed.

  Goal forall h : a -> option b,
    mapM_ h xs = Foldable.foldr (fun y rest => h y >> rest) (return_ tt) xs.
  Proof. intros. unfold mapM_. same. Qed.

  Goal forall h : a -> option b,
    Traversable.Traversable__list_mapM h xs = foldr (fun y ys => liftA2 cons (h y) ys) (pure nil) xs.
  Proof.
    intros. unfold Traversable.Traversable__list_mapM, Traversable.Traversable__list_traverse. same.
  Qed.

  Goal (f <$> xs) = fmap f xs.
  Proof. unfold op_zlzdzg__. same. Qed.

  Goal OldList.partition p xs = foldr (OldList.select p) (nil, nil) xs.
  Proof. unfold OldList.partition. same. Qed.

  Goal forall sides, OldList.select p x sides =
    let '(yes, no) := sides in if p x then (x :: yes, no) else (yes, x :: no).
  Proof. reflexivity. Qed.

  Goal forall step, HsToCoq.DeferredFix.deferredFix2 step 1 2 = true.
  Proof. intros. Fail progress simpl. Abort.

  Goal patternFailure = false.
  Proof. Fail progress simpl. Fail reflexivity. Abort.
End Shapes.

(* A lemma about a lifted method of lists, even at a small type, rewrites what unfolding leaves. *)

Goal forall (f : Z -> Z) xs, Base.Functor__list_fmap f xs = nil -> fmap f xs = nil.
Proof. intros f xs known. unfold fmap, Functor__list, fmap__. now rewrite known. Qed.

(* Both spellings of the support modules *)

Goal True.
  constr_eq (@HsToRocq.Err.default) (@HsToCoq.Err.default).
  constr_eq (@HsToRocq.DeferredFix.deferredFix2) (@HsToCoq.DeferredFix.deferredFix2).
  constr_eq (@HsToRocq.Wf.wfFix1) (@HsToCoq.Wf.wfFix1).
Abort.

Inductive Token := Mk_Token.
#[local] Instance token : HsToRocq.Err.Default Token := {| HsToRocq.Err.default := Mk_Token |}.

Goal HsToRocq.Err.default = Mk_Token.
Proof. unfold HsToRocq.Err.default, token. same. Qed.

(* What is infinite or an error has no value that Coq can find. *)

Goal length (enumFrom 1%Z) = 2.
Proof. Fail reflexivity. Abort.

Goal (#1 - #2 : Word) = 0%N.
Proof. Fail reflexivity. Abort.
