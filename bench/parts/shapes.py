"""Generated plants of industrial size that the search was not tuned on. PLANTC_BASE names a binary to compare with."""

import os
import tempfile
from pathlib import Path

import shapes
from measure import table
from solving import BRIEF, FULL, chosen, figure, solve

BASE = os.environ.get("PLANTC_BASE")


def row(plant: Path) -> list[str]:
    brief, full = solve(plant, BRIEF), solve(plant, FULL)
    base = [solve(plant, FULL, binary=Path(BASE)).outcome()] if BASE else []
    return [plant.stem, brief.outcome(), figure(full.objective), figure(full.bound), full.status, *base]


def report() -> None:
    base = [f"Base, in {FULL:g} s"] if BASE else []
    heading = ["Plant", f"In {BRIEF:g} s", f"In {FULL:g} s", "Bound", "Status", *base]
    with tempfile.TemporaryDirectory() as folder:
        plants = chosen(shapes.write(Path(folder), shapes.INDUSTRIAL, shapes.REPORTED[:2]))
        table("Generated plants of industrial size", heading, map(row, plants))
