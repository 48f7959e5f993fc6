"""Draws space frames at random, and compares OpenSees' answers on their export with ours.

Usage: python space.py [COUNT [FIRST]], with a Python that has OpenSees. `python space.py --print SEED` writes one study.
"""

import json
import random
import sys
import tempfile
from pathlib import Path

from export import LAUNCHER, opensees, run

TOLERANCES = {"base": 1e-6, "second": 3e-3}
FIELDS = {
    "displacements": ["ux(it)", "uy(it)", "uz(it)", "rx(it)", "ry(it)", "rz(it)"],
    "reactions": [f"reaction_{way}(it)" for way in ("x", "y", "z", "mx", "my", "mz")],
    "end_moments": ["moment(it, 0)", "moment(it, 1)"],
    "weak_end_moments": ["weak_moment(it, 0)", "weak_moment(it, 1)"],
    "torsion": ["torsion(it)"],
}
ENDS = [
    "",
    "",
    "",
    "hinge = start",
    "hinge = both",
    "weak_hinge = end",
    "hinge = end, weak_hinge = none",
    "start_spring = 20 MN*m",
    "end_weak_spring = 4 MN*m",
    "torsion = free",
]
WAYS = ["down", "right", "forward", "along", "across", "sideways"]


def study(seed: int) -> str:
    """Two storeys on four or six columns. Odd seeds have rigid floors, and every third has heat and shear."""
    draw = random.Random(seed)
    size, pick = draw.uniform, draw.choice
    rigid, heated = seed % 2 == 1, seed % 3 == 2
    places = [(line, row) for line in range(pick([2, 3])) for row in range(2)]
    text = []

    def section() -> str:
        shear = (
            ", shear_rigidity = 300 MN, shear_rigidity_weak = 200 MN"
            if heated and draw.random() < 0.3
            else ""
        )
        return (
            f"elastic(E = 30 GPa, G = 12 GPa, A = {size(600, 1400):.0f} cm^2, I = {size(15, 40):.1f}e4 cm^4, "
            f"I_weak = {size(6, 12):.1f}e4 cm^4, J = {size(2, 8):.1f}e4 cm^4{shear})"
        )

    def member(name: str, ends: list[str], joints: str) -> None:
        draw.shuffle(ends)
        roll = f"roll = {pick([0, 90, round(size(-80, 80))])} deg"
        text.append(
            f"member {name} = frame({', '.join(filter(None, [*ends, section(), roll, joints]))})"
        )
        text.append(f"load uniform({size(5, 30):.1f} kN/m) on {name}")
        if heated and draw.random() < 0.3:
            text.append(f"load temperature(change = 20 K, gradient = 15 K/m) on {name}")
        elif "shear" not in text[-2]:
            text.append(
                "load "
                + pick(
                    [
                        f"uniform(3 kN/m, direction = {pick(WAYS)})",
                        f"point(20 kN, at = 0.3, direction = {pick(WAYS)})",
                        f"trapezoid(2 kN/m, 9 kN/m, from = 0.2, to = 0.9, direction = {pick(WAYS)})",
                    ]
                )
                + f" on {name}"
            )

    for level in range(3):
        for line, row in places:
            off = [pick([0, size(-0.5, 0.5)]) for _ in range(3)]
            y = 3.5 * level + (0 if rigid else off[1])
            node = f"P{level}{line}{row}"
            text.append(
                f"node {node} = ({6 * line + off[0]:.2f} m, {y:.2f} m, {5 * row + off[2]:.2f} m)"
            )
            if level == 0:
                text.append(
                    f"support {pick(['fixed', 'fixed', 'pinned']) if line else 'fixed'} on {node}"
                )
                text.append(
                    pick(
                        [
                            "",
                            "",
                            f"support spring(kz = 40 MN/m, krx = 30 MN*m) on {node}",
                            f"load displacement(y = -4 mm, z = 2 mm) on {node}",
                        ]
                    )
                )
                continue
            member(f"C{level}{line}{row}", [f"P{level - 1}{line}{row}", node], "")
            if line:
                member(f"B{level}{line}{row}", [f"P{level}{line - 1}{row}", node], pick(ENDS))
            if row:
                member(f"G{level}{line}{row}", [f"P{level}{line}0", node], pick(ENDS))
            text.append(
                f"load force(x = {size(-9, 9):.1f} kN, y = -200 kN, z = {size(-9, 9):.1f} kN, "
                f"mx = 4 kN*m, my = 7 kN*m) on {node}"
            )
    beams = [line.split()[1] for line in text if line.startswith("member")]
    if draw.random() < 0.5:
        text.append("member brace = frame(P000, P111, bar(E = 200 GPa, A = 6 cm^2))")
        text.append("member up = tie(P100, P201, bar(E = 200 GPa, A = 3 cm^2))")
        text.append("member down = tie(P101, P200, bar(E = 200 GPa, A = 3 cm^2))")
    if rigid:
        text.append(
            f"support diaphragm on [{', '.join(f'P{k}{i}{j}' for k in (1, 2) for i, j in places)}]"
        )
    text.append(pick(["", "load sway(1 / 200, direction = z) on nodes"]))
    text.append("scenario second { solver second_order() }")
    for table, formulas in FIELDS.items():
        on = {
            "displacements": "nodes",
            "reactions": f"[{', '.join(f'P0{i}{j}' for i, j in places)}]",
        }
        text += [
            f"output {table}{index} = {formula} on {on.get(table, '[' + ', '.join(beams) + ']')}"
            for index, formula in enumerate(formulas)
        ]
    return "\n".join(filter(None, text)) + "\n"


def difference(rows: list[dict], theirs: dict) -> float:
    """The largest, over the largest value of its kind: translations, rotations, forces or moments."""
    kinds: dict[tuple, list] = {}
    for row in rows:
        table, index = row["name"][:-1], int(row["name"][-1])
        found = theirs[table][row["member"]]
        kind = (table, index // 3) if table in ("displacements", "reactions") else ("moments",)
        kinds.setdefault(kind, []).append(
            (row["value"], found[index] if isinstance(found, list) else found)
        )
    return max(
        max(abs(a - b) for a, b in pairs) / max(abs(a) for a, _ in pairs)
        for pairs in kinds.values()
    )


def main() -> int:
    if sys.argv[1:2] == ["--print"]:
        print(study(int(sys.argv[2])), end="")
        return 0
    count, first = (int(each) for each in (sys.argv[1:] + ["12", "0"][len(sys.argv) - 1 :])[:2])
    agreed = True
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, first + count):
            file = Path(folder, "space.frame")
            file.write_text(study(seed))
            outputs = json.loads(run([LAUNCHER, "run", str(file), "--format", "json"]))["outputs"]
            for scenario, tolerance in TOLERANCES.items():
                rows = [row for row in outputs if row["scenario"] == scenario]
                worst = difference(rows, opensees(str(file), "--scenario", scenario))
                print(
                    f"seed {seed}, {scenario}: largest difference {worst:.1e} of the largest value",
                    flush=True,
                )
                agreed &= worst <= tolerance
    return 0 if agreed else 1


if __name__ == "__main__":
    sys.exit(main())
