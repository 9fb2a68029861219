Require Import ZArith.
Require Core Client.

Example computes : Client.result = (42%Z, 2%Z, true) := eq_refl.
Example renamed : Core.tens (Core.helper 1%Z) = 10%Z := eq_refl.
Fail Example assumed : Core.note (Core.Lit 1%Z) = 1%Z := eq_refl.
