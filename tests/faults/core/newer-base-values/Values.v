Require Newer Older.

Goal Newer.wrong = nil. Proof. vm_compute. reflexivity. Qed.
Goal Older.own = true. Proof. vm_compute. reflexivity. Qed.
