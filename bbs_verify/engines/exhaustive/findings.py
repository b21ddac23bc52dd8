"""What a stretch of consecutive words showed."""

from dataclasses import dataclass, field
from typing import Any

Key = tuple[Any, ...]
"""The length of a state, the parameters, and the labels of its class."""

Tally = dict[Key, dict[int, int]]
"""The number of states of each weight."""


def add_weights(tally: Tally, key: Key, more: dict[int, int]) -> None:
    """The tally may keep `more` as its own."""
    weights = tally.setdefault(key, more)
    if weights is not more:
        for weight, states in more.items():
            weights[weight] = weights.get(weight, 0) + states


@dataclass
class Findings:
    words: int = 0
    """Words of the family that were evaluated."""
    states: int = 0
    """Those of them that are in the domain for some choice of the parameters."""
    tally: Tally = field(default_factory=dict)
    counterexample: tuple[int, dict[str, int]] | None = None
    """The last of the words, and the parameters. It has not been replayed."""
    error: str | None = None

    @property
    def ended(self) -> bool:
        return self.counterexample is not None or self.error is not None

    def count(self, key: Key, weight: int, states: int = 1) -> None:
        weights = self.tally.setdefault(key, {})
        weights[weight] = weights.get(weight, 0) + states

    def extend(self, later: "Findings") -> None:
        """Add the stretch that comes next."""
        self.words += later.words
        self.states += later.states
        self.counterexample, self.error = later.counterexample, later.error
        for key, weights in later.tally.items():
            add_weights(self.tally, key, weights)
