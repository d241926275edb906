"""`with_pyjobshop.py FILE SECONDS WORKERS` solves a job shop, plain or flexible, and prints the result as JSON."""

import itertools
import json
import math
import sys
from collections import defaultdict
from pathlib import Path

from pyjobshop import Model, SolveStatus

# The machines that can run an operation, each with its time.
Operation = list[tuple[int, int]]


def plain(row: list[int]) -> list[Operation]:
    return [[choice] for choice in zip(row[::2], row[1::2], strict=True)]


def flexible(row: list[int]) -> list[Operation]:
    numbers = iter(row)
    return [[(next(numbers), next(numbers)) for _ in range(next(numbers))] for _ in range(next(numbers))]


def read(shop: Path) -> list[list[Operation]]:
    head, *lines = [line.split() for line in shop.read_text().splitlines() if line.strip() and not line.startswith("#")]
    rows, machines = [list(map(int, line)) for line in lines], int(head[1])
    # The files do not name their layout. In a plain shop, each job visits each machine once.
    is_plain = all(len(row) == 2 * machines and len(set(row[::2])) == machines for row in rows)
    return [plain(row) if is_plain else flexible(row) for row in rows]


def build(jobs: list[list[Operation]]) -> Model:
    model = Model()
    machines: dict[int, object] = defaultdict(model.add_machine)
    for operations in jobs:
        job = model.add_job()
        tasks = [model.add_task(job) for _ in operations]
        for task, choices in zip(tasks, operations, strict=True):
            for machine, time in choices:
                model.add_mode(task, machines[machine], time)
        for before, after in itertools.pairwise(tasks):
            model.add_end_before_start(before, after)
    model.set_objective(weight_makespan=1)
    return model


def main(shop: str, seconds: str, workers: str) -> None:
    result = build(read(Path(shop))).solve("ortools", time_limit=float(seconds), display=False, num_workers=int(workers))
    makespan = result.objective if math.isfinite(result.objective) else None
    print(json.dumps({"makespan": makespan, "proven": result.status == SolveStatus.OPTIMAL, "bound": result.lower_bound}))


if __name__ == "__main__":
    main(*sys.argv[1:])
