"""FORM with the second-order solver, against a lower frame and against first-order theory."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import alone
import ours
from table import Line, duration, figure, verdict

OFFICE = ours.STUDIES / "office.frame"
SOLVER = "solver second_order()\n"


def storeys(quick: bool, folder: str) -> Line:
    low = 2 if quick else 4
    times = []
    for levels in (low, 10 * low):
        study = alone.tower_of(levels, False, folder)
        study.write_text(study.read_text() + SOLVER)
        results, seconds = ours.engine(study, ["results", "1"], quick=quick)
        times.append(seconds / results)
    slower = times[1] / times[0]
    return Line(
        f"Second order, {10 * low} storeys against {low}: time per result",
        duration(times[1]),
        duration(times[0]),
        f"{figure(slower)} ×",
        verdict("within 2 ×", slower <= 2),
    )


def office(quick: bool, folder: str) -> Line:
    lines = [
        line
        for line in OFFICE.read_text().splitlines(keepends=True)
        if not (quick and line.startswith(("scenario", "output")))
    ]
    runs = []
    for name, kept in (("second", lines), ("first", [line for line in lines if line != SOLVER])):
        study = Path(folder) / f"{name}.frame"
        study.write_text("".join(kept))
        runs.append(ours.process(study, repeats=1 if quick else 3))
    second, first = runs
    work = [sum(result["evaluations"] for result in run.results) for run in runs]
    slower = second.seconds / first.seconds
    return Line(
        "Office in second order against first, whole process",
        duration(second.seconds),
        duration(first.seconds),
        f"{figure(slower)} ×",
        verdict("within 3 ×", slower <= 3),
        f"{work[0]:,} evaluations against {work[1]:,}.",
    )


def row(quick: bool) -> Iterator[Line]:
    with tempfile.TemporaryDirectory() as folder:
        yield storeys(quick, folder)
        yield office(quick, folder)
