Require HsToCoq.Unpeel.

#[global] Instance Unpeel_Dual (a : Type) : HsToCoq.Unpeel.Unpeel (Dual a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getDual Mk_Dual.

#[global] Instance Unpeel_Endo (a : Type) : HsToCoq.Unpeel.Unpeel (Endo a) (a -> a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ appEndo Mk_Endo.

#[global] Instance Unpeel_All : HsToCoq.Unpeel.Unpeel All bool :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getAll Mk_All.

#[global] Instance Unpeel_Any : HsToCoq.Unpeel.Unpeel Any bool :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getAny Mk_Any.

#[global] Instance Unpeel_Sum (a : Type) : HsToCoq.Unpeel.Unpeel (Sum a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getSum Mk_Sum.

#[global] Instance Unpeel_Product (a : Type) : HsToCoq.Unpeel.Unpeel (Product a) a :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getProduct Mk_Product.

#[global] Instance Unpeel_Alt (f : Type@{list.u0} -> Type) (a : Type) : HsToCoq.Unpeel.Unpeel (Alt f a) (f a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ getAlt Mk_Alt.
