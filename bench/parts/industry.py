"""Plants of industrial size against their yardsticks, with no flags but a time limit."""

from pathlib import Path

import shared
from measure import PLANTC, run, table
from solving import BRIEF, FULL, chosen, figure, moves_per_second, solve


def accepted(plant: Path) -> bool:
    return run([PLANTC, "check", plant], statuses=(0, 1)).status == 0


def row(plant: Path, yardstick: str) -> list[str]:
    full = solve(plant, FULL)
    found = [figure(full.objective), figure(full.bound), full.status]
    spent = [f"{full.run.seconds:.1f} s", f"{full.run.megabytes:.0f} MB"]
    return [plant.stem, yardstick, *found, *spent, solve(plant, BRIEF).outcome(), moves_per_second(plant)]


def report() -> None:
    if folder := shared.folder("industry"):
        yardsticks = shared.column(folder, "Yardstick")
        plants = chosen(sorted(folder.glob("*.plant")))
        taken = list(filter(accepted, plants))
        heading = ["Plant", "Yardstick", "Objective", "Bound", "Status", "Time", "Peak memory"]
        rows = (row(plant, yardsticks.get(plant.stem, "none")) for plant in taken)
        table(f"Plants of industrial size in {FULL:g} s", [*heading, f"In {BRIEF:g} s", "Moves per second"], rows)
        if left_out := [plant.stem for plant in plants if plant not in taken]:
            print(f"\n`plantc check` does not accept {', '.join(left_out)}.")
