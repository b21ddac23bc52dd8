import pytest

from bbs_verify import U_PLUS, U_TILDE, U_TILDE_PLUS, WORDS, U
from bbs_verify.engines.exhaustive import words
from bbs_verify.systems.line.definitions import sets
from bbs_verify.systems.line.library.state import bits_of, from_bits, from_cells
from bbs_verify.terms.evaluation import Evaluation

DOMAINS = [WORDS, U, U_TILDE, U_PLUS, U_TILDE_PLUS]


def listed(family, max_n, start, stop):
    return [w for batch in words.batches(family, max_n, start, stop) for w in batch.words()]


@pytest.mark.parametrize("domain", DOMAINS)
@pytest.mark.parametrize("max_n", [0, 1, 2, 9])
def test_ranges_hold_the_domain_in_the_order_of_the_definitions(domain, max_n, monkeypatch):
    monkeypatch.setattr(words, "_ENDING_SITES", 3)
    states = map(from_cells, sets.words(max_n))
    wanted = [bits_of(u) for u in states if Evaluation(u, {}, "definitions")(domain.membership)]
    assert words.word_count(domain.family, max_n) == len(wanted)
    starts = range(0, len(wanted), 7)
    assert [w for k in starts for w in listed(domain.family, max_n, k, k + 7)] == wanted


@pytest.mark.parametrize("domain", DOMAINS)
def test_the_top_end(domain):
    size = domain.family.size(48)
    assert words.word_count(domain.family, 48) == size
    states = [from_bits(w) for w in listed(domain.family, 48, size - 300, size + 1)]
    assert len(states) == 300
    assert list(map(str, states)) == sorted(set(map(str, states)))
    assert all(len(str(u)) == 49 and Evaluation(u, {}, "runs")(domain.membership) for u in states)
