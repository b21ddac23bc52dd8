"""The options of a run."""

from dataclasses import dataclass

from .records import ENGINES

LARGEST_N = 48
USUAL_SMT_N = 32


@dataclass(frozen=True)
class Settings:
    max_n: int = 16
    smt_n: int = 16
    engines: tuple[str, ...] = ENGINES
    seed: int = 0
    fuzz_cases: int = 200
    jobs: int = 1
    """Worker processes. With 0, everything runs in this process."""
    checkpoint: str | None = None
    scheduler: str | None = None
    agreement_n: int = 8
    """The readings are compared with the definitions on every state up to this length."""
