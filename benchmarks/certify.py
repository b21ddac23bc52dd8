"""The time from a typed conjecture to a proof or a refutation that Coq has checked.

    python benchmarks/certify.py [FILE.tsv]

Each line of the file is `truth`, `over` and `conjecture`, and is run as a whole process of
`conjecture --certify`. The cache is a new one, so the first run compiles the library. Every later
run checks a conjecture that was not typed before. It takes about eight minutes on two cores.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CORPUS = Path(__file__).resolve().parents[1] / "tests/notation/conjectures.tsv"

WARMING = "maj(T^k(Λ(u))) = maj(u) + des(u) + k*balls(u)"
"""Its proof needs both rules, and so the whole library."""


def timed(text: str, over: str, folder: Path, *flags: str) -> tuple[float, float, str]:
    """The seconds that the command takes, on the clock and of CPU, and what Coq says."""
    command = [sys.executable, "-m", "bbs_verify", "conjecture", "--over", over, *flags]
    environment = os.environ | {"XDG_CACHE_HOME": str(folder / "cache")}
    (results := folder / "out/results.json").unlink(missing_ok=True)
    start, used = time.perf_counter(), sum(os.times()[2:4])
    subprocess.run(
        [*command, "--out", str(results.parent), "--", text], env=environment, capture_output=True
    )
    seconds = time.perf_counter() - start, sum(os.times()[2:4]) - used
    if not results.exists():
        return *seconds, "refused"
    record = json.loads(results.read_bytes())["claims"][0]
    return *seconds, record.get("coq", {}).get("result", "not run")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", nargs="?", type=Path, default=CORPUS)
    lines = parser.parse_args().corpus.read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line.startswith(("true\t", "false\t"))]
    seconds: dict[tuple[str, str], list[tuple[float, float]]] = {}
    with tempfile.TemporaryDirectory() as name:
        clock, cpu, _ = timed(WARMING, "U", Path(name), "--certify")
        print(f"first run: {clock:.1f} s ({cpu:.1f} s of CPU)", flush=True)
        for truth, over, text in rows:
            clock, cpu, result = timed(text, over, Path(name), "--certify")
            seconds.setdefault((truth, result), []).append((clock, cpu))
            print(f"{clock:5.1f} s ({cpu:4.1f})  {truth:5}  {result:8}  {text}", flush=True)
    for (truth, result), times in sorted(seconds.items()):
        clock, cpu = map(statistics.median, zip(*times, strict=True))
        print(f"{truth}, {result}: {len(times)}, median {clock:.1f} s ({cpu:.1f} s of CPU)")
    print(f"load average: {os.getloadavg()[2]:.1f}, on {os.cpu_count()} cores")
    return int(bool({("true", "refuted"), ("false", "proved")} & seconds.keys()))


if __name__ == "__main__":
    sys.exit(main())
