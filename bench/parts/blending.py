"""Seven published blending cases on built-in HiGHS, beside SCIP on the exact model."""

import os
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

import blend_plant
import shared
from measure import table
from parts.compile import ENVIRONMENT, install_peers
from solving import Solve, capped, chosen, figure, solve

SECONDS = capped(60)


def cells(found: Solve) -> list[str]:
    return [found.outcome(), figure(found.bound), f"{found.run.seconds:.1f} s"]


def rows(folder: Path, scratch: Path) -> Iterator[list[str]]:
    times: list[list[float]] = []
    for case in chosen(sorted(folder.glob("data/blend*.json"))):
        plant = scratch / f"{case.stem}.plant"
        plant.write_text(blend_plant.plant(case))
        ours, theirs = solve(plant, SECONDS), solve(plant, SECONDS, "--solver", "scip")
        times.append([ours.run.seconds, theirs.run.seconds])
        yield [case.stem, *cells(ours), *cells(theirs)]
    means = [f"{statistics.geometric_mean(column):.1f} s" for column in zip(*times, strict=True)]
    yield ["Geometric mean", *(cell for mean in means for cell in ("", "", mean))]


def report() -> None:
    if not (folder := shared.folder("survey")):
        return
    install_peers()
    os.environ["PATH"] = f"{ENVIRONMENT / 'bin'}{os.pathsep}{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as scratch:
        heading = ["Case", "Profit", "Bound", "Time", "SCIP: profit", "Bound", "Time"]
        table(f"Blending in {SECONDS:g} s", heading, rows(folder, Path(scratch)))
