(* Evidence that a type is inhabited, which errors need. *)

Require Import GHC.Base.

Class Default (a : Type) := Build_Default { default : a }.

(* Coq tries the instances from the last to the first. *)
#[global] Instance default_num {a : Type} `{Num a} : Default a := { default := #0 }.
#[global] Instance default_bool : Default bool := { default := false }.
#[global] Instance default_monoid {a : Type} `{Monoid a} : Default a :=
  { default := mempty }.
#[global] Instance default_applicative {a : Type} {f : Type@{list.u0} -> Type}
    `{Default a} `{Applicative f} : Default (f a) := { default := pure default }.
#[global] Instance default_pair {a b : Type} `{Default a} `{Default b} :
    Default (a * b)%type := { default := (default, default) }.
#[global] Instance default_arr {a b : Type} `{Default b} : Default (a -> b) :=
  { default := fun _ => default }.
#[global] Instance default_option {a : Type} : Default (option a) := { default := None }.
#[global] Instance default_list {a : Type} : Default (list a) := { default := nil }.

#[global] Instance default_Float : Default GHC.Types.Float | 9 :=
  { default := GHC.Types.Unknown_Float GHC.Types.unknown }.
#[global] Instance default_Double : Default GHC.Types.Double | 9 :=
  { default := GHC.Types.Unknown_Double GHC.Types.unknown }.
#[global] Instance default_IO {a : Type} : Default (IO a) | 9 :=
  { default := Unknown_IO a GHC.Types.unknown }.
