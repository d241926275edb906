"""A plant, and the commands that take one."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any, Literal

from . import _diagnostics, _native
from ._flags import Arguments, ModelOptions, Path, Schedule, SearchOptions
from ._reports import Difference, Front, Sweep
from ._result import Progress, Result
from ._tables import Rows, spell

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Model:
    """A model file that was written."""

    path: str
    framework: str
    rows: int
    columns: int
    nonzeros: int
    approximations: list[str]


class Plant:
    """A plant with no errors. `load` makes one."""

    def __init__(self, path: str, arguments: Arguments) -> None:
        self.path = path
        self._flags = arguments.flags
        self._checked, found = _call("load", arguments, [path])
        self.warnings = _diagnostics.parse(found)

    def solve(
        self,
        *,
        start: Schedule | None = None,
        progress: Callable[[Progress], object] | None = None,
        schedule: bool = False,
        **options: Unpack[SearchOptions],
    ) -> Result:
        """Finds a schedule and verifies it. Ctrl-C ends the search with the best so far."""
        arguments = self._arguments(options, SearchOptions)
        arguments.add(start=None if start is None else arguments.file("start", start), schedule=schedule)

        def tell(elapsed: float, objective: float | None, bound: float | None) -> None:
            if progress is not None:
                progress(Progress(elapsed, objective, bound))

        return Result(_call("solve", arguments, [self.path], (self, None), tell))

    def compile(
        self,
        path: Path,
        *,
        target: str | None = None,
        start: Schedule | None = None,
        lazy: bool = False,
        **options: Unpack[ModelOptions],
    ) -> Model:
        """Writes `.lp` or `.mps`, or `.pb` or `.pbtxt` for CP-SAT."""
        arguments = self._arguments(options, ModelOptions)
        arguments.add(output=path, target=target, start=None if start is None else arguments.file("start", start), lazy=lazy)
        return Model(os.fspath(path), **json.loads(_call("compile", arguments, [self.path], (self, None))))

    def read(
        self, solution: Path | bytes, *, model: Model | Path | None = None, lazy: bool = False, **options: Unpack[ModelOptions]
    ) -> Result:
        """Turns a solver's solution into a verified schedule. The `model` that was solved records its options."""
        arguments = self._arguments(options, ModelOptions)
        arguments.add(model=model.path if isinstance(model, Model) else model, lazy=lazy)
        return Result(_call("read", arguments, [self.path, arguments.file("solution", solution)], (self, None)))

    def verify(self, schedule: Schedule, *, calls: Iterable[int] | Literal["worst"] | None = None) -> Result:
        """Replays a schedule. One that breaks a rule is a `Result` too, with its `violations`.

        `calls` are the periods in which a reserve is called, for the reports to show.
        """
        arguments = self._arguments({}, ModelOptions)
        arguments.add(calls=calls if calls is None or isinstance(calls, str) else ",".join(map(str, calls)))
        return Result(_call("verify", arguments, [self.path, arguments.file("schedule", schedule)], (self, None)))

    def pareto(
        self,
        first: str,
        second: str,
        *,
        points: int | None = None,
        dir: Path | None = None,
        **options: Unpack[SearchOptions],
    ) -> Front:
        """Finds the schedules that trade one measure against another. A `time_limit` is for the whole front."""
        arguments = self._arguments(options, SearchOptions)
        arguments.add(between=f"{first},{second}", points=points, dir=dir)
        return Front(_call("pareto", arguments, [self.path], (self, None)))

    def sweep(
        self,
        vary: Mapping[str, str | Iterable[object]],
        *,
        dir: Path | None = None,
        jobs: int | None = None,
        **options: Unpack[SearchOptions],
    ) -> Sweep:
        """Solves every combination of values. Each entry of `vary` is a list, or text such as `"1..3:0.5 h"`."""
        arguments = self._arguments(options, SearchOptions)
        arguments.add(dir=dir, jobs=jobs)
        for name, values in vary.items():
            arguments.add(vary=f"{name}={values if isinstance(values, str) else ','.join(map(spell, values))}")
        return Sweep(_call("sweep", arguments, [self.path], (self, None)))

    def _arguments(self, options: Mapping[str, object], known: type[ModelOptions]) -> Arguments:
        arguments = Arguments(list(self._flags))
        arguments.add_options(options, known)
        return arguments

    def __repr__(self) -> str:
        return f"<plantc.Plant {self.path}>"


def load(
    path: Path,
    *,
    tables: Mapping[str, Path | Rows] | None = None,
    set: Mapping[str, object] | None = None,
    freeze: Schedule | None = None,
    until: float | str | datetime | timedelta | None = None,
) -> Plant:
    """Reads and checks a plant, with other `tables` or values of its parameters. It raises `Error`, and warns by `PlantWarning`.

    `freeze` is an earlier schedule, of which what started before `until` is kept.
    """
    arguments = Arguments()
    for name, table in (tables or {}).items():
        arguments.add(set=f"{name}={arguments.file(name, table)}")
    for name, value in (set or {}).items():
        arguments.add(set=f"{name}={spell(value)}")
    arguments.add(freeze=None if freeze is None else arguments.file("freeze", freeze), until=until)
    plant = Plant(os.fspath(path), arguments)
    for warning in plant.warnings:
        warnings.warn(_diagnostics.PlantWarning(warning), stacklevel=2)
    return plant


def diff(
    old: Plant | Model | Path, new: Plant | Model | Path, *, tolerance: float | None = None, **options: Unpack[ModelOptions]
) -> Difference:
    """What differs between two plants, model files or folders."""
    arguments = Arguments()
    arguments.add_options(options, ModelOptions)
    arguments.add(tolerance=tolerance)
    paths = [side.path if isinstance(side, Plant | Model) else os.fspath(side) for side in (old, new)]
    return Difference(_call("diff", arguments, paths, (old, new)))


def _call(
    command: str,
    arguments: Arguments,
    paths: list[str],
    sides: tuple[object, object] = (None, None),
    progress: Callable[[float, float | None, float | None], object] | None = None,
) -> Any:
    first, second = (side._checked if isinstance(side, Plant) else None for side in sides)
    with _diagnostics.raising_errors():
        return _native.call([command, *arguments.flags, "--", *paths], arguments.files, (first, second), progress)
