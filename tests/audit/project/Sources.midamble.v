Definition fromMidamble : bool -> bool.
Admitted.
