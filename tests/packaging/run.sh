#!/usr/bin/env bash
# Uses assay from outside its checkout. Usage: run.sh installed|packages BUILD_FOLDER, or run.sh fetched
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${2:-}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Builds and runs a copy of the example, with no way to find what only the server and the tests need.
check_example() {
    cp -r "$root/examples/embedding" example
    mkdir pkgconfig
    for module in libpcre2-8 yaml-0.1 zlib; do
        cp "$(pkg-config --variable=pcfiledir $module)/$module.pc" pkgconfig
    done
    export CCACHE_BASEDIR=$work PKG_CONFIG_LIBDIR=$work/pkgconfig
    cmake -S example -B out -G Ninja -DCMAKE_CXX_COMPILER_LAUNCHER=ccache --no-warn-unused-cli \
        -DCMAKE_DISABLE_FIND_PACKAGE_{Catch2,CLI11,nlohmann_json}=ON "$@"
    cmake --build out --parallel "$(getconf _NPROCESSORS_ONLN)"
    out/embedding | diff -u example/expected-output.txt -
}

check_prefix() {
    local prefix=$1
    test "$("$prefix/bin/assay" --version)" = "$("$build/assay" --version)"
    "$prefix/bin/assay" eval "$prefix/share/doc/assay/examples/town.simfil" >packaged.txt
    grep -Fx '"Valley Motorway"' packaged.txt
    local request='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
    printf 'Content-Length: %d\r\n\r\n%s' ${#request} "$request" | "$prefix/bin/assay" lsp >replies.txt || true
    grep -q semanticTokensProvider replies.txt
    local grammar=$prefix/share/assay/grammar/simfil
    cc -shared -fPIC -I "$grammar/src" "$grammar"/src/*.c -o simfil.so
    diff -r "$root/grammar/simfil/queries" "$grammar/queries"
}

# Each library that the binary names must come from a package that the .deb depends on.
check_dependencies() {
    local package=$1 binary=$2 depends library owner
    depends=$(dpkg-deb --field "$package" Depends)
    for library in $(readelf --dynamic "$binary" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
        owner=$(dpkg-query --search "*/$(cc -print-multiarch)/$library" | head -n 1 | cut -d : -f 1)
        grep -Fw "$owner" <<<"$depends"
    done
    apt-get install --simulate "$package" >/dev/null
}

case $1 in
installed)
    cmake --install "$build" --prefix "$work/elsewhere"
    mv elsewhere prefix
    check_prefix "$work/prefix"
    check_example "-DCMAKE_PREFIX_PATH=$work/prefix" -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON
    ;;
fetched)
    # The files as they are now, committed or not.
    git init --quiet --initial-branch=main origin
    cp -r "$root"/{CMakeLists.txt,cli,cmake,editors,engine,grammar,include,lsp,tests} origin
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m test
    check_example "-DASSAY_GIT_URL=file://$work/origin"
    ;;
packages)
    cpack --config "$build/CPackConfig.cmake" -B "$work"
    tar -xzf assay-*.tar.gz
    check_prefix "$(echo "$work"/assay-*/)"
    dpkg-deb --extract assay_*.deb deb
    check_prefix "$work/deb/usr"
    check_dependencies "$work"/assay_*.deb deb/usr/bin/assay
    ;;
*)
    exit 2
    ;;
esac
