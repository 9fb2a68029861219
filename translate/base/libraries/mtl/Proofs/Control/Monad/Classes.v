(* mtl's functions in terms of its methods, and its instances for Either and option. *)

(* Proofs.GHC.Base ends in GHC.Base, which Coq 8.20 remarks on. *)
Local Set Warnings "-masking-absolute-name".

Require Import Prelude.
Require Export Proofs.Control.Monad.Trans.Class.
Require Export Control.Monad.Error.Class Control.Monad.Reader.Class Control.Monad.State.Class Control.Monad.Writer.Class.

Local Generalizable All Variables.

Section Functions.
  Context {m : Type -> Type} `{Monad m} {a b : Type}.

  Lemma gets_get {s} `{!MonadState s m} (f : s -> a) : gets f = (get >>= fun now : s => return_ (f now) : m a).
  Proof. reflexivity. Qed.

  Lemma modify_state {s} `{!MonadState s m} (f : s -> s) : modify f = state (m := m) (fun now => (tt, f now)).
  Proof. reflexivity. Qed.

  Lemma modify'_get {s} `{!MonadState s m} (f : s -> s) : modify' f = (get >>= fun now : s => put (f now) : m unit).
  Proof. reflexivity. Qed.

  Lemma asks_reader {r} `{!MonadReader r m} (f : r -> a) : asks f = reader (m := m) f.
  Proof. reflexivity. Qed.

  Lemma censor_pass {w} `{Monoid w, !MonadWriter w m} (f : w -> w) (x : m a) :
    censor f x = pass (x >>= fun u => return_ (u, f)).
  Proof. reflexivity. Qed.

  Lemma listens_listen {w} `{Monoid w, !MonadWriter w m} (f : w -> b) (x : m a) :
    listens f x = (listen x >>= uncurry (fun u out => return_ (u, f out))).
  Proof. reflexivity. Qed.

  Lemma liftEither_Left {e} `{!MonadError e m} (error : e) : liftEither (Left error) = (throwError error : m a).
  Proof. reflexivity. Qed.

  Lemma liftEither_Right {e} `{!MonadError e m} (u : a) : liftEither (@Right e a u) = (return_ u : m a).
  Proof. reflexivity. Qed.
End Functions.

Section Bottom.
  Context {e a : Type} (error : e) (u : a).

  Lemma throwError_Either : throwError error = @Left e a error. Proof. reflexivity. Qed.
  Lemma catchError_Left handler : catchError (@Left e a error) handler = handler error. Proof. reflexivity. Qed.
  Lemma catchError_Right (handler : e -> Either e a) : catchError (Right u) handler = Right u. Proof. reflexivity. Qed.
  Lemma throwError_option (nothing : unit) : throwError nothing = @None a. Proof. reflexivity. Qed.
  Lemma catchError_None handler : catchError (@None a) handler = handler tt. Proof. reflexivity. Qed.
  Lemma catchError_Some (handler : unit -> option a) : catchError (Some u) handler = Some u. Proof. reflexivity. Qed.
End Bottom.

#[global] Hint Rewrite @gets_get @modify_state @modify'_get @asks_reader @censor_pass @listens_listen @liftEither_Left
  @liftEither_Right @throwError_Either @catchError_Left @catchError_Right @throwError_option @catchError_None
  @catchError_Some : monads.
