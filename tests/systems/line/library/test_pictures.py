"""The pictures show the right things, in each format."""

import re
from xml.etree import ElementTree

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import evolution, sets
from bbs_verify.systems.line.library.drawing import ArcDrawing
from bbs_verify.systems.line.library.pictures import ArcDiagram, SpaceTimeDiagram, YoungDiagram
from bbs_verify.systems.line.library.scattering import RiggedConfiguration, scatter
from bbs_verify.systems.line.library.state import State, from_cells

ROWS = RiggedConfiguration([(2, -3), (1, 10)])


def elements(svg, tag):
    return ElementTree.fromstring(svg).findall("{http://www.w3.org/2000/svg}" + tag)


@pytest.mark.parametrize("pair", ["10", "01"])
def test_the_k_th_arc_lines_are_at_height_k(pair):
    for word in sets.words(7):
        rounds = evolution.draw_arcs(word, tuple(map(int, pair)))
        picture = ArcDiagram(from_cells(word), pair)
        in_text = [
            tuple((arc.start() // 2, arc.end() // 2) for arc in re.finditer("┌─*┐", line))
            for line in picture.text().splitlines()[-2::-1]
        ]
        assert in_text == rounds
        in_tikz = re.findall(r"\((\d+),(\d+)\) -\| \((\d+),0\)", picture.latex())
        assert {tuple(map(int, arc)) for arc in in_tikz} == {
            (left, k, right) for k, arcs in enumerate(rounds, 1) for left, right in arcs
        }


def test_jupyter_shows_a_state_and_a_configuration():
    svg = State("0110")._repr_svg_()
    assert "".join(text.text for text in elements(svg, "text")) == "01100"
    assert elements(svg, "path")[0].get("d").count("M") == 2
    assert [text.text for text in elements(ROWS._repr_svg_(), "text")] == ["-3", "10"]


@pytest.mark.parametrize(("pair", "cells", "arcs"), [("10", "01100", 2), (None, "011", 0)])
def test_numbered_sites(pair, cells, arcs):
    svg = ArcDrawing("011", pair, numbered=True).svg()
    assert "".join(text.text for text in elements(svg, "text")) == cells
    assert [text.text for text in elements(svg, "g")[0]] == list("01234")[: len(cells)]
    assert elements(svg, "path")[0].get("d").count("M") == arcs


def test_young_diagram():
    picture = YoungDiagram(ROWS, n=14)
    assert picture.text() == " 8 [ ][ ] -3\n10 [ ] 10"
    rows = picture.latex().splitlines()[2:-1]
    assert [(row.count("{}"), re.findall(r"\$(.*?)\$", row)) for row in rows] == [
        (2, ["8", "-3"]),
        (1, ["10", "10"]),
    ]
    empty = YoungDiagram(scatter(State("0")))
    assert empty.text() == elements(empty.svg(), "text")[0].text == "∅"
    assert "emptyset" in empty.latex()


def test_space_time_diagram():
    picture = SpaceTimeDiagram([State("11"), State("0001")])
    assert picture.text(empty=".") == "11..\n...1"
    centres = [(c.get("cx"), c.get("cy")) for c in elements(picture.svg(), "circle")]
    assert centres == [("6.5", "6.5"), ("18.5", "6.5"), ("42.5", "18.5")]
    assert re.findall(r"in \{(.*?)\}", picture.latex()) == ["0,...,1", "3"]


def test_fuller_boxes_are_numbers():
    picture = SpaceTimeDiagram([(10, 1), (0, 0, 2)])
    assert picture.text() == "10  1  0\n 0  0  2"
    assert [text.text for text in elements(picture.svg(), "text")] == ["10", "1", "2"]


def test_what_is_too_large_to_draw():
    huge = State.from_runs([10**12])
    wide = SpaceTimeDiagram([State("1" * 2000)])
    assert huge._repr_svg_() is scatter(huge)._repr_svg_() is wide._repr_svg_() is None
    for draw in (lambda: ArcDiagram(huge), lambda: SpaceTimeDiagram([huge]), wide.latex):
        with pytest.raises(InputError, match="past the limit"):
            draw()
