"""What `diff` and `sweep` give."""

from __future__ import annotations

import importlib
import io
import json
from dataclasses import dataclass
from typing import Any

from ._result import figures


class _Report:
    def __init__(self, forms: str) -> None:
        self._forms: dict[str, str] = json.loads(forms)
        self.data: dict[str, Any] = json.loads(self._forms["json"])
        """Everything that `--json` prints."""

    def __repr__(self) -> str:
        return self._forms["text"]


class Difference(_Report):
    """It prints as `plantc diff` does."""

    @property
    def same(self) -> bool:
        return bool(self.data["same"])

    def to_markdown(self) -> str:
        return self._forms["markdown"]


@dataclass(frozen=True)
class Point:
    """`schedule` is the file of its result, which `Plant.verify` reads, and `reason` says why it has none."""

    values: dict[str, str]
    status: str
    objective: float | None
    bound: float | None
    gap: float | None
    schedule: str | None
    reason: str | None


def _point(fields: dict[str, Any]) -> Point:
    objective, bound, gap = figures(fields)
    return Point(fields["values"], fields["status"], objective, bound, gap, fields["schedule"], fields["reason"])


class _Points(_Report):
    def to_pandas(self) -> Any:
        """A row for each point."""
        return importlib.import_module("pandas").read_csv(io.StringIO(self.to_csv()))

    def to_csv(self) -> str:
        return self._forms["csv"]

    def to_svg(self) -> str:
        return self._forms["svg"]

    def _repr_svg_(self) -> str:
        return self.to_svg()


class Sweep(_Points):
    """It prints as `plantc sweep` does."""

    @property
    def points(self) -> list[Point]:
        return [_point(fields) for fields in self.data["points"]]


class Front(_Points):
    """It prints as `plantc pareto` does."""

    @property
    def points(self) -> list[dict[str, Any]]:
        """Each has the two measures by name, whether it is `proven`, and the file of its `schedule`."""
        return list(self.data["points"])

    def to_html(self) -> str:
        return self._forms["html"]
