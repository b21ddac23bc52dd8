"""--file, as editors, shells and spreadsheets save one."""

import io
import json

import numpy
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


def saved_by_numpy(cells, **options):
    text = io.BytesIO()
    numpy.savetxt(text, cells, **options)
    return text.getvalue()


@pytest.mark.parametrize(
    ("data", "states", "said"),
    [
        (saved_by_numpy([[0, 0, 1, 1], [0, 1, 0, 1]]), ["0011", "0101"], ""),
        (saved_by_numpy([[0, 1], [1, 1]], delimiter=",", header="a,b"), ["01", "11"], ""),
        (saved_by_numpy([0, 0, 1, 1]), ["0011"], "line 1 and on: read the column of 4 cells"),
        (b"TRUE,FALSE,true\nFalse\tTrue\n", ["101", "01"], ""),
        (b"0E+00 1.0\n[0. 0. 1.]\n1. 1.\n", ["01", "001", "101"], "line 3: its groups"),
        ("○●●○●\n□ ■\n".encode(), ["01101", "01"], ""),
        (b"0\t1\t1\t\n0 1 1...\n", ["011", "011"], ""),
        (b"state\n0011\n", ["0011"], "note: f, line 1: skipped the header 'state'"),
        (b'My states\n"V1","V2"\n0,1\n', ["01"], "line 2: skipped the header"),
        (b"01\n0011 010011\n", ["01", "0011010011"], "warning: f, line 2: its groups"),
        (b"0\n1\n1\n", ["0", "1", "1"], "a state of one cell"),
    ],
)
def test_tables_are_read_and_doubts_are_told(save, command_line, data, states, said):
    save(data)
    status, printed, errors = command_line("scatter", "--json", "--file", "f")
    assert (status, [json.loads(line)["state"] for line in printed.splitlines()]) == (0, states)
    assert said in errors if said else not errors


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"1\t0101\n", "line 1: it has 2 columns, and 0101 is more than one cell"),
        (b"01\n0101,1\n", "line 2: it has 2 columns"),
        (b"0\t\t1\n", "column 2 is empty"),
        (b"0,0;1,0\n", "decimal comma"),
        (b"0,1,2,3\n0,1,1,0\n", "line 1: this looks like a header"),
        (b",0,1,2\n0,1,1,0\n", "line 1: this looks like a header"),
        (b"time,a,b\n0,1,1\n", "the first column names the rows"),
        (b"O011\n0011\n", "line 1: character 1"),
        (b"0011\nstate\n", "line 2: character 1"),
        (b"state\n", "no later line holds a state"),
        (b"0.0 0.5 1.0\n", "no fraction"),
    ],
)
def test_a_table_that_is_not_of_cells_is_refused(save, output, data, message):
    save(data)
    with pytest.raises(InputError, match=message):
        output("scatter --file f")


@pytest.mark.parametrize("command", ["scatter f", "evolve missing.csv", "unscatter f"])
def test_the_name_of_a_file_is_no_state(save, output, command):
    save(b"01\n")
    with pytest.raises(InputError, match="write --file"):
        output(command)


def test_colours_are_named(output):
    with pytest.raises(InputError, match=r"--runs.*--system colours:n"):
        output("evolve 3121")


@pytest.mark.parametrize(
    ("state", "message"),
    [
        ("'(()())'", "write 110100 if it is the opening one, or 001011 if not"),
        ("1221112", "write 0110001 to read from left to right, or use --sage"),
        ("02102", "--system boxes:L"),
    ],
)
def test_other_spellings_get_their_cause(output, state, message):
    with pytest.raises(InputError, match=message):
        output(f"scatter {state}")


def test_an_array_as_julia_prints_it(output):
    assert output("scatter 'Bool[0, 1, 1]'") == output("scatter 011")
