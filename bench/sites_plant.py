"""Prints a plant with several sites.

`python3 bench/sites_plant.py FILE.json` gives that of a case with set-ups, and `... SITES UNITS WEEKS SEED` a seeded network
in which sites ship intermediates to each other. A fifth number says how many products a finishing line can make.
"""

import itertools
import json
import random
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

INTERMEDIATES, PRODUCTS, MARKETS = 3, 9, 6


def numbered(word: str, count: int) -> str:
    return ", ".join(f"{word}{number}" for number in range(1, count + 1))


def sales(amounts: list[int]) -> str:
    return "; ".join(f"extra_sales {amount} in period {number}" for number, amount in enumerate(amounts, 1))


def with_setups(case: dict[str, Any]) -> Iterator[str]:
    hours = case["hours"]
    yield f"# {case['credit']}\nhorizon {case['periods'] * hours} h\nperiods of {hours} h\nmaximize profit"
    yield f"site {numbered('Site', case['sites'])}\nmarket {numbered('Market', case['markets'])}"
    yield from (f"unit Line{site} at Site{site}" for site in range(1, case["sites"] + 1))
    for one in case["make"]:
        site, product = one["site"], one["product"]
        yield f"material P{product} at Site{site} {{ storage {one['storage']}; holding_cost {one['holding_cost']} per {hours} h }}"
        terms = f"cost {one['unit_cost']} * size; setup_time {one['setup_hours']} h; setup_cost {one['setup_cost']}"
        if one["rate"]:
            yield f"task Make{product}_{site} {{ produces P{product}; on Line{site}; rate {one['rate']} per h; {terms} }}"
    for one in case["sell"]:
        market, product = one["market"], one["product"]
        yield f"material P{product} at Market{market} {{ price {one['price']}; {sales(one['demand'])} }}"
        for site, cost in enumerate(one["shipping_cost"], 1):
            yield f"lane Site{site} -> Market{market} {{ carries P{product}; unit_cost {cost} }}"


def line(rng: random.Random, unit: str, recipes: dict[str, str], rates: tuple[float, float]) -> Iterator[str]:
    for made, inputs in recipes.items():
        rate = round(rng.uniform(*rates), 1)
        terms = f"rate {rate} per h; size {8 * rate:.1f}..{168 * rate:.1f}; cost {rng.randint(5, 10)} * size"
        yield f"task {made}_{unit} {{ {inputs}produces {made}; on {unit}; {terms} }}"
    for first, second in itertools.permutations(recipes, 2):
        hours = rng.randint(2, 7) if first < second else rng.randint(8, 18)
        yield f"changeover on {unit} {{ {first}_{unit} -> {second}_{unit}: {hours} h, cost {10 * hours + rng.randint(30, 120)} }}"


def seeded(sites: int, units: int, weeks: int, seed: int, per_line: int = 3) -> Iterator[str]:
    rng = random.Random(seed)
    yield f"horizon {weeks} w\nperiods of 1 w\nmaximize profit\nsite {numbered('Site', sites)}\nmarket {numbered('Market', MARKETS)}"
    yield f"material {numbered('I', INTERMEDIATES)} {{ storage 400; holding_cost 0.5 per w }}"
    yield f"material {numbered('P', PRODUCTS)} {{ storage 250; holding_cost 1 per w }}"
    reactors, qualified = max(1, round(0.3 * units)), set()
    for number in range(units):
        unit, site = f"Unit{number + 1}", f"Site{number % sites + 1}"
        yield f"unit {unit} at {site}"
        if number < reactors:
            yield from line(rng, unit, {f"I{one + 1}": "" for one in range(INTERMEDIATES)}, (4, 7))
            continue
        made = rng.sample(range(PRODUCTS), per_line)
        yield from line(rng, unit, {f"P{one + 1}": f"consumes 0.8 I{one % INTERMEDIATES + 1}; " for one in made}, (2, 3.5))
        # The last is not usually made here.
        if (made[-1], site) not in qualified:
            qualified.add((made[-1], site))
            yield f"material P{made[-1] + 1} at {site} {{ qualification_cost {rng.randint(1000, 4000)} }}"
    for first, second in itertools.permutations(range(1, sites + 1), 2):
        lead = "; lead_time 1 w" if abs(first - second) > 2 else ""
        terms = f"carries {numbered('I', INTERMEDIATES)}; unit_cost {rng.randint(1, 3)}; capacity 400{lead}"
        yield f"lane Site{first} -> Site{second} {{ {terms} }}"
    usual = 460 * (units - reactors) / (MARKETS * PRODUCTS)
    for market in range(1, MARKETS + 1):
        for source in range(1, sites + 1):
            yield f"lane Site{source} -> Market{market} {{ unit_cost {rng.uniform(2, 8):.1f} }}"
        for product in range(1, PRODUCTS + 1):
            demand = [round(usual * rng.uniform(0.3, 1.9)) for _ in range(weeks)]
            yield f"material P{product} at Market{market} {{ price {rng.randint(32, 45)}; {sales(demand)} }}"


def plant(arguments: list[str]) -> str:
    lines = with_setups(json.loads(Path(arguments[0]).read_text())) if len(arguments) == 1 else seeded(*map(int, arguments))
    return "".join(f"{one}\n" for one in lines)


if __name__ == "__main__":
    sys.stdout.write(plant(sys.argv[1:]))
