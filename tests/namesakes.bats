#!/usr/bin/env bats
# Programs, proofs and modules of one name in several folders. Also run sanitized.
# shellcheck disable=SC2016 # Backquotes are part of messages.

load service/helpers
setup() { shared_cache=$HS2COQ_CACHE && service_setup && use_fake_coq; }
teardown() { service_teardown; }

use_coq() {
    use_real_coq
    export HS2COQ_CACHE=$shared_cache
}

# value FILE NAME VALUE [IMPORT...]: a module that defines `it`.
value() {
    write "$1" "module $2 where"
    for import in "${@:4}"; do echo "import qualified $import" >>"$1"; done
    printf '%s\n' 'it :: Bool' "it = $3" >>"$1"
}

@test "programs and proofs in folders that Coq cannot name keep apart" {
    value day-01/Main.hs Main True
    builds 0 "translated Main" --no-coq
    use_coq
    value day-02/Main.hs Main False && value 2024/1.hs Main True && value 'a b/c.d.hs' Main False
    write day-01/Proofs.v 'Require day_01.Main _2024._1.' 'Goal Main.it = _1.it. reflexivity. Qed.'
    write day-02/Proofs.v 'Require day_02.Main a_b.c_d.' 'Goal Main.it = c_d.it. reflexivity. Qed.'
    run -0 hs2coq build
    lacks "$output" warning
    same "$(hs2coq graph | cut -d: -f1 | LC_ALL=C sort | xargs)" \
        '_2024._1 a_b.c_d day_01.Main day_01.Proofs day_02.Main day_02.Proofs'
    [ ! -e _hs2coq/coq/Main.v ]
}

@test "separate packages each use their own module of a name" {
    use_coq
    for package in left-one right-one; do
        write $package/package.yaml "name: $package" 'library:' '  source-dirs: src' \
            'tests:' '  spec:' '    main: Tests.hs' '    source-dirs: test'
        value $package/src/Deep/User.hs Deep.User 'Mid.it && Common.it' Mid Common
        write $package/src/Mid.hs 'module Mid (module Shape, it) where' 'import Shape' 'it = isOn start' \
            'count :: Shape -> Int' 'count s = if s == start then 0 else count start'
        value $package/test/Tests.hs Main Deep.User.it Deep.User
    done
    write left-one/src/Shape.hs 'module Shape where' 'data Shape = On | Off deriving Eq' 'start = On' 'isOn s = s == On'
    write right-one/src/Shape.hs 'module Shape where' 'newtype Shape = Shape Int deriving Eq' 'start = Shape 0' \
        'isOn (Shape n) = n > 0'
    write common/common.cabal library '  exposed-modules: Common' && value common/Common.hs Common True
    write hs2coq.ini '[project]' 'programs = all'
    write Proof.v 'Require left_one.test.Tests right_one.test.Tests.' \
        'Goal left_one.test.Tests.it = true /\ right_one.test.Tests.it = false. split; reflexivity. Qed.'
    run -0 hs2coq build
    has "$output" 'note: this is the Coq library `left_one.Deep.User`, since another folder has a `Deep.User` too'
    has "$(hs2coq audit 2>/dev/null)" $'deferred\tright_one.Mid.count'
    sed -i 's/n > 0/n >= 0/' right-one/src/Shape.hs
    same "$(hs2coq stale --no-coq 2>/dev/null | cut -f1 | xargs)" 'right_one.Shape right_one.Mid right_one.Deep.User right_one.test.Tests'
}

@test "so do plain folders, and the root keeps its names" {
    use_coq
    value Util.hs Util True && value Day.hs Day Util.it Util
    value 2024/Util.hs Util False && value 2024/Day.hs Day Util.it Util
    write Proof.v 'Require Day _2024.Day.' 'Goal _2024.Day.it = false. reflexivity. Qed.'
    write Root.v 'Require Day.' 'Goal Day.it = true. reflexivity. Qed.'
    hs2coq build
    rm -r 2024 Proof.v
    hs2coq build
    same "$(outputs)" 'Day.v Day.vo Root.vo Util.v Util.vo'
}

@test "a name stays an error where one translation could meet both modules" {
    value one/Util.hs Util True && value one/One.hs One Util.it Util
    value two/Util.hs Util False && value two/Two.hs Two Util.it Util
    builds 0 "translated one.Util One two.Util Two" --no-coq
    value two/Two.hs Two 'Util.it && One.it' Util One
    run -1 hs2coq build --no-coq
    has "$output" 'the module `Util` is also defined by'
}

@test "the programs of one package each use their own module, and share its library" {
    write days.cabal library '  hs-source-dirs: src' '  exposed-modules: Common'
    value src/Common.hs Common True
    for day in 1 2; do
        printf '%s\n' "executable day$day" "  hs-source-dirs: day$day" '  main-is: Main.hs' '  other-modules: Lib' >>days.cabal
        value day$day/Lib.hs Lib Common.it Common && value day$day/Main.hs Main Lib.it Lib
    done
    write hs2coq.ini '[project]' 'programs = all'
    builds 0 "translated Common Lib day2.Lib day1.Main day2.Main" --no-coq
    lacks "$messages" warning
    grep -q ':= Lib.it' _hs2coq/coq/day1/Main.v
    grep -q ':= day2.Lib.it' _hs2coq/coq/day2/Main.v
}

@test "many lone files of one name are no stray copies" {
    for kata in a b c; do value $kata/Solution.hs Solution True; done
    builds 0 "translated a.Solution b.Solution c.Solution" --no-coq
}
