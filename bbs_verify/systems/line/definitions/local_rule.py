"""The carrier rule for a box of any capacity, and the combinatorial R-matrix (section 3).

A box of capacity L meets a carrier of capacity M. Both functions take the balls in the box and in
the carrier, and give the same two numbers afterwards. They share no arithmetic.
"""


def local_rule(L: int, M: int, box: int, load: int) -> tuple[int, int]:
    """The rule that opens section 3.

    >>> local_rule(2, 3, box=2, load=2)
    (1, 3)
    """
    _check_room(L, M, box, load)
    unloaded = min(load, L - box)
    loaded = min(box, M - load)
    return box + unloaded - loaded, load - unloaded + loaded


def pairing_rule(L: int, M: int, box: int, load: int) -> tuple[int, int]:
    """The R-matrix of type A_1^(1), from carrier ⊗ box to box ⊗ carrier, by its pairing rule.

    Each is a one-row tableau: the letter 1 for each free place, and then 2 for each ball. Every
    letter of the short row takes a partner in the long one. The partners leave as the short row,
    and all other letters as the long one. If the box is the longer, the order of the letters is
    reversed.

    >>> pairing_rule(2, 3, box=2, load=2)  # 122 ⊗ 22 becomes 12 ⊗ 222.
    (1, 3)
    """
    _check_room(L, M, box, load)
    box_row = [1] * (L - box) + [2] * box
    carrier_row = [1] * (M - load) + [2] * load
    if L <= M:
        partners, others = _pair_letters(box_row, carrier_row)
        return partners.count(2), others.count(2)
    partners, others = _pair_letters(_mirrored(carrier_row), _mirrored(box_row))
    return _mirrored(others).count(2), _mirrored(partners).count(2)


def _pair_letters(short: list[int], long: list[int]) -> tuple[list[int], list[int]]:
    """The partners of the letters of the short row in the long one, and all the other letters.

    A letter takes the largest unpaired letter below it. If there is none, it winds round to the
    largest of all.
    """
    partners, unpaired = [], list(long)
    for letter in short:
        partner = max([x for x in unpaired if x < letter] or unpaired)
        unpaired.remove(partner)
        partners.append(partner)
    return partners, short + unpaired


def _mirrored(letters: list[int]) -> list[int]:
    return [3 - letter for letter in letters]


def _check_room(L: int, M: int, box: int, load: int) -> None:
    if not (0 <= box <= L and 0 <= load <= M):
        raise ValueError(f"{box} and {load} balls do not fit the capacities {L} and {M}")
