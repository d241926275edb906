"""The Kondili plant for the Python peers, read from the MathProg data, and their common command line."""

import re
import sys
import time
from collections.abc import Callable
from pathlib import Path

TEXT = (Path(__file__).parent / "kondili.dat").read_text()


def records(name: str, width: int) -> list[list[str]]:
    words = re.findall(rf"{name}:[^;]*?:=([^;]*);", TEXT)[0].split()
    return [words[at : at + width] for at in range(0, len(words), width)]


# Material: initial, storage, price.
MATERIALS = {k: (float(initial), float(storage), float(price)) for k, initial, storage, price in records("MATERIALS", 4)}
# Task and unit: duration, largest size.
RUNS = {(i, j): (int(duration), float(largest)) for i, j, duration, largest in records("RUNS", 4)}
# Task, material, steps after the start, fraction.
FLOWS = [(i, k, int(lag), float(fraction)) for i, k, lag, fraction in records("FLOWS", 4)]
UNITS = sorted({j for _, j in RUNS})


def main(write: Callable[[int, str], None]) -> None:
    """Takes the periods and a file name, and prints the seconds that building and writing took."""
    # A first small model triggers the imports that a tool puts off.
    write(10, sys.argv[2])
    started = time.perf_counter()
    write(int(sys.argv[1]), sys.argv[2])
    print(f"\n{time.perf_counter() - started}")
