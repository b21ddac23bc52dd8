import pytest

from bbs_verify.cli import checking

QUICK = ("--max-n", "6", "--engines", "exhaustive")


def test_the_statement_is_printed_before_the_engines_run(command_line, monkeypatch):
    monkeypatch.setattr(checking, "run_and_print", lambda *_, **__: 3)
    status, out, _ = command_line("conjecture", "forall k >= 0: Lambda^k(u) in U")
    assert (status, out) == (3, "Λ^k(u) ∈ U   for u ∈ U, k ≥ 0\n")


def test_a_mistake_is_bad_input(command_line):
    status, out, error = command_line("conjecture", "asc(u) = dess(u)")
    assert (status, out) == (2, "")
    assert error.endswith("  asc(u) = dess(u)\n           ^^^^\n")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["λ(T(u)) = λ(u)"], True),
        (["for u in U: λ(T(u)) = λ(u)"], True),
        (["λ(T(u)) = λ(u)", "--over", "U(2)"], True),
        (["balls(u) < 2"], False),  # The first counterexample is no lattice word, but a later is.
        (["balls(u) < 1"], False),
    ],
)
def test_a_failure_outside_the_lattice_words_is_pointed_out(command_line, arguments, said):
    status, out, _ = command_line("conjecture", *arguments, *QUICK)
    assert (status, out.splitlines()[-1]) == (1, "refuted")
    assert ("no counterexample in U⁺" in out) == said


def test_a_term_without_a_value_gets_advice_and_no_name_of_an_exception(command_line):
    status, out, _ = command_line("conjecture", "max(mu(u)) <= balls(u)", *QUICK)
    assert status == 3
    assert "at u = 0: there is no max" in " ".join(out.split())


def test_a_conjecture_that_loops_is_stopped_at_the_timeout(command_line):
    status, out, _ = command_line("conjecture", "sum(range(10^15)) > asc(u)", "--timeout", "1")
    assert (status, out.splitlines()[-1]) == (3, "inconclusive")
