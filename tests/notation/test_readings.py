"""Texts that are easy to misread. Each has its model-labelled truth, or must be refused."""

from itertools import product
from pathlib import Path

import lark
import pytest

from bbs_verify import InputError, check
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.notation import grammar
from bbs_verify.runner.questions import try_out
from bbs_verify.terms.evaluation import Evaluation


def lines(*names):
    """⏎ stands for a new line."""
    texts = (Path(__file__).with_name(name).read_text("utf-8") for name in names)
    return [x.replace("⏎", "\n").split("\t") for text in texts for x in text.split("\n")[1:-1]]


LINES = lines("readings.tsv", "wider_language.tsv")
READ = [line for line in LINES if line[0] != "refuse"]


def holds(law):
    longest = (3 if law.further else 6) if law.speaks_of_u or law.further else 0
    states = list(law.system.states(longest))
    for u, *others in product(states, repeat=1 + len(law.further)):
        further = {v.name: x for v, x in zip(law.further, others, strict=True)}
        for parameters in law.choices(2):
            value = Evaluation(u, further | parameters, "runs")
            if value(law.domain) and not value(law.statement):
                return False
    return True


@pytest.mark.parametrize(("truth", "over", "text"), READ)
def test_it_has_its_truth(truth, over, text):
    assert holds(Conjecture(text, over).reading.law) == (truth == "true")


@pytest.mark.parametrize(("truth", "over", "text"), READ)
def test_the_echo_reads_back(truth, over, text):
    typed = Conjecture(text, over)
    again = Conjecture(typed.echo)
    assert again.echo == typed.echo
    first, second = typed.reading.law, again.reading.law
    assert {*first.parameters} == {*second.parameters}
    assert first.plain_parts or first.statement == second.statement


@pytest.mark.parametrize("text", [text for truth, _, text in LINES if truth == "refuse"])
def test_it_is_refused(text):
    with pytest.raises(InputError):
        try_out(Conjecture(text))


@pytest.mark.parametrize(
    ("text", "echo"),
    [
        ("mu_1(u) >= 0", "μ_1(u) ≥ 0   for u ∈ U"),
        ("E_L T u = E_L => u != 0", "E_L(T(u)) = E_L(u) ⇒ u ≠ 0   for u ∈ U, L ≥ 1"),
        ("Σ_j μ_j^2 >= area", "(Σ_{1 ≤ j ≤ #μ(u)} μ_j(u)^2) ≥ area(u)   for u ∈ U"),
        ("exists t: T^t u in U+", "exists t ∈ ℤ: T^t(u) ∈ U⁺   for u ∈ U"),
        ("T u = T v => u = v", "T(u) = T(v) ⇒ u = v   for u ∈ U, v ∈ U"),
        ("k^2 >= k", "k^2 ≥ k   for k ≥ 1"),
    ],
)
def test_the_echo_is_in_the_words_that_were_typed(text, echo):
    assert Conjecture(text).echo == echo


def test_a_conflict_in_the_grammar_would_be_refused(monkeypatch):
    grammar._parser()
    monkeypatch.setattr(
        grammar, "_GRAMMAR", grammar._GRAMMAR.replace('sum ("+" | "-") term', 'sum "+" sum')
    )
    with pytest.raises(lark.GrammarError, match="conflict"):
        grammar._parser.__wrapped__()


def test_reading_runs_nothing_that_was_typed(monkeypatch):
    grammar._parser()
    monkeypatch.setattr("builtins.exec", None)
    monkeypatch.setattr("builtins.eval", None)
    assert Conjecture("sorted(ν(u))[9] > 1/(k - k)").reading.law.plain_parts


def test_plain_python_says_so_and_is_never_proved():
    answer = check("len(sorted(ν(u))) = asc(u)", 5)
    assert (answer.verdict, answer.record["plain_python"]) == ("checked", "it uses `sorted`")


def test_a_statement_without_u_sweeps_only_its_parameters():
    swept = check("k^2 ≥ k", 30, engines="exhaustive").record["engines"]["exhaustive"]
    assert (swept["states"], swept["parameters"]["k"][0]) == (1, 1)


def test_a_state_with_no_witness_is_inconclusive():
    answer = check("u = 0 or exists t: asc(T^t(u)) > asc(u)", 4, engines="exhaustive,fuzz")
    assert answer.verdict == "inconclusive"
    assert "u = 01: no witness t" in answer.record["reason"]
