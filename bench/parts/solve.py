"""How much sooner `-O1` is proven optimal than `-O0`.

The environment can narrow it: CAP (seconds), SEEDS, SOLVERS and PLANTS (a pattern).
"""

import json
import math
import os
import re
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import plants
from measure import PLANTC, ROOT, run, table

CAP = float(os.environ.get("CAP", 60))
SEEDS = int(os.environ.get("SEEDS", 3))
SOLVERS = os.environ.get("SOLVERS", "highs cbc").split()
# Seconds added before taking a geometric mean, so that very quick solves do not dominate it.
SHIFT = 1.0
# The shipped plants that take `-O0` more than a second.
CASES = ["kondili_24h", "kondili_orders_48h", "kondili_changeovers_16h", "kondili_changeovers_24h"]


@dataclass(frozen=True)
class Solve:
    seconds: float
    proven: bool
    objective: float | None


def solve(plant: Path, flags: str, solver: str, seed: int) -> Solve:
    limits = ["--solver", solver, "--threads", "1", "--seed", str(seed), "--time-limit", f"{CAP}s"]
    result = run([PLANTC, "solve", plant, *flags.split(), *limits, "--json"], statuses=(0, 1, 3))
    found = json.loads(result.stdout)
    # On event points the search can end, and still prove nothing of the plant.
    proven = found["status"] in ("optimal", "infeasible") or any("best within" in note for note in found["notes"])
    return Solve(min(result.seconds, CAP) if proven else CAP, proven, found["objective"])


def mean(solves: list[Solve]) -> float:
    return math.exp(sum(math.log(solve.seconds + SHIFT) for solve in solves) / len(solves)) - SHIFT


def row(name: str, base: list[Solve], ours: list[Solve]) -> list[str]:
    cells = [f"{mean(solves):.1f} s, {sum(solve.proven for solve in solves)} of {len(solves)}" for solves in (base, ours)]
    return [name, *cells, f"{mean(base) / mean(ours):.1f}"]


def rows(files: list[Path], solver: str) -> Iterator[list[str]]:
    all_base: list[Solve] = []
    all_ours: list[Solve] = []
    with ThreadPoolExecutor(os.cpu_count()) as cores:
        runs = [[[cores.submit(solve, plant, flags, solver, seed) for seed in range(SEEDS)] for flags in ("-O0", "-O1")] for plant in files]
        for plant, pending in zip(files, runs):
            base, ours = ([future.result() for future in futures] for futures in pending)
            optima = [solve.objective or 0.0 for solve in base + ours if solve.proven]
            if optima and max(optima) - min(optima) > 2e-4 * max(1.0, abs(optima[0])):
                raise SystemExit(f"{plant.stem} has different optima with {solver}: {optima}")
            all_base += base
            all_ours += ours
            yield row(plant.stem, base, ours)
    yield row("**all**", all_base, all_ours)


def plant_files(folder: Path) -> list[Path]:
    files = [ROOT / f"models/{case}.plant" for case in CASES]
    for name, text in plants.generate(3):
        files.append(folder / f"{name}.plant")
        files[-1].write_text(text)
    return [plant for plant in files if re.search(os.environ.get("PLANTS", ""), plant.stem)]


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for solver in SOLVERS:
            heading = ["Plant", "`-O0`: time, proven", "`-O1`: time, proven", "Ratio"]
            table(f"Solving with {solver}, {SEEDS} seeds, capped at {CAP:g} s", heading, rows(plant_files(Path(folder)), solver))
