"""How long each shipped plant with a known optimum takes with no flags."""

import json
from collections.abc import Iterator

from measure import PLANTC, ROOT, run, table

# These are the subject of other parts.
HARD = {"kondili_24h", "kondili_orders_48h", "kondili_changeovers_24h", "sites_seq_6x6x8x6_sparse"}
HARD |= {"pipeline_tiny", "pipeline_small", "pipeline_large"}
# Plants of models/ that have no known optimum, and their time limit.
OPEN = {"food_week_50": "60s"}


def rows() -> Iterator[list[str]]:
    lines = [line.split("\t") for line in (ROOT / "models/expected.tsv").read_text().splitlines()[1:]]
    known = {name: optimum for name, optimum, _ in lines if optimum not in ("unknown", "infeasible") and name not in HARD}
    for name in [*known, *OPEN]:
        limit = ["--time-limit", OPEN[name]] if name in OPEN else []
        result = run([PLANTC, "solve", ROOT / f"models/{name}.plant", "--json", *limit])
        found = json.loads(result.stdout)
        if name in known and abs(found["objective"] - float(known[name])) > 1e-4 * abs(float(known[name])):
            raise SystemExit(f"{name} gives {found['objective']}, not {known[name]}")
        yield [name, found["framework"], f"{found['objective']:.8g}", found["status"], f"{result.seconds:.2f} s"]


def report() -> None:
    table("Shipped plants, with no flags", ["Plant", "Framework", "Objective", "Status", "Time"], rows())
