"""Runs and times Betaframe."""

import json
import os
import shlex
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from table import RowFailed

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
STUDIES = HERE / "studies"
COMMAND = shlex.split(os.environ.get("BETAFRAME", shlex.quote(str(ROOT / "betaframe"))))
JAR = Path(os.environ.get("BETAFRAME_JAR", ROOT / ".cache/cli/betaframe.jar")).resolve()
JAVA = f"{os.environ['JAVA_HOME']}/bin/java" if os.environ.get("JAVA_HOME") else "java"
PATIENCE = 300


@dataclass(frozen=True)
class Run:
    seconds: float
    results: list[dict[str, Any]]
    outputs: list[dict[str, Any]]


def process(study: Path, *options: str, cores: int = 2, heap: str = "", repeats: int = 3) -> Run:
    """The median time of the whole command, from its launcher to JSON in a file."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    command = [
        "taskset",
        "-c",
        allowed,
        *COMMAND,
        "run",
        str(study),
        "--format",
        "json",
        "--threads",
        str(cores),
        *options,
    ]
    environment = dict(os.environ)
    if heap:
        environment["JAVA_OPTS"] = f"{environment.get('JAVA_OPTS', '')} -Xmx{heap}"
    times = []
    for _ in range(repeats):
        with tempfile.TemporaryFile() as output:
            began = time.perf_counter()
            done = subprocess.run(
                command,
                stdout=output,
                stderr=subprocess.PIPE,
                text=True,
                env=environment,
                timeout=PATIENCE,
            )
            times.append(time.perf_counter() - began)
            if done.returncode != 0:
                raise RowFailed(
                    f"{study.name} ended with code {done.returncode}: {done.stderr[-400:]}"
                )
            output.seek(0)
            answer = json.load(output)
    return Run(statistics.median(times), answer["results"], answer["outputs"])


def engine(study: Path, measures: Sequence[str], *settings: str, quick: bool) -> list[float]:
    """Some measures of Warm.java, from one JVM."""
    command = [
        JAVA,
        "-XX:+UseParallelGC",
        "-cp",
        str(JAR),
        str(HERE / "Warm.java"),
        str(study),
        "1" if quick else "5",
        ",".join(measures),
        *settings,
    ]
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    if done.returncode != 0:
        raise RowFailed(
            f"Warm.java on {study.name} ended with code {done.returncode}: {done.stderr[:400]}"
        )
    return [float(word) for word in done.stdout.split()]
