# Fetches Debian source packages, checked by apt's signatures, without touching the system's apt set-up.

sources=$cache/sources

apt_for_sources() {
    "$1" -o Dir::Etc::SourceParts="$sources/apt/parts" -o Dir::Etc::SourceList=/dev/null \
        -o Dir::State::Lists="$sources/apt/lists" -o Dir::Cache="$sources/apt/cache" "${@:2}" </dev/null
}

update_source_lists() {
    rm -rf "$sources/apt/parts"
    mkdir -p "$sources"/apt/{parts,lists/partial,cache}
    local list
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        if [ -f "$list" ]; then
            sed -E 's/^Types:.*/Types: deb-src/; /^deb-src /d; s/^deb /deb-src /' "$list" >"$sources/apt/parts/${list##*/}"
        fi
    done
    # A third party's repository may have no sources, which does not matter if Debian's has.
    apt_for_sources apt-get update >/dev/null 2>&1 || true
}

# Unpacks the source package NAME into $sources/NAME, unless it is there: the newest version that the mirror serves.
need_debian_source() (
    local name=$1 version work
    if [ -d "$sources/$name" ]; then
        return
    fi
    has_apt || fail "the source of $name comes from apt, which this system does not have"
    need_packages dpkg-dev
    update_source_lists
    work=$(mktemp -d "$sources/fetch.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    for version in $(apt_for_sources apt-cache showsrc --only-source "$name" | sed -n 's/^Version: //p' | sort -ruV); do
        if apt_for_sources apt-get source --only-source "$name=$version" >log 2>&1; then
            mv ./*/ "$sources/$name"
            return
        fi
        say "warning: the mirror does not serve the source of $name $version; an older one may lack its fixes"
    done
    fail "the source of $name could not be fetched"
)
