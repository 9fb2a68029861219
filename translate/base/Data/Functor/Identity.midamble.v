Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Identity (a : Type) : HsToCoq.Unpeel.Unpeel (Identity a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ runIdentity Mk_Identity.
