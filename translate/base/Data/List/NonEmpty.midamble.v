(* Names that only Coq has. *)

Definition NonEmpty_foldr1 {a : Type} (f : a -> a -> a) (xs : GHC.Base.NonEmpty a) : a :=
  let fix go x rest := match rest with nil => x | cons y ys => f x (go y ys) end in
  let 'GHC.Base.NEcons first others := xs in go first others.

Definition NonEmpty_maximum {a : Type} `{GHC.Base.Ord a} : GHC.Base.NonEmpty a -> a :=
  NonEmpty_foldr1 GHC.Base.max.

Definition NonEmpty_minimum {a : Type} `{GHC.Base.Ord a} : GHC.Base.NonEmpty a -> a :=
  NonEmpty_foldr1 GHC.Base.min.

Definition List_size {a : Type} (xs : list a) : nat := Coq.Init.Datatypes.length xs.

Definition NonEmpty_size {a : Type} (xs : GHC.Base.NonEmpty a) : nat :=
  let 'GHC.Base.NEcons _ others := xs in S (List_size others).
