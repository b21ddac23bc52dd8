"""The `conjecture` command."""

import argparse
import os

from ..catalogue.conjectures import Conjecture
from ..errors import InputError
from ..results import wording
from ..results.records import Results
from ..results.verdicts import not_certified
from . import checking
from .library.options import Subparsers
from .selection import Selection


def add_commands(commands: Subparsers) -> None:
    parser = checking.add_command(
        commands, "conjecture", _conjecture, "prove or refute a statement about u"
    )
    parser.add_argument(
        "expression",
        help="in the paper's notation or in Python, such as 'Phi10(u) = Lambda(Phi01(u))' or "
        "'forall k >= 0: asc(T^k(u)) = asc(u)'; M, L, k, n, i and j mean every integer from 1 on",
    )
    parser.add_argument(
        "--over",
        default="U",
        metavar="DOMAIN",
        help="U (default), U(2), U(M), U+, U~, U~+, WORDS, or conditions: 'u in U(k), k >= 0'",
    )


def _conjecture(options: argparse.Namespace) -> int:
    from ..runner import questions
    from ..runner.reading import finishes
    from .progress import progress
    from .terminal import details, disagreements, labelled

    if os.path.isfile(options.expression):
        raise InputError(
            f"{options.expression} is a file's name; "
            "`bbs-verify check` takes a .txt file of conjectures"
        )
    conjecture = Conjecture(options.expression, options.over, options.system)
    reference = questions.reference_to(conjecture)
    if options.max_n is None:
        options.max_n = questions.usual_length(reference, options.system)
    settings = checking.settings_of(options)
    echo = conjecture.echo
    # Reading runs nothing, but trying does. A worker goes first, since it can be stopped.
    if finishes("the conjecture", settings.timeout, questions.try_out, conjecture):
        questions.try_out(conjecture)
    print(echo, flush=True)

    def lines(results: Results) -> list[str]:
        """The last line is the answer."""
        record = results["claims"][0]
        account = details(record, heading=False)
        with progress() as observe:
            if remark := questions.on_lattice_words(conjecture, record, settings, observe):
                account += labelled([("but", f"{remark}; try --over U+")])
        answer = {
            "proved": f"proved, {wording.scope(record)}",
            "checked": f"checked {wording.scope(record)}, and not proved",
        }.get(record["verdict"], record["verdict"])
        answer += "; Coq did not certify it" * not_certified(record)
        return [*account, *disagreements(results), "", answer]

    chosen = Selection([reference], lambda record: record["id"] == reference.id)
    return checking.run_and_print(chosen, options, settings, lines=lines)
