"""The published STN model in pyoframe, as joins of data frames."""

import polars as pl
import pyoframe as pf
from kondili import FLOWS, MATERIALS, RUNS, main


def write(periods: int, path: str) -> None:
    time = pl.DataFrame({"t": range(periods + 1)})
    materials = pl.DataFrame([(k, *v) for k, v in MATERIALS.items()], ["k", "initial", "storage", "price"], orient="row")
    runs = pl.DataFrame([(*run, *v) for run, v in RUNS.items()], ["i", "j", "duration", "largest"], orient="row")
    flows = pl.DataFrame(FLOWS, ["i", "k", "lag", "fraction"], orient="row")
    starts = runs.join(time.rename({"t": "u"}), how="cross").filter(pl.col("u") <= periods - pl.col("duration"))
    levels = materials.join(time, how="cross")

    model = pf.Model("highs")
    model.start = pf.Variable(starts.select("i", "j", "u"), vtype="binary")
    model.size = pf.Variable(starts.select("i", "j", "u"), lb=0)
    model.stock = pf.Variable(levels.select("k", "t"), lb=0, ub=levels.select("k", "t", "storage"))
    model.size_max = model.size <= pf.Param(runs.select("i", "j", "largest")) * model.start
    held = starts.select("i", "j", "u", t=pl.int_ranges("u", pl.col("u") + pl.col("duration"))).explode("t")
    model.unit = (pf.Param(held.with_columns(one=1)) * model.start).sum_by("j", "t") <= 1
    moves = starts.join(flows, on="i").select("i", "j", "u", "k", (pl.col("u") + pl.col("lag")).alias("t"), "fraction")
    moved = (pf.Param(moves) * model.size).sum_by("k", "t")
    before = model.stock.filter(pl.col("t") < periods).map(time.with_columns(later=pl.col("t") + 1)).rename({"later": "t"})
    opening = pf.Param(levels.filter(t=0).select("k", "t", "initial"))
    model.balance = model.stock.keep_extras() == (before | moved | opening).keep_extras()
    model.maximize = (pf.Param(materials.select("k", "price")) * model.stock.pick(t=periods)).sum()
    model.write(path)


main(write)
