name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian 12 has Coq 8.16.1, the version that wrote the committed record of the proofs.
    container: python:${{ matrix.python }}-bookworm
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.12", "3.13", "3.14"]
    steps:
      - uses: actions/checkout@v6
      # The checkout belongs to the runner's user, and the container runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: apt-get update && apt-get install --yes --no-install-recommends 'coq=8.16.1*'
      - run: .ci/run

  # The proofs alone, on the newest version that they are tested with.
  rocq:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: >-
          docker run --rm --volume "$PWD/proofs:/proofs:ro" rocq/rocq-prover:9.2
          bash --login -c 'cp -r /proofs ~/proofs && make -C ~/proofs -j2'

  # Coq and make are left to Linux. Here the package is installed as a user would install it.
  other-systems:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
        python: ["3.11", "3.14"]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install --prefer-binary ".[recheck,cluster]" pytest
      - run: python .ci/short_check.py
      - run: python -m bbs_verify all --max-n 16 --out build/reports --baseline reports/results.json
      - run: python -m pytest tests/test_files.py tests/runner/test_timeout.py tests/runner/test_naming.py
