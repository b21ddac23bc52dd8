"""Checks parsed JSON against the record types themselves, so that the two cannot drift apart."""

import json
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, get_args, get_origin, get_type_hints, is_typeddict

from ..engines.records import ClaimRecord, Outcome, Results, Table

_MAY_BE_ABSENT = ("paper", "says", "statement", "statement_latex", "domain", "domain_latex")
_NAMES: dict[type, str] = {
    str: "text",
    int: "a whole number",
    bool: "true or false",
    NoneType: "null",
    list: "a list",
    dict: "a record",
}

_fields = cache(get_type_hints)


class ShapeError(Exception):
    """The message names the place in the document."""


def validated(document: dict[str, Any]) -> dict[str, Any]:
    results: dict[str, Any] = _read(document, Results, "")
    seen = set()
    for record in results["claims"]:
        if record["id"] in seen:
            raise ShapeError(f"two claims have the id {record['id']!r}")
        seen.add(record["id"])
    return results


def _read(value: Any, kind: Any, place: str) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if is_typeddict(kind):
        return _record(_expect(value, dict, place), kind, place)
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
        raise _wrong(place, " or ".join(_NAMES[k] for k in kinds), value)
    return value


def _record(value: dict[str, Any], kind: Any, place: str) -> dict[str, Any]:
    if kind is ClaimRecord:
        value = dict.fromkeys((*_MAY_BE_ABSENT, "command"), "") | value
    record = {}
    for name, field in _fields(kind).items():
        inner = f"{place}.{name}".lstrip(".")
        if name in value:
            record[name] = _read(value[name], field, inner)
            if field is int and value[name] < 0:
                raise _wrong(inner, "0 or more", value[name])
        elif name in kind.__required_keys__:
            raise ShapeError(f"{inner} is missing")
    if kind is Outcome and any(len(ends) != 2 for ends in record.get("parameters", {}).values()):
        raise ShapeError(f"{place}.parameters should give a first and a last value for each")
    if kind is Table and any(len(row) != len(record["columns"]) for row in record["rows"]):
        raise ShapeError(f"{place}.rows should each have one entry for each column")
    return record


def _expect(value: Any, kind: type, place: str) -> Any:
    if not isinstance(value, kind):
        raise _wrong(place, _NAMES[kind], value)
    return value


def _wrong(place: str, wanted: str, value: Any) -> ShapeError:
    shown = _NAMES[type(value)] if isinstance(value, dict | list) else json.dumps(value)[:40]
    return ShapeError(f"{place} should be {wanted}, not {shown}")
