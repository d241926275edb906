"""What ten times the horizon, or ten times the tasks, costs in time and memory."""

import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from measure import PLANTC, ROOT, Command, run, table

ON_A_GRID = ["stn", "rtn", "uopss"]
# These grow linearly with the tasks, for a given number of points.
ON_POINTS = ["events", "rtn-events", "families"]


def chain(tasks: int) -> str:
    """Lines of ten tasks, each line with three units of its own."""
    lines = ["horizon 24 h", "maximize profit", "material Feed { initial unlimited }"]
    for line in range(tasks // 10):
        lines.append(f"unit U{line}_0, U{line}_1, U{line}_2")
        for n in range(10):
            source = f"M{line}_{n - 1}" if n else "Feed"
            lines.append(f"material M{line}_{n} {{ storage 100; price {n} }}")
            lines.append(f"task T{line}_{n} {{ consumes {source}; produces M{line}_{n}; duration {1 + n % 2} h; size 10..50; on U{line}_{n % 3} }}")
    return "\n".join(lines)


def lines(tasks: int) -> str:
    """Ten finished products on each line, with changeovers."""
    text = ["horizon 100 h", "minimize makespan"]
    for line in range(tasks // 10):
        text += [f"unit L{line}", f"changeover on L{line} {{ * -> *: 1 h }}"]
        text += [f"family F{line}_{n} {{ tasks T{line}_{n}, T{line}_{n + 5}; consecutive }}" for n in range(5)]
        text += [f"task T{line}_{n} {{ duration {2 + n % 3} h; count 1; on L{line} }}" for n in range(10)]
    return "\n".join(text)


def weeks(count: int) -> str:
    """A plan for twenty products on one line."""
    text = [f"horizon {count} w", "maximize profit", "periods of 1 w { hours 107 h }", "unit Line", "changeover on Line { * -> *: 1 h }"]
    for n in range(20):
        text += [f"material P{n} {{ price {10 + n}; storage 25 }}", f"demand 5 P{n}"]
        text.append(f"task T{n} {{ produces P{n}; size 0..100; duration 0.4 h * size; count 0..1; on Line }}")
    return "\n".join(text)


def row(name: str, small: Command, large: Command) -> list[str]:
    before, after = (min((run(command, Path("/dev/null")) for _ in range(3)), key=lambda r: r.seconds) for command in (small, large))
    return [name, f"{after.seconds:.2f} s", f"{after.seconds / before.seconds:.1f}", f"{after.megabytes / before.megabytes:.1f}"]


def rows(folder: Path) -> Iterator[list[str]]:
    def commands(write: Callable[[int], str], small: int, *words: str) -> list[Command]:
        files = [folder / f"{write.__name__}_{size}.plant" for size in (small, 10 * small)]
        for file, size in zip(files, (small, 10 * small)):
            file.write_text(write(size))
        return [[PLANTC, *words, file] for file in files]

    long = ROOT / "models/kondili_long.plant"
    compile_to = ["compile", "-o", "-", "-f"]
    for name in ON_A_GRID:
        hours = [[PLANTC, *compile_to, name, long, "--set", f"hours={hours}"] for hours in (2_000, 20_000)]
        yield row(f"`{name}`, 2,000 to 20,000 periods", *hours)
        yield row(f"`{name}`, 1,000 to 10,000 tasks", *commands(chain, 1_000, *compile_to, name))
    for name in ON_POINTS:
        plant = lines if name == "families" else chain
        yield row(f"`{name}` on 12 points, 1,000 to 10,000 tasks", *commands(plant, 1_000, *compile_to, name, "--events", "12"))
    yield row("`blocks`, 100 to 1,000 lines of ten tasks", *commands(lines, 1_000, *compile_to, "blocks"))
    yield row("`planning`, 50 to 500 weeks", *commands(weeks, 50, *compile_to, "planning"))
    yield row("`check`, 1,000 to 10,000 tasks", *commands(chain, 1_000, "check"))


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table("Ten times the plant", ["Change", "Larger one", "Times the time", "Times the memory"], rows(Path(folder)))
