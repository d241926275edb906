"""Seeded plants in the shapes of industry, for the search. `python3 bench/shapes.py FOLDER` writes some to tune on."""

import itertools
import math
import random
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

# Only figures from REPORTED are published, so that tuning cannot flatter them.
TUNING = range(0, 10)
REPORTED = range(100, 110)

Shape = Callable[[int], str]


def text(lines: Iterable[str]) -> str:
    return "\n".join(lines) + "\n"


def names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{n}" for n in range(count)]


def listed(items: Iterable[str]) -> str:
    return ", ".join(items)


def block(head: str, statements: Iterable[str]) -> str:
    """Empty statements are left out, so that a caller can make one conditional."""
    return f"{head} {{ {'; '.join(filter(None, statements))} }}"


def changeovers(units: Sequence[str], sides: Sequence[str], rule: Callable[[], str]) -> list[str]:
    """A rule of its own for each change between two sides."""
    rules = [f"  {before} -> {after}: {rule()}" for before, after in itertools.permutations(sides, 2)]
    return [f"changeover on {listed(units)} {{", *rules, "}"]


def families(rng: random.Random, jobs: Sequence[str], count: int) -> dict[str, list[str]]:
    """None is empty."""
    shuffled = rng.sample(jobs, len(jobs))
    members = {name: [job] for name, job in zip(names("F", count), shuffled[:count], strict=True)}
    for job in shuffled[count:]:
        members[f"F{rng.randrange(count)}"].append(job)
    return members


def declared(members: dict[str, list[str]]) -> list[str]:
    return [f"family {name} {{ jobs {listed(jobs)} }}" for name, jobs in members.items()]


def job_shop(seed: int) -> str:
    rng = random.Random(f"job_shop {seed}")
    units = names("M", 15)
    lines = ["horizon 6000 h", f"unit {listed(units)}"]
    for job in names("J", 20):
        stages = [f"stage {{ on {unit}; duration {rng.randint(1, 99)} h }}" for unit in rng.sample(units, len(units))]
        lines.append(block(f"job {job}", stages))
    return text([*lines, "minimize makespan"])


def flexible_shop(seed: int) -> str:
    rng = random.Random(f"flexible_shop {seed}")
    units = names("M", 12)

    def stage() -> str:
        choices = rng.sample(units, rng.randint(2, 4))
        return block("stage", [f"on {unit} {{ duration {rng.randint(4, 25)} h }}" for unit in choices])

    jobs = [block(f"job {job}", [stage() for _ in range(10)]) for job in names("J", 20)]
    return text(["horizon 1500 h", f"unit {listed(units)}", *jobs, "minimize makespan"])


