Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Max (a : Type) : HsToCoq.Unpeel.Unpeel (Max a) (option a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getMax Mk_Max.

#[global] Instance Unpeel_Min (a : Type) : HsToCoq.Unpeel.Unpeel (Min a) (option a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getMin Mk_Min.

#[global] Instance Unpeel_StateL (s a : Type) : HsToCoq.Unpeel.Unpeel (StateL s a) (s -> s * a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ runStateL Mk_StateL.

#[global] Instance Unpeel_StateR (s a : Type) : HsToCoq.Unpeel.Unpeel (StateR s a) (s -> s * a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ runStateR Mk_StateR.
