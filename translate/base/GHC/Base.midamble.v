Definition FilePath := String.

Fixpoint hs_string__ (s : Coq.Strings.String.string) : String :=
  match s with
  | Coq.Strings.String.EmptyString => nil
  | Coq.Strings.String.String c rest => cons (hs_char__ c) (hs_string__ rest)
  end.

Notation "'&' s" := (hs_string__ s) (at level 1, format "'&' s").

(* Names that only Coq has here. *)

Definition build' {a : Type} (g : forall b : Type, (a -> b -> b) -> b -> b) : list a :=
  g (list a) cons nil.

Fixpoint scanr {a b : Type} (f : a -> b -> b) (z : b) (xs : list a) : list b :=
  match xs with
  | nil => cons z nil
  | cons x rest => let later := scanr f z rest in cons (f x (hd z later)) later
  end.

Fixpoint scanr1 {a : Type} (f : a -> a -> a) (xs : list a) : list a :=
  match xs with
  | nil => nil
  | cons x rest =>
      match scanr1 f rest with
      | nil => cons x nil
      | cons y _ as later => cons (f x y) later
      end
  end.
