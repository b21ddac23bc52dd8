"""The Coq proofs that pass between a claim's statement and its form as a lemma. Not trusted."""

from collections.abc import Sequence

from ..terms.binders import opened
from ..terms.definedness import has_value
from ..terms.laws import Law
from ..terms.operators import OPERATORS
from ..terms.terms import UNBOUNDED, Binder, Sort, Term, conjuncts, parameter
from ..trees import parts_first
from .development import Development
from .expressions import Translation
from .lemmas import LemmaWriter, coq, is_built_in, law_text, twin_of, variables_of
from .statements import parameters_of, states_of


def _restated(law: Law, development: Development) -> str:
    """The tactics that show one form of the law from the other, with the statement's variables."""
    parameters = parameters_of(law, development)
    narrow = Translation(development.definitions, parameters | states_of(law, development))
    values: dict[Term, str] = {
        parameter(name): narrow.convert(x, "Z").argument for name, x in parameters.items()
    }
    return ".\n  ".join(_tactics(law.terms, narrow, LemmaWriter(values))) + "."


def _tactics(terms: Sequence[Term], narrow: Translation, wide: LemmaWriter) -> list[str]:
    tactics = []
    outside = list(parts_first(terms, lambda x: () if isinstance(x, Binder) else x.arguments))
    for binder in outside:
        if isinstance(binder, Binder):
            tactics += _same_binders(binder, narrow, wide)
    tactics.append("as_defined")
    for term in outside:
        if term.operator in OPERATORS and not is_built_in(term):
            kinds = [kind for _, kind in twin_of(term).arguments]
            kinds = ["Word", "nat"] if term.operator == "cell" else kinds
            for x, kind in zip(term.arguments, kinds, strict=True):
                if kind in ("nat", "option nat") and x != UNBOUNDED and x not in wide.counts:
                    before = wide.argument(x, "nat")
                    wide.counts[x] = f"({narrow.argument(x, 'nat', None).text})%nat"
                    tactics.append(f"try replace {before} with {wide.counts[x]} by lia")
    return [*tactics, "restate"]


def _same_binders(binder: Binder, narrow: Translation, wide: LemmaWriter) -> list[str]:
    """Puts the statement's form of a binder for the lemma's, and so for its side condition."""
    variable, over, body = opened(binder)
    inside = narrow.within(variable, over)
    name = inside.variables[variable.name].text
    steps = _tactics([*over, body], inside, LemmaWriter({**wide.values, variable: name}))
    proof = f"by (unfold closed at 1; at_one_value {name}; {'; '.join(steps)})"
    narrow.take_conditions()
    truth = binder.sort is Sort.BOOLEAN
    text = f"({narrow.proposition(binder)})%nat" if truth else narrow.value(binder).argument
    own = [x for x in narrow.take_conditions()[-1:] if x.startswith(("for_each", "(forall"))]
    needs = conjuncts(has_value(binder))[-1:]
    theirs = [wide(x) for x in needs if isinstance(x, Binder) and x.arguments[: x.ends] == over]
    tactics = []
    if own and theirs:
        tactics.append(f"put ({own[0]})%nat for {theirs[0]} {proof}")
    elif own or theirs:
        plain = proof.replace("unfold closed at 1; ", "", bool(own))
        tactics.append(f"assert {theirs[0] if theirs else f'({own[0]})%nat'} {plain}")
    same = f"put {text} for {wide(binder)}"
    tactics.append(f"{same if truth else f'replace {text} with {wide(binder)}'} {proof}")
    return tactics


def can_restate(law: Law) -> bool:
    """Whether `restate` knows the sequences in it to have no negative entry."""
    return not law.counting and not law.operators & {"soliton_speeds", "run_lengths"}


def _states(law: Law) -> list[Term]:
    return [x for x in variables_of(law) if x.sort is Sort.STATE]


def lemma_from_theorem(name: str, theorem: str, law: Law, development: Development) -> str:
    """A claim that is proved, in the form in which a derivation cites it."""
    parameters, states = parameters_of(law, development), list(map(coq, _states(law)))
    names = [x.text for x in parameters.values()]
    lines = [f"intros {' '.join([*(f'given_{x}' for x in names), *states])}."]
    lines += [f"intros State_{x}%state_iff." for x in states]
    for x in parameters.values():
        if x.natural:
            lines.append(
                f"destruct (Z.le_gt_cases 0 given_{x.text}) as [[{x.text} ->]%Z_of_nat_complete|];"
                " [|intro; exfalso; lia]."
            )
        else:
            lines.append(f"rename given_{x.text} into {x.text}.")
    if law.parameters:
        lines.append("intros Bounds.")
    lines.append(f"generalize ({theorem} {' '.join([*names, *states])}).")
    lines += [f"revert State_{x}." for x in states]
    body = "\n  ".join([*lines, _restated(law, development)])
    return f"Lemma {name} : {law_text(law)}.\nProof.\n  {body}\nQed."


def theorem_from_lemma(name: str, lemma: str, law: Law, development: Development) -> str:
    parameters, states = parameters_of(law, development), list(map(coq, _states(law)))
    values = [f"(Z.of_nat {x.text})" if x.natural else x.text for x in parameters.values()]
    bounds = [f"Least_{x.text}" for x in parameters.values() if x.least]
    given = " ".join(f"(proj2 (state_iff {x}) State_{x})" for x in states)
    lines = [
        f"intros {' '.join([*(x.text for x in parameters.values()), *states, *bounds])}.",
        f"generalize (fun {' '.join(f'State_{x}' for x in states)} =>",
        f"  {lemma} {' '.join([*values, *states])} {given}).",
        _restated(law, development),
    ]
    body = "\n  ".join(lines)
    return f"Theorem {name}_holds : claim_{name}.\nProof.\n  {body}\nQed."
