(* A character is its code point. *)

Require Import Coq.NArith.BinNat Coq.ZArith.BinInt.
Require Coq.Strings.Ascii.

Definition Char := N.

Declare Scope char_scope.
Bind Scope char_scope with Ascii.ascii.
Export Coq.Strings.Ascii.AsciiSyntax.

Definition hs_char__ : Ascii.ascii -> Char := Ascii.N_of_ascii.

Definition chr : Z -> Char := Z.to_N.

Definition newline : Char := 10%N.

Notation "'&#' c" := (hs_char__ c) (at level 1, format "'&#' c").

Module Notations.
  Export Coq.ZArith.BinInt Coq.Strings.Ascii.AsciiSyntax.
End Notations.
