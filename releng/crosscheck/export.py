"""Runs the scripts that `betaframe export` writes, and compares OpenSees' answers with ours.

Usage: python export.py, with a Python that has OpenSees. BETAFRAME may name another launcher.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
STUDY = str(HERE / "export.frame")
BEAM = str(HERE / "export-beam.frame")
LAUNCHER = os.environ.get("BETAFRAME", str(HERE.parent.parent / "betaframe"))
FIELDS = {
    "ux": ("displacements", 0),
    "uy": ("displacements", 1),
    "reaction": ("reactions", 1),
    "start": ("end_moments", 0),
    "end": ("end_moments", 1),
    "bar": ("bar_forces", None),
}
# Sixteen P-delta elements to a member only approach the curved beam-column. An inclined roller is a
# stiff spring there, a slack tie a soft one, and a force-based beam integrates a sloping load roughly.
TOLERANCES = {
    STUDY: {
        "base": 1e-9,
        "sunk": 1e-9,
        "lost": 1e-9,
        "sway": 2e-3,
        "moved": 1e-6,
        "jointed": 1e-6,
        "deep": 1e-4,
        "heated": 1e-9,
        "tied": 1e-8,
        "all": 2e-3,
    },
    BEAM: {"base": 1e-9, "close": 1e-9},
}


def run(command: list[str], text: str | None = None) -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def opensees(study: str, *options: str) -> dict:
    script = run([LAUNCHER, "export", study, *options])
    return json.JSONDecoder().raw_decode(run([sys.executable, "-"], script).lstrip())[0]


def read(answer: dict, table: str, name: str, index: int | None) -> float:
    if table == "end_moments" and name in answer["bar_forces"]:
        return 0.0
    return answer[table][name] if index is None else answer[table][name][index]


def agrees(study: str) -> bool:
    outputs = json.loads(run([LAUNCHER, "run", study, "--format", "json"]))["outputs"]
    agreed = True
    for scenario, tolerance in TOLERANCES[study].items():
        theirs = opensees(study, "--scenario", scenario)
        worst = 0.0
        for name, (table, index) in FIELDS.items():
            rows = [row for row in outputs if row["scenario"] == scenario and row["name"] == name]
            gap = max(
                (abs(row["value"] - read(theirs, table, row["member"], index)) for row in rows),
                default=0,
            )
            worst = max(worst, gap / (max((abs(row["value"]) for row in rows), default=0) or 1))
        print(
            f"{Path(study).name}, {scenario}: largest difference {worst:.1e} of the largest value"
        )
        agreed &= worst <= tolerance
    return agreed


def main() -> int:
    agreed = all([agrees(study) for study in TOLERANCES])
    moments = opensees(STUDY, "--scenario", "sunk", "--check", "bending")["end_moments"]["B1_1"]
    peak = max(abs(moment) for moment in moments)
    print(f"design point: OpenSees finds {peak / 1e3:.4f} kN*m against a resistance of 250")
    return 0 if agreed and abs(peak - 250e3) < 1 else 1


if __name__ == "__main__":
    sys.exit(main())
