"""run.py PLANTC [SOLVER...]: sends the small plants through every solver as LP and as MPS.

It prints the table of docs/solvers.md, or the rows whose titles start as given.
It fails if a solver that runs gives any answer but the optimum of the model that it got.
"""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from dataclasses import dataclass, field
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
MODELS = HERE.parent / "models"
DRIVER = HERE.parent / "src/solve/solver/external/driver.py"
PACKAGES = Path(sysconfig.get_path("platlib"))
PLANTC = str(Path(sys.argv[1]).resolve())
SECONDS = "10"
INFEASIBLE = ("driver status: infeasible", "Model is infeasible", "Integer infeasible")

# Those with a known answer and under 300 columns.
PLANTS = """kondili reactor_cleaning reactor_qbc semi_batch seven_products_cost seven_products_makespan tariff
    trap_downtime trap_shortcut""".split()

# `cp` holds the amounts of this plant to multiples of 0.01, and HiGHS proves this optimum for its STN model when held to the same.
# The answer counts as a miss, but not as a fault.
ROUNDED = {("cp", "kondili"): "2743.89"}


@dataclass
class Solver:
    title: str
    # The package that holds it, or the arguments that make its program print a version.
    version: str | list
    # With {model}, {format} and {solution}. With no {solution}, it prints its solution.
    command: list
    formats: tuple = ("lp", "mps")
    # Its name in `plantc solve --solver`, and the folder in which that is to find it.
    name: str = ""
    folder: Path | None = None
    environment: dict = field(default_factory=dict)
    solution: str = "m.sol"
    framework: str = "stn"


def package(title, name, module, **more):
    command = [sys.executable, DRIVER, module, "{model}", "{solution}", "--seconds", SECONDS, "--threads", "1"]
    return Solver(title, module, command, name=name, **more)


CBC = ["{model}", "-sec", SECONDS, "-solve", "-solu", "{solution}"]
HIGHS, DEVEL = PACKAGES / "highsbox/highs_dist", PACKAGES / "cbcbox/cbc_dist"
SYSTEM_PATH = os.environ["PATH"]
SOLVERS = [
    Solver("HiGHS, built in", "", [], formats=(), name="highs"),
    Solver(
        "HiGHS",
        "highsbox",
        [HIGHS / "bin/highs", "--model_file", "{model}", "--time_limit", SECONDS, "--solution_file", "{solution}"],
        environment={"LD_LIBRARY_PATH": str(HIGHS / "lib")},
    ),
    Solver("CBC", ["-quit"], ["cbc", *CBC], name="cbc"),
    Solver("CBC, development", "cbcbox", [DEVEL / "bin/cbc", *CBC], name="cbc", folder=DEVEL / "bin"),
    Solver("GLPK", ["--version"], ["glpsol", "{format}", "{model}", "--tmlim", SECONDS, "-w", "{solution}"], name="glpk"),
    Solver("lp_solve", ["-h"], ["lp_solve", "-fmps", "{model}", "-timeout", SECONDS, "-n", "2", "-S3"], ("mps",), "lp_solve"),
    package("SCIP, Python", "scip", "pyscipopt"),
    Solver(
        "SCIP, shell",
        "pyscipopt",
        [HERE / "scip", "-c", f"read {{model}} set limits time {SECONDS} optimize write solution {{solution}} quit"],
        name="scip",
        folder=HERE,
    ),
    package("Gurobi, Python", "gurobi", "gurobipy", solution="m.json"),
    package("CPLEX, Python", "cplex", "cplex"),
    package("Xpress, Python", "xpress", "xpress"),
    package("CP-SAT, as `cp`", "cp-sat", "ortools", formats=("pbtxt",), framework="cp"),
    Solver("CP-SAT", "ortools", [sys.executable, HERE / "cp_sat.py", "{model}", SECONDS], ("mps",)),
    Solver("Gurobi, `gurobi_cl`", ["--version"], ["gurobi_cl", "ResultFile={solution}", "{model}"], solution="m.json"),
    Solver("CPLEX, shell", ["-c", "quit"], ["cplex", "-c", "read {model}", "optimize", "write {solution}"]),
]


