Definition decimalDigits (n : GHC.Num.Int) : GHC.Base.String :=
  Digits.codes (BinNat.N.to_uint (BinInt.Z.abs_N n)).

Definition wordToInt : GHC.Num.Word -> GHC.Num.Int := BinInt.Z.of_N.
Definition naturalToInt : GHC.Num.Natural -> GHC.Num.Int := BinInt.Z.of_N.
