#!/usr/bin/env python3
"""Sets Betaframe's drifts beside those of OpenSees, and fails if they differ too much.

Needs conda-forge's `opensees`. BETAFRAME names the command to run, by default ./betaframe.
"""

import json
import math
import os
import shlex
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import opensees as ops

HERE = Path(__file__).resolve().parent
COMMAND = shlex.split(
    os.environ.get("BETAFRAME", shlex.quote(str(HERE.parent.parent / "betaframe")))
)
SPAN, COVER, ES, LAYERS = 5.0, 0.04, 210e9, 100
CONCRETE, STEEL, BEAM, COLUMN = 1, 2, 1, 2
Row = tuple[str, float, float, float]


@dataclass(frozen=True)
class Rectangle:
    width: float
    depth: float
    top: float
    bottom: float


@dataclass(frozen=True)
class Building:
    """In N and m."""

    storeys: int
    bays: int
    height: float
    fc: float
    fy: float
    column: Rectangle
    beam: Rectangle
    gravity: float
    wind: float

    @property
    def modulus(self) -> float:
        return 5600e6 * math.sqrt(self.fc / 1e6)


def office(
    storeys: int,
    bays: int,
    fc: float,
    width: float,
    depth: float,
    beam: float,
    gravity: float,
    wind: float,
) -> Building:
    column = Rectangle(width, depth, 0.01 * width * depth, 0.01 * width * depth)
    girder = Rectangle(0.2, beam, 0.012 * 0.2 * beam, 0.008 * 0.2 * beam)
    return Building(storeys, bays, 3.6, fc, 500e6, column, girder, gravity, 1.8 * wind)


OFFICES = [
    office(4, 1, 25e6, 0.20, 0.430, 0.605, 24e3 + 0.3 * 7.5e3, 13.5e3),
    office(8, 3, 25e6, 0.25, 0.425, 0.480, 25.5e3 + 0.3 * 7.5e3, 11.4e3),
    office(12, 3, 30e6, 0.25, 0.515, 0.560, 22e3 + 0.3 * 6e3, 13.5e3),
]


def materials(b: Building, history: bool) -> None:
    """The laws of docs/solvers.md: as curves of the strain alone, or else with unloading."""
    peak, fall = 2 * b.fc / b.modulus, 14.5 * b.fc / 1e6 - 100
    ft = 0.3e6 * (b.fc / 1e6) ** (2 / 3)
    cracking, yielding = ft / b.modulus, b.fy / ES
    tension = [
        (cracking, ft),
        (1.2 * cracking, 0.6 * ft * (1 - 1.2 * cracking / 0.002)),
        (0.002, 1.0),
    ]
    if history:
        ops.uniaxialMaterial("Concrete01", 11, -b.fc, -peak, -0.2 * b.fc, -peak - 0.8 / fall)
        envelope = [value for strain, stress in tension for value in (stress, strain)]
        ops.uniaxialMaterial(
            "Hysteretic",
            12,
            *envelope,
            -1.0,
            -cracking,
            -1.1,
            -0.5,
            -1.2,
            -1.0,
            1.0,
            1.0,
            0.0,
            0.0,
            1.0,
        )
        ops.uniaxialMaterial("Parallel", CONCRETE, 11, 12)
        ops.uniaxialMaterial("Steel01", STEEL, b.fy, ES, 0.08 * b.fy / (0.05 - yielding) / ES)
        return
    parabola = [(-peak * i / 40, -b.fc * i / 40 * (2 - i / 40)) for i in range(40, -1, -1)]
    concrete = [
        (-1.0, -0.2 * b.fc),
        (-peak - 0.8 / fall, -0.2 * b.fc),
        *parabola,
        *tension,
        (1.0, 1.0),
    ]
    steel = [(-0.05, -1.08 * b.fy), (-yielding, -b.fy), (yielding, b.fy), (0.05, 1.08 * b.fy)]
    for tag, points in ((CONCRETE, concrete), (STEEL, steel)):
        strains, stresses = zip(*points)
        ops.uniaxialMaterial(
            "ElasticMultiLinear", tag, 0.0, "-strain", *strains, "-stress", *stresses
        )


def joint(level: int, line: int) -> int:
    return 100 * level + line + 1


