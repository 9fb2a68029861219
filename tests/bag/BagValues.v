(* Each function of GHC's Bag that needs no other module of GHC computes. *)

Require Import Prelude GHC.Data.Bag.
Import ListNotations.
Local Open Scope Z_scope.

Definition bag : Bag Z := TwoBags (UnitBag 1) (TwoBags (ListBag [2; 3]) (UnitBag 4)).
Definition both {a b} (bags : Bag a * Bag b) := (bagToList (fst bags), bagToList (snd bags)).
Definition logged {a} (x : Z) (y : a) : list Z * a := ([x], y).

Definition values :=
  ( [ bagToList emptyBag; bagToList (unitBag 7); bagToList (unionBags bag (listToBag [5; 6]))
    ; bagToList (unionManyBags [unitBag 0; emptyBag; bag]); bagToList (consBag 0 (snocBag bag 5))
    ; bagToList (mapBag Z.opp bag); bagToList (filterBag Z.even bag)
    ; bagToList (concatBag (listToBag [bag; unitBag 9]))
    ; bagToList (catBagMaybes (listToBag [Some 1; None; Some 2]))
    ; bagToList (concatMapBag (fun x => listToBag [x; x]) bag)
    ; bagToList (mapMaybeBag (fun x => if Z.odd x then Some (Z.succ x) else None) bag)
    ; [lengthBag bag; foldBag Z.sub Z.square 0 bag] ]
  , [elemBag 3 bag; isEmptyBag bag; anyBag Z.even bag; allBag Z.even bag]
  , [both (partitionBag Z.even bag); both (concatMapBagPair (fun x => (unitBag x, emptyBag)) bag)]
  , fmap bagToList (mapAccumBagL (fun sum x => (Z.add sum x, sum)) 0 bag)
  , [ fmap bagToList (mapBagM (fun x => logged x (Z.opp x)) bag)
    ; fmap bagToList (filterBagM (fun x => logged x (Z.odd x)) bag) ]
  , mapBagM_ (fun x => logged x tt) bag
  , fmap both (mapAndUnzipBagM (fun x => Some (x, Z.even x)) bag) ).

Definition expected :=
  ( [ []; [7]; [1; 2; 3; 4; 5; 6]; [0; 1; 2; 3; 4]; [0; 1; 2; 3; 4; 5]; [-1; -2; -3; -4]; [2; 4]
    ; [1; 2; 3; 4; 9]; [1; 2]; [1; 1; 2; 2; 3; 3; 4; 4]; [2; 4]; [4; -10] ]
  , [true; false; true; false]
  , [([2; 4], [1; 3]); ([1; 2; 3; 4], [])]
  , (10, [0; 1; 3; 6])
  , [([1; 2; 3; 4], [-1; -2; -3; -4]); ([1; 2; 3; 4], [1; 3])]
  , ([1; 2; 3; 4], tt)
  , Some ([1; 2; 3; 4], [false; true; false; true]) ).

Goal values = expected. Proof. lazy. reflexivity. Qed.
Goal values = expected. Proof. vm_compute. reflexivity. Qed.
