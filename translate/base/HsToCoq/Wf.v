(* The constants of HsToRocq.Wf under their older names. Generated code
   uses these, so that whatever requires it can use either spelling. *)

Require Export HsToRocq.Wf.

Notation wfFix1 := HsToRocq.Wf.wfFix1 (only parsing).
Notation wfFix2 := HsToRocq.Wf.wfFix2 (only parsing).
Notation wfFix3 := HsToRocq.Wf.wfFix3 (only parsing).
Notation wfFix1_eq := HsToRocq.Wf.wfFix1_eq (only parsing).
Notation wfFix2_eq := HsToRocq.Wf.wfFix2_eq (only parsing).
Notation wfFix3_eq := HsToRocq.Wf.wfFix3_eq (only parsing).
