"""JUnit XML: a test for each claim. An expected refutation passes, and an undecided claim errs."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..results.baselines import Comparison
from ..results.records import ClaimRecord, Results
from ..results.wording import (
    account,
    disagreements,
    problem,
    scope,
    standing,
    verdict_label,
    visible,
)
from .certified import UNKNOWN, Certified


def junit(results: Results, comparison: Comparison | None = None, coq: Certified = UNKNOWN) -> str:
    """A regression fails the test of its claim, or one of its own if the claim is gone."""
    regressions: dict[str, list[str]] = {}
    for change in comparison.of("worse") if comparison else []:
        regressions.setdefault(change.subject, []).append(f"regressed: {change.text}")
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name="bbs_verify")
    for record in results["claims"]:
        worse = regressions.pop(record["id"], [])
        kind = "failure" if worse or standing(record) == "failed" else "error"
        problems = [*filter(None, [problem(record)]), *worse]
        case = _case(suite, record["paper"] or "claims", record["id"], kind, problems)
        SubElement(case, "system-out").text = _evidence(record, coq)
    for subject, worse in regressions.items():
        _case(suite, "baseline", subject, "failure", worse)
    if differing := disagreements(results):
        _case(suite, "readings", "agreement with the definitions", "error", differing)
    totals = {"tests": "testcase", "failures": "*/failure", "errors": "*/error"}
    for name, path in totals.items():
        for element in (root, suite):
            element.set(name, str(len(suite.findall(path))))
    suite.set("skipped", "0")
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _case(suite: Element, group: str, name: str, kind: str, problems: list[str]) -> Element:
    case = SubElement(suite, "testcase", classname=visible(group), name=visible(name))
    if problems:
        SubElement(case, kind, message=visible(problems[0])).text = "\n".join(
            map(visible, problems)
        )
    return case


def _evidence(record: ClaimRecord, coq: Certified) -> str:
    fields = [
        ("statement", record["statement"]),
        ("domain", record["domain"]),
        ("verdict", f"{verdict_label(record)} {scope(record)}"),
        *((name, account(outcome)) for name, outcome in record["engines"].items()),
        ("Coq", coq.account(record)),
        ("rerun", record["command"]),
    ]
    return "\n".join(visible(f"{name}: {text}") for name, text in fields if text)