def build(b: Building, kind: str, parts: int) -> None:
    """Makes the frame with its gravity loads at the nodes."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("PDelta" if kind == "elastic" else "Corotational", 1)
    materials(b, kind == "history")
    for tag, s in ((BEAM, b.beam), (COLUMN, b.column)):
        ops.section("Fiber", tag, "-noCentroid")
        ops.patch("rect", CONCRETE, LAYERS, 1, -s.depth / 2, -s.width / 2, s.depth / 2, s.width / 2)
        ops.fiber(s.depth / 2 - COVER, 0.0, s.top, STEEL)
        ops.fiber(COVER - s.depth / 2, 0.0, s.bottom, STEEL)
        ops.beamIntegration("Legendre", tag, tag, 2)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    tags = count(10_000)
    cuts = [(1 - math.cos(math.pi * i / parts)) / 2 for i in range(parts + 1)]

    def member(start: int, end: int, tag: int, s: Rectangle, load: float) -> None:
        (x0, y0), (x1, y1) = ops.nodeCoord(start), ops.nodeCoord(end)
        nodes = [start, *(next(tags) for _ in cuts[1:-1]), end]
        for node, t in zip(nodes[1:-1], cuts[1:-1]):
            ops.node(node, x0 + t * (x1 - x0), y0 + t * (y1 - y0))
        for i in range(parts):
            element, length = next(tags), SPAN * (cuts[i + 1] - cuts[i])
            if kind == "elastic":
                inertia = 0.7 * s.width * s.depth**3 / 12
                ops.element(
                    "elasticBeamColumn",
                    element,
                    *nodes[i : i + 2],
                    s.width * s.depth,
                    b.modulus,
                    inertia,
                    1,
                )
            else:
                ops.element("dispBeamColumn", element, *nodes[i : i + 2], 1, tag)
            ops.load(nodes[i], 0.0, -load * length / 2, -load * length**2 / 12)
            ops.load(nodes[i + 1], 0.0, -load * length / 2, load * length**2 / 12)

    for level in range(b.storeys + 1):
        for line in range(b.bays + 1):
            ops.node(joint(level, line), SPAN * line, b.height * level)
            if level == 0:
                ops.fix(joint(0, line), 1, 1, 1)
            else:
                member(joint(level - 1, line), joint(level, line), COLUMN, b.column, 0.0)
            if level > 0 and line > 0:
                member(joint(level, line - 1), joint(level, line), BEAM, b.beam, b.gravity)
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-8, 60)


def step() -> bool:
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
        ops.algorithm(algorithm)
        if ops.analyze(1) == 0:
            return True
    return False


def drift(b: Building, kind: str) -> float:
    """The mean displacement of the roof in mm, under gravity and then wind."""
    build(b, kind, 24)
    steps = 1 if kind == "elastic" else 8
    ops.integrator("LoadControl", 1 / steps)
    ops.algorithm("Newton")
    ops.analysis("Static")
    done = all(step() for _ in range(steps))
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    for level in range(1, b.storeys + 1):
        ops.load(joint(level, 0), b.wind, 0.0, 0.0)
    if not (done and all(step() for _ in range(steps))):
        return math.nan
    return (
        1e3
        * sum(ops.nodeDisp(joint(b.storeys, line), 1) for line in range(b.bays + 1))
        / (b.bays + 1)
    )


def betaframe(study: str) -> dict[tuple[str, str, float], float]:
    """Each output, by its scenario, its name and the value of the study's one sweep."""
    run = subprocess.run(
        [*COMMAND, "run", str(HERE / study), "--format", "json"], stdout=subprocess.PIPE, check=True
    )
    return {
        (row["scenario"], row["name"], *row["sweep"].values()): row["value"]
        for row in json.loads(run.stdout)["outputs"]
    }


def report(rows: Iterable[Row]) -> int:
    """Prints both figures of each row, and gives 1 if they differ by more than its percentage."""
    print(f"{'':44}{'Betaframe':>10}{'OpenSees':>10}{'off, %':>8}")
    agreed = True
    for name, mine, theirs, allowed in rows:
        off = 100 * (mine / theirs - 1)
        agreed &= abs(off) <= allowed
        print(
            f"{name:44}{mine:10.4f}{theirs:10.4f}{off:8.2f}{'' if abs(off) <= allowed else '  too far'}"
        )
    return 0 if agreed else 1


def main() -> int:
    rows: list[Row] = []
    ours = betaframe("drift.frame")
    for b in OFFICES:
        name = f"{b.storeys} storeys, "
        rows.append(
            (name + "second order, mm", ours["base", "drift", b.storeys], drift(b, "elastic"), 0.5)
        )
        rows.append(
            (name + "layered, mm", ours["layered", "drift", b.storeys], drift(b, "curve"), 3)
        )
    # On the taller frames OpenSees does not converge with these materials.
    rows.append(
        (
            "4 storeys, OpenSees unloading, mm",
            ours["layered", "drift", 4],
            drift(OFFICES[0], "history"),
            3,
        )
    )
    return report(rows)


if __name__ == "__main__":
    sys.exit(main())
