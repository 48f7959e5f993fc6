"""The one child process, and the lines of JSON that go to it and back."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import shlex
import subprocess
import threading
from pathlib import Path
from typing import NamedTuple


class EngineError(RuntimeError):
    """The engine did not start, ended, or could not do what it was asked."""


class Reply(NamedTuple):
    exit: int
    out: str
    err: str


class _Child:
    def __init__(self) -> None:
        home = os.environ.get("JAVA_HOME")
        java = str(Path(home, "bin", "java")) if home else "java"
        jar = os.environ.get("BETAFRAME_JAR") or str(Path(__file__).with_name("betaframe.jar"))
        options = shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix")
        environment = dict(os.environ)
        # In the C locale, Java 17 cannot open a path that has an accent in it.
        locales = (environment.get(name) for name in ("LC_ALL", "LC_CTYPE", "LANG"))
        if next(filter(None, locales), "C") in ("C", "POSIX"):
            environment["LC_ALL"] = "C.UTF-8"
        self.owner = os.getpid()
        try:
            self.process = subprocess.Popen(
                [java, "-XX:+UseParallelGC", "-Xlog:disable", *options, "-jar", jar, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=environment,
            )
        except OSError as failure:
            raise EngineError(
                "Java was not found; install Java 17 or later, or set JAVA_HOME"
            ) from failure

    def ask(self, request: object) -> Reply:
        requests, replies = self.process.stdin, self.process.stdout
        assert requests and replies
        try:
            requests.write(json.dumps(request).encode() + b"\n")
            requests.flush()
            return Reply(**json.loads(replies.readline()))
        except (OSError, ValueError) as failure:
            raise EngineError("the engine ended without an answer; it needs Java 17") from failure

    def end(self) -> None:
        self.process.kill()
        with contextlib.suppress(OSError), self.process:
            pass


_lock = threading.Lock()
_child: _Child | None = None


def ask(arguments: list[str], texts: dict[str, str]) -> Reply:
    """Runs a command of the command line. The texts stand in for the files of their names."""
    global _child
    with _lock:
        if _child is None or _child.owner != os.getpid() or _child.process.poll() is not None:
            close()
            _child = _Child()
        try:
            return _child.ask({"arguments": arguments, "texts": texts})
        except BaseException:
            # After an interrupt, the next request would otherwise get this one's answer.
            close()
            raise


@atexit.register
def close() -> None:
    """Ends the engine and frees its memory. The next call starts another."""
    global _child
    child, _child = _child, None
    # After a fork, the engine still belongs to the parent.
    if child is not None and child.owner == os.getpid():
        child.end()
