"""Arcs, rigged Young diagrams and orbits, each as terminal text, SVG and LaTeX."""

from .arcs import ArcDiagram
from .space_time import SpaceTimeDiagram
from .young import YoungDiagram

__all__ = ["ArcDiagram", "SpaceTimeDiagram", "YoungDiagram"]
