"""A compiler for batch-plant scheduling. Start with `load`."""

from . import _host, _native
from ._diagnostics import Diagnostic, Error, Place, PlantWarning
from ._plant import Model, Plant, diff, load
from ._reports import Difference, Front, Point, Sweep
from ._result import Batch, Finding, Progress, Result, Stock

__all__ = [
    "Batch",
    "Diagnostic",
    "Difference",
    "Error",
    "Finding",
    "Front",
    "Model",
    "Place",
    "Plant",
    "PlantWarning",
    "Point",
    "Progress",
    "Result",
    "Stock",
    "Sweep",
    "diff",
    "load",
]
__version__: str = _native.VERSION

_host.introduce()
