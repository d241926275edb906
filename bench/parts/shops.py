"""Public job shops against their best known makespans, beside PyJobShop on CP-SAT.

The peer gets the better of a run with 1 worker and one with 8. PEER_WORKERS=8 leaves out the first.
"""

import json
import os
import statistics
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import shared
from measure import PLANTC, run, table
from parts.compile import ENVIRONMENT, PEERS, install_peers
from solving import FULL, chosen, figure, moves_per_second, solve

PEER_WORKERS = (os.environ.get("PEER_WORKERS") or "1 8").split()


@dataclass(frozen=True)
class Peer:
    makespan: float | None
    proven: bool
    bound: float | None


def peer(shop: Path) -> Peer:
    script = PEERS / "with_pyjobshop.py"
    runs = [run([ENVIRONMENT / "bin/python", script, shop, str(FULL), workers]) for workers in PEER_WORKERS]
    found = [Peer(**json.loads(result.stdout)) for result in runs]
    return min(found, key=lambda one: (one.makespan is None, one.makespan, not one.proven))


def gap(makespan: float | None, bound: float | None) -> str:
    return "none" if makespan is None or bound is None else f"{makespan:,.0f}, {1 - bound / makespan:.1%}"


def above(makespan: float | None, best: float | None) -> float | None:
    return None if makespan is None or best is None else makespan / best - 1


def mean(excesses: list[float | None]) -> str:
    """It says how many shops it covers, as one with no schedule would otherwise improve it."""
    known = [excess for excess in excesses if excess is not None]
    return f"{statistics.mean(known):.2%} over {len(known)} of {len(excesses)}" if known else "none"


def rows(folder: Path, scratch: Path) -> Iterator[list[str]]:
    known = {name: float(cell.replace(",", "")) for name, cell in shared.column(folder, "Best known").items()}
    our_excesses, peer_excesses = [], []
    for shop in chosen(sorted(folder.glob("*.txt"))):
        plant, best = scratch / f"{shop.stem}.plant", known.get(shop.stem)
        # A file that reads as either kind is taken for a flexible shop.
        if run([PLANTC, "import", shop, "-o", plant], statuses=(0, 2)).status:
            run([PLANTC, "import", shop, "--from", "fjsp", "-o", plant])
        ours, theirs = solve(plant, FULL), peer(shop)
        excess = above(ours.objective, best)
        our_excesses.append(excess)
        peer_excesses.append(above(theirs.makespan, best))
        cells = [figure(best), figure(ours.objective), "none" if excess is None else f"{excess:.2%}", ours.status]
        program = solve(plant, FULL, "--solver", "cp-sat")
        gaps = [gap(program.objective, program.bound), gap(theirs.makespan, theirs.bound)]
        yield [shop.stem, *cells, *gaps, moves_per_second(plant)]
    yield ["Mean above the best known", "", "", mean(our_excesses), "", "", mean(peer_excesses), ""]


def report() -> None:
    if folder := shared.folder("shops"):
        install_peers()
        # `--solver cp-sat` then runs the same OR-Tools as the peer.
        os.environ["PATH"] = f"{ENVIRONMENT / 'bin'}{os.pathsep}{os.environ['PATH']}"
        title = f"Public job shops in {FULL:g} s, beside PyJobShop with {' or '.join(PEER_WORKERS)} workers"
        heading = ["Shop", "Best known", "plantc", "Above", "Status", "`cp-sat`, gap", "Peer, gap", "Moves per second"]
        with tempfile.TemporaryDirectory() as scratch:
            table(title, heading, rows(folder, Path(scratch)))
