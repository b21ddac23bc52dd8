"""The Coq statement of each claim, and the refutation of each claim that has a witness.

A law reads `forall M u, 1 <= M -> word u = u -> domain -> side conditions /\\ statement`.

The closed form of a counting claim is a Python function and no term. Its twin `ID_closed_form`,
and `ID_range` for the labels that it speaks of, are written by hand in proofs/Definitions. So is
`ID_comparisons` for an identity between polynomials, or else its whole `ID_statement`.
"""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from ..digests import digest
from ..systems.line.library.state import State
from ..terms.distributions import SameDistribution
from ..terms.laws import Counting, Law, Values
from ..terms.system import PAPERS
from ..terms.terms import Sort, conjuncts
from .development import OWN, ROOT, STATEMENT_MODULES, Development
from .expressions import Expression, NoStatement, Translation, literal, variable_name

REFUTING = "Checking.Refuting"
WORKED_EXAMPLE = "a worked example needs no proof"

_LAWS, _COUNTING = STATEMENT_MODULES
_EXPORTS = {_LAWS: "Definitions.Sets", _COUNTING: "Definitions.Sets Definitions.ClosedForms"}


@dataclass(frozen=True)
class Statement:
    name: str
    """The claim's id, with underscores."""
    module: str
    proposition: str
    refutation: str = ""
    """For a claim that is expected to fail, the tactics that refute it at its witness."""
    hand_written: tuple[str, ...] = ()
    """The definitions in it that restate a part of this claim."""

    @property
    def text(self) -> str:
        body = "\n".join(_wrapped(f"  {line}") for line in self.proposition.splitlines())
        return f"Definition claim_{self.name} : Prop :=\n{body}."

    @property
    def apart(self) -> bool:
        """Whether it is a user's, and has a module of its own."""
        return self.module not in STATEMENT_MODULES

    @property
    def theorem(self) -> str:
        return f"{self.name}_refuted" if self.refutation else f"{self.name}_holds"


def is_own(claim: Claim) -> bool:
    return bool(claim.file) or claim.id not in paper_claims()


def statement_of(claim: Claim, development: Development) -> Statement:
    """Raises `NoStatement` for a worked example, or a claim that is no term."""
    statement = _written(claim, development)
    if not is_own(claim):
        return statement
    # A user's claim stands with the paper's only if a file of proofs/Claims is meant for it.
    if statement.theorem in development.theorems:
        papers = paper_claims().get(claim.id)
        if papers is None or _written(papers, development) == statement:
            return statement
    return replace(statement, module=f"{OWN}.{statement.name}_statement")


def _name(claim_id: str) -> str:
    """Two ids never share one, also where a file system ignores case."""
    if re.fullmatch(r"[a-z][a-z0-9-]{0,99}", claim_id):
        return claim_id.replace("-", "_")
    return f"Id_{re.sub(r'[^A-Za-z0-9]+', '_', claim_id)[:60]}_{digest(claim_id)[:8]}"


def _written(claim: Claim, development: Development) -> Statement:
    name, content = _name(claim.id), claim.content
    # Without a witness, a user's claim is refuted at the counterexample that the engines find.
    refuted = claim.expected == "refuted" and (bool(claim.witness) or not is_own(claim))
    if isinstance(content, Law) and content.family.system != PAPERS:
        raise NoStatement(f"Coq has no definitions of the system {content.family.system}")
    if isinstance(content, Values):
        statement = _identity(name, content, development)
    elif refuted and not claim.witness:
        raise NoStatement("it is expected to fail, and gives no witness")
    else:
        writer, witness = _Writer(name, content, development), claim.witness if refuted else None
        statement = (
            writer.counting(content.counting, witness) if content.counting else writer.law(witness)
        )
    if refuted and not statement.refutation:
        raise NoStatement("it is expected to fail, and Coq refutes only at a witness")
    if is_own(claim) and statement.hand_written:
        raise NoStatement(f"`{statement.hand_written[0]}` restates the paper's claim, not this one")
    return statement


