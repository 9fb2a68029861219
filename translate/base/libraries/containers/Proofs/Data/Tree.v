(* Trees: induction, the equations of the main functions, and the laws of the instances. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import List Permutation.
Require Import GHC.Base Proofs.GHC.Base.
Require Export Data.Tree.

(* Coq's own principle has no hypothesis about the children. *)
Lemma Tree_forest_ind {a} (P : Tree a -> Prop) :
  (forall x children, Forall P children -> P (Node x children)) -> forall tree, P tree.
Proof.
  intros step. fix IH 1. intros [x children]. apply step.
  induction children; constructor; [apply IH | assumption].
Qed.

Section Equations.
  Context {a b : Type}.
  Implicit Types (x : a) (tree : Tree a) (children : list (Tree a)).

  Lemma Tree_eta tree : Node (rootLabel tree) (subForest tree) = tree.
  Proof. now destruct tree. Qed.

  Lemma foldTree_Node (f : a -> list b -> b) x children : foldTree f (Node x children) = f x (List.map (foldTree f) children).
  Proof. reflexivity. Qed.

  Lemma fmap_Node (f : a -> b) x children : fmap f (Node x children) = Node (f x) (List.map (fmap f) children).
  Proof. reflexivity. Qed.

  Lemma bind_Node (k : a -> Tree b) x children :
    (Node x children >>= k) = Node (rootLabel (k x)) (subForest (k x) ++ List.map (fun child => child >>= k) children).
  Proof. cbn. now destruct (k x). Qed.
End Equations.

(** * flatten *)

Lemma flatten_Node {a} (x : a) children : flatten (Node x children) = x :: flat_map flatten children.
Proof. reflexivity. Qed.

Lemma toList_flatten {a} (tree : Tree a) : Data.Foldable.toList tree = flatten tree.
Proof. reflexivity. Qed.

Lemma flatten_fmap {a b} (f : a -> b) tree : flatten (fmap f tree) = List.map f (flatten tree).
Proof.
  induction tree as [x children IH] using Tree_forest_ind. rewrite fmap_Node, !flatten_Node. cbn [List.map]. f_equal.
  induction IH as [| child others same _ rest]; [reflexivity |]. cbn [List.map flat_map]. now rewrite map_app, same, rest.
Qed.

Lemma foldr_flatten {a b} (f : a -> b -> b) z tree : Data.Foldable.foldr f z tree = fold_right f z (flatten tree).
Proof.
  revert z. induction tree as [x children IH] using Tree_forest_ind. intros z.
  change (f x (fold_right (fun child later => Data.Foldable.foldr f later child) z children) =
          f x (fold_right f z (flat_map flatten children))). f_equal.
  induction IH as [| child others same _ rest]; [reflexivity |].
  cbn [flat_map fold_right]. now rewrite fold_right_app, same, rest.
Qed.

Lemma foldl_flatten {a b} (f : b -> a -> b) z tree : Data.Foldable.foldl f z tree = fold_left f (flatten tree) z.
Proof.
  revert z. induction tree as [x children IH] using Tree_forest_ind. intros z. rewrite flatten_Node.
  refine (eq_trans (hs_coq_foldl_base (@Data.Foldable.foldl Tree _ _ _ f) (f z x) children) _). cbn [fold_left].
  generalize (f z x). induction IH as [| child others same _ rest]; intros done; [reflexivity |].
  cbn [flat_map]. rewrite fold_left_app, <- same. apply rest.
Qed.

Lemma length_flatten {a} (tree : Tree a) : Data.Foldable.length tree = Zlength (flatten tree).
Proof.
  refine (eq_trans (foldl_flatten (fun n _ => (n + 1)%Z) 0%Z tree) _). unfold Zlength. generalize 0%Z.
  induction (flatten tree) as [| x xs IH]; intros n; [reflexivity | apply IH].
Qed.

Local Lemma concat_besides {a} (left right : list (list a)) :
  Permutation (concat (besides left right)) (concat left ++ concat right).
Proof.
  revert right. induction left as [| xs left IH]; intros [| ys right]; cbn; rewrite ?app_nil_r; try reflexivity.
  rewrite IH, <- !app_assoc. apply Permutation_app_head, Permutation_app_swap_app.
Qed.

Lemma levels_flatten {a} (tree : Tree a) : Permutation (concat (levels tree)) (flatten tree).
Proof.
  induction tree as [x children IH] using Tree_forest_ind. rewrite flatten_Node. apply perm_skip.
  induction IH as [| child others same _ rest]; [reflexivity |].
  refine (perm_trans (concat_besides (levels child) _) _). now apply Permutation_app.
Qed.

(** * Laws *)

#[global] Instance FunctorLaws_Tree : FunctorLaws Tree.
Proof.
  split; intros; induction x as [x children IH] using Tree_forest_ind; rewrite !fmap_Node, ?List.map_map; f_equal.
  - rewrite <- List.map_id. now apply map_ext_Forall.
  - now apply map_ext_Forall.
Qed.

Section Binding.
  Context {a b : Type}.
  Implicit Types (tree : Tree a) (k : a -> Tree b).

  Lemma pure_bind x k : (pure x >>= k) = k x.
  Proof. refine (eq_trans (bind_Node k x nil) _). rewrite app_nil_r. apply Tree_eta. Qed.

  Lemma bind_ext tree k k' : (forall x, k x = k' x) -> (tree >>= k) = (tree >>= k').
  Proof.
    intros same. induction tree as [x children IH] using Tree_forest_ind. rewrite !bind_Node, same.
    do 2 f_equal. now apply map_ext_Forall.
  Qed.

  Lemma fmap_bind (f : a -> b) tree : fmap f tree = (tree >>= fun x => pure (f x)).
  Proof.
    induction tree as [x children IH] using Tree_forest_ind. rewrite fmap_Node, bind_Node.
    apply (f_equal (Node _)). now apply map_ext_Forall.
  Qed.

  Lemma ap_bind (fs : Tree (a -> b)) tree : (fs <*> tree) = (fs >>= fun f => fmap f tree).
  Proof. reflexivity. Qed.
End Binding.

Lemma bind_bind {a b c} (tree : Tree a) (k : a -> Tree b) (h : b -> Tree c) :
  ((tree >>= k) >>= h) = (tree >>= fun x => k x >>= h).
Proof.
  induction tree as [x children IH] using Tree_forest_ind. rewrite !bind_Node. destruct (k x) as [y own].
  rewrite bind_Node. cbn [rootLabel subForest]. rewrite map_app, List.map_map, <- app_assoc.
  do 3 f_equal. now apply map_ext_Forall.
Qed.

Lemma bind_pure {a} (tree : Tree a) : (tree >>= pure) = tree.
Proof. exact (eq_trans (eq_sym (fmap_bind id tree)) (functor_identity _ tree)). Qed.

(* Brings both sides to a chain of binds. *)
Local Ltac by_binds :=
  repeat first [reflexivity | rewrite ap_bind | rewrite fmap_bind | rewrite bind_bind | rewrite pure_bind | apply bind_ext; intro].

#[global] Instance ApplicativeLaws_Tree : ApplicativeLaws Tree.
Proof. split; intros; by_binds. apply bind_pure. Qed.

#[global] Instance MonadLaws_Tree : MonadLaws Tree.
Proof.
  split; intros; try reflexivity.
  - apply pure_bind.
  - apply bind_pure.
  - symmetry. apply bind_bind.
Qed.
