"""A statement as it was typed, which is read when that is first needed."""

import re
from dataclasses import dataclass, fields
from functools import cached_property

from ..terms.system import PAPERS, system_named
from .reading import Reading

_ONCE_MISREAD = re.compile(r"\d[jJeE.]|[|~#{^Σᵃ-ᶿ]|\*\*|sum_|mod|\]\.|(in|∈|⊂)\s*[\[(]")


@dataclass(frozen=True)
class Typed:
    expression: str
    over: str = "U"
    """A domain as the reports print it. "U" stands for the usual one of the system."""
    system: str = PAPERS

    @cached_property
    def reading(self) -> Reading:
        """Runs nothing that was typed."""
        from .statements import read

        return read(self.expression, self.over, system_named(self.system).name)

    def __getstate__(self) -> dict[str, object]:
        """Terms go with it to a worker, which then needs no parser. Python's functions cannot."""
        state = {part.name: getattr(self, part.name) for part in fields(self)}
        if "reading" in vars(self) and not self.reading.law.plain_parts:
            state["reading"] = self.reading
        return state

    @property
    def echo(self) -> str:
        """In the words that were typed, with every range explicit. It can be typed back."""
        statement, domain = self.reading.statement, self.reading.domain
        return f"{statement}   for {domain}" if domain else statement

    @property
    def was_read_alike(self) -> bool:
        """Whether it is free of all that an earlier release took in Python's sense, such as `2j`.

        What such a release stored for a text that ran as plain Python counts only then.
        """
        return not _ONCE_MISREAD.search(f"{self.expression} {self.over}")
