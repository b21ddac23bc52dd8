"""Reads the little of LaTeX that the records use.

Only what parses here reaches a page or pdflatex, so a results file cannot smuggle markup or
commands through its LaTeX fields. Anything else is shown as its plain text.
"""

import re
from dataclasses import dataclass

from .symbols import LETTERS, OPERATORS, RELATIONS

SPACES = {r"\,": "0.17em", r"\;": "0.28em", "\\ ": "0.33em", r"\quad": "1em"}

_STYLES = (r"\mathrm", r"\mathit", r"\text", r"\mathcal")
_TOKEN = re.compile(r"\\(?:begin|end)\{bmatrix\}|\\[A-Za-z]+|\\.|[0-9]+|.", re.DOTALL)
_DEEPEST = 40


@dataclass(frozen=True)
class Node:
    kind: str
    """`letter`, `number`, `operator`, `space`, `row`, `scripts`, `stack`, or the command."""
    text: str = ""
    parts: tuple["Node", ...] = ()


NOTHING = Node("row")


class _UnknownError(Exception):
    pass


def parse(latex: str) -> tuple[Node, ...] | None:
    """None for an empty text, and for anything outside the subset."""
    try:
        return _Parser(latex).row("", 0).parts or None
    except _UnknownError:
        return None


class _Parser:
    def __init__(self, latex: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(latex)[::-1]

    def _peek(self) -> str:
        while self._tokens and self._tokens[-1] == " ":
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        if not self._peek():
            raise _UnknownError
        return self._tokens.pop()

    def row(self, end: str, depth: int) -> Node:
        parts = []
        while self._peek() != end:
            base, scripts = self._atom(depth + 1), {}
            while self._peek() in ("_", "^") and self._peek() not in scripts:
                mark = self._take()
                scripts[mark] = self._atom(depth + 1)
            below, above = scripts.get("_", NOTHING), scripts.get("^", NOTHING)
            parts.append(Node("scripts", "", (base, below, above)) if scripts else base)
        if end:
            self._take()
        return Node("row", "", tuple(parts))

    def _atom(self, depth: int) -> Node:
        token = self._take()
        if depth > _DEEPEST:
            raise _UnknownError
        if token == "{":
            return self.row("}", depth)
        if token in _STYLES:
            return Node(token, self._words(token))
        if token == r"\tilde":
            return Node(token, "", (self._atom(depth + 1),))
        if token == r"\binom":
            return Node("stack", "()", (self._atom(depth + 1), self._atom(depth + 1)))
        if token == r"\begin{bmatrix}":
            return Node("stack", "[]", (self.row(r"\\", depth), self.row(r"\end{bmatrix}", depth)))
        if re.fullmatch("[0-9]+", token):
            return Node("number", token)
        if token in LETTERS or re.fullmatch("[A-Za-z]", token):
            return Node("letter", token)
        if token in OPERATORS or token in RELATIONS:
            return Node("operator", token)
        if token in SPACES:
            return Node("space", token)
        raise _UnknownError

    def _words(self, style: str) -> str:
        words = self._take()
        while self._tokens and not words.endswith("}"):
            words += self._tokens.pop()
        allowed = "[A-Z]" if style == r"\mathcal" else r"([A-Za-z0-9 ,.]|\\_)+"
        if not re.fullmatch(rf"\{{{allowed}\}}", words):
            raise _UnknownError
        return words[1:-1].replace(r"\_", "_")
