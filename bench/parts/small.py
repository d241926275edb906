"""Whether small plants that mix many statements reach their optimum in seconds."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import shapes
from measure import table
from solving import SEARCH_ALONE, capped, chosen, figure, solve

LIMIT = capped(5)
PROOF_LIMIT = capped(20)
OTHER_SEEDS = (101, 102, 103)
# The default of `--gap`: a proof says nothing finer.
TOLERANCE = 1e-4


def reference(plant: Path, sign: int) -> tuple[float | None, bool]:
    """A value that does not rest on the run being judged, and whether it is proven."""
    exact = solve(plant, PROOF_LIMIT, "--no-pass", "annealing")
    if exact.status == "optimal":
        return exact.objective, True
    others = [solve(plant, LIMIT, *SEARCH_ALONE, "--seed", str(seed)).objective for seed in OTHER_SEEDS]
    return min((value for value in others if value is not None), key=lambda value: sign * value, default=None), False


def verdict(objective: float | None, target: float | None, sign: int) -> str:
    if objective is None:
        return "no"
    if target is None:
        return "no reference"
    worse_by = sign * (objective - target) / max(abs(target), 1)
    return "no" if worse_by > TOLERANCE else "better" if worse_by < -TOLERANCE else "yes"


def rows(plants: list[Path]) -> Iterator[list[str]]:
    # Whether each plant reached its reference, by whether that is proven.
    reached: dict[bool, list[bool]] = {True: [], False: []}
    for plant in plants:
        sign = -1 if "\nmaximize " in plant.read_text() else 1
        ours = solve(plant, LIMIT)
        target, proven = reference(plant, sign)
        answer = verdict(ours.objective, target, sign)
        if proven and answer == "better":
            answer = "contradicts the proof"
        reached[proven].append(answer in ("yes", "better"))
        against = f"{figure(target)}, {'proven' if proven else 'unproven'}"
        yield [plant.stem, figure(ours.objective), ours.status, f"{ours.run.seconds:.2f} s", against, answer]
    for proven, label in ((True, "All with a proven reference"), (False, "All with an unproven one")):
        yield [label, "", "", "", "", f"{sum(reached[proven])} of {len(reached[proven])}"]


def report() -> None:
    heading = ["Plant", "Objective", "Status", "Time", "Reference", "Reached"]
    with tempfile.TemporaryDirectory() as folder:
        plants = chosen(shapes.write(Path(folder), shapes.SMALL, shapes.REPORTED))
        table(f"Small plants in {LIMIT:g} s", heading, rows(plants))
