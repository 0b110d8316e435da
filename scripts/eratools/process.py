"""Running a command under a time limit, and measuring what it used."""

import contextlib
import os
import shlex
import shutil
import signal
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from .errors import ToolError

Command = Sequence[str | Path]

# Each command leads its own process group, so that a timeout also ends the compiler proper.
# Ctrl-C does not reach such groups, hence this record of them.
_groups: set[int] = set()
_stopping = threading.Event()


@dataclass(frozen=True)
class Result:
    command: str
    status: int  # Negative for a signal.
    stdout: str
    stderr: str
    timed_out: bool
    user_seconds: float

    @property
    def ok(self) -> bool:
        return self.status == 0

    def transcript(self) -> str:
        ending = "timed out" if self.timed_out else f"exit status {self.status}"
        return f"$ {self.command}\n{self.stdout[-4000:]}{self.stderr[-4000:]}[{ending}]\n"


def require(program: str, package: str) -> None:
    if shutil.which(program) is None:
        raise ToolError(f"{program} not found: install the Debian package {package}")


def _kill(group: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)


def stop_all() -> None:
    """End every running command, and refuse to start more."""
    _stopping.set()
    for group in list(_groups):
        _kill(group)


def _text(stream: IO[bytes]) -> str:
    stream.seek(0)
    return stream.read(1 << 26).decode(errors="backslashreplace")


def run(command: Command, cwd: Path | None = None, *, timeout: float = 3600,
        stdin: Path | None = None, env: Mapping[str, str] | None = None,
        log: Path | None = None) -> Result:
    """With `log`, the output is appended to that file as it comes, and is not in the result."""
    if _stopping.is_set():
        raise KeyboardInterrupt
    words = [str(word) for word in command]
    expired = threading.Event()
    with (tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err,
          open(stdin or os.devnull, "rb") as source, open(log or os.devnull, "ab") as logged):
        child = subprocess.Popen(words, cwd=cwd, stdin=source, stdout=logged if log else out,
                                 stderr=logged if log else err,
                                 env={**os.environ, "LC_ALL": "C", **(env or {})},
                                 start_new_session=True)

        def expire() -> None:
            expired.set()
            _kill(child.pid)

        _groups.add(child.pid)
        timer = threading.Timer(timeout, expire)
        timer.daemon = True
        timer.start()
        _, status, usage = os.wait4(child.pid, 0)
        timer.cancel()
        _kill(child.pid)  # Whatever it left running.
        _groups.discard(child.pid)
        child.returncode = os.waitstatus_to_exitcode(status)
        if _stopping.is_set():
            raise KeyboardInterrupt
        return Result(shlex.join(words), child.returncode, _text(out), _text(err),
                      expired.is_set(), usage.ru_utime)


def check(command: Command, cwd: Path | None = None) -> Result:
    """Run a command that has to succeed."""
    result = run(command, cwd)
    if not result.ok:
        raise ToolError(f"a command failed\n{result.transcript()}")
    return result
