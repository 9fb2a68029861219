(* Arithmetic. Int and Word are unbounded. *)

Require Export Coq.ZArith.ZArith Coq.NArith.NArith.

Definition Int := Z.
Definition Integer := Z.
Definition Word := N.
Definition Natural := N.

Class Num (a : Type) := {
  op_zp__ : a -> a -> a;
  op_zm__ : a -> a -> a;
  op_zt__ : a -> a -> a;
  abs : a -> a;
  fromInteger : Z -> a;
  negate : a -> a;
  signum : a -> a }.

(* The aliases unify, and the instance declared last is the one that Coq finds.
   Proofs unfold it by name, so the order is part of the interface. *)
#[global] Instance Num_Int__ : Num Int := {|
  op_zp__ := Z.add; op_zm__ := Z.sub; op_zt__ := Z.mul; abs := Z.abs;
  fromInteger n := n; negate := Z.opp; signum := Z.sgn |}.

#[global] Instance Num_Integer__ : Num Integer := {|
  op_zp__ := Z.add; op_zm__ := Z.sub; op_zt__ := Z.mul; abs := Z.abs;
  fromInteger n := n; negate := Z.opp; signum := Z.sgn |}.

Definition subNError : N.
Proof. exact 0%N. Qed.

Definition safeSubN (a b : N) : N := if N.ltb a b then subNError else N.sub a b.

Lemma safeSubN_sub (a b : N) : (b <= a)%N -> safeSubN a b = (a - b)%N.
Proof. intros le. unfold safeSubN. now rewrite (proj2 (N.ltb_ge a b) le). Qed.

(* Bit tricks such as `x .&. negate x` need the two's complement. *)
Definition negateWord (n : N) : N := Z.to_N (Z.opp (Z.of_N n) mod 2 ^ 64)%Z.

#[global] Instance Num_Word__ : Num Word := {|
  op_zp__ := N.add; op_zm__ := safeSubN; op_zt__ := N.mul; abs n := n;
  fromInteger := Z.to_N; negate := negateWord;
  signum n := match n with N0 => 0%N | Npos _ => 1%N end |}.

Definition subtract {a : Type} `{Num a} (x y : a) : a := op_zm__ y x.

Notation "'_+_'" := op_zp__.
Notation "'_-_'" := op_zm__.
Notation "'_*_'" := op_zt__.
Infix "+" := op_zp__ (at level 50, left associativity).
Infix "-" := op_zm__ (at level 50, left associativity).
Infix "*" := op_zt__ (at level 40, left associativity).
Notation "'#' n" := (fromInteger n) (at level 1, format "'#' n").

Module Notations.
  Export Coq.ZArith.BinInt.
  Notation "'_GHC.Num.+_'" := op_zp__.
  Notation "'_GHC.Num.-_'" := op_zm__.
  Notation "'_GHC.Num.*_'" := op_zt__.
  Infix "GHC.Num.+" := op_zp__ (at level 50, left associativity).
  Infix "GHC.Num.-" := op_zm__ (at level 50, left associativity).
  Infix "GHC.Num.*" := op_zt__ (at level 40, left associativity).
  Notation "'#' n" := (fromInteger n) (at level 1, format "'#' n").
End Notations.
