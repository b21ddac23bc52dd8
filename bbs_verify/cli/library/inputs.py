"""Numbers, lists and rows as people type them, and files with one entry a line."""

import codecs
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...systems.line.library.parsing import FULL_WIDTH, with_plain_numbers
from ...terms.system import PAPERS, system_named

_SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE)!)")
_QUOTED_CELLS = re.compile(r'"[^"]*"([,;\t]"[^"]*")+')

DIGITS = 1000
"""The most digits in one number, well below the 4,300 that Python will write out."""

_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)
        (?P<base>[0-9]+(?:_[0-9]+)* | [1-9][0-9]{0,2}(?:,[0-9]{3})+)
        (?:(?P<operator>[eE]\+?|\^|\*\*) (?P<exponent>[0-9]{1,9}))?""",
    re.VERBOSE,
)


class Line(NamedTuple):
    file: str
    number: int
    text: str

    @property
    def place(self) -> str:
        return f"{self.file}, line {self.number}"


class File(NamedTuple):
    name: str
    """As a message calls it."""
    rows: list[str]

    @staticmethod
    def read(name: str) -> "File":
        """`-` is standard input."""
        shown = "standard input" if name == "-" else name
        try:
            data = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
        except OSError as error:
            raise InputError(f"cannot read {shown}: {error.strerror}") from None
        # Bytes that do not decode are harmless in a comment, so they are judged line by line.
        text = data.decode(_encoding(data), errors="replace").removesuffix("\x1a")
        return File(shown, text.replace("\r\n", "\n").replace("\r", "\n").split("\n"))

    def lines(self) -> Iterator[Line]:
        """Each that is not blank or a # comment."""
        found = False
        for number, row in enumerate(self.rows, 1):
            try:
                entry = entry_of(row)
            except InputError as error:
                raise InputError(f"{self.name}, line {number}: {error}") from None
            if entry:
                found = True
                yield Line(self.name, number, entry)
        if not found:
            raise InputError(f"{self.name} has nothing but blank lines and comments")


def entry_of(row: str) -> str:
    """What a line of a file holds, without its comment."""
    # Joining files leaves byte-order marks at the start of later lines too.
    row = row.lstrip("\ufeff")
    entry = re.split("[#＃]", row, maxsplit=1)[0]
    # Taken for a comment, this would cut the state short without a word.
    if error_cell := _SPREADSHEET_ERROR.match(row, len(entry)):
        raise InputError(f"{error_cell[0]} is a spreadsheet's error, not a number")
    entry = entry.rstrip()
    if _QUOTED_CELLS.fullmatch(entry):
        entry = entry.replace('"', " ")
    if "\ufffd" in entry or "\0" in entry:
        raise InputError("this is not UTF-8 or UTF-16 text; save the file as UTF-8")
    return entry if entry.strip(",; \t") else ""  # A spreadsheet saves an empty row as separators.


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # Without a mark, UTF-16 shows in the zero half of each digit.
    if b"\0" not in data:
        return "utf-8"
    even, odd = data[::2].count(0), data[1::2].count(0)
    if 4 * (even + odd) < len(data):
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"


def read_number(text: str, name: str, minimum: int | None = None) -> int:
    """An exact integer.

    >>> [read_number(text, "--steps") for text in ("-3", "1,000", "10^3", "10**3", "2e3")]
    [-3, 1000, 1000, 1000, 2000]
    """
    found = _NUMBER.fullmatch(text.translate(FULL_WIDTH).strip())
    if not found:
        raise InputError(f"{name} must be an integer such as 12 or 10^12, not {text!r}")
    digits, exponent = re.sub("[_,]", "", found["base"]), int(found["exponent"] or 0)
    is_power = found["operator"] in ("^", "**")
    value: int | None = None
    if len(digits) <= DIGITS and exponent <= 4 * DIGITS:
        value = int(digits) ** exponent if is_power else int(digits) * 10**exponent
    if value is None or (value.bit_length() > 3 * DIGITS and value >= 10**DIGITS):
        raise InputError(f"{name} is past the limit of {DIGITS:,} digits; use the library")
    if found["sign"] == "-":
        value = -value
    if minimum is not None and value < minimum:
        raise InputError(f"{name} must be at least {minimum}, not {value}")
    return value


def read_option(text: str | None, name: str, minimum: int | None = None) -> int | None:
    return None if text is None else read_number(text, name, minimum)


def read_list(text: str, name: str, *, powers: bool = False) -> list[int]:
    """Integers between commas or spaces, with or without brackets.

    In a partition 2^3 often means 2, 2, 2, so it is read as a power only if `powers` is set.

    >>> read_list("(2, 2, 1)", "--lambda"), read_list("", "--nu")
    ([2, 2, 1], [])
    """
    text = text.translate(FULL_WIDTH).strip()
    text = with_plain_numbers(text).strip() if "." in text else text
    if text[:1] + text[-1:] in ("()", "[]", "{}", '""'):
        text = text[1:-1].strip()
    if not re.search(r"[^0-9,]|(?:^|,)(?:0[0-9]|,|$)|[0-9]{100}", text):
        return list(map(int, text.split(",")))  # Run lengths come by the million.
    entries = re.split(r"\s*[,;]\s*|\s+", text.removesuffix(",").strip()) if text else []
    numbers = []
    for k, entry in enumerate(entries, 1):
        if re.match("0[0-9]", entry):
            raise InputError(
                f"entry {k} of {name} is {entry}: commas separate entries here, not thousands, "
                "and a number has no leading 0"
            )
        if "^" in entry and not powers:
            raise InputError(f"entry {k} of {name}: {entry} may mean repeated parts; write it out")
        numbers.append(read_number(entry, f"entry {k} of {name}"))
    return numbers


def read_rows(text: str, system: str = PAPERS) -> Any:
    """`length:rigging` pairs, a list of pairs, or a line of `scatter --json`.

    >>> read_rows("1:-1, 3:0").rows == read_rows("[(3, 0), (1, -1)]").rows == ((3, 0), (1, -1))
    True
    """
    text = text.translate(FULL_WIDTH).strip()
    if re.match(r'\{\s*"', text):
        try:
            record = json.loads(text, parse_int=lambda digits: read_number(digits, "a number"))
            if (named := record.get("system", system)) != system:
                raise InputError(f"these rows are of the system {named}; give --system {named}")
            return system_named(system).configuration(record)
        except json.JSONDecodeError as error:
            raise InputError(f"character {error.pos + 1} of the JSON: {error.msg}") from None
        except KeyError as missing:
            raise InputError(f'the JSON object has no "{missing.args[0]}"') from None
    if text.count("[") != text.count("]") or text.count("(") != text.count(")"):
        raise InputError("the brackets around the rows do not match; a configuration is one line")
    if ":" in text:
        tight = re.sub(r"\s*:\s*", ":", text)
        pairs = [row.split(":") for row in re.findall(r"[^\s,;\[\]()]+", tight)]
    else:
        pairs = [re.findall(r"[^\s,]+", row) for row in re.split(r"[\[\]();]", text)]
    rows = []
    for k, pair in enumerate(filter(None, pairs), 1):
        if len(pair) != 2:
            raise InputError(f"row {k} is not a pair; write length:rigging, as in 3:0,2:2,1:-1")
        length, rigging = (read_number(entry, f"an entry of row {k}") for entry in pair)
        rows.append((length, rigging))
    if not text:
        raise InputError("there are no rows; write the vacuum's as []")
    try:
        return system_named(system).configuration({"rows": rows})
    except KeyError:
        raise InputError(
            f"the rows alone do not fix a state of {system}; give a line of scatter --json"
        ) from None
