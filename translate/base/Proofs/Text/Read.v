(* Reading what `show` gives returns the number. *)

From Coq Require Import Decimal DecimalN DecimalPos Lia List ZArith.
Require GHC.Base GHC.Read GHC.Show HsToCoq.Reading.Lexer Proofs.Masking Text.Read.
Require Import HsToCoq.Reading.Trace.

Local Notation codes := GHC.Show.Digits.codes.
Local Notation digitsOf u := (map Lexer.digitValue (codes u)).

Local Lemma outcomes_andThen {a b} (t : Trace a) (next : a -> _ -> Trace b) :
  outcomes (andThen t next) = flat_map (fun '(x, rest) => outcomes (next x rest)) (outcomes t).
Proof.
  induction t as [| |t IH|t IH|t IHt u IHu|t IH]; try exact IH.
  - reflexivity.
  - symmetry. apply app_nil_r.
  - change (outcomes (andThen t next) ++ outcomes (andThen u next)
            = flat_map (fun '(x, rest) => outcomes (next x rest)) (outcomes t ++ outcomes u)).
    now rewrite flat_map_app, IHt, IHu.
Qed.

Local Lemma spanning_digits {a} u : forall next : _ -> _ -> Trace a,
  outcomes (spanning (Lexer.isDigitIn 10%Z) next (codes u)) = outcomes (next (codes u) nil).
Proof. induction u; intro next; [reflexivity | exact (IHu _) ..]. Qed.

Local Lemma no_radix u : Lexer.radix (codes u) = None.
Proof. destruct u; try reflexivity; cbn [codes]; now destruct (codes u). Qed.

Local Definition decimalToken u := Lexer.Mk_Number (Lexer.MkDecimal (digitsOf u) None None).

Local Lemma number_digits c u :
  outcomes (Lexer.number c (codes u))
  = (Lexer.Mk_Number (Lexer.MkDecimal (Lexer.digitValue c :: digitsOf u) None None), nil) :: nil.
Proof.
  unfold Lexer.number. rewrite no_radix. destruct (GHC.Base.op_zeze__ c _); exact (spanning_digits u _).
Qed.

Local Lemma lexeme_digits u : u <> Nil -> outcomes (Lexer.lexeme (codes u)) = (decimalToken u, nil) :: nil.
Proof. intro filled. destruct u; [contradiction | exact (number_digits _ u) ..]. Qed.

Local Lemma lexeme_minus u : u <> Nil ->
  outcomes (Lexer.lexeme (45%N :: codes u)) = (Lexer.Symbol (45%N :: nil), codes u) :: nil.
Proof. intro filled. destruct u; [contradiction | reflexivity ..]. Qed.

Local Lemma valueOfDigits_fold digits :
  Lexer.valueOfDigits 10%Z digits = fold_left (fun value digit => value * 10 + digit)%Z digits 0%Z.
Proof.
  unfold Lexer.valueOfDigits. change (GHC.Num.fromInteger 0%Z : Z) with 0%Z. generalize 0%Z.
  induction digits as [|digit later IH]; intro value; [reflexivity | apply IH].
Qed.

Local Ltac next_digit :=
  cbn [codes map fold_left];
  match goal with |- context [Lexer.digitValue (N.pos ?c)] =>
    let value := eval compute in (Lexer.digitValue (N.pos c)) in change (Lexer.digitValue (N.pos c)) with value
  end.

Local Lemma value_after u : forall p,
  fold_left (fun value digit => value * 10 + digit)%Z (digitsOf u) (Z.pos p) = Z.pos (Pos.of_uint_acc u p).
Proof.
  induction u; intro p; [reflexivity | next_digit; cbn [Pos.of_uint_acc]; rewrite <- IHu; f_equal; lia ..].
Qed.

Local Lemma value_digits u : Lexer.valueOfDigits 10%Z (digitsOf u) = Z.of_N (N.of_uint u).
Proof.
  rewrite valueOfDigits_fold. induction u; [reflexivity | exact IHu | exact (value_after u _) ..].
Qed.

Local Lemma to_uint_filled n : N.to_uint n <> Nil.
Proof. destruct n; [discriminate | apply DecimalPos.Unsigned.to_uint_nonnil]. Qed.

Local Notation run p input := (trace (Text.ParserCombinators.ReadPrec.readPrec_to_P p 0%Z) input).

Local Definition signed (found : Lexer.Lexeme) (rest : list N) : Trace Z :=
  run (if GHC.Base.op_zeze__ found (Lexer.Symbol (45%N :: nil))
       then GHC.Base.fmap Z.opp (GHC.Base.op_zgzgze__ GHC.Read.lexP GHC.Read.wholeNumber)
       else GHC.Read.wholeNumber found) rest.

Local Lemma integer_outcomes (n : Z) :
  outcomes (run (@GHC.Read.readPrec _ GHC.Read.Read__Integer) (@GHC.Show.show _ GHC.Show.Show__Integer n))
  = (n, nil) :: nil.
Proof.
  assert (digits : forall m, exists u, N.to_uint m = u /\ u <> Nil
                                       /\ Lexer.valueOfDigits 10%Z (digitsOf u) = Z.of_N m).
  { intro m. exists (N.to_uint m). rewrite value_digits, DecimalN.Unsigned.of_to. auto using to_uint_filled. }
  destruct (digits (Z.abs_N n)) as (u & written & filled & value).
  assert (text : @GHC.Show.show _ GHC.Show.Show__Integer n = if (n <? 0)%Z then 45%N :: codes u else codes u).
  { rewrite <- (app_nil_r (codes u)), <- written. now destruct n. }
  rewrite text. destruct (Z.ltb_spec n 0).
  - change (outcomes (andThen (Lexer.lexeme (45%N :: codes u)) signed) ++ nil = (n, nil) :: nil).
    rewrite outcomes_andThen, lexeme_minus by assumption. cbn [flat_map].
    change (signed _ _) with
      (andThen (andThen (Lexer.lexeme (codes u)) (fun found rest => run (GHC.Read.wholeNumber found) rest))
               (fun x => Done (Z.opp x))).
    rewrite !outcomes_andThen, lexeme_digits by assumption.
    change ((Z.opp (Lexer.valueOfDigits 10%Z (digitsOf u)), @nil N) :: nil = (n, nil) :: nil).
    rewrite value. do 2 f_equal. lia.
  - transitivity (outcomes (andThen (Lexer.lexeme (codes u)) signed) ++ nil).
    { destruct u; [contradiction | reflexivity ..]. }
    rewrite outcomes_andThen, lexeme_digits by assumption.
    change ((Lexer.valueOfDigits 10%Z (digitsOf u), @nil N) :: nil = (n, nil) :: nil).
    rewrite value. do 2 f_equal. lia.
Qed.

Local Lemma readMaybe_only {a} `{GHC.Read.Read a} input (x : a) :
  outcomes (run GHC.Read.readPrec input) = (x, nil) :: nil -> Text.Read.readMaybe input = Some x.
Proof.
  intro only. unfold Text.Read.readMaybe, Text.Read.readEither. rewrite outcomes_andThen.
  change Text.ParserCombinators.ReadPrec.minPrec with 0%Z. now rewrite only.
Qed.

Lemma readMaybe_show_Integer (n : GHC.Num.Integer) :
  @Text.Read.readMaybe GHC.Num.Integer GHC.Read.Read__Integer (@GHC.Show.show _ GHC.Show.Show__Integer n) = Some n.
Proof. apply readMaybe_only, integer_outcomes. Qed.

(* An Int is unbounded in Coq, but what is read wraps around. *)
Lemma readMaybe_show_Int (n : GHC.Num.Int) : (- 2 ^ 63 <= n < 2 ^ 63)%Z ->
  @Text.Read.readMaybe GHC.Num.Int GHC.Read.Read__Int (@GHC.Show.show _ GHC.Show.Show__Int n) = Some n.
Proof.
  intro bounded. apply readMaybe_only.
  change (outcomes (andThen (run (@GHC.Read.readPrec _ GHC.Read.Read__Integer)
                                 (@GHC.Show.show _ GHC.Show.Show__Integer n))
                            (fun x => Done (GHC.Read.wrappedInt x))) = (n, nil) :: nil).
  rewrite outcomes_andThen, integer_outcomes.
  change ((((n + 2 ^ 63) mod 2 ^ 64 - 2 ^ 63)%Z, @nil N) :: nil = (n, nil) :: nil).
  rewrite Z.mod_small by lia. do 2 f_equal. lia.
Qed.

(* `read` has a value wherever `readMaybe` has. *)
Lemma read_readMaybe {a} `{GHC.Read.Read a} `{HsToCoq.Err.Default a} input (x : a) :
  Text.Read.readMaybe input = Some x -> Text.Read.read input = x.
Proof. unfold Text.Read.readMaybe, Text.Read.read. destruct (Text.Read.readEither input); congruence. Qed.
