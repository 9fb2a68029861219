(* Later exports shadow earlier ones, and proofs rely on this order. *)
Require Export GHC.Prim GHC.Tuple Coq.Lists.List Coq.Bool.Bool GHC.Num GHC.Char
  Coq.Program.Basics.
Require Coq.Strings.String.

Export Coq.Strings.String.StringSyntax.
Bind Scope string_scope with Coq.Strings.String.string.

(* Haskell passes these around without their arguments. *)
Arguments Coq.Init.Datatypes.app {A} _ _.
Arguments Coq.Lists.List.flat_map {A B} _ _.

(* Equality and order, which Haskell has in GHC.Classes. *)

Record Eq___Dict (a : Type) := Eq___Dict_Build {
  op_zeze____ : a -> a -> bool;
  op_zsze____ : a -> a -> bool }.

Definition Eq_ (a : Type) := forall r__, (Eq___Dict a -> r__) -> r__.
Existing Class Eq_.

Definition op_zeze__ `{g__0__ : Eq_ a} : a -> a -> bool := g__0__ _ (op_zeze____ a).
Definition op_zsze__ `{g__0__ : Eq_ a} : a -> a -> bool := g__0__ _ (op_zsze____ a).

Record Ord__Dict (a : Type) := Ord__Dict_Build {
  op_zl____ : a -> a -> bool;
  op_zlze____ : a -> a -> bool;
  op_zg____ : a -> a -> bool;
  op_zgze____ : a -> a -> bool;
  compare__ : a -> a -> comparison;
  max__ : a -> a -> a;
  min__ : a -> a -> a }.

Definition Ord (a : Type) `{Eq_ a} := forall r__, (Ord__Dict a -> r__) -> r__.
Existing Class Ord.

Definition op_zl__ `{g__0__ : Ord a} : a -> a -> bool := g__0__ _ (op_zl____ a).
Definition op_zlze__ `{g__0__ : Ord a} : a -> a -> bool := g__0__ _ (op_zlze____ a).
Definition op_zg__ `{g__0__ : Ord a} : a -> a -> bool := g__0__ _ (op_zg____ a).
Definition op_zgze__ `{g__0__ : Ord a} : a -> a -> bool := g__0__ _ (op_zgze____ a).
Definition compare `{g__0__ : Ord a} : a -> a -> comparison := g__0__ _ (compare__ a).
Definition max `{g__0__ : Ord a} : a -> a -> a := g__0__ _ (max__ a).
Definition min `{g__0__ : Ord a} : a -> a -> a := g__0__ _ (min__ a).

Notation "'_==_'" := op_zeze__.
Notation "'_/=_'" := op_zsze__.
Notation "'_<_'" := op_zl__.
Notation "'_<=_'" := op_zlze__.
Notation "'_>_'" := op_zg__.
Notation "'_>=_'" := op_zgze__.
Infix "==" := op_zeze__ (at level 70, no associativity).
Infix "/=" := op_zsze__ (at level 70, no associativity).
Infix "<" := op_zl__ (at level 70, no associativity).
Infix "<=" := op_zlze__ (at level 70, no associativity).
Infix ">" := op_zg__ (at level 70, no associativity).
Infix ">=" := op_zgze__ (at level 70, no associativity).

Module ManualNotations.
  Export Coq.Strings.String.StringSyntax Coq.Strings.Ascii.AsciiSyntax.
  Delimit Scope string_scope with string.
  Delimit Scope char_scope with char.
  Notation "'_GHC.Base.==_'" := op_zeze__.
  Notation "'_GHC.Base./=_'" := op_zsze__.
  Notation "'_GHC.Base.<_'" := op_zl__.
  Notation "'_GHC.Base.<=_'" := op_zlze__.
  Notation "'_GHC.Base.>_'" := op_zg__.
  Notation "'_GHC.Base.>=_'" := op_zgze__.
  Infix "GHC.Base.==" := op_zeze__ (at level 70, no associativity).
  Infix "GHC.Base./=" := op_zsze__ (at level 70, no associativity).
  Infix "GHC.Base.<" := op_zl__ (at level 70, no associativity).
  Infix "GHC.Base.<=" := op_zlze__ (at level 70, no associativity).
  Infix "GHC.Base.>" := op_zg__ (at level 70, no associativity).
  Infix "GHC.Base.>=" := op_zgze__ (at level 70, no associativity).
