#!/usr/bin/env python3
"""Sets Betaframe's pushdown, catenary action and sudden loss beside OpenSees, and fails if they differ too much.

OpenSees has force-based elements with hinges of the same length, and its own materials that unload.
It follows a sudden loss in time, with the loads as masses and no damping. Needs what compare.py does.
The arguments pushdown, catenary and sudden choose among the comparisons.
"""

import math
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise

import opensees as ops
from compare import ES, Row, betaframe, joint, report

GRAVITY, LAYERS, CRUSHING = 9.81, 60, 0.0035
# In s. A frame that loses an outer column also sways, and drops furthest some swings later.
DURATION = 1.5


@dataclass(frozen=True)
class Steel:
    fy: float
    hardening: float = 1.08
    rupture: float = 0.05

    def define(self, tag: int) -> None:
        slope = (self.hardening - 1) * self.fy / (self.rupture - self.fy / ES)
        ops.uniaxialMaterial("Steel01", tag, self.fy, ES, slope / ES)


@dataclass(frozen=True)
class Reinforced:
    width: float
    depth: float
    top: float
    bottom: float
    cover: float
    fc: float
    steel: Steel
    hinge: float = 0.25

    def define(self, tag: int) -> None:
        modulus, ft = 5600e6 * math.sqrt(self.fc / 1e6), 0.3e6 * (self.fc / 1e6) ** (2 / 3)
        peak, cracking = 2 * self.fc / modulus, ft / modulus
        ops.uniaxialMaterial(
            "Concrete01",
            tag + 1,
            -self.fc,
            -peak,
            -0.2 * self.fc,
            -peak - 0.8 / (14.5 * self.fc / 1e6 - 100),
        )
        ops.uniaxialMaterial(
            "ElasticMultiLinear",
            tag + 2,
            0.0,
            "-strain",
            -1.0,
            0.0,
            cracking,
            1.2 * cracking,
            0.002,
            1.0,
            "-stress",
            0.0,
            0.0,
            ft,
            0.6 * ft * (1 - 1.2 * cracking / 0.002),
            0.0,
            0.0,
        )
        ops.uniaxialMaterial("Parallel", tag + 3, tag + 1, tag + 2)
        self.steel.define(tag)
        ops.section("Fiber", tag, "-noCentroid")
        ops.patch(
            "rect",
            tag + 3,
            LAYERS,
            1,
            -self.depth / 2,
            -self.width / 2,
            self.depth / 2,
            self.width / 2,
        )
        ops.fiber(self.depth / 2 - self.cover, 0.0, self.top, tag)
        ops.fiber(self.cover - self.depth / 2, 0.0, self.bottom, tag)

    def stretched(self, axial: float, curvature: float) -> float:
        """The strain of the bars over that at which they rupture."""
        return (axial + abs(curvature) * (self.depth / 2 - self.cover)) / self.steel.rupture

    def spent(self, axial: float, curvature: float) -> float:
        return max(
            self.stretched(axial, curvature), (abs(curvature) * self.depth / 2 - axial) / CRUSHING
        )


@dataclass(frozen=True)
class Flanged:
    depth: float
    web: float
    flange: float
    steel: Steel
    hinge: float = 0.1

    def define(self, tag: int) -> None:
        self.steel.define(tag)
        ops.section("Fiber", tag, "-noCentroid")
        half = self.web / self.depth / 2
        ops.patch("rect", tag, 20, 1, -self.depth / 2, -half, self.depth / 2, half)
        ops.fiber(self.depth / 2, 0.0, self.flange, tag)
        ops.fiber(-self.depth / 2, 0.0, self.flange, tag)

    def spent(self, axial: float, curvature: float) -> float:
        return (abs(axial) + abs(curvature) * self.depth / 2) / self.steel.rupture


Section = Reinforced | Flanged
CONCRETE = (
    Reinforced(0.2, 0.55, 14e-4, 9e-4, 0.04, 36e6, Steel(560e6)),
    Reinforced(0.3, 0.45, 12e-4, 12e-4, 0.04, 36e6, Steel(560e6)),
)
STEEL = (
    Flanged(0.3, 21e-4, 16e-4, Steel(355e6, 1.2, 0.15)),
    Flanged(0.24, 24e-4, 41e-4, Steel(355e6, 1.2, 0.15)),
)


