(* The constants of HsToRocq.Err under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.Err.

Notation Default := HsToRocq.Err.Default (only parsing).
Notation Build_Default := HsToRocq.Err.Build_Default (only parsing).
Notation default := HsToRocq.Err.default (only parsing).
Notation default_num := HsToRocq.Err.default_num (only parsing).
Notation default_bool := HsToRocq.Err.default_bool (only parsing).
Notation default_monoid := HsToRocq.Err.default_monoid (only parsing).
Notation default_applicative := HsToRocq.Err.default_applicative (only parsing).
Notation default_pair := HsToRocq.Err.default_pair (only parsing).
Notation default_arr := HsToRocq.Err.default_arr (only parsing).
Notation default_option := HsToRocq.Err.default_option (only parsing).
Notation default_list := HsToRocq.Err.default_list (only parsing).
