import argparse
import json
import shlex

import pytest

from bbs_verify.cli.library import add_commands


@pytest.fixture
def output(capsys):
    """What a command line prints. An InputError is left for the test to catch."""

    def run(line):
        parser = argparse.ArgumentParser()
        add_commands(parser.add_subparsers())
        args = parser.parse_args(shlex.split(line))
        assert args.run(args) == 0
        return capsys.readouterr().out

    return run


@pytest.fixture
def records(output):
    """The lines that it prints under --json."""
    return lambda line: list(map(json.loads, output(f"{line} --json").splitlines()))
