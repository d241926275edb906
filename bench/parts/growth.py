"""What ten times the horizon, or ten times the tasks, costs in time and memory."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import PLANTC, ROOT, Command, run, table

LINEAR_FRAMEWORKS = ["stn", "rtn", "uopss"]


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


def row(name: str, small: Command, large: Command) -> list[str]:
    before, after = (min((run(command, Path("/dev/null")) for _ in range(3)), key=lambda r: r.seconds) for command in (small, large))
    return [name, f"{after.seconds:.2f} s", f"{after.seconds / before.seconds:.1f}", f"{after.megabytes / before.megabytes:.1f}"]


def rows(folder: Path) -> Iterator[list[str]]:
    few, many = folder / "few.plant", folder / "many.plant"
    few.write_text(chain(1_000))
    many.write_text(chain(10_000))
    long = ROOT / "models/kondili_long.plant"
    for framework in LINEAR_FRAMEWORKS:
        write = [PLANTC, "compile", "-f", framework, "-o", "-"]
        hours = [[*write, long, "--set", f"hours={hours}"] for hours in (2_000, 20_000)]
        yield row(f"`{framework}`, 2,000 to 20,000 periods", *hours)
        yield row(f"`{framework}`, 1,000 to 10,000 tasks", [*write, few], [*write, many])
    yield row("`check`, 1,000 to 10,000 tasks", [PLANTC, "check", few], [PLANTC, "check", many])


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        table("Ten times the plant", ["Change", "Larger one", "Times the time", "Times the memory"], rows(Path(folder)))
