"""How fast each modelling tool writes the published STN model of the Kondili plant."""

import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from measure import PLANTC, ROOT, Run, run, table

PERIODS = 20_000
# The optimum over ten periods, from models/expected.tsv.
OPTIMUM = 2744.375
PEERS = ROOT / "bench/peers"
ENVIRONMENT = ROOT / "target/bench-venv"

Writer = Callable[[int, Path], Run]


def plantc(periods: int, model: Path) -> Run:
    plant = model.with_suffix(".plant")
    plant.write_text((ROOT / "models/kondili.plant").read_text().replace("horizon 10 h", f"horizon {periods} h"))
    return run([PLANTC, "compile", plant, "-f", "stn", "-O0", "-o", model])


def glpsol(periods: int, model: Path) -> Run:
    data = model.with_suffix(".dat")
    data.write_text(f"data; param H := {periods}; end;")
    write = "--wlp" if model.suffix == ".lp" else "--wfreemps"
    return run(["glpsol", "--check", "-m", PEERS / "kondili.mod", "-d", PEERS / "kondili.dat", "-d", data, write, model])


def python(tool: str, periods: int, model: Path) -> Run:
    """The script times itself, which leaves out Python's start-up and imports."""
    result = run([ENVIRONMENT / "bin/python", PEERS / f"with_{tool}.py", str(periods), model])
    return replace(result, seconds=float(result.stdout.split()[-1]))


# Each with the runs to take the fastest of.
WRITERS: dict[str, tuple[Writer, int]] = {
    "plantc": (plantc, 9),
    "GNU MathProg": (glpsol, 2),
    "pyoframe": (partial(python, "pyoframe"), 2),
    "linopy": (partial(python, "linopy"), 2),
    "Pyomo": (partial(python, "pyomo"), 1),
}


def install_peers() -> None:
    if not ENVIRONMENT.exists():
        print("Installing the tools to compare with in a local environment")
        run([sys.executable, "-m", "venv", ENVIRONMENT])
    run([ENVIRONMENT / "bin/pip", "install", "-r", PEERS / "requirements.txt"])


def check_optimum(name: str, write: Writer, model: Path) -> None:
    write(10, model)
    report = model.with_suffix(".txt")
    run(["glpsol", "--lp", model, "-o", report])
    found = re.search(r"Objective:.*= (\S+)", report.read_text())
    if not found or abs(abs(float(found[1])) - OPTIMUM) > 1e-4:
        raise SystemExit(f"{name} does not write the same model: its optimum is {found and found[1]}")


def fastest(repeats: int, model: Path, write: Callable[[], Run]) -> Run:
    """Each run writes a new file, as freeing an old one costs more than writing it."""

    def fresh() -> Run:
        model.unlink(missing_ok=True)
        return write()

    return min((fresh() for _ in range(repeats)), key=lambda result: result.seconds)


def rows(folder: Path, ending: str) -> Iterator[list[str]]:
    ours = None
    for name, (write, repeats) in WRITERS.items():
        model = folder / f"{name}.{ending}".replace(" ", "_")
        result = fastest(repeats, model, partial(write, PERIODS, model))
        ours = ours or result.seconds
        size = f"{model.stat().st_size / 1e6:.0f} MB"
        yield [name, f"{result.seconds:.3f} s", f"{result.seconds / ours:.1f}", f"{result.megabytes:.0f} MB", size]
    copy = folder / "copy"
    cat = fastest(9, copy, partial(run, ["cat", folder / f"plantc.{ending}"], copy))
    yield ["`cat` of plantc's file", f"{cat.seconds:.3f} s", f"1 / {ours / cat.seconds:.1f}", "", ""]


def report() -> None:
    install_peers()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for tool, (write, _) in WRITERS.items():
            check_optimum(tool, write, folder / "check.lp")
        for ending in ["lp", "mps"]:
            heading = ["Tool", "Time", "Against plantc", "Peak memory", "File"]
            table(f"Writing {ending.upper()}, {PERIODS:,} periods", heading, rows(folder, ending))
