"""The 40-storey tower by FORM."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import openturns as ot
import ours
import peer
from grid import Grid
from table import Line, duration, race

STUDY = ours.STUDIES / "tower.frame"
SPAN, BEAM, COLUMN, COLUMN_SECTION_MODULUS = 6.0, (0.24, 0.0128), (0.81, 0.0547), 0.1215
BENDING, STRESS = 900e3, 30e6


@dataclass(frozen=True)
class Task:
    """A result. `mode` picks one of its moments, where the default is the largest of them."""

    scenario: str
    member: str
    rebuilds: bool = False
    mode: int | None = None

    @property
    def is_beam(self) -> bool:
        return self.member.startswith("B")

    @property
    def modes(self) -> range:
        """Either sign at either end, and sagging within a beam."""
        return range(5 if self.is_beam else 4)


def form(
    margin: Callable[[Sequence[float]], float], resistance: ot.Distribution, task: Task
) -> tuple[float, int]:
    """In the two moduli, the dead, live and wind loads, and a resistance."""
    variables = [
        peer.lognormal(30e9, 0.10),
        peer.lognormal(35e9, 0.10),
        peer.normal(28e3, 0.12),
        peer.gumbel(16e3, 0.40),
        peer.gumbel(20e3, 0.34),
        resistance,
    ]
    return peer.form(margin, variables, 1e-5, 1e-4 if task.mode is None else 1e-6)


def choose(run: ours.Run, count: int) -> tuple[list[dict[str, Any]], list[Task]]:
    """Steps of the golden ratio spread the choice over scenarios, checks, storeys and bays."""
    chosen = [run.results[int(len(run.results) * (i * 0.6180339887 % 1))] for i in range(count)]
    return chosen, [Task(result["scenario"], result["member"]) for result in chosen]


def compare(
    found: list[tuple[float, int]],
    chosen: list[dict[str, Any]],
    tasks: list[Task],
    finer: Callable[[Task], float],
) -> tuple[list[float], list[int]]:
    """The differences in β, and which of them needed the finer search.

    A timed search may stop early, or follow a mode that governs at the mean but is not the nearest.
    """
    gaps = [abs(beta - result["beta"]) for (beta, _), result in zip(found, chosen)]
    astray = [i for i, gap in enumerate(gaps) if not gap <= 0.005]
    for i, beta in zip(astray, peer.on_two_cores(finer, [tasks[i] for i in astray])[0]):
        gaps[i] = abs(beta - chosen[i]["beta"])
    return gaps, astray


def search(task: Task) -> tuple[float, int]:
    grid = Grid(
        40,
        3.0,
        SPAN,
        BEAM,
        [COLUMN] * 11,
        lost=task.scenario.removeprefix("loss[").removesuffix("]"),
        rebuilds=task.rebuilds,
    )

    def margin(x: Sequence[float]) -> float:
        beam_modulus, column_modulus, dead, live, wind, resistance = x
        load = dead + live
        grid.solve(beam_modulus, column_modulus, load, wind)
        axial, shear, start, end = grid.forces(task.member)
        top = min(max(shear / load, 0.0), SPAN)
        moments = (start, -start, end, -end, start + shear * top - load * top**2 / 2)
        moment = (
            max(moments[mode] for mode in task.modes) if task.mode is None else moments[task.mode]
        )
        if task.is_beam:
            return (resistance - moment) / BENDING
        return (resistance + axial / COLUMN[0] - moment / COLUMN_SECTION_MODULUS) / STRESS

    resistance = peer.lognormal(BENDING, 0.08) if task.is_beam else peer.lognormal(STRESS, 0.15)
    return form(margin, resistance, task)


def least_of_modes(task: Task) -> float:
    """A mode that the loads hardly reach has no design point that the peer can find."""
    return min(
        (
            beta
            for mode in task.modes
            if not math.isnan(beta := search(replace(task, mode=mode))[0])
        ),
        default=math.inf,
    )


def row(quick: bool) -> Iterator[Line]:
    run = ours.process(STUDY, cores=1, heap="512m", repeats=1 if quick else 3)
    chosen, tasks = choose(run, 8 if quick else 48)
    found, tuned = peer.on_two_cores(search, tasks)
    again, plain = peer.on_two_cores(search, [replace(task, rebuilds=True) for task in tasks])

    gaps, astray = compare(found, chosen, tasks, least_of_modes)
    alike = all(
        abs(again[i][0] - found[i][0]) <= 0.005 for i in range(len(tasks)) if i not in astray
    )

    beams = sum(task.is_beam for task in tasks)
    note = (
        f"the peer ran {len(tasks)} of the {len(run.results):,} results ({beams} beams and "
        f"{len(tasks) - beams} columns in {len({task.scenario for task in tasks})} scenarios); the rest is "
        f"extrapolated. A result took {sum(n for _, n in found) / len(tasks):.0f} evaluations, and "
        f"{duration(2 * plain / len(tasks))} plain or {duration(2 * tuned / len(tasks))} tuned. "
        f"β differs by at most {max(gaps):.4f}{'' if alike else ', but the two scripts disagree'}. For "
        f"{len(astray)} of them the peer needed a finer search of each mode to agree, which is not in its time."
    )
    for script, seconds in (("plain", plain), ("tuned", tuned)):
        for cores, name in ((2, "two cores"), (1, "one core")):
            yield race(
                f"Tower on one core; {script} peer on {name}",
                run.seconds,
                2 / cores * seconds * len(run.results) / len(tasks),
                1000,
                note,
                alike and max(gaps) <= 0.005,
            )
            note = ""
