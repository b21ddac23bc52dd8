"""Running Coq in a scratch folder.

A compiled module is cached under a digest of the compiler, its text, and the compiled bytes of its
imports. So it cannot be stale, and two runs that fill the cache at once cannot mismatch.
"""

import os
import re
import shutil
import signal
import subprocess
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from .. import cache
from ..digests import digest, digest_of_data
from ..errors import InputError
from ..files import temporary_folder
from .development import ROOT, file_name, without_comments

SECONDS_FOR_A_FILE = 900
_MOST_REPAIRS = 20
_OLDEST = (8, 16)
_DAYS_KEPT = 30
_INSTALLING = "install it with `apt-get install coq`, or see https://rocq-prover.org/install"

_PLACE = re.compile(r'^File "[^"]*", line (\d+), characters (\d+)-\d+:\s*Error:', re.MULTILINE)
_SENTENCE = re.compile(r"\S.*?(?:\.(?=\s|\Z)|\Z)", re.DOTALL)
_OPENING = re.compile(
    r"""(?:Redirect "\w+" )?(?:Theorem|Lemma|Corollary|Example|Fact|Remark|Definition)\s+([\w']+)"""
)
_CLOSING = re.compile(r"[-+*{}\s]*(?:Qed|Defined|Admitted)\.")


@dataclass(frozen=True)
class Coq:
    compiler: tuple[str, ...]
    checker: tuple[str, ...]
    version: str
    """Such as `Coq 8.16.1`."""
    identity: str = ""
    """Differs between two builds of one version, whose compiled files may not mix."""


def installed_coq() -> Coq | None:
    coqc, rocq = shutil.which("coqc"), shutil.which("rocq")
    compiler = (coqc,) if coqc else (rocq, "compile") if rocq else None
    if compiler is None:
        return None
    try:
        said = subprocess.run(
            [*compiler, "--version"], capture_output=True, text=True, errors="replace", timeout=60
        ).stdout
    except (OSError, subprocess.TimeoutExpired):
        return None
    if not (found := re.search(r"version (\d[\w.+~-]*)", said)):
        return None
    checker = shutil.which("coqchk") or shutil.which("rocqchk")
    name = "Rocq" if "Rocq" in said else "Coq"
    program = os.stat(compiler[0])
    identity = f"{said} {os.path.realpath(compiler[0])} {program.st_size} {program.st_mtime_ns}"
    return Coq(compiler, (checker,) if checker else (), f"{name} {found[1]}", identity)


def require_coq() -> Coq:
    if not (coq := installed_coq()):
        lacking = "no working `coqc` or `rocq` is on the PATH"
    elif () < tuple(map(int, re.findall(r"\d+", coq.version)[:2])) < _OLDEST:
        lacking = f"the one on the PATH is {coq.version}"
    else:
        return coq
    raise InputError(f"a proof in Coq needs Coq 8.16 or later, and {lacking}; {_INSTALLING}")


@dataclass(frozen=True)
class Compiled:
    failure: str = ""
    """Why the module cannot be imported."""
    broken: dict[str, str] = field(default_factory=dict)
    """Coq's error for each lemma or definition that had to be admitted or left out."""
    digest: str = ""
    """Of the compiled file."""


