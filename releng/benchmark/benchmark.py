"""Times Betaframe beside OpenSees and OpenTURNS, and prints a Markdown table.

The exit code is 1 if a row fails or the answers differ. A missed goal is only reported.
"""

import argparse
import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import alone
import building
import formula
import layered
import opensees as ops
import openturns as ot
import ours
import second_order
import settlement
import tower
from table import HEADER, Line, RowFailed

Row = Callable[[bool], Iterator[Line]]
USUAL: dict[str, Row] = {
    "tower": tower.row,
    "building": building.row,
    "settlement": settlement.row,
    "formula": formula.row,
    "layered": layered.row,
    "start": alone.start,
    "storeys": alone.storeys,
    "second_order": second_order.row,
    "sorm": alone.sorm,
    "threads": alone.threads,
}
ON_REQUEST: dict[str, Row] = {"save": alone.save, "spark": alone.spark, "jmh": alone.jmh}


def machine() -> str:
    names = [
        line.split(":")[1].strip()
        for line in Path("/proc/cpuinfo").read_text().splitlines()
        if line.startswith("model name")
    ]
    java = subprocess.run(
        [ours.JAVA, "--version"], stdout=subprocess.PIPE, text=True, check=True
    ).stdout
    return (
        f"{len(os.sched_getaffinity(0))} cores of {names[0] if names else platform.machine()}; "
        f"{java.splitlines()[0]}; OpenSees {ops.version()}; OpenTURNS {ot.__version__}."
    )


def main() -> int:
    rows = USUAL | ON_REQUEST
    parser = argparse.ArgumentParser(prog="releng/benchmark/run", description=__doc__)
    parser.add_argument(
        "rows",
        nargs="*",
        metavar="ROW",
        help=f"{', '.join(USUAL)}; and only when named: {', '.join(ON_REQUEST)}",
    )
    parser.add_argument(
        "--quick", action="store_true", help="small sizes, to try the benchmark itself"
    )
    arguments = parser.parse_args()
    for name in arguments.rows:
        if name not in rows:
            parser.error(f"there is no row '{name}'; choose from {', '.join(rows)}")
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2:
        parser.error("the benchmark needs Linux and two cores")
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    subprocess.run(
        [*ours.COMMAND, "--help"], stdout=subprocess.DEVNULL, check=True
    )  # builds if it must

    lines: list[Line] = []
    for name in arguments.rows or USUAL:
        began = time.perf_counter()
        try:
            for line in rows[name](arguments.quick):
                lines.append(line)
        except (RowFailed, subprocess.SubprocessError, OSError) as failure:
            lines.append(Line(name, "failed", note=str(failure), sound=False))
        print(f"{name}: {time.perf_counter() - began:.0f} s", file=sys.stderr)

    print(HEADER, *(line.markdown() for line in lines), sep="\n")
    print(
        f"\n{machine()}{' Quick sizes: do not quote these figures.' if arguments.quick else ''}\n"
    )
    print(*(f"- {line.work}: {line.note}" for line in lines if line.note), sep="\n")
    return 0 if all(line.sound for line in lines) else 1


if __name__ == "__main__":
    sys.exit(main())
