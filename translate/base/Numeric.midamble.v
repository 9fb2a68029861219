Definition bitLength (n : GHC.Num.Integer) : GHC.Num.Int := BinInt.Z.succ (BinInt.Z.log2 n).
