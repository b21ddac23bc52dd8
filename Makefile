# Each target sets up what it needs in .venv.
PYTHON ?= python3
BIN = .venv/bin
INSTALL = $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

.PHONY: run test lint regression

# The main job. It writes reports/.
run: .venv/installed
	$(BIN)/python -m bbs_verify all --max-n 16

test: .venv/installed-dev
	$(BIN)/python -m pytest

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Fails if the evidence is worse than the committed reports say, or if they are stale.
regression: .venv/installed-dev
	$(BIN)/python -m bbs_verify all --max-n 16 --baseline reports/results.json --junit build/claims.xml
	$(BIN)/python -m bbs_verify recheck reports
	@git status --porcelain -- reports | awk '{ print } END { if (NR) { print "reports/ is stale: run make run, and commit it"; exit 1 } }'

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[dev,recheck,cluster]"
	touch $@ .venv/installed
