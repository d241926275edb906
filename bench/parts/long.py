"""Long horizons: window by window, against the solver on the whole model, with the same time limit."""

import json
from collections.abc import Iterator

from measure import PLANTC, ROOT, run, table

TIME_LIMIT = "50s"
CASES = [(300, "stn", "highs"), (1000, "stn", "highs"), (1000, "rtn", "highs"), (300, "stn", "cbc")]
# With no schedule, `solve` has a status of its own.
ANY_STATUS = range(5)


def solve(hours: int, framework: str, solver: str, windows: str) -> list[str]:
    flags = ["--set", f"hours={hours}", "-f", framework, "--solver", solver, "--windows", windows]
    command = [PLANTC, "solve", ROOT / "models/kondili_long.plant", "--json", "--time-limit", TIME_LIMIT, *flags]
    result = run(command, statuses=ANY_STATUS)
    found = json.loads(result.stdout)
    profit, bound = ("none" if found.get(key) is None else f"{found[key]:,.0f}" for key in ("objective", "bound"))
    gap = "none" if found.get("gap") is None else f"{found['gap']:.2%}"
    return [profit, bound, gap, f"{result.seconds:.1f} s", f"{result.cpu_seconds:.1f} s"]


def rows() -> Iterator[list[str]]:
    for hours, framework, solver in CASES:
        for windows in ("auto", "off") if framework == "stn" else ("auto",):
            yield [f"{hours:,}", framework, solver, windows, *solve(hours, framework, solver, windows)]


def report() -> None:
    heading = ["Periods", "Framework", "Solver", "Windows", "Profit", "Bound", "Gap", "Time", "CPU"]
    table(f"kondili_long with a time limit of {TIME_LIMIT}", heading, rows())
