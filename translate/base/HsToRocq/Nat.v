(* The constants of HsToCoq.Nat under their newer names. *)

Require Export HsToCoq.Nat.

Notation Default_nat := HsToCoq.Nat.Default_nat (only parsing).
Notation error_sub := HsToCoq.Nat.error_sub (only parsing).
Notation Num_nat := HsToCoq.Nat.Num_nat (only parsing).
Notation Eq_nat := HsToCoq.Nat.Eq_nat (only parsing).
Notation Ord_nat := HsToCoq.Nat.Ord_nat (only parsing).
Notation Real_nat := HsToCoq.Nat.Real_nat (only parsing).
Notation enumFrom_nat := HsToCoq.Nat.enumFrom_nat (only parsing).
Notation enumFromTo_nat := HsToCoq.Nat.enumFromTo_nat (only parsing).
Notation Enum_nat := HsToCoq.Nat.Enum_nat (only parsing).
