"""Eliminations, their riggings, and the insertions that undo them (sections 2.1 and 2.2)."""

from collections.abc import Callable, Iterable

from .words import Integers, Word, asc, ascents, des, descents, shift, word


def remove_pair(u: Word, a: int) -> Word:
    """φ_a: keep the sites before a, and move the sites from a + 2 on down by two."""
    return word(u[:a] + u[a + 2 :])


def remove_pairs(u: Word, sites: Integers) -> Word:
    """φ at each site in turn. Given largest first, no removal moves a site still to come."""
    for site in sites:
        u = remove_pair(u, site)
    return u


def phi10(u: Word) -> Word:
    """Φ10 = φ_{d_N} ∘ ... ∘ φ_{d_1}."""
    return remove_pairs(u, descents(u))


def phi01(u: Word) -> Word:
    """Φ01 = φ_{a_N} ∘ ... ∘ φ_{a_1}. The result may have a ball at site 0."""
    return remove_pairs(u, ascents(u))


def repeat(operation: Callable[[Word], Word], u: Word, times: int) -> Word:
    """A power such as Φ01^k or Λ^k."""
    for _ in range(times):
        u = operation(u)
    return u


def renumber(c: Integers, n: int) -> int:
    """f_c(n): n for n < 0, and then one more at each site that is not a c_k or a c_k + 1."""
    skipped = {*c, *(c_k + 1 for c_k in c)}
    f = min(n, -1)
    for site in range(n + 1):
        if site not in skipped:
            f += 1
    return f


def zero_solitons(u: Word, sites: Integers, number: Callable[[Word], int]) -> Integers:
    """I_N: remove the pairs one by one from the right, and record those that lower the number."""
    recorded, before = [], number(u)
    for site in sites:
        u = remove_pair(u, site)
        now = number(u)
        if before > now:
            recorded.append(site)
        before = now
    return tuple(recorded)


def rho10(u: Word) -> Integers:
    """ρ10(u) = f_Des(u)(I_N)."""
    d = descents(u)
    return tuple(renumber(d, i) for i in zero_solitons(u, d, des))


def rho01(u: Word) -> Integers:
    """ρ01(u) = f_Asc(u)(I'_N). A state that begins with 01 has the rigging -1 (section 4)."""
    a = ascents(u)
    return tuple(renumber(a, i) for i in zero_solitons(u, a, asc))


def asc_padded(u: Word) -> int:
    """asc, as if an empty box stood before site 0: a ball at site 0 counts as an ascent."""
    return asc(shift(u))


def rho01_padded(u: Word) -> Integers:
    """ρ01 with that count of ascents, which is the second repair of erratum 1."""
    a = ascents(u)
    return tuple(renumber(a, i) for i in zero_solitons(u, a, asc_padded))


def sigma(rigging: Integers, times: int = 1) -> Integers:
    """σ: add one to every entry."""
    return tuple(entry + times for entry in rigging)


def within(rigging: Integers, lowest: int, highest: int) -> bool:
    """Whether every entry is between these bounds."""
    return all(lowest <= entry <= highest for entry in rigging)


def insert_pairs(u: Word, pair: Word, positions: Iterable[int]) -> Word:
    """ψ_n for each n in turn: put the pair between u_n and u_{n+1}."""
    for n in positions:
        if n < -1:
            raise ValueError(f"cannot insert a pair at position {n}: the first position is -1")
        cells = u + (0,) * (n + 1 - len(u))
        u = word(cells[: n + 1] + pair + cells[n + 1 :])
    return u


def psi10(u: Word, rigging: Integers) -> Word:
    """Ψ10: insert 10 at Des(u) and at the riggings, the largest position first."""
    return insert_pairs(u, (1, 0), sorted(descents(u) + rigging, reverse=True))


def psi01(u: Word, rigging: Integers) -> Word:
    """Ψ01: insert 01 at Asc(u) and at the riggings, the largest position first."""
    return insert_pairs(u, (0, 1), sorted(ascents(u) + rigging, reverse=True))


def psi10_as_printed(u: Word, rigging: Integers) -> Word:
    """ψ_{i_1} ∘ ... ∘ ψ_{i_{N+l}} with i_1 the largest: the smallest position acts first."""
    return insert_pairs(u, (1, 0), sorted(descents(u) + rigging))
