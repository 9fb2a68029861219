Definition wrappedWord (n : GHC.Num.Integer) : GHC.Num.Word :=
  BinInt.Z.to_N (BinInt.Z.modulo n (BinInt.Z.pow 2 64)).

Definition wrappedInt (n : GHC.Num.Integer) : GHC.Num.Int :=
  let half := BinInt.Z.pow 2 63 in BinInt.Z.sub (BinInt.Z.modulo (BinInt.Z.add n half) (BinInt.Z.pow 2 64)) half.
