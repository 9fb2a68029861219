Require HsToCoq.UnicodeTables.

Definition categoryIndex : GHC.Char.Char -> GHC.Num.Int :=
  UnicodeTables.lookup UnicodeTables.categories.
Definition upperOffset : GHC.Char.Char -> GHC.Num.Int :=
  UnicodeTables.lookup UnicodeTables.upper_offsets.
Definition lowerOffset : GHC.Char.Char -> GHC.Num.Int :=
  UnicodeTables.lookup UnicodeTables.lower_offsets.
Definition titleOffset : GHC.Char.Char -> GHC.Num.Int :=
  UnicodeTables.lookup UnicodeTables.title_offsets.
