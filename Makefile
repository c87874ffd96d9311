PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
OLD_DUCKDB := .venv/duckdb-1.1

.PHONY: build test lint install benchmark clean

# For example: make build ARGS="--data data --methods blend"
build: $(INSTALLED)
	@$(BIN)/countycast build $(ARGS)

test: lint $(OLD_DUCKDB)
	$(BIN)/pytest --numprocesses 2 --dist loadgroup $(ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 --disable-progress-bar models tests/data

install: $(INSTALLED)

benchmark: $(INSTALLED)
	$(BIN)/python -m benchmarks.speed $(ARGS)

clean:
	rm -rf target logs dist

# pip compiles what it installs, so start-up stays quick where PYTHONDONTWRITEBYTECODE is set.
$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "countycast needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --compile --constraint constraints.txt --editable '.[dev]'
	@touch $@

# For the test that BI drivers can open a warehouse. It skips on a Python that this release has no wheel for.
$(OLD_DUCKDB): | $(INSTALLED)
	-$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --only-binary :all: --target $@ duckdb==1.1.3
