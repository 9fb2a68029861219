(* The constants of HsToRocq.Skip under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.Skip.

Notation nil_skipped := HsToRocq.Skip.nil_skipped (only parsing).
