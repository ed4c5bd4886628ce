# shellcheck shell=bash
# Shared by the other scripts, which run from the project's root.

step() { printf '\n== %s\n' "$*"; }

# Notes a check that this machine cannot make. `.ci/run` lists these at its end.
skipped=$PWD/target/skipped
skip() {
    mkdir -p "${skipped%/*}"
    echo "Skipped: $*" | tee -a "$skipped"
}

# Installs the Debian packages that are missing.
need() {
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# matching ARGUMENT... runs `cargo test` with a filter, and fails if no test matches that.
matching() {
    local report
    report=$(cargo test -q "$@") && [[ $report =~ ok\.\ [1-9] ]] && return
    echo "$report"
    echo "The tests for $* failed, or there are none."
    return 1
}

# suite FILTER runs the suite's ignored tests that match.
suite() { matching --test suite -- --ignored "$1"; }

# within GROUP NAME QUANTITY FIGURE holds a figure to its line in `.ci/budgets`.
within() {
    local budget
    budget=$(awk -v key="$1 $2 $3" '$1 " " $2 " " $3 == key { print $4 }' .ci/budgets)
    printf '  %-15s %-13s %7d, budget %7s\n' "$2" "$3" "$4" "${budget:-missing}"
    [ "$4" -gt 0 ] && [ "$4" -le "${budget:-0}" ]
}
