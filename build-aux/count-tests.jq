# Meson's testlog.json, slurped → "PASSED FAILED SKIPPED", in test cases.
# A program that prints no TAP is one case. One that crashes, leaks or runs out of time without
# reporting a failed case counts as a failed case all the same.

def tally:
  ((.stdout // "") | split("\n")) as $lines
  | ($lines | map(select(test("^ok( |$)")))) as $ok
  | ($ok | map(select(test("# SKIP"; "i"))) | length) as $skipped
  | ($lines | map(select(test("^not ok( |$)"))) | length) as $failed
  | if .result | IN("OK", "SKIP") | not then [($ok | length) - $skipped, ([$failed, 1] | max), $skipped]
    elif $ok != [] then [($ok | length) - $skipped, $failed, $skipped]
    elif .result == "OK" then [1, 0, 0]
    else [0, 0, 1]
    end;

map(tally) | transpose | map(add | tostring) | join(" ")
