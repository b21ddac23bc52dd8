"""Files with one entry a line, as editors and shells save them."""

import codecs
import re
import sys
from pathlib import Path

from ...errors import InputError

_SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE)!)")
_QUOTED_CELLS = re.compile(r'"[^"]*"([,;\t]"[^"]*")+')


def read_lines(name: str) -> list[tuple[str, str]]:
    """(place, text) for each line of the file, or of `-`, that is not blank or a # comment."""
    shown = "standard input" if name == "-" else name
    try:
        data = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {shown}: {error.strerror}") from None
    # Bytes that do not decode are harmless in a comment, so they are judged line by line.
    text = data.decode(_encoding(data), errors="replace").removesuffix("\x1a")
    lines = []
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        place = f"{shown}, line {number}"
        # Joining files leaves byte-order marks at the start of later lines too.
        line = line.lstrip("\ufeff")
        entry = re.split("[#＃]", line, maxsplit=1)[0]
        # Taken for a comment, this would cut the state short without a word.
        if error_cell := _SPREADSHEET_ERROR.match(line, len(entry)):
            raise InputError(f"{place}: {error_cell[0]} is a spreadsheet's error, not a number")
        entry = entry.rstrip()
        if _QUOTED_CELLS.fullmatch(entry):
            entry = entry.replace('"', " ")
        if "\ufffd" in entry or "\0" in entry:
            raise InputError(f"{place}: this is not UTF-8 or UTF-16 text; save the file as UTF-8")
        if entry.strip(",; \t"):  # A spreadsheet saves an empty row as its separators.
            lines.append((place, entry))
    if not lines:
        raise InputError(f"{shown} has nothing but blank lines and comments")
    return lines


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Without a mark, UTF-16 shows in the zero half of each digit.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if 4 * (even + odd) < len(data):
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"
