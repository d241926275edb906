"""cp_sat.py MODEL.mps SECONDS: prints CP-SAT's response as a text protocol buffer."""

import sys

from ortools.linear_solver import linear_solver_pb2, pywraplp
from ortools.linear_solver.python import model_builder

model = model_builder.Model()
if not model.import_from_mps_file(sys.argv[1]):
    sys.exit("cannot read the model")
request = linear_solver_pb2.MPModelRequest(
    model=model.export_to_proto(),
    solver_type=linear_solver_pb2.MPModelRequest.SAT_INTEGER_PROGRAMMING,
    solver_time_limit_seconds=float(sys.argv[2]),
    # It holds continuous columns to a grid. The default of 1 gives 2708 for the Kondili plant.
    solver_specific_parameters="num_workers: 1 mip_var_scaling: 1000",
)
response = linear_solver_pb2.MPSolutionResponse()
pywraplp.Solver.SolveWithProto(request, response)
print(response)
