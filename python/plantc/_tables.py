"""Frames and lists of dicts as CSV, which the command line reads."""

from __future__ import annotations

import csv
import io
import sys
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, timedelta
from numbers import Integral, Real
from typing import Any, Protocol, TypeAlias


class Frame(Protocol):
    """A pandas or polars `DataFrame`."""

    @property
    def columns(self) -> Any: ...


Rows: TypeAlias = Frame | Iterable[Mapping[str, Any]]


def to_csv(table: Rows) -> bytes:
    headings, rows = _parts(table)
    if not headings:
        return b""
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_ALL).writerows([spell(cell) for cell in row] for row in (headings, *rows))
    return out.getvalue().encode("utf-8-sig")


def _parts(table: Any) -> tuple[Sequence[object], Iterable[Iterable[object]]]:
    if hasattr(table, "iter_rows"):
        return table.columns, table.iter_rows()
    if hasattr(table, "itertuples"):
        # An index that is more than the numbers of the rows is a column, as in a matrix.
        if any(name is not None for name in table.index.names) or table.index.dtype.kind not in "iu":
            table = table.reset_index(allow_duplicates=False, drop=set(table.index.names) <= set(table.columns))
        return list(table.columns), table.itertuples(index=False, name=None)
    rows = list(table) if isinstance(table, Iterable) else [table]
    if not all(isinstance(row, Mapping) for row in rows):
        raise TypeError(f"a table is a path, a pandas or polars DataFrame, or a list of dicts, not this {type(table).__name__}")
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    return headings, ([row.get(heading) for heading in headings] for row in rows)


def spell(value: object) -> str:
    """As a cell or a flag has it. What is missing is blank."""
    pandas, numpy = sys.modules.get("pandas"), sys.modules.get("numpy")
    if numpy and isinstance(value, numpy.datetime64 | numpy.timedelta64):
        value = value.astype(f"{value.dtype.char}8[us]").item()
    if value is None or (pandas and value is pandas.NA) or value != value:
        return ""
    if isinstance(value, bool) or (numpy and isinstance(value, numpy.bool_)):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, timedelta):
        return f"{spell(value.total_seconds())} s"
    if isinstance(value, Real) and not isinstance(value, Integral):
        # A column of whole numbers with a gap in it is one of floats, and may be names.
        return repr(float(value)).removesuffix(".0")
    return str(value)
