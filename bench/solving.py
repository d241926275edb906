"""One timed `plantc solve`, as the parts on the search read it.

For a quick try, the environment can narrow those parts: LIMIT (seconds) caps every time limit, and PLANTS is a pattern.
"""

import json
import math
import os
import re
import signal
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from measure import PLANTC, Run, run


def capped(seconds: float) -> float:
    return min(seconds, float(os.environ.get("LIMIT") or math.inf))


FULL = capped(15)
BRIEF = capped(2)
SEARCH_ALONE = ("--solver", "search")
# These exits print no JSON. One plant that is refused, or runs out of memory, should not cost the rest of a table.
FAILURES = {2: "refused", -signal.SIGKILL: "killed"}
NO_SCHEDULE = 3


@dataclass(frozen=True)
class Solve:
    run: Run
    status: str
    objective: float | None = None
    bound: float | None = None
    moves: int | None = None

    def outcome(self) -> str:
        """The objective, or why there is none."""
        return self.status if self.objective is None else figure(self.objective)


def chosen(plants: Iterable[Path]) -> list[Path]:
    return [plant for plant in plants if re.search(os.environ.get("PLANTS", ""), plant.stem)]


def solve(plant: Path, seconds: float | None, *flags: str, binary: Path = PLANTC) -> Solve:
    """Only a schedule that the verifier accepts has an objective."""
    limit = [] if seconds is None else ["--time-limit", f"{seconds:g}s"]
    result = run([binary, "solve", plant, *limit, "--json", *flags], statuses=(0, 1, NO_SCHEDULE, *FAILURES))
    if result.status in FAILURES:
        return Solve(result, FAILURES[result.status])
    found = json.loads(result.stdout)
    status = "no schedule" if result.status == NO_SCHEDULE else "invalid" if found["valid"] is False else found["status"]
    return Solve(result, status, found["objective"] if found["valid"] else None, found["bound"], found.get("moves"))


def moves_per_second(plant: Path) -> str:
    """Of all threads, from a run in which no solver takes a core. The time includes reading and verifying."""
    alone = solve(plant, BRIEF, *SEARCH_ALONE)
    return "none" if alone.moves is None else f"{alone.moves / alone.run.seconds:,.0f}"


def figure(value: float | None) -> str:
    return "none" if value is None else f"{value:,.8g}"
