"""z3's proofs for larger boxes."""

import inspect

import pytest

from bbs_verify import balls, energy, evolve, shift
from bbs_verify.engines.agreement import Request, other_systems
from bbs_verify.engines.induction.other_systems import prove
from bbs_verify.engines.jobs import Settings
from bbs_verify.kernel import plans, trusted
from bbs_verify.kernel.assembly import assemble
from bbs_verify.systems.boxes import machines
from bbs_verify.systems.machines.circuit import NoMachine
from bbs_verify.terms.laws import Law, Parameter
from bbs_verify.terms.symbols import Symbol
from bbs_verify.terms.system import reading_in, system_named
from bbs_verify.terms.terms import STATE, number, parameter


def law_of(function, system="boxes:3"):
    names = list(inspect.signature(function).parameters)[1:]
    with reading_in(system):
        statement = function(Symbol(STATE), *(Symbol(parameter(x)) for x in names)).term
    over = system_named(system).domains["WORDS"]
    parameters = tuple(Parameter(name, 1) for name in names)
    return Law(over.family, parameters, over.membership, over.condition, statement)


@pytest.mark.parametrize(
    "statement",
    [
        lambda u, M, K: evolve(evolve(u, K), M) == evolve(evolve(u, M), K),
        lambda u, M, K: energy(evolve(u, K), M) == energy(u, M),
        lambda u: evolve(u, 3) == shift(u),
        lambda u, M: energy(u, M) <= energy(u, M + 1),
        lambda u, M: (balls(u) > M) | (evolve(u, M) == evolve(u)),
        lambda u: evolve(evolve(evolve(u, 2), 4)) == evolve(evolve(evolve(u), 4), 2),
    ],
)
def test_true_laws_are_proved(statement):
    assert isinstance(prove("law", law_of(statement)), trusted.Proof)


def test_a_proof_does_not_carry_over_to_other_boxes():
    def statement(u):
        return evolve(u, 3) == shift(u)

    plan, other = prove("law", law_of(statement)).plan, law_of(statement, "boxes:2")
    assert trusted.certify("law", other, trusted.of_plan(other, plan, {}))["outcome"] == "unknown"

    class Cited:
        content = law_of(statement)

    citing = plans.Derivation((plans.Step("claim", "shift", (STATE,)),), number(0))
    with pytest.raises(ValueError, match="another system"):
        trusted.of_plan(other, plans.write(plans.Plan((), citing)), {"shift": Cited})


def test_no_engine_takes_the_cells_for_sites():
    with pytest.raises(NoMachine):
        assemble(law_of(lambda u: evolve(u) == u), 1)


def test_a_fault_in_a_machine_is_found(monkeypatch):
    exchange = machines._exchange
    monkeypatch.setattr(machines, "_exchange", lambda v, M, b, L: exchange(v, M, b, L + 1))
    other_systems._machine.cache_clear()
    request = Request("boxes_energy", ("machine",), True, "boxes:2")
    found = other_systems.compare([request], Settings(agreement_n=2))
    other_systems._machine.cache_clear()
    assert found["boxes_energy"]["machine"].difference
