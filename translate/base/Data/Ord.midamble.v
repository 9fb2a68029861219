Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Down (a : Type) : HsToCoq.Unpeel.Unpeel (Down a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getDown Mk_Down.
