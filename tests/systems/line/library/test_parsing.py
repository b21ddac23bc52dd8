"""States as people type them."""

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.library.parsing import read_boxes
from bbs_verify.systems.line.library.state import State


@pytest.mark.parametrize(
    "text",
    [
        "0011010",
        " 0 0 1 1 0 1\n",
        "[0, 0, 1, 1, 0, 1]",
        "[0 0 1 1 0 1]",
        "(0,0,1,1,0,1,0,...)",
        "..11.1",
        "..11.1....",
        "0011010...",
        "0011010 . . .",
        "0011010…",
        r"0011010\cdots",
        "0011010cdots",
        r"$0\,0\,1\,1\,0\,1\,\cdots$",
        r"\{0,0,1,1,0,1,\dots\}",
        r"\left\{0,0,1,1,0,1,\ldots\right\}",
        "0 & 0 & 1 & 1 & 0 & 1",
        "００１１０１",
        "［０，０，１，１，０，１］",
        "\ufeff“0011\u00a001”",
    ],
)
def test_spellings(text):
    assert str(State(text)) == "001101"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("[]", "empty"),
        ("0112", "character 4 .* SageMath"),
        (r"\left(0,2\right)", "character 9 .* SageMath"),
        ("3,1,4", "character 1 .* --runs"),
        ("10,11", "character 1 .* --runs"),
        ("01...10", "character 3 .* ellipsis"),
        ("1…1", "character 2 .* ellipsis"),
        (r"\cdots 011", "character 1 .* ellipsis"),
        ("[1, ..., 1]", "character 5 .* ellipsis"),
        ("1.0", "character 2 .* a dot"),
        ("0,,1", "character 3 .* missing"),
        ("01\n10", "character 3 .* --file"),
        ("[0, 1", "character 1 .* unmatched"),
        ("0¹1", "character 2 .*superscript one"),
        ("0l1", "character 2 .* not 'l'"),
    ],
)
def test_the_place_and_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        State(text)


@pytest.mark.parametrize("text", ["2101", "21.1..", "[2, 1, 0, 1, ...]", r"2\,1\,0\,1", "２１０１"])
def test_boxes_of_one_digit(text):
    assert read_boxes(text, 2) == (2, 1, 0, 1)


def test_boxes_of_several_digits():
    assert read_boxes("10 0 3 …", 12) == read_boxes("10,0,3", 12) == (10, 0, 3)
    assert read_boxes("[12]", 12) == (12,)


@pytest.mark.parametrize("text", ["12", "2101", "1 2101"])
def test_digits_that_may_be_one_box_or_several(text):
    with pytest.raises(InputError, match="commas"):
        read_boxes(text, 12)
