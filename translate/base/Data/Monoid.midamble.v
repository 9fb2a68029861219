Require HsToCoq.Unpeel.

#[global] Instance Unpeel_First (a : Type) : HsToCoq.Unpeel.Unpeel (First a) (option a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getFirst Mk_First.

#[global] Instance Unpeel_Last (a : Type) : HsToCoq.Unpeel.Unpeel (Last a) (option a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getLast Mk_Last.

#[global] Instance Unpeel_Ap (f : Type@{list.u0} -> Type) (a : Type) : HsToCoq.Unpeel.Unpeel (Ap f a) (f a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getAp Mk_Ap.
