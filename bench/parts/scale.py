"""How the time to a first verified schedule grows with the number of batches."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import shapes
from measure import table
from solving import FULL, SEARCH_ALONE, solve


def rows(folder: Path) -> Iterator[list[str]]:
    previous = None
    for batches in shapes.LARGE_BATCHES:
        plant = shapes.write_large(folder, batches, shapes.REPORTED[0])
        first = solve(plant, None, *SEARCH_ALONE, "--work", "1")
        seconds = None if first.objective is None else first.run.seconds
        growth = [f"{seconds:.3f} s" if seconds else first.status, f"{seconds / previous:.1f}" if seconds and previous else ""]
        previous = seconds
        full = solve(plant, FULL)
        yield [f"{batches:,}", *growth, full.outcome(), f"{full.run.seconds:.1f} s", f"{full.run.megabytes:.0f} MB"]


def report() -> None:
    heading = ["Batches", "First schedule", "Against the row above", f"Objective in {FULL:g} s", "Time", "Peak memory"]
    with tempfile.TemporaryDirectory() as folder:
        table("Many batches", heading, rows(Path(folder)))
