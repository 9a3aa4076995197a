# Shared by the scripts. All of it talks on standard error and leaves standard input alone,
# so that `scripts/run` can stand in for the binary in a pipe or an editor.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/assay

build_packages=(g++ cmake ninja-build ccache pkg-config catch2 libasmjit-dev libboost1.81-dev libcli11-dev
    libcmark-dev libedit-dev libexpected-dev libfmt-dev libpcre2-dev libsimdjson-dev libtree-sitter-dev
    libxxhash-dev libyaml-dev nlohmann-json3-dev zlib1g-dev)
preset=release
launcher=()
configure_options=()

say() {
    printf 'assay: %s\n' "$*" >&2
}

is_debian_12() {
    grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        say "sudo is not installed; run this as root: $*"
        return 1
    fi
}

# Installs those of the given Debian packages that are missing. Other systems only get the list.
need_packages() {
    local package missing=()
    for package in "$@"; do
        if [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
            missing+=("$package")
        fi
    done
    if [ ${#missing[@]} -eq 0 ]; then
        return
    fi
    if ! is_debian_12; then
        say "this needs your system's equivalents of these Debian 12 packages: ${missing[*]}"
        return
    fi
    say "installing missing packages: ${missing[*]}"
    as_root apt-get update </dev/null >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Node.js often comes from elsewhere than apt, so any on PATH will do.
need_node() {
    if ! command -v node >/dev/null || ! command -v npm >/dev/null; then
        need_packages nodejs npm
    fi
}

# Builds the given targets in FOLDER, from $preset and further CMake options in $configure_options. It is silent
# when they are up to date. Usage: build_in FOLDER TARGET…
build_in() (
    local folder=$1
    shift
    need_packages "${build_packages[@]}"
    cd "$root"
    mkdir -p "$folder"
    exec </dev/null >&2 9>"$folder/.lock"
    if command -v flock >/dev/null; then
        flock 9 # Two editors may start the server at once.
    fi
    export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
    if [ ! -f "$folder/build.ninja" ]; then
        cmake --preset "$preset" -B "$folder" "-DASSAY_WARNINGS_AS_ERRORS=${ASSAY_WARNINGS_AS_ERRORS:-OFF}" \
            "${configure_options[@]}"
    fi
    "${launcher[@]}" ninja -C "$folder" -j "$(getconf _NPROCESSORS_ONLN)" "$@" |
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
