"""What the pictures share."""

from abc import ABC, abstractmethod
from collections.abc import Iterable

from ...errors import InputError
from .. import limits

CELL = 18
"""The side of one box in an SVG picture, in pixels."""


class Picture(ABC):
    """`print` shows the text, and Jupyter the SVG."""

    @abstractmethod
    def text(self) -> str:
        """For a terminal."""

    @abstractmethod
    def svg(self) -> str:
        """An <svg> element in the colour of the text around it. It is also a whole SVG file."""

    @abstractmethod
    def latex(self) -> str:
        """An environment to paste into a paper. A comment names the package it needs."""

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return self.text()

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except InputError:  # Too large to draw: Jupyter then shows the text.
            return None


def check_side(size: int, what: str) -> None:
    limits.check_size(
        size, limits.PICTURE_SIDE, f"{what} to draw", "draw a part, or read the numbers instead"
    )


def svg_element(width: int, height: int, title: str, shapes: Iterable[str]) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" fill="currentColor" '
        'font-family="monospace" font-size="14">'
    )
    return "\n".join([head, f"<title>{title}</title>", *shapes, "</svg>"])


def svg_text(x: float, y: float, content: object, anchor: str = "middle") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{content}</text>'


def svg_lines(path: Iterable[str], opacity: float = 1) -> str:
    return f'<path d="{" ".join(path)}" fill="none" stroke="currentColor" opacity="{opacity:g}"/>'


def tikz_picture(options: str, commands: Iterable[str]) -> str:
    body = [f"  {command}" for command in commands]
    return "\n".join(
        [r"% \usepackage{tikz}", rf"\begin{{tikzpicture}}[{options}]", *body, r"\end{tikzpicture}"]
    )
