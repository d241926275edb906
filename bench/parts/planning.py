"""The twelve weeks of the food plant, from its tables to a verified schedule."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import PLANTC, ROOT, run, table

PLANT = ROOT / "models/food_plan/plan.plant"
SEARCHES = {
    "A plan within 1%": ["--gap", "1%", "--time-limit", "120s"],
    "The best plan in 120 s": ["--time-limit", "120s"],
    "Planned and scheduled in 120 s": ["--time-limit", "120s", "--schedule"],
}


def sizes() -> Iterator[list[str]]:
    for level in ["-O0", "-O1"]:
        [size] = json.loads(run([PLANTC, "compare", PLANT, "-f", "planning", level, "--sizes", "--json"]).stdout)["frameworks"]
        yield [f"`{level}`", *(f"{size[key]:,}" for key in ["rows", "columns", "binaries", "nonzeros"])]


def search(name: str, flags: list[str], saved: Path) -> list[str]:
    """The profit is the one that `verify` finds in the saved file."""
    result = run([PLANTC, "solve", PLANT, "--threads", "1", "--json", "-o", saved, *flags], statuses=(0, 3))
    found = json.loads(result.stdout)
    effort = [f"{result.seconds:.0f} s", f"{result.cpu_seconds:.0f} s", f"{result.megabytes:.0f} MB"]
    if found["objective"] is None:
        return [name, "no plan", "", "", "", *effort]
    profit = json.loads(run([PLANTC, "verify", PLANT, saved, "--json"]).stdout)["objective"]
    lost = found["bound"] - profit
    steered = sum(found["costs"][part] for part in ["holding", "changeovers", "overtime", "backlog"])
    return [name, f"{profit:,.0f}", f"{found['bound']:,.0f}", f"{found['gap']:.2%}", f"{lost / steered:.1%}", *effort]


def report() -> None:
    table("Planning twelve weeks: the models", ["Level", "Rows", "Columns", "Binaries", "Nonzeros"], sizes())
    heading = ["Search", "Profit", "Bound", "Gap", "Gap in the costs that a plan steers", "Time", "CPU", "Peak memory"]
    with tempfile.TemporaryDirectory() as folder:
        rows = (search(name, flags, Path(folder) / "plan.json") for name, flags in SEARCHES.items())
        table("Planning twelve weeks: the search", heading, rows)
