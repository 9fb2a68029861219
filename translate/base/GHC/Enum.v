(* Enumerations. *)

Require Import GHC.Base.
Require GHC.Err.

(* One universe for all numbers and enumerations: Coq loads it faster than one for each variable. *)
Universe scalar.
Local Notation "'Type'" := Type@{scalar} (only parsing).

Class Bounded (a : Type) := { maxBound : a; minBound : a }.

Class Enum (a : Type) := {
  enumFrom : a -> list a;
  enumFromTo : a -> a -> list a;
  fromEnum : a -> Int;
  pred : a -> a;
  succ : a -> a;
  toEnum : Int -> a }.

(* Names that older proofs use as bounds. Bounded Int has GHC's. *)
Definition minInt : Int := Z.opp (Z.pow 2 32).
Definition maxInt : Int := Z.pow 2 32.
Definition maxIntWord : Word := Z.to_N maxInt.

(* Ranges of integers *)

Definition endless_rest (from step : Z) : list Int.
Proof. exact nil. Qed.

(* Stands for the infinite list with this start and step. No list is that one, so
   all but two elements are opaque. HsToCoq.Endless reads the step off those two. *)
Definition endless (from step : Z) : list Int :=
  cons from (cons (Z.add from step) (endless_rest from step)).

Fixpoint eftInt_aux (count : nat) (from step : Z) : list Int :=
  match count with
  | O => nil
  | S fewer => cons from (eftInt_aux fewer (Z.add from step) step)
  end.

Lemma eftInt_aux_pf count from step : length (eftInt_aux count from step) = count.
Proof. revert from. induction count; intros; simpl; auto. Qed.

Definition eftInt (from to : Int) : list Int :=
  eftInt_aux (Z.to_nat (Z.succ (Z.sub to from))) from 1.

Definition stepsTo (from next to : Int) : list Int :=
  match Z.sub next from with
  | Z0 => if Z.leb from to then endless from 0 else nil
  | step => eftInt_aux (Z.to_nat (Z.succ (Z.div (Z.sub to from) step))) from step
  end.

(* The steps through an enumeration whose indices from [from] upwards are [rest].
   Downwards it ends at 0, as a derived one does, unless its last index is that of
   a signed type such as Int8: then its first is unknown. *)
Definition stepsWithin (from next : Int) (rest : list Int) : list Int :=
  let top := last rest from in
  if Z.leb from next then stepsTo from next top
  else if existsb (fun bits => Z.eqb top (Z.ones bits)) (7 :: 15 :: 31 :: 63 :: nil)%Z
  then endless from (Z.sub next from)
  else stepsTo from next 0%Z.

Definition enumFromThen {a : Type} `{Enum a} (x y : a) : list a :=
  List.map toEnum (stepsWithin (fromEnum x) (fromEnum y) (List.map fromEnum (enumFrom x))).

Definition enumFromThenTo {a : Type} `{Enum a} (x y z : a) : list a :=
  List.map toEnum (stepsTo (fromEnum x) (fromEnum y) (fromEnum z)).

(* The class's defaults, which know of no last value. *)
Definition enumFromDefault {a : Type} `{Enum a} (x : a) : list a :=
  List.map toEnum (endless (fromEnum x) 1).

Definition enumFromThenDefault {a : Type} `{Enum a} (x y : a) : list a :=
  List.map toEnum (endless (fromEnum x) (Z.sub (fromEnum y) (fromEnum x))).

Definition boundedEnumFrom {a : Type} `{Enum a} `{Bounded a} (x : a) : list a :=
  List.map toEnum (eftInt (fromEnum x) (fromEnum (maxBound : a))).

Definition boundedEnumFromThen {a : Type} `{Enum a} `{Bounded a} (x y : a) : list a :=
  enumFromThenTo x y (if Z.leb (fromEnum x) (fromEnum y) then maxBound else minBound).

(* Instances *)

Local Definition finite {a : Type} (to : Int -> a) (from : a -> Int) (top : Z) : Enum a := {|
  enumFrom x := List.map to (eftInt (from x) top);
  enumFromTo x y := List.map to (eftInt (from x) (from y));
  fromEnum := from;
  pred x := to (Z.pred (from x));
  succ x := to (Z.succ (from x));
  toEnum := to |}.

Definition toEnumUnit (n : Int) : unit :=
  match n with Z0 => tt | _ => GHC.Err.patternFailure end.
Definition fromEnumUnit (_ : unit) : Int := 0%Z.

Definition toEnumBool (n : Int) : bool :=
  match n with 0%Z => false | 1%Z => true | _ => GHC.Err.patternFailure end.
Definition fromEnumBool (b : bool) : Int := if b then 1%Z else 0%Z.

Definition toEnum_comparison (n : Int) : comparison :=
  match n with 0%Z => Lt | 1%Z => Eq | 2%Z => Gt | _ => GHC.Err.patternFailure end.
Definition fromEnum_comparison (c : comparison) : Int :=
  match c with Lt => 0%Z | Eq => 1%Z | Gt => 2%Z end.

Definition toEnumChar (n : Int) : Char :=
  match n with Zneg _ => GHC.Err.patternFailure | _ => Z.to_N n end.
Definition fromEnumChar : Char -> Int := Z.of_N.

#[global] Instance instance__Enum_unit__142__ : Enum unit :=
  finite toEnumUnit fromEnumUnit 0%Z.
#[global] Instance instance__Enum_bool__170__ : Enum bool :=
  finite toEnumBool fromEnumBool 1%Z.
#[global] Instance instance__Enum_comparison__176__ : Enum comparison :=
  finite toEnum_comparison fromEnum_comparison 2%Z.

(* For Char, Word and Natural alike. *)
#[global] Instance instance__Enum_N : Enum N := {|
  enumFrom x := List.map Z.to_N (endless (Z.of_N x) 1);
  enumFromTo x y := List.map Z.to_N (eftInt (Z.of_N x) (Z.of_N y));
  fromEnum := fromEnumChar;
  pred x := safeSubN x 1;
  succ := N.succ;
  toEnum := toEnumChar |}.

#[global] Instance instance__Enum_Int__184__ : Enum Int := {|
  enumFrom x := endless x 1;
  enumFromTo := eftInt;
  fromEnum x := x;
  pred x := Z.sub x 1;
  succ x := Z.add x 1;
  toEnum x := x |}.

