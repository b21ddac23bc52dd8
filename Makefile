# Each target sets up what it needs in .venv.
PYTHON ?= python3
BIN = .venv/bin
# An older wheel is better than a newer source, which would need LLVM or a C++ compiler.
INSTALL = $(BIN)/python -m pip install --quiet --prefer-binary --constraint constraints.txt --editable

.PHONY: run certify statements docs test quick lint regression certified lowest

# The main job. It writes reports/.
run: .venv/installed
	$(BIN)/python -m bbs_verify all --max-n 16

# Checks the Coq proofs, and writes reports/certified.json. It needs Coq.
certify: .venv/installed
	$(BIN)/python -m bbs_verify certify

# Writes proofs/Paper.v and the other generated files there. Run it when a claim or a .v file is new.
statements: .venv/installed
	$(BIN)/python -m bbs_verify.coq.standalone

# Writes the generated page of the manual. Run it when an operator is new.
docs: .venv/installed
	$(BIN)/python .ci/operators_page.py > docs/operators.md

# On every core.
test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist worksteal

# For use while working on the code. Add a folder with `make quick ALSO=tests/engines`.
QUICK = $(addprefix tests/,terms systems notation catalogue kernel results reports release/test_surface.py test_layout.py test_check.py)
quick: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist worksteal -m 'not slow' $(QUICK) $(ALSO)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Fails if the evidence is worse than the committed reports say, or if they are stale.
regression: .venv/installed-dev
	$(BIN)/python -m bbs_verify all --max-n 16 --compare-again --baseline reports/results.json --junit build/claims.xml
	$(BIN)/python -m bbs_verify recheck reports
	@git status --porcelain -- reports | awk '{ print } END { if (NR) { print "reports/ is stale: run make run, and commit it"; exit 1 } }'

# Fails if Coq or coqchk rejects a proof, or if the committed reports/certified.json is stale.
certified: .venv/installed
	$(BIN)/python -m bbs_verify certify --coqchk --check

# A short check on the lowest version of each library that pyproject.toml allows. Those have wheels
# for Python 3.11 and 3.12.
lowest:
	$(PYTHON) -m venv --clear build/lowest
	$(PYTHON) .ci/lowest_versions.py > build/lowest/constraints.txt
	build/lowest/bin/python -m pip install --quiet --prefer-binary --constraint build/lowest/constraints.txt ".[recheck,cluster]" pytest
	build/lowest/bin/python .ci/short_check.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[dev,recheck,cluster]"
	touch $@ .venv/installed
