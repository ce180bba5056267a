# Meson's testlog.json → a line "FAILED: TEST: CAUSE" for each test that failed.

select(.result | IN("OK", "SKIP") | not)
| ((.stdout // "") + "\n" + (.stderr // "") | split("\n")) as $lines
| ($lines | map(select(test("^not ok |^Bail out!|^SUMMARY: |runtime error: "))) | first) as $cause
| "FAILED: \(.name): \(($cause // .result)[:400])"
