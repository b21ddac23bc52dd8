"""Small pieces of English, and text made safe to show."""

import re
from collections.abc import Iterable

# Controls, the marks that reverse the direction of text, and what XML cannot hold.
_UNSEEN = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def visible(text: str) -> str:
    r"""On one line, with each control character spelled out.

    >>> print(visible("two\nlines and a bell\a"))
    two lines and a bell\x07
    """
    line = re.sub("[ \t\r\n\u2028\u2029]+", " ", text).strip(" ")
    return _UNSEEN.sub(lambda found: ascii(found[0])[1:-1], line)


def count(number: int, noun: str, plural: str = "") -> str:
    """
    >>> count(1, "state"), count(24310, "state"), count(2, "erratum", "errata")
    ('1 state', '24,310 states', '2 errata')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str]) -> str:
    """
    >>> listed("abc")
    'a, b and c'
    """
    words = list(items)
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else "".join(words)
