"""The time of a table at N = 26, beside a counting claim with the same labels and weight.

    python benchmarks/tables.py [N]

Both are timed as whole processes with one job, once compiled, in turns. It takes a few minutes.
"""

import json
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

from sweep import Timing, processor, timed

TARGET = 1.5

CLAIMS = """
from math import comb
from bbs_verify import U, balls, counting

@counting(over=U, by=balls)
def binomial(N, k):
    return comb(N, k)
"""

PAIRS = {
    "balls over U": ("mine.py", ["balls"]),
    "λ over Ũ⁺, weight comaj": ("fermionic", ["λ", "--over", "U~+", "--weight", "comaj"]),
}


def compare(name: str, claim: str, statistics: list[str], n: int, times: int = 3) -> float:
    program = [sys.executable, "-m", "bbs_verify"]

    def both(n: int) -> tuple[Timing, Timing]:
        check = ["check", claim, "--engines", "exhaustive", "--max-n", str(n), "--out", "out"]
        table = ["table", *statistics, "--n", f"1..{n}", "--format", "json"]
        return timed([*program, *check, "--jobs", "1"]), timed([*program, *table, "--jobs", "1"])

    both(min(n, 20))  # Whatever needs compiling.
    runs = [both(n) for _ in range(times)]
    counted, tabulated = (min(x, key=lambda timing: timing.cpu) for x in zip(*runs, strict=True))
    (record,) = json.loads(Path("out/results.json").read_bytes())["claims"]
    total = json.loads(tabulated.output.splitlines()[-1])["totals"][-1]["count"]
    if total != record["engines"]["exhaustive"]["states"]:
        sys.exit(f"{name}: the table and the claim were not over the same states")
    ratio: float = tabulated.cpu / counted.cpu
    print(f"{name}, N = {n}, {total:,} states, best of {times}")
    print(f"  claim: {counted}\n  table: {tabulated}")
    print(f"  ratio {tabulated.seconds / counted.seconds:.2f}, and of CPU {ratio:.2f}", flush=True)
    return ratio


def main() -> None:
    n = int(sys.argv[1]) if sys.argv[1:] else 26
    print(processor())
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("mine.py").write_text(CLAIMS, encoding="utf-8")
        worst = max(compare(name, *pair, n) for name, pair in PAIRS.items())
    if worst > TARGET:
        sys.exit(f"a table took {worst:.2f} times as long, and the target is {TARGET}")


if __name__ == "__main__":
    main()
