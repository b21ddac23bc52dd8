"""Hypothesis strategies that land inside a law's domain."""

from bisect import bisect_left, bisect_right
from functools import partial
from itertools import accumulate

from hypothesis import strategies

from ...boxball import runs
from ...boxball.state import State
from ...language.evaluation import Evaluation
from ...language.laws import Law

Case = tuple[State, dict[str, int]]

_TEXTURES = [
    (2, 2),  # The longest block and the longest gap. This one is full of 0-solitons.
    (4, 4),
    (2, 12),  # Sparse.
    (9, 2),  # Dense.
    (40, 40),  # Long blocks.
]

_MOST_RUNS = 160


def cases(law: Law, longest: int) -> strategies.SearchStrategy[Case | None]:
    """A case is one string of bytes, since Hypothesis takes its time over each draw."""
    head = 3 + len(law.parameters)
    sizes = strategies.integers(head, head + min(_MOST_RUNS, longest))
    drawn = sizes.flatmap(lambda size: strategies.binary(min_size=size, max_size=size))
    return drawn.map(partial(_case, law, longest))


def _case(law: Law, longest: int, drawn: bytes) -> Case | None:
    """A state with parameters, or None. Every byte is simplest at 0, so that cases shrink."""
    texture, arrangement, margin, *rest = drawn
    choices, noise = rest[: len(law.parameters)], rest[len(law.parameters) :]
    block, gap = _TEXTURES[texture % len(_TEXTURES)]
    wanted = [1 + byte % (gap if k % 2 else block) for k, byte in enumerate(noise)]
    lengths = wanted[: bisect_right(list(accumulate(wanted)), longest)]
    # Where a condition rules out the drawn case, its nearest relatives are tried.
    for arrange in ((list, list, _along_the_edge, _apart)[arrangement % 4], _apart):
        u = State.from_runs(arrange(lengths))
        for parameters in _parameters(law, u, choices):
            if (inside := _shift_into(law, u, parameters, max(margin % 6 - 3, 0))) is not None:
                return inside, parameters
    return None


def _along_the_edge(lengths: list[int]) -> list[int]:
    """Cut each block to the empty boxes before it: a lattice word that keeps touching its bound."""
    arranged, spare = [0], 0
    for block, gap in zip(lengths[::2], lengths[1::2], strict=False):
        block = min(block, spare + gap)
        spare += gap - block
        arranged += [gap, block]
    return arranged


def _apart(lengths: list[int]) -> list[int]:
    """The shortest blocks first, each with just enough room, or a little more."""
    blocks = zip(sorted(lengths[::2]), lengths[1::2], strict=False)
    return [run for block, gap in blocks for run in (block, block + gap // 3)]


def _parameters(law: Law, u: State, choices: list[int]) -> list[dict[str, int]]:
    """Mostly small, where levels and capacities matter, and sometimes as large as the state."""
    drawn = {
        p.name: p.least + (choice % 5 if choice < 160 else _large(u, choice))
        for p, choice in zip(law.parameters, choices, strict=True)
    }
    if not drawn:
        return [drawn]
    falling = dict(zip(drawn, sorted(drawn.values(), reverse=True), strict=True))
    least = {p.name: p.least for p in law.parameters}
    large = {name: x + runs.balls(u) for name, x in drawn.items()}
    return [drawn, {name: max(x, least[name]) for name, x in falling.items()}, least, large]


def _large(u: State, choice: int) -> int:
    longest_block = max(runs.block_lengths(u), default=0)
    scale = 2 * longest_block if choice % 2 else runs.length(u)
    return (scale + 2) * (choice - 160) // 95


def _shift_into(law: Law, u: State, parameters: dict[str, int], margin: int) -> State | None:
    """The least shift that is in the domain lies on its edge. Go `margin` sites further."""

    def inside(times: int) -> bool:
        return bool(Evaluation(runs.shift(u, times), parameters, "runs")(law.domain))

    enough = runs.balls(u) + 2
    least = next((times for times in range(3) if inside(times)), None)
    if least is None:
        if not inside(enough):
            return None
        least = bisect_left(range(enough), True, lo=min(3, enough), key=inside)
    return runs.shift(u, least + margin if margin and inside(least + margin) else least)
