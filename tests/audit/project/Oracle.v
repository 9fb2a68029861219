Axiom oracle : bool -> bool.
