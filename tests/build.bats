#!/usr/bin/env bats
# Builds with the real Coq: the least work, and never a stale answer. Also run sanitized.

load service/helpers
setup() { service_setup; }
teardown() { service_teardown; }

@test "coqc runs as seldom as it can on a chain" {
    write_chain
    commit
    builds 0 "translated A B; compiled A B Lem Top"
    coqc_ran_on A.v B.v Lem.v Top.v
    same "$(git status --porcelain)" ""

    builds 0 ""
    touch A.hs
    builds 0 ""
    sed -i '1a -- A comment.' A.hs
    builds 0 "translated A"
    coqc_ran_on

    sed -i 's/destruct x; reflexivity/intros [|]; auto/' Lem.v
    builds 0 "compiled Lem"
    coqc_ran_on Lem.v
    commit

    git checkout -q -b other
    change_body
    commit
    builds 0 "translated A; compiled A B Lem Top"
    coqc_ran_on A.v B.v Lem.v Top.v

    git checkout -q main
    builds 0 "restored A B Lem Top"
    git checkout -q other
    builds 0 "restored A B Lem Top"

    hs2coq clean
    builds 0 "restored A B Lem Top"
    git worktree add -q ../tree main
    git clone -q . ../clone
    for copy in ../tree ../clone; do
        cd "$copy"
        builds 0 "restored A B Lem Top"
    done
    coqc_ran_on
}

@test "coqflags serve coqc in any folder, and a path may hold spaces and accents" {
    mkdir "my prøject" && cd "my prøject"
    write "some sources/Data/Tiny.hs" 'module Data.Tiny where' 'yes :: Bool' 'yes = True'
    write "my-proofs/Fact.v" 'Require Data.Tiny.' 'Definition it := Data.Tiny.yes.'
    builds 0 "translated Data.Tiny; compiled Data.Tiny Fact"
    flags=$(cd "some sources" && hs2coq coqflags)
    write "$HOME/Use.v" 'Require Fact.' 'Check (eq_refl : Fact.it = true).'
    cd "$HOME"
    eval "$REAL_COQC $flags Use.v"
}

@test "a deleted or failed source leaves no .vo to keep the build green" {
    write Low.v 'Definition x := 1.'
    write High.v 'Require Low.'
    write Other.v 'Definition y := 2.'
    builds 0 "compiled Low High Other"
    touch _hs2coq/coq/Low.vos
    mv Low.v Moved.v
    builds 1 "compiled Moved; failed High"
    has "$messages" "High.v:1:1: error: Cannot find"
    same "$(outputs)" "Moved.vo Other.vo"

    mv Moved.v Low.v
    builds 0 "restored Low High"
    write Low.v '(* é *) Definition x : bool := 1.'
    builds 1 "failed Low"
    has "$messages" "Low.v:1:32: error: The term"
    same "$(outputs)" "Other.vo"
}

@test "what Coq rejects in generated code is reported at the Haskell, or in the midamble" {
    write A.hs 'module A where' '' 'fine :: Bool' 'fine = True' '' 'wrong :: Bool' 'wrong = False'
    write A.edits 'redefine Definition A.wrong : bool := tt.'
    builds 1 "translated A; failed A"
    [[ $messages =~ A.hs:[67]:1:\ error:\ Coq\ rejects\ the\ translation\ of\ .wrong ]]
    has "$messages" "_hs2coq/coq/A.v:"
    rm A.edits
    write A.midamble.v 'Definition one := 1.' 'Definition two := nothing.'
    builds 1 "translated A; failed A"
    has "$messages" "A.midamble.v:2:19: error: The reference nothing"
}

@test "warnings and output are replayed from the cache" {
    write A.hs 'module A where' 'import Not.There' 'f :: Bool' 'f = True'
    write P.v '#[deprecated(note="old")] Notation gone := 1.' 'Check gone.'
    builds 0 "translated A; compiled A P"
    first=$messages
    has "$first" "A.hs:2:1: warning:"
    has "$first" "P.v:2:7: warning: Notation gone is deprecated"
    has "$first" "Coq printed"
    hs2coq clean
    builds 0 "restored A P"
    same "$messages" "$first"
}

@test "hand-written files depend on what coqdep says" {
    write _CoqProject '-R theories Top' '-Q extra Extra'
    write theories/Deep/One.v 'Definition one := 1.'
    write theories/Two.v 'Definition two := 2.'
    write theories/Unused.v ''
    write extra/Three.v 'Definition three := 3.'
    write extra/Four.v 'Definition four := 4.'
    write theories/Script.v 'Require Extra.Four.'
    write theories/User.v '(* Require Unused. (* Nested. *) Require Unused. *)' 'From Coq Require Import String.' \
        'Definition s := "Require Unused. "%string.' 'From Top Require' '  Import One.' \
        'Time Require Export Two Extra.Three.' 'Load Script.'
    builds 0 "compiled Extra.Four Extra.Three Top.Deep.One Top.Script Top.Two Top.Unused Top.User"
    ours=$(hs2coq graph | sed -n 's/^Top.User: //p' | sed 's/Top\./theories./g; s/Extra\./extra./g' | tr ' .' '\n/' | sort)
    theirs=$(coqdep -R theories Top -Q extra Extra theories/User.v | head -n 1 | cut -d: -f2 | tr ' ' '\n' |
        sed -n 's/\.vo$//p' | sort)
    same "$ours" "$theirs"
    echo 'Definition five := 5.' >>theories/Script.v
    builds 0 "compiled Top.Script Top.User"
}

