"""A space frame of 1,860 members by FORM, intact and with each ground column lost."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import opensees as ops
import ours
import peer
from table import Line, RowFailed, duration, race
from tower import Task, choose, compare, form

STUDY = ours.STUDIES / "building.frame"
LINES, ROWS, STOREYS, SPAN, HEIGHT = 7, 5, 20, 6.0, 3.0
# A, J, and I about the weak and the strong axis.
COLUMN, BEAM = (0.64, 0.0577, 0.0341, 0.0341), (0.21, 0.0046, 0.00158, 0.00858)
BENDING, CRUSHING = 520e3, 24e6


def tag(level: int, line: int, row: int) -> int:
    """Floor by floor, which gives the narrowest band."""
    return (level * LINES + line - 1) * ROWS + row


def members() -> dict[str, tuple[int, int]]:
    found = {}
    for level, line, row in product(range(1, STOREYS + 1), range(1, LINES + 1), range(1, ROWS + 1)):
        name, here = f"{level}_{line}_{row}", tag(level, line, row)
        found["C" + name] = (tag(level - 1, line, row), here)
        if line < LINES:
            found["B" + name] = (here, tag(level, line + 1, row))
        if row < ROWS:
            found["G" + name] = (here, tag(level, line, row + 1))
    return found


def solve(
    lost: str, beam_modulus: float, column_modulus: float, load: float, wind: float
) -> dict[str, int]:
    """Builds the model anew, and gives the tags of its elements."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for level, line, row in product(range(STOREYS + 1), range(1, LINES + 1), range(1, ROWS + 1)):
        ops.node(tag(level, line, row), SPAN * (line - 1), HEIGHT * level, SPAN * (row - 1))
        if level == 0:
            ops.fix(tag(level, line, row), 1, 1, 1, 1, 1, 1)
    # The local y of each beam points up.
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    ops.geomTransf("Linear", 2, -1.0, 0.0, 0.0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    tags: dict[str, int] = {}
    for name, ends in members().items():
        if name != lost:
            tags[name] = len(tags) + 1
            modulus, (area, *rest) = (
                (column_modulus, COLUMN) if name[0] == "C" else (beam_modulus, BEAM)
            )
            axes = 2 if name[0] == "G" else 1
            ops.element(
                "elasticBeamColumn", tags[name], *ends, area, modulus, modulus / 2.4, *rest, axes
            )
    ops.eleLoad(
        "-ele",
        *(each for name, each in tags.items() if name[0] != "C"),
        "-type",
        "-beamUniform",
        -load,
        0.0,
    )
    for level, row in product(range(1, STOREYS + 1), range(1, ROWS + 1)):
        ops.load(tag(level, 1, row), wind, 0.0, 0.0, 0.0, 0.0, 0.0)
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RowFailed("OpenSees could not solve the building")
    return tags


def search(task: Task) -> tuple[float, int]:
    lost = task.scenario.removeprefix("loss[").removesuffix("]")
    is_column = task.member[0] == "C"

    def margin(x: Sequence[float]) -> float:
        beam_modulus, column_modulus, dead, live, wind, resistance = x
        load = dead + live
        tags = solve(lost, beam_modulus, column_modulus, load, wind)
        forces = ops.eleResponse(tags[task.member], "localForce")
        if is_column:
            return (resistance - forces[0]) / CRUSHING
        shear, start, end = forces[1], -forces[5], forces[11]
        top = min(max(shear / load, 0.0), SPAN)
        moments = (start, -start, end, -end, start + shear * top - load * top**2 / 2)
        return (resistance - (max(moments) if task.mode is None else moments[task.mode])) / BENDING

    resistance = peer.lognormal(CRUSHING, 0.15) if is_column else peer.lognormal(BENDING, 0.08)
    return form(margin, resistance, task)


def least_of_modes(task: Task) -> float:
    """The two ends in hogging, and the span. Sagging at an end is never worse than in the span."""
    betas = [
        search(replace(task, mode=mode))[0]
        for mode in ((0,) if task.member[0] == "C" else (1, 3, 4))
    ]
    return min((beta for beta in betas if not math.isnan(beta)), default=math.inf)


def row(quick: bool) -> Iterator[Line]:
    run = ours.process(STUDY, heap="2g", repeats=1)
    chosen, tasks = choose(run, 2 if quick else 12)
    found, seconds = peer.on_two_cores(search, tasks)
    gaps, astray = compare(found, chosen, tasks, least_of_modes)
    note = (
        f"the peer ran {len(tasks)} of the {len(run.results):,} results; the rest is extrapolated. A result took "
        f"{sum(n for _, n in found) / len(tasks):.0f} evaluations and {duration(2 * seconds / len(tasks))}. "
        f"β differs by at most {max(gaps):.4f}. For {len(astray)} of them the peer needed a finer search "
        f"of each mode to agree, which is not in its time."
    )
    yield race(
        "Building in a heap of 2 GB; plain peer; both on two cores",
        run.seconds,
        seconds * len(run.results) / len(tasks),
        2000,
        note,
        max(gaps) <= 0.005,
    )
