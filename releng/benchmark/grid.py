"""A regular elastic frame in OpenSees, solved at many points. Units: N and m."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import opensees as ops
from table import RowFailed

Section = tuple[float, float]  # area and second moment


@dataclass
class Grid:
    """It replaces OpenSees's one model. Members have Betaframe's names, such as B1_2 and C3_1.

    `columns` has a section for each line, and `settlement` is a line, from 1, with its drop. A plain
    script `rebuilds` the model at each point. A tuned one changes only the moduli and the loads.
    """

    storeys: int
    height: float
    span: float
    beam: Section
    columns: Sequence[Section]
    rebuilds: bool
    lost: str = ""
    settlement: tuple[int, float] | None = None
    solved: tuple[float, ...] = field(default=(), init=False)

    def __post_init__(self) -> None:
        self.lines = lines = len(self.columns)
        floors = range(1, self.storeys + 1)
        beams = {
            f"B{storey}_{bay}": (storey * lines + bay, storey * lines + bay + 1, self.beam)
            for storey in floors
            for bay in range(1, lines)
        }
        columns = {
            f"C{storey}_{line}": ((storey - 1) * lines + line, storey * lines + line, section)
            for storey in floors
            for line, section in enumerate(self.columns, 1)
        }
        columns.pop(self.lost, None)
        self.beams, self.members = len(beams), beams | columns
        self.tags = {name: tag for tag, name in enumerate(self.members, 1)}

    def _build(self, beam_modulus: float, column_modulus: float) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        for level in range(self.storeys + 1):
            for line in range(1, self.lines + 1):
                ops.node(level * self.lines + line, self.span * (line - 1), self.height * level)
        for line in range(1, self.lines + 1):
            ops.fix(line, 1, int(self.settlement is None or self.settlement[0] != line), 1)
        for tag, (start, end, (area, inertia)) in enumerate(self.members.values(), 1):
            modulus = beam_modulus if tag <= self.beams else column_modulus
            ops.element("elasticBeamColumn", tag, start, end, area, modulus, inertia, 1)
        ops.timeSeries("Constant", 1)
        if self.settlement:
            ops.pattern("Plain", 1, 1)
            ops.sp(self.settlement[0], 2, -self.settlement[1])
        # The nodes are numbered floor by floor, which gives the narrowest band.
        ops.system("BandSPD")
        ops.numberer("Plain")
        ops.constraints("Transformation" if self.settlement else "Plain")
        ops.integrator("LoadControl", 1.0)
        ops.algorithm("Linear")
        ops.analysis("Static")

    def solve(
        self, beam_modulus: float, column_modulus: float, gravity: float, wind: float = 0.0
    ) -> None:
        point = (beam_modulus, column_modulus, gravity, wind)
        if self.rebuilds or not self.solved:
            self._build(beam_modulus, column_modulus)
        elif point == self.solved:
            return
        else:
            ops.remove("loadPattern", 2)
            ops.setParameter("-val", beam_modulus, "-eleRange", 1, self.beams, "E")
            ops.setParameter(
                "-val", column_modulus, "-eleRange", self.beams + 1, len(self.tags), "E"
            )
        self.solved = point
        ops.pattern("Plain", 2, 1)
        ops.eleLoad("-range", 1, self.beams, "-type", "-beamUniform", -gravity)
        if wind:
            for level in range(1, self.storeys + 1):
                ops.load(level * self.lines + 1, wind, 0.0, 0.0)
        if ops.analyze(1) != 0:
            raise RowFailed("OpenSees could not solve the frame")

    def forces(self, member: str) -> tuple[float, float, float, float]:
        """The axial force, shear and moment at the start, and the moment at the end, with our signs."""
        axial, shear, start, _, _, end = ops.eleResponse(self.tags[member], "localForce")
        return -axial, shear, -start, end
