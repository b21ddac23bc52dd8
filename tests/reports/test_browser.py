"""The page in headless Chromium. Without a browser these skip, except in `.ci/run`."""

import copy
import importlib.util
import os
import shutil

import pytest

from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.jobs import Settings
from bbs_verify.reports.folder import write_folder
from bbs_verify.runner.coq_results import add_coq_to_stored, proof_files
from bbs_verify.runner.run import run

pytestmark = pytest.mark.slow

FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
FLAGS += "--disable-component-update --disable-sync --no-sandbox"


@pytest.fixture(scope="module")
def browser():
    found = shutil.which("chromium") or shutil.which("google-chrome")
    if not (found and importlib.util.find_spec("playwright")):
        give_up = pytest.fail if os.environ.get("BBS_VERIFY_NEEDS_BROWSER") else pytest.skip
        give_up("needs Chromium and playwright")
    api = importlib.import_module("playwright.sync_api")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=FLAGS.split())


@pytest.fixture(scope="module")
def swept():
    """Real records of the claims whose tables and steps the tests read."""
    names = ["fermionic", "fermionic-carrier", "block-counting"]
    printed = ("rho-shift", "fermionic-carrier", "carrier-bijection", "carrier-riggings")
    references = [*map(Reference, names + [f"{name}-as-printed" for name in printed])]
    results = run(references, Settings(10, engines=("exhaustive",), jobs=0, agreement_n=2)).results
    return {record["id"]: record for record in results["claims"]}


@pytest.fixture
def visit(browser, paper, swept, coq_record, tmp_path):
    paper["claims"] = [copy.deepcopy(swept.get(r["id"], r)) for r in paper["claims"]]
    coq_record()
    add_coq_to_stored(paper, tmp_path)
    write_folder(tmp_path, paper, {}, 0, proof_files(paper, {}))
    complaints = []

    def visit(**options):
        tab = browser.new_page(**options)
        tab.on("console", lambda message: complaints.append(message.text))
        tab.on("pageerror", complaints.append)
        tab.goto((tmp_path / "index.html").as_uri())
        return tab

    yield visit
    for context in browser.contexts:
        context.close()
    assert complaints == []


def shown(tab):
    script = "rows => rows.filter(row => row.offsetHeight).map(row => row.id.slice(6))"
    return tab.eval_on_selector_all(".claims > tbody > tr", script)


def test_filter_search_and_links(visit, paper):
    tab = visit()
    tab.check("[value=refuted]")
    assert shown(tab) == [r["id"] for r in paper["claims"] if r["verdict"] == "refuted"]
    tab.fill("#search", "LEMMA 5")
    assert shown(tab) == ["rho-shift-as-printed"]
    tab.check("[value=all]")
    tab.fill("#search", "lemma 2")
    assert shown(tab)[0] == "iterated-elimination" and "maj-comaj" not in shown(tab)
    tab.fill("#search", "no such (thing")
    assert (shown(tab), tab.inner_text("#shown")) == ([], "No claim matches")
    tab.click(".numbered >> text=Theorem 12")
    assert tab.is_visible("#claim-linearization math >> nth=0")


def test_a_phone_needs_no_script_and_no_sideways_scrolling(visit, paper):
    tab = visit(viewport={"width": 360, "height": 700}, java_script_enabled=False)
    assert not tab.is_visible("#search")
    assert len(shown(tab)) == len(paper["claims"])
    tab.click("#claim-fermionic-carrier summary")
    assert tab.is_visible("#claim-fermionic-carrier math >> nth=0")
    tab.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    assert tab.evaluate("document.documentElement.scrollWidth") == 360


def test_dark_on_a_screen_and_light_on_paper(visit):
    tab = visit(color_scheme="dark")
    background = "getComputedStyle(document.body).backgroundColor"
    assert tab.evaluate(background) == "rgb(20, 23, 28)"
    tab.emulate_media(media="print")
    assert tab.evaluate(background) == "rgb(255, 255, 255)"


def test_the_page_opens_with_the_23_and_the_filter_keeps_them(visit, paper):
    tab = visit()
    assert tab.locator("table >> nth=0").locator("tbody > tr .badge.proved").count() == 23
    tab.check("[value=proved]")
    places = set(tab.locator(".claims > tbody > tr:visible > .place").all_inner_texts())
    assert set(tab.locator(".numbered .stated b").all_inner_texts()) <= places


