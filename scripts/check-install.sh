#!/usr/bin/env bash
# Tries every way to install germkit as a stranger would: from a copy of the committed sources, which is then deleted.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
prefix="$scratch/prefix"
germ='x^3-y^8+2*x*y^6'

classifies() {
    local output
    output=$("$@")
    grep -qF 'E[14]-' <<<"$output" || { echo "FAILED: $*: $output" >&2; exit 1; }
    echo "ok: ${1##*/}"
}

git clone -q . "$scratch/source"
cp examples/classify.c "$scratch"

# The optimized files are installed from this tree, which has them already.
make install DESTDIR="$scratch/stage" PREFIX=/opt/germkit >/dev/null
grep -qx 'prefix=/opt/germkit' "$scratch/stage/opt/germkit/lib/pkgconfig/germkit.pc"
classifies "$scratch/stage/opt/germkit/bin/germkit" real "$germ"
make uninstall DESTDIR="$scratch/stage" PREFIX=/opt/germkit >/dev/null
[ -z "$(find "$scratch/stage" ! -type d)" ]
echo "ok: DESTDIR and uninstall"

# Each way below compiles the crate anew. They test that its files are complete, so they need no optimization.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
make -C "$scratch/source" install PREFIX="$prefix" CXXFLAGS=-Werror >"$scratch/install.log"

# With no pkg-config to ask, a build cannot find Singular. The dependencies are compiled once for all installs.
mkdir "$scratch/empty"
without_singular=(env PKG_CONFIG_LIBDIR="$scratch/empty" CARGO_TARGET_DIR="$scratch/source/target")
"${without_singular[@]}" cargo install --quiet --git "file://$scratch/source" --root "$scratch/from-git" --locked
(cd "$scratch/source" && cargo package --quiet --no-verify --locked --target-dir target)
tar -xzf "$scratch"/source/target/package/germkit-*.crate -C "$scratch"
"${without_singular[@]}" cargo install --quiet --path "$scratch"/germkit-*/ --root "$scratch/from-crate" --locked
python3 -m venv "$scratch/python"
"${without_singular[@]}" "$scratch/python/bin/pip" install --quiet "git+file://$scratch/source"

rm -rf "$scratch/source" "$scratch"/germkit-*/
cd "$scratch"
classifies from-git/bin/germkit real "$germ"
classifies from-crate/bin/germkit real "$germ"
classifies python/bin/python -c "import germkit; print(germkit.classify_real('$germ'))"
classifies "$prefix/bin/germkit" real "$germ"

export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
read -ra flags <<<"$(pkg-config --cflags --libs germkit)"
read -ra static_flags <<<"$(pkg-config --static --cflags --libs germkit | sed 's/-lgermkit/-l:libgermkit.a/')"
cc -std=c99 -Wall -Werror classify.c "${flags[@]}" -o as-c
c++ -Wall -Werror -x c++ classify.c "${flags[@]}" -o as-cpp
cc -std=c99 -Wall -Werror classify.c "${static_flags[@]}" -o as-static
grep -qF '[libgermkit.so.0]' <<<"$(readelf -d as-c)"
LD_LIBRARY_PATH="$prefix/lib" classifies ./as-c "$germ"
LD_LIBRARY_PATH="$prefix/lib" classifies ./as-cpp "$germ"
classifies ./as-static "$germ"

eval "$(grep '^export SINGULARPATH=' install.log)"
classifies Singular -q --no-rc <<<"LIB \"germkit.lib\"; ring R = 0, (x,y), ds; realclassify($germ); quit;"
