"""--file, as editors, shells and spreadsheets save one."""

import io

import pytest

from bbs_verify.errors import InputError

TEXT = "# two states, λ aside\n0011\n\n  0 1 0 1  # the second\n"


@pytest.fixture
def save(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return (tmp_path / "f").write_bytes


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "cp1253", "utf-32")),
        *(TEXT.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        "\ufeff0011\n\ufeff0101".encode(),
        b"0,0,1,1\r\n,,,\r\n0;1;0;1\r\n",
        b'"0","0","1","1"\n"0101"\n',
    ],
)
def test_one_result_a_line(save, records, data):
    save(data)
    assert [found["state"] for found in records("scatter --file f")] == ["0011", "0101"]


def test_run_lengths_on_standard_input(monkeypatch, output):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"1,1,1\n0 2 1\n")))
    assert output("evolve --runs --file -") == "1010\n0101\n\n0010\n0001\n"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"01\n\n012\n", "f, line 3: character 3"),
        ("01\n01…\n".encode("cp1252"), "line 2: .* save the file as UTF-8"),
        (b"01\n0,1,#N/A,1\n", "line 2: #N/A is a spreadsheet's error"),
        (b"# nothing\n", "nothing but blank lines and comments"),
    ],
)
def test_a_bad_line_is_named_and_nothing_is_printed(save, output, capsys, data, message):
    save(data)
    with pytest.raises(InputError, match=message):
        output("scatter --file f")
    assert capsys.readouterr().out == ""


def test_a_missing_file_and_several_pictures_in_one_svg(save, output):
    with pytest.raises(InputError, match="cannot read f"):
        output("arcs --file f")
    save(b"01\n10\n")
    with pytest.raises(InputError, match="one picture"):
        output("arcs --file f --format svg")
