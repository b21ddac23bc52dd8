"""results.json: its text, and reading it back from a file that anyone may have edited.

Parsed JSON is checked against the record types themselves, so that the two cannot drift apart.
"""

import json
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Literal, TypeVar, cast, get_args, get_origin, get_type_hints, is_typeddict

from ..errors import InputError
from .records import (
    SCHEMA,
    ClaimRecord,
    NotApplicable,
    Passed,
    Proved,
    RecordedOutcome,
    RecordedRefutation,
    Results,
    StoredTable,
    Undecided,
)

_WIDTH = 160

_TEXTS_THAT_MAY_BE_ABSENT: dict[type, list[str]] = {
    ClaimRecord: [
        *("paper", "says", "command"),
        *("statement", "statement_latex", "domain", "domain_latex"),
    ],
    Undecided: ["reason"],
    NotApplicable: ["reason"],
}
_TYPE_NAMES: dict[object, str] = {
    str: "text",
    int: "a whole number",
    bool: "true or false",
    NoneType: "null",
    list: "a list",
    dict: "a record",
}

_fields = cache(get_type_hints)
_Container = TypeVar("_Container")


class _ShapeError(Exception):
    """The message names the place in the document, such as `claims[2].verdict`."""


def results_text(results: Results) -> str:
    """One line for each short list or record, so that a diff shows the fact that changed."""
    return _laid_out(results, "") + "\n"


def _laid_out(value: object, indent: str) -> str:
    line = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, dict | list):
        return line
    parts = value.values() if isinstance(value, dict) else value
    if len(line) <= _WIDTH or not any(isinstance(part, dict | list) for part in parts):
        return line
    inner = indent + " "
    if isinstance(value, list):
        lines, brackets = [_laid_out(part, inner) for part in value], "[]"
    else:
        lines = [f"{_laid_out(key, '')}: {_laid_out(part, inner)}" for key, part in value.items()]
        brackets = "{}"
    body = ",\n".join(inner + line for line in lines)
    return f"{brackets[0]}\n{body}\n{indent}{brackets[1]}"


def read_results(path: Path) -> Results:
    """Fields that this version does not know are dropped, and absent texts become empty."""
    document = _parsed(path)
    if not isinstance(document, dict) or "schema" not in document:
        raise InputError(f'{path} is not a results file: it has no "schema"')
    schema = document["schema"]
    if type(schema) is not int or schema < 1:
        raise InputError(f"{path} is damaged: schema should be a whole number from 1 on")
    if schema > SCHEMA:
        raise InputError(
            f"{path} has schema {schema}, and this version reads up to schema {SCHEMA}; "
            "install a newer bbs_verify"
        )
    try:
        return _validated(document)
    except _ShapeError as error:
        raise InputError(f"{path} is damaged: {error}") from None


def _parsed(path: Path) -> object:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    try:
        text = data.decode(json.detect_encoding(data)).lstrip("\ufeff").removesuffix("\x1a")
    except UnicodeError:
        raise InputError(f"{path} is not UTF-8 or UTF-16 text; save it as UTF-8") from None
    if not text.strip():
        raise InputError(f"{path} is empty")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        conflict = text.startswith("<<<<<<<", error.pos)
        cause = "a merge conflict is still open" if conflict else f"not JSON ({error.msg})"
        raise InputError(f"{path} is damaged: line {error.lineno}: {cause}") from None
    except _ShapeError as error:
        raise InputError(f"{path} is damaged: {error}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path} is damaged: a number or a nesting is too large") from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """`json` would keep the last of two values, and hide the other."""
    fields: dict[str, object] = {}
    for name, value in pairs:
        if name in fields:
            raise _ShapeError(f"one record gives {name!r} twice")
        fields[name] = value
    return fields


def _validated(document: object) -> Results:
    results = cast(Results, _read(document, Results, ""))
    seen = set()
    for record in results["claims"]:
        if record["id"] in seen:
            raise _ShapeError(f"two claims have the id {record['id']!r}")
        seen.add(record["id"])
        if "file" in record:  # On Windows, earlier versions stored backslashes.
            record["file"] = record["file"].replace("\\", "/")
    return results


def _read(value: object, kind: object, place: str) -> object:
    """The value without its unknown fields, if it has the type `kind`, such as `list[Step]`."""
    if kind == RecordedOutcome:
        kind = _type_of_outcome(_expect(value, dict, place), place)
    origin, arguments = get_origin(kind), get_args(kind)
    if is_typeddict(kind):
        return _record(_expect(value, dict, place), cast(type, kind), place)
    if origin is list:
        items = _expect(value, list, place)
        return [_read(item, arguments[0], f"{place}[{i}]") for i, item in enumerate(items)]
    if origin is dict:
        pairs = _expect(value, dict, place).items()
        return {key: _read(item, arguments[1], f"{place}[{key!r}]") for key, item in pairs}
    if origin is Literal:
        if value not in arguments:
            raise _wrong(place, f"one of {', '.join(arguments)}", value)
        return value
    kinds = arguments if origin is UnionType else (kind,)
    if type(value) not in kinds:
        raise _wrong(place, " or ".join(_TYPE_NAMES[k] for k in kinds), value)
    return value


def _type_of_outcome(outcome: dict[str, object], place: str) -> type:
    types: dict[str, type] = {
        "passed": Proved if {"method", "obligations"} <= outcome.keys() else Passed,
        "refuted": RecordedRefutation,
        "unknown": Undecided,
        "not-applicable": NotApplicable,
        "error": Undecided,
    }
    if "outcome" not in outcome:
        raise _ShapeError(f"{place}.outcome is missing")
    name = outcome["outcome"]
    if not isinstance(name, str) or name not in types:
        raise _wrong(f"{place}.outcome", f"one of {', '.join(types)}", name)
    return types[name]


def _record(given: dict[str, object], kind: type, place: str) -> dict[str, object]:
    given = dict.fromkeys(_TEXTS_THAT_MAY_BE_ABSENT.get(kind, ()), "") | given
    record = {}
    for name, field in _fields(kind).items():
        inner = f"{place}.{name}".lstrip(".")
        if name in given:
            record[name] = value = _read(given[name], field, inner)
            if isinstance(value, int) and value < 0:
                raise _wrong(inner, "0 or more", value)
        elif name in vars(kind)["__required_keys__"]:
            raise _ShapeError(f"{inner} is missing")
    _check_lengths(record, kind, place)
    return record


def _check_lengths(record: dict[str, object], kind: type, place: str) -> None:
    """The two rules that the types cannot state."""
    if kind in (Passed, RecordedRefutation, Undecided):
        ranges = cast(Passed, record).get("parameters", {})
        if any(len(ends) != 2 for ends in ranges.values()):
            raise _ShapeError(f"{place}.parameters should give a first and a last value for each")
    if kind is StoredTable:
        table = cast(StoredTable, record)
        if any(len(row) != len(table["columns"]) for row in table["rows"]):
            raise _ShapeError(f"{place}.rows should each have one entry for each column")


def _expect(value: object, kind: type[_Container], place: str) -> _Container:
    if not isinstance(value, kind):
        raise _wrong(place, _TYPE_NAMES[kind], value)
    return value


def _wrong(place: str, wanted: str, value: object) -> _ShapeError:
    shown = _TYPE_NAMES[type(value)] if isinstance(value, dict | list) else json.dumps(value)[:40]
    return _ShapeError(f"{place} should be {wanted}, not {shown}")
