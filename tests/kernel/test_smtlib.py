import re
import signal
import threading

import pytest
import z3

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.induction.engine import prove
from bbs_verify.kernel import smtlib, trusted
from bbs_verify.systems.machines.wires import choose, variable

X, B = variable("x", boolean=False), variable("b", boolean=True)
NAMES = {X: "x", B: "b"}


def test_a_spent_budget_gives_unknown_wherever_it_runs_out(monkeypatch):
    text = prove(Reference("lattice-closure")).certificate
    seen = set()
    for budget in [*range(1, 400, 13), *range(400, 8000, 400), 10**7]:
        answers = smtlib.answers(text, budget)
        assert len(answers) == 5
        seen |= set(answers)
        assert smtlib.solve(text.partition("(push")[0], budget, "QF_LIA")[0] in ("sat", "unknown")
    assert seen == {"unsat", "unknown"}
    monkeypatch.setattr(trusted, "_BUDGET", 20)
    assert prove(Reference("lattice-start"))["outcome"] == "unknown"


def test_any_other_error_is_raised():
    with pytest.raises(z3.Z3Exception):
        smtlib.answers("(assert nonsense)\n(check-sat)", 10**6)


def test_ctrl_c_stops_a_query():
    names = "xyz"
    hard = [f"(declare-const {x} Int)(assert (> {x} 1))" for x in names]
    hard += ["(assert (= (+ (* x x x) (* y y y)) (* z z z)))", "(check-sat)"]
    threading.Timer(0.3, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        smtlib.answers("\n".join(hard), 10**9)


def test_the_budget_of_other_users_of_z3_is_left_alone():
    z3.set_param("rlimit", 123_456_789)
    try:
        assert smtlib.answers("(assert false)\n(check-sat)", 1000) == ["unsat"]
        assert z3.get_param("rlimit") == "123456789"
    finally:
        z3.set_param("rlimit", 0)


def test_a_coefficient_moves_to_the_variables():
    wire = (choose(B, X + 2, X * -1) - choose(B, 1, 0)) * 3
    wanted = "(* 3 (- (ite b (+ x 2) (- x)) (ite b 1 0)))"
    written = smtlib.expression(wire, NAMES)
    assert set(re.findall(r"\(\* (?:\d+|\(- \d+\)) (.)", written)) == {"x"}
    script = f"(declare-const x Int)(declare-const b Bool)(assert (distinct {written} {wanted}))"
    assert smtlib.solve(script, 10**6, "QF_LIA")[0] == "unsat"


@pytest.mark.parametrize(
    "reference",
    [
        Reference("lattice-closure"),
        Reference("maj-comaj"),
        Reference("conjecture", (Conjecture("3 * (asc(u) + M) == 3 * des(u) + 3 * M"),)),
        Reference("conjecture", (Conjecture("2 * balls(Λ^k(u)) = balls(u) * 2"),)),
    ],
)
def test_certificates_multiply_only_declared_constants(reference):
    text = prove(reference).certificate
    declared = set(re.findall(r"\(declare-const (\S+) Int\)", text))
    factors = re.findall(r"\(\* (?:\d+|\(- \d+\)) ([^\s()]+)\)", text)
    assert len(factors) == text.count("(* ")
    assert set(factors) <= declared
    # The invariant multiplies its arguments, so they must be constants too.
    assert not re.search(r"\(define-fun \S+\.(next|first) \(\) Int", text)


def test_an_expression_is_read_back():
    wire = (~B & (choose(B, X, 4) * -1 >= X * -2 + -3)) | X.equals(0)
    text = smtlib.expression(wire, NAMES)
    assert smtlib.expression(smtlib.parse(text, NAMES), NAMES) == text


@pytest.mark.parametrize(
    "text", ["", "cell", "b b", "(and b", "b)", "true) (assert false", "(let b)", "(* x x)", "()"]
)
def test_nothing_else_is_read(text):
    with pytest.raises(ValueError):
        smtlib.parse(text, NAMES)
