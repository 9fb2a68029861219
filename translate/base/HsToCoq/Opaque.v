(* Types whose operations are left out. With these, what uses an operation is still an axiom of
   its type, and a record that holds one is still translated. GHC.Types says why Unknown. *)

Require Import GHC.Types.

Inductive ST (s a : Type) : Type := Unknown_ST : Unknown -> ST s a.
Inductive STRef (s a : Type) : Type := Unknown_STRef : Unknown -> STRef s a.
Inductive MVar (a : Type) : Type := Unknown_MVar : Unknown -> MVar a.
Inductive Chan (a : Type) : Type := Unknown_Chan : Unknown -> Chan a.
Inductive STM (a : Type) : Type := Unknown_STM : Unknown -> STM a.
Inductive TVar (a : Type) : Type := Unknown_TVar : Unknown -> TVar a.
Inductive Ptr (a : Type) : Type := Unknown_Ptr : Unknown -> Ptr a.
Inductive FunPtr (a : Type) : Type := Unknown_FunPtr : Unknown -> FunPtr a.
Inductive ForeignPtr (a : Type) : Type := Unknown_ForeignPtr : Unknown -> ForeignPtr a.
Inductive ReadP (a : Type) : Type := Unknown_ReadP : Unknown -> ReadP a.
Inductive ThreadId : Type := Unknown_ThreadId : Unknown -> ThreadId.
Inductive Unique : Type := Unknown_Unique : Unknown -> Unique.
Inductive Dynamic : Type := Unknown_Dynamic : Unknown -> Dynamic.
Inductive RealWorld : Type := Unknown_RealWorld : Unknown -> RealWorld.
Inductive Handle : Type := Unknown_Handle : Unknown -> Handle.
Inductive TextEncoding : Type := Unknown_TextEncoding : Unknown -> TextEncoding.
Inductive SomeException : Type := Unknown_SomeException : Unknown -> SomeException.
