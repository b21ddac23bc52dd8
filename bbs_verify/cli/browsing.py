"""The commands that describe claims without checking them: `list` and `show`."""

import argparse
import textwrap

from ..language.catalogue import Reference, paper_claims
from ..language.claims import Claim
from .checking import select
from .library.options import Subparsers

_WIDTH = 100


def add_commands(commands: Subparsers) -> None:
    listing = commands.add_parser("list", help="list the paper's claims")
    listing.set_defaults(run=_list)
    show = commands.add_parser("show", help="show what a claim says, and where it is written")
    show.add_argument("names", nargs="+", metavar="NAME", help="as for `check`")
    show.set_defaults(run=_show)


def _list(options: argparse.Namespace) -> int:
    claims = paper_claims().values()
    ids, places = max(len(c.id) for c in claims), max(len(_place(c)) for c in claims)
    for claim in claims:
        says = claim.says.removeprefix(f"{claim.paper}: ")
        says = textwrap.shorten(says, _WIDTH - ids - places - 4, placeholder=" …")
        print(f"{claim.id:<{ids}}  {_place(claim):<{places}}  {says[:1].upper() + says[1:]}")
    return 0


def _place(claim: Claim) -> str:
    return "not the paper's" if claim.beyond_paper else claim.paper


def _show(options: argparse.Namespace) -> int:
    print("\n\n".join(map(_description, select(options.names))))
    return 0


def _description(reference: Reference) -> str:
    from ..engines.induction.derivations import premises_of
    from ..language.notation import write_value
    from ..language.sides import source_of
    from ..results.verdicts import describe_claim

    claim = reference.load()
    record, witness = describe_claim(claim), claim.witness or {}
    fields = {
        "paper": _place(claim),
        "says": claim.says,
        "statement": record["statement"] if record["statement"] != claim.says else "",
        "for": record["domain"],
        "runs as": record.get("plain_python", "")
        and f"plain Python, since {record['plain_python']}",
        "expected": claim.expected,
        "witness": ", ".join(f"{name} = {write_value(value)}" for name, value in witness.items()),
        "rests on": ", ".join(premises_of(reference)),
        "missing": claim.missing,
    }
    if erratum := claim.erratum:
        fields[f"erratum {erratum.number}"] = f"({erratum.kind}) {erratum.printed}"
        fields["repair"] = erratum.repair
    lines = [claim.id]
    for name, text in fields.items():
        indent = f"  {name:<11} "
        lines += textwrap.wrap(
            text, _WIDTH, initial_indent=indent, subsequent_indent=" " * len(indent)
        )
    return "\n".join([*lines, "", textwrap.indent(source_of(claim.function), "  ")])
