"""Examples 31, 33 and 35 and Remark 32: two classes for M = 2, N = 10 and λ = (2, 2)."""

from bbs_verify import State, ascents, comaj, phi01, rho01
from bbs_verify.authoring import (
    Comparisons,
    carrier_class,
    expand,
    fermionic_carrier_coefficients,
    from_cells,
    lattice_class,
    soliton_lengths,
    times_q,
    values,
)


def members(nu: tuple[int, int]) -> list[State]:
    return [from_cells(u) for u in carrier_class(10, (2, 2), nu)]


def table(nu: tuple[int, int]) -> dict[State, object]:
    """Each state with Asc(u), J_1 and a."""
    return {u: (ascents(u), rho01(u), ascents(phi01(u))) for u in members(nu)}


@values(paper="Example 31")
def example_31() -> Comparisons:
    """The class of ν = (2, 1) and its table."""
    printed = {
        State("00011001110"): ((6, 2), (), (3, 1)),
        State("00011000111"): ((7, 2), (), (4, 1)),
        State("00001100111"): ((7, 3), (), (4, 2)),
    }
    return {"the table": (table((2, 1)), printed)}


@values(paper="Remark 32")
def remark_32() -> Comparisons:
    """The states of Examples 30 and 31 all have the solitons (3, 2), under T and under T_2."""
    lattice = [from_cells(u) for u in lattice_class(10, (2, 2, 1))]
    return {
        "Example 30": ([soliton_lengths(u, 10, None) for u in lattice], [(3, 2)] * 3),
        "Example 31": ([soliton_lengths(u, 10, 2) for u in members((2, 1))], [(3, 2)] * 3),
    }


@values(paper="Example 33")
def example_33() -> Comparisons:
    """The class of ν = (1, 2) and its table."""
    printed = {
        State("00011100110"): ((7, 2), (), (4, 1)),
        State("00011100011"): ((8, 2), (), (5, 1)),
        State("00001110011"): ((8, 3), (), (5, 2)),
    }
    return {"the table": (table((1, 2)), printed)}


@values(paper="Example 35", formerly="The generating functions of those two classes.")
def example_35() -> Comparisons:
    """The generating functions of P⁽²⁾(10; (2, 2), ν), for ν = (2, 1) and ν = (1, 2)."""
    comparisons: dict[str, tuple[object, object]] = {}
    for nu, lowest, factors in [((2, 1), 8, 4 + 3 + 1), ((1, 2), 9, 4 + 3 + 2)]:
        printed = times_q((1, 1, 1), lowest)
        comparisons |= {
            f"the powers for {nu}": (sorted(map(comaj, members(nu))), [*range(lowest, lowest + 3)]),
            f"the product for {nu}": (fermionic_carrier_coefficients(10, (2, 2), nu), printed),
            f"its printed factors for {nu}": (expand((factors, [(6, 0), (3, 2)])), printed),
        }
    return comparisons
