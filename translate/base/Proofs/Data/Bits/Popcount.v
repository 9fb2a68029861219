(* Counting the bits of a natural number. *)

From Coq Require Import Lia NArith.
Require Data.Bits.

Local Notation N_popcount := Data.Bits.N_popcount.
Local Open Scope N_scope.

Fixpoint Is_power (p : positive) : Prop :=
  match p with xH => True | xO half => Is_power half | xI _ => False end.

Lemma N_popcount_0 n : N_popcount n = 0 <-> n = 0.
Proof. destruct n as [| p]; [easy |]. split; [| easy]. induction p; cbn in *; try easy; lia. Qed.

Lemma N_popcount_Ndouble n : N_popcount (N.double n) = N_popcount n.
Proof. now destruct n. Qed.

Lemma N_popcount_double n : N_popcount (2 * n) = N_popcount n.
Proof. now destruct n. Qed.

Lemma N_popcount_Nsucc_double n : N_popcount (N.succ_double n) = N.succ (N_popcount n).
Proof. now destruct n. Qed.

Lemma N_popcount_pow2 n : N_popcount (2 ^ n) = 1.
Proof. induction n using N.peano_ind; now rewrite ?N.pow_succ_r', ?N_popcount_double. Qed.

Lemma N_popcount_1_Is_power p : N_popcount (N.pos p) = 1 <-> Is_power p.
Proof.
  induction p as [p _ | p IH |]; [| exact IH | easy].
  change (N.pos p~1) with (N.succ_double (N.pos p)). rewrite N_popcount_Nsucc_double.
  pose proof (N_popcount_0 (N.pos p)). cbn [Is_power]. lia.
Qed.

Lemma N_popcount_1_pow2 n : N_popcount n = 1 -> n = 2 ^ N.log2 n.
Proof.
  destruct n as [| p]; [easy |]. rewrite N_popcount_1_Is_power.
  induction p as [| p IH |]; try easy. intros power.
  change (N.pos p~0) with (2 * N.pos p). now rewrite N.log2_double, N.pow_succ_r', <- IH.
Qed.

Lemma N_popcount_div2 n : N_popcount n = N.b2n (N.odd n) + N_popcount (N.div2 n).
Proof.
  destruct n as [| [p | p |]]; try reflexivity.
  rewrite N.add_1_l. exact (N_popcount_Nsucc_double (N.pos p)).
Qed.

Lemma N_popcount_diff m n : N_popcount m = N_popcount (N.ldiff m n) + N_popcount (N.land m n).
Proof.
  revert n. assert (step : forall m,
    (forall n, N_popcount (N.div2 m) = N_popcount (N.ldiff (N.div2 m) n) + N_popcount (N.land (N.div2 m) n)) ->
    forall n, N_popcount m = N_popcount (N.ldiff m n) + N_popcount (N.land m n)).
  { intros k half n. rewrite (N_popcount_div2 k), (N_popcount_div2 (N.ldiff k n)), (N_popcount_div2 (N.land k n)).
    rewrite (half (N.div2 n)), !N.div2_spec, N.shiftr_ldiff, N.shiftr_land, <- !N.bit0_odd, N.ldiff_spec, N.land_spec.
    destruct (N.testbit k 0), (N.testbit n 0); cbn [andb negb N.b2n]; lia. }
  induction m using N.binary_ind; [reflexivity | apply step ..].
  - now rewrite N.div2_double.
  - now rewrite N.div2_succ_double.
Qed.

Lemma N_double_succ n : N.double (N.succ n) = N.succ (N.succ (N.double n)).
Proof. lia. Qed.

(* The same of positive numbers. *)

Local Notation Pos_popcount := Data.Bits.Pos_popcount.

Lemma Is_power_correct p : Is_power p <-> exists n, p = Zpower.shift_nat n 1.
Proof.
  split; [| intros [n ->]; now induction n].
  induction p as [| p IH |]; [easy | | now exists O]. intros [n ->]%IH. now exists (S n).
Qed.

Lemma Pos_popcount_pow2 n : Pos_popcount (2 ^ n) = 1%positive.
Proof. now injection (N_popcount_pow2 (N.pos n)). Qed.

Lemma Pos_popcount_1_Is_power p : Pos_popcount p = 1%positive -> Is_power p.
Proof. intros one. apply N_popcount_1_Is_power. cbn. now rewrite one. Qed.

Lemma Pop_popcount_diff p q :
  N.pos (Pos_popcount p) + N.pos (Pos_popcount q) =
  N_popcount (Pos.ldiff p q) + N_popcount (Pos.ldiff q p) + N.double (N_popcount (Pos.land p q)).
Proof.
  pose proof (N_popcount_diff (N.pos p) (N.pos q)) as first. pose proof (N_popcount_diff (N.pos q) (N.pos p)) as second.
  rewrite N.land_comm in second. cbn [N.ldiff N.land N_popcount] in first, second. lia.
Qed.
