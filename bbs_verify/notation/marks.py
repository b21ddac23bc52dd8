"""Settles the signs whose meaning depends on their neighbours, by giving each meaning a kind.

A bar may open, close or stand between two values. A parenthesis after an operator holds its
arguments, and any other a factor. `for` may begin a statement, end one, or be Python's. With those
told apart, the grammar has no conflict, and no reading is ever chosen by the parser's default.
"""

from collections.abc import Iterator
from itertools import accumulate

from .mistakes import Mistake
from .tokens import STATES, Token
from .vocabulary import Vocabulary

OPENING = {"(", "[", "{", "⌊", "⌈", "call(", "index[", "level(", "level{", "(mod"}
CLOSING = {")", "]", "}", "⌋", "⌉"}
_VALUE_ENDS = {"NAME", "NUMBER", "STRING", "OPERATOR", "SET", "ℤ", "∞", "∅", "′", "closing |"}
_VALUE_ENDS |= {"BUILTIN", "is even", "is odd", "implied", *CLOSING}
_CONTINUING = {"and", "or", "implies", "iff", "for", "forall", "such that", "then", "else", "=="}
_CONTINUING |= {"<=", "<", ">=", ">", "!=", "+", *CLOSING}
"""What may begin the second line of one statement."""


def marked(found: list[Token], vocabulary: Vocabulary, is_domain: bool) -> list[Token]:
    found = list(_with_bars(found))
    if is_domain:  # One list of names and conditions.
        found = found[bool(found) and found[0].kind in ("for", "forall") :]
        _separate(found, list(_level(found, 0)))
    found = _with_quantifiers(found)
    return list(_with_moduli(_with_arguments(found, vocabulary)))


def _depths(found: list[Token]) -> list[int]:
    """For each token, the brackets around it. A bracket itself is inside its pair."""
    after = accumulate((x.kind in OPENING) - (x.kind in CLOSING) for x in found)
    return [depth + (x.kind in CLOSING) for x, depth in zip(found, after, strict=True)]


def _level(found: list[Token], start: int) -> Iterator[int]:
    """The places from `start` on, to the end of their bracket, but for those in deeper ones."""
    depth = 0
    for place in range(start, len(found)):
        depth -= found[place].kind in CLOSING
        if depth < 0:
            return
        if depth == 0:
            yield place
        depth += found[place].kind in OPENING


def _with_bars(found: list[Token]) -> Iterator[Token]:
    """Tells the bars of |x| from that of `a | b`. Refuses a second line, and a comment."""
    inside: list[str] = []
    before = ""
    for place, token in enumerate(found):
        follows_value = before in _VALUE_ENDS
        if "\n" in token.gap and follows_value and not inside and token.kind not in _CONTINUING:
            advice = "join two statements with `and`, or put them in a .txt file for `check`"
            raise Mistake(f"this begins a new line; {advice}", token.place)
        if token.kind == "#" and follows_value and place + 1 < len(found) and found[place + 1].gap:
            raise Mistake("a comment is not read here; for a size, write ·#x", token.place)
        is_double = token.text == "||" and (not follows_value or inside[-2:] == ["opening |"] * 2)
        for bar in [token.as_kind("|")] * 2 if is_double else [token]:
            if bar.kind == "|":
                bar = bar.as_kind(_bar(found, place, before in _VALUE_ENDS, inside))
            if bar.kind in OPENING or bar.kind == "opening |":
                inside.append(bar.kind)
            elif bar.kind in CLOSING or bar.kind == "closing |":
                del inside[-1:]
            before = bar.kind
            yield bar


def _bar(found: list[Token], place: int, follows_value: bool, inside: list[str]) -> str:
    if not follows_value or found[place].text == r"\lvert":
        return "opening |"
    if inside[-1:] == ["opening |"]:
        return "closing |"
    around = found[place - 1 : place + 2]
    is_spaced = all(token.gap for token in around[1:])
    joins_groups = [token.kind for token in around] == [")", "|", "("]
    can_close = sum(found[later].kind == "|" for later in _level(found, place + 1)) % 2
    return "opening |" if can_close and not is_spaced and not joins_groups else "|"


