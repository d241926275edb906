"""Seeded plants of different shapes and objectives, for the solve benchmark."""

import random
from collections.abc import Callable, Iterator


def task(rng: random.Random, name: str, flows: str, units: dict[str, int], costly: bool = True) -> str:
    """Each unit comes with its largest batch. Units of one size are identical."""
    hours, cost = rng.randint(1, 4), rng.randint(4, 12) if costly else 0
    on = "; ".join(f"on {unit} {{ size {size // 3}..{size}; cost {cost * (size + 60) // 10} }}" for unit, size in units.items())
    return f"task {name} {{ {flows}; duration {hours} h; {on} }}"


def network(rng: random.Random, products: int, sizes: list[list[int]]) -> list[str]:
    """Each product passes every stage. A stage has a unit of each size, which all products share."""
    stages = [{f"U{s}{chr(97 + n)}": size for n, size in enumerate(stage)} for s, stage in enumerate(sizes)]
    lines = ["material Feed { initial unlimited; price 1 }", f"unit {', '.join(unit for stage in stages for unit in stage)}"]
    for p in range(products):
        chain = ["Feed", *(f"M{p}_{s}" for s in range(len(stages) - 1)), f"P{p}"]
        lines += [f"material {name} {{ storage {rng.choice([60, 100, 150])} }}" for name in chain[1:-1]]
        lines.append(f"material P{p} {{ price {rng.randint(9, 14)} }}")
        for s, units in enumerate(stages):
            lines.append(task(rng, f"T{p}_{s}", f"consumes {chain[s]}; produces {chain[s + 1]}", units))
    return lines


def orders(rng: random.Random, products: int, least: int, most: int) -> list[str]:
    return [f"order {rng.randint(least, most)} P{p}" for p in range(products)]


def mixed_sizes(rng: random.Random) -> list[list[int]]:
    return [[rng.choice([60, 80, 100]) + 10 * n for n in range(count)] for count in (1, 2, 1)]


def profit(rng: random.Random) -> list[str]:
    return ["horizon 36 h", *network(rng, 3, mixed_sizes(rng)), *orders(rng, 3, 60, 160), "maximize profit"]


def cost(rng: random.Random) -> list[str]:
    return ["horizon 48 h", *network(rng, 3, mixed_sizes(rng)), *orders(rng, 3, 150, 300), "minimize cost"]


def makespan(rng: random.Random) -> list[str]:
    return ["horizon 48 h", *network(rng, 3, mixed_sizes(rng)), *orders(rng, 3, 120, 240), "minimize makespan"]


def identical_units(rng: random.Random) -> list[str]:
    return ["horizon 24 h", *network(rng, 3, [[50] * 3, [70] * 3, [90] * 2]), *orders(rng, 3, 150, 300), "minimize cost"]


def changeovers(rng: random.Random) -> list[str]:
    rules = [f"T{a}_1 -> T{b}_1: {rng.randint(1, 3)} h, cost {rng.randint(20, 90)}" for a in range(3) for b in range(3) if a != b]
    plant = network(rng, 3, [[100], [70, 90]])
    return ["horizon 30 h", *plant, f"changeover on U1a, U1b {{ {'; '.join(rules)} }}", *orders(rng, 3, 80, 200), "maximize profit"]


def utilities(rng: random.Random) -> list[str]:
    plant = [line.replace("; duration", "; uses Steam 2 + 0.05 * size; duration") for line in network(rng, 2, mixed_sizes(rng))]
    steam = f"resource Steam {{ capacity {rng.randint(12, 15)}; price 1; price 4 from 8 h to 20 h }}"
    return ["horizon 36 h", *plant, steam, *orders(rng, 2, 150, 300), "minimize cost"]


def job_shop(rng: random.Random) -> list[str]:
    lines = ["horizon 70 h", "unit M0, M1, M2, M3, M4"]
    for job in range(9):
        stages = "; ".join(f"stage {{ on M{m}; duration {rng.randint(1, 7)} h }}" for m in rng.sample(range(5), 5))
        lines.append(f"job J{job} {{ {stages} }}")
    return [*lines, "minimize makespan"]


SHAPES: list[Callable[[random.Random], list[str]]] = [profit, cost, makespan, identical_units, changeovers, utilities, job_shop]


def generate(each: int) -> Iterator[tuple[str, str]]:
    """Name and text, for `each` plants of every shape."""
    for seed in range(1, each + 1):
        for shape in SHAPES:
            name = f"{shape.__name__}_{seed}"
            yield name, "\n".join(shape(random.Random(name))) + "\n"
