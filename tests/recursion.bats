#!/usr/bin/env bats
# Recursion, self-referential instances and infinite lists, judged by the real coqc.
# shellcheck disable=SC2016 # Backquotes are part of messages.

load common

setup() {
    inputs=$BATS_TEST_DIRNAME/recursion
    cd "$BATS_TEST_TMPDIR" || return
}

# Checks the Coq text on standard input against the built project.
prove() {
    cat > "$BATS_SUITE_TMPDIR/Check.v"
    eval "coqc $("$hs2coq" coqflags) \"\$BATS_SUITE_TMPDIR/Check.v\""
}

# The standing that `audit` gives a definition.
standing() {
    "$hs2coq" audit | awk -v name="$1" '{ for (i = 1; i <= 2; i++) if ($i == name) print $(3 - i) }'
}

@test "Coq computes GHC's values, and all but the Rec modules are structural" {
    "$BATS_TEST_DIRNAME/tools/expected" --check "$inputs/values"
    "$BATS_TEST_DIRNAME/tools/cases" "$hs2coq" "" "$inputs/values"
}

@test "what is not structural is deferred, and a warning names the call and the edit" {
    cp "$inputs/values/RecGeneral.hs" .
    run "$hs2coq" build --verbose
    [ "$status" -eq 0 ]
    [[ $output == *'RecGeneral.hs:33:28: warning: `spin` is not structurally recursive'*'`spin (n - 1) b (not flag) c letter (a + 1)`'* ]]
    [[ $output == *'`in RecGeneral.chunks termination go deferred`'* ]]
    for name in collatz female male atom chunks levels; do
        [ "$(standing "RecGeneral.$name")" = deferred ]
    done
}

@test "recursion = reject makes it an error" {
    cp "$inputs/values/RecGeneral.hs" .
    printf '[project]\nrecursion = reject\n' > hs2coq.ini
    run "$hs2coq" build --no-coq
    [ "$status" -eq 1 ]
    [[ $output == *'error: `collatz` is not structurally recursive'*'termination RecGeneral.collatz'* ]]
}

@test "fuel rests on no axiom, and goes deep" {
    printf 'module Loop where\ncount :: Integer -> Integer -> Integer\ncount n k = if n >= k then n else count (n + 1) k\n' > Loop.hs
    printf '[project]\nrecursion = fuel\n' > hs2coq.ini
    "$hs2coq" build
    [ "$(standing Loop.count)" = fuelled ]
    run prove <<'END'
From Coq Require Import BinInt. Require Loop.
Goal Loop.count 0%Z 5000%Z = 5000%Z. lazy. reflexivity. Qed.
Goal Loop.count 0%Z 200000%Z = 200000%Z. vm_compute. reflexivity. Qed.
Print Assumptions Loop.count.
END
    [ "$status" -eq 0 ]
    [[ $output == *'Closed under the global context'* ]]
}

@test "near misses are not called structural, and what cannot be expressed is an axiom" {
    cp "$inputs/refused/Refused.hs" .
    "$hs2coq" build
    for name in sorted dropped rebuilt branching unchanged forest swapped lastResort; do
        [ "$(standing "Refused.$name")" = deferred ]
    done
    for name in ones knot small everything Show__Boxed_show; do
        [ "$(standing "Refused.$name")" = axiom ]
    done
}

@test "recursion and instances pass through another module, and follow its bodies" {
    cp "$inputs"/modules/* .
    printf '[project]\nrecursion = reject\n' > hs2coq.ini
    expect() {
        "$hs2coq" build
        prove <<END
From Coq Require Import BinInt List. Require Client. Import ListNotations.
Goal Client.result = [$1]%Z. lazy. reflexivity. Qed.
END
    }
    expect '6; 5; 1; 58'
    sed -i 's/^weighChain End = 0/weighChain End = 1/' Library.hs
    expect '9; 5; 1; 58'
}

@test "what is known of a library function holds where an edit mentions it" {
    cp "$inputs"/renamed/* .
    printf '[project]\nrecursion = reject\n' > hs2coq.ini
    "$hs2coq" build
    prove <<'END'
From Coq Require Import BinInt List. Require Import Renamed. Import ListNotations. Open Scope Z_scope.
Definition tree := Mk_Rose 1 [Mk_Rose 2 []; Mk_Rose 3 []].
Goal (positive tree, mirrored tree, total tree, counted) = (true, true, 6, [7; 1; 2; 7; 18]). reflexivity. Qed.
END
}

@test "termination and the other edits about recursion" {
    cp "$inputs"/edits/* .
    run "$hs2coq" build
    [ "$status" -eq 0 ]
    [[ $output != *warning* ]]
    prove <<'END'
From Coq Require Import BinInt List. Require Import Edited. Import ListNotations.
Require Import HsToCoq.DeferredFix.
Goal climb = climb. unfold climb at 1. match goal with |- deferredFix1 _ = _ => reflexivity end. Qed.
Goal steps 1%Z true = 0%Z.
  unfold steps. match goal with |- context [deferredFix1 _] => match goal with |- context [deferredFix2 _] => idtac end end.
Abort.
Goal forall xs : list nat, second xs (@nil nat) = match xs with [] => 0 | _ => 0 end%Z. reflexivity. Qed.
Goal down 3%Z = [3; 2; 1]%Z /\ total 4%Z = 10%Z. vm_compute. auto. Qed.
Goal match from 4%Z with Cons _ (Cons n _) => n end = 5%Z. reflexivity. Qed.
Goal forall x xs, count (x :: xs : list nat) = (1 + count xs)%Z. reflexivity. Qed.
Goal evens [1; 2; 3]%Z = [1; 3]%Z /\ retyped [tt] = 1%Z /\ sizes [Mk_Rose 0%Z []] = 1%Z. auto. Qed.
END
}

@test "an edit that cannot apply is an error at the edit" {
    cp "$inputs/edits/Edited.hs" .
    refuses() {
        echo "$1" > Edited.edits
        run "$hs2coq" build --no-coq
        [ "$status" -eq 1 ]
        [[ $output == *"Edited.edits:1:"*"$2"* ]]
    }
    refuses 'termination Edited.second {struct zs}' '`second` has no argument `zs`'
    refuses 'termination Edited.ping {measure (BinInt.Z.to_nat n)}' 'no measures for mutual recursion'
    refuses 'collapse let Edited.climb' 'not of the form'
}
