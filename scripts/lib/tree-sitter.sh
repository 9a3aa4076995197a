# Finds or builds the tree-sitter generator. Debian 12 has no package of it and the npm package downloads a binary,
# but Debian's source of libtree-sitter holds it, and Debian ships the crates that it needs.
source "$root/scripts/lib/debian-source.sh"

# Other versions write a different parser.c.
tree_sitter_version=0.20.7

build_tree_sitter() (
    need_packages rustc cargo libtree-sitter-dev \
        librust-{ansi-term,anyhow,atty,cc,clap-2,difference,dirs,getopts,glob,html-escape,indexmap}-dev \
        librust-{lazy-static,libloading,log,memchr,once-cell,regex,regex-syntax,rustc-hash}-dev \
        librust-{semver,serde,serde-derive,serde-json,smallbitvec,thiserror,toml,walkdir,which}-dev
    say "building tree-sitter $tree_sitter_version into $1, once"
    local work
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cp -r "$sources/tree-sitter/." "$work"
    cd "$work"
    # Fit it to Debian's versions of the crates, and drop the playground and the tests, which need more.
    rm Cargo.lock
    sed -i 's/^dirs = "3.0"/dirs = "4"/' cli/Cargo.toml cli/{config,loader}/Cargo.toml
    sed -i -E '/^(tiny_http|webbrowser|rand|tempfile|pretty_assertions|ctor) =/d' cli/Cargo.toml
    echo 'pub fn serve(_: &std::path::Path, _: bool) {}' >cli/src/playground.rs
    # Our grammars are small, so an unoptimised generator saves more in building than it loses in running.
    RUSTC=/usr/bin/rustc CARGO_HOME=$PWD/.home CARGO_PROFILE_RELEASE_OPT_LEVEL=0 \
        /usr/bin/cargo build --quiet --release --offline --config 'source.crates-io.replace-with="debian"' \
        --config 'source.debian.directory="/usr/share/cargo/registry"' >&2
    install -D target/release/tree-sitter "$1.partial"
    mv "$1.partial" "$1"
)

# Sets $tree_sitter.
find_tree_sitter() {
    tree_sitter=$(command -v tree-sitter || true)
    if [ -n "$tree_sitter" ] && [ "$("$tree_sitter" --version | cut -d ' ' -f 2)" = "$tree_sitter_version" ]; then
        return
    fi
    tree_sitter=$cache/tree-sitter-$tree_sitter_version/tree-sitter
    if [ ! -x "$tree_sitter" ]; then
        need_debian_source tree-sitter
        if ! grep -qx "version = \"$tree_sitter_version\"" "$sources/tree-sitter/cli/Cargo.toml"; then
            fail "put tree-sitter $tree_sitter_version on PATH; this script builds it only from Debian 12's source package"
        fi
        build_tree_sitter "$tree_sitter"
    fi
}
