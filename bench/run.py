"""Prints every figure of docs/performance.md. `make bench BENCH="compile growth"` runs some parts only."""

import importlib
import sys

import measure

PARTS = ["compile", "growth", "cases", "solve", "passes", "grids", "planning", "long"]
PARTS += ["shops", "industry", "shapes", "small", "scale", "energy", "blending", "sites", "pipelines"]


def main(chosen: list[str]) -> int:
    if unknown := set(chosen) - set(PARTS):
        print(f"there is no part {', '.join(sorted(unknown))}; choose from {', '.join(PARTS)}", file=sys.stderr)
        return 2
    print(measure.machine())
    for part in chosen or PARTS:
        importlib.import_module(f"parts.{part}").report()
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
