import pytest

from bbs_verify import InputError
from bbs_verify.language.conjectures import Conjecture
from bbs_verify.language.notation import write, write_domain


@pytest.mark.parametrize(
    ("expression", "over", "statement", "domain"),
    [
        ("0 <= asc(u) <= M", "U+", "0 ≤ asc(u) and asc(u) ≤ M", "u ∈ U⁺, M ≥ 1"),
        ("not u == u or asc(u) > 0", "Ũ(2)", "u ≠ u or 0 < asc(u)", "u ∈ Ũ(2)"),
        ("u == u", "U(M + 1)", "u = u", "u ∈ U(M + 1), M ≥ 1"),
        ("all(i > -2 for i in rho01(u))", "U_PLUS", "conjecture(u)", "u ∈ U⁺"),
    ],
)
def test_an_expression_becomes_a_law(expression, over, statement, domain):
    law = Conjecture(expression, over).claim().content
    assert (write(law.statement), write_domain(law)) == (statement, domain)


@pytest.mark.parametrize(
    ("expression", "over", "message"),
    [
        ("phi10(u) = u", "U", "written =="),
        ("phi1(u) == u", "U", "did you mean phi"),
        ("", "U", "cannot read"),
        ("u == u", "V", "unknown domain 'V'"),
        ("u == u", "U(0)", "at least 1"),
    ],
)
def test_mistakes_are_named(expression, over, message):
    with pytest.raises(InputError, match=message):
        Conjecture(expression, over).claim()
