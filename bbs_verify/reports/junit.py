"""JUnit XML: a test for each claim. An expected refutation passes, and an undecided claim errs."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..results.baselines import Changes
from ..results.facts import facts_of
from ..results.records import ClaimRecord, Results
from ..results.wording import disagreements, problem, scope, standing, verdict_label, visible


def junit(results: Results, comparison: Changes | None = None) -> str:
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
        SubElement(case, "system-out").text = _evidence(record)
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
    # Jenkins would take "Section 2.1" for the class 1 in the package "Section 2".
    case = SubElement(
        suite, "testcase", classname=visible(group).replace(".", "-"), name=visible(name)
    )
    if problems:
        SubElement(case, kind, message=visible(problems[0])).text = "\n".join(
            map(visible, problems)
        )
    return case


def _evidence(record: ClaimRecord) -> str:
    verdict = f"verdict: {verdict_label(record)} {scope(record)}"
    return "\n".join(map(visible, [verdict, *(f"{x.label}: {x.text}" for x in facts_of(record))]))
