"""What the peer's scripts share: distributions, FORM, and running on two cores."""

import math
import multiprocessing
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import TypeVar

import openturns as ot

Task = TypeVar("Task")
Answer = TypeVar("Answer")


def normal(mean: float, cov: float) -> ot.Distribution:
    return ot.Normal(mean, cov * mean)


def lognormal(mean: float, cov: float) -> ot.Distribution:
    return ot.LogNormalMuSigma(mean, cov * mean).getDistribution()


def gumbel(mean: float, cov: float) -> ot.Distribution:
    return ot.GumbelMuSigma(mean, cov * mean).getDistribution()


def gamma(mean: float, cov: float) -> ot.Distribution:
    return ot.GammaMuSigma(mean, cov * mean).getDistribution()


def failure(margin: ot.Function, joint: ot.Distribution) -> ot.RandomVector:
    return ot.ThresholdEvent(
        ot.CompositeRandomVector(margin, ot.RandomVector(joint)), ot.Less(), 0.0
    )


def form(
    margin: Callable[[Sequence[float]], float],
    variables: Sequence[ot.Distribution],
    step: float,
    tolerance: float = 1e-4,
) -> tuple[float, int]:
    """β, or NaN if the search gives up, and the number of evaluations, for a margin whose size is about 1.

    It is set up to spend few of them: Abdo and Rackwitz's method, forward differences of `step`
    standard deviations, no point evaluated twice, and a loose tolerance.
    """
    joint = ot.JointDistribution(list(variables))
    counted = ot.PythonFunction(len(variables), 1, lambda x: [margin(x)])
    function = ot.MemoizeFunction(counted)
    function.setGradient(
        ot.NonCenteredFiniteDifferenceGradient(
            joint.getStandardDeviation() * step, function.getEvaluation()
        )
    )
    solver = ot.AbdoRackwitz()
    solver.setMaximumAbsoluteError(1e-3)
    solver.setMaximumRelativeError(1e-3)
    solver.setMaximumResidualError(tolerance)
    solver.setMaximumConstraintError(tolerance)
    solver.setStartingPoint(joint.getMean())
    search = ot.FORM(solver, failure(ot.Function(function), joint))
    try:
        search.run()
    except RuntimeError:
        return math.nan, counted.getEvaluationCallsNumber()
    return search.getResult().getGeneralisedReliabilityIndex(), counted.getEvaluationCallsNumber()


def timed(work: Callable[[Task], Answer], task: Task) -> tuple[Answer, float]:
    began = time.perf_counter()
    return work(task), time.perf_counter() - began


def on_two_cores(
    work: Callable[[Task], Answer], tasks: Sequence[Task]
) -> tuple[list[Answer], float]:
    """The answers, and half the sum of the tasks' times.

    So the peer pays nothing for starting Python or for an idle core at the end.
    """
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        done = list(pool.map(partial(timed, work), tasks))
    return [answer for answer, _ in done], sum(seconds for _, seconds in done) / 2
