#!/usr/bin/env bash
# What `scripts/test --platforms` runs: the given checks, or all. docs/platforms.md describes them.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib/common.sh"
source "$root/scripts/lib/debian-root.sh"
source "$root/scripts/lib/syntax.sh"

checks=(linux-x64 linux-arm64 win32-x64 darwin-arm64 editors gcc-12 gcc-13 gcc-14 clang-19 alone fetched)

# Usage: test_release TARGET PACKAGE…
test_release() {
    need_packages binutils file unzip "${@:2}"
    "$root/scripts/release" "$1"
    without_randomisation node --test --test-reporter=spec "$root/tests/platforms/$1.test.mjs"
}

run_check() {
    case $1 in
    linux-x64)
        test_release "$1"
        in_fresh_debian bookworm tests/platforms/unpacked.sh
        in_fresh_debian trixie tests/platforms/unpacked.sh
        "$root/scripts/bench" --release # It reports, and only a wrong answer fails it.
        ;;
    linux-arm64) test_release "$1" qemu-user libc6-arm64-cross ;;
    win32-x64) test_release "$1" wine wine64 llvm-16 ;;
    darwin-arm64) test_release "$1" llvm-16 ;;
    editors)
        "$root/scripts/release" linux-x64
        in_fresh_debian trixie tests/editors/screens.sh
        ;;
    gcc-12) in_fresh_debian bookworm tests/platforms/from-source.sh ;;
    gcc-13)
        in_fresh_debian trixie env CC=gcc-13 CXX=g++-13 WITHHELD='libasmjit-dev libedit-dev' \
            tests/platforms/from-source.sh g++-13
        ;;
    gcc-14) in_fresh_debian trixie tests/platforms/from-source.sh ;;
    clang-19)
        in_fresh_debian trixie env CC=clang-19 CXX=clang++-19 CXXFLAGS=-stdlib=libc++ \
            tests/platforms/from-source.sh "${libcxx_packages[@]}"
        ;;
    alone)
        need_build_tools
        check_syntax build-alone -DCMAKE_UNITY_BUILD=OFF
        ;;
    fetched)
        need_build_tools
        "$root/tests/packaging/run.sh" fetched
        ;;
    esac
}

for check in "$@"; do
    [[ " ${checks[*]} " == *" $check "* ]] || fail "there is no check $check; the checks are ${checks[*]}"
done
has_apt || fail "these checks need Debian"
need_packages git
for check in "${@:-${checks[@]}}"; do
    say "checking $check"
    run_check "$check"
done
say "passed: ${*:-${checks[*]}}"
