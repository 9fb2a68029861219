(* Ranges of integers as repeated application. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import GHC.Base GHC.Enum.
Require Proofs.Masking.

Local Set Maximal Implicit Insertion.

(* The first n of z, f z, f (f z), ... *)
Fixpoint iterates' {a} (n : nat) (f : a -> a) (z : a) : list a :=
  match n with O => nil | S fewer => z :: iterates' fewer f (f z) end.

(* The same up to n applications, so one more. *)
Fixpoint iterates {a} (n : nat) (f : a -> a) (z : a) : list a :=
  z :: match n with O => nil | S fewer => iterates fewer f (f z) end.

Section Iterates.
  Context {a : Type}.
  Implicit Types (f g : a -> a) (x z : a).

  Lemma iterates_iterates' n f z : iterates n f z = iterates' (S n) f z.
  Proof. revert z. induction n as [| n IH]; intros z; cbn; now rewrite ?IH. Qed.

  Lemma iterates'_ext n f g z : (forall x, f x = g x) -> iterates' n f z = iterates' n g z.
  Proof. intros same. revert z. induction n as [| n IH]; intros z; cbn; now rewrite ?IH, ?same. Qed.

  Lemma iterates'_map n f z : iterates' n f (f z) = map f (iterates' n f z).
  Proof. revert z. induction n as [| n IH]; intros z; cbn [iterates']; now rewrite ?(IH (f z)). Qed.

  Lemma iterates'_length n f z : length (iterates' n f z) = n.
  Proof. revert z. induction n; intros; cbn; auto. Qed.

  Lemma iterates'_seq n f z : iterates' n f z = List.map (fun k => Nat.iter k f z) (List.seq 0 n).
  Proof.
    induction n as [| n IH]; [reflexivity |].
    cbn [iterates' List.seq List.map]. rewrite iterates'_map, IH, <- seq_shift. unfold map. now rewrite !map_map.
  Qed.

  Lemma iterates'_In n f z x : In x (iterates' n f z) <-> exists k, (k < n)%nat /\ x = Nat.iter k f z.
  Proof.
    rewrite iterates'_seq, in_map_iff.
    split; intros [k found]; exists k; rewrite in_seq in *; intuition (auto; lia).
  Qed.

  Lemma iterates_ext n f g z : (forall x, f x = g x) -> iterates n f z = iterates n g z.
  Proof. rewrite !iterates_iterates'. apply iterates'_ext. Qed.

  Lemma iterates_map n f z : iterates n f (f z) = map f (iterates n f z).
  Proof. rewrite !iterates_iterates'. apply iterates'_map. Qed.

  Lemma iterates_length n f z : length (iterates n f z) = S n.
  Proof. rewrite iterates_iterates'. apply iterates'_length. Qed.

  Lemma iterates_In n f z x : In x (iterates n f z) <-> exists k, (k <= n)%nat /\ x = Nat.iter k f z.
  Proof. rewrite iterates_iterates', iterates'_In. split; intros (k & ? & ?); exists k; split; auto; lia. Qed.
End Iterates.

Lemma eftInt_iterates' from to : eftInt from to = iterates' (Z.to_nat (to - from + 1)%Z) Z.succ from.
Proof.
  unfold eftInt, Z.succ at 1. generalize (Z.to_nat (to - from + 1)%Z) as n. intros n. revert from.
  induction n as [| n IH]; intros from; cbn; now rewrite ?IH.
Qed.

Lemma eftInt_In (from to x : Int) : In x (eftInt from to) <-> (from <= x <= to)%Z.
Proof.
  assert (counts : forall k, Nat.iter k Z.succ from = (from + Z.of_nat k)%Z).
  { induction k as [| k IH]; [cbn | change (Nat.iter (S k) Z.succ from) with (Z.succ (Nat.iter k Z.succ from))]; lia. }
  rewrite eftInt_iterates', iterates'_In. split.
  - intros (k & ? & ->). rewrite counts. lia.
  - intros ?. exists (Z.to_nat (x - from)%Z). rewrite counts. unfold Int in *. lia.
Qed.

Lemma enumFromTo_Int_iterates' (from to : Int) :
  enumFromTo from to = iterates' (Z.to_nat (to - from + 1)%Z) Z.succ from.
Proof. apply eftInt_iterates'. Qed.

Lemma enumFromTo_Int_In (from to x : Int) : In x (enumFromTo from to) <-> (from <= x <= to)%Z.
Proof. apply eftInt_In. Qed.

(* Repeated application adds up. *)

Lemma iter_plus_nat {a} (m n : nat) (f : a -> a) z : Nat.iter m f (Nat.iter n f z) = Nat.iter (m + n)%nat f z.
Proof. induction m as [| m IH]; [reflexivity | now apply (f_equal f)]. Qed.

Lemma iter_plus_N {a} (m n : N) (f : a -> a) z : N.iter m f (N.iter n f z) = N.iter (m + n)%N f z.
Proof. rewrite !N2Nat.inj_iter, N2Nat.inj_add. apply iter_plus_nat. Qed.

Lemma iter_plus_Z {a} (m n : Z) (f : a -> a) z :
  (0 <= m)%Z -> (0 <= n)%Z -> Z.iter m f (Z.iter n f z) = Z.iter (m + n)%Z f z.
Proof. destruct m, n; try easy. intros _ _. symmetry. apply Pos.iter_add. Qed.
