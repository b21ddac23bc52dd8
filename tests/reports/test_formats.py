import copy
import csv
import io
import re
import shutil
import subprocess
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from bbs_verify.cli.publishing import FORMAT_NAMES
from bbs_verify.reports.folder import FORMATS
from bbs_verify.reports.glossary import glossary_of
from bbs_verify.reports.graph_layout import layered
from bbs_verify.reports.html import page
from bbs_verify.reports.html.markup import formula, value
from bbs_verify.reports.junit import junit
from bbs_verify.reports.latex import latex_document
from bbs_verify.reports.markdown import markdown_files, step_summary
from bbs_verify.reports.spreadsheet import claims_csv
from bbs_verify.reports.tex import parse
from bbs_verify.reports.worked_steps import sides
from bbs_verify.results.baselines import compare
from bbs_verify.terms.operators import OPERATORS

AWKWARD = '=1+1 <script>x</script> "a|b" 5% \\input{x} $_^&#~ [c](d) *e* ```\n# f\0\x1b é☃ ]]>'
SHOWN = AWKWARD.replace("\n", " ").replace("\0", r"\x00").replace("\x1b", r"\x1b")

FIXED = ("expected", "verdict", "outcome", "side", "method")


def everywhere(value, text):
    """With the text added to every string that may hold any."""
    if isinstance(value, dict):
        return {k: x if k in FIXED else everywhere(x, text) for k, x in value.items()}
    if isinstance(value, list):
        return [everywhere(item, text) for item in value]
    return text + value if isinstance(value, str) else value


@pytest.fixture
def failing(results):
    """Also with a claim in error, and with an engine and a parameter of odd names."""
    results["claims"][2] |= {"verdict": "error", "reason": "it crashed"}
    results["claims"][0]["engines"][AWKWARD] = {
        "outcome": "passed",
        "parameters": {AWKWARD: [1, 2]},
    }
    return results


class Parsed(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    @property
    def shape(self):
        return [(tag, list(attributes)) for tag, attributes in self.tags]


def rendered(markdown):
    return Parsed(MarkdownIt().enable(["table", "strikethrough"]).render(markdown))


def test_the_command_offers_every_format():
    assert tuple(FORMATS) == FORMAT_NAMES


def test_text_stays_text_in_html(failing):
    tame, awkward = (Parsed(page(everywhere(failing, text))) for text in ("@", AWKWARD))
    assert awkward.shape == tame.shape
    assert f"{SHOWN}rho-shift" in awkward.text
    links = [attributes["href"] for _, attributes in awkward.tags if "href" in attributes]
    assert all(re.fullmatch(r"#[\w-]+|(certificates|tables)/[\w%.~-]+", link) for link in links)


def test_text_stays_text_in_markdown(failing):
    def pages(text):
        results = everywhere(failing, text)
        summary = step_summary(results, compare(failing, results))
        return map(rendered, [*markdown_files(results).values(), summary])

    for tame, awkward in zip(pages("@"), pages(AWKWARD), strict=True):
        assert awkward.shape == tame.shape
        assert SHOWN in awkward.text


def test_no_cell_is_a_formula_or_loses_its_zeros(failing):
    failing["claims"][1]["counterexample"]["left"] = "011"
    assert list(csv.DictReader(io.StringIO(claims_csv(failing))))[1]["left"] == "'011"
    rows = list(csv.reader(io.StringIO(claims_csv(everywhere(failing, f"\t{AWKWARD}")))))
    assert [len(row) for row in rows] == [len(rows[0])] * 4
    assert rows[1][0] == f"'{SHOWN}rho-shift"
    assert not any(cell.lstrip().startswith("=") for row in rows for cell in row)


def marks(xml):
    root = ElementTree.fromstring(xml)
    for name, path in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
        assert int(root.get(name)) == len(list(root.iter(path)))
    cases = root.iter("testcase")
    return {c.get("name"): [x.tag for x in c if x.tag != "system-out"] for c in cases}


def test_text_stays_text_in_junit(failing):
    assert marks(junit(everywhere(failing, AWKWARD)))[f"{SHOWN}fermionic"] == ["error"]


def test_junit_passes_only_what_is_as_expected(results):
    assert list(marks(junit(results)).values()) == [[], [], []]
    for record, verdict in zip(
        results["claims"], ("refuted", "checked", "inconclusive"), strict=True
    ):
        record["verdict"] = verdict
    results["readings"]["runs"]["outcome"] = "error"
    assert list(marks(junit(results)).values()) == [["failure"], ["failure"], ["error"], ["error"]]


def test_junit_fails_what_regressed_or_vanished(results):
    new = copy.deepcopy(results)
    new["claims"][0]["verdict"] = "checked"
    del new["claims"][2]
    expected = {"rho-shift": ["failure"], "rho-shift-as-printed": [], "fermionic": ["failure"]}
    assert marks(junit(new, compare(results, new))) == expected


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_the_latex_compiles(paper, failing, tmp_path):
    assert "U+" not in latex_document(paper)
    odd = [r"x'^2 '' {}^a \,_b \tilde{}", r"\binom{}{\begin{bmatrix}\\[\end{bmatrix}}", "{#}", "[*"]
    paper["claims"] += [failing["claims"][0] | {"statement_latex": latex} for latex in odd]
    paper["claims"] += failing["claims"] + everywhere(failing, AWKWARD)["claims"]
    (tmp_path / "report.tex").write_text(latex_document(paper), encoding="ascii")
    command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-draftmode", "report.tex"]
    status = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).returncode
    assert status == 0, (tmp_path / "report.log").read_text(errors="replace")[-1000:]


