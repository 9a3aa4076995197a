#!/usr/bin/env bash
# On a fresh Debian 13: installs the linux-x64 archive, sets each editor up from the manual, types into it in a
# terminal, and reads the screen.
set -euo pipefail
source scripts/lib/common.sh

need_packages neovim hx emacs-nox tmux >/dev/null 2>&1
source tests/editors/manual.sh
mkdir .local
tar -xf "$root"/dist/assay-*-linux-x64.tar.gz -C .local --strip-components=1
PATH=$HOME/.local/bin:$PATH
export COLORTERM=truecolor

screen() {
    tmux capture-pane -p "$@"
}

# Usage: await WHAT COMMAND…
await() {
    for _ in {1..150}; do
        "${@:2}" && return
        sleep 0.2
    done
    screen >&2
    fail "$editor does not show $1"
}

shows() {
    grep -q -E -e "$1" <<<"$(screen)"
}

# Prints the last colour that was set before the first WORD on the screen.
colour_of() {
    screen -e | grep -m 1 -o -P "^.*?\Q$1\E" | grep -o -P '\e\[([\d;]*;)?(3\d|9[0-7])(;[\d;]*)?m' | tail -n 1
}

have_own_colours() {
    local word
    [ "$(for word in "$@"; do colour_of "$word"; done | sort -u | wc -l)" -eq $# ]
}

press() {
    local key
    for key in "$@"; do
        tmux send-keys "$key"
        sleep 0.3
    done
}

# Usage: open FILE TEXT
open() {
    tmux kill-server 2>/dev/null && sleep 1
    printf '%s\n' "$2" >"$1"
    tmux new-session -d -x 150 -y 24 "${command[@]}" "$1"
}

check_editor() {
    "set_up_$editor"
    "${command[@]}" --version | sed -n 1p
    open town.simfil $'features.*.propertes\ncount(features.*{typeId == \'Road\'}) * 1000 // roads'
    await "colours" have_own_colours count Road roads
    await "a result" shows "$(assay eval -e "count(features.*{typeId == 'Road'}) * 1000" town.geojson)"
    press "${to_diagnostic[@]}"
    await "a diagnostic" shows 'did you mean .properties'
    press "${to_new_line[@]}" 'features.*.properties.spe' "${to_complete[@]}"
    await "a completion from the sample" shows speedLimit
    screen | sed -n '/[^ ~]/p'

    open town.computo '700 * count(["north", "south"]) -- remark'
    await "Computo's colours" have_own_colours count north remark
    await "Computo's result" shows 1400
    open a.molang "math.abs('north' == 'south' ? 1 : -2) * 700 # remark"
    await "Molang's colours" have_own_colours abs north remark
    await "Molang's result" shows 1400
    open a.ascent $'relation town(String); // remark\ntown("north");'
    await "Ascent's colours" have_own_colours String north remark
    await "Ascent's result" shows '1 (tuple|row)'
    open town.computo.json '["*", 2, 700]'
    await "the result of Computo in JSON" shows 1400
}

editor=neovim command=(nvim -n) to_diagnostic=(']d' C-w d) to_new_line=(o) to_complete=(C-x C-o)
check_editor
editor=helix command=(hx) to_diagnostic=(']d') to_new_line=(o) to_complete=(C-x)
check_editor
editor=emacs command=(emacs -nw) to_diagnostic=(C-e C-b C-b) to_new_line=(C-e Enter) to_complete=(C-M-i)
check_editor
