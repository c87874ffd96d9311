# The first of these that the project supports, unless PYTHON names one.
CANDIDATES := python3 python3.13 python3.12 python3.11 python3.14 python
SUPPORTED := import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 15))
PYTHON ?= $(shell for name in $(CANDIDATES); do $$name -c '$(SUPPORTED)' 2>/dev/null && echo $$name && break; done)
BIN := .venv/bin
INSTALLED := .venv/installed
OLD_DUCKDB := .venv/duckdb-1.1
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
PROJECT := --quiet --constraint constraints.txt --editable '.[dev]'
unexport PYTHONDONTWRITEBYTECODE

SQL_FOLDERS := macros models tests/data examples
SQLFLUFF := $(BIN)/sqlfluff lint --disable-progress-bar
# `make check` lints the SQL that differs from this commit.
SINCE ?= HEAD
CHANGED_SQL = $(filter %.sql,$(shell git diff --name-only --diff-filter=d $(SINCE) -- $(SQL_FOLDERS); \
	git ls-files --others --exclude-standard -- $(SQL_FOLDERS)))

.PHONY: build check test accuracy pytest quick-tests lint lint-python lint-changed-sql install benchmark clean

# For example: make build ARGS="--data data --methods blend"
build: $(INSTALLED)
	@$(BIN)/countycast build $(ARGS)

# For daily work, in one or two minutes: the linters, and the tests that need no build.
check: $(INSTALLED)
	@$(MAKE) --no-print-directory --jobs 2 quick-tests lint-python lint-changed-sql

quick-tests: $(INSTALLED)
	$(BIN)/pytest --numprocesses 2 --dist loadgroup -m 'not slow and not accuracy' $(ARGS)

# Everything but the national builds. Lint and pytest run side by side, since either alone leaves a core idle at times.
test: $(INSTALLED)
	@$(MAKE) --no-print-directory --jobs 2 lint pytest

pytest: $(OLD_DUCKDB)
	$(BIN)/pytest --numprocesses 2 --dist loadgroup $(ARGS)

# The national builds on real data.
accuracy: $(INSTALLED)
	$(BIN)/pytest --numprocesses 2 --dist loadgroup -m accuracy $(ARGS)

lint: lint-python
	$(SQLFLUFF) $(SQL_FOLDERS)

# Linting all the SQL takes about three minutes.
lint-changed-sql: $(INSTALLED)
	$(if $(CHANGED_SQL),$(SQLFLUFF) $(CHANGED_SQL),@echo "No SQL differs from $(SINCE).")

lint-python: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

install: $(INSTALLED)

benchmark: $(INSTALLED)
	$(BIN)/python -m benchmarks.speed $(ARGS)

clean:
	rm -rf target logs dist

# uv takes seconds where pip takes minutes, but does not know pip's settings, so pip stands by.
$(INSTALLED): pyproject.toml constraints.txt
	@$(or $(PYTHON),false) -c '$(SUPPORTED)' || { \
		echo "countycast needs Python 3.11, 3.12, 3.13 or 3.14." \
			"Install one, or name it: make PYTHON=/path/to/python3.13" >&2; exit 1; }
	@# An environment left by an unsupported Python would keep that Python.
	@$(BIN)/python -c '$(SUPPORTED)' 2>/dev/null || $(PYTHON) -m venv --clear .venv
	$(PIP) --constraint constraints.txt uv
	$(BIN)/uv pip install --python $(BIN)/python $(PROJECT) || $(PIP) $(PROJECT)
	@# Compiles what a build imports, so that start-up is quick even where PYTHONDONTWRITEBYTECODE is set.
	@$(BIN)/python -c 'import countycast.building.build, dbt.task.build, sklearn.tree'
	@touch $@

# For the test that BI drivers can open a warehouse. It skips on a Python that this release has no wheel for.
$(OLD_DUCKDB): | $(INSTALLED)
	-$(PIP) --no-deps --only-binary :all: --target $@ duckdb==1.1.3