def _with_quantifiers(found: list[Token]) -> list[Token]:
    """A quantifier in front gets its colon. One behind becomes `trailing`, or Python's `loop`."""
    place = depth = 0
    while place < len(found):
        token, before = found[place], found[place - 1].kind if place else ""
        depth += (token.kind in OPENING) - (token.kind in CLOSING)
        at_top = depth == 0
        is_behind = before in _VALUE_ENDS or (token.kind == "," and at_top)
        if token.kind in ("for", "forall", "exists") and not is_behind:
            found[place] = token.as_kind("exists" if token.kind == "exists" else "forall")
            _give_colon(found, place)
        elif token.kind == "for" and not at_top and _is_loop(found, place):
            found[place] = token.as_kind("loop")
        elif is_behind and token.kind in _QUANTIFYING and (at_top or token.kind != ","):
            if (
                token.kind == ","
                and place + 1 < len(found)
                and found[place + 1].kind in _QUANTIFYING
            ):
                del found[place]
            found[place] = found[place].as_kind("trailing")
            _separate(found, list(_level(found, place + 1)))
        place += 1
    return [
        token.as_kind(",") if token.kind == "listing" else token for token in found if token.kind
    ]


_QUANTIFYING = ("for", "forall", "exists", "such that", ",")


def _is_loop(found: list[Token], place: int) -> bool:
    """`for x, y in values`, but not `for u in U`."""
    end = place + 1
    while end < len(found) and found[end].kind in ("NAME", ",", "(", ")"):
        end += 1
    kinds = [token.kind for token in found[end : end + 2]]
    return found[place].text == "for" and kinds[:1] == ["in"] and kinds[1:] != ["SET"]


def _give_colon(found: list[Token], start: int) -> None:
    """Finds where the list after a quantifier ends, and its body begins."""
    places: list[int] = []
    for place in _level(found, start + 1):
        kind, before = found[place].kind, found[place - 1].kind
        if kind == ":":
            found[place] = found[place].as_kind("body:")
            _separate(found, places)
            return
        if kind in ("forall", "exists") and (before in _VALUE_ENDS or before == ","):
            if not any(
                found[x].kind == "such that" and found[start].kind == "exists" for x in places
            ):
                if before != ",":
                    found.insert(place, found[place])
                    place += 1
                places = [*(x for x in places if x < place - 1), place - 1]
                found[place - 1] = found[place - 1]._replace(kind=",", text=":")
            break
        if kind in ("forall", "exists", "implies", "iff", "if", "then"):
            break
        places.append(place)
    ends = [x for x in places if found[x].kind == "such that" and found[start].kind == "exists"]
    ends = ends[:1] or [x for x in places if found[x].kind == ","][-1:]
    if not ends:
        reason = f"write a colon after the names that `{found[start].text}` introduces"
        raise Mistake(reason, found[start].place)
    found[ends[0]] = found[ends[0]].as_kind("body:")
    _separate(found, [x for x in places if x < ends[0]])


def _separate(found: list[Token], places: list[int]) -> None:
    """In a list of names and conditions, `for all` is one more comma and `where` is `such that`."""
    for place in places:
        token = found[place]
        if token.kind == "exists":
            raise Mistake("put `exists` at the front of the statement that it governs", token.place)
        if token.kind in _QUANTIFYING:
            names = token.kind in ("forall", ",") or token.text.lower() == "for"
            if found[place - 1].kind in ("listing", "given"):  # As in `, where`.
                found[place - 1] = found[place - 1].as_kind("")
            found[place] = token.as_kind("listing" if names else "given")


