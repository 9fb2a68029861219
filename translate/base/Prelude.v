(* What the Haskell Prelude is in Coq. The order decides what a bare name means. *)

Require Export Control.Monad GHC.List Data.Either Data.Foldable Data.Functor Data.Maybe
  Data.Traversable Data.Tuple GHC.Base GHC.Err GHC.Enum GHC.Num GHC.Real.

(* Existing proofs mean the functions on lists by these. *)
Notation foldl1 := GHC.List.foldl1 (only parsing).
Notation foldr1 := GHC.List.foldr1 (only parsing).
Notation maximum := GHC.List.maximum (only parsing).
Notation minimum := GHC.List.minimum (only parsing).
