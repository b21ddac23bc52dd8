"""False claims that hold up to length 16. Each docstring says what refutes it."""

from bbs_verify import U_PLUS, U, asc, ascents, balls, claim, comaj, evolve, scatter, solve
from bbs_verify import block_lengths as blocks


def shows_its_solitons(later, u):
    return sorted(blocks(later)) == sorted(scatter(u).soliton_content)


@claim(over=U)
def separated_after_twice_the_balls(u):
    """0111, sixteen empty boxes, 1."""
    return sorted(blocks(solve(u, 2 * balls(u)))) == sorted(scatter(u).soliton_content)


@claim(over=U_PLUS)
def separated_after_a_loop(u):
    """The same, stepping one at a time, for longer, and on lattice words."""
    later = u
    for _ in range(3 * balls(u) + 1):
        later = evolve(later)
    return shows_its_solitons(later, u)


@claim(over=U)
def separated_after_a_hundred_steps(u):
    """A soliton that takes just that long to reach another."""
    return shows_its_solitons(solve(u, 100), u)


@claim(over=U)
def every_carrier_has_settled(u, M):
    """A collision under T_M, far ahead."""
    return blocks(solve(u, 4 * balls(u) + 8, M)) == blocks(solve(u, 4 * balls(u) + 9, M))


@claim(over=U, where=lambda u: asc(u) == 2)
def two_solitons_are_soon_in_order(u):
    """Two blocks far apart, in a narrow domain."""
    return blocks(solve(u, 15)) == scatter(u).soliton_content


@claim(over=U)
def the_first_ball_is_early(u):
    """One ball at site 22."""
    return min(ascents(u), default=0) <= 10 * balls(u) + 10


@claim(over=U)
def comaj_is_bounded_by_the_balls(u):
    """One ball at site 22."""
    return comaj(u) <= 20 * balls(u) * balls(u)


@claim(over=U)
def wide_gaps_prevent_collisions(u):
    """Nine balls, eight empty boxes, and a ball."""
    return min(u.runs[3::2], default=0) < 8 or blocks(evolve(u)) == blocks(u)


@claim(over=U)
def few_lengths_of_soliton(u):
    """Solitons of the lengths 1 to 8."""
    return len(set(scatter(u).soliton_content)) < 8


@claim(over=U)
def long_solitons_never_come_in_threes(u):
    """Three solitons of length 5."""
    content = scatter(u).soliton_content
    return all(content.count(size) < 3 for size in content if size >= 5)


@claim(over=U)
def no_gap_of_a_hundred(u):
    """Only the claim's own constant leads there."""
    return 100 not in u.runs[3::2]


@claim(over=U)
def large_carriers_are_never_full(u, M):
    """21 balls, with M = 20."""
    return (M < 20) | (evolve(u, M) == evolve(u))


@claim(over=U, where=lambda u: balls(u) <= 4)
def four_balls_have_separated(u):
    """0111, sixteen empty boxes, 1, where no larger state can stand in for it."""
    return shows_its_solitons(solve(u, 2 * balls(u)), u)