class Model:
    """Members are cut by their depth, with a Gauss-Radau element at each end."""

    def __init__(self, *sections: Section) -> None:
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")  # A step that fails is cut, and needs no warning.
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Corotational", 1)
        self.tags = count(10_000)
        self.kinds = {section: 10 * (i + 1) for i, section in enumerate(sections)}
        self.sections: dict[int, Section] = {}
        self.weights: dict[int, float] = {}
        for section, tag in self.kinds.items():
            section.define(tag)
            ops.beamIntegration("Legendre", tag, tag, 2)
            ops.beamIntegration("UserDefined", tag + 1, 2, tag, tag, 0.0, 2 / 3, 0.25, 0.75)
            ops.beamIntegration("UserDefined", tag + 2, 2, tag, tag, 1 / 3, 1.0, 0.75, 0.25)

    def member(self, start: int, end: int, section: Section, load: float = 0.0) -> list[int]:
        (x0, y0), (x1, y1) = ops.nodeCoord(start), ops.nodeCoord(end)
        length = math.hypot(x1 - x0, y1 - y0)
        hinge = 4 * section.hinge * section.depth / length
        parts = math.ceil((1 - 2 * hinge) * length / section.depth - 1e-5)
        cuts = [0.0, *(hinge + (1 - 2 * hinge) * i / parts for i in range(parts + 1)), 1.0]
        nodes = [start, *(next(self.tags) for _ in cuts[1:-1]), end]
        for node, t in zip(nodes[1:-1], cuts[1:-1]):
            ops.node(node, x0 + t * (x1 - x0), y0 + t * (y1 - y0))
        elements = [next(self.tags) for _ in cuts[1:]]
        for i, element in enumerate(elements):
            rule = self.kinds[section] + (1 if i == 0 else 2 if i == parts + 1 else 0)
            ops.element("forceBeamColumn", element, *nodes[i : i + 2], 1, rule, "-iter", 50, 1e-10)
            self.sections[element] = section
            for node in nodes[i : i + 2]:
                self.weights[node] = (
                    self.weights.get(node, 0.0) + load * length * (cuts[i + 1] - cuts[i]) / 2
                )
        return elements

    def load(self) -> None:
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for node, weight in self.weights.items():
            ops.load(node, 0.0, -weight, 0.0)
            # Nodes with no load get a trace of mass, which steadies the iterations.
            ops.mass(node, weight / GRAVITY + 1, weight / GRAVITY + 1, 0.01)
        self.prepare()

    @staticmethod
    def prepare() -> None:
        ops.system("BandGeneral")
        ops.numberer("RCM")
        ops.constraints("Plain")
        ops.test("NormDispIncr", 1e-7, 40)
        ops.algorithm("Newton")

    def strains(self) -> Iterator[tuple[Section, list[float]]]:
        for element, section in self.sections.items():
            for point in (1, 2):
                yield section, ops.eleResponse(element, "section", point, "deformation")

    def spent(self) -> float:
        return max(section.spent(*strains) for section, strains in self.strains())


def step(*size: float) -> bool:
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
        ops.algorithm(algorithm)
        if ops.analyze(1, *size) == 0:
            return True
    return False


def catenary() -> list[tuple[float, float]]:
    """Drops in mm and forces in kN, until a bar ruptures. It models one span of the two."""
    beam = Reinforced(0.15, 0.25, 4e-4, 4e-4, 0.035, 38e6, Steel(500e6, 1.2, 0.15), hinge=0.5)
    model = Model(beam)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 2.75, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 1, 0, 1)
    model.member(1, 2, beam)
    model.weights[2] = 500.0
    model.load()
    ops.integrator("DisplacementControl", 2, 2, -2.5e-4)
    ops.analysis("Static")
    curve = [(0.0, 0.0)]
    while max(beam.stretched(*strains) for _, strains in model.strains()) < 1:
        # Where a section cracks right through, a step may have to be shorter, or long enough to clear the snap.
        for size in (2.5e-4, 2e-5, 1e-3, 3e-3):
            ops.integrator("DisplacementControl", 2, 2, -size)
            if step():
                break
        else:
            raise RuntimeError(f"OpenSees stopped at {curve[-1][0]:.0f} mm")
        curve.append((-1e3 * ops.nodeDisp(2, 2), ops.getTime()))
    return curve


