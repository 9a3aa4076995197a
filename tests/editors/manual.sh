# Sets real editors up with the very snippets of docs/editors.md, in a home of their own, which becomes the current
# folder. Needs $root.

HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
unset "${!XDG_@}"
cp "$root"/examples/{town.geojson,wiki.rs,wiki.json} "$HOME"
cd "$HOME"

# Prints the code block of LANGUAGE under the heading SECTION.
snippet() {
    awk -v heading="## $1" -v fence='```'"$2" '
        /^## / { inSection = ($0 == heading) }
        /^```$/ { inBlock = 0 }
        inBlock { print; found = 1 }
        inSection && $0 == fence { inBlock = 1 }
        END { exit !found }' "$root/docs/editors.md"
}

set_up_neovim() {
    mkdir -p .config/nvim
    snippet Neovim lua >.config/nvim/init.lua
}

set_up_helix() {
    snippet Helix sh | bash -e
    snippet Helix toml >.config/helix/config.toml
}

set_up_emacs() {
    mkdir -p .emacs.d
    snippet Emacs elisp >.emacs.d/init.el
}
