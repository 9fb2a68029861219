(* Instances for Coq's nat, for projects that rename a Haskell type to it. *)

Require Import GHC.Base GHC.Enum GHC.Real HsToRocq.Err.

#[global] Instance Default_nat : Default nat := { default := O }.

Definition error_sub (x y : nat) : nat := if Nat.ltb x y then default else Nat.sub x y.

#[global] Instance Num_nat : Num nat := {|
  op_zp__ := Nat.add; op_zm__ := error_sub; op_zt__ := Nat.mul; abs n := n;
  fromInteger := Z.to_nat; negate _ := O; signum := Nat.min 1 |}.

#[global] Instance Eq_nat : Eq_ nat := eq_default Nat.eqb.

#[global] Instance Ord_nat : Ord nat := fun _ k => k {|
  op_zl____ := Nat.ltb; op_zlze____ := Nat.leb;
  op_zg____ x y := Nat.ltb y x; op_zgze____ x y := Nat.leb y x;
  compare__ := Nat.compare; max__ := Nat.max; min__ := Nat.min |}.

#[global] Instance Real_nat : Real nat := {| toRational n := toRational (Z.of_nat n) |}.

Definition enumFrom_nat (from : nat) : list nat := map Z.to_nat (endless (Z.of_nat from) 1).

Definition enumFromTo_nat (from to : nat) : list nat := List.seq from (Nat.sub (S to) from).

#[global] Instance Enum_nat : Enum nat := {|
  enumFrom := enumFrom_nat; enumFromTo := enumFromTo_nat; fromEnum := Z.of_nat;
  pred := Nat.pred; succ := S; toEnum := Z.to_nat |}.
