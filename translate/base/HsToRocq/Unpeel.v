(* The passage between a newtype and its representation. *)

Class Unpeel (a b : Type) := Build_Unpeel { unpeel : a -> b; repeel : b -> a }.

#[global] Instance Unpeel_refl (a : Type) : Unpeel a a :=
  Build_Unpeel a a (fun x => x) (fun x => x).

#[global] Instance Unpeel_arrow (a b c d : Type) `{Unpeel b a} `{Unpeel c d} :
    Unpeel (b -> c) (a -> d) :=
  Build_Unpeel _ _ (fun f x => unpeel (f (repeel x))) (fun f x => repeel (f (unpeel x))).

#[global] Instance Unpeel_pair (a b c d : Type) `{Unpeel a b} `{Unpeel c d} :
    Unpeel (a * c) (b * d) :=
  Build_Unpeel _ _ (fun '(x, y) => (unpeel x, unpeel y)) (fun '(x, y) => (repeel x, repeel y)).

(* Convertible to List.map, whose library takes longer to load than all of this. *)
Local Notation each f :=
  (fix each xs := match xs with nil => nil | cons x rest => cons (f x) (each rest) end).

#[global] Instance Unpeel_list (a b : Type) `{Unpeel a b} : Unpeel (list a) (list b) :=
  Build_Unpeel (list a) (list b) (each unpeel) (each repeel).
