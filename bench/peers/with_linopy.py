"""The published STN model in linopy, vectorised over time."""

import linopy
import pandas as pd
from kondili import FLOWS, MATERIALS, RUNS, UNITS, main


def write(periods: int, path: str) -> None:
    model = linopy.Model()
    time = pd.RangeIndex(periods + 1, name="t")
    start, size = {}, {}
    for (i, j), (duration, largest) in RUNS.items():
        fits = pd.Series(time <= periods - duration, index=time)
        start[i, j] = model.add_variables(coords=[time], binary=True, mask=fits, name=f"start_{i}_{j}")
        size[i, j] = model.add_variables(lower=0, coords=[time], mask=fits, name=f"size_{i}_{j}")
        model.add_constraints(size[i, j] - largest * start[i, j] <= 0, mask=fits, name=f"size_max_{i}_{j}")
    for unit in UNITS:
        running = [1 * start[i, j].shift(t=lag) for (i, j), (p, _) in RUNS.items() if j == unit for lag in range(p)]
        model.add_constraints(linopy.merge(running) <= 1, mask=pd.Series(time < periods, index=time), name=f"unit_{unit}")
    profit = []
    for k, (initial, storage, price) in MATERIALS.items():
        stock = model.add_variables(lower=0, upper=storage, coords=[time], name=f"stock_{k}")
        moves = [-f * size[run].shift(t=lag) for i, moved, lag, f in FLOWS if moved == k for run in RUNS if run[0] == i]
        opening = pd.Series((time == 0) * initial, index=time)
        model.add_constraints(linopy.merge([1 * stock, -1 * stock.shift(t=1), *moves]) == opening, name=f"balance_{k}")
        profit.append(price * stock.isel(t=periods, drop=True))
    model.add_objective(linopy.merge(profit), sense="max")
    model.to_file(path, progress=False)


main(write)
