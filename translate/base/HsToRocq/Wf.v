(* The constants of HsToCoq.Wf under their newer names. *)

Require Export HsToCoq.Wf.

Notation wfFix1 := HsToCoq.Wf.wfFix1 (only parsing).
Notation wfFix2 := HsToCoq.Wf.wfFix2 (only parsing).
Notation wfFix3 := HsToCoq.Wf.wfFix3 (only parsing).
Notation wfFix1_eq := HsToCoq.Wf.wfFix1_eq (only parsing).
Notation wfFix2_eq := HsToCoq.Wf.wfFix2_eq (only parsing).
Notation wfFix3_eq := HsToCoq.Wf.wfFix3_eq (only parsing).
