# Builds and runs with Clang's sanitizers. Needs common.sh.

fuzzers=(simfil computo molang ascent sheet bedrock rust grammar json yaml table schema pack protocol)

# Usage: build_sanitized PRESET TARGET…
build_sanitized() {
    need_packages clang-16 libclang-rt-16-dev llvm-16
    # The build runs the tests' executable, to list them.
    local preset=$1 launcher=(without_randomisation)
    build_in "build-$preset" "${@:2}"
}

# Their frames are many times as large, and what is nested up to the limits must still run.
run_sanitized() (
    ulimit -S -s 65536
    export UBSAN_OPTIONS=print_stacktrace=1 TSAN_OPTIONS=halt_on_error=1
    without_randomisation "$@"
)

# Leaves its log, and any input that failed, in FOLDER. Usage: fuzz PRESET NAME FOLDER LIBFUZZER_OPTION…
fuzz() {
    local preset=$1 name=$2 folder=$3
    mkdir -p "$folder/corpus"
    # The entropic schedule would take most of the time, in a program with this many branches.
    if ! run_sanitized "$root/build-$preset/tests/assay-fuzz" "--target=$name" "--seed-folder=$folder/corpus" \
        "$folder/corpus" "-artifact_prefix=$folder/" -max_len=2048 -timeout=25 -entropic=0 "${@:4}" 2>"$folder/log"; then
        tail -n 80 "$folder/log" >&2
        return 1
    fi
    say "fuzzer $name: $(tail -n 1 "$folder/log")"
}
