(* The constants of HsToRocq.Nat under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.Nat.

Notation Default_nat := HsToRocq.Nat.Default_nat (only parsing).
Notation error_sub := HsToRocq.Nat.error_sub (only parsing).
Notation Num_nat := HsToRocq.Nat.Num_nat (only parsing).
Notation Eq_nat := HsToRocq.Nat.Eq_nat (only parsing).
Notation Ord_nat := HsToRocq.Nat.Ord_nat (only parsing).
Notation Real_nat := HsToRocq.Nat.Real_nat (only parsing).
Notation enumFrom_nat := HsToRocq.Nat.enumFrom_nat (only parsing).
Notation enumFromTo_nat := HsToRocq.Nat.enumFromTo_nat (only parsing).
Notation Enum_nat := HsToRocq.Nat.Enum_nat (only parsing).