def _with_arguments(found: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Says what each operator is applied to: what is in parentheses, the next operator, or u."""
    done: list[Token] = []
    marks: dict[int, str] = {}
    implied: dict[int, str] = {}
    """What is put in after a token."""
    kinds = [*(token.kind for token in found), "", ""]
    first_of_chain = 0
    for place, token in enumerate(found):
        after = place + 1
        if token.kind == "OPERATOR":
            after = _mark_scripts(found, after, marks)
            first_of_chain = first_of_chain if implied.get(place - 1) == "apply" else place
        if token.kind == "SET":
            after += kinds[after] == "^" and kinds[after + 1] in ("(", "{")
            if kinds[after] == "(" or (kinds[after] == "{" and after > place + 1):
                marks |= dict.fromkeys(range(place + 1, after), "") | {
                    after: f"level{kinds[after]}"
                }
        elif token.kind in ("OPERATOR", "BUILTIN") or (token.kind, kinds[place - 1]) == (
            "NAME",
            ".",
        ):
            is_chain = token.kind == "OPERATOR" and first_of_chain < place
            if (
                is_chain
                and kinds[first_of_chain - 1] == "("
                and kinds[after : after + 2] == [")", "("]
            ):
                marks |= {first_of_chain - 1: "", after: "", after + 1: "call("}  # (T∘Λ)(u)
            elif kinds[after] == "(" and not _is_label(found[after : after + 3]):
                marks[after] = "call("
            elif kinds[after] == "∘":
                marks[after], implied[after] = "", "apply"
            elif token.kind != "NAME" and _is_operand(token, found[after : after + 2], vocabulary):
                implied[after - 1] = "apply"
            elif token.kind == "OPERATOR":
                implied[after - 1] = "implied"
    for place, token in enumerate(found):
        kind = marks.get(place, token.kind)
        kind = "index[" if kind == "[" and done and done[-1].kind in _VALUE_ENDS else kind
        done += [token.as_kind(kind)] * bool(kind)
        if place in implied:
            done.append(token._replace(kind=implied[place], gap=""))
    return done


def _is_label(following: list[Token]) -> bool:
    """In `asc = des (1)` the (1) may be the number of the equation, and not the state 1."""
    is_number = [x.kind for x in following] == ["(", "NUMBER", ")"] and following[1].text[0] != "0"
    return is_number and bool(following[0].gap)


def _mark_scripts(found: list[Token], place: int, marks: dict[int, str]) -> int:
    """Marks an operator's prime, index and exponent as its own. Gives the place after them."""
    waiting = {"′": "own ′", "_": "own _", "^": "own ^"}
    while place < len(found) and found[place].kind in waiting:
        marks[place] = waiting.pop(found[place].kind)
        place += 1
        if marks[place - 1] != "own ′":
            place += place < len(found) and found[place].kind == "-"
            if place < len(found) and found[place].kind in OPENING:
                place = [place, *_level(found, place + 1)][-1] + 1
            place += 1
    return min(place, len(found))


def _is_operand(head: Token, following: list[Token], vocabulary: Vocabulary) -> bool:
    """As in `T Λ u` and `max ν`. But `μ_i μ_j` and `asc k` are products."""
    if not following or following[0].kind != "OPERATOR":
        return bool(following) and head.kind == "OPERATOR" and following[0].text in STATES
    indexed = following[-1].kind == "_"
    return head.kind == "BUILTIN" or not vocabulary.gives_number(following[0].text, indexed)


def _with_moduli(found: list[Token]) -> Iterator[Token]:
    """Tells the `mod` of a congruence from that of a remainder."""
    congruence = None  # The depth of a ≡ that still waits for its modulus.
    for place, (token, depth) in enumerate(zip(found, _depths(found), strict=True)):
        if token.kind in ("(", "call(") and [x.kind for x in found[place + 1 : place + 2]] == [
            "mod"
        ]:
            if token.kind == "call(":  # As in `maj ≡ comaj (mod 2)`.
                yield token.as_kind("implied")
            token = token.as_kind("(mod")
        elif token.kind == "mod" and place and found[place - 1].kind in ("(", "call("):
            continue
        elif token.kind == "mod" and congruence == depth:
            token = token.as_kind("modulo")
        if token.kind in ("≡", "(mod", "modulo"):
            congruence = depth if token.kind == "≡" else None
        yield token
