Require HsToCoq.Unpeel.

#[global] Instance Unpeel_WrappedMonad (m : Type -> Type) (a : Type) : HsToCoq.Unpeel.Unpeel (WrappedMonad m a) (m a) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ unwrapMonad WrapMonad.

#[global] Instance Unpeel_WrappedArrow (a : Type -> Type -> Type) (b c : Type) : HsToCoq.Unpeel.Unpeel (WrappedArrow a b c) (a b c) :=
  HsToCoq.Unpeel.Build_Unpeel _ _ unwrapArrow WrapArrow.
