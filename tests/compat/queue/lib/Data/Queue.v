(* Stands for what hs-to-coq generated. *)
