"""Plausible faults, swapped in one at a time. Each must turn the run red."""

import __future__

import importlib
import inspect
import pkgutil
import textwrap
from contextlib import contextmanager
from types import ModuleType
from typing import NamedTuple

import pytest

from bbs_verify.engines import exhaustive
from bbs_verify.engines.agreement import Agreements
from bbs_verify.engines.registry import ENGINES
from bbs_verify.results.verdicts import exit_status
from bbs_verify.systems.line import definitions, machines, packed
from bbs_verify.systems.line.library import enumeration, formulas, runs, scattering


class Fault(NamedTuple):
    name: str
    function: tuple[ModuleType, str]
    """A back end, and the name of an operator or helper in any of its files."""
    old: str
    new: str
    claim: str
    alone: str = ""
    """The engines that must each catch it with no help from the comparison of the back ends."""


DEFINED, RUNS, PACKED, MACHINES = definitions, runs, packed, machines
Z3 = "bounded induction"

# fmt: off
FAULTS = [
    Fault("f is one too large", (DEFINED, "renumber"), "min(n, -1)", "min(n, 0)",
          "rho-shift"),
    Fault("f skips c but not c + 1", (DEFINED, "renumber"), "c_k + 1", "c_k",
          "renumbering", "fuzz"),
    Fault("every pair is recorded", (DEFINED, "zero_solitons"), "before > now",
          "before >= now", "example-11", "exhaustive"),
    Fault("σ adds two", (DEFINED, "sigma"), "+ times", "+ 2 * times", "linearization",
          "fuzz"),
    Fault("Ψ10 inserts the smallest first", (DEFINED, "psi10"), ", reverse=True", "",
          "insertion"),
    Fault("the defined carrier is one too large", (DEFINED, "carry"), "capacity - v",
          "capacity + 1 - v", "figure-carrier", "exhaustive"),
    Fault("a box goes to the shortest singular row", (DEFINED, "add_boxes"),
          "max(singular)", "min(singular)", "example-8", "exhaustive"),
    Fault("Takagi's matrix counts from 0", (DEFINED, "takagi_stages"), "start=1",
          "start=0", "takagi"),
    Fault("the stopping time is too early", (DEFINED, "separation_time"),
          " - min(riggings, default=0)", " // 4", "soliton-content", "fuzz"),
    Fault("a carrier on runs is one too large", (RUNS, "carrier"), "capacity - load",
          "capacity + 1 - load", "carrier-one", "fuzz"),
    Fault("a carrier on runs holds at most 12", (RUNS, "evolve"), "u.edges[-1] + 1", "12",
          "arc-coincidence", "fuzz"),
    Fault("the pair at -1 is not recorded", (RUNS, "_eliminate01"), "deleted.append(-1)",
          "pass", "comaj-recursion", "fuzz"),
    Fault("a shift on runs goes one too far", (RUNS, "shift"), "+ times", "+ times + 1",
          "phi-shift", "fuzz"),
    Fault("maj on runs forgets the last descent", (RUNS, "maj"), "descents(u)",
          "descents(u)[1:]", "maj-comaj", "fuzz"),
    Fault("the lattice words are too few", (RUNS, "in_u_plus"), "u, 1", "u, 0", "invariants"),
    Fault("solve ignores the capacity", (scattering, "solve"), "min(length, capacity)",
          "length", "solve-carrier", "fuzz"),
    Fault("a packed carrier is one too large", (PACKED, "carrier"), "capacity - load",
          "capacity + 1 - load", "carrier-one", "exhaustive"),
    Fault("a packed carrier loses its last load", (PACKED, "carrier"), "below(load)",
          "below(0)", "carrier-arcs", "exhaustive"),
    Fault("a packed rigging drops a pair", (PACKED, "rho01"), "<< 1, u)", "<< 1, -1)",
          "rho-evolve", "exhaustive"),
    Fault("a packed σ does nothing", (PACKED, "sigma"), "shifted(J, times)", "J",
          "linearization", "exhaustive"),
    Fault("a packed U(n) is empty past the vacuum", (PACKED, "in_u"), "0b1", "-1",
          "rho-shift"),
    Fault("a packed T is the identity", (PACKED, "evolve"), "_arc_ends(u, u)", "u",
          "evolve-ascents"),
    Fault("a sweep skips its last batch", (exhaustive, "scan_words"),
          "batches(law.family, n, start, stop)",
          "list(batches(law.family, n, start, stop))[:-1]", "phi-shift", "exhaustive"),
    Fault("a sweep stops one length short", (exhaustive, "_lengths"), "max_n + 1",
          "max_n", "phi-shift", "exhaustive"),
    Fault("a machine's carrier is one too large", (MACHINES, "carrier_registers"), "load + 1 <=",
          "load <=", "carrier-one", Z3),
    Fault("a machine drops a recorded pair", (MACHINES, "_rigging"),
          " | (waiting & first & ~held)", "", "comaj-recursion", Z3),
    Fault("a machine's riggings start at 0", (MACHINES, "next_position"), '", -1', '", 0',
          "maj-recursion", Z3),
    Fault("a machine's square has no cross term", (MACHINES, "times"),
          "_product(a.step, b.step)", "ZERO", "comaj-recursion", Z3),
    Fault("a machine's shift does not delay", (MACHINES, "delay"),
          "owed_ball(circuit, cells)", "cells.one", "phi-shift", Z3),
    Fault("a machine forgets that it owes its load", (MACHINES, "evolve"),
          "circuit.debts.append(load)", "pass", "shift-evolve"),
    Fault("a machine counts a tick with no cell as a site", (MACHINES, "next_site"),
          "count(cells.any)", "1", "maj-comaj"),
    Fault("the comparison never sees a mismatch", (MACHINES, "equal_streams"),
          "comparing & mismatch)", "NO)", "evolve-eliminate"),
    Fault("a machine's lattice words are all words", (MACHINES, "_lattice"), "spare <= 0",
          "NO", "lattice-closure"),
    Fault("the exponent is λ in place of λ²", (formulas, "_rigging_factors"),
          "part * part", "part", "fermionic", "exhaustive fuzz"),
    Fault("a vacancy number takes λ once", (formulas, "_rigging_factors"), "2 * part",
          "part", "fermionic-carrier", "exhaustive fuzz"),
    Fault("ν is weighted from 1", (formulas, "fermionic_carrier_factors"),
          "enumerate(nu)", "enumerate(nu, 1)", "fermionic-carrier", "exhaustive fuzz"),
    Fault("a q-binomial does not vanish", (formulas, "q_binomial_coefficients"),
          "return ()", "return (1,)", "block-counting", "exhaustive"),
    Fault("q-Catalan divides by [n]", (formulas, "q_catalan_coefficients"), "n + 1)",
          "max(n, 1))", "q-catalan", "exhaustive fuzz"),
    Fault("a class misses its largest rigging", (enumeration, "_fillings"),
          "entries[-1] < p", "entries[-1] < p - 1", "kkr-bijection", "fuzz"),
]
# fmt: on