def building(
    beam: Section, column: Section, load: float, line: int, intact: bool
) -> tuple[Model, list[int]]:
    """Four storeys and three bays, and the elements of the ground column of a line if it is there."""
    model = Model(beam, column)
    lost: list[int] = []
    for level in range(5):
        for at in range(4):
            ops.node(joint(level, at), 5.0 * at, 3.0 * level)
            if level == 0:
                ops.fix(joint(0, at), 1, 1, 1)
                continue
            if (level, at) != (1, line):
                model.member(joint(level - 1, at), joint(level, at), column)
            elif intact:
                lost = model.member(joint(0, at), joint(1, at), column)
            if at > 0:
                model.member(joint(level, at - 1), joint(level, at), beam, load)
    model.load()
    return model, lost


def pushdown() -> list[tuple[float, float]]:
    """Load factors and drops in mm without the outer column, until concrete crushes."""
    model, _ = building(*CONCRETE, 32e3, 0, intact=False)
    ops.integrator("DisplacementControl", joint(1, 0), 2, -5e-4)
    ops.analysis("Static")
    curve = [(0.0, 0.0)]
    while model.spent() < 1 and step():
        curve.append((ops.getTime(), -1e3 * ops.nodeDisp(joint(1, 0), 2)))
    return curve


def swing(beam: Section, column: Section, load: float, line: int) -> tuple[float, float]:
    """The largest drop in mm, and the largest share of a limit strain."""
    model, lost = building(beam, column, load, line, intact=True)
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")
    if not all(step() for _ in range(10)):
        return math.nan, math.nan
    ops.loadConst("-time", 0.0)
    ops.wipeAnalysis()
    # Its top element is enough: the rest stands on the ground and carries nothing.
    ops.remove("ele", lost[-1])
    for element in lost:
        del model.sections[element]
    model.prepare()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peak = used = 0.0
    while ops.getTime() < DURATION and used < 1.5:
        if not (step(8e-3) or all(step(8e-4) for _ in range(10))):
            return math.nan, math.nan
        peak = max(peak, -1e3 * ops.nodeDisp(joint(1, line), 2))
        used = max(used, model.spent())
    return peak, used


def read(curve: list[tuple[float, float]], x: float) -> float:
    return next(
        (
            y0 + (y1 - y0) * (x - x0) / (x1 - x0)
            for (x0, y0), (x1, y1) in pairwise(curve)
            if x0 < x <= x1
        ),
        math.nan,
    )


def pushdown_rows() -> Iterator[Row]:
    ours, curve = betaframe("pushdown.frame"), pushdown()
    for share in sorted({key[2] for key in ours}):
        yield f"pushdown, drop at {share}, mm", ours["lost", "drop", share], read(curve, share), 3
    yield "pushdown, highest factor", ours["lost", "factor", 1], max(curve)[0], 3


def catenary_rows() -> Iterator[Row]:
    ours, curve = betaframe("catenary.frame"), catenary()
    for drop in sorted({key[2] for key in ours}):
        yield (
            f"restrained beam at {drop:.0f} mm, kN",
            ours["jacked", "force", drop],
            read(curve, drop),
            5,
        )
    yield "restrained beam, at rupture, kN", ours["loaded", "capacity", 10], curve[-1][1], 5


def sudden_rows() -> Iterator[Row]:
    ours = betaframe("sudden.frame")
    for name, sections, load, line in (
        ("outer", CONCRETE, 30e3, 0),
        ("inner", CONCRETE, 30e3, 1),
        ("steel_outer", STEEL, 32e3, 0),
        ("steel_inner", STEEL, 32e3, 1),
    ):
        for share in (0.5, 1):
            mine, theirs = ours[name, "drop", share], swing(*sections, share * load, line)[0]
            # Without an outer column the frame also sways. The balance knows one mode only, and gives it all
            # the energy, so there it is a bound: the drop may be too large, but not too small.
            yield (
                f"{name}, drop at {share}, mm",
                mine,
                theirs,
                math.inf if line == 0 and mine > theirs else 5,
            )
        # The factor at which the first fibre is just spent, between two runs either side of ours.
        factor = ours[name, "factor", 1]
        low, high = (
            math.log(swing(*sections, side * factor * load, line)[1]) for side in (0.97, 1.01)
        )
        yield f"{name}, collapse factor", factor, factor * (0.97 + 0.04 * low / (low - high)), 5


if __name__ == "__main__":
    ALL = {"pushdown": pushdown_rows, "catenary": catenary_rows, "sudden": sudden_rows}
    sys.exit(report(row for name in sys.argv[1:] or ALL for row in ALL[name]()))
