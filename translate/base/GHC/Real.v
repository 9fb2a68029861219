(* Division and fractions. *)

Require Import GHC.Base GHC.Enum.
Require GHC.Err.
Require Coq.QArith.QArith_base.

Local Notation "'Type'" := Type@{scalar} (only parsing).

Local Notation Q := QArith_base.Q.
Local Notation Qmake := QArith_base.Qmake.
Local Notation Qnum := QArith_base.Qnum.
Local Notation Qden := QArith_base.Qden.

(* The parameter only says which type the numerator and denominator are read at.
   Rational must mention it, or Coq would have to guess that type. *)
Definition Ratio (a : Type) := Q.
Definition Rational := Ratio Integer.

Class Real (a : Type) `{Num a} `{Ord a} := { toRational : a -> Rational }.

Class Integral (a : Type) `{Real a} `{Enum a} := {
  div : a -> a -> a;
  divMod : a -> a -> a * a;
  mod_ : a -> a -> a;
  quot : a -> a -> a;
  quotRem : a -> a -> a * a;
  rem : a -> a -> a;
  toInteger : a -> Integer }.

Class Fractional (a : Type) `{Num a} := {
  op_zs__ : a -> a -> a;
  fromRational : Rational -> a;
  recip : a -> a }.

Class RealFrac (a : Type) `{Real a} `{Fractional a} := {
  ceiling : forall {b : Type} `{Integral b}, a -> b;
  floor : forall {b : Type} `{Integral b}, a -> b;
  properFraction : forall {b : Type} `{Integral b}, a -> b * a;
  round : forall {b : Type} `{Integral b}, a -> b;
  truncate : forall {b : Type} `{Integral b}, a -> b }.

(* Overloaded functions *)

Definition fromIntegral {a b : Type} `{Integral a} `{Num b} (x : a) : b :=
  fromInteger (toInteger x).

(* The translator's fromIntegral where the result is a Word, whose fromInteger
   gives 0 for a negative number. *)
Definition fromIntegralWrapping {a b : Type} `{Integral a} `{Num b} (x : a) : b :=
  fromInteger (match toInteger x with Zneg _ as n => Z.modulo n (2 ^ 64) | n => n end).

Definition realToFrac {a b : Type} `{Real a} `{Fractional b} (x : a) : b :=
  fromRational (toRational x).

Definition even {a : Type} `{Integral a} (n : a) : bool := rem n #2 == #0.
Definition odd {a : Type} `{Integral a} (n : a) : bool := negb (even n).

