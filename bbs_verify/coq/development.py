"""The Coq sources: where they are, what each imports, and what each defines."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..digests import digest

ROOT = "BoxBall"
"""The logical name of proofs/, as in `From BoxBall Require Import Definitions.Words`."""

STATEMENT_MODULES = ("Statements", "StatementsOfCounting")
"""They are generated, and the files of proofs/Claims import them."""

GENERATED = "Generated"
"""The folder of the other generated files."""

_KEPT_FOR_MAKE = (*STATEMENT_MODULES, GENERATED, "Paper")
"""proofs/ holds a copy of these, which `standalone` writes."""

_IMPORT = re.compile(rf"\bFrom\s+{ROOT}\s+Require\s+(?:Import\s|Export\s)?(.*?)\.\s", re.DOTALL)
_DEFINITION = re.compile(r"\b(?:Definition|Fixpoint)\s+([\w']+)(.*?):=(.*?)\.(?=\s|$)", re.DOTALL)
_PAPER_MODULE = re.compile(r"\bModule Paper\..*?\bEnd Paper\.", re.DOTALL)
_ARGUMENT = re.compile(r"\s*\(([\w' ]+?)\s*:\s*((?:[^()]|\((?:[^()]|\([^()]*\))*\))+)\)")


@dataclass(frozen=True)
class Definition:
    """A function of proofs/Definitions, with the types that its header gives."""

    name: str
    """As a statement spells it: `phi10`, or `Paper.length`."""
    arguments: tuple[tuple[str, str], ...]
    """The name and the type of each."""
    result: str
    mentions: frozenset[str]
    """The earlier definitions that its body names."""


@dataclass(frozen=True)
class Development:
    modules: Mapping[str, str]
    """The text of each file, under a name such as `Definitions.Words`."""

    @staticmethod
    def read(folder: Path | None = None) -> "Development":
        """Only the .v files: a compiled or generated file that lies there is never used."""
        folder = folder or proofs_folder()
        texts = {
            ".".join(path.relative_to(folder).with_suffix("").parts): path.read_text(
                encoding="utf-8-sig", errors="replace"
            )
            for path in folder.rglob("*.v")
            if path.is_file() and not any(p[0] == "." for p in path.relative_to(folder).parts)
            if path.relative_to(folder).parts[0].removesuffix(".v") not in _KEPT_FOR_MAKE
        }
        # These are committed so that `make` needs no Python. `certify` generates its own.
        generated = (*STATEMENT_MODULES, GENERATED, "Paper")
        return Development({k: texts[k] for k in sorted(texts) if k.split(".")[0] not in generated})

    @cached_property
    def code(self) -> dict[str, str]:
        return {name: without_comments(text) for name, text in self.modules.items()}

    @cached_property
    def digests(self) -> dict[str, str]:
        """Of the text as it is read, so the same with any line ending."""
        return {k: digest(text) for k, text in self.modules.items()}

    @cached_property
    def imports(self) -> dict[str, list[str]]:
        return {
            name: [module for line in _IMPORT.findall(code + "\n") for module in line.split()]
            for name, code in self.code.items()
        }

    def closure(self, modules: Iterable[str]) -> list[str]:
        """These modules and all that they import, each after its imports."""
        order: list[str] = []
        seen: set[str] = set()

        def visit(module: str) -> None:
            if module in self.modules and module not in seen:
                seen.add(module)
                for imported in self.imports[module]:
                    visit(imported)
                order.append(module)

        for module in modules:
            visit(module)
        return order

    @cached_property
    def definition_modules(self) -> list[str]:
        return [name for name in self.modules if name.startswith("Definitions.")]

    @cached_property
    def definitions(self) -> dict[str, Definition]:
        """By the name of the Python twin, so `length` gives `Paper.length`."""
        found = {}
        names_in: dict[str, set[str]] = {}
        order = self.closure(self.definition_modules)
        for module in filter(self.definition_modules.__contains__, order):
            code = self.code[module]
            qualified = [range(*block.span()) for block in _PAPER_MODULE.finditer(code)]
            known = names_in[module] = set().union(
                *(names_in.get(imported, ()) for imported in self.imports[module])
            )
            for match in _DEFINITION.finditer(code):
                name, header, body = match.groups()
                prefix = "Paper." if any(match.start() in span for span in qualified) else ""
                arguments, result = _types(header)
                mentions = (words_of(body) & known) - {argument for argument, _ in arguments}
                found[name] = Definition(prefix + name, arguments, result, mentions)
                known.add(name)
        return found

    def definitions_behind(self, text: str) -> set[str]:
        """The definitions that a statement mentions, those that they mention, and so on."""
        found: set[str] = set()
        waiting = set(words_of(text))
        while waiting:
            name = waiting.pop()
            if name not in found and name in self.definitions:
                found.add(name)
                waiting |= self.definitions[name].mentions
        return found

    @cached_property
    def theorems(self) -> dict[str, str]:
        """The module of each theorem under proofs/Claims."""
        return {
            theorem: module
            for module, code in self.code.items()
            if module.startswith("Claims.")
            for theorem in re.findall(r"\b(?:Theorem|Lemma|Corollary)\s+([\w']+)", code)
        }


def proofs_folder() -> Path:
    """Inside the installed package, or beside it in a checkout. Never the working directory's."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "paper_proofs"
    return installed if installed.is_dir() else package.parent / "proofs"


def file_name(module: str) -> str:
    return module.replace(".", "/") + ".v"


def words_of(text: str) -> frozenset[str]:
    # `power` is the short name of `Paper.repeat`.
    return frozenset("repeat" if word == "power" else word for word in re.findall(r"[\w']+", text))


def without_comments(text: str) -> str:
    """Comments become spaces, so that every line keeps its number.

    They nest, and Coq sees no `(*` or `*)` inside a string, even within a comment.
    """
    kept, depth = [], 0
    for piece in re.split(r'("[^"]*"|\(\*|\*\))', text):
        depth += piece == "(*"
        kept.append(re.sub(r"[^\n]", " ", piece) if depth else piece)
        depth -= piece == "*)" and depth > 0
    return "".join(kept)


def _types(header: str) -> tuple[tuple[tuple[str, str], ...], str]:
    """Of a header such as `{A} (parts : list A) (count : nat) : list A`."""
    rest = re.sub(r"\{[^}]*\}", "", " ".join(header.split()))
    arguments: list[tuple[str, str]] = []
    while match := _ARGUMENT.match(rest):
        arguments += [(name, match[2].strip()) for name in match[1].split()]
        rest = rest[match.end() :]
    return tuple(arguments), rest.strip().removeprefix(":").strip()
