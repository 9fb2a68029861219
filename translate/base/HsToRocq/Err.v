(* The constants of HsToCoq.Err under their newer names. *)

Require Export HsToCoq.Err.

Notation Default := HsToCoq.Err.Default (only parsing).
Notation Build_Default := HsToCoq.Err.Build_Default (only parsing).
Notation default := HsToCoq.Err.default (only parsing).
Notation default_num := HsToCoq.Err.default_num (only parsing).
Notation default_bool := HsToCoq.Err.default_bool (only parsing).
Notation default_monoid := HsToCoq.Err.default_monoid (only parsing).
Notation default_applicative := HsToCoq.Err.default_applicative (only parsing).
Notation default_pair := HsToCoq.Err.default_pair (only parsing).
Notation default_arr := HsToCoq.Err.default_arr (only parsing).
Notation default_option := HsToCoq.Err.default_option (only parsing).
Notation default_list := HsToCoq.Err.default_list (only parsing).
