Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Min (a : Type) : HsToCoq.Unpeel.Unpeel (Min a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getMin Mk_Min.

#[global] Instance Unpeel_Max (a : Type) : HsToCoq.Unpeel.Unpeel (Max a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getMax Mk_Max.

#[global] Instance Unpeel_First (a : Type) : HsToCoq.Unpeel.Unpeel (First a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getFirst Mk_First.

#[global] Instance Unpeel_Last (a : Type) : HsToCoq.Unpeel.Unpeel (Last a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getLast Mk_Last.

#[global] Instance Unpeel_WrappedMonoid (a : Type) : HsToCoq.Unpeel.Unpeel (WrappedMonoid a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ unwrapMonoid WrapMonoid.

Notation sconcat := GHC.Base.sconcat (only parsing).
