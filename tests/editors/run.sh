#!/usr/bin/env bash
# Installs a build, and runs a scripted session in a real editor. Usage: run.sh neovim|emacs BUILD_FOLDER
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$here/../..
source "$here/manual.sh"
cmake --install "$2" --component tool --prefix "$HOME/.local" >/dev/null
PATH=$HOME/.local/bin:$PATH

"set_up_$1"
case $1 in
neovim)
    # A Lua error alone would leave the exit status at 0.
    TEST_SCRIPT=$here/neovim.lua nvim --headless -n \
        -c 'lua local ok, error = pcall(dofile, vim.env.TEST_SCRIPT); if not ok then print(error); vim.cmd("cquit") end' \
        -c 'qa!'
    ;;
emacs)
    emacs --batch --funcall package-initialize --load .emacs.d/init.el --load "$here/emacs.el"
    ;;
esac
