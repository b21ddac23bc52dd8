"""The steps of a derivation, as instances of the claims that it names."""

from dataclasses import dataclass

from ...errors import InputError
from ...language.catalogue import Reference, catalogue
from ...language.claims import Use
from ...language.laws import Law
from ...language.symbols import NotATerm, trace
from ...language.terms import STATE, Sort, parameter


@dataclass(frozen=True)
class Instance:
    use: Use
    law: Law


def instances_of(reference: Reference) -> list[Instance]:
    claim, claims = reference.load(), catalogue(reference.sources)
    if claim.derivation is None or not isinstance(claim.content, Law):
        return []
    try:
        uses = trace(
            claim.derivation, STATE, *(parameter(p.name) for p in claim.content.parameters)
        )
    except NotATerm as refusal:
        raise InputError(f"its derivation uses {refusal}") from None
    if not isinstance(uses, list | tuple) or not all(type(use) is Use for use in uses):
        raise InputError("a derivation must return a list of use(...)")
    instances = []
    for use in uses:
        law = claims[use.id].content if use.id in claims else None
        if not isinstance(law, Law):
            raise InputError(f"its derivation uses {use.id}, which is no claim about states")
        names = [p.name for p in law.parameters]
        sorts = [term.sort for term in (use.state, *use.parameters.values())]
        if set(use.parameters) != set(names) or sorts != [Sort.STATE] + [Sort.INTEGER] * len(names):
            wanted = ", ".join(["a state", *(f"{name}=" for name in names)])
            raise InputError(f"its derivation must give {use.id} {wanted}")
        instances.append(Instance(use, law))
    return instances


def premises_of(reference: Reference) -> list[str]:
    """The ids that a claim's derivation names, but for its own."""
    return sorted({instance.use.id for instance in instances_of(reference)} - {reference.id})
