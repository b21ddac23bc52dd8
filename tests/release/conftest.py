import shutil
from pathlib import Path

import pytest


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """A copy of the release's files, as the working directory."""
    folder = shutil.copytree(Path(__file__).with_name("stored"), tmp_path / "stored")
    for file in folder.glob("*.py.txt"):
        file.rename(file.with_suffix(""))
    monkeypatch.chdir(folder)
    return folder