def imports_of_definitions(development: Development) -> str:
    """The statements and the comparisons end their imports so, and mean the same by each name."""
    modules = development.closure(development.definition_modules)
    return f"From {ROOT} Require Import {' '.join(modules)}."


def statements_text(module: str, statements: Iterable[Statement], development: Development) -> str:
    head = (
        f"(** Generated from the claims. *)\nFrom {ROOT} Require Export {_EXPORTS[module]}.\n"
        + imports_of_definitions(development)
    )
    return "\n\n".join([head, *(s.text for s in statements if s.module == module)]) + "\n"


def refutations_text(module: str, statements: Iterable[Statement]) -> str:
    return f"From {ROOT} Require Import {REFUTING} {module}.\n" + "".join(
        f"\nTheorem {s.theorem} : ~ claim_{s.name}.\nProof.\n  {s.refutation}\nQed.\n"
        for s in statements
        if s.refutation and s.module == module
    )


def _identity(name: str, content: Values, development: Development) -> Statement:
    twin = f"{name}_comparisons" if content.takes_n else f"{name}_statement"
    if twin not in development.definitions:
        raise NoStatement(_lacking(twin) if content.takes_n else WORKED_EXAMPLE)
    sides = "Forall (fun sides => same_polynomial (fst sides) (snd sides))"
    proposition = f"forall N : nat,\n{sides} ({twin} N)" if content.takes_n else twin
    return Statement(name, _COUNTING, proposition, hand_written=(twin,))


def _lacking(twin: str) -> str:
    return f"a part of it is a Python function and no term, and proofs/Definitions has no `{twin}`"


