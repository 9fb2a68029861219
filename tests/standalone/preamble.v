Module GHC. Module Err. Axiom patternFailure : forall {a}, a. End Err. End GHC.