End ManualNotations.

Definition eq_default {a : Type} (eq : a -> a -> bool) : Eq_ a :=
  fun _ k => k {| op_zeze____ := eq; op_zsze____ x y := negb (eq x y) |}.

(* The aliases of Z, and those of N, unify, and the instance declared last is the
   one that Coq finds. Proofs unfold it by name, so the order matters. *)

Local Notation equality eqb :=
  (fun _ k => k {| op_zeze____ x y := (eqb x y)%bool; op_zsze____ x y := negb (eqb x y) |})
  (only parsing).

Local Notation order ltb leb cmp larger smaller :=
  (fun _ k => k {|
     op_zl____ x y := ltb x y; op_zlze____ x y := leb x y;
     op_zg____ x y := ltb y x; op_zgze____ x y := leb y x;
     compare__ := cmp; max__ := larger; min__ := smaller |})
  (only parsing).

#[global] Instance Eq_Int___ : Eq_ Int := equality Z.eqb.
#[global] Instance Ord_Int___ : Ord Int := order Z.ltb Z.leb Z.compare Z.max Z.min.
#[global] Instance Eq_Integer___ : Eq_ Integer := equality Z.eqb.
#[global] Instance Ord_Integer___ : Ord Integer := order Z.ltb Z.leb Z.compare Z.max Z.min.
#[global] Instance Eq_Word___ : Eq_ Word := equality N.eqb.
#[global] Instance Ord_Word___ : Ord Word := order N.ltb N.leb N.compare N.max N.min.
#[global] Instance Eq_Char___ : Eq_ Char := equality N.eqb.
#[global] Instance Ord_Char___ : Ord Char := order N.ltb N.leb N.compare N.max N.min.

Definition eq_comparison (x y : comparison) : bool :=
  match x, y with Eq, Eq | Lt, Lt | Gt, Gt => true | _, _ => false end.

#[global] Instance Eq_comparison___ : Eq_ comparison := equality eq_comparison.

Definition ord_default {a : Type} (cmp : a -> a -> comparison) `{Eq_ a} : Ord a :=
  fun _ k => k {|
    op_zl____ x y := cmp x y == Lt;
    op_zlze____ x y := negb (cmp y x == Lt);
    op_zg____ x y := cmp y x == Lt;
    op_zgze____ x y := negb (cmp x y == Lt);
    compare__ := cmp;
    max__ x y := match cmp x y with Gt => x | _ => y end;
    min__ x y := match cmp x y with Gt => y | _ => x end |}.

(* The defaults of an instance that defines only [compare]. *)
Definition ord_by_compare {a : Type} (cmp : a -> a -> comparison) `{Eq_ a} : Ord a :=
  fun _ k => k {|
    op_zl____ x y := cmp x y == Lt;
    op_zlze____ x y := negb (cmp x y == Gt);
    op_zg____ x y := cmp x y == Gt;
    op_zgze____ x y := negb (cmp x y == Lt);
    compare__ := cmp;
    max__ x y := match cmp x y with Gt => x | _ => y end;
    min__ x y := match cmp x y with Gt => y | _ => x end |}.

