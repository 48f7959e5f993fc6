"""Monte Carlo on a frame whose foundations settle."""

import math
from collections.abc import Iterator

import numpy as np
import openturns as ot
import ours
import peer
from grid import Grid
from numpy.typing import NDArray
from table import Line, race

STUDY = ours.STUDIES / "settlement.frame"
SETTLEMENTS = {"base": None} | {
    f"P{line}_{mm}": (line, mm / 1e3) for line in (1, 2) for mm in (5, 10, 50)
}
BEAMS = [f"B{storey}_{bay}" for storey in (1, 2, 3, 4) for bay in (1, 2, 3)]
WIDTH, HEIGHT, EFFECTIVE_DEPTH = 0.20, 0.45, 0.41


def margins(task: tuple[str, int, list[float], bool]) -> NDArray[np.float64]:
    """A row at the mean, then one for each sample."""
    scenario, samples, steel, rebuilds = task
    joint = ot.JointDistribution(
        [
            peer.normal(1.06 * 26.38e3, 0.12),
            peer.gumbel(0.92 * 16e3, 0.24),
            peer.normal(1.22 * 30e6, 0.15),
            peer.normal(1.22 * 500e6, 0.04),
            peer.normal(1.02, 0.06),
        ]
    )
    ot.RandomGenerator.SetSeed(list(SETTLEMENTS).index(scenario))
    dead, live, fc, fy, error = np.vstack([joint.getMean(), joint.getSample(samples)]).T
    grid = Grid(
        4,
        3.0,
        5.0,
        (WIDTH * HEIGHT, WIDTH * HEIGHT**3 / 12),
        [(b * 0.2, b * 0.2**3 / 12) for b in (0.4, 0.5, 0.5, 0.4)],
        rebuilds,
        settlement=SETTLEMENTS[scenario],
    )
    moments = []
    for modulus, load in zip((0.875 * 5600e6 * np.sqrt(fc / 1e6)).tolist(), (dead + live).tolist()):
        grid.solve(modulus, modulus, load)
        moments.append([min(grid.forces(beam)[2:]) for beam in BEAMS])
    tension = np.outer(fy, steel)
    resistance = tension * (EFFECTIVE_DEPTH - tension / (2 * 0.85 * WIDTH * fc[:, None]))
    return np.asarray(error[:, None] * resistance + moments)


def row(quick: bool) -> Iterator[Line]:
    samples, tried = (20_000, 500) if quick else (200_000, 5_000)
    run = ours.process(STUDY, "--set", f"samples={samples}", repeats=1 if quick else 3)
    [warm] = ours.engine(STUDY, ["2"], f"samples={samples}", quick=quick)
    outputs = {(row["name"], row["scenario"], row["member"]): row["value"] for row in run.outputs}
    steel = [
        outputs["As_roof" if beam.startswith("B4") else "As_floor", "base", None] for beam in BEAMS
    ]
    (again, plain), (found, tuned) = (
        peer.on_two_cores(margins, [(scenario, tried, steel, rebuilds) for scenario in SETTLEMENTS])
        for rebuilds in (True, False)
    )
    alike = np.allclose(again, found, rtol=0, atol=0.1)

    theirs = dict(zip(SETTLEMENTS, found))
    gap = errors = 0.0
    for result in run.results:
        column = theirs[result["scenario"]][:, BEAMS.index(result["member"])]
        gap = max(gap, abs(column[0] - outputs["margin", result["scenario"], result["member"]]))
        pf, failures = result["failures"] / samples, int((column[1:] <= 0).sum())
        # The added 1 keeps the test sound where few failures are expected.
        errors = max(errors, abs(failures - tried * pf) / math.sqrt(tried * pf * (1 - pf) + 1))
    note = (
        f"the peer ran {tried:,} of the {samples:,} samples in each scenario; the rest is extrapolated. "
        f"Over {len(run.results)} results, margins at the mean differ by at most {gap:.1g} N·m, "
        f"and pf by {errors:.1f} standard errors{'' if alike else ', but the two scripts disagree'}."
    )
    for script, seconds in (("plain", plain), ("tuned", tuned)):
        for name, mine in (("whole process", run.seconds), ("warm engine", warm)):
            yield race(
                f"Settlement study, {name}; {script} peer",
                mine,
                seconds * samples / tried,
                1000,
                note,
                alike and gap < 0.1 and errors < 4,
            )
            note = ""
