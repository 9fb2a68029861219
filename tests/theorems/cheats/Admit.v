Require Import Coq.Compat.AdmitAxiom.

Theorem by_admit : False. Proof. admit. Qed.
