Require Coq.NArith.BinNat Coq.ZArith.BinInt.

Module Digits.
  Import Coq.NArith.BinNat Coq.ZArith.BinInt Coq.Init.Decimal.
  Local Open Scope N_scope.

  Fixpoint codes (digits : uint) : list N :=
    match digits with
    | Nil => nil
    | D0 rest => cons 48 (codes rest) | D1 rest => cons 49 (codes rest)
    | D2 rest => cons 50 (codes rest) | D3 rest => cons 51 (codes rest)
    | D4 rest => cons 52 (codes rest) | D5 rest => cons 53 (codes rest)
    | D6 rest => cons 54 (codes rest) | D7 rest => cons 55 (codes rest)
    | D8 rest => cons 56 (codes rest) | D9 rest => cons 57 (codes rest)
    end.
End Digits.
