(** Lists that may have no end. The translator builds one where Haskell uses an infinite list, and takes from it
    the part that is looked at. *)

From Coq Require Import BinInt.

CoInductive Stream (a : Type) : Type :=
| End : Stream a
| More : a -> Stream a -> Stream a.

Arguments End {a}.
Arguments More {a} _ _.

(** * Finite parts *)

Fixpoint prefix {a : Type} (count : nat) (s : Stream a) : list a :=
  match count with
  | O => nil
  | S fewer => match s with End => nil | More x rest => cons x (prefix fewer rest) end
  end.

Definition take {a : Type} (count : Z) (s : Stream a) : list a := prefix (Z.to_nat count) s.

(** The elements up to and including that index. *)
Definition through {a : Type} (index : Z) (s : Stream a) : list a := take (Z.succ index) s.

(** As many elements as [guide] has. *)
Fixpoint along {a b : Type} (guide : list b) (s : Stream a) : list a :=
  match guide with
  | nil => nil
  | cons _ others => match s with End => nil | More x rest => cons x (along others rest) end
  end.

Lemma along_prefix {a b : Type} (guide : list b) (s : Stream a) : along guide s = prefix (length guide) s.
Proof. revert s. induction guide as [|y others IH]; intros [|x rest]; simpl; congruence. Qed.

(** * Streams from streams *)

Fixpoint ofList {a : Type} (xs : list a) : Stream a :=
  match xs with nil => End | cons x rest => More x (ofList rest) end.

CoFixpoint append {a : Type} (s t : Stream a) : Stream a :=
  match s with End => t | More x rest => More x (append rest t) end.

CoFixpoint map {a b : Type} (f : a -> b) (s : Stream a) : Stream b :=
  match s with End => End | More x rest => More (f x) (map f rest) end.

Definition tail {a : Type} (s : Stream a) : Stream a :=
  match s with End => End | More _ rest => rest end.

Definition drop {a : Type} (count : Z) (s : Stream a) : Stream a := Z.iter count tail s.

CoFixpoint scanl {a b : Type} (f : b -> a -> b) (seed : b) (s : Stream a) : Stream b :=
  More seed (match s with End => End | More x rest => scanl f (f seed x) rest end).

CoFixpoint zipWith {a b c : Type} (f : a -> b -> c) (s : Stream a) (t : Stream b) : Stream c :=
  match s, t with
  | More x s', More y t' => More (f x y) (zipWith f s' t')
  | _, _ => End
  end.

Definition zip {a b : Type} : Stream a -> Stream b -> Stream (a * b) := zipWith pair.

Definition zipWith3 {a b c d : Type} (f : a -> b -> c -> d) (s : Stream a) (t : Stream b) : Stream c -> Stream d :=
  zipWith (fun g z => g z) (zipWith f s t).

Definition zip3 {a b c : Type} : Stream a -> Stream b -> Stream c -> Stream (a * b * c) :=
  zipWith3 (fun x y z => (x, y, z)).

(** * Sources *)

CoFixpoint repeat {a : Type} (x : a) : Stream a := More x (repeat x).

CoFixpoint iterate {a : Type} (f : a -> a) (x : a) : Stream a := More x (iterate f (f x)).

Definition cycleFrom {a : Type} (first : a) (others : list a) : Stream a :=
  (cofix go (rest : list a) : Stream a :=
     match rest with nil => More first (go others) | cons x later => More x (go later) end) nil.

Definition cycle {a : Type} (failure : a) (xs : list a) : Stream a :=
  match xs with nil => repeat failure | cons x rest => cycleFrom x rest end.

Definition from (first : Z) : Stream Z := iterate Z.succ first.

Definition fromThen (first second : Z) : Stream Z := iterate (Z.add (Z.sub second first)) first.

(** Ranges of a type whose values are numbered by the integers of a domain. *)

Definition signed (_ : Z) : bool := true.
Definition natural (n : Z) : bool := Z.leb 0 n.
Definition unicode (n : Z) : bool := andb (natural n) (Z.leb n 1114111).

CoFixpoint within (domain : Z -> bool) (s : Stream Z) : Stream Z :=
  match s with
  | End => End
  | More n rest => if domain n then More n (within domain rest) else End
  end.

Definition range {a : Type} (domain : Z -> bool) (toEnum : Z -> a) (fromEnum : a -> Z) (x : a) : Stream a :=
  map toEnum (within domain (from (fromEnum x))).

Definition rangeThen {a : Type} (domain : Z -> bool) (toEnum : Z -> a) (fromEnum : a -> Z) (x y : a) : Stream a :=
  map toEnum (within domain (fromThen (fromEnum x) (fromEnum y))).

(** Ranges of any other type. Its own [enumFrom] shows each next element, or that there is none, even where
    the rest of that list is opaque. *)

CoFixpoint successors {a : Type} (enumFrom : a -> list a) (x : a) : Stream a :=
  match enumFrom x with
  | nil => End
  | cons first nil => More first End
  | cons first (cons next _) => More first (successors enumFrom next)
  end.

CoFixpoint every {a : Type} (stride : Z) (s : Stream a) : Stream a :=
  match s with End => End | More x _ => More x (every stride (drop stride s)) end.

Definition successorsThen {a : Type} (enumFrom : a -> list a) (enumFromThen : a -> a -> list a)
    (fromEnum : a -> Z) (x y : a) : Stream a :=
  match Z.sub (fromEnum y) (fromEnum x) with
  | Zpos stride => every (Zpos stride) (successors enumFrom x)
  | _ => ofList (enumFromThen x y)
  end.
