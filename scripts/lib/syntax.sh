# Checks sources with a compiler but builds nothing. Needs common.sh.

libcxx_packages=(clang-19 libc++-19-dev libc++abi-19-dev)
libcxx_options=(-DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_FLAGS=-stdlib=libc++)

# Usage: check_syntax FOLDER CMAKE_OPTION…
check_syntax() (
    set -e
    cd "$root"
    cmake --preset release -B "$1" -DASSAY_WARNINGS_AS_ERRORS=ON -DCMAKE_{C,CXX}_COMPILER_LAUNCHER= "${@:2}" >/dev/null
    cd "$1"
    ninja -t commands all | sed -n -E 's/ -MD -MT .* -c (.*\.(cpp|cxx)"?)$/ -fsyntax-only \1/p' >commands.txt
    say "checking the syntax of $(grep -c . commands.txt) units in $1"
    xargs -P "$processors" -d '\n' -n 1 sh -c <commands.txt
)
