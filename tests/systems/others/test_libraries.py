"""Larger boxes, rings and colours: against SageMath's rows, the definitions and `State`."""

import json
import pickle
import random
from itertools import combinations_with_replacement, product
from pathlib import Path
from xml.dom import minidom

import pytest

from bbs_verify import (
    U_PLUS,
    U_TILDE,
    U_TILDE_PLUS,
    WORDS,
    BoxConfiguration,
    BoxState,
    ColourConfiguration,
    ColourState,
    InputError,
    RingConfiguration,
    RingState,
    SpaceTimeDiagram,
    State,
    U,
    YoungDiagram,
    balls,
    energy,
    evolve,
    from_sage,
    kappa,
    period,
    phi10,
    r_matrix,
    scatter,
    shift,
    solve,
    to_sage,
)
from bbs_verify.terms.evaluation import Evaluation, computing_on
from bbs_verify.terms.system import system_named, system_of

ROWS = json.loads((Path(__file__).parent / "sagemath_rows.json").read_text("utf-8"))["rows"]
SMALL = [("boxes:2", 4), ("boxes:4", 2), ("colours:3", 3), ("colours:2:smallest-first", 4)]
SMALL += [("ring", 8)]


def rows_of(system):
    return pytest.mark.parametrize("row", [row for row in ROWS if row["system"] == system])


def without_site_0(rows, L=1):
    return tuple((i, J - min(i, L)) for i, J in rows)


@rows_of("capacity")
def test_boxes_agree_with_sagemath(row):
    u, L = BoxState(row["state"], box_capacity=row["L"]), row["L"]
    later = evolve(u, row["M"])
    assert later.cells() == tuple(row["next"])
    assert scatter(u).soliton_content == tuple(row["content"])
    assert scatter(u).rows == without_site_0(row["rigged"], L)
    assert scatter(later).rows == without_site_0(row["next_rigged"], L)
    assert solve(u, 1, row["M"]) == later


@rows_of("colour")
def test_colours_agree_with_sagemath(row):
    u = ColourState(row["state"], row["n"])
    later = evolve(u, row["M"])
    assert later.cells() == tuple(row["next"])
    for v, (first, *others) in ((u, row["rigged"]), (later, row["next_rigged"])):
        expected = (without_site_0(first), *(tuple(map(tuple, rows)) for rows in others))
        assert scatter(v).partitions == expected
    assert solve(u, 1, row["M"]) == later


@rows_of("ring")
def test_rings_agree_with_sagemath(row):
    u = RingState(row["state"])
    assert evolve(u, row["M"]).cells() == solve(u, 1, row["M"]).cells() == tuple(row["next"])
    assert period(u, row["M"]) == row["period"]
    assert (scatter(u).cut, scatter(u).rows) == (row["cut"], tuple(map(tuple, row["rigged"])))


def everything(u):
    found = [scatter(u), balls(u), shift(u, 2)]
    for M in (0, 1, 2, 3, None):
        found += [evolve(u, M), energy(u, M), solve(u, 3, M)]
        found += [period(u, M)] if isinstance(u, RingState) else []
    return found


@pytest.mark.parametrize(("name", "n"), SMALL)
def test_the_library_is_the_definitions(name, n):
    for u in system_named(name).states(n):
        with computing_on("definitions"):
            literal = everything(u)
        assert everything(u) == literal, u
        assert scatter(u).state() == u == system_named(name).read(str(u))


@pytest.mark.parametrize("name", ["boxes:3", "boxes:12", "colours:4", "colours:11", "ring"])
def test_long_states(name):
    system, rng = system_named(name), random.Random(1)
    for _ in range(12):
        cells = [rng.choice([0, rng.randint(0, system.parameter), 1]) for _ in range(70)]
        u, M = system.read(cells), rng.choice([1, 2, 5, None])
        assert solve(u, 9, M) == evolve(u, M, steps=9)
        far = solve(u, 10**18, M)
        assert scatter(far).soliton_content == scatter(u).soliton_content
        assert evolve(far, M) == solve(u, 10**18 + 1, M)
        assert solve(far, -(10**18), M) == scatter(u).state() == system.read(str(u)) == u
        assert from_sage(to_sage(shift(u)), name) == from_sage(str(to_sage(shift(u))), name)
        assert from_sage(to_sage(shift(u)), name) == pickle.loads(pickle.dumps(shift(u)))
        assert name != "ring" or solve(u, period(u, M), M) == u


def test_one_ball_and_one_colour_are_the_papers_system():
    for u in WORDS.states(7):
        for v in (BoxState(u.cells(), 1), ColourState(u.cells())):
            assert scatter(v).rows == scatter(u).rows
            assert scatter(v).vacancies(9) == scatter(u).vacancies(9)
            assert evolve(v, 2).cells(12) == evolve(u, 2).cells(12)


def test_permutations():
    assert str(evolve(ColourState("452361", smallest_first=True))) == "004502136"
    assert ColourState("10,2,11").cells() == (10, 2, 11)


