(* The neighbours of what is not translated are real, and compute. *)
Require Import ZArith List.
Require Fallbacks HsToCoq.Err GHC.Base.
Import ListNotations Fallbacks.

Goal counted = 3%Z. reflexivity. Qed.
Goal describe tt 1%Z = 2%Z. reflexivity. Qed.
Goal front (Cons 7%Z Nil) = 7%Z. reflexivity. Qed.
Goal third [1; 2; 3]%Z = 3%Z. reflexivity. Qed.
Goal orElse 0%Z [4%Z] = 4%Z. reflexivity. Qed.
Goal unboxed 2%Z = 4%Z. reflexivity. Qed.
Goal hostile = [42; 41; 32; 34; 32; 40; 42; 32; 10]%N. reflexivity. Qed.

Definition has_third := @third : forall a, HsToCoq.Err.Default a -> list a -> a.
Definition has_sign := @sign : forall a, option a -> a -> a.
Definition has_cata := @cata : forall f a, GHC.Base.Functor f -> (f a -> a) -> Fix f -> a.
