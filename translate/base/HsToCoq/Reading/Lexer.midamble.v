Definition widened (n : GHC.Num.Int) : GHC.Num.Integer := n.
