# Builds libraries from Debian's source packages into $prefix, as archives, with the compilers in $CC and $CXX.
# A cross build also sets $AR, $RANLIB, $host (for configure) and $cmake_target_options. Needs common.sh.
source "$root/scripts/lib/debian-source.sh"

cmake_target_options=(--no-warn-unused-cli)

with_cmake() {
    cmake -S . -B out -G Ninja -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_POSITION_INDEPENDENT_CODE=ON \
        "${cmake_target_options[@]}" "$@"
    ninja -C out -j "$processors" install
}

# Tells pkg-config of an archive. Usage: describe_library MODULE ARCHIVE_NAME…
describe_library() {
    local archives=("${@:2}")
    printf 'Name: %s\nDescription:\nVersion: 0\nCflags: -I%s\nLibs: -L%s %s\n' \
        "$1" "$prefix/include" "$prefix/lib" "${archives[*]/#/-l}" >"$prefix/lib/pkgconfig/$1.pc"
}

# For a library whose own build cannot cross-compile an archive alone. Usage: archive_of NAME COMPILER_ARGUMENT…
archive_of() {
    local argument flags=() files=()
    for argument in "${@:2}"; do
        [[ $argument == -* ]] && flags+=("$argument") || files+=("$argument")
    done
    printf '%s\n' "${files[@]}" | xargs -P "$processors" -I {} "$CC" -O2 -DNDEBUG -fPIC "${flags[@]}" -c {} -o {}.o
    "$AR" rcs "$prefix/lib/lib$1.a" "${files[@]/%/.o}"
}

recipe_asmjit() {
    with_cmake -DASMJIT_STATIC=ON -DASMJIT_NO_FOREIGN=ON -DASMJIT_NO_LOGGING=ON
}

recipe_catch2() {
    with_cmake -DCATCH_INSTALL_DOCS=OFF -DCATCH_ENABLE_WERROR=OFF
}

recipe_fmtlib() {
    with_cmake -DFMT_TEST=OFF -DFMT_DOC=OFF
}

recipe_libedit() {
    # Debian's patches would add libbsd once this script is made anew, so it is kept as its authors made it.
    ./configure --host="$host" --prefix="$prefix" --disable-shared --disable-examples --with-pic \
        CFLAGS="-O2 -D__STDC_ISO_10646__=201103L" CPPFLAGS="-I$prefix/include" LDFLAGS="-L$prefix/lib"
    make -C src -j "$processors" install ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=:
    describe_library libedit edit tinfo
}

recipe_libyaml() {
    local major minor patch
    IFS=.- read -r major minor patch _ < <(dpkg-parsechangelog --show-field Version)
    archive_of yaml src/*.c -Iinclude -DYAML_DECLARE_STATIC "-DYAML_VERSION_STRING=\"$major.$minor.$patch\"" \
        "-DYAML_VERSION_"{"MAJOR=$major","MINOR=$minor","PATCH=$patch"}
    { echo '#define YAML_DECLARE_STATIC' && cat include/yaml.h; } >"$prefix/include/yaml.h"
    describe_library yaml-0.1 yaml
}

# Only the part that reads terminal descriptions, from wherever the user's system keeps them.
recipe_ncurses() {
    ./configure --host="$host" --prefix="$prefix" --with-build-cc=cc --with-termlib --enable-overwrite \
        --with-terminfo-dirs=/etc/terminfo:/lib/terminfo:/usr/share/terminfo --with-default-terminfo-dir=/usr/share/terminfo \
        --without-{ada,cxx,cxx-binding,debug,gpm,manpages,progs,shared,tests} --disable-{db-install,stripping,widec} \
        CFLAGS="-O2 -fPIC"
    make -C include install
    make -C ncurses -j "$processors" sources
    make -C ncurses -j "$processors" ../lib/libtinfo.a
    cp lib/libtinfo.a "$prefix/lib"
}

recipe_pcre2() {
    with_cmake -DPCRE2_SUPPORT_JIT=ON -DPCRE2_STATIC_PIC=ON -DPCRE2_BUILD_{PCRE2GREP,TESTS}=OFF \
        -DPCRE2_SUPPORT_LIB{BZ2,EDIT,READLINE,Z}=OFF
    sed -i '1i #define PCRE2_STATIC' "$prefix/include/pcre2.h"
}

recipe_simdjson() {
    with_cmake -DSIMDJSON_DEVELOPER_MODE=OFF
}

recipe_tree-sitter() {
    archive_of tree-sitter lib/src/lib.c -std=gnu11 -Ilib/src -Ilib/include
    cp -r lib/include/tree_sitter "$prefix/include"
    describe_library tree-sitter tree-sitter
}

recipe_zlib() {
    # Before 1.3.1 it takes macOS for the old Mac OS, and would define fdopen away.
    archive_of z adler32.c crc32.c deflate.c inf{fast,late,trees}.c trees.c zutil.c -Dfdopen=fdopen
    cp zconf.h zlib.h "$prefix/include"
    describe_library zlib z
}

# Builds each of the source packages that $prefix lacks, or has from another recipe.
need_libraries() {
    local name recipe work
    mkdir -p "$prefix"/{include,lib/pkgconfig,built}
    for name in "$@"; do
        recipe=$(declare -f "recipe_$name")
        if [ "$(cat "$prefix/built/$name" 2>/dev/null)" = "$recipe" ]; then
            continue
        fi
        need_debian_source "$name"
        say "building $name into $prefix"
        work=$(mktemp -d)
        cp -a "$sources/$name/." "$work"
        # A job, as the shell would ignore errors within a condition.
        (cd "$work" && "recipe_$name") </dev/null >"$prefix/built/$name.log" 2>&1 &
        if ! wait $!; then
            tail -n 30 "$prefix/built/$name.log" >&2
            fail "$name did not build in $work"
        fi
        rm -rf "$work"
        echo "$recipe" >"$prefix/built/$name"
    done
}

# A distribution's archive of Catch2 3 links neither with libc++ nor with an older GCC than its own.
use_own_catch2() {
    local prefix
    prefix=$cache/libraries/catch2-$(echo "$CXX ${CXXFLAGS:-}" | cksum | cut -d ' ' -f 1)
    need_libraries catch2
    configure_options+=("-DCMAKE_PREFIX_PATH=$prefix")
}
