PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

# Without bytecode, each of the many processes that the tests start would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint docs

run: $(VENV)/.run
	@$(BIN)/minphp $(or $(ARGS),-a)

test: $(VENV)/.test
	$(BIN)/pytest -q -n auto

lint: $(VENV)/.lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(VENV)/.run
	$(BIN)/python docs/generate_library.py

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "minphp needs Python 3.11 or later")'
	@$(PYTHON) -m venv $(VENV)

# A stamp for each set of dependencies, so that `make run` does not wait for the test tools.
$(VENV)/.run $(VENV)/.test $(VENV)/.lint: $(VENV)/.%: pyproject.toml | $(BIN)/python
	@echo "Installing minphp into $(VENV)" >&2
	@$(BIN)/pip install --quiet --disable-pip-version-check --editable '.$(if $(filter run,$*),,[$*])' >&2
	@touch $@
