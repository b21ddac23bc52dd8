import textwrap

import pytest

from bbs_verify.cli.main import main
from bbs_verify.engines.run import run
from bbs_verify.engines.settings import Settings
from bbs_verify.language.catalogue import ClaimFile, Reference, claims_in

QUICK = {"max_n": 6, "smt_n": 6, "fuzz_cases": 30, "jobs": 0, "agreement_n": 4}


@pytest.fixture(autouse=True)
def no_step_summary(monkeypatch):
    """Or the tests' own runs would write to the summary of the CI job that runs them."""
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)


@pytest.fixture
def own_claims():
    """References to the claims of a user's file with this text."""

    def load(text):
        file = ClaimFile("mine.py", "from bbs_verify import *\n" + textwrap.dedent(text))
        return [Reference(claim.id, (file,)) for claim in claims_in(file)]

    return load


@pytest.fixture
def quick_run():
    """The results of a small run in this process, on ids of the paper or on references."""

    def results(*claims, **settings):
        references = [Reference(claim) if isinstance(claim, str) else claim for claim in claims]
        return run(references, Settings(**QUICK | settings)).results

    return results


@pytest.fixture
def command_line(capsys, tmp_path, monkeypatch):
    """The status, output and errors of a command, run in an empty directory."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        return main(arguments), *capsys.readouterr()

    return call