def multistage(seed: int) -> str:
    """The seeds take turns: makespan, tardiness, no tanks (zero wait, then in the unit), an operator and shifts."""
    rng = random.Random(f"multistage {seed}")
    tardy, tankless, staffed = (seed % 4 == turn for turn in (1, 2, 3))
    storage = ("zero_wait", "in_unit")[seed // 4 % 2] if tankless else "unlimited"
    stages = [names(f"S{s}U", rng.randint(2, 3)) for s in range(rng.randint(5, 6))]
    products = names("P", rng.randint(28, 32))
    lines = [f"horizon {19 if staffed else 10} d", f"unit {listed(itertools.chain(*stages))}"]
    for product in products:
        statements = [f"storage {storage}", f"due {rng.randint(540, 1800)} min" if tardy else ""]
        for s, units in enumerate(stages):
            able = sorted(rng.sample(units, len(units) - (rng.random() < 0.3)))
            minutes = rng.randint(11, 37) * len(units) + rng.randint(0, 9)
            operator = "uses Operator" if staffed and s == 0 else ""
            statements.append(block("stage", [f"on {listed(able)}", f"duration {minutes} min", operator]))
        lines.append(block(f"job {product}", statements))
    for units in stages[1:]:
        lines += changeovers(units, products, lambda: f"{rng.randint(7, 83)} min")
    if staffed:
        shifts = f"shifts on {listed(stages[-1])} {{ Mon..Fri 07:00..21:00 }}"
        lines += ["resource Operator { capacity 1 }", "starts 2027-03-01", shifts]
    return text([*lines, f"minimize {'tardiness' if tardy else 'makespan'}"])


def packaging(seed: int) -> str:
    """Releases and deadlines lie around a schedule that is drawn first, so one exists. Due times are tighter."""
    rng = random.Random(f"packaging {seed}")
    units, orders = names("L", rng.randint(4, 6)), names("O", rng.randint(80, 120))
    longest_cleaning = 55
    free = [0] * len(units)
    jobs = []
    for order in orders:
        line, minutes = free.index(min(free)), rng.randint(47, 263)
        start, end = free[line], free[line] + minutes
        free[line] = end + longest_cleaning
        release = max(0, start - rng.randint(300, 1800))
        due = max(release + minutes, round(end * rng.uniform(0.65, 0.95)))
        able = [unit for n, unit in enumerate(units) if n == line or rng.random() < 0.85]
        times = [f"release {release} min", f"due {due} min", f"deadline {end + rng.randint(120, 1440)} min"]
        jobs.append(block(f"job {order}", [*times, f"stage {{ on {listed(able)}; duration {minutes} min }}"]))
    # The order of the file must not give that schedule away.
    rng.shuffle(jobs)
    jobs = [f"job {order} {job.split(' ', 2)[2]}" for order, job in zip(orders, jobs, strict=True)]
    members = families(rng, orders, rng.randint(20, 35))
    cleaning = changeovers(units, list(members), lambda: f"{rng.randint(6, longest_cleaning)} min")
    head = [f"horizon {math.ceil(max(free) / 1440) + 2} d", f"unit {listed(units)}"]
    return text([*head, *jobs, *declared(members), *cleaning, "minimize 20 * tardiness + makespan"])


def wash_down_week(seed: int) -> str:
    """The seeds take turns: a closed night, a late order, neither, both."""
    rng = random.Random(f"wash_down_week {seed}")
    night, late = seed % 4 in (0, 3), seed % 4 in (1, 3)
    units = names("Line", rng.randint(1, 2))
    on = f"on {listed(units)}"
    sizes = [rng.choice([1, 2, 2, 3]) for _ in range(10)]
    lines = ["horizon 192 h", f"unit {listed(units)}"]
    for f, size in enumerate(sizes):
        products = names(f"P{f}_", size)
        for product in products:
            pace = rng.uniform(0.25, 0.6)
            # A whole family fits between two wash-downs.
            amount = rng.uniform(4, 14) * math.sqrt(len(units)) / size / pace
            make = [f"produces {product}", f"duration {pace:.4f} h * size", "size 0..90", "count 0..1", on]
            terms = " due 8 h { late_cost 0.2 per h }" if late and product == "P9_0" else ""
            lines += [f"material {product}", block(f"task Make{product}", make), f"order {amount:.2f} {product}{terms}"]
        lines.append(f"family F{f} {{ tasks {listed('Make' + product for product in products)}; consecutive }}")
    within = [f"F{f} -> F{f}: 10 min" for f, size in enumerate(sizes) if size > 1]
    alike = [f"F{a} -> F{b}: 25 min" for a, b in rng.sample(list(itertools.permutations(range(10), 2)), 12)]
    lines.append(block(f"changeover {on}", ["* -> *: 70 min", *within, *alike]))
    lines += ["group Nuts { families F0, F1, F2 }", "group Dairy { families F3, F4 }"]
    wash = ["duration 150 min", f"every {rng.randint(30, 40)} h", "resets changeover", "separates Nuts, Dairy"]
    lines += [block(f"maintenance Wash{unit}", [f"on {unit}", *wash]) for unit in units]
    if night:
        closes = rng.choice([16, 40])
        lines.append(f"closed from {closes} h to {closes + 8} h")
    return text([*lines, f"minimize makespan{' + cost' if late else ''}"])


def network(seed: int) -> str:
    """Odd seeds minimize cost. Every tank holds two batches and all sizes overlap, so the plant cannot jam."""
    rng = random.Random(f"network {seed}")
    costly = seed % 2 == 1

    def task(name: str, consumes: str, produces: str, units: Sequence[str], largest: int) -> str:
        def on(unit: str) -> str:
            cost = f"cost {rng.randint(20, 60)} + {rng.randint(1, 9) / 10} * size" if costly else ""
            return block(f"on {unit}", [f"duration {rng.randint(2, 6)} h", cost])

        flows = [f"consumes {consumes}", f"produces {produces}", f"size {rng.randint(15, 25)}..{largest}"]
        return block(f"task {name}", [*flows, *map(on, units)])

    light, back = rng.randint(50, 60), rng.randint(20, 35)
    lines = [
        "horizon 240 h",
        "unit Mixer, Column, Still, Reactor0, Reactor1, Filter, Dryer0, Dryer1",
        "material Feed { initial unlimited; price 1 }",
        "material Crude { initial 40; storage 220 }",
        "material Light, Heavy, Rich { storage 160 }",
        task("Mix", "Feed", "Crude", ["Mixer"], 90),
        task("Split", "Crude", f"{light / 100} Light, {(100 - light) / 100} Heavy", ["Column"], 110),
        task("Recover", "Heavy", f"{back / 100} Crude, {(100 - back) / 100} Rich", ["Still"], 80),
    ]
    for p, source in enumerate(["Light", "Rich", "Light", "0.5 Light, 0.5 Rich"]):
        steps = [("React", ["Reactor0", "Reactor1"]), ("Filter", ["Filter"]), ("Dry", ["Dryer0", "Dryer1"])]
        if rng.random() < 0.5:
            del steps[1]
        chain = [source, *names(f"M{p}_", len(steps) - 1), f"P{p}"]
        for s, material in enumerate(chain[1:-1]):
            storage = "zero_wait" if (p + s) % 2 == 0 else rng.choice([100, 120])
            lines.append(f"material {material} {{ storage {storage} }}")
        for s, (step, units) in enumerate(steps):
            lines.append(task(f"{step}{p}", chain[s], chain[s + 1], units, rng.choice([40, 45, 50])))
        lines += [f"material P{p}", f"order {rng.randint(120, 180)} P{p}"]
    return text([*lines, f"minimize {'cost' if costly else 'makespan'}"])


def make_and_pack(seed: int) -> str:
    """Odd seeds share named tanks. Even ones share vessels as tokens, which filling takes and packing gives back."""
    rng = random.Random(f"make_and_pack {seed}")
    tanks = seed % 2 == 1
    lines = ["horizon 20 d", "unit Filler, Line0, Line1", "changeover on Filler { * -> *: 20 min }"]
    for line in range(2):
        products, vessels = names("AB"[line], 4), names(f"V{line}_", 2 + line)
        if tanks:
            holds = listed(f"Ready{product}" for product in products)
            lines += [f"tank {vessel} {{ holds {holds}; capacity 1 }}" for vessel in vessels]
        else:
            lines += [f"unit {listed(vessels)}", f"material Free{line} {{ initial {len(vessels)} }}"]
        for p in products:
            lots = rng.randint(6, 13) if tanks else rng.randint(4, 9)
            steps = [("Fill", "Filler", rng.randint(43, 79)), ("Pack", f"Line{line}", rng.randint(113, 251))]
            flows = [f"produces Ready{p}", f"consumes Ready{p}; produces {p}"]
            if not tanks:
                steps.append(("Age", listed(vessels), rng.randint(50, 190)))
                flows = [
                    f"consumes Free{line}; produces Young{p}",
                    f"consumes Ready{p}; produces {p}, Free{line}",
                    f"consumes Young{p}; produces Ready{p}",
                ]
                lines.append(f"material Young{p}")
            for (step, on, minutes), flow in zip(steps, flows, strict=True):
                lines.append(block(f"task {step}{p}", [flow, f"duration {minutes} min", f"count {lots}", f"on {on}"]))
            lines += [f"material Ready{p}, {p}", f"family F{p} {{ tasks Pack{p}; consecutive }}", f"order {lots} {p}"]
        lines += changeovers([f"Line{line}"], [f"Pack{p}" for p in products], lambda: f"{rng.randint(8, 65)} min")
    return text([*lines, "minimize makespan"])


def small_mixed(seed: int) -> str:
    """Each has a goal and a kind of changeover by turns, and draws the rest. The jobs fit even one after another."""
    rng = random.Random(f"small_mixed {seed}")
    goal = ("makespan", "tardiness", "makespan + cost")[seed % 3]
    cleaning = seed % 2 == 0
    closed, waiting = rng.random() < 0.5, rng.random() < 0.5
    crewed = not cleaning or rng.random() < 0.3
    units = names("U", rng.randint(2, 4))
    stages = [units[: len(units) // 2], units[len(units) // 2 :]] if waiting else [units]
    jobs = names("J", rng.randint(5, 9 if waiting else 12))
    minutes = {job: [rng.randint(31, 149) for _ in stages] for job in jobs}
    work = sum(map(sum, minutes.values()))
    lines = [f"horizon {math.ceil((work + 45 * len(jobs)) / 60) + 2 + 6 * closed} h", f"unit {listed(units)}"]
    lines.append("resource Crew { capacity 1 }")
    for n, job in enumerate(jobs):
        release = rng.randint(0, 110)
        due = release + sum(minutes[job]) + rng.randint(0, work // len(units))
        ordered = "cost" in goal and n % 2 == 0
        statements = [f"release {release} min", f"due {due} min" if goal == "tardiness" else ""]
        statements.append("storage in_unit" if waiting else "")
        for s, able in enumerate(stages):
            crew = "uses Crew" if crewed and s == 0 and n % 3 != 2 else ""
            output = f"produces P{n}" if ordered and s == len(stages) - 1 else ""
            statements.append(block("stage", [f"on {listed(able)}", f"duration {minutes[job][s]} min", crew, output]))
        lines.append(block(f"job {job}", statements))
        if ordered:
            lines += [f"material P{n}", f"order 1 P{n} due {due} min {{ late_cost {rng.randint(1, 4)} per h }}"]
    members = families(rng, jobs, 3)
    lines += declared(members)
    if cleaning:
        lines.append(f"task Clean {{ duration {rng.randint(17, 43)} min; uses Crew; on {listed(units)} }}")
    lines += changeovers(units, list(members), lambda: "task Clean" if cleaning else f"{rng.randint(7, 43)} min")
    if closed:
        closes = rng.randint(170, 330)
        lines.append(f"closed from {closes} min to {closes + rng.randint(35, 110)} min")
    return text([*lines, f"minimize {goal}"])


def waiting_dilution(seed: int) -> str:
    """There are no orders, so the maintenance alone is a schedule."""
    rng = random.Random(f"waiting_dilution {seed}")
    hours, products = rng.randint(9, 16), names("P", rng.randint(2, 3))
    reactors = names("R", rng.randint(1, 2))
    lines = [f"horizon {hours} h", f"unit {listed(reactors)}, Finisher", "material Feed { initial unlimited; price 1 }"]
    for p in products:
        lines.append(f"material Raw{p} {{ storage {rng.choice(['in_unit', 'in_unit', '40 or in_unit'])} }}")
        # A small tank for each product makes it pay to change over.
        lines.append(f"material {p} {{ price {rng.randint(5, 9)}; storage {rng.randint(12, 30) * 10} }}")
        steps = [("Make", "Feed", f"Raw{p}", listed(reactors)), ("Finish", f"Raw{p}", p, "Finisher")]
        for step, source, target, on in steps:
            size = f"size {rng.choice([30, 40, 50])}..{rng.choice([60, 80, 100])}"
            terms = [f"duration {rng.randint(1, 2)} h", size, f"cost {rng.randint(10, 60)}", f"on {on}"]
            lines.append(block(f"task {step}{p}", [f"consumes {source}", f"produces {target}", *terms]))

    def waived() -> str:
        return f"{rng.randint(1, 2)} h or dilute {rng.choice([0.12, 0.15, 0.18])} L to 2 mL/L"

    lines += changeovers(reactors, [f"Make{p}" for p in products], waived)
    lines += changeovers(["Finisher"], [f"Finish{p}" for p in products], waived)
    opens = rng.randint(2, hours - 5)
    when = rng.choice([f"start {opens} h..{opens + 2} h", f"every {rng.randint(5, 7)} h; resets changeover"])
    lines.append(f"maintenance Service {{ on {rng.choice([*reactors, 'Finisher'])}; duration 1 h; {when} }}")
    return text([*lines, "maximize profit"])


def large(batches: int, seed: int) -> str:
    """Five batches make a job. The horizon is about three times what the work needs."""
    rng = random.Random(f"large {seed}")
    stages = [names(f"S{s}U", 4) for s in range(5)]
    jobs = names("J", math.ceil(batches / len(stages)))
    lines = [f"horizon {7 + len(jobs) // 8} d", f"unit {listed(itertools.chain(*stages))}"]
    lines += ["starts 2027-03-01", "shifts { Mon..Fri 06:00..22:00 }", "resource Crew { capacity 6 }"]

    def stage(s: int) -> str:
        able = sorted(rng.sample(stages[s], rng.randint(2, 4)))
        crew = "uses Crew" if s in (0, 4) else ""
        return block("stage", [f"on {listed(able)}", f"duration {rng.randint(23, 127)} min", crew])

    lines += [block(f"job {job}", map(stage, range(len(stages)))) for job in jobs]
    members = families(rng, jobs, min(12, len(jobs)))
    lines += declared(members)
    for units in stages:
        lines += changeovers(units, list(members), lambda: f"{rng.randint(9, 47)} min")
    return text([*lines, "minimize makespan"])


INDUSTRIAL: list[Shape] = [job_shop, flexible_shop, multistage, packaging, wash_down_week, network, make_and_pack]
SMALL: list[Shape] = [small_mixed, waiting_dilution]
LARGE_BATCHES = (1_000, 10_000)


def write(folder: Path, shapes: Iterable[Shape], seeds: Sequence[int]) -> Iterator[Path]:
    for shape, seed in itertools.product(shapes, seeds):
        plant = folder / f"{shape.__name__}_{seed}.plant"
        plant.write_text(shape(seed))
        yield plant


def write_large(folder: Path, batches: int, seed: int) -> Path:
    plant = folder / f"large_{batches}_{seed}.plant"
    plant.write_text(large(batches, seed))
    return plant


def main(arguments: list[str]) -> int:
    if len(arguments) != 1:
        print("usage: python3 bench/shapes.py FOLDER", file=sys.stderr)
        return 2
    folder = Path(arguments[0])
    folder.mkdir(parents=True, exist_ok=True)
    plants = [*write(folder, INDUSTRIAL, TUNING[:4]), *write(folder, SMALL, TUNING)]
    plants += [write_large(folder, batches, TUNING[0]) for batches in LARGE_BATCHES]
    print(f"wrote {len(plants)} plants to {folder}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
