"""Lays out the graph of premises in columns, with few crossings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

Slot = str | tuple[str, int]
"""A place in a column: a claim's id, or (id, column) where that claim's edges pass through."""

Routes = dict[tuple[str, str], list[Slot]]
"""For each edge (premise, claim), the slots that it goes through."""

_SWEEPS = 8


def layered(premises: Mapping[str, Sequence[str]]) -> tuple[list[list[Slot]], Routes]:
    """An edge that a longer path implies is left out, and so is a claim with no edge.

    >>> layered({"a": [], "b": ["a"], "c": ["a", "b"], "alone": []})
    ([['a'], ['b'], ['c']], {('a', 'b'): ['a', 'b'], ('b', 'c'): ['b', 'c']})
    """
    known = {name: [p for p in dict.fromkeys(premises[name]) if p in premises] for name in premises}
    order = _in_order(known)
    ancestors: dict[str, set[str]] = {}
    depth: dict[str, int] = {}
    edges: list[tuple[str, str]] = []
    for name in order:
        implied = {above for premise in known[name] for above in ancestors[premise]}
        ancestors[name] = implied | set(known[name])
        depth[name] = 1 + max((depth[premise] for premise in known[name]), default=-1)
        edges += [(premise, name) for premise in known[name] if premise not in implied]
    # A premise stands next to its first use, so that its edges are short.
    for name in reversed(order):
        depth[name] = min((depth[b] - 1 for a, b in edges if a == name), default=depth[name])
    routes: Routes = {
        (a, b): [a, *((a, column) for column in range(depth[a] + 1, depth[b])), b] for a, b in edges
    }
    columns: list[list[Slot]] = [[] for _ in range(max(depth.values(), default=0) + 1)]
    for slot in dict.fromkeys(slot for route in routes.values() for slot in route):
        columns[depth[slot] if isinstance(slot, str) else slot[1]].append(slot)
    _untangle(columns, routes)
    return columns, routes


def _in_order(known: dict[str, list[str]]) -> list[str]:
    """Premises first. If claims name each other in a circle, one edge of it is dropped."""
    while True:
        try:
            return list(TopologicalSorter(known).static_order())
        except CycleError as error:
            premise, name = error.args[1][:2]
            known[name].remove(premise)


def _untangle(columns: list[list[Slot]], routes: Routes) -> None:
    """Moves each slot to the mean height of its neighbours, sweeping to and fro."""
    neighbours = defaultdict(set)
    for route in routes.values():
        for left, right in pairwise(route):
            neighbours[left].add(right)
            neighbours[right].add(left)
    for sweep in range(_SWEEPS):
        for fixed, free in pairwise(columns[::-1] if sweep % 2 else columns):
            heights = {}
            for index, slot in enumerate(free):
                near = [i for i, other in enumerate(fixed) if other in neighbours[slot]]
                heights[slot] = sum(near) / len(near) if near else index * len(fixed) / len(free)
            free.sort(key=heights.__getitem__)
