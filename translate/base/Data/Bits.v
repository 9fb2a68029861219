(* Bitwise operations. Int and Word are unbounded; where an operation has no
   meaning without a width, that is 64. *)

Require Import GHC.Base.
Require GHC.Err GHC.Real HsToCoq.Fuel.

Class Bits (a : Type) `{Eq_ a} := {
  op_zizazi__ : a -> a -> a;
  op_zizbzi__ : a -> a -> a;
  bit : Int -> a;
  bitSizeMaybe : a -> option Int;
  clearBit : a -> Int -> a;
  complement : a -> a;
  complementBit : a -> Int -> a;
  isSigned : a -> bool;
  popCount : a -> Int;
  rotate : a -> Int -> a;
  rotateL : a -> Int -> a;
  rotateR : a -> Int -> a;
  setBit : a -> Int -> a;
  shift : a -> Int -> a;
  shiftL : a -> Int -> a;
  shiftR : a -> Int -> a;
  testBit : a -> Int -> bool;
  unsafeShiftL : a -> Int -> a;
  unsafeShiftR : a -> Int -> a;
  xor : a -> a -> a;
  zeroBits : a }.

Class FiniteBits (b : Type) `{Bits b} := {
  countLeadingZeros : b -> Int;
  countTrailingZeros : b -> Int;
  finiteBitSize : b -> Int }.

Notation "'_.&._'" := op_zizazi__.
Notation "'_.|._'" := op_zizbzi__.
Infix ".&." := op_zizazi__ (at level 40, left associativity).
Infix ".|." := op_zizbzi__ (at level 61, left associativity).

(* Overloaded functions *)

Definition bitSize {a : Type} `{Bits a} (x : a) : Int :=
  match bitSizeMaybe x with Some size => size | None => GHC.Err.undefined end.

Definition oneBits {a : Type} `{FiniteBits a} : a := complement zeroBits.

Definition countZeros (width : Int) (isSet : Int -> bool) : Int :=
  applyTimes width (fun continue n => if isSet n then n else continue (Z.succ n))
    (fun n => n) 0%Z.

Definition bitDefault {a : Type} `{Bits a} `{Num a} (n : Int) : a := shiftL #1 n.

Definition testBitDefault {a : Type} `{Bits a} `{Num a} (x : a) (n : Int) : bool :=
  x .&. bit n /= #0.

