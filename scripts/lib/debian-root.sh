# Runs commands in a fresh, minimal Debian of any release, made from this system's mirror. Needs common.sh.

# Prints the folder of a system that is never changed. Usage: pristine_debian SUITE
pristine_debian() {
    local folder=$cache/debian-$1 mirror
    if [ ! -d "$folder" ]; then
        need_packages debootstrap debian-archive-keyring
        mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
        say "installing Debian $1 into $folder, once"
        as_root rm -rf "$folder.partial"
        as_root debootstrap --variant=minbase "$1" "$folder.partial" ${mirror:+"$mirror"} >/dev/null
        as_root mv "$folder.partial" "$folder"
    fi
    echo "$folder"
}

# Runs a script of the project as root, in a copy of that system which is then removed. The project's files and dist/
# are in /assay there, and only the compiler's cache is kept. Usage: in_fresh_debian SUITE SCRIPT ARGUMENT…
in_fresh_debian() (
    set -e
    local pristine system
    pristine=$(pristine_debian "$1")
    system=$(mktemp -d "$cache/debian-$1.XXXXXX")
    trap 'as_root rm -rf --one-file-system "$system"' EXIT
    as_root cp -a "$pristine/." "$system"
    as_root mkdir -p "$system"/{assay,ccache} "$cache/debian-ccache"
    cd "$root"
    {
        git ls-files -z --cached --others --exclude-standard
        find . -maxdepth 1 -name dist -print0
    } | tar --create --null --files-from=- --ignore-failed-read | as_root tar --extract --directory="$system/assay"
    # The mounts belong to namespaces of their own, and go with their last process.
    as_root unshare --mount --pid --kill-child --mount-proc="$system/proc" bash -e -c '
        mount --rbind /dev "$1/dev"
        mount --bind "$2" "$1/ccache"
        exec env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin CCACHE_DIR=/ccache \
            chroot "$1" env --chdir=/assay "${@:3}"' - "$system" "$cache/debian-ccache" "${@:2}"
)
