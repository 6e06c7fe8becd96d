#!/bin/sh
# Removes the files that are picked in the current folder, whatever their names. Arguments go to tsmenu.
set -eu

picks=$(find . -maxdepth 1 -type f -print0 | tsmenu --read0 --narrow --multi --plugin quote -T ' ' -m 'Remove which files?' "$@") || exit
eval "rm -v -- $picks"
