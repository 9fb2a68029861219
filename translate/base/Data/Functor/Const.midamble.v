Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Const (a b : Type) : HsToCoq.Unpeel.Unpeel (Const a b) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getConst Mk_Const.
