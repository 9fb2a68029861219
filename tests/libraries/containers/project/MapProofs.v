(* The lemmas of maps and sets, as a user applies them. *)

Local Set Warnings "-masking-absolute-name".

From Coq Require Import Lia.
Require Import Prelude Proofs.Data.Map Proofs.Data.IntMap Tally.
Require Versions.

Theorem tally_valid text : Map.valid (tally text) = true.
Proof. induction text; cbn; auto with containers. Qed.

Theorem tally_counts c text :
  Map.findWithDefault (0%Z : Int) c (tally text) =
  Z.of_nat (Datatypes.length (Lists.List.filter (fun d => c == d) text)).
Proof.
  induction text as [| d text IH]; [reflexivity |].
  change (tally (d :: text)) with (Map.insertWith (Z.add : Int -> Int -> Int) d 1%Z (tally text)).
  autorewrite with containers in *. cbn [Lists.List.filter]. destruct (Eq_eq c d) as [<- |]; [| exact IH].
  cbn [Datatypes.length]. rewrite Nat2Z.inj_succ, <- IH. destruct (Map.lookup c (tally text)); lia.
Qed.

Theorem rename_moves {a} old new (env : Map.Map String a) value :
  Map.lookup old env = Some value -> Map.lookup new (rename old new env) = Some value.
Proof. unfold rename. intros ->. apply Map.lookup_insert_eq. Qed.

Theorem rename_keeps {a} old new other (env : Map.Map String a) :
  other <> old -> other <> new -> Map.lookup other (rename old new env) = Map.lookup other env.
Proof.
  intros. unfold rename. destruct (Map.lookup old env); [| reflexivity].
  now rewrite Map.lookup_insert_neq, Map.lookup_delete_neq.
Qed.

Theorem rename_to_itself {a} name (env : Map.Map String a) : Map.valid env = true -> rename name name env = env.
Proof.
  intros ok. unfold rename. destruct (Map.lookup name env) eqn:found; [| reflexivity].
  apply Map.lookup_ext; auto with containers. intros k. autorewrite with containers.
  split_keys; congruence.
Qed.

Theorem store_next i v m : Map.lookup (i + 1)%Z (store i v m) = Map.lookup (i + 1)%Z m.
Proof. unfold store. rewrite Map.lookup_insert_neq; [reflexivity | lia]. Qed.

Theorem store_size i v m : Map.valid m = true -> (Map.size m <= Map.size (store i v (store i v m)))%Z.
Proof. intros ok. unfold store. autorewrite with containers. cbn [orb]. destruct (Map.member i m); lia. Qed.

Theorem visit_marks cell seen : Set_.member cell (visit cell seen) = true.
Proof.
  unfold visit. destruct (Set_.member cell seen) eqn:there; [exact there |].
  now autorewrite with containers.
Qed.

Theorem mark_marks state m : Map.lookup state (mark state m) = Some true.
Proof. unfold mark. now autorewrite with containers. Qed.

Theorem release_keeps_apart {a} address (heap : IntMap.IntMap a) free k :
  IntMap.member k heap && IntSet.member k free = false ->
  let (heap', free') := release address (heap, free) in IntMap.member k heap' && IntSet.member k free' = false.
Proof. intros apart. cbn. autorewrite with containers. split_keys; [reflexivity | exact apart]. Qed.

(* An order without laws leaves the goal as it is. *)
Goal forall k `{Ord k} (key : k) m, Map.lookup key (Map.insert key tt m) = None -> True.
Proof. intros * found. autorewrite with containers in found. exact I. Qed.

Example other_versions : Versions.newer && Versions.antitone && Versions.retired && Versions.corrected = true.
Proof. reflexivity. Qed.
