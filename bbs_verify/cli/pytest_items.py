"""The collector and the tests that the pytest plugin makes of a file of claims."""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from ..catalogue.claims import Claim
from ..catalogue.finding import ClaimFile, claims_in, paper_folder
from ..catalogue.text_files import is_text_file
from ..engines.jobs import Settings
from ..errors import InputError
from .checking import add_run_options, settings_of
from .selection import references_to

_USUAL_N = 10

_SOURCES = pytest.StashKey[dict[Path, ClaimFile]]()
"""The user's files in this run, since a claim may rest on one in another."""


def collector_for(path: Path, parent: pytest.Collector) -> "ClaimsCollector | None":
    try:
        is_named = is_text_file(path.name) and parent.session.isinitpath(path)
        if not (is_named or ClaimFile.read(path).seems_to_hold_claims):
            return None
    except InputError:  # Collecting says why, so that its claims are not dropped in silence.
        pass
    return ClaimsCollector.from_parent(parent, path=path, settings=settings_for(parent.config))


def settings_for(config: pytest.Config) -> Settings:
    """Read by the command line's own parser, so that both accept the same values."""
    parser = argparse.ArgumentParser(exit_on_error=False)
    add_run_options(parser)
    parser.set_defaults(max_n=_USUAL_N)
    given = {name: config.getoption(f"--bbs-{name}") for name in ("max-n", "engines")}
    try:
        options = parser.parse_args([f"--{k}={x}" for k, x in given.items() if x is not None])
    except argparse.ArgumentError as error:
        raise pytest.UsageError(str(error).replace("--", "--bbs-", 1)) from None
    options.jobs = 0
    return settings_of(options)


class ClaimsCollector(pytest.File):
    def __init__(self, *, settings: Settings, **node: Any) -> None:
        super().__init__(**node)
        self.settings = settings

    def collect(self) -> Iterator["ClaimItem"]:
        if self.path.resolve().is_relative_to(paper_folder() / "systems"):
            return  # Such a file has claims only once `--system` says which L or n is meant.
        here = self.config.invocation_params.dir
        # Messages and commands show the shorter path, if it leads to the file from here.
        near = self.path.is_relative_to(here) and Path.cwd() == here
        try:
            file = ClaimFile.read(self.path.relative_to(here) if near else self.path)
            claims = claims_in(file)
        except InputError as error:
            if "holds no claim" in str(error):  # A helper, which makes claims only when called.
                return
            raise self.CollectError(str(error)) from None
        own = not self.path.resolve().is_relative_to(paper_folder())
        if own:
            self.config.stash.setdefault(_SOURCES, {})[self.path] = file
        for claim in claims:
            yield ClaimItem.from_parent(self, claim=claim, own=own, settings=self.settings)


class ClaimItem(pytest.Item):
    def __init__(self, *, claim: Claim, own: bool, settings: Settings, **node: Any) -> None:
        super().__init__(name=claim.id, **node)
        self._own, self._settings = own, settings
        self._line = (claim.line or claim.function.__code__.co_firstlineno) - 1
        # -k takes no spaces: `-k rho_shift` and `-k lemma5` then work too.
        self.extra_keyword_matches |= {claim.id.replace("-", "_"), claim.paper.replace(" ", "")}

    def runtest(self) -> None:
        from ..results.verdicts import AS_EXPECTED, exit_status
        from ..runner.coq_results import CoqOptions
        from ..runner.run import run
        from .terminal import result_lines

        files = self.config.stash[_SOURCES].values() if self._own else ()
        try:
            references = references_to([self.name], files)
            results = run(references, self._settings, coq=CoqOptions()).results
        except InputError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        self.user_properties.append(("verdict", results["claims"][0]["verdict"]))
        if exit_status(results) != AS_EXPECTED:
            *details, summary = result_lines(results)
            pytest.fail("\n".join([summary, "", *details]), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self._line, self.name
