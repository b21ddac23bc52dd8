"""Uses each library once through the installed package. Any surprise ends it with status 1.

It is for versions and systems on which the whole suite is not run.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

OWN_CLAIM = """
from bbs_verify import State, U, balls, claim, evolve

@claim(over=U)
def balls_are_kept(u: State) -> bool:
    return balls(evolve(u)) == balls(u)
"""

# Only a terminal gets the progress bar, so rich is told that it has one.
PROGRESS_BAR = """
import sys
from bbs_verify.cli.main import main
sys.stderr.isatty = lambda: True
sys.exit(main(["check", "des-asc", "--max-n", "4", "--engines", "exhaustive"]))
"""

CLUSTER = """
import sys
from distributed import LocalCluster
from bbs_verify.cli.main import main
with LocalCluster(n_workers=1, processes=False, protocol="tcp", host="127.0.0.1",
                  dashboard_address="127.0.0.1:0") as cluster:
    options = ["--max-n", "6", "--engines", "exhaustive", "--scheduler", cluster.scheduler_address]
    sys.exit(main(["check", "des-asc", *options]))
"""


def python(*arguments: str, status: int = 0) -> None:
    print("python", *(argument.strip().splitlines()[-1] for argument in arguments), flush=True)
    found = subprocess.run([sys.executable, *arguments], cwd=folder, timeout=1200).returncode
    if found != status:
        sys.exit(f"it ended with status {found}, and should have with {status}")


with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
    command = "-m", "bbs_verify"
    python(*command, "all", "--max-n", "10", "--out", "reports")
    python(*command, "recheck", "reports")
    # Long enough to be compiled, also for wider words. The second run loads the compiled code.
    for _ in range(2):
        python(*command, "check", "solve-evolve", "fermionic", "--engines=exhaustive", "--max-n=18")
    python(*command, "conjecture", "T(u) = u", status=1)
    Path(folder, "mine.py").write_text(OWN_CLAIM, "utf-8")
    python("-m", "pytest", "mine.py")
    python("-c", PROGRESS_BAR)
    python("-c", CLUSTER)
