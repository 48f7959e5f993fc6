"""The lines of the benchmark's table."""

from dataclasses import dataclass

HEADER = "| Work | Betaframe | Against | Ratio | Goal |\n|---|---|---|---|---|"


class RowFailed(Exception):
    """A row has no figure to give."""


@dataclass(frozen=True)
class Line:
    """`sound` is false if the answers differ, so that the times mean nothing."""

    work: str
    ours: str
    against: str = ""
    ratio: str = ""
    goal: str = ""
    note: str = ""
    sound: bool = True

    def markdown(self) -> str:
        goal = self.goal if self.sound else "**void: see the note**"
        return f"| {self.work} | {self.ours} | {self.against} | {self.ratio} | {goal} |"


def figure(value: float) -> str:
    """Three significant digits, with no exponent."""
    return f"{float(f'{value:.3g}'):,g}"


def duration(seconds: float) -> str:
    for unit, size, least in (("min", 60, 600), ("s", 1, 1), ("ms", 1e-3, 1e-3)):
        if seconds >= least:
            return f"{figure(seconds / size)} {unit}"
    return f"{figure(seconds * 1e6)} µs"


def verdict(goal: str, met: bool) -> str:
    return f"{goal}: {'met' if met else '**missed**'}"


def race(
    work: str, ours: float, theirs: float, goal: float, note: str = "", sound: bool = True
) -> Line:
    """Two times in seconds, of which ours should be `goal` times less."""
    return Line(
        work,
        duration(ours),
        duration(theirs),
        f"{figure(theirs / ours)} ×",
        verdict(f"{goal:g} ×", theirs >= goal * ours),
        note,
        sound,
    )
