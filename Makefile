PYTHON ?= python3
STUDY ?= studies/joist.yaml
BIN := .venv/bin
# The formulas, what systems declare, the sheet, the reading of studies, stored runs and the docs' tables.
QUICK := tests/solvers tests/study tests/evaluation tests/test_separations.py tests/views/test_sheet.py \
	tests/store/test_loading.py tests/reading/test_spreadsheet.py tests/test_docs.py::test_generated_parts_are_up_to_date \
	tests/test_another_system.py::test_the_summary_and_the_sheet_speak_its_words \
	--ignore tests/solvers/test_nonlinear_joist.py

.PHONY: run quick test lint bench docs

run: .venv/installed
	$(BIN)/optimise run $(STUDY) --ray local

quick: .venv/installed-dev
	$(BIN)/pytest -q -n 2 --dist worksteal -m "not ray and not browser" $(QUICK)

test: .venv/installed-dev
	$(BIN)/python -m tests.browser
	$(BIN)/pytest -q -n 2 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DENO_NO_UPDATE_CHECK=1 $(BIN)/deno lint
	DENO_NO_UPDATE_CHECK=1 $(BIN)/deno fmt --check
	! grep -rnE --include='*.js' '.{121}' optimise  # deno fmt leaves long strings and comments

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ONLY)

docs: .venv/installed-dev
	$(BIN)/python -m docs.generate

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch .venv/installed $@
