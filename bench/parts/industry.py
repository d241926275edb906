"""Plants of industrial size against their yardsticks, with no flags but a time limit."""

import re
import tempfile
from pathlib import Path

import shared
from measure import PLANTC, run, table
from solving import BRIEF, FULL, chosen, figure, moves_per_second, solve


def compiled(plant: Path) -> list[str]:
    """The framework, the nonzeros and the time."""
    with tempfile.TemporaryDirectory() as folder:
        result = run([PLANTC, "compile", plant, "-o", Path(folder, "model.lp")])
    framework, nonzeros = re.findall(r"wrote .*: (\S+), .* ([\d,]+) nonzeros", result.stderr)[0]
    return [f"`{framework}`", nonzeros, f"{result.seconds:.2f} s"]


def row(plant: Path, yardstick: str) -> list[str]:
    full = solve(plant, FULL)
    found = [figure(full.objective), figure(full.bound), full.status]
    spent = [f"{full.run.seconds:.1f} s", f"{full.run.megabytes:.0f} MB"]
    return [plant.stem, yardstick, *found, *spent, solve(plant, BRIEF).outcome(), moves_per_second(plant)]


def report() -> None:
    if folder := shared.folder("industry"):
        yardsticks = shared.column(folder, "Yardstick")
        plants = chosen(sorted(folder.glob("*.plant")))
        heading = ["Plant", "Yardstick", "Objective", "Bound", "Status", "Time", "Peak memory"]
        rows = (row(plant, yardsticks.get(plant.stem, "none")) for plant in plants)
        table(f"Plants of industrial size in {FULL:g} s", [*heading, f"In {BRIEF:g} s", "Moves per second"], rows)
        models = ([plant.stem, *compiled(plant)] for plant in plants)
        table("Their models, with no flags", ["Plant", "Framework", "Nonzeros", "Written in"], models)
