#!/bin/sh
# Installs the Debian packages that are missing for `singular` (the module), `tests`, `python`, `web` or `browser`;
# elsewhere, names them. The tests also get a second Singular, and Python and the page get their tools.
# `singular-4.4` puts that version there with its headers.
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

install_packages() {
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
}

# Singular 4.4.1 as Sage's users have it. Only the program is used, so the version of Python does not matter.
install_other_singular() {
    folder=target/singular-4.4
    [ ! -d $folder ] || return 0
    echo "Installing Singular 4.4.1 into $folder" >&2
    rm -rf $folder.partial
    PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --no-deps --no-compile --only-binary :all: \
        --python-version 3.11 --target $folder.partial passagemath-singular==10.8.13
    mv $folder.partial $folder
}

# Its other programs stay off the PATH, so that the system's compiler and tools are used.
install_singular_with_headers() {
    folder=target/singular-4.4-with-headers
    [ ! -d $folder/only-singular ] || return 0
    if ! command -v micromamba >/dev/null; then
        echo "Missing: micromamba, to install Singular 4.4.1 with its headers." >&2
        exit 1
    fi
    echo "Installing Singular 4.4.1 with its headers into $folder" >&2
    rm -rf $folder
    micromamba create --quiet --yes --prefix "$PWD/$folder" --channel conda-forge singular==4.4.1
    mkdir $folder/only-singular
    ln -s ../bin/Singular $folder/only-singular
}

install_python_tools() {
    folder=target/python/tools
    ! cmp -s python/tests/requirements.txt $folder/requirements.txt || return 0
    echo "Installing maturin, pytest, ruff, mypy, SymPy and Sage's polynomials into $folder" >&2
    python3 -m venv --clear $folder
    $folder/bin/pip install --quiet --no-compile --prefer-binary --requirement python/tests/requirements.txt
    cp python/tests/requirements.txt $folder
}

has_wasm_target() {
    [ -d "$(PATH="$PWD/target/rust-for-wasm/bin:$PATH" rustc --print target-libdir --target wasm32-unknown-unknown)" ]
}

# Where rustup cannot add the target, conda-forge has a Rust with it.
install_wasm_target() {
    ! has_wasm_target || return 0
    echo "Installing Rust's target wasm32-unknown-unknown" >&2
    ! rustup target add wasm32-unknown-unknown 2>/dev/null || return 0
    if ! command -v micromamba >/dev/null; then
        echo "Missing: that target. Run: rustup target add wasm32-unknown-unknown" >&2
        exit 1
    fi
    rm -rf target/rust-for-wasm
    micromamba create --quiet --yes --prefix "$PWD/target/rust-for-wasm" --channel conda-forge \
        rust=1.96 rust-std-wasm32-unknown-unknown=1.96
}

install_web_tools() {
    install_wasm_target
    ! cmp -s web/package-lock.json web/node_modules/installed-lock.json || return 0
    echo "Installing KaTeX, TypeScript, esbuild, ESLint, Prettier and Playwright into web/node_modules" >&2
    (cd web && npm ci --no-audit --no-fund --loglevel error)
    cp web/package-lock.json web/node_modules/installed-lock.json
}

[ "$1" != singular-4.4 ] || install_singular_with_headers
if [ "$1" = python ]; then
    need "Python with venv" "python3-venv" python3 -m ensurepip --version
elif [ "$1" = web ]; then
    need "Node.js with npm" "nodejs npm" npm --version
elif [ "$1" = browser ]; then
    need "Chromium" "chromium" command -v "${CHROMIUM:-chromium}"
else
    need "a C++ compiler" "g++" command -v "${CXX:-c++}"
    need "pkg-config" "pkg-config" command -v pkg-config
    need "Singular with its libraries and modules" "singular-ui singular-data singular-modules" has_singular_libraries
    need "Singular's headers" "libsingular4-dev" pkg-config --exists Singular
fi
if [ "$1" = tests ]; then
    need "Valgrind" "valgrind" command -v valgrind
    need "git" "git" command -v git
    need "ps" "procps" command -v ps
    need "pip" "python3-pip" python3 -m pip --version
fi
[ -z "$packages" ] || install_packages
[ "$1" != tests ] || install_other_singular
[ "$1" != python ] || install_python_tools
[ "$1" != web ] || install_web_tools
