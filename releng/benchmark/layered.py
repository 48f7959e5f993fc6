"""FORM on the drift of a layered 12-storey frame."""

import dataclasses
import math
import os
import statistics
from collections.abc import Iterator, Sequence

import compare
import opensees as ops
import openturns as ot
import ours
import peer
from table import Line, duration, race

STUDY = ours.STUDIES / "layered.frame"
OFFICE = compare.OFFICES[2]
ALLOWED = OFFICE.storeys * OFFICE.height / 500
# About the coarsest model whose β agrees within 0.005.
ELEMENTS, LAYERS = 12, 20


def drift(x: Sequence[float], steps: int) -> float:
    """Under gravity and then wind, each in so many steps. NaN if one does not converge."""
    fc, dead, live, wind = x
    compare.LAYERS = LAYERS
    compare.build(dataclasses.replace(OFFICE, fc=fc, gravity=dead + live), "curve", ELEMENTS)
    ops.system("BandGeneral")  # Cracking can make the tangent indefinite.
    ops.test("NormDispIncr", 1e-7, 15)
    ops.integrator("LoadControl", 1 / steps)
    ops.algorithm("Newton")
    ops.analysis("Static")
    if not all(compare.step() for _ in range(steps)):
        return math.nan
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    for level in range(1, OFFICE.storeys + 1):
        ops.load(compare.joint(level, 0), wind, 0.0, 0.0)
    if not all(compare.step() for _ in range(steps)):
        return math.nan
    return statistics.mean(
        ops.nodeDisp(compare.joint(OFFICE.storeys, line), 1) for line in range(OFFICE.bays + 1)
    )


def margin(x: Sequence[float]) -> float:
    """As a logarithm, which is nearly linear in standard normal space and saves the search most of its steps."""
    for steps in (1, 4, 16):
        if not math.isnan(found := drift(x, steps)):
            return math.log(ALLOWED / found)
    # A line search can overshoot to loads that the frame does not carry, and must step back.
    return -1.0


def search(step: float) -> tuple[float, int]:
    ops.logFile(os.devnull, "-noEcho")  # A step that fails is tried again, and needs no warning.
    variables = [
        ot.Normal(36.6e6, 4e6),
        peer.normal(1.05 * 22e3, 0.10),
        peer.gamma(0.25 * 6e3, 0.55),
        peer.gumbel(0.90 * 13.5e3, 0.34),
    ]
    return peer.form(margin, variables, step)


def row(quick: bool) -> Iterator[Line]:
    run = ours.process(STUDY, "--set", "storeys=12", repeats=1 if quick else 3)
    [warm] = ours.engine(STUDY, ["2"], "storeys=12", quick=quick)
    [(beta, evaluations)], seconds = peer.on_two_cores(search, [1e-2])
    [result] = run.results
    note = (
        f"β is {result['beta']:.4f} in {result['evaluations']} evaluations against {beta:.4f} in {evaluations}. "
        f"The peer took {duration(2 * seconds)} on one core, which is halved as if it had used two."
    )
    sound = abs(beta - result["beta"]) <= 0.005
    yield race("Layered frame by FORM, whole process", run.seconds, seconds, 10, note, sound)
    yield race("Layered frame by FORM, warm engine", warm, seconds, 10, sound=sound)
