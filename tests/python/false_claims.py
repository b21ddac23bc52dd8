"""False claims that are easily taken for true. Each fails at the state in its docstring."""

from bbs_verify import (
    U_TILDE_PLUS,
    InputError,
    U,
    asc,
    ascents,
    balls,
    block_lengths,
    claim,
    evolve,
    rho01,
    scatter,
    solve,
)


@claim(over=U)
def two_blocks_keep_their_lengths(u):
    """01101."""
    match block_lengths(u):
        case (a, b):
            return block_lengths(evolve(u)) == (a, b)
        case _:
            return True


@claim(over=U_TILDE_PLUS)
def two_steps_back_exist(u):
    """00011."""
    try:
        solve(u, -2, capacity=2)
    except InputError:
        return False
    return True


@claim(over=U)
def never_three_blocks(u):
    """010101."""
    return (asc(u) == 3) is not True


@claim(over=U)
def small_carriers_suffice(u):
    """011. In Python, ~ on a bool gives -1 or -2, and both count as true."""
    return all(~(balls(u) > 0) | (evolve(u, M) == evolve(u)) for M in (1, 2))


@claim(over=U)
def no_negative_rigging(u):
    """01. A rigging prints in braces, and never equals a set."""
    return rho01(u) != {-1}


@claim(over=U)
def no_single_ascent_at_zero(u):
    """01. A tuple never equals a list."""
    return ascents(u) != [0]


@claim(over=U)
def separated_after_twice_the_balls(u):
    """011100000000000000001."""
    return sorted(block_lengths(solve(u, 2 * balls(u)))) == sorted(scatter(u).soliton_content)
