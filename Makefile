PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
PIN := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-annotate \
	--custom-compile-command "make requirements"

# The tests start hundreds of processes, and each would compile the whole project again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run quick test test-postgres bench install lint translations keys requirements

# make run ARGS="--port 8080"
run: .venv/.site-installed
	$(BIN)/gradeline serve $(ARGS)

# make test ARGS="tests/browser -x"
test: install
	$(BIN)/python -m pytest -ra $(ARGS)

# To run between commits: no browser, no server or mock LMS, and no test that is marked slow.
quick: lint
	$(BIN)/python -m pytest -q --quick -m "not slow" --ignore=tests/browser --ignore=tests/exercises/lms \
		--numprocesses=auto --dist=worksteal $(ARGS)

# On a PostgreSQL server that it starts and removes. Of the browser's tests, the whole term is
# enough: the others look at pages and scripts, on routes that the site's tests take there.
ON_POSTGRES := tests/exercises tests/hydraulics_site tests/test_every_route.py tests/browser/test_term.py
test-postgres: install
	$(BIN)/python -m benchmarks.postgres $(BIN)/python -m pytest -ra --database-tests $(ON_POSTGRES) $(ARGS)

# All of them, even after a miss. For one: make bench BENCHMARKS=load ARGS="rush --database sqlite"
BENCHMARKS ?= speed marking working explorers gradebook skills passback heavy load
bench: install
	@status=0; for name in $(BENCHMARKS); do \
		echo "== $$name"; $(BIN)/python -m benchmarks.$$name $(ARGS) || status=1; \
	done; exit $$status

install: .venv/.site-installed .venv/.tools-installed

lint: install node_modules/.installed
	npx eslint static/js
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run
	$(BIN)/python manage.py translations --check

translations: .venv/.site-installed
	$(BIN)/python manage.py translations

keys: .venv/.site-installed
	$(BIN)/python -m exercises.transfer.key_reference

# Keeps the present pins where it can. To move them: make requirements ARGS=--upgrade
requirements: install
	$(PIN) $(ARGS) pyproject.toml -o requirements.txt
	$(PIN) $(ARGS) --group dev -c requirements.txt -o requirements-dev.txt

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit( \
		"Gradeline needs Python 3.11 or later. Name one, as in: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || { rm -f $@; exit 1; }

.venv/.site-installed: requirements.txt pyproject.toml | $(BIN)/python
	$(PIP) -r requirements.txt
	$(PIP) --no-deps --editable .
	@touch $@

node_modules/.installed: package-lock.json
	npm ci --silent --no-audit --no-fund
	@touch $@

.venv/.tools-installed: requirements-dev.txt | .venv/.site-installed
	$(PIP) -r requirements-dev.txt
	@touch $@