#[global] Instance instance__Bounded_unit__141__ : Bounded unit :=
  {| minBound := tt; maxBound := tt |}.
#[global] Instance instance__Bounded_bool__169__ : Bounded bool :=
  {| minBound := false; maxBound := true |}.
#[global] Instance instance__Bounded_comparison__175__ : Bounded comparison :=
  {| minBound := Lt; maxBound := Gt |}.
#[global] Instance Bounded__Word : Bounded Word :=
  {| minBound := 0%N; maxBound := 18446744073709551615%N |}.
#[global] Instance instance__Bounded_Char__181__ : Bounded Char :=
  {| minBound := 0%N; maxBound := 1114111%N |}.
#[global] Instance instance__Bounded_Int__183__ : Bounded Int :=
  {| minBound := (-9223372036854775808)%Z; maxBound := 9223372036854775807%Z |}.

#[global] Instance Bounded__op_zt__ {a b : Type} `{Bounded a} `{Bounded b} :
    Bounded (a * b) :=
  {| minBound := (minBound, minBound); maxBound := (maxBound, maxBound) |}.

(* Coq finds the instance for pairs at any longer tuple. These are for the
   translator, when it has to name one. *)
Definition Bounded__op_zt____op_zt__ {a b c : Type}
    `{Bounded a} `{Bounded b} `{Bounded c} : Bounded (a * b * c) := _.
Definition Bounded__op_zt____op_zt____op_zt____23 {a b c d : Type}
    `{Bounded a} `{Bounded b} `{Bounded c} `{Bounded d} : Bounded (a * b * c * d) := _.
Definition Bounded__op_zt____op_zt____op_zt____op_zt____87 {a b c d e : Type}
    `{Bounded a} `{Bounded b} `{Bounded c} `{Bounded d} `{Bounded e} :
    Bounded (a * b * c * d * e) := _.
