# HiGHS takes minutes to compile for each profile. `demo` and `test` share dev; `install` and `bench` share release.

.PHONY: demo test install agreement bench golden

demo:
	@scripts/needs highs
	cargo run --locked -- solve models/kondili.plant -o kondili.svg

test:
	@scripts/needs highs cbc glpsol chromium ps script ortools
	cargo test --locked

install:
	@scripts/needs highs
	cargo install --locked --path .

SEEDS ?= 100..2100
agreement:
	@scripts/needs highs ortools
	PLANTC_SEEDS=$(SEEDS) cargo test --locked --lib agreement

# SHARED is a folder that holds `shops` and `industry`. Without it, those two parts are skipped.
bench:
	@scripts/needs highs glpsol python
	cargo build --locked --release
	SHARED="$(SHARED)" python3 bench/run.py $(BENCH)

golden:
	@scripts/needs highs
	cargo run --locked -- diff --update --ignore-new golden models
	PLANTC_UPDATE=1 cargo test --locked --lib manual

# A package with no build for this machine is skipped, and the table marks its solver as not run.
.PHONY: conformance
conformance:
	@scripts/needs highs cbc glpsol lp_solve python
	@test -d conformance/.venv || python3 -m venv conformance/.venv
	@xargs -n 1 conformance/.venv/bin/pip install -q --disable-pip-version-check < conformance/requirements.txt || true
	cargo build --locked
	conformance/.venv/bin/python conformance/run.py target/debug/plantc

.PHONY: fuzz packages
FUZZ_SECONDS ?= 600
fuzz:
	@scripts/needs g++
	scripts/fuzz $(FUZZ_SECONDS)

packages:
	@scripts/needs highs cbc git python3
	scripts/check-packages
