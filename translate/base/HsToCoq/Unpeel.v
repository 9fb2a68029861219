(* The constants of HsToRocq.Unpeel under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.Unpeel.

Notation Unpeel := HsToRocq.Unpeel.Unpeel (only parsing).
Notation Build_Unpeel := HsToRocq.Unpeel.Build_Unpeel (only parsing).
Notation unpeel := HsToRocq.Unpeel.unpeel (only parsing).
Notation repeel := HsToRocq.Unpeel.repeel (only parsing).
Notation Unpeel_refl := HsToRocq.Unpeel.Unpeel_refl (only parsing).
Notation Unpeel_arrow := HsToRocq.Unpeel.Unpeel_arrow (only parsing).
Notation Unpeel_pair := HsToRocq.Unpeel.Unpeel_pair (only parsing).
Notation Unpeel_list := HsToRocq.Unpeel.Unpeel_list (only parsing).
