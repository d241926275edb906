"""Runs a solver that is installed as a Python package, and has it write its own kind of solution file.

The last lines printed give the bound, and the status: optimal, infeasible or stopped. A failure is one line.
"""

import argparse
import os
import signal
import sys


def pyscipopt(job):
    from pyscipopt import Model

    model = Model()
    model.readProblem(job.model)
    for name, value in limits(job, "limits/time", "limits/gap", "lp/threads"):
        model.setParam(name, value)
    if job.start:
        model.readProblem(job.start)
    model.optimize()
    if model.getNSols():
        model.writeBestSol(job.solution)
    status = model.getStatus()
    return status in ("optimal", "gaplimit"), status in ("infeasible", "inforunbd"), model.getDualbound()


def gurobipy(job):
    from gurobipy import GRB, read

    model = read(job.model)
    for name, value in limits(job, "TimeLimit", "MIPGap", "Threads"):
        model.setParam(name, value)
    if job.start:
        model.read(job.start)
    signal.signal(signal.SIGINT, lambda *_: model.terminate())
    # Python handles a signal only while it runs, which the callback lets it do.
    model.optimize(lambda *_: None)
    if model.SolCount:
        model.write(job.solution)
    infeasible = model.Status in (GRB.INFEASIBLE, GRB.INF_OR_UNBD)
    return model.Status == GRB.OPTIMAL, infeasible, model.ObjBound if model.IsMIP and model.SolCount else None


def cplex(job):
    from cplex import Cplex

    model = Cplex(job.model)
    parameters = model.parameters
    for parameter, value in limits(job, parameters.timelimit, parameters.mip.tolerances.mipgap, parameters.threads):
        parameter.set(value)
    if job.start:
        model.MIP_starts.read(job.start)
    model.solve()
    solution, status = model.solution, model.solution.get_status_string()
    found = solution.get_solution_type() != solution.type.none and solution.is_primal_feasible()
    if found:
        solution.write(job.solution)
    has_bound = found and model.get_problem_type() == model.problem_type.MILP
    return "optimal" in status, "infeasible" in status, solution.MIP.get_best_objective() if has_bound else None


def xpress(job):
    from xpress import SolStatus, SolveStatus, problem

    model = problem()
    model.readProb(job.model)
    for name, value in limits(job, "timelimit", "miprelstop", "threads"):
        model.setControl(name, value)
    if job.start:
        # readSlxSol would take the amounts, which a start leaves out, for 0.
        with open(job.start) as start:
            entries = [line.split()[1:] for line in start if line.startswith(" C ")]
        columns = {column.name: column for column in model.getVariable()}
        model.addMipSol([float(value) for _, value in entries], [columns[name] for name, _ in entries])
    ending, status = model.optimize()
    if status in (SolStatus.OPTIMAL, SolStatus.FEASIBLE):
        model.writeSlxSol(job.solution + ".slx")
        os.replace(job.solution + ".slx", job.solution)
    optimal = status == SolStatus.OPTIMAL and ending == SolveStatus.COMPLETED
    return optimal, status == SolStatus.INFEASIBLE, model.attributes.bestbound if model.attributes.mipents else None


def ortools(job):
    from ortools.sat.python import cp_model

    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    with open(job.model) as file:
        if hasattr(model.Proto(), "parse_text_format"):
            model.Proto().parse_text_format(file.read())
        else:
            from google.protobuf import text_format

            text_format.Parse(file.read(), model.Proto())
    # With fewer workers it leaves out the searches that find bounds, so they rather share the cores.
    solver.parameters.num_workers = max(8, os.cpu_count() or 1)
    # Dearer at each node, but the hint gives the schedules, and this is for the proof.
    solver.parameters.use_strong_propagation_in_disjunctive = True
    solver.parameters.random_seed = 1 + job.seed
    for name, value in limits(job, "max_time_in_seconds", "relative_gap_limit", "num_workers"):
        setattr(solver.parameters, name, value)
    status = solver.Solve(model)
    with open(job.solution, "w") as file:
        file.write(str(solver.ResponseProto()))
    return status == cp_model.OPTIMAL, status == cp_model.INFEASIBLE, None


def limits(job, *names):
    """The time limit, gap and threads that were given, each with the solver's name for it."""
    values = (job.seconds, job.gap, job.threads)
    return [(name, value) for name, value in zip(names, values) if value is not None]


def main():
    packages = {run.__name__: run for run in (pyscipopt, gurobipy, cplex, xpress, ortools)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("package", choices=packages)
    parser.add_argument("model")
    parser.add_argument("solution")
    parser.add_argument("--seconds", type=float)
    parser.add_argument("--gap", type=float)
    parser.add_argument("--threads", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--start")
    job = parser.parse_args()
    try:
        optimal, infeasible, bound = packages[job.package](job)
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except Exception as error:
        sys.exit(f"{job.package} failed: {' '.join(str(error).split()) or type(error).__name__}")
    print("\ndriver bound:", bound)
    print("driver status:", "optimal" if optimal else "infeasible" if infeasible else "stopped")


if __name__ == "__main__":
    main()