(* A derived instance, whose other methods go through [<]. *)
Definition ord_by_less {a : Type} (cmp : a -> a -> comparison) (less : a -> a -> bool) `{Eq_ a} : Ord a :=
  fun _ k => k {|
    op_zl____ := less;
    op_zlze____ x y := negb (less y x);
    op_zg____ x y := less y x;
    op_zgze____ x y := negb (less x y);
    compare__ := cmp;
    max__ x y := if less y x then x else y;
    min__ x y := if less y x then y else x |}.

Definition compare_comparison (x y : comparison) : comparison :=
  match x, y with
  | Lt, Lt | Eq, Eq | Gt, Gt => Eq
  | Lt, _ | Eq, Gt => Lt
  | _, _ => Gt
  end.

#[global] Instance Ord_comparison___ : Ord comparison := ord_default compare_comparison.

Definition compare_bool (x y : bool) : comparison :=
  match x, y with false, true => Lt | true, false => Gt | _, _ => Eq end.

#[global] Instance Eq_bool___ : Eq_ bool := equality Bool.eqb.
#[global] Instance Ord_bool___ : Ord bool := fun _ k => k {|
  op_zl____ x y := andb (negb x) y; op_zlze____ x y := orb (negb x) y;
  op_zg____ x y := andb x (negb y); op_zgze____ x y := orb x (negb y);
  compare__ := compare_bool; max__ := orb; min__ := andb |}.

#[global] Instance Eq_unit___ : Eq_ unit :=
  fun _ k => k {| op_zeze____ _ _ := true; op_zsze____ _ _ := false |}.
#[global] Instance Ord_unit___ : Ord unit := ord_default (fun _ _ => Eq).

Definition thenCompare (first second : comparison) : comparison :=
  match first with Eq => second | Lt => Lt | Gt => Gt end.

Definition thenLess (first : comparison) (second : bool) : bool :=
  match first with Eq => second | Lt => true | Gt => false end.

(* The comparison of elements is outside each fix, where Coq's guard checker can
   follow a recursive call through it. *)
Section ListsBy.
  Context {a b : Type} (eq : a -> b -> bool) (cmp : a -> b -> comparison).

  Fixpoint eqListBy (xs : list a) (ys : list b) : bool :=
    match xs, ys with
    | nil, nil => true
    | cons x xs', cons y ys' => andb (eq x y) (eqListBy xs' ys')
    | _, _ => false
    end.

  Fixpoint compareListBy (xs : list a) (ys : list b) : comparison :=
    match xs, ys with
    | nil, nil => Eq
    | nil, _ => Lt
    | _, nil => Gt
    | cons x xs', cons y ys' =>
        match cmp x y with Eq => compareListBy xs' ys' | Lt => Lt | Gt => Gt end
    end.
End ListsBy.

Section Equalities.
  Context {a : Type} `{Eq_ a}.

  Fixpoint eqlist (xs ys : list a) : bool :=
    match xs, ys with
    | nil, nil => true
    | cons x xs', cons y ys' => andb (x == y) (eqlist xs' ys')
    | _, _ => false
    end.

  Definition eq_option (x y : option a) : bool :=
    match x, y with
    | None, None => true
    | Some u, Some v => u == v
    | _, _ => false
    end.
End Equalities.

Section Orders.
  Context {a : Type} `{Ord a}.

  Fixpoint compare_list (xs ys : list a) : comparison :=
    match xs, ys with
    | nil, nil => Eq
    | nil, _ => Lt
    | _, nil => Gt
    | cons x xs', cons y ys' =>
        match compare x y with Eq => compare_list xs' ys' | Lt => Lt | Gt => Gt end
    end.

  Definition compare_option (x y : option a) : comparison :=
    match x, y with
    | None, None => Eq
    | None, _ => Lt
    | _, None => Gt
    | Some u, Some v => compare u v
    end.

  Definition less_option (x y : option a) : bool :=
    match x, y with
    | None, None => false
    | None, _ => true
    | _, None => false
    | Some u, Some v => u < v
    end.
End Orders.

#[global] Instance Eq_list {a : Type} `{Eq_ a} : Eq_ (list a) :=
  fun _ k => k {| op_zeze____ := eqlist; op_zsze____ x y := negb (eqlist x y) |}.
#[global] Instance Ord_list {a : Type} `{Ord a} : Ord (list a) := ord_by_compare compare_list.

#[global] Instance Eq___option {a : Type} `{Eq_ a} : Eq_ (option a) :=
  fun _ k => k {| op_zeze____ := eq_option; op_zsze____ x y := negb (eq_option x y) |}.
#[global] Instance Ord__option {a : Type} `{Ord a} : Ord (option a) :=
  ord_by_less compare_option less_option.

