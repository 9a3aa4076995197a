# What the archives and the extension's packages share. Needs common.sh.

# Prints each file under a heading. Usage: print_notices [NAME FILE]…
print_notices() {
    while [ $# -gt 0 ]; do
        printf '\n===== %s =====\n\n' "$1"
        cat "$2"
        shift 2
    done
}

# Boost asks for no notice in a binary.
print_notices_of_installed() {
    local package
    for package in "$@"; do
        print_notices "$package $(dpkg-query -W -f='${Version}' "$package")" "/usr/share/doc/$package/copyright"
    done
    print_notices "Apache License 2.0, to which some of these notices refer" /usr/share/common-licenses/Apache-2.0
}

# Usage: package_extension TARGET SERVER SERVER_NOTICES OUTPUT
package_extension() (
    need_npm_packages vscode-extension
    cd "$root/vscode-extension"
    rm -rf bin dist
    install -D -t bin "$2"
    npm run --silent build
    cp "$root/LICENSE" LICENSE
    local module folder
    {
        cat "$3"
        for module in vscode-{jsonrpc,languageclient,languageserver-{protocol,types}} semver minimatch brace-expansion \
            balanced-match; do
            folder=node_modules/vscode-languageclient/node_modules/$module
            [ -d "$folder" ] || folder=node_modules/$module
            print_notices "$module" "$(find "$folder" -maxdepth 1 -iname 'license*')"
        done
    } >dist/THIRD-PARTY-NOTICES.txt
    npx --no-install vsce package --no-dependencies --allow-missing-repository --target "$1" --out "$4" </dev/null >&2
)
