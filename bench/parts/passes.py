"""What each pass is worth: `-O1` without it against `-O1`, with HiGHS, on the plants whose model it changes.

The environment narrows it as it does the solve benchmark.
"""

import os
import tempfile
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from pathlib import Path

from measure import PLANTC, ROOT, run, table

from .solve import CAP, SEEDS, Solve, plant_files, row, solve

Case = tuple[Path, str]

ON_THE_SET = [
    "annealing", "batch-counts", "total-balances", "useful-starts", "count-costs", "changeover-cliques", "unit-states",
    "busy-periods", "pool-units", "sequence-bounds",
]
NOT_IN_O1 = ["busy-periods"]
# No plant of the set gets these with no flags.
ON_SHIPPED_PLANTS = {
    "time-windows": (["ft06", "four_products", "seven_products_makespan"], "-f stn"),
    "point-bounds": (["three_stages", "kondili_variable_times"], "--events 6"),
    "sparse-blocks": (["food_week_x", "food_week_y", "food_week_50"], ""),
}


def switches(name: str) -> list[str]:
    """The flags without a pass, and with it."""
    return ["", f"--pass {name}"] if name in NOT_IN_O1 else [f"--no-pass {name}", ""]


def changes(name: str, plant: Path) -> bool:
    """Annealing changes no model, and goes wherever there are counts."""
    models = [run([PLANTC, "compile", plant, "-o", "-", *flags.split()]).stdout for flags in switches(name)]
    without, with_it = (model[model.index("obj:") :] for model in models)
    return "batches(" in with_it if name == "annealing" else with_it != without


def rows(files: list[Path]) -> Iterator[list[str]]:
    cases: dict[str, list[Case]] = {name: [(plant, "") for plant in files if changes(name, plant)] for name in ON_THE_SET}
    for name, (shipped, flags) in ON_SHIPPED_PLANTS.items():
        cases[name] = [(ROOT / f"models/{plant}.plant", flags) for plant in shipped]
    with ThreadPoolExecutor(os.cpu_count()) as cores:

        @cache
        def start(plant: Path, flags: str, seed: int) -> Future[Solve]:
            return cores.submit(solve, plant, flags, "highs", seed)

        def all_of(name: str, more: str) -> list[Future[Solve]]:
            return [start(plant, f"{flags} {more}", seed) for plant, flags in cases[name] for seed in range(SEEDS)]

        runs = {name: [all_of(name, flags) for flags in switches(name)] for name in cases if cases[name]}
        for name, pending in runs.items():
            yield row(f"`{name}`", *([future.result() for future in futures] for futures in pending))


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        heading = ["Pass", "Without: time, proven", "With: time, proven", "Ratio"]
        table(f"Each pass, {SEEDS} seeds, capped at {CAP:g} s", heading, rows(plant_files(Path(folder))))
