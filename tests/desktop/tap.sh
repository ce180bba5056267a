# shellcheck shell=bash
# The Test Anything Protocol, for tests written as scripts.

scratch=$(mktemp -d)
cases=0
trap 'rm -rf "$scratch"; echo "1..$cases"' EXIT

# check NAME TOOL COMMAND...: one test case, skipped where TOOL is not installed.
check() {
    local name=$1 tool=$2 output
    cases=$((cases + 1))
    if ! command -v "$tool" >/dev/null; then
        echo "ok $cases $name # SKIP $tool is not installed"
    elif output=$("${@:3}" 2>&1); then
        echo "ok $cases $name"
    else
        echo "not ok $cases $name"
        echo "# ${output//$'\n'/$'\n'# }"
    fi
}

# prints EXPECTED COMMAND...
prints() {
    local got
    got=$("${@:2}") || return 1
    [ "$got" = "$1" ] || {
        echo "got \"$got\", expected \"$1\""
        return 1
    }
}
