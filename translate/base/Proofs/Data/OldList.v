(* Facts about the functions that Data.List adds to GHC.List. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import GHC.Base Data.OldList.
Require Proofs.Masking.
Require GHC.List GHC.Unicode.

Local Set Maximal Implicit Insertion.

Lemma hs_coq_partition {a} (p : a -> bool) l : Data.OldList.partition p l = Coq.Lists.List.partition p l.
Proof.
  induction l as [| x l IH]; [reflexivity |].
  cbn [Coq.Lists.List.partition]. now rewrite <- IH.
Qed.

Local Lemma break_cons {a} (p : a -> bool) x xs :
  GHC.List.break p (x :: xs) =
  if p x then (nil, x :: xs) else let '(before, after) := GHC.List.break p xs in (x :: before, after).
Proof. cbn. now destruct (p x). Qed.

(** * Lines and words, which are defined a character at a time, a piece at a time *)

Lemma lines_nil : lines nil = nil.
Proof. reflexivity. Qed.

Lemma lines_cons c s :
  lines (c :: s) =
  let '(line, rest) := GHC.List.break (fun x => x == newline) (c :: s) in
  line :: match rest with nil => nil | _ :: later => lines later end.
Proof.
  assert (step : forall c s, lines (c :: s) =
    if c == newline then nil :: lines s
    else match lines s with nil => (c :: nil) :: nil | line :: rest => (c :: line) :: rest end) by reflexivity.
  revert c. induction s as [| d s IH]; intros c; rewrite step, break_cons; destruct (c == newline); try reflexivity.
  rewrite IH. now destruct (GHC.List.break _ (d :: s)).
Qed.

Lemma lines_def s :
  lines s =
  match s with
  | nil => nil
  | _ :: _ => let '(line, rest) := GHC.List.break (fun x => x == newline) s in
              line :: match rest with nil => nil | _ :: later => lines later end
  end.
Proof. destruct s; [reflexivity | apply lines_cons]. Qed.

Lemma words_nil : words nil = nil.
Proof. reflexivity. Qed.

Lemma words_cons c s :
  words (c :: s) =
  if GHC.Unicode.isSpace c then words s
  else let '(word, rest) := GHC.List.break GHC.Unicode.isSpace (c :: s) in word :: words rest.
Proof.
  assert (step : forall c s, words (c :: s) =
    if GHC.Unicode.isSpace c then words s
    else if match s with nil => false | d :: _ => negb (GHC.Unicode.isSpace d) end
    then match words s with nil => (c :: nil) :: nil | word :: rest => (c :: word) :: rest end
    else (c :: nil) :: words s) by reflexivity.
  revert c. induction s as [| d s IH]; intros c;
    rewrite step, break_cons; destruct (GHC.Unicode.isSpace c); try reflexivity.
  specialize (IH d). rewrite break_cons in *. destruct (GHC.Unicode.isSpace d); [reflexivity |].
  rewrite IH. now destruct (GHC.List.break _ s).
Qed.

Lemma words_def s :
  words s =
  match GHC.List.dropWhile GHC.Unicode.isSpace s with
  | nil => nil
  | text => let '(word, rest) := GHC.List.break GHC.Unicode.isSpace text in word :: words rest
  end.
Proof.
  induction s as [| c s IH]; [reflexivity |]. rewrite words_cons.
  change (GHC.List.dropWhile ?p (c :: s)) with (if p c then GHC.List.dropWhile p s else c :: s).
  now destruct (GHC.Unicode.isSpace c).
Qed.
