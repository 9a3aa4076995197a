# Builds for each release target with one compiler: Zig's Clang, which brings libc++ and the headers of each system.
# Needs common.sh.
source "$root/scripts/lib/libraries.sh"

targets=(linux-x64 linux-arm64 win32-x64 darwin-arm64)
zig_version=0.15.2

# These are the same on every target, and come from the installed packages.
header_packages=(libcli11-dev libexpected-dev libfast-float-dev libxxhash-dev nlohmann-json3-dev)

# Sets $zig. Debian has no package of it.
find_zig() {
    zig=$(command -v zig || true)
    if [ -n "$zig" ] && [ "$("$zig" version)" = "$zig_version" ]; then
        return
    fi
    zig=$cache/zig-$zig_version/bin/zig
    if [ ! -x "$zig" ]; then
        has micromamba || fail "put zig $zig_version on PATH, or micromamba, which then fetches it from conda-forge"
        micromamba create --yes --quiet --prefix "$cache/zig-$zig_version" --channel conda-forge "zig=$zig_version" >&2
    fi
}

# Sets $triple, $system, $processor, $executable and $libraries, the source packages that are linked in.
describe_target() {
    executable=assay
    libraries=(fmtlib libyaml pcre2 simdjson tree-sitter zlib)
    case $1 in
    linux-x64) triple=x86_64-linux-gnu.2.28 system=Linux libraries+=(asmjit ncurses libedit) ;;
    linux-arm64) triple=aarch64-linux-gnu.2.28 system=Linux libraries+=(ncurses libedit) ;;
    win32-x64) triple=x86_64-windows-gnu system=Windows executable=assay.exe libraries+=(asmjit) ;;
    darwin-arm64) triple=aarch64-macos.13.0 system=Darwin ;;
    *) fail "there is no target $1; the targets are ${targets[*]}" ;;
    esac
    processor=${triple%%-*}
}

# Build tools want each to be one word.
write_tool() {
    printf '#!/bin/sh\nexec "%s" %s "$@"\n' "$zig" "${*:2}" >"$prefix/tools/$1"
    chmod +x "$prefix/tools/$1"
}

link_headers() {
    ln -sfn /usr/include/boost "$prefix/include/boost"
    dpkg-query --listfiles "${header_packages[@]}" | sed -n -E 's,^/usr/((include|share/cmake)/[^/]+)$,\1,p' |
        while read -r entry; do
            ln -sfn "/usr/$entry" "$prefix/$entry"
        done
}

# Zig's own runtime would replace glibc's memcpy with a slower one, and its cos with one that rounds otherwise.
use_libgcc() {
    local archive
    need_packages libgcc-12-dev-arm64-cross
    archive=$(find /usr/lib/gcc{,-cross} -path "*/$processor-linux-gnu/12/libgcc.a")
    configure_options+=("-DCMAKE_CXX_STANDARD_LIBRARIES=-rtlib=none ${archive:?GCC 12 is not installed}")
}

# Builds assay in build-TARGET.
build_for() (
    local target=$1 prefix=$cache/libraries/$1-zig-$zig_version
    describe_target "$target"
    mkdir -p "$prefix"/{include,share/cmake,tools}
    local flags="-target $triple -g0"
    if [ "$processor" = x86_64 ]; then
        flags+=" -mevex512" # Lets simdjson have its AVX-512 code, which runs only where the processor has that.
    fi
    write_tool cc cc "$flags"
    write_tool c++ c++ "$flags"
    write_tool ar ar
    write_tool ranlib ranlib
    write_tool rc rc
    export CC=$prefix/tools/cc CXX=$prefix/tools/c++ AR=$prefix/tools/ar RANLIB=$prefix/tools/ranlib
    export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig CFLAGS= CXXFLAGS= LDFLAGS=
    host=${triple%%.*}
    cmake_target_options+=("-DCMAKE_SYSTEM_NAME=$system" "-DCMAKE_SYSTEM_PROCESSOR=$processor" "-DCMAKE_AR=$AR"
        "-DCMAKE_RANLIB=$RANLIB" "-DCMAKE_RC_COMPILER=$prefix/tools/rc" -DCMAKE_INSTALL_NAME_TOOL=true
        "-DCMAKE_FIND_ROOT_PATH=$prefix" -DCMAKE_PREFIX_PATH=/ -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY,PACKAGE}=ONLY)
    need_libraries "${libraries[@]}"
    link_headers
    # Zig has a cache of its own.
    configure_options=("${cmake_target_options[@]}" -DASSAY_BUILD_TESTS=OFF -DCMAKE_{C,CXX}_COMPILER_LAUNCHER=
        -DCMAKE_{EXE,SHARED}_LINKER_FLAGS=-s)
    if [ "$system" = Linux ]; then
        use_libgcc
    fi
    build_in "build-$target" all
)
