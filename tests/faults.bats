#!/usr/bin/env bats
# Small projects that Coq must accept, each with the standings that `audit` must give. See tests/tools/faults.

setup() {
    hs2coq=${HS2COQ:-$BATS_TEST_DIRNAME/../build/bin/hs2coq}
    export HS2COQ_CACHE=${HS2COQ_CACHE:-$BATS_SUITE_TMPDIR/cache}
    cd "$BATS_TEST_DIRNAME" || return
}

@test "the projects of tests/faults/core build, with their standings" {
    tools/faults "$hs2coq" faults/core
}

@test "the scripts of tests/faults/discovery pass" {
    tools/faults "$hs2coq" faults/discovery
}

@test "tables that are cut into pieces keep their values, and short ones their shape" {
    mkdir "$BATS_TEST_TMPDIR/tables"
    python3 - >"$BATS_TEST_TMPDIR/tables/Tables.hs" <<'END'
def listed(count, item):
    return "[" + ", ".join(map(item, range(count))) + "]"
def lines(count, line):
    return "\n".join(map(line, range(count)))
print(f"""module Tables (result) where
short, signed :: [Integer]
short = {listed(300, str)}
signed = {listed(1100, lambda i: str(i * (-1) ** i))}
rows :: [(Maybe Int, String)]
rows = {listed(1030, lambda i: f'(Just {i}, "w{i % 50}")')}
names :: [String]
names = {listed(1010, lambda i: f'"{i}"' if i != 70 else '"ab|"')}
around :: Num a => a -> [a] -> [a]
around x rest = {" : ".join(str(i) if i % 9 else "x" for i in range(1010))} : rest
text, broken :: String
text = "{"abcdefg" * 600}"
broken = "{"ab|" * 520}"
choose :: Integer -> Integer
{lines(310, lambda i: f"choose {i % 290} = {7 * i}")}
choose n = n
walk :: [Integer] -> Integer
{lines(305, lambda i: f"walk ({i} : rest) = {i % 3} + walk rest")}
walk _ = 0
digest :: [Integer] -> Integer
digest = foldl (\\h x -> (31 * h + x) `mod` 1000003) 1
letters :: String -> Integer
letters = digest . map (toInteger . fromEnum)
result :: [Integer]
result = [digest short, digest signed, digest (around 5 [8]), letters text, letters broken, digest (map letters names), walk [0, 152, 304, 400, 1],
          digest [toInteger n + letters s | (Just n, s) <- rows], digest (map choose [0, 5, 151, 155, 289, 300])]
""".replace("ab|", "ab\\n"))
END
    printf 'module Words where\nresult :: [Integer]\nresult = case table of _ : _ -> []\ntable :: [String]\ntable = [%s]\n' \
        "$(seq -s , -f '"%g"' 1001)" >"$BATS_TEST_TMPDIR/tables/Words.hs"
    tools/expected "$BATS_TEST_TMPDIR/tables"
    tools/cases "$hs2coq" "" "$BATS_TEST_TMPDIR/tables"
    "$hs2coq" translate "$BATS_TEST_TMPDIR/tables/Tables.hs" | grep -A2 'Definition short' | grep -q 'cons #0'
}