def test_theorem_28_leads_to_its_proof_and_defines_its_symbols(visit):
    tab = visit()
    tab.click("#statement-Theorem-28 .stated a")
    assert tab.is_visible("#claim-fermionic mfrac")  # The closed form.
    defined = " ".join(tab.locator("#claim-fermionic .glossary dt").all_inner_texts())
    assert all(symbol in defined for symbol in ("pi, mi", "comaj", "P⁺", "Ũ⁺", "[n, k]"))
    tab.click("#statement-Theorem-28 .proofs a")
    tab.wait_for_url("**/proofs.html#*")
    assert "fermionic" in tab.inner_text(":target")


def test_a_long_table_says_that_it_is_cut_and_comes_whole(visit, tmp_path):
    tab = visit()
    assert "60 of 89 classes" in tab.inner_text("#table-block-counting summary")
    tab.click("#table-fermionic-carrier summary")
    capacities = tab.locator("#table-fermionic-carrier td:first-child").all_inner_texts()
    assert len(set(capacities)) >= 3
    files = tab.eval_on_selector_all(
        "#table-block-counting a[href^=tables]", "links => links.map(a => a.getAttribute('href'))"
    )
    csv, latex = ((tmp_path / name).read_text("utf-8") for name in files)
    assert (len(csv.splitlines()), latex.count(r"\addlinespace")) == (90, 89)


def test_a_polynomial_is_copied_with_its_carets(visit):
    script = "cell => (getSelection().selectAllChildren(cell), String(getSelection()))"
    cell = visit().locator("#table-fermionic td:last-child:has(sup)").first
    assert cell.evaluate(script).startswith("q + q^2 + q^3 + q^4")


def test_back_returns_to_the_place_and_the_filter(visit):
    tab = visit()
    tab.fill("#search", "thm 34")
    before, link = shown(tab), tab.locator("#erratum-1 a >> text='rho-shift'")
    link.scroll_into_view_if_needed()
    top = tab.evaluate("scrollY")
    link.click()
    assert tab.is_visible("#claim-rho-shift dl >> nth=0")
    tab.go_back()
    tab.wait_for_timeout(200)
    assert (tab.evaluate("scrollY"), shown(tab)) == (top, before)


def test_the_search_knows_a_readers_words(visit):
    tab = visit()
    for query, wanted in {
        "fermionic formula": {"fermionic", "fermionic-carrier"},
        "Thm 28": {"fermionic"},
        "thm. 28": {"fermionic"},
        "erratum": {"rho-shift", "rho-shift-as-printed", "fermionic-carrier"},
        "§2.1": {"des-asc"},
    }.items():
        tab.fill("#search", query)
        assert wanted <= set(shown(tab)), query
    tab.fill("#search", "erratum 1")
    assert "rho-shift" in shown(tab) and "carrier-riggings" not in shown(tab)


def test_each_erratum_shows_the_step_that_matters(visit):
    tab = visit()

    def steps(number):
        return [
            x.split("\n")[0] for x in tab.locator(f"#erratum-{number} li > code").all_inner_texts()
        ]

    assert tab.locator("#erratum-1 li:has([title='Φ01(u)']) > code").inner_text() == "1"
    assert steps(4)[:3] == ["001", "1", "2"]  # It has one ball, and as printed it would need two.
    assert steps(5) == ["00011", "4"]  # The shortest such state is longer than N = 2.
    assert "{-1}" in steps(11) and not {"True", "False"} & set(steps(11))
    groups = tab.locator("#errata .group").all_inner_texts()
    assert groups == ["Substantive", "Same cause as erratum 1", "Misprint or notation"]


def test_a_phone_has_both_sides_in_view(visit):
    tab = visit(viewport={"width": 360, "height": 700})
    cells = ".numbered td, #table-fermionic td, .side"
    script = "cells => Math.max(...cells.map(cell => cell.getBoundingClientRect().right))"
    assert tab.eval_on_selector_all(cells, script) <= 360


def test_the_first_tab_stop_skips_to_the_search(visit):
    tab = visit()
    tab.keyboard.press("Tab")
    tab.keyboard.press("Enter")
    assert tab.evaluate("document.activeElement.id") == "search"
