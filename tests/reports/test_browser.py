"""The page in headless Chromium. These skip without playwright or without a browser."""

import shutil

import pytest

from bbs_verify.reports.html import page

FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
FLAGS += "--disable-component-update --disable-sync --no-sandbox"


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api")
    found = shutil.which("chromium") or shutil.which("google-chrome")
    if not found:
        pytest.skip("needs Chromium")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=FLAGS.split())


@pytest.fixture
def visit(browser, paper, tmp_path):
    (tmp_path / "index.html").write_text(page(paper), encoding="utf-8")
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
    tab.click(".chips >> text=Theorem 12")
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