def run(command, folder, solver=None):
    """With this environment's Python first on the path, but not its `cbc`."""
    python = Path(folder, "bin/python3")
    if not python.exists():
        python.parent.mkdir()
        python.write_text(f'#!/bin/sh\nexec "{sys.executable}" "$@"\n')
        python.chmod(0o755)
    path = [solver and solver.folder, python.parent, SYSTEM_PATH]
    environment = os.environ | {"PATH": os.pathsep.join(str(part) for part in path if part)}
    environment |= solver.environment if solver else {}
    return subprocess.run(
        command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=120
    )


def version(solver):
    """None if it is not installed."""
    if solver.version == "":
        return ""
    if isinstance(solver.version, str):
        found = next(iter(metadata.distributions(name=solver.version)), None)
        return found and f"`{solver.version}` {found.version}"
    if not shutil.which(solver.command[0]):
        return None
    words = subprocess.run([solver.command[0], *solver.version], capture_output=True, text=True).stdout.split()
    return next((word.strip(":") for word in words if word[0].isdigit() and "." in word), "")


def answer(result):
    """The objective of the verified schedule, or else the status or the error."""
    if not result.stdout:
        return result.stderr.strip()
    report = json.loads(result.stdout)
    # CP-SAT's word is no proof for plantc, which passes it on in a note.
    if "the solver calls the model infeasible" in report["notes"]:
        return "infeasible"
    return report["status"] if report["objective"] is None else report["objective"]


def through_file(solver, plant, ending, folder):
    model, solution = f"{plant.stem}.{ending}", Path(folder, solver.solution)
    if not Path(folder, model).exists():
        run([PLANTC, "compile", plant, "-f", solver.framework, "-o", model], folder).check_returncode()
    solution.unlink(missing_ok=True)
    values = {"model": model, "solution": solution.name, "format": "--lp" if ending == "lp" else "--freemps"}
    solved = run([str(word).format(**values) for word in solver.command], folder, solver)
    if not any("{solution}" in str(word) for word in solver.command):
        solution.write_text(solved.stdout)
    if not solution.exists():
        # Some write no file for an infeasible model.
        infeasible = any(words in solved.stdout for words in INFEASIBLE)
        return "infeasible" if infeasible else (solved.stdout + solved.stderr)[-300:]
    return answer(run([PLANTC, "read", plant, solution, "--model", model, "--json"], folder))


def through_solve(solver, plant, folder):
    flags = ["-f", solver.framework, "--solver", solver.name, "--time-limit", SECONDS, "--threads", "1", "--json"]
    return answer(run([PLANTC, "solve", plant, *flags], folder, solver))


def agrees(found, known):
    if known == "infeasible" or isinstance(found, str):
        return found == known
    return abs(found - float(known)) <= 1e-6 * max(1, abs(float(known)))


def main():
    known = dict(line.split("\t")[:2] for line in (MODELS / "expected.tsv").read_text().splitlines())
    misses = []
    print("| Solver | Version | LP | MPS | `.pbtxt` | `solve --solver` |\n" + "| --- " * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:

        def cell(solver, way):
            if way not in solver.formats and not (way == "solve" and solver.name):
                return "–"
            right = 0
            for plant in (MODELS / f"{name}.plant" for name in PLANTS):
                found = through_solve(solver, plant, folder) if way == "solve" else through_file(solver, plant, way, folder)
                rounded = ROUNDED.get((solver.framework, plant.stem)) if way != "solve" else None
                if agrees(found, known[plant.stem]):
                    right += 1
                elif not (rounded and agrees(found, rounded)):
                    misses.append(f"{solver.title}, {way}, {plant.stem}: {found}, not {known[plant.stem]}")
            return f"{right} of {len(PLANTS)}"

        for solver in (solver for solver in SOLVERS if solver.title.startswith(tuple(sys.argv[2:]) or "")):
            installed = version(solver)
            if installed is None:
                cells = ["not installed", *["not run"] * 4]
            else:
                cells = [installed, *(cell(solver, way) for way in ("lp", "mps", "pbtxt", "solve"))]
            print("|", " | ".join([solver.title, *cells]), "|", flush=True)
    sys.exit("\n".join(misses) or None)


if __name__ == "__main__":
    main()
