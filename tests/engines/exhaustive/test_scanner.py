"""All widths give the same findings, and a word that overflows one is never lost."""

import gc
import weakref

import pytest

from bbs_verify.catalogue.finding import Reference, paper_claims
from bbs_verify.engines.exhaustive import row_counter, scanner, widths_for
from bbs_verify.engines.exhaustive.codegen import source_of
from bbs_verify.engines.exhaustive.scanner import PYTHON, WIDTHS, Findings, is_small, scan_words
from bbs_verify.engines.exhaustive.words import batches
from bbs_verify.engines.jobs import law_of
from bbs_verify.systems.line import packed
from bbs_verify.systems.line.library.state import from_bits
from bbs_verify.systems.line.packed import words
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.laws import Law

LAWS = [name for name, claim in paper_claims().items() if isinstance(claim.content, Law)]


@pytest.fixture
def no_runs(monkeypatch):
    monkeypatch.setattr(scanner, "scan_plainly", lambda *_: pytest.fail("a word went to the runs"))


def ends(law, max_n, count):
    """The first words of the greatest length, some in the middle, and the last."""
    size = law.family.size(max_n)
    starts = law.family.size(max_n - 1), size * 7 // 8 + 1234, size - count
    return [(start, start + count) for start in starts]


@pytest.mark.parametrize("name", LAWS)
@pytest.mark.parametrize("max_n", [18, 40, 48])
def test_every_claim_of_the_paper_is_compiled_at_the_widths_that_are_checked(
    name, max_n, no_runs, monkeypatch
):
    law = law_of(Reference(name))
    assert source_of(law)
    assert not is_small(law.family.size(max_n), len(law.parameters))
    monkeypatch.setattr(words, "SITES", widths_for(max_n)[-1] - 3)
    monkeypatch.setattr(scanner, "_MOST_ROWS", 1)  # Only so that the rows take less memory.
    for start, stop in ends(law, max_n, 3):
        assert scan_words(law, max_n, start, stop, (PYTHON,)).words


@pytest.mark.parametrize("name", LAWS)
def test_the_claims_of_the_paper_give_what_the_runs_give(name):
    law = law_of(Reference(name))
    assert scan_words(law, 5, 0, 64, (PYTHON,)) == scan_words(law, 5, 0, 64, ())


def test_linearization_stays_in_64_bits(no_runs):
    law = law_of(Reference("linearization"))
    for start, stop in ends(law, 30, 20_000):
        assert scan_words(law, 30, start, stop, (64,)) == Findings(20_000, 20_000)


def test_every_width_at_the_top_end_against_the_definitions(own, no_runs, monkeypatch):
    reference = own("""
        def labels(u):
            later = evolve(evolve(u))
            return length(later), sum(rho01(later))

        @counting(over=U, by=labels, weight=lambda u: maj(phi10(evolve(evolve(u)))))
        def mine(N, last, J):
            return 0
    """)
    law, used, load = law_of(reference), [], scanner.load_scan
    monkeypatch.setattr(scanner, "load_scan", lambda *x: used.append(x[1]) or load(*x))
    for start, stop in ends(law, 48, 150):
        wanted = Findings(150, 150)
        for batch in batches(law.family, 48, start, stop):
            for word in batch.words():
                value = Evaluation(from_bits(word), {}, "definitions")
                key = tuple(map(value, law.counting.labels.values()))
                wanted.at_length(48).add(key, [value(law.counting.weight)], [1])
        assert scan_words(law, 48, start, stop, WIDTHS) == wanted
    assert set(used) == set(WIDTHS)


def test_a_counterexample_past_the_widest_word_is_found(own):
    law = law_of(own("""
        @claim(over=U)
        def mine(u):
            return length(shift(u, 60 * balls(u))) < 400
    """))  # fmt: skip
    found = scan_words(law, 9, 0, 512, WIDTHS)
    assert str(found.counterexample[0]) == "01111111"
    assert found == scan_words(law, 9, 0, 512, ())


@pytest.mark.parametrize("rows_per_call", [100, 4096])
def test_a_compiled_histogram_that_outgrows_its_table(rows_per_call, monkeypatch):
    law = law_of(Reference("block-counting"))
    monkeypatch.setattr(row_counter, "_SLOTS", 256)
    monkeypatch.setattr(scanner, "_MOST_ROWS", rows_per_call)
    wanted = scan_words(law, 13, 0, 4096, (PYTHON,))
    assert sum(count > 0 for _, counts in wanted.histograms[13].sums() for count in counts) > 256
    assert scan_words(law, 13, 0, 4096, WIDTHS) == wanted


def test_a_range_is_freed_without_the_garbage_collector():
    """The collector runs so seldom that a long sweep would pile up gigabytes."""
    law = law_of(Reference("block-counting"))
    scan_words(law, 13, 0, 4096, WIDTHS)  # Compiling leaves circles of references of its own.
    gc.disable()
    try:
        found = weakref.ref(scan_words(law, 13, 0, 4096, WIDTHS))
        assert found() is None
    finally:
        gc.enable()


def test_one_state_with_more_parameter_choices_than_the_table_has_slots(own, monkeypatch):
    law = law_of(own("""
        @counting(over=U, by=lambda u, M, L: balls(u) + M - L)
        def mine(N, M, L, k):
            return 0
    """))  # fmt: skip
    monkeypatch.setattr(row_counter, "_SLOTS", 256)
    assert len([*law.choices(20)]) > 256
    assert scan_words(law, 20, 500, 503, WIDTHS) == scan_words(law, 20, 500, 503, ())


@pytest.mark.parametrize("widths", [(PYTHON,), WIDTHS])
def test_a_faulty_kernel_is_seen_whatever_is_cached(widths, monkeypatch):
    law, evolve = law_of(Reference("linearization")), packed.KERNELS["evolve"]
    assert not scan_words(law, 12, 500, 900, widths).ended
    monkeypatch.setitem(packed.KERNELS, "evolve", lambda u: evolve(u) << 1)
    assert scan_words(law, 12, 500, 900, widths).counterexample


def test_the_portable_path_gives_the_same(own, monkeypatch, no_runs):
    from bbs_verify.engines.exhaustive.compiling import uses_pext

    law = law_of(Reference("linearization"))
    wrong = law_of(own("""
        @claim(over=U_PLUS)
        def mine(u, n):
            return sum(rho01(phi01(u, n))) < 17
    """))  # fmt: skip
    monkeypatch.setenv("BBS_VERIFY_PORTABLE", "1")
    assert not uses_pext()
    assert scan_words(law, 18, 0, 90_000, WIDTHS) == Findings(90_000, 90_000)
    found = scan_words(wrong, 20, 20_000, 300_000, WIDTHS)
    assert found.counterexample and found.words > 10
    assert found == scan_words(wrong, 20, 20_000, 300_000, (PYTHON,))