def test_the_r_matrix():
    for M, L in product(range(1, 4), repeat=2):
        for v, b in product(range(M + 1), range(L + 1)):
            found = r_matrix([1] * v + [0] * (M - v), [1] * b + [0] * (L - b))
            taken = min(b, M - v)
            assert (sum(found.box), found.energy) == (b + min(v, L - b) - taken, taken)
    rows = [x for size in (1, 2, 3) for x in combinations_with_replacement(range(3), size)]
    for x, y in product(rows, repeat=2):
        box, carrier, local = r_matrix(x, y)
        assert r_matrix(box, carrier) == (x, y, local)
    for x, y, z in product(rows[::2], rows[1::3], rows[::3]):  # Yang–Baxter.
        (y1, x1, _), (z2, y2, _) = r_matrix(x, y), r_matrix(y, z)
        (z1, x1, _), (z2, x2, _) = r_matrix(x1, z), r_matrix(x, z2)
        assert (*r_matrix(y1, z1)[:2], x1) == (z2, *r_matrix(x2, y2)[:2])


def test_rigged_partitions_of_no_state_are_refused():
    known = {scatter(u).partitions: u for u in system_named("colours:2").states(7)}
    for a, b, c, i in product(range(-3, 3), range(-3, 3), range(-3, 3), (1, 2, 3)):
        found = ColourConfiguration([[(2, a), (1, b)], [(i, c)]])
        if found.partitions in known:
            assert found.state() == known[found.partitions]
        else:
            with pytest.raises(InputError):
                found.state()


def test_pictures():
    for u in (BoxState("2201", 2), ColourState("321002"), RingState("110100")):
        for picture in (u, scatter(u), SpaceTimeDiagram([u, evolve(u)])):
            minidom.parseString(picture._repr_svg_())
    assert str(SpaceTimeDiagram([RingState("1100"), RingState("0100")])) == "1100\n0100"
    assert YoungDiagram(scatter(ColourState("21"))).latex().count(r"\begin{ytableau}") == 2


@pytest.mark.parametrize(
    "domain", [WORDS, U, U(2), U(3), U_PLUS, U_TILDE, U_TILDE(2), U_TILDE_PLUS]
)
def test_a_set_gives_its_states(domain):
    for n in (0, 1, 2, 7):
        every = system_named("line").states(n)
        wanted = [u for u in every if Evaluation(u, {}, "definitions")(domain.membership)]
        assert list(domain.states(n)) == wanted


def test_the_sets_of_other_systems():
    assert [str(u) for u in WORDS.of("ring").states(2)] == ["00", "01", "10", "11"]
    assert len(list(U.of("colours:3").states(3))) == 4**3
    assert len(list(U_TILDE_PLUS.of("boxes:2").states(4))) == 19  # A central trinomial coefficient.
    for name, n in SMALL:
        system = system_named(name)
        assert system.size(system.domains["WORDS"].family, n) == len(set(system.states(n)))
        for over in system.domains.values():
            assert over.family.size(n) == len(set(system.generate(over.family, n)))
        assert system_of(next(system.states(n))) is system


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: BoxState("013", 2), "site 2 holds 3 balls"),
        (lambda: ColourState("014", 3), "site 2 has the colour 4"),
        (lambda: ColourState("10 2 3"), "commas"),
        (lambda: ColourState([1, -1]), "at least 0"),
        (lambda: RingState("0120"), "0 or 1, not 2"),
        (lambda: RingState("0110..."), "no ellipsis"),
        (lambda: RingState([]), "at least one box"),
        (lambda: phi10(RingState("01")), "ring has no operator `phi10`"),
        (lambda: kappa(BoxState("1", 2), None), "boxes:2 has no operator `kappa`"),
        (lambda: period(State("01")), "line has no operator `period`"),
        (lambda: solve(BoxState("02", 2), -2), "pass site 0"),
        (lambda: solve(ColourState("021"), -1), "pass site 0"),
        (lambda: BoxConfiguration([(2, -9)], 2).state(), "before site 0"),
        (lambda: RingConfiguration([(3, 0)], 5), "at least 6 boxes"),
        (lambda: RingConfiguration([(1, 0), (1, 3)], 6), "more than 2"),
        (lambda: to_sage(ColourState("012", smallest_first=True)), "SageMath has no"),
        (lambda: to_sage(BoxState("1", 2)), "shift first"),
        (lambda: from_sage([[2, 1]], "boxes:2"), "rising row"),
        (lambda: from_sage("124", "colours:2"), "from 1 to 3"),
        (lambda: U.of("ring"), "only the sets"),
        (lambda: system_named("boxes"), "such as boxes:2"),
        (lambda: system_named("boxes:0"), "positive"),
        (lambda: system_named("ring:3"), "no system is called"),
        (lambda: scatter(BoxState([10**9], 10**9)), "past the limit"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()
