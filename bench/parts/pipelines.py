"""The three shipped pipelines, for their makespan and for their cost."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import ROOT, table
from solving import capped, chosen, figure, solve

SECONDS = capped(60)


def rows(scratch: Path) -> Iterator[list[str]]:
    for shipped in chosen(sorted(ROOT.glob("models/pipeline_*.plant"), reverse=True)):
        for measure in ("makespan", "cost"):
            plant = scratch / shipped.name
            plant.write_text(shipped.read_text().replace("minimize makespan", f"minimize {measure}"))
            found = solve(plant, SECONDS)
            yield [plant.stem, measure, found.outcome(), figure(found.bound), found.status, f"{found.run.seconds:.1f} s"]


def report() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        table(f"Pipelines in {SECONDS:g} s", ["Plant", "Measure", "Found", "Bound", "Status", "Time"], rows(Path(scratch)))
