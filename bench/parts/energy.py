"""The front of the large heat case against the known one, and the large reserve case."""

import json
import tempfile
from collections.abc import Iterator

from measure import PLANTC, ROOT, run, table
from solving import capped, figure, solve

SECONDS = capped(120)
# Minutes and MJ, from a dynamic programme.
FRONT = {810: 41402.78, 815: 41002.78, 820: 40762.78, 825: 39451.67, 830: 38758.33, 835: 38251.67, 845: 37285}
FRONT |= {850: 37151.67, 870: 36951.67, 880: 36941.67, 885: 36638.33, 900: 36178.33, 925: 35838.33}


def front() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as scratch:
        flags = ["--between", "makespan,utility", "--time-limit", f"{SECONDS:g}s", "--dir", scratch, "--json"]
        points = json.loads(run([PLANTC, "pareto", ROOT / "models/heat_large.plant", *flags]).stdout)["points"]
    for minutes, known in FRONT.items():
        best = min((point["utility"] for point in points if point["makespan"] * 60 <= minutes + 1e-3), default=None)
        yield [f"{minutes} min", figure(known), figure(best), "" if best is None else f"{max(0, best / known - 1):.2%}"]


def report() -> None:
    table(f"The front of `heat_large` in {SECONDS:g} s", ["Makespan", "Least utility", "Found", "Above"], front())
    found = solve(ROOT / "models/reserve_large.plant", SECONDS)
    row = ["reserve_large", found.outcome(), figure(found.bound), found.status, f"{found.run.seconds:.0f} s"]
    table("Reserve", ["Plant", "Cost", "Bound", "Status", "Time"], [row])
