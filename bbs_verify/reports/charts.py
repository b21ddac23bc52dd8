"""The pictures of a table, as SVG in the colour of the text around them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape

from ..results.wording import visible
from ..systems.line.library.drawing import check_side, svg_element, svg_lines, svg_text

_LETTER, _LINE = 9, 20
"""Pixels for a character, and for a line of text."""
_WIDTH, _TOP = 640, 2 * _LINE
"""The usual width of what is drawn, and the room for the title above it."""


@dataclass(frozen=True, repr=False)
class Chart:
    source: str

    def svg(self) -> str:
        return self.source

    def _repr_svg_(self) -> str:
        return self.source

    def __repr__(self) -> str:
        return "<a picture; svg() gives its text>"


def histograms(title: str, name: str, rows: Mapping[int, Mapping[int, int]]) -> str:
    """One above another, for each N. Each is scaled to its own tallest bar."""
    values = _span(k for row in rows.values() for k in row)
    step, left = _step(values), 7 * _LETTER
    tall = max(36, 240 // len(rows))
    right, shapes = left + step * len(values), []
    for place, (n, row) in enumerate(rows.items(), 1):
        base, most = _TOP + place * tall, max(row.values(), default=0)
        for k, count in row.items():
            if count:
                height, x = max((tall - 6) * count / most, 1), left + step * values.index(k)
                shapes.append(_box(x, base - height, step * 0.9, height, f"{k}: {count:,}"))
        shapes += [
            svg_lines([f"M{left} {base + 0.5} H{right}"], 0.3),
            svg_text(left - _LETTER, base, f"N = {n}", "end"),
            svg_text(right + _LETTER, base, f"tallest {most:,}", "start"),
        ]
    base = _TOP + len(rows) * tall
    shapes += _axis(values, left, step, base, name)
    most = max(count for row in rows.values() for count in row.values())
    return _whole(title, right + _LETTER * (10 + len(f"{most:,}")), base + 3 * _LINE, shapes)


def grid(title: str, names: Sequence[str], counts: Mapping[tuple[int, int], int]) -> str:
    """The first statistic runs down and the second across. A darker cell has more states."""
    down, across = (_span(key[k] for key in counts) for k in (0, 1))
    step, tall, most = _step(across), min(_step(down), _LINE + 4), max(counts.values())
    left, top = _LETTER * (2 + max(len(str(down[0])), len(str(down[-1])))), _TOP + _LINE
    shapes = [svg_text(4, _TOP + 8, f"{_safe(names[0])} ↓   darkest {most:,}", "start")]
    for (a, b), count in counts.items():
        place = left + step * across.index(b), top + tall * down.index(a)
        shade = 0.08 + 0.92 * count / most
        shapes.append(_box(*place, step * 0.9, tall * 0.9, f"{a}, {b}: {count:,}", shade))
    for a in _ticks(down, tall, _LINE):
        shapes.append(svg_text(left - _LETTER, top + tall * (down.index(a) + 0.45) + 5, a, "end"))
    base = top + tall * len(down)
    shapes += _axis(across, left, step, base, names[1])
    return _whole(title, left + step * len(across) + _LINE, base + 3 * _LINE, shapes)


def bars(title: str, counts: Mapping[str, int]) -> str:
    """One for each class, beside its label."""
    check_side(len(counts), "classes")
    left, most, shapes = _LETTER * (2 + max(map(len, counts))), max(counts.values()), []
    for place, (label, count) in enumerate(counts.items()):
        y, width = _TOP + place * _LINE, max(_WIDTH / 2 * count / most, 1)
        shapes += [
            svg_text(left - _LETTER, y + 13, _safe(label), "end"),
            _box(left, y, width, _LINE - 4, f"{count:,}"),
            svg_text(left + width + _LETTER, y + 13, f"{count:,}", "start"),
        ]
    width = left + _WIDTH // 2 + _LETTER * (2 + len(f"{most:,}"))
    return _whole(title, width, _TOP + _LINE * (len(counts) + 1), shapes)


def _span(values: Iterable[int]) -> range:
    found = set(values)
    check_side(max(found) - min(found) + 1, "values")
    return range(min(found), max(found) + 1)


def _step(values: range) -> int:
    return min(max(_WIDTH // len(values), 2), 40)


def _ticks(values: range, step: int, room: int) -> list[int]:
    """The multiples of the least round number that leaves so many pixels for each."""
    every = next(x for x in (1, 2, 5, 10, 20, 50, 100, 10**9) if x * step >= room)
    return [k for k in values if k % every == 0]


def _axis(values: range, left: int, step: int, base: int, name: str) -> list[str]:
    room = _LETTER * (1 + max(len(str(values[0])), len(str(values[-1]))))
    ticks = _ticks(values, step, room)
    shapes = [svg_text(left + step * (values.index(k) + 0.45), base + _LINE, k) for k in ticks]
    return [*shapes, svg_text(left, base + 2 * _LINE + 4, f"{_safe(name)} →", "start")]


def _box(x: float, y: float, width: float, height: float, tip: str, shade: float = 0.7) -> str:
    place = f'x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}"'
    return f'<rect {place} opacity="{shade:.2f}"><title>{tip}</title></rect>'


def _safe(text: str) -> str:
    return escape(visible(text))


def _whole(title: str, width: int, height: int, shapes: list[str]) -> str:
    heading = svg_text(4, _LINE, _safe(title), "start")
    return svg_element(max(width, _LETTER * len(title)), height, _safe(title), [heading, *shapes])
