"""Section 3: the lower bound on the riggings J_1, ..., J_{M−1} of the modified KKR map."""

from bbs_verify import State, U, claim, phi01, rho01
from bbs_verify.authoring import Erratum, in_u_tilde, length, within

ERRATUM = Erratum(
    11,
    "false",
    printed="The riggings of the modified KKR map are said to be at least 0 on U(M). "
    "A state that begins with 01 can have the rigging −1, as section 4 itself shows.",
    repair="They are at least −1 on U(M), and at least 0 on Ũ(M).",
    group="minor",
)


def riggings_from(u: State, i: int, least: int) -> bool:
    """No entry of J_i is below `least`. `within` also needs an upper end: the length of u."""
    return within(rho01(phi01(u, i - 1)), least, length(u))


@claim(
    over=lambda M: U(M),
    at_least={"M": 2},
    where=lambda M, i: i < M,
    paper="Section 3",
    erratum=ERRATUM,
    missing="A machine for `within`, to bound the entries of a rigging.",
)
def carrier_riggings(u: State, M: int, i: int) -> bool:
    """The riggings of the modified KKR map are at least −1 on U(M), and at least 0 on Ũ(M)."""
    # `a == (a and b)` says that a implies b.
    on_tilde = in_u_tilde(u, M) == (in_u_tilde(u, M) and riggings_from(u, i, 0))
    return riggings_from(u, i, -1) and on_tilde


@claim(
    over=lambda M: U(M),
    at_least={"M": 2},
    where=lambda M, i: i < M,
    paper="Section 3",
    erratum=ERRATUM,
    expected="refuted",
    witness={"u": "01", "M": 2, "i": 1},
)
def carrier_riggings_as_printed(u: State, M: int, i: int) -> bool:
    """The riggings of the modified KKR map are at least 0 on all of U(M)."""
    return riggings_from(u, i, 0)
