"""The rows that have no peer."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import ours
from table import Line, RowFailed, duration, figure, race, verdict

TOWER = ours.STUDIES / "tower.frame"


def start(quick: bool) -> Iterator[Line]:
    seconds = ours.process(ours.STUDIES / "three-lines.frame", repeats=1 if quick else 7).seconds
    yield Line(
        "A three-line study, whole process",
        duration(seconds),
        goal=verdict("under 400 ms", seconds < 0.4),
    )


def sorm(quick: bool) -> Iterator[Line]:
    study = ours.STUDIES / "patterns.frame"
    [few], [many] = (
        ours.engine(study, ["1"], f"loaded={storeys}", quick=quick) for storeys in (10, 100)
    )
    yield Line(
        "SORM with 500 loads against 50",
        duration(many),
        duration(few),
        f"{figure(many / few)} ×",
        verdict("within 2 ×", many <= 2 * few),
    )


def tower_of(levels: int, losses: bool, folder: str) -> Path:
    lines = (
        TOWER.read_text().replace("storeys = 40", f"storeys = {levels}").splitlines(keepends=True)
    )
    study = Path(folder) / f"tower-{levels}.frame"
    study.write_text("".join(line for line in lines if losses or not line.startswith("scenario")))
    return study


def storeys(quick: bool) -> Iterator[Line]:
    for low, losses in [(4, False)] if quick else [(4, True), (40, False)]:
        with tempfile.TemporaryDirectory() as folder:
            (few, short, small), (many, long, large) = (
                ours.engine(tower_of(levels, losses, folder), ["results", "1", "heap"], quick=quick)
                for levels in (low, 10 * low)
            )
        work = f"{10 * low} storeys against {low}{'' if losses else ', intact'}"
        slower = long / many / (short / few)
        yield Line(
            f"{work}: time per result",
            duration(long / many),
            duration(short / few),
            f"{figure(slower)} ×",
            verdict("within 2 ×", slower <= 2),
        )
        yield Line(
            f"{work}: peak live heap",
            f"{figure(large / 2**20)} MB",
            f"{figure(small / 2**20)} MB",
            f"{figure(large / small)} ×",
            verdict("within 10 ×", large <= 10 * small),
        )


def threads(quick: bool) -> Iterator[Line]:
    with tempfile.TemporaryDirectory() as folder:
        study = tower_of(4 if quick else 40, True, folder)
        one, two = (ours.process(study, cores=cores, repeats=1 if quick else 3) for cores in (1, 2))
        same = one.results == two.results
        yield race(
            "Tower, two threads against one, whole process",
            two.seconds,
            one.seconds,
            1.8,
            f"the results {'are the same' if same else 'differ'}.",
            same,
        )
        single, double = ours.engine(study, ["1", "2"], quick=quick)
        yield race("Tower, two threads against one, warm engine", double, single, 1.8)


def spark(quick: bool) -> Iterator[Line]:
    study = ours.STUDIES / "pushdown.frame"
    # The launcher builds Spark's archive if it must.
    subprocess.run(
        [*ours.COMMAND, "run", "--cluster=local", "--help"], stdout=subprocess.DEVNULL, check=True
    )
    for samples in (256,) if quick else (256, 10_000):
        setting = f"--set=samples={samples}"
        threads = ours.process(study, setting, repeats=1)
        with tempfile.TemporaryDirectory() as cache:
            cluster = ours.process(
                study, setting, "--cluster=local[2]", f"--cache-dir={cache}", repeats=1
            )
        yield Line(
            f"{samples:,} pushdowns on Spark's local[2], against two threads",
            duration(cluster.seconds),
            duration(threads.seconds),
            f"{figure(cluster.seconds / threads.seconds)} ×",
            sound=cluster.results == threads.results,
        )


def save(quick: bool) -> Iterator[Line]:
    command = [
        str(ours.ROOT / "build"),
        "verify",
        "-Dtest=*Benchmark",
        "-Dspotless.check.skip=true",
        "-Dsurefire.failIfNoSpecifiedTests=false",
        "-DfailIfNoTests=false",
    ]
    # Maven's own properties do not reach the workbench that it starts.
    options = f"{os.environ.get('JAVA_TOOL_OPTIONS', '')} -Dbenchmark.saves={3 if quick else 11}"
    log = subprocess.run(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | {"JAVA_TOOL_OPTIONS": options},
    ).stdout
    times = re.findall(r"^save to markers, (.+): ([\d.]+) ms$", log, re.MULTILINE)
    if not times:
        print(log[-4000:], file=sys.stderr)
        raise RowFailed("the workbench printed no times")
    for edit, milliseconds in times:
        yield Line(
            f"Save to markers, {edit}",
            duration(float(milliseconds) / 1e3),
            goal=verdict("under 100 ms", float(milliseconds) < 100),
        )
    for work, milliseconds in re.findall(r"^building, (.+): ([\d.]+) ms$", log, re.MULTILINE):
        goal = 300 if "hover" in work else 100
        yield Line(
            f"2,046 members, {work}",
            duration(float(milliseconds) / 1e3),
            goal=verdict(f"under {goal} ms", float(milliseconds) < goal),
        )


def jmh(quick: bool) -> Iterator[Line]:
    target = ours.HERE / "jmh/target"
    shutil.rmtree(target, ignore_errors=True)
    subprocess.run(
        [
            "mvn",
            "-B",
            "-q",
            "-f",
            str(target.parent / "pom.xml"),
            f"-Dbetaframe.jar={ours.JAR}",
            "compile",
            "dependency:copy-dependencies",
        ],
        stdout=sys.stderr,
        check=True,
    )
    rounds = "1" if quick else "4"
    subprocess.run(
        [
            ours.JAVA,
            "-cp",
            f"{target}/classes:{ours.JAR}:{target}/dependency/*",
            "org.openjdk.jmh.Main",
            "-f",
            "1",
            "-wi",
            rounds,
            "-w",
            "1s",
            "-i",
            rounds,
            "-r",
            "1s",
            "-bm",
            "avgt",
            "-tu",
            "us",
            "-foe",
            "true",
            "-rf",
            "json",
            "-rff",
            str(target / "scores.json"),
        ],
        stdout=sys.stderr,
        check=True,
    )
    for score in json.loads((target / "scores.json").read_text()):
        yield Line(
            f"JMH `{score['benchmark'].split('.')[-1]}`",
            duration(score["primaryMetric"]["score"] / 1e6),
        )
