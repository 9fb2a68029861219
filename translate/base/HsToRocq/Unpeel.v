(* The constants of HsToCoq.Unpeel under their newer names. *)

Require Export HsToCoq.Unpeel.

Notation Unpeel := HsToCoq.Unpeel.Unpeel (only parsing).
Notation Build_Unpeel := HsToCoq.Unpeel.Build_Unpeel (only parsing).
Notation unpeel := HsToCoq.Unpeel.unpeel (only parsing).
Notation repeel := HsToCoq.Unpeel.repeel (only parsing).
Notation Unpeel_refl := HsToCoq.Unpeel.Unpeel_refl (only parsing).
Notation Unpeel_arrow := HsToCoq.Unpeel.Unpeel_arrow (only parsing).
Notation Unpeel_pair := HsToCoq.Unpeel.Unpeel_pair (only parsing).
Notation Unpeel_list := HsToCoq.Unpeel.Unpeel_list (only parsing).
