(** General recursion without an axiom: a function is unrolled 2^62 times, and fails beyond that depth.
    Only as many levels as a computation needs are ever built. *)

(** [step] unrolled 2^[level] times around [next]. The argument [x] delays each level until it is called. *)
Fixpoint unroll {a r : Type} (level : nat) (step : (a -> r) -> a -> r) (next : a -> r) (x : a) : r :=
  match level with
  | O => step next x
  | S lower => unroll lower step (fun y => unroll lower step next y) x
  end.

Definition levels : nat := 62.

(** The fixpoint of [step]. [exhausted] is called where the fuel runs out. *)
Definition run {a r : Type} (exhausted : a -> r) (step : (a -> r) -> a -> r) : a -> r :=
  unroll levels step exhausted.

(** [simpl] would unroll a call for ever where it cannot see which branch is taken. *)
Arguments run : simpl never.

(** Whatever holds of [exhausted], and is kept by [step], holds of the fixpoint. *)
Lemma run_induction {a r : Type} (P : a -> r -> Prop) (exhausted : a -> r) step :
  (forall x, P x (exhausted x)) ->
  (forall next, (forall x, P x (next x)) -> forall x, P x (step next x)) ->
  forall x, P x (run exhausted step x).
Proof.
  intros base kept. change (forall x, P x (unroll levels step exhausted x)).
  revert exhausted base. generalize levels as level.
  induction level as [|lower IH]; intros next holds x; simpl.
  - apply kept, holds.
  - apply IH. intro y. apply IH, holds.
Qed.
