"""What `solve`, `read` and `verify` give."""

from __future__ import annotations

import importlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, Literal

from . import _native
from ._diagnostics import Diagnostic, diagnostic, raising_errors


@dataclass(frozen=True)
class Progress:
    """How a solve stands after `elapsed` seconds."""

    elapsed: float
    objective: float | None
    bound: float | None


@dataclass(frozen=True)
class Batch:
    """Times are hours from time 0. A job has a `stage` and a `lot`, a plan a `period`, and a plant with `starts` dates."""

    task: str
    stage: str | None
    lot: int | None
    period: int | None
    unit: str
    start: float
    end: float
    size: float
    fractions: tuple[tuple[str, float], ...]
    start_date: datetime | None
    end_date: datetime | None


@dataclass(frozen=True)
class Stock:
    """Each level is a time and an amount. It `ramps` from one to the next, or else steps."""

    material: str
    levels: tuple[tuple[float, float], ...]
    ramps: bool


@dataclass(frozen=True)
class Finding:
    """A rule that a schedule breaks."""

    kind: str
    time: float | None
    message: str


def figures(fields: Mapping[str, Any]) -> list[float | None]:
    """The objective, the bound and the gap. JSON has a whole one as an integer."""
    return [None if fields[name] is None else float(fields[name]) for name in ("objective", "bound", "gap")]


class Result:
    """A schedule that the verifier has replayed, or the finding that there is none."""

    def __init__(self, solution: _native.Solution) -> None:
        self._solution = solution
        self.data: dict[str, Any] = json.loads(solution.json())
        """Everything that `--json` prints."""
        self.status: Literal["optimal", "feasible", "infeasible", "unbounded", "unknown"] = self.data["status"]
        self.objective, self.bound, self.gap = figures(self.data)
        self.valid: bool | None = self.data["valid"]
        self.notes: list[str] = self.data["notes"]
        self.violations = [Finding(one["kind"], one.get("time"), one["message"]) for one in self.data.get("violations") or []]

    @cached_property
    def batches(self) -> list[Batch]:
        starts = self.data.get("starts") and datetime.fromisoformat(self.data["starts"])

        def date(hours: float) -> datetime | None:
            return starts + timedelta(seconds=round(hours * 3600)) if starts else None

        return [
            Batch(task, stage, lot, period, unit, start, end, size, tuple(fractions), date(start), date(end))
            for task, stage, lot, period, unit, start, end, size, fractions in self._solution.batches()
        ]

    @cached_property
    def stocks(self) -> list[Stock]:
        return [Stock(material, tuple(levels), ramps) for material, levels, ramps in self._solution.stocks()]

    @cached_property
    def reasons(self) -> list[Diagnostic]:
        """Why the plant is infeasible."""
        found = (self.data.get("infeasibility") or {}).get("reasons", [])
        return [diagnostic(fields, text) for fields, text in zip(found, self._solution.reasons())]

    def to_pandas(self) -> Any:
        """A row for each batch."""
        return importlib.import_module("pandas").DataFrame(self._columns())

    def to_polars(self) -> Any:
        """A row for each batch."""
        return importlib.import_module("polars").DataFrame(self._columns())

    def _columns(self) -> dict[str, list[object]]:
        columns = {name: [getattr(batch, name) for batch in self.batches] for name in Batch.__annotations__}
        columns["fractions"] = ["; ".join(f"{name}={share}" for name, share in one) or None for one in columns["fractions"]]
        always = ("task", "unit", "start", "end", "size")
        return {name: cells for name, cells in columns.items() if name in always or any(cell is not None for cell in cells)}

    def to_json(self) -> str:
        return self._solution.json()

    def to_csv(self) -> str:
        return self._solution.csv()

    def to_svg(self) -> str:
        return self._solution.svg()

    def to_html(self) -> str:
        return self._solution.html()

    def save(self, path: str | os.PathLike[str]) -> None:
        """As `.json`, `.csv`, `.svg` or `.html`."""
        with raising_errors():
            self._solution.save(path)

    def __str__(self) -> str:
        return "\n".join([*map(str, self.reasons), self._solution.text(100)])

    def __repr__(self) -> str:
        return f"<plantc.Result {self.status}, objective {self.objective}, {len(self.batches)} batches>"

    def _repr_svg_(self) -> str | None:
        return None if self.valid is None else self.to_svg()
