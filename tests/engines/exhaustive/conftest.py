import textwrap

import pytest

from bbs_verify.catalogue.finding import ClaimFile, Reference
from bbs_verify.engines.exhaustive import Sweep, sweep
from bbs_verify.engines.jobs import Settings, perform

IMPORTS = "from bbs_verify import *\nfrom bbs_verify.python.constructions import *\n"


@pytest.fixture
def own(tmp_path):
    """The reference of the claim `mine` in a user's file of this text."""

    def reference(text):
        file = ClaimFile(str(tmp_path / "mine.py"), IMPORTS + textwrap.dedent(text))
        return Reference("mine", (file,))

    return reference


@pytest.fixture
def swept():
    """The outcome of a sweep in this process. The tasks that are out come back last first."""

    def outcome(reference, max_n, **settings):
        reference = Reference(reference) if isinstance(reference, str) else reference
        job = Sweep(reference, Settings(max_n=max_n, **settings))
        while job.result is None:
            tasks = list(iter(job.next_task, None))
            assert tasks
            for task in reversed(tasks):
                job.accept(task, perform(task))
        job.close()
        return job.result

    return outcome


@pytest.fixture
def short_ranges(monkeypatch):
    monkeypatch.setattr(sweep, "_RANGE", 10)
    monkeypatch.setattr(sweep, "_PLAIN_RANGE", 10)
