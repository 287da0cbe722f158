# `make` builds everything; `make lib` builds what needs no Singular. See README.md for the rest.

PREFIX ?= /usr/local
CARGO ?= cargo
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libgermkit.so.0
LIBRARIES := $(notdir $(wildcard singular/*.lib))
MODULE := germkit_core.so
# Not every shell expands the tilde in PREFIX=~/...
EXPANDED_PREFIX = $(patsubst ~/%,$(HOME)/%,$(PREFIX))
ABSOLUTE_PREFIX = $(if $(filter /%,$(firstword $(EXPANDED_PREFIX))),,$(CURDIR)/)$(EXPANDED_PREFIX)
ROOT = $(DESTDIR)$(ABSOLUTE_PREFIX)
SINGULAR_FILES := share/germkit/singular

.PHONY: all lib module setup run test lint bench header install install-lib uninstall clean
.NOTPARALLEL:

all: lib module

lib:
	$(CARGO) build --release --locked --target-dir target
	ln -sf libgermkit.so target/release/$(SONAME)

# A library that holds the glue loads in Singular only, so it is built apart.
module: setup
	$(CARGO) rustc --release --locked --lib --crate-type cdylib --no-default-features --features singular --target-dir target/module
	install -d target/singular
	install -m 755 target/module/release/libgermkit.so target/singular/$(MODULE)
	install -m 644 singular/*.lib target/singular

setup:
	@sh scripts/setup.sh singular

run: module
	SINGULARPATH=target/singular Singular -q --no-rc examples/tour.sing </dev/null

test: all
	@sh scripts/setup.sh tests
	$(CARGO) test --locked --target-dir target

lint: setup
	$(CARGO) fmt --check
	$(CARGO) check --locked
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --locked --lib --no-default-features --features singular -- -D warnings

bench: all
	$(CARGO) bench --locked --target-dir target --bench speed -- $(PARTS)

header:
	GERMKIT_WRITE_HEADER=1 $(CARGO) test --locked --test header

install-lib: lib
	install -d "$(ROOT)/bin" "$(ROOT)/include" "$(ROOT)/lib/pkgconfig"
	install -m 755 target/release/germkit "$(ROOT)/bin"
	install -m 755 target/release/libgermkit.so "$(ROOT)/lib/$(SONAME)"
	ln -sf $(SONAME) "$(ROOT)/lib/libgermkit.so"
	install -m 644 target/release/libgermkit.a "$(ROOT)/lib"
	install -m 644 include/germkit.h "$(ROOT)/include"
	sed -e 's|@PREFIX@|$(subst $() ,\\ ,$(ABSOLUTE_PREFIX))|' -e 's|@VERSION@|$(VERSION)|' germkit.pc.in > "$(ROOT)/lib/pkgconfig/germkit.pc"

install: module install-lib
	install -d "$(ROOT)/$(SINGULAR_FILES)"
	install -m 644 singular/*.lib "$(ROOT)/$(SINGULAR_FILES)"
	install -m 755 target/singular/$(MODULE) "$(ROOT)/$(SINGULAR_FILES)"
	@echo 'To make Singular use germkit:'
	@echo 'export SINGULARPATH="$(ABSOLUTE_PREFIX)/$(SINGULAR_FILES)"'

uninstall:
	for file in bin/germkit include/germkit.h lib/libgermkit.so lib/$(SONAME) lib/libgermkit.a lib/pkgconfig/germkit.pc \
	    $(addprefix $(SINGULAR_FILES)/,$(LIBRARIES) $(MODULE)); do rm -f "$(ROOT)/$$file"; done
	rmdir "$(ROOT)/$(SINGULAR_FILES)" "$(ROOT)/share/germkit" 2>/dev/null || true

clean:
	rm -rf target
