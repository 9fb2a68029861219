(* Builders of dictionaries, for instances written in Coq. *)
Section Builders.
  Import Data.SemigroupInternal.
  Context {t : Type@{list.u0} -> Type}.

  Let FoldMap := forall m a : Type, forall (S : GHC.Base.Semigroup m),
    @GHC.Base.Monoid m S -> (a -> m) -> t a -> m.
  Let Foldr := forall a b : Type, (a -> b -> b) -> b -> t a -> b.

  Definition default_foldable (foldMap : FoldMap) (foldr : Foldr) : Foldable__Dict t :=
    let foldl b a (f : b -> a -> b) z (xs : t a) :=
      foldr a (b -> b) (fun x continue z => continue (f z x)) (fun z => z) xs z in
    {| fold__ m S M := foldMap m m S M (fun x => x);
       foldMap__ := foldMap;
       foldMap'__ m a S M f :=
         foldl m a (fun z x => GHC.Base.op_zlzlzgzg__ z (f x)) GHC.Base.mempty;
       foldl__ := foldl;
       foldl'__ := foldl;
       foldr__ := foldr;
       foldr'__ := foldr;
       length__ a := foldl GHC.Num.Int a (fun n _ => BinInt.Z.succ n) BinNums.Z0;
       null__ a := foldr a bool (fun _ _ => false) true;
       product__ a N xs := getProduct (foldMap _ a _ _ Mk_Product xs);
       sum__ a N xs := getSum (foldMap _ a _ _ Mk_Sum xs);
       toList__ a := foldr a (list a) cons nil |}.

  Definition default_foldable_foldMap (foldMap : FoldMap) : Foldable__Dict t :=
    default_foldable foldMap
      (fun a b f z xs => appEndo (foldMap _ a _ _ (fun x => Mk_Endo (f x)) xs) z).

  Definition default_foldable_foldr (foldr : Foldr) : Foldable__Dict t :=
    default_foldable
      (fun m a S M f => foldr a m (fun x => GHC.Base.mappend (f x)) GHC.Base.mempty) foldr.
End Builders.
