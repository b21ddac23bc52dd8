"""results.json: its text, and reading it back from a file that anyone may have edited."""

import json
from pathlib import Path
from typing import Any, cast

from ..engines.records import SCHEMA, Results
from ..errors import InputError
from .validation import ShapeError, validated

_WIDTH = 160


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
            f"{path} has schema {schema}, and this version reads schema {SCHEMA}; "
            "install a newer bbs_verify"
        )
    try:
        return cast(Results, validated(document))
    except ShapeError as error:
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
    except ShapeError as error:
        raise InputError(f"{path} is damaged: {error}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path} is damaged: a number or a nesting is too large") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """`json` would keep the last of two values, and hide the other."""
    fields: dict[str, Any] = {}
    for name, value in pairs:
        if name in fields:
            raise ShapeError(f"one record gives {name!r} twice")
        fields[name] = value
    return fields
