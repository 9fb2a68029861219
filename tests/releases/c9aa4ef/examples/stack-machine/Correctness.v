(* Compiled code computes what the expression means, and fails exactly when it does. *)

Require Import Prelude Expression Machine Compiler.
Import ListNotations.

Lemma bind_option {a b} (m : option a) (k : a -> option b) :
  (m >>= k) = match m with Some x => k x | None => None end.
Proof. now destruct m. Qed.

Lemma run_app first second state :
  run (first ++ second) state = (run first state >>= run second).
Proof.
  revert state. induction first as [| instruction rest IH]; intros state; [reflexivity |].
  cbn [run app]. rewrite !bind_option.
  destruct (step instruction state); [now rewrite IH, bind_option | reflexivity].
Qed.

(* For the induction to go through, the machine may start in any state. *)
Lemma run_compile expression : forall stack variables,
  run (compile expression) (Mk_State stack variables) =
  option_map (fun value => Mk_State (value :: stack) variables) (evaluate variables expression).
Proof.
  induction expression as [n | index | operator first IH1 second IH2 | definition IH1 body IH2];
    intros stack variables; cbn [compile evaluate].
  - reflexivity.
  - cbn [run step]. now destruct (fetch index variables).
  - rewrite run_app, IH1, !bind_option.
    destruct (evaluate variables first) as [a |]; [cbn [option_map] | reflexivity].
    rewrite run_app, IH2, !bind_option.
    destruct (evaluate variables second) as [b |]; [cbn [option_map run step] | reflexivity].
    now destruct (operate operator a b).
  - rewrite run_app, IH1, !bind_option.
    destruct (evaluate variables definition) as [value |]; [cbn [option_map run step] | reflexivity].
    rewrite bind_option, run_app, IH2.
    now destruct (evaluate (value :: variables) body).
Qed.

Theorem execute_correct expression : execute expression = evaluate [] expression.
Proof. unfold execute. rewrite run_compile. now destruct (evaluate [] expression). Qed.

(* let x = 3 - 10 in x * x `div` (-2) *)
Example execute_computes :
  execute (Bind (Binary Subtract (Literal #3) (Literal #10))
                (Binary Divide (Binary Multiply (Var #0) (Var #0)) (Literal (-2)%Z)))
  = Some (-25)%Z.
Proof. reflexivity. Qed.