(* Older proofs unfold these. *)
Section LiftedOption.
  Context {a : Type}.
  Local Definition Eq___option_op_zeze__ `{Eq_ a} := @op_zeze__ (option a) _.
  Local Definition Eq___option_op_zsze__ `{Eq_ a} := @op_zsze__ (option a) _.
  Local Definition Ord__option_op_zl__ `{Ord a} := @op_zl__ (option a) _ _.
  Local Definition Ord__option_op_zlze__ `{Ord a} := @op_zlze__ (option a) _ _.
  Local Definition Ord__option_op_zg__ `{Ord a} := @op_zg__ (option a) _ _.
  Local Definition Ord__option_op_zgze__ `{Ord a} := @op_zgze__ (option a) _ _.
  Local Definition Ord__option_compare `{Ord a} := @compare (option a) _ _.
  Local Definition Ord__option_max `{Ord a} := @max (option a) _ _.
  Local Definition Ord__option_min `{Ord a} := @min (option a) _ _.
End LiftedOption.

Definition eq_pair {a b : Type} `{Eq_ a} `{Eq_ b} (p q : a * b) : bool :=
  match p, q with (x, y), (x', y') => andb (x == x') (y == y') end.

Definition compare_pair {a b : Type} `{Ord a} `{Ord b} (p q : a * b) : comparison :=
  match p, q with
  | (x, y), (x', y') => match compare x x' with Eq => compare y y' | Lt => Lt | Gt => Gt end
  end.

Definition less_pair {a b : Type} `{Ord a} `{Ord b} (p q : a * b) : bool :=
  match p, q with
  | (x, y), (x', y') => match compare x x' with Eq => y < y' | Lt => true | Gt => false end
  end.

#[global] Instance Eq_pair___ {a b : Type} `{Eq_ a} `{Eq_ b} : Eq_ (a * b) :=
  fun _ k => k {| op_zeze____ := eq_pair; op_zsze____ x y := negb (eq_pair x y) |}.
#[global] Instance Ord_pair___ {a b : Type} `{Ord a} `{Ord b} : Ord (a * b) :=
  ord_by_less compare_pair less_pair.

(* Types whose operations are left out. *)
Inductive IO (a : Type) : Type := Unknown_IO : GHC.Types.Unknown -> IO a.
Inductive IORef (a : Type) : Type := Unknown_IORef : GHC.Types.Unknown -> IORef a.
Inductive IOError : Type := Unknown_IOError : GHC.Types.Unknown -> IOError.

(* Primitives. *)

Definition ord : Char -> Int := Z.of_N.
Definition unsafeChr : Int -> Char := Z.to_N.

(* Here, and not with the other classes of characters, to spare [words] the tables. *)
Definition isWhiteSpace (c : Char) : bool :=
  (if c <? 160 then (c =? 32) || ((9 <=? c) && (c <=? 13))
   else ((8192 <=? c) && (c <=? 8202))
        || existsb (N.eqb c) (160 :: 5760 :: 8239 :: 8287 :: 12288 :: nil))%N.

Definition foldl {a b : Type} (f : b -> a -> b) (start : b) (xs : list a) : b :=
  fold_right (fun x continue z => continue (f z x)) (fun z => z) xs start.

Definition foldl' {a b : Type} (f : b -> a -> b) (start : b) (xs : list a) : b :=
  fold_right (fun x continue z => continue (f z x)) (fun z => z) xs start.

Definition applyTimes {a : Type} (count : Int) (f : a -> a) (x : a) : a :=
  Nat.iter (Z.to_nat count) f x.

Definition unspecified {a : Type} : a -> a.
Proof. exact (fun x => x). Qed.

Definition Synonym {a : Type} (_ : Type) (x : a) : a := x.

Notation "'_++_'" := (fun xs ys => app xs ys) (only parsing).
Notation "'_::_'" := (fun x xs => cons x xs) (only parsing).
Notation "[->]" := GHC.Prim.arrow (only parsing).
Notation "[,]" := pair2 (only parsing).
Notation "[,,]" := pair3 (only parsing).
Notation "[,,,]" := pair4 (only parsing).
Notation "[,,,,]" := pair5 (only parsing).
Notation "[,,,,,]" := pair6 (only parsing).
Notation "[,,,,,,]" := pair7 (only parsing).
Notation "[,,,,,,,]" := (fun a b c d e f g h => (a, b, c, d, e, f, g, h)) (only parsing).