def found_in(back_end, name):
    files = pkgutil.iter_modules(getattr(back_end, "__path__", []), f"{back_end.__name__}.")
    modules = [back_end, *(importlib.import_module(file.name) for file in files)]
    (function,) = {inspect.unwrap(vars(module)[name]) for module in modules if name in vars(module)}
    return function


@contextmanager
def swapped_in(fault):
    """Replaces the function's code, so that every reference to the function has the fault."""
    name, function = fault.function[1], found_in(*fault.function)
    source = textwrap.dedent(inspect.getsource(function))
    assert fault.old in source
    flags = __future__.annotations.compiler_flag
    compiled = compile(source.replace(fault.old, fault.new), "<fault>", "exec", flags)
    sound = function.__code__
    function.__code__ = next(c for c in compiled.co_consts if getattr(c, "co_name", "") == name)
    formulas.q_binomial_coefficients.cache_clear()
    try:
        yield
    finally:
        function.__code__ = sound
        formulas.q_binomial_coefficients.cache_clear()


def test_without_a_fault_the_same_runs_are_green(quick_run):
    assert exit_status(quick_run(*{fault.claim for fault in FAULTS}, agreement_n=6)) == 0


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault.name)
def test_a_fault_turns_the_run_red(fault, quick_run):
    with swapped_in(fault):
        assert exit_status(quick_run(fault.claim, agreement_n=6)) in (1, 3)


@pytest.mark.parametrize(
    ("engine", "fault"),
    [(engine, fault) for fault in FAULTS for engine in fault.alone.split()],
    ids=lambda value: getattr(value, "name", value),
)
def test_an_engine_catches_it_alone(engine, fault, quick_run, monkeypatch):
    monkeypatch.setattr(Agreements, "vet", lambda self, engine, operators, outcome: outcome)
    with swapped_in(fault):
        record = quick_run(fault.claim, engines=(engine,), agreement_n=0)["claims"][0]
    assert record["engines"][engine]["outcome"] in ("refuted", "error")


def test_every_engine_has_such_faults():
    assert {engine for fault in FAULTS for engine in fault.alone.split()} == set(ENGINES)
