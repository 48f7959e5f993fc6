"""Monte Carlo on a formula."""

import math
from collections.abc import Iterator

import openturns as ot
import ours
import peer
from table import Line, race

STUDY = ours.STUDIES / "formula.frame"
BLOCK = 10_000


def sample(task: tuple[int, int]) -> float:
    """pf for a seed and a number of samples."""
    seed, samples = task
    joint = ot.JointDistribution(
        [
            peer.lognormal(560e6, 0.05),
            peer.lognormal(36e6, 0.15),
            peer.normal(0.45, 0.02),
            peer.normal(28e3, 0.12),
            peer.gumbel(16e3, 0.40),
        ]
    )
    margin = ot.SymbolicFunction(
        ["fy", "fc", "depth", "dead", "live"],
        ["1e-3 * fy * (depth - 1e-3 * fy / (1.7 * fc * 0.2)) - (dead + live) * 5^2 / 8"],
    )
    ot.RandomGenerator.SetSeed(seed)
    simulation = ot.ProbabilitySimulationAlgorithm(
        peer.failure(margin, joint), ot.MonteCarloExperiment()
    )
    simulation.setBlockSize(BLOCK)
    simulation.setMaximumOuterSampling(samples // BLOCK)
    simulation.setMaximumCoefficientOfVariation(-1.0)
    simulation.run()
    return float(simulation.getResult().getProbabilityEstimate())


def row(quick: bool) -> Iterator[Line]:
    samples = 1_000_000 if quick else 10_000_000
    run = ours.process(STUDY, "--set", f"samples={samples}", repeats=1 if quick else 3)
    [warm] = ours.engine(STUDY, ["2"], f"samples={samples}", quick=quick)
    halves, seconds = peer.on_two_cores(sample, [(seed, samples // 2) for seed in (1, 2)])
    mine, theirs = run.results[0]["pf"], sum(halves) / 2
    errors = abs(mine - theirs) / math.sqrt(2 * mine * (1 - mine) / samples)
    yield race(
        f"A formula, {samples:,} samples, whole process",
        run.seconds,
        seconds,
        1.5,
        f"pf is {mine:.3e} against {theirs:.3e}, {errors:.1f} standard errors apart.",
        errors < 4,
    )
    yield race(f"A formula, {samples:,} samples, warm engine", warm, seconds, 1, sound=errors < 4)