@test "a new Coq, new flags and a changed outside library redo what they should" {
    write ../library/Out.v 'Definition x := 1.'
    (cd ../library && "$REAL_COQC" -Q . Lib Out.v)
    write hs2coq.ini '[coq]' 'flags = -Q ../library Lib'
    write Uses.v 'From Lib Require Out.'
    write A.hs 'module A where'
    builds 0 "translated A; compiled A Uses"

    write ../library/Out.v 'Definition x := 2.'
    (cd ../library && "$REAL_COQC" -Q . Lib Out.v)
    same "$(hs2coq stale)" $'Uses\tthe library Out.vo changed'
    builds 0 "compiled Uses"

    echo '  -w -notation-overridden' >>hs2coq.ini
    builds 0 "compiled A Uses"
    mkdir ../bin
    sed '$a # Another Coq.' "$COQBIN/coqc" >../bin/coqc
    chmod +x ../bin/coqc
    COQBIN=../bin builds 0 "compiled A Uses"
    builds 0 "restored A Uses"
}

@test "a proof pulls in the base modules that it requires, and projects share them" {
    write P.v 'Require Import HsToCoq.Err.'
    builds 0 "compiled P"
    [[ -e _hs2coq/base/HsToCoq/Err.vo && ! -e _hs2coq/base/Prelude.vo ]]
    : >"$SPY/log"
    write ../second/Q.v 'Require HsToCoq.Err.'
    cd ../second
    builds 0 "compiled Q"
    coqc_ran_on Q.v
    write A.hs 'module A where' 'import GHC.Tuple ()'
    builds 0 "translated A; compiled A"
    [[ -e _hs2coq/base/GHC/Tuple.vo ]]
}

@test "--verify replaces a forged result and runs coqchk; --no-cache touches no cache" {
    mkdir _hs2coq
    builds 0 "" --verify
    rm -r "$HS2COQ_CACHE"
    write Claim.v 'Lemma it : True. Proof. exact I. Qed.'
    builds 0 "compiled Claim" --no-cache
    [[ ! -e $HS2COQ_CACHE ]]

    write ../forger '#!/bin/sh' 'case $* in *.v) echo "Definition it := 0." >Claim.v ;; esac' "exec '$REAL_COQC' \"\$@\""
    chmod +x ../forger
    builds 0 "compiled Claim"
    write Claim.v 'Lemma it : False. Proof. exact I. Qed.'
    REAL_COQC=$(realpath ../forger) builds 0 "compiled Claim"
    builds 0 ""
    builds 1 "failed Claim" --verify

    write Claim.v 'Lemma it : True. Proof. exact I. Qed.'
    builds 0 "compiled Claim" --verify
    mkdir ../bin
    cp "$COQBIN/coqc" ../bin
    write ../bin/coqchk '#!/bin/sh' 'echo "no: $*" >&2; exit 1'
    chmod +x ../bin/coqchk
    COQBIN=../bin builds 1 "compiled Claim" --verify
    has "$messages" "-norec Claim"
}

@test "after init, proofs open in an editor in each usual layout" {
    for mapping in '' '-Q theories Mine' '-R theories Mine' '-R . ""'; do
        cd "$(mktemp -d "$project/XXXX")"
        case $mapping in -Q*) name=Mine.One ;; -R*) name=One ;; *) name=theories.One ;; esac
        [[ -z $mapping ]] || write _CoqProject "$mapping"
        write src/A.hs 'module A where'
        write theories/One.v 'Require A.'
        write theories/Two.v "Require $name."
        hs2coq init
        before=$(cat _CoqProject hs2coq.ini)
        hs2coq init
        same "$(cat _CoqProject hs2coq.ini)" "$before"
        hs2coq build
        xargs <_CoqProject sh -c '"$REAL_COQC" "$@" theories/Two.v' -
    done
}

@test "what Print Assumptions says follows a change to an opaque proof" {
    write Low.v 'Axiom cheat : forall P : Prop, P.' 'Lemma it : True. Proof. exact I. Qed.'
    write Mid.v 'Require Low.' 'Definition again := Low.it.'
    write Top.v 'Require Mid.' 'Print Assumptions Mid.again.'
    builds 0 "compiled Low Mid Top"
    has "$messages" "Closed under"
    sed -i 's/exact I/apply cheat/' Low.v
    builds 0 "compiled Low Top"
    has "$messages" "Low.cheat"
}

@test "a library that only coqc can find is never taken on trust, by a daemon either" {
    write ../hidden/Out.v 'Definition x := 1.'
    (cd ../hidden && "$REAL_COQC" -Q . Hidden Out.v)
    write P.v 'Require Hidden.Out.' 'Definition it : Out.x = 1 := eq_refl.'
    write ../wrapper '#!/bin/sh' "exec '$REAL_COQC' -Q '$BATS_TEST_TMPDIR/hidden' Hidden \"\$@\""
    chmod +x ../wrapper
    write ../hidden/Out.v 'Definition x := 2.'
    REAL_COQC=$BATS_TEST_TMPDIR/wrapper hs2coqd watch --detach .
    hs2coq status --wait
    (cd ../hidden && "$REAL_COQC" -Q . Hidden Out.v)
    builds 1 "failed P"
}