(* Each step clears the lowest bit. *)
Definition popCountDefault {a : Type} `{Bits a} `{Num a} (x : a) : Int :=
  Fuel.run (fun _ => unspecified 0%Z)
    (fun continue (y : a) => if y == #0 then 0%Z else Z.succ (continue (y .&. (y - #1)))) x.

Definition toIntegralSized {a b : Type} `{GHC.Real.Integral a} `{GHC.Real.Integral b}
    `{Bits a} `{Bits b} (x : a) : option b :=
  let n := GHC.Real.toInteger x in
  let y : b := fromInteger n in
  let fits :=
    match bitSizeMaybe y, isSigned y with
    | None, signed => orb signed (Z.leb 0 n)
    | Some size, false => Z.eqb (Z.shiftr n size) 0
    | Some size, true => Z.eqb (Z.shiftr (n + Z.shiftl 1 (Z.pred size)) size) 0
    end in
  if fits then Some y else None.

(* Bits of Z and N *)

Definition shiftLL (n s : N) : N := N.shiftl n s.
Definition shiftRL (n s : N) : N := N.shiftr n s.
Definition bit_N (s : Int) : N := shiftLL 1 (Z.to_N s).
Definition bit_Int (s : Int) : Int := Z.shiftl 1 s.

Fixpoint Pos_popcount (p : positive) : positive :=
  match p with
  | xH => xH
  | xO q => Pos_popcount q
  | xI q => Pos.succ (Pos_popcount q)
  end.

Definition N_popcount (n : N) : N :=
  match n with N0 => N0 | Npos p => Npos (Pos_popcount p) end.

Local Definition ones (n : Z) : Int := Z.of_N (N_popcount (Z.abs_N n)).

Local Definition unsigned (n : Z) : Z := Z.land n (Z.ones 64).

Local Definition signed (n : Z) : Z := if Z.testbit n 63 then Z.sub n (Z.pow 2 64) else n.

Local Definition rotated (n places : Z) : Z :=
  let up := Z.modulo places 64 in
  unsigned (Z.lor (Z.shiftl n up) (Z.shiftr (unsigned n) (64 - up))).

Local Definition shiftN (n : N) (places : Z) : N :=
  if Z.ltb places 0 then N.shiftr n (Z.abs_N places) else N.shiftl n (Z.abs_N places).

(* Operations on Int that proofs name. *)
Definition complement_Int : Int -> Int := Z.lnot.
Definition complementBit_Int (x n : Int) : Int := Z.lxor x (bit_Int n).
Definition shift_Int : Int -> Int -> Int := Z.shiftl.
Definition shiftL_Int : Int -> Int -> Int := Z.shiftl.
Definition popCount_Int (x : Int) : Int := ones (if Z.ltb x 0 then unsigned x else x).

(* The parameters are the operations in which the two types of a representation
   differ. Each instance is a plain record, so that proofs can unfold it. *)
Local Notation bitsOfZ size count turn :=
  (@Build_Bits Z _ Z.land Z.lor bit_Int (fun _ => size) Z.clearbit Z.lnot
     (fun x n => Z.lxor x (bit_Int n)) (fun _ => true) count
     turn turn (fun x n => (turn : Z -> Z -> Z)%function x (Z.opp n)) Z.setbit
     Z.shiftl Z.shiftl Z.shiftr Z.testbit Z.shiftl Z.shiftr Z.lxor Z0) (only parsing).

#[global] Instance Bits__Integer : Bits Integer :=
  bitsOfZ None (fun x => Z.mul (Z.sgn x) (ones x)) Z.shiftl.

#[global] Instance instance_Bits_Int : Bits Int :=
  bitsOfZ (Some 64%Z) (fun x => ones (if Z.ltb x 0 then unsigned x else x))
    (fun x n => signed (rotated x n)).

Local Notation bitsOfN size invert turn :=
  (@Build_Bits N _ N.land N.lor bit_N (fun _ => size) (fun x n => N.clearbit x (Z.to_N n))
     invert (fun x n => N.lxor x (bit_N n)) (fun _ => false) (fun x => Z.of_N (N_popcount x))
     turn turn (fun x n => (turn : N -> Z -> N)%function x (Z.opp n))
     (fun x n => N.lor x (bit_N n)) shiftN
     (fun x n => N.shiftl x (Z.to_N n)) (fun x n => N.shiftr x (Z.to_N n))
     (fun x n => N.testbit x (Z.to_N n))
     (fun x n => N.shiftl x (Z.to_N n)) (fun x n => N.shiftr x (Z.to_N n)) N.lxor N0)
  (only parsing).

#[global] Instance Bits__Natural : Bits Natural := bitsOfN None unspecified shiftN.

#[global] Instance Bits__N : Bits N :=
  bitsOfN (Some 64%Z) (fun x => N.lnot x 64) (fun x n => Z.to_N (rotated (Z.of_N x) n)).

#[global] Instance FiniteBits__Int : FiniteBits Int := {|
  countLeadingZeros x := countZeros 64%Z (fun n => Z.testbit x (63 - n));
  countTrailingZeros x := countZeros 64%Z (Z.testbit x);
  finiteBitSize _ := 64%Z |}.

#[global] Instance FiniteBits__Word : FiniteBits Word := {|
  countLeadingZeros x := Z.sub 64 (Z.of_N (N.size x));
  countTrailingZeros x := countZeros 64%Z (Z.testbit (Z.of_N x));
  finiteBitSize _ := 64%Z |}.

(* Bits of bool *)

Local Definition lowest (n : Int) : bool := Z.eqb n 0.
Local Definition stays (x : bool) (n : Int) : bool := andb x (lowest n).

#[global] Instance instance_Bits_bool_37__ : Bits bool := {|
  op_zizazi__ := andb; op_zizbzi__ := orb; xor := xorb; complement := negb;
  bit := lowest; testBit := stays; zeroBits := false;
  setBit x n := orb x (lowest n);
  clearBit x n := andb x (negb (lowest n));
  complementBit x n := xorb x (lowest n);
  shift := stays; shiftL := stays; shiftR := stays;
  unsafeShiftL := stays; unsafeShiftR := stays;
  rotate x _ := x; rotateL x _ := x; rotateR x _ := x;
  bitSizeMaybe _ := Some 1%Z; isSigned _ := false; popCount := Z.b2z |}.

#[global] Instance instance_FiniteBits_bool_52__ : FiniteBits bool := {|
  countLeadingZeros x := Z.b2z (negb x);
  countTrailingZeros x := Z.b2z (negb x);
  finiteBitSize _ := 1%Z |}.

Module Notations.
  Notation "'_Data.Bits..&._'" := op_zizazi__.
  Notation "'_Data.Bits..|._'" := op_zizbzi__.
  Infix "Data.Bits..&." := op_zizazi__ (at level 99).
  Infix "Data.Bits..|." := op_zizbzi__ (at level 99).
End Notations.
