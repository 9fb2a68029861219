(* Local recursion on a measure. The unfolding lemmas rest on functional
   extensionality; the fixpoints themselves on no axiom. *)

Require Import Coq.Program.Wf.

Definition wfFix1 {a n r : Type} (R : n -> n -> Prop) (m : a -> n) (Hwf : well_founded R)
    (F : forall x, ({x' | R (m x') (m x)} -> r) -> r) : a -> r :=
  Fix_sub a (MR R m) (measure_wf Hwf m) (fun _ => r) F.

Definition wfFix2 {a b n r : Type} (R : n -> n -> Prop) (m : a -> b -> n)
    (Hwf : well_founded R)
    (F : forall x y, (forall x', {y' | R (m x' y') (m x y)} -> r) -> r) : a -> b -> r :=
  fun x y =>
    wfFix1 R (fun p => m (fst p) (snd p)) Hwf
      (fun p rec => F (fst p) (snd p)
         (fun x' y' => rec (exist _ (x', proj1_sig y') (proj2_sig y'))))
      (x, y).

Definition wfFix3 {a b c n r : Type} (R : n -> n -> Prop) (m : a -> b -> c -> n)
    (Hwf : well_founded R)
    (F : forall x y z, (forall x' y', {z' | R (m x' y' z') (m x y z)} -> r) -> r) :
    a -> b -> c -> r :=
  fun x y =>
    wfFix2 R (fun p => m (fst p) (snd p)) Hwf
      (fun p z rec => F (fst p) (snd p) z (fun x' y' => rec (x', y')))
      (x, y).

Lemma wfFix1_eq (a n r : Type) R m Hwf F (x : a) :
  @wfFix1 a n r R m Hwf F x = F x (fun x' => wfFix1 R m Hwf F (proj1_sig x')).
Proof. exact (@WfExtensionality.fix_sub_eq_ext a _ _ (fun _ => r) F x). Qed.

Lemma wfFix2_eq (a b n r : Type) R m Hwf F (x : a) (y : b) :
  @wfFix2 a b n r R m Hwf F x y =
  F x y (fun x' y' => wfFix2 R m Hwf F x' (proj1_sig y')).
Proof. unfold wfFix2 at 1. rewrite wfFix1_eq. reflexivity. Qed.

Lemma wfFix3_eq (a b c n r : Type) R m Hwf F (x : a) (y : b) (z : c) :
  @wfFix3 a b c n r R m Hwf F x y z =
  F x y z (fun x' y' z' => wfFix3 R m Hwf F x' y' (proj1_sig z')).
Proof. unfold wfFix3 at 1. rewrite wfFix2_eq. reflexivity. Qed.