class _Writer:
    def __init__(self, name: str, law: Law, development: Development) -> None:
        self.name, self.law_, self.definitions = name, law, development.definitions
        self.parameters = parameters_of(law, development)
        self.states = states_of(law, development)
        self.translation = Translation(self.definitions, self.parameters | self.states)
        self.bounds = [
            f"{x.least} <= {x.text}" if x.natural else f"({x.least} <= {x.text})%Z"
            for x in self.parameters.values()
            if x.least
        ]

    def law(self, witness: Mapping[str, object] | None) -> Statement:
        lines, steps = self._on_the_domain()
        clauses = self.translation.clauses(self.law_.statement)
        conditions = self.translation.take_conditions()
        proposition = _joined(lines, [*conditions, *clauses])
        if witness is None:
            return Statement(self.name, _LAWS, proposition)
        states = (State(str(witness.get(name) or "0")) for name in self.states)
        values = zip(_values(witness, self.parameters), self.parameters.values(), strict=True)
        numbers = (text if x.natural else f"{text}%Z" for text, x in values)
        at = " ".join([*numbers, *map(literal, states)])
        # The side conditions must hold there, so that it is the statement itself that fails.
        tactics = [
            f"intros H. specialize (H {at}).",
            *steps,
            *[_PASS] * len(conditions),
            "vm_compute in H. intuition (congruence || lia).",
        ]
        return Statement(self.name, _LAWS, proposition, "\n  ".join(tactics))

    def counting(self, counting: Counting, witness: Mapping[str, object] | None) -> Statement:
        """Each class in the range has its closed form, and each state is in such a class."""
        if isinstance(counting.formula, SameDistribution):
            raise NoStatement("no Coq statement is written for an equidistribution")
        twins = f"{self.name}_closed_form", f"{self.name}_range"
        for twin in twins:
            if twin not in self.definitions:
                raise NoStatement(_lacking(twin))
        write = self.translation
        labels = {
            label: Expression(
                variable_name(label, self.definitions),
                "nat" if t.sort is Sort.INTEGER else "list nat",
            )
            for label, t in counting.labels.items()
        }
        variables = [*self.parameters.values(), *labels.values()]
        key = " ".join(x.text for x in variables)
        member = [write.value(part).operand for part in conjuncts(self.law_.domain)] + [
            write.test("equal", write.value(counting.labels[label]), x).text
            for label, x in labels.items()
        ]
        write.take_conditions()  # They come again below, where they are asked of every state.

        lines, _ = self._on_the_domain()
        weight = write.convert(write.value(counting.weight), "nat")
        own = [write.convert(write.value(counting.labels[k]), x.type) for k, x in labels.items()]
        own_key = " ".join(x.argument for x in [*self.parameters.values(), *own])
        clauses = [f"{self.name}_range {own_key} = true", *write.clauses(self.law_.statement)]
        states = _joined(lines, [*write.take_conditions(), *clauses])

        hypotheses = [
            *self.bounds,
            f"{self.name}_range {key} = true",
            f"{self.name}_closed_form N {key} = Some closed",
        ]
        tests = " &&\n                     ".join(member)
        sums = (
            f"forall (N : nat) {_binders(variables)} (closed : Poly),\n"
            + "".join(f"{hypothesis} ->\n" for hypothesis in hypotheses)
            + f"same_polynomial\n  (generating (fun u => {weight.text})\n"
            + f"    (filter (fun u => {tests})\n      (words N)))\n  closed"
        )
        proposition = " /\\\n".join(f"({part})".replace("\n", "\n ") for part in (sums, states))
        if witness is None:
            return Statement(self.name, _COUNTING, proposition, hand_written=twins)
        at = " ".join(_values(witness, ["N", *self.parameters, *labels]))
        tactics = [
            "intros [H _].",
            f"let form := eval vm_compute in ({self.name}_closed_form {at}) in",
            f"match form with Some ?closed => specialize (H {at} closed) end.",
            *[_DISCHARGE] * len(hypotheses),
            "revert H. apply differ_somewhere. vm_compute. reflexivity.",
        ]
        return Statement(self.name, _COUNTING, proposition, "\n  ".join(tactics), twins)

    def _on_the_domain(self) -> tuple[list[str], list[str]]:
        """The lines that lead up to what is asserted, and the tactics that pass them in H."""
        variables = [*self.parameters.values(), *self.states.values()]
        hypotheses = [*self.bounds, *(f"word {x.text} = {x.text}" for x in self.states.values())]
        lines = [f"forall {_binders(variables)},", " ".join(f"{h} ->" for h in hypotheses)]
        steps = [_DISCHARGE] * len(hypotheses)
        for part in conjuncts(self.law_.domain):
            clause = self.translation.clause(part)
            conditions = self.translation.take_conditions()
            if conditions:  # `_joined` closes the bracket.
                lines.append(" /\\ ".join([*conditions, "("]))
            lines.append(f"{clause} ->")
            steps += [*[_PASS] * len(conditions), _DISCHARGE]
        return lines, steps


def states_of(law: Law, development: Development) -> dict[str, Expression]:
    names = {v.name: variable_name(v.name, development.definitions) for v in law.further}
    return {name: Expression(text, "Word") for name, text in ({"u": "u"} | names).items()}


def parameters_of(law: Law, development: Development) -> dict[str, Expression]:
    """The variable that stands for each parameter in the statement."""
    return {
        p.name: Expression(
            variable_name(p.name, development.definitions), "nat" if p.least >= 0 else "Z", p.least
        )
        for p in law.parameters
    }


_DISCHARGE = "discharge H."
_PASS = "pass_condition H."


def _wrapped(line: str) -> str:
    indent = " " * (len(line) - len(line.lstrip()) + 4)
    return textwrap.fill(
        line, 99, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _joined(lines: Sequence[str], asserted: Sequence[str]) -> str:
    brackets = ")" * sum(line.endswith("(") for line in lines)
    return "\n".join([*lines, " /\\\n".join(asserted or ["True"])]) + brackets


def _binders(variables: Sequence[Expression]) -> str:
    return " ".join(f"({x.text} : {x.type})" for x in variables)


def _values(
    witness: Mapping[str, object], names: Sequence[str] | Mapping[str, object]
) -> list[str]:
    if missing := [name for name in names if name not in witness]:
        raise NoStatement(f"its witness does not give {missing[0]}")
    texts = [literal(witness[name]) for name in names]
    return [f"({text})" if text.startswith("-") else text for text in texts]
