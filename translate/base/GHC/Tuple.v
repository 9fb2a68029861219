(* Tuples are pairs nested to the left. These name their unapplied forms,
   without the last parameter, so that instance search matches them with `prod a`. *)

Open Scope type_scope.

Definition pair_type (a : Type) : Type@{list.u0} -> Type := prod a.
Definition pair2 {a b : Type} (x1 : a) (x2 : b) := (x1, x2).

Inductive Solo (a : Type) : Type := MkSolo : a -> Solo a.
Arguments MkSolo {_} _.

Definition getSolo {a : Type} (solo : Solo a) : a := let 'MkSolo x := solo in x.

(* One universe for all type variables, which Coq loads faster than one for each. *)
Local Notation "'Type'" := Type@{list.u0} (only parsing).

Definition triple_type (a b : Type) : Type -> Type := prod (a * b).
Definition quad_type (a b c : Type) : Type -> Type := prod (a * b * c).
Definition quint_type (a b c d : Type) : Type -> Type := prod (a * b * c * d).
Definition sext_type (a b c d e : Type) : Type -> Type := prod (a * b * c * d * e).
Definition sept_type (a b c d e f : Type) : Type -> Type := prod (a * b * c * d * e * f).

Definition pair3 {a b c : Type} (x1 : a) (x2 : b) (x3 : c) := (x1, x2, x3).
Definition pair4 {a b c d : Type} (x1 : a) (x2 : b) (x3 : c) (x4 : d) :=
  (x1, x2, x3, x4).
Definition pair5 {a b c d e : Type} (x1 : a) (x2 : b) (x3 : c) (x4 : d)
    (x5 : e) := (x1, x2, x3, x4, x5).
Definition pair6 {a b c d e f : Type} (x1 : a) (x2 : b) (x3 : c) (x4 : d)
    (x5 : e) (x6 : f) := (x1, x2, x3, x4, x5, x6).
Definition pair7 {a b c d e f g : Type} (x1 : a) (x2 : b) (x3 : c) (x4 : d)
    (x5 : e) (x6 : f) (x7 : g) := (x1, x2, x3, x4, x5, x6, x7).
