"""Plans for several sites with no flags, and each decomposition on seeded networks of growing size."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import shared
import sites_plant
from measure import ROOT, table
from solving import Solve, capped, chosen, figure, solve

SECONDS = capped(120)
BRIEFLY = capped(15)
# The search was tuned on seeds 1, 2, 3 and 100.
SEEDS = range(100, 105)
SIZES = [(2, 3, 4), (3, 6, 8), (5, 10, 12)]
METHODS = ["off", "temporal", "spatial", "hybrid"]


def written(scratch: Path, name: str, *arguments: object) -> Path:
    path = scratch / f"{name}.plant"
    path.write_text(sites_plant.plant([str(argument) for argument in arguments]))
    return path


def seeded(scratch: Path, size: tuple[int, int, int], seed: int) -> Path:
    return written(scratch, f"network_{'x'.join(map(str, size))}_{seed}", *size, seed)


def gap(found: Solve) -> str:
    return "none" if not found.objective or found.bound is None else f"{found.bound / found.objective - 1:.2%}"


def cases(scratch: Path) -> Iterator[list[str]]:
    folder = shared.folder("survey")
    setups = [written(scratch, case.stem, case) for case in sorted(folder.glob("data/sites_setup_*.json"))] if folder else []
    networks = [seeded(scratch, SIZES[-1], seed) for seed in SEEDS]
    for plant in chosen([*sorted(ROOT.glob("models/sites_*.plant")), *setups, *networks]):
        found = solve(plant, SECONDS)
        yield [
            plant.stem,
            found.outcome(),
            figure(found.bound),
            gap(found),
            f"{found.run.seconds:.0f} s",
            f"{found.run.megabytes:.0f} MB",
        ]


def decompositions(scratch: Path) -> Iterator[list[str]]:
    for plant in chosen(seeded(scratch, size, SEEDS[1]) for size in SIZES):
        results = [solve(plant, BRIEFLY), *(solve(plant, BRIEFLY, "--decompose", method) for method in METHODS)]
        yield [plant.stem, *(f"{found.outcome()}, {gap(found)}" for found in results)]


def report() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        table(f"Sites in {SECONDS:g} s", ["Plant", "Profit", "Bound", "Gap", "Time", "Peak memory"], cases(Path(scratch)))
        table(f"Profit and gap in {BRIEFLY:g} s", ["Network", "No flag", *METHODS], decompositions(Path(scratch)))
