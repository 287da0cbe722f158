#!/bin/sh
# Installs the Debian packages that are missing for `singular` (the module) or `tests`; elsewhere, names them.
set -eu

missing=""
packages=""
need() {
    name=$1 debian=$2
    shift 2
    if ! "$@" >/dev/null 2>&1; then
        missing="${missing:+$missing, }$name"
        packages="$packages $debian"
    fi
}

has_singular_libraries() {
    echo 'LIB "rootisolation.lib"; LIB "polyclass.lib"; "loaded"; quit;' | Singular -q --no-rc 2>&1 | grep -vq '^loaded$' && return 1
    command -v Singular
}

need "a C++ compiler" "g++" command -v "${CXX:-c++}"
need "pkg-config" "pkg-config" command -v pkg-config
need "Singular with its libraries and modules" "singular-ui singular-data singular-modules" has_singular_libraries
need "Singular's headers" "libsingular4-dev" pkg-config --exists Singular
if [ "$1" = tests ]; then
    need "Valgrind" "valgrind" command -v valgrind
    need "git" "git" command -v git
fi
[ -n "$packages" ] || exit 0

echo "Missing: $missing." >&2
if ! command -v apt-get >/dev/null; then
    echo "Install them with your system's package manager, then run this again. On Debian they are:$packages" >&2
    exit 1
fi
as_root=""
[ "$(id -u)" = 0 ] || as_root=sudo
if [ -n "$as_root" ] && ! command -v sudo >/dev/null; then
    echo "As root, run: apt-get install$packages" >&2
    exit 1
fi
echo "Installing:$packages" >&2
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
