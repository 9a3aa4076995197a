# Shared by the scripts. All of it talks on standard error and leaves standard input alone,
# so that `scripts/run` can stand in for the binary in a pipe or an editor.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/assay

# In the syntax of a Debian package's dependencies. One that ends in `?` is installed only where apt offers it.
build_packages=(g++ cmake ninja-build ccache 'pkgconf | pkg-config' 'libboost-dev (>= 1.81) | libboost1.81-dev'
    'libcatch2-dev | catch2' libcli11-dev libcmark-dev libexpected-dev libfast-float-dev libfmt-dev libpcre2-dev
    libsimdjson-dev libtree-sitter-dev libxxhash-dev libyaml-dev nlohmann-json3-dev zlib1g-dev
    'libasmjit-dev?' 'libedit-dev?')
preset=release
launcher=(command)
configure_options=(--no-warn-unused-cli)
processors=$(getconf _NPROCESSORS_ONLN)

say() {
    printf 'assay: %s\n' "$*" >&2
}

fail() {
    say "$@"
    exit 1
}

has() {
    command -v "$1" >/dev/null
}

has_apt() {
    has apt-get && has dpkg-query
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        say "sudo is not installed; run this as root: $*"
        return 1
    fi
}

# Under the wider address randomisation of newer kernels, Clang 16's sanitizers cannot place their shadow memory, and
# Wine fails to start now and then.
# A container may forbid turning it off; then the host needs `sysctl vm.mmap_rnd_bits=28`.
without_randomisation() {
    if setarch --addr-no-randomize true 2>/dev/null; then
        setarch --addr-no-randomize "$@"
    else
        "$@"
    fi
}

# Whether apt could satisfy the dependencies. It prints what it would install.
apt_plan() {
    apt-get satisfy --simulate --no-install-recommends "$@" 2>/dev/null </dev/null | sed -n 's/^Inst \([^ ]*\).*/\1/p'
    return "${PIPESTATUS[0]}"
}

# Installs what is missing of the given packages, where there is apt. Elsewhere the build says what it lacks.
need_packages() {
    has_apt || return 0
    local package plan required=() optional=() stamp
    # apt takes a second to answer, so it is asked again only after some package has changed.
    stamp=$cache/packages/$(echo "$*" | cksum | tr ' ' -)
    if [ "$stamp" -nt /var/lib/dpkg/status ]; then
        return
    fi
    for package in "$@"; do
        case $package in
        *\?) optional+=("${package%\?}") ;;
        *) required+=("$package") ;;
        esac
    done
    if ! plan=$(apt_plan "${required[@]}") || [ -n "$plan" ]; then
        say "installing what is missing of: ${required[*]}"
        as_root apt-get update </dev/null >&2
        if ! apt_plan "${required[@]}" >/dev/null; then
            for package in "${required[@]}"; do
                apt_plan "$package" >/dev/null || say "apt does not offer $package"
            done
            fail "this system's packages are too old or conflict; Debian 12 and Ubuntu 24.04 are the oldest that have all"
        fi
        for package in "${optional[@]}"; do
            if apt_plan "$package" >/dev/null; then
                required+=("$package")
            fi
        done
        as_root env DEBIAN_FRONTEND=noninteractive apt-get satisfy -y --no-install-recommends "${required[@]}" </dev/null >&2
    fi
    (mkdir -p "$cache/packages" && touch "$stamp") 2>/dev/null || true
}

need_build_tools() {
    need_packages "${build_packages[@]}"
    local tool missing=
    for tool in cmake ninja pkg-config "${CXX:-c++}"; do
        has "${tool%% *}" || missing="$missing $tool"
    done
    if [ -n "$missing" ]; then
        say "these programs are not installed:$missing"
        fail "assay also needs these libraries, with their headers: Boost, Catch2, CLI11, cmark, fast_float, fmt," \
            "libyaml, nlohmann-json, PCRE2, simdjson, tl-expected, tree-sitter, xxHash and zlib"
    fi
}

# Node.js often comes from elsewhere than apt, so any on PATH will do.
need_node() {
    if ! has node || ! has npm; then
        need_packages nodejs npm
    fi
    has npm || fail "this needs Node.js and npm, which are not installed"
}

# Builds the given targets in FOLDER, from $preset and further CMake options in $configure_options. It is silent
# when they are up to date. Usage: build_in FOLDER TARGET…
build_in() (
    local folder=$1
    shift
    need_build_tools
    cd "$root"
    mkdir -p "$folder"
    exec </dev/null >&2 9>"$folder/.lock"
    if has flock; then
        flock 9 # Two editors may start the server at once.
    fi
    export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
    if [ ! -f "$folder/build.ninja" ]; then
        if ! has ccache; then
            configure_options+=(-DCMAKE_{C,CXX}_COMPILER_LAUNCHER=)
        fi
        if [ -n "${CXX:-}" ] && [ "$folder" = build ] && has_apt && [ -f /usr/lib/libCatch2.a ]; then
            source "$root/scripts/lib/libraries.sh"
            use_own_catch2
        fi
        cmake --preset "$preset" -B "$folder" "-DASSAY_WARNINGS_AS_ERRORS=${ASSAY_WARNINGS_AS_ERRORS:-OFF}" \
            "${configure_options[@]}"
    fi
    "${launcher[@]}" ninja -C "$folder" -j "$processors" "$@" |
        grep --line-buffered -v -E '^ninja: (Entering|no work)|Re-checking globbed' || [ "${PIPESTATUS[0]}" -eq 0 ]
)

build() {
    build_in build "$@"
}

# Installs the npm packages of a folder of the project, unless they are as its lock file has them.
need_npm_packages() {
    need_node
    local folder=$root/$1
    if [ ! "$folder/node_modules/.package-lock.json" -nt "$folder/package-lock.json" ]; then
        (cd "$folder" && npm ci --no-audit --no-fund </dev/null >&2)
    fi
}
