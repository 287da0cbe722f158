# `make` builds everything; `make lib` builds what needs no Singular. See README.md for the rest.

PREFIX ?= /usr/local
CARGO ?= cargo
CXXFLAGS ?= -O2
# `make PROFILE=quick` optimizes less, for development.
PROFILE ?= release
BUILT := target/$(PROFILE)
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
LIBRARIES := $(notdir $(wildcard singular/*.lib))
# Singular names its modules .so on every platform.
MODULE := germkit_core.so
# Not every shell expands the tilde in PREFIX=~/...
EXPANDED_PREFIX = $(patsubst ~/%,$(HOME)/%,$(PREFIX))
ABSOLUTE_PREFIX = $(if $(filter /%,$(firstword $(EXPANDED_PREFIX))),,$(CURDIR)/)$(EXPANDED_PREFIX)
ROOT = $(DESTDIR)$(ABSOLUTE_PREFIX)
SINGULAR_FILES := share/germkit/singular

# The module exports mod_init alone. Singular's own symbols stay undefined: the running program provides them.
ifeq ($(shell uname -s),Darwin)
SHARED := libgermkit.dylib
SONAME := libgermkit.0.dylib
SYSTEM_LIBS := -liconv -lm
MODULE_FLAGS := -bundle -undefined dynamic_lookup -Wl,-exported_symbol,_mod_init -Wl,-dead_strip
else
SHARED := libgermkit.so
SONAME := libgermkit.so.0
SYSTEM_LIBS := -lpthread -ldl -lm
MODULE_FLAGS := -shared -Wl,--exclude-libs,ALL -Wl,--gc-sections -Wl,--strip-debug
# Loading shared libraries is a quarter of a typical call of the command, and relocating adds a few percent. `make COMMAND_FLAGS=` keeps both.
COMMAND_FLAGS ?= $(if $(filter /%,$(shell $(CC) -print-file-name=libc.a)),-C target-feature=+crt-static -C relocation-model=static)
endif

PYTHON_PROFILE = release
PYTHON_TOOLS := target/python/tools/bin
WHEEL := target/python/wheel
PYTHON := $(WHEEL)/environment/bin/python
PRINT_PACKAGES := import sysconfig; print(sysconfig.get_path("platlib"))

WASM := target/wasm
# scripts/setup.sh fills that folder only if rustup cannot add the target.
WASM_CARGO = PATH="$(CURDIR)/target/rust-for-wasm/bin:$$PATH" $(CARGO)

NEWER_SINGULAR := target/singular-4.4-with-headers
CORE := $(BUILT)/libgermkit.a
GLUE := target/glue
GLUE_SOURCES := $(wildcard singular/glue/*.cpp)
GLUE_OBJECT := $(GLUE)/all.o
# As system headers, Singular's do not have to pass our warnings.
COMPILE_GLUE = $(CXX) -std=c++17 -fPIC -fvisibility=hidden -Wall -Wextra -Iinclude \
    $$(pkg-config --cflags Singular | sed -E 's/(^| )-I/\1-isystem /g') $(CPPFLAGS) $(CXXFLAGS)

.PHONY: all lib module setup python web serve run test test-python test-web test-singular-4.4 lint bench header install install-lib uninstall clean FORCE
.NOTPARALLEL:

all: lib module

lib: $(CORE)
	$(CARGO) rustc --profile $(PROFILE) --locked --target-dir target --bin germkit -- $(COMMAND_FLAGS)
	ln -sf $(SHARED) $(BUILT)/$(SONAME)

module: setup target/singular/$(MODULE)
	install -m 644 singular/*.lib target/singular

# With the features of `make lib`, so that the core is compiled once for both.
$(CORE): FORCE
	$(CARGO) build --profile $(PROFILE) --locked --target-dir target --lib

# The old file is removed, not overwritten, because a running Singular may have it mapped.
target/singular/$(MODULE): $(GLUE_OBJECT) $(CORE) Makefile
	@mkdir -p $(@D) && rm -f $@
	$(CXX) $(MODULE_FLAGS) $(LDFLAGS) -o $@ $(GLUE_OBJECT) $(CORE) $(SYSTEM_LIBS)

$(GLUE)/%.o: singular/glue/%.cpp $(GLUE)/host
	$(COMPILE_GLUE) -MD -MP -c $< -o $@

# The flags and the content of Singular's headers. Dates would not do: an upgrade installs headers with old ones.
$(GLUE)/host: FORCE
	@mkdir -p $(@D)
	@{ echo $(COMPILE_GLUE); $(COMPILE_GLUE) -E -dD -include singular/glue/host.h -x c++ /dev/null | cksum; } > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

-include $(wildcard $(GLUE)/*.d)

setup:
	@sh scripts/setup.sh singular

run: module
	SINGULARPATH=target/singular Singular -q --no-rc examples/tour.sing </dev/null

test: all
	@sh scripts/setup.sh tests
	$(CARGO) test --locked --target-dir target
	$(MAKE) test-python
	$(MAKE) test-web

# The module in target/singular then fits that version, until the next `make`.
test-singular-4.4: export PATH := $(CURDIR)/$(NEWER_SINGULAR)/only-singular:$(PATH)
test-singular-4.4: export PKG_CONFIG_PATH := $(CURDIR)/$(NEWER_SINGULAR)/lib/pkgconfig
test-singular-4.4:
	@sh scripts/setup.sh singular-4.4
	$(MAKE) all
	@sh scripts/setup.sh tests
	$(CARGO) test --locked --target-dir target --test suite singular::

# The wheel has other features than the command, and would overwrite its files in one folder.
python:
	@sh scripts/setup.sh python
	rm -rf $(WHEEL) && python3 -m venv --without-pip $(WHEEL)/environment
	$(PYTHON_TOOLS)/maturin build --profile $(PYTHON_PROFILE) --target-dir target/python/build --out $(WHEEL)
	$(PYTHON_TOOLS)/pip --python $(PYTHON) install --quiet --no-index $(WHEEL)/*.whl
	$(PYTHON) -c 'import germkit; germkit.curve("x*y")'

# The package has just run alone in a fresh environment. Only now does that get to see pytest, SymPy and Sage.
test-python: PYTHON_PROFILE = dev
test-python: lib python
	$(PYTHON_TOOLS)/python -c '$(PRINT_PACKAGES)' > "$$($(PYTHON) -c '$(PRINT_PACKAGES)')/tools.pth"
	$(PYTHON) -B -m pytest --quiet
	$(PYTHON_TOOLS)/ruff check
	$(PYTHON_TOOLS)/ruff format --check
	$(PYTHON_TOOLS)/mypy

# The site goes to target/web, and the npm package to target/npm.
web:
	@sh scripts/setup.sh web
	$(WASM_CARGO) build --profile web --locked --target-dir $(WASM) --target wasm32-unknown-unknown --package germkit-web
	$(CARGO) run --locked --target-dir target --package germkit-bindings --example bindings -- \
	    $(WASM)/wasm32-unknown-unknown/web/germkit_web.wasm web/package/generated
	cd web && npm run --silent build

serve: web
	cd web && npm run --silent serve

test-web: all web
	@sh scripts/setup.sh browser
	cd web && npm run --silent check && GERMKIT=../$(BUILT)/germkit npm --silent test

lint: setup
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) clippy --locked --lib --no-default-features -- -D warnings
	$(COMPILE_GLUE) -Werror -fsyntax-only $(GLUE_SOURCES)

bench: all $(filter python web,$(or $(PARTS),python web))
	@sh scripts/setup.sh tests
	$(CARGO) bench --locked --target-dir target --bench speed -- $(PARTS)

header:
	GERMKIT_WRITE_HEADER=1 $(CARGO) test --locked --test header

install-lib: lib
	install -d "$(ROOT)/bin" "$(ROOT)/include" "$(ROOT)/lib/pkgconfig"
	install -m 755 $(BUILT)/germkit "$(ROOT)/bin"
	install -m 755 $(BUILT)/$(SHARED) "$(ROOT)/lib/$(SONAME)"
	ln -sf $(SONAME) "$(ROOT)/lib/$(SHARED)"
	install -m 644 $(CORE) "$(ROOT)/lib"
	install -m 644 include/germkit.h "$(ROOT)/include"
	sed -e 's|@PREFIX@|$(subst $() ,\\ ,$(ABSOLUTE_PREFIX))|' -e 's|@VERSION@|$(VERSION)|' -e 's|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|' \
	    germkit.pc.in > "$(ROOT)/lib/pkgconfig/germkit.pc"

install: module install-lib
	install -d "$(ROOT)/$(SINGULAR_FILES)"
	install -m 644 singular/*.lib "$(ROOT)/$(SINGULAR_FILES)"
	install -m 755 target/singular/$(MODULE) "$(ROOT)/$(SINGULAR_FILES)"
	@echo 'To make Singular use germkit:'
	@echo 'export SINGULARPATH="$(ABSOLUTE_PREFIX)/$(SINGULAR_FILES)"'

uninstall:
	for file in bin/germkit include/germkit.h lib/$(SHARED) lib/$(SONAME) lib/libgermkit.a lib/pkgconfig/germkit.pc \
	    $(addprefix $(SINGULAR_FILES)/,$(LIBRARIES) $(MODULE)); do rm -f "$(ROOT)/$$file"; done
	rmdir "$(ROOT)/$(SINGULAR_FILES)" "$(ROOT)/share/germkit" 2>/dev/null || true

clean:
	rm -rf target web/node_modules web/package/generated
