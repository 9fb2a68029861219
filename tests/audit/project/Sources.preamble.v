Axiom assumed : bool.
Definition fromPreamble (b : bool) : bool := andb b assumed.