def test_all_the_projects_notation_is_understood(paper):
    fields = [r[name] for r in paper["claims"] for name in ("statement_latex", "domain_latex")]
    templates = [re.sub(r"\{\d(:.)?\}", r" x", operator.latex) for operator in OPERATORS.values()]
    formulas = [*filter(None, fields), *(template.format() for template in templates)]
    assert [latex for latex in formulas if not parse(latex)] == []


@pytest.mark.parametrize(
    "latex", [r"\input{x}", "{", "}", "x^", "x_1_2", "$", "%", r"\text{<b>}", "{" * 999 + "}" * 999]
)
def test_other_latex_gives_way_to_the_text(latex):
    assert formula(latex, "a < b") == "<code>a &lt; b</code>"


def test_a_formula_becomes_mathml():
    assert (
        '<math><msubsup><mi mathvariant="normal">Φ</mi><mn>01</mn><mi>k</mi></msubsup></math>'
        '<math><mo form="infix">≤</mo><mi>asc</mi></math>'
    ) in formula(r"\Phi^k_{01} \le \mathrm{asc}", "")


def test_only_a_polynomial_has_its_exponents_raised():
    assert value("1 + q + 2q^10") == '1 + q + 2q<span class="caret">^</span><sup>10</sup>'
    assert [value(text) for text in ("0011", "1 2", "q^2 < 3")] == ["0011", "1 2", "q^2 &lt; 3"]


@pytest.mark.parametrize(
    ("term", "kind", "pair"),
    [
        ("Φ01^(k−1)(u)", "state", "01"),
        ("T^k(011)", "state", "10"),
        ("des(u)", "integer", "10"),
        ("T_M(u)", "state", None),
        ("ρ01(Λ(u))", "rigging", None),
        ("Φ01^k(u) = Λ(u)", "boolean", None),
    ],
)
def test_a_state_is_drawn_with_the_arcs_that_a_later_step_uses(results, term, kind, pair):
    record = results["claims"][1]
    step = {"side": "left", "term": term, "latex": "", "kind": kind, "value": "1"}
    record["counterexample"]["steps"] = [step]
    assert sides(record)[0].lines[0].pair == pair


def test_markdown_works_out_the_counterexample_and_keeps_leading_zeros(results):
    results["claims"][2]["engines"]["exhaustive"]["table"]["rows"][0][1] = "0011"
    files = markdown_files(results)
    assert "right: {0}\n  u = 011\n      ┌─┐\n      0 1 1   (01-arcs)\n" in files["errata.md"]
    assert "| 0011 | 2 | q^2 + q^10 | q^2 + q^10 |" in files["fermionic.md"]
    assert "| N ≤ 8, 1 ≤ M ≤ 9, 171 states |" in files["summary.md"]
    assert "A way to sum over a class." in files["summary.md"]


def test_the_page_is_self_contained_and_its_links_lead_somewhere(paper, results):
    for markup in (page(paper), page(results)):
        tags = [attributes for _, attributes in Parsed(markup).tags]
        ids = [tag["id"] for tag in tags if "id" in tag]
        assert len(ids) == len(set(ids))
        assert {tag["href"][1:] for tag in tags if tag.get("href", "")[:1] == "#"} <= set(ids)
        assert not re.search(r"https?:|src=|@import|<link", markup)


def test_a_long_edge_gets_a_lane_and_a_circle_is_cut():
    columns, routes = layered({"a": [], "b": ["a"], "c": ["b"], "d": ["a"], "e": ["c", "d"]})
    assert routes["a", "d"] == ["a", ("a", 1), "d"]
    assert [len(column) for column in columns] == [1, 2, 2, 1]
    assert len(layered({"a": ["b", "a"], "b": ["a", "unknown"]})[1]) == 1


def test_the_glossary_opens_with_the_states(paper):
    assert next(iter(glossary_of(paper["claims"]))).startswith("U, ")


def test_a_junit_class_has_no_dot(paper):
    names = {
        case.get("classname") for case in ElementTree.fromstring(junit(paper)).iter("testcase")
    }
    assert "Section 2-1" in names
    assert not any("." in name for name in names)


@pytest.mark.parametrize(("by", "words"), [("induction", "an invariant"), ("search", "the search")])
def test_every_report_names_a_fallback(results, by, words):
    results["claims"][0]["engines"]["bounded"]["by"] = by
    files = {name: x for render in FORMATS.values() for name, x in render(results).items()}
    files["step summary"] = step_summary(results, None)
    for name in (
        "index.html",
        "summary.md",
        "report.tex",
        "claims.csv",
        "junit.xml",
        "step summary",
    ):
        assert f"fell back on {words}" in files[name], name


def test_further_states_and_their_bounds_are_shown(results):
    results["claims"][1]["counterexample"]["states"] = {"v": "001"}
    results["claims"][0]["engines"]["exhaustive"]["bounds"] = {"u": 8, "v": 5}
    files = markdown_files(results)
    assert "length(u) ≤ 8, length(v) ≤ 5" in files["summary.md"]
    assert "fails at u = 011, v = 001, M = 2" in files["errata.md"]
    new = copy.deepcopy(results)
    new["claims"][0]["engines"]["exhaustive"]["bounds"]["v"] = 4
    assert [x.text for x in compare(results, new).changes] == [
        "exhaustive: the bound on v shrank from 5 to 4"
    ]
