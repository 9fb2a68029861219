Module ManualNotations.
Notation "'answer'" := 42.
End ManualNotations.
