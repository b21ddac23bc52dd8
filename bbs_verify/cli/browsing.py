"""The commands that describe claims without checking them: `list` and `show`."""

import argparse
import shutil
import sys
import textwrap

from ..catalogue.claims import Claim
from ..catalogue.finding import Reference, system_claims
from . import selection
from .library.options import Subparsers, add_system_option

_USUAL_ID, _USUAL_PLACE = 26, 15
"""The widths of the columns of `list`. The few longer ids push their row to the right."""


def add_commands(commands: Subparsers) -> None:
    listing = commands.add_parser("list", help="list the paper's claims")
    listing.set_defaults(run=_list)
    show = commands.add_parser("show", help="show what a claim says, and where it is written")
    show.add_argument("names", nargs="+", metavar="NAME", help="as for `check`")
    show.set_defaults(run=_show)
    for parser in (listing, show):
        add_system_option(parser)


def _list(options: argparse.Namespace) -> int:
    from .table import WIDTH

    width = max(WIDTH, shutil.get_terminal_size().columns) if sys.stdout.isatty() else WIDTH
    for claim in system_claims(options.system).values():
        start = f"{claim.id:<{_USUAL_ID}}  {_place(claim):<{_USUAL_PLACE}}  "
        says = claim.says.removeprefix(f"{claim.paper}: ")
        says = textwrap.shorten(says, width - len(start), placeholder=" …")
        print(f"{start}{says[:1].upper()}{says[1:]}")
    return 0


def _place(claim: Claim) -> str:
    return "not the paper's" if claim.beyond_paper else claim.paper


def _show(options: argparse.Namespace) -> int:
    print(
        "\n\n".join(
            map(_description, selection.named(options.names, system=options.system).references)
        )
    )
    return 0


def _description(reference: Reference) -> str:
    from ..engines.induction.authored import premises_of
    from ..python.code_text import source_of
    from ..results.verdicts import describe_claim
    from ..terms.printing import write_value
    from .terminal import labelled, runs_as

    claim = reference.load()
    record, witness = describe_claim(claim), claim.witness or {}
    fields = [
        ("label" if claim.of_system else "paper", _place(claim)),
        ("says", claim.says),
        ("statement", record["statement"] if record["statement"] != claim.says else ""),
        ("for", record["domain"]),
        runs_as(record),
        ("expected", claim.expected),
        ("witness", ", ".join(f"{name} = {write_value(value)}" for name, value in witness.items())),
        ("rests on", ", ".join(premises_of(reference))),
        ("missing" if claim.file else "z3's limit", claim.missing),
    ]
    if erratum := claim.erratum:
        fields.append((f"erratum {erratum.number}", f"({erratum.kind}) {erratum.printed}"))
        fields.append(("repair", erratum.repair))
    source = textwrap.indent(source_of(claim.function), "  ")
    return "\n".join([claim.id, *labelled(fields), "", source])
