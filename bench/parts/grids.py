"""What a grid that is not uniform saves, on a plant with long and short tasks."""

import re
import tempfile
from pathlib import Path

from measure import PLANTC, run, table
from solving import capped, solve

LIMIT = capped(60)
PLANT = """
horizon 48 h
maximize profit
unit Seed, Fermenter1, Fermenter2, Centrifuge, Filler
material Inoculum, Broth, Cream
material Drums { price 10 }
task Grow { produces Inoculum; duration 8 h; size 2..6; cost 20; on Seed }
task Ferment {
  consumes 0.1 Inoculum; produces Broth; cost 90
  on Fermenter1 { duration 16 h; size 20..60 }
  on Fermenter2 { duration 24 h; size 30..90 }
}
task Spin { consumes Broth; produces 0.5 Cream; duration 45 min; size 5..25; cost 4; on Centrifuge }
task Fill { consumes Cream; produces Drums; duration 15 min; size 1..8; cost 1; on Filler }
"""
UNIFORM = ("--no-pass", "needed-starts")
GRIDS = [
    ("Uniform, at 15 min", "", UNIFORM),
    ("With `needed-starts`", "", ()),
    ("`step 15 min until 24 h; step 1 h`", "step 15 min until 24 h; step 1 h", ()),
    ("`step 8 h` on the three slow units", "step 8 h on Seed, Fermenter1, Fermenter2", UNIFORM),
]


def row(folder: Path, title: str, steps: str, flags: tuple[str, ...]) -> list[str]:
    plant = folder / "fermenters.plant"
    plant.write_text(PLANT + steps)
    sizes = run([PLANTC, "compile", plant, "-f", "stn", *flags, "-o", folder / "model.lp"]).stderr
    solved = solve(plant, LIMIT, "-f", "stn", "--no-pass", "annealing", "--windows", "off", *flags)
    counts = re.findall(r"([\d,]+) (?:rows|columns|nonzeros)", sizes)
    return [title, *counts, solved.outcome(), solved.status, f"{solved.run.seconds:.2f} s"]


def report() -> None:
    heading = ["Grid", "Rows", "Columns", "Nonzeros", "Profit", "Status", "Time"]
    with tempfile.TemporaryDirectory() as folder:
        table("Grids that are not uniform", heading, (row(Path(folder), *grid) for grid in GRIDS))
