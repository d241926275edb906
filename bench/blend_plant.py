"""Prints the plant for a multiperiod blending case in JSON: `python3 bench/blend_plant.py FILE.json`."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def qualities(values: list[Any]) -> str:
    return "; ".join(f"quality q{number} {value}" for number, value in enumerate(values, 1))


def by_period(word: str, name: str, amounts: list[float]) -> Iterator[str]:
    return (f"{word} {amount} {name} in period {number}" for number, amount in enumerate(amounts, 1) if amount)


def lines(case: dict[str, Any]) -> Iterator[str]:
    yield f"# {case['credit']}\nhorizon {case['periods']} d\nperiods of 1 d\nmaximize profit"
    for one in case["supplies"]:
        yield f"material {one['name']} {{ storage {one['capacity']}; initial {one['initial']}; {qualities(one['quality'])} }}"
        yield from by_period("delivery", one["name"], one["arrives"])
    for one in case["blenders"]:
        yield f"tank {one['name']} {{ capacity {one['capacity']}; initial {one['initial']}; {qualities(one['quality'])} }}"
    for one in case["demands"]:
        limits = qualities([f"{low}..{high}" for low, high in zip(one["low"], one["high"])])
        yield f"material {one['name']} {{ storage {one['capacity']}; initial {one['initial']}; {limits}; each_stream }}"
        yield from by_period("demand", one["name"], one["leaves"])
    for arc in case["arcs"]:
        costs = f"fixed_cost {arc['fixed_cost']}; unit_cost {-arc['unit_profit']}"
        yield f"pipe {arc['from']} -> {arc['to']} {{ minimum {arc['min']}; capacity {arc['max']}; {costs} }}"


def plant(path: Path) -> str:
    return "".join(f"{line}\n" for line in lines(json.loads(path.read_text())))


if __name__ == "__main__":
    sys.stdout.write(plant(Path(sys.argv[1])))
