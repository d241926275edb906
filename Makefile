# `demo` and `test` share the dev profile; `install`, `wheel` and `bench` share release.
# With `--workspace`, each dependency has the same features in every build, and is compiled once.

.PHONY: demo test install wheel agreement bench golden

TARGET := $(or $(CARGO_TARGET_DIR),target)
# A first build gains nothing from keeping its steps for the next.
export CARGO_INCREMENTAL ?= 0

demo:
	@scripts/needs highs
	cargo build --locked --workspace --bin plantc
	$(TARGET)/debug/plantc solve models/kondili.plant -o kondili.svg

test:
	@scripts/needs highs cbc glpsol lp_solve chromium ps script python-packages
	cargo test --locked --workspace
	scripts/test-python

install:
	@scripts/needs highs
	cargo install --locked --path .

wheel:
	@scripts/needs highs maturin
	rm -rf dist
	target/maturin-venv/bin/maturin build --release --out dist

SEEDS ?= 100..2100
agreement:
	@scripts/needs highs python-packages
	PLANTC_SEEDS=$(SEEDS) cargo test --locked --workspace --lib agreement

# SHARED is a folder that holds `shops`, `industry` and `survey`. Without it, what needs them is skipped.
bench:
	@scripts/needs highs glpsol python
	cargo build --locked --release
	SHARED="$(SHARED)" python3 bench/run.py $(BENCH)

golden:
	@scripts/needs highs
	cargo build --locked --workspace --bin plantc
	$(TARGET)/debug/plantc diff --update --ignore-new golden models
	PLANTC_UPDATE=1 cargo test --locked --workspace --lib manual

# A package with no build for this machine is skipped, and the table marks its solver as not run.
.PHONY: conformance
conformance:
	@scripts/needs highs cbc glpsol lp_solve python
	@test -d conformance/.venv || python3 -m venv conformance/.venv
	@xargs -n 1 conformance/.venv/bin/pip install -q --disable-pip-version-check < conformance/requirements.txt || true
	cargo build --locked --workspace --bin plantc
	conformance/.venv/bin/python conformance/run.py $(TARGET)/debug/plantc

.PHONY: fuzz packages
INPUTS ?= 1000000
fuzz:
	@scripts/needs g++
	scripts/fuzz $(INPUTS)

packages: wheel
	@scripts/needs highs cbc git python
	scripts/check-packages