Definition gcd {a : Type} `{Integral a} (x y : a) : a :=
  fromInteger (Z.gcd (toInteger x) (toInteger y)).

Definition lcm {a : Type} `{Integral a} (x y : a) : a :=
  if orb (x == #0) (y == #0) then #0 else abs (quot x (gcd x y) * y).

Definition op_zc__ {a b : Type} `{Num a} `{Integral b} (x : a) (n : b) : a :=
  match toInteger n with
  | Z0 => #1
  | Zpos count => Pos.iter_op op_zt__ count x
  | Zneg _ => GHC.Err.patternFailure
  end.

Definition op_zczc__ {a b : Type} `{Fractional a} `{Integral b} (x : a) (n : b) : a :=
  if n >= #0 then op_zc__ x n else recip (op_zc__ x (negate n)).

(* The method of Semigroup, which cannot be defined before Integral. *)
Definition stimes {a} `{Semigroup a} {b : Type} `{Integral b} (n : b) (x : a) : a :=
  match toInteger n with
  | Zpos count => Pos.iter_op op_zlzlzgzg__ count x
  | _ => unspecified x
  end.

Definition ratioPrec : Int := 7%Z.
Definition ratioPrec1 : Int := 8%Z.

(* Fractions. Each operation returns lowest terms, as in Haskell, so that equal
   values are equal terms. *)

Definition lowestTerms (q : Q) : Q :=
  let '(_, (n, d)) := Z.ggcd (Qnum q) (Zpos (Qden q)) in Qmake n (Z.to_pos d).

Definition fraction (n d : Z) : Q :=
  match d with
  | Z0 => unspecified (Qmake n 1)
  | Zpos p => lowestTerms (Qmake n p)
  | Zneg p => lowestTerms (Qmake (Z.opp n) p)
  end.

Definition op_zv__ {a : Type} `{Integral a} (n d : a) : Ratio a :=
  fraction (toInteger n) (toInteger d).

Definition numerator {a : Type} `{Num a} (q : Ratio a) : a := fromInteger (Qnum q).
Definition denominator {a : Type} `{Num a} (q : Ratio a) : a := fromInteger (Zpos (Qden q)).

Definition Qabs (q : Q) : Q := Qmake (Z.abs (Qnum q)) (Qden q).
Definition Qsignum (q : Q) : Q := Qmake (Z.sgn (Qnum q)) 1.

Local Definition divide (x y : Q) : Q :=
  fraction (Qnum x * Zpos (Qden y)) (Zpos (Qden x) * Qnum y).

Local Definition roundDown (q : Q) : Z := Z.div (Qnum q) (Zpos (Qden q)).

Local Definition roundToEven (q : Q) : Z :=
  let '(whole, part) := Z.div_eucl (Qnum q) (Zpos (Qden q)) in
  match Z.compare (Z.double part) (Zpos (Qden q)) with
  | Lt => whole
  | Eq => if Z.even whole then whole else Z.succ whole
  | Gt => Z.succ whole
  end.

#[global] Instance Num_Q__ : Num Q := {|
  op_zp__ x y := lowestTerms (QArith_base.Qplus x y);
  op_zm__ x y := lowestTerms (QArith_base.Qminus x y);
  op_zt__ x y := lowestTerms (QArith_base.Qmult x y);
  abs := Qabs;
  fromInteger := QArith_base.inject_Z;
  negate := QArith_base.Qopp;
  signum := Qsignum |}.

#[global] Instance Eq_Q : Eq_ Q := eq_default QArith_base.Qeq_bool.
#[global] Instance Ord_Q : Ord Q := ord_default QArith_base.Qcompare.
#[global] Instance Real_Q : Real Q := {| toRational q := q |}.

#[global] Instance Fractional_Q : Fractional Q :=
  {| op_zs__ := divide; fromRational := lowestTerms; recip := divide #1 |}.

#[global] Instance RealFrac_Q : RealFrac Q := {|
  ceiling b _ _ _ _ _ _ q := fromInteger (Z.opp (roundDown (negate q)));
  floor b _ _ _ _ _ _ q := fromInteger (roundDown q);
  properFraction b _ _ _ _ _ _ q :=
    let '(whole, part) := Z.quotrem (Qnum q) (Zpos (Qden q)) in
    (fromInteger whole, lowestTerms (Qmake part (Qden q)));
  round b _ _ _ _ _ _ q := fromInteger (roundToEven q);
  truncate b _ _ _ _ _ _ q := fromInteger (Z.quot (Qnum q) (Zpos (Qden q))) |}.

(* Stepped ranges go through fromEnum, which would give wrong ones here if it
   truncated. So it is opaque, and they do not compute. *)
#[global] Instance Enum_Q : Enum Q := {|
  enumFrom q := List.map (fun n => q + #n) (endless 0 1);
  enumFromTo from to :=
    List.map (fun n => from + #n) (eftInt 0%Z (roundDown (to - from + Qmake 1 2)));
  fromEnum q := unspecified (Qnum q);
  pred q := q - #1;
  succ q := q + #1;
  toEnum := QArith_base.inject_Z |}.

(* The same instances, in the form that the translator names. *)
Definition Eq___Ratio {a : Type} : Eq_ (Ratio a) := Eq_Q.
Definition Ord__Ratio {a : Type} : Ord (Ratio a) := Ord_Q.
Definition Num__Ratio {a : Type} : Num (Ratio a) := Num_Q__.
Definition Real__Ratio {a : Type} : Real (Ratio a) := Real_Q.
Definition Enum__Ratio {a : Type} : Enum (Ratio a) := Enum_Q.
Definition Fractional__Ratio {a : Type} : Fractional (Ratio a) := Fractional_Q.
Definition RealFrac__Ratio {a : Type} : RealFrac (Ratio a) := RealFrac_Q.

(* Whole numbers *)

#[global] Instance instance__Real_Word : Real Word :=
  {| toRational n := QArith_base.inject_Z (Z.of_N n) |}.

#[global] Instance instance__Integral_Word : Integral Word := {|
  div := N.div; divMod := N.div_eucl; mod_ := N.modulo;
  quot := N.div; quotRem := N.div_eucl; rem := N.modulo; toInteger := Z.of_N |}.

#[global] Instance instance__Real_Int__72__ : Real Int :=
  {| toRational := QArith_base.inject_Z |}.

#[global] Instance instance__Integral_Int__74__ : Integral Int := {|
  div := Z.div; divMod := Z.div_eucl; mod_ := Z.modulo;
  quot := Z.quot; quotRem := Z.quotrem; rem := Z.rem; toInteger n := n |}.

(* Only / is also bare: proofs use ^ and % in Coq's sense. *)
Notation "'_/_'" := op_zs__.
Infix "/" := op_zs__ (at level 40, left associativity).

Module Notations.
  Notation "'_GHC.Real./_'" := op_zs__.
  Notation "'_GHC.Real.%_'" := op_zv__.
  Notation "'_GHC.Real.^_'" := op_zc__.
  Notation "'_GHC.Real.^^_'" := op_zczc__.
  Infix "GHC.Real./" := op_zs__ (at level 40, left associativity).
  Infix "GHC.Real.%" := op_zv__ (at level 99).
  Infix "GHC.Real.^" := op_zc__ (at level 99).
  Infix "GHC.Real.^^" := op_zczc__ (at level 99).
End Notations.