class Build:
    """Compiles modules side by side, each as soon as its imports are done."""

    def __init__(
        self, coq: Coq, folder: Path, jobs: int, log: Callable[[str], None], cached: bool
    ) -> None:
        self.coq, self.folder, self._log, self._cached = coq, folder, log, cached
        self._announced = False
        self._results: dict[str, Future[Compiled]] = {}
        self._slots = threading.Semaphore(jobs)
        # Most of these threads only wait. The semaphore bounds the work.
        self._threads = ThreadPoolExecutor(max_workers=1024)
        self._lock = threading.Lock()
        self._running: set[subprocess.Popen[str]] = set()
        self._stopped = False
        self._compiled = 0
        self.crashed = False

    def __contains__(self, module: str) -> bool:
        return module in self._results

    def add(
        self,
        module: str,
        text: str,
        imports: Iterable[str],
        *,
        repair: bool = True,
        library: bool = False,
    ) -> None:
        """Its imports must have been added. With `repair`, a broken lemma is admitted, so that it
        costs only the theorems that rest on it. Only a module of the `library` is cached."""
        needed = {name: self._results.get(name) for name in imports}
        work = self._threads.submit(self._compile, module, text, needed, repair, library)
        self._results[module] = work

    def recall(self, *parts: object) -> bytes | None:
        """What a run of this Coq has kept under these parts."""
        return cache.load(self._key(parts)) if self._cached else None

    def keep(self, content: bytes, *parts: object) -> None:
        if self._cached:
            cache.save(self._key(parts), content)

    def _key(self, parts: Sequence[object]) -> str:
        return f"coq/{digest_of_data(self.coq.version, self.coq.identity, *parts)}"

    def refuse(self, module: str, failure: str) -> None:
        """Fails the module, and all that import it, without running Coq."""
        self._results[module] = self._threads.submit(Compiled, failure)

    def result(self, module: str) -> Compiled:
        return self._results[module].result()

    def output(self, name: str) -> str:
        """What `Redirect "name"` wrote."""
        path = self.folder / f"{name}.out"
        return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""

    def recheck(self, module: str) -> str:
        """What coqchk, Coq's separate checker, objects to in this module and its imports."""
        command = [*self.coq.checker, "-silent", "-Q", ".", ROOT, f"{ROOT}.{module}"]
        return _one_line(self._run(command))

    def stop(self) -> None:
        with self._lock:
            self._stopped = True
            for process in self._running:
                process.kill()
        self._threads.shutdown()

    def _compile(
        self,
        module: str,
        text: str,
        needed: dict[str, Future[Compiled] | None],
        repair: bool,
        library: bool,
    ) -> Compiled:
        imports = {}
        for name, future in needed.items():
            if future is None:
                return Compiled(f"{file_name(module)} imports {name}, which is not to be had")
            if failure := future.result().failure:
                return Compiled(failure)
            imports[name] = future.result().digest
        path = self.folder / file_name(module)
        path.parent.mkdir(parents=True, exist_ok=True)
        command = [*self.coq.compiler, "-noglob", "-w", "none", "-Q", ".", ROOT, file_name(module)]
        broken: dict[str, str] = {}
        with self._slots:
            if library and (content := self.recall(module, text, imports)) is not None:
                path.write_text(text, encoding="utf-8", newline="\n")
                path.with_suffix(".vo").write_bytes(content)
                self._report("")
                return Compiled(digest=digest(content))
            if library and self._cached and not self._announced:
                self._announced = True
                self._log("compiling the library of proofs; later runs will reuse it")
            while True:
                path.write_text(text, encoding="utf-8", newline="\n")
                if not (error := self._run(command)):
                    content = path.with_suffix(".vo").read_bytes()
                    if library and not broken:
                        self.keep(content, module, text, imports)
                    self._report(f"compiled {file_name(module)}" if library else "")
                    return Compiled(broken=broken, digest=digest(content))
                place = _PLACE.search(error)
                said = _one_line(error[place.end() :] if place else error)
                message = f"{file_name(module)}{f', line {place[1]}' if place else ''}: {said}"
                mended = place and repair and _set_aside(text, int(place[1]), int(place[2]))
                if not mended or mended[1] == text or len(broken) >= _MOST_REPAIRS:
                    self._report(f"could not compile {file_name(module)}")
                    return Compiled(message, broken)
                name, text = mended
                broken[name] = message

    def _report(self, news: str) -> None:
        with self._lock:
            self._compiled += 1
            if news and not self._stopped:
                self._log(f"[{self._compiled}/{len(self._results)}] {news}")

    def _run(self, command: Sequence[str]) -> str:
        """The error, or "" on success."""
        tool = Path(command[0]).name
        with self._lock:
            if self._stopped:
                return "stopped"
            process = subprocess.Popen(
                command,
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
            self._running.add(process)
        try:
            error = process.communicate(timeout=SECONDS_FOR_A_FILE)[1]
        except subprocess.TimeoutExpired:
            process.kill()
            process.communicate()
            self.crashed = True
            return f"{tool} took over {SECONDS_FOR_A_FILE} s"
        finally:
            with self._lock:
                self._running.discard(process)
        if process.returncode not in (0, 1):
            self.crashed = True
            return f"{tool} crashed: {_one_line(error) or f'status {process.returncode}'}"
        return (error.strip() or f"{tool} failed") if process.returncode else ""


@contextmanager
def scratch_build(
    coq: Coq, jobs: int, log: Callable[[str], None], keep: Path | None, cached: bool = True
) -> Iterator[Build]:
    """The folder goes afterwards. With `keep`, a copy of it stays there."""
    cache.prune("coq", _DAYS_KEPT)
    with _tidy_if_terminated(), temporary_folder("bbs-verify-coq-") as folder:
        build = Build(coq, folder, jobs, log, cached)
        try:
            yield build
        finally:
            build.stop()
        if keep:
            shutil.copytree(folder, keep, dirs_exist_ok=True)
            (keep / "_CoqProject").write_text(f"-Q . {ROOT}\n", encoding="utf-8")


class _Terminated(BaseException):
    """SIGTERM, on its way out through every `finally`."""


@contextmanager
def _tidy_if_terminated() -> Iterator[None]:
    """Stops Coq and removes the folder, and only then lets SIGTERM end the process."""

    def unwind(*_: object) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        raise _Terminated

    main = threading.current_thread() is threading.main_thread()
    if not main or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield
        return
    signal.signal(signal.SIGTERM, unwind)
    try:
        yield
    except _Terminated:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.raise_signal(signal.SIGTERM)
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _one_line(error: str) -> str:
    """Without the hypotheses that Coq lists first, and cut short."""
    said = " ".join(re.sub(r"In environment\n(?:\S+(?:, \S+)* :.*\n| .*\n)*", "", error).split())
    return said if len(said) <= 200 else said[:199] + "…"


def _set_aside(text: str, line: int, column: int) -> tuple[str, str] | None:
    """The name of the lemma or definition with the error, and the text without its fault.

    A broken proof becomes `Admitted`, and a broken statement goes. All lines keep their numbers.
    """
    lines = text.split("\n")
    offset = sum(len(earlier) + 1 for earlier in lines[: line - 1])
    offset += len("".join(lines[line - 1 : line]).encode()[:column].decode(errors="ignore"))
    sentences = list(_SENTENCE.finditer(without_comments(text)))
    at = next((k for k, sentence in enumerate(sentences) if sentence.end() > offset), None)
    if at is None:
        return None
    first = next((k for k in range(at, -1, -1) if _OPENING.match(sentences[k][0])), None)
    if first is None or not (opening := _OPENING.match(sentences[first][0])):
        return None
    last = first
    if sentences[first + 1 :] and sentences[first + 1][0].startswith("Proof"):
        ends = (k for k in range(first, len(sentences)) if _CLOSING.fullmatch(sentences[k][0]))
        last = next(ends, first)
    if at > last:
        return None
    start = sentences[first].end() if at > first else sentences[first].start()
    end = sentences[last].end()
    filler = (" Admitted." if at > first else "") + "\n" * text.count("\n", start, end)
    return opening[1], text[:start] + filler + text[end:]
