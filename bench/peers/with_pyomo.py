"""The published STN model in Pyomo, with indexed components and rules."""

import pyomo.environ as pyo
from kondili import FLOWS, MATERIALS, RUNS, UNITS, main


def write(periods: int, path: str) -> None:
    model = pyo.ConcreteModel()
    starts = [(i, j, t) for (i, j), (duration, _) in RUNS.items() for t in range(periods - duration + 1)]
    model.start = pyo.Var(starts, domain=pyo.Binary)
    model.batch = pyo.Var(starts, domain=pyo.NonNegativeReals)
    model.stock = pyo.Var(list(MATERIALS), range(periods + 1), bounds=lambda _, k, t: (0, MATERIALS[k][1]))
    holds = {unit: [(i, lag) for (i, j), (p, _) in RUNS.items() if j == unit for lag in range(p)] for unit in UNITS}
    moves = {k: [(*run, lag, f) for i, moved, lag, f in FLOWS if moved == k for run in RUNS if run[0] == i] for k in MATERIALS}

    @model.Constraint(starts)
    def size_max(m, i: str, j: str, t: int):
        return m.batch[i, j, t] <= RUNS[i, j][1] * m.start[i, j, t]

    @model.Constraint(UNITS, range(periods))
    def unit(m, j: str, t: int):
        return sum(m.start[i, j, t - lag] for i, lag in holds[j] if 0 <= t - lag <= periods - RUNS[i, j][0]) <= 1

    @model.Constraint(list(MATERIALS), range(periods + 1))
    def balance(m, k: str, t: int):
        moved = sum(f * m.batch[i, j, t - lag] for i, j, lag, f in moves[k] if 0 <= t - lag <= periods - RUNS[i, j][0])
        return m.stock[k, t] == (m.stock[k, t - 1] if t else MATERIALS[k][0]) + moved

    value = sum(price * model.stock[k, periods] for k, (_, _, price) in MATERIALS.items())
    model.profit = pyo.Objective(expr=value, sense=pyo.maximize)
    model.write(path)


main(write)
