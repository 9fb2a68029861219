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

(* Euclid's algorithm in the type's own arithmetic, where [abs minBound] is negative. Every two
   steps halve the divisor. *)
Definition gcdByRem {a : Type} `{Integral a} (x y : a) : a :=
  let fix go steps x y :=
    if y == #0 then x else match steps with O => unspecified x | S fewer => go fewer y (rem x y) end in
  go (Z.to_nat (2 * Z.log2 (Z.abs (toInteger y)) + 4)%Z) (abs x) (abs y).

Definition lcmByRem {a : Type} `{Integral a} (x y : a) : a :=
  if orb (x == #0) (y == #0) then #0 else abs (quot x (gcdByRem x y) * y).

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

(* Squares [x] once for each bit of the count, and gathers the squares for the bits that are set. *)
Definition bySquaring {a : Type} (join : a -> a -> a) (count : Integer) (x : a) : a :=
  let gather square gathered := match gathered with Some y => join square y | None => square end in
  let fix go bits square gathered :=
    match bits with
    | xH => gather square gathered
    | xO higher => go higher (join square square) gathered
    | xI higher => go higher (join square square) (Some (gather square gathered))
    end in
  match count with Zpos bits => go bits x None | _ => unspecified x end.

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

(* Q has no negative denominator. Such a fraction gets terms that are right modulo 2^64, where
   numerator and denominator read them, and whose common factor [mark] tells it from any other. *)
Local Notation word := 18446744073709551616%Z (only parsing).
Local Notation mark := 18446744073709551617%Z (only parsing).

Definition rawFraction {a : Type} `{Integral a} (n d : a) : Ratio a :=
  match toInteger d with
  | Zpos p => Qmake (toInteger n) p
  | low =>
      let q := Qmake (mark * (toInteger n + word))%Z (Z.to_pos (mark * (low + word * word))%Z) in
      if Z.eqb (toInteger (fromInteger word : a)) 0 then q else unspecified q
  end.

Definition rawParts {a : Type} (q : Ratio a) : Integer * Integer :=
  let '(n, d) := (Qnum q, Zpos (Qden q)) in
  if andb (Z.eqb (n mod mark) 0) (Z.eqb (d mod mark) 0)
  then (Z.div n mark - word, Z.div d mark - word * word)%Z
  else (n, d).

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

#[global] Instance Enum_Q : Enum Q := {|
  enumFrom q := List.map (fun n => q + #n) (endless 0 1);
  enumFromTo from to :=
    List.map (fun n => from + #n) (eftInt 0%Z (roundDown (to - from + Qmake 1 2)));
  fromEnum q := Z.quot (Qnum q) (Zpos (Qden q));
  pred q := q - #1;
  succ q := q + #1;
  toEnum := QArith_base.inject_Z |}.

Definition fractionsFromThen {a : Type} `{Num a} (x y : a) : list a :=
  List.map (fun n => x + #n * (y - x)) (endless 0 1).

(* It goes up to half a step past the limit. *)
Definition fractionsFromThenTo {a : Type} (x y limit : Ratio a) : list (Ratio a) :=
  let step : Q := y - x in
  if step == #0 then (if (x : Q) <= limit then fractionsFromThen (x : Q) y else nil)
  else List.map (fun n => (x : Q) + #n * step) (eftInt 0%Z (roundDown (divide (limit - x) step + Qmake 1 2))).

(* The same instances, under the names that they have at any type of terms. *)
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
