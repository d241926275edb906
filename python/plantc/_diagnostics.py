"""Errors and warnings, with their places."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from . import _native


@dataclass(frozen=True)
class Place:
    """A part of a file. Lines and columns count from 1, and the end is just after the last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    label: str | None


@dataclass(frozen=True)
class Diagnostic:
    """It prints as the command line shows it."""

    severity: str
    code: str
    message: str
    help: str | None
    places: tuple[Place, ...]
    """The first is the place of the problem."""
    cells: tuple[str, ...]
    """The cells of tables that it comes from."""
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


class Error(Exception):
    """A job could not be done. `code` and `places` are those of the first error among its `diagnostics`."""

    def __init__(self, diagnostics: tuple[Diagnostic, ...]) -> None:
        super().__init__(diagnostics)
        first = next((one for one in diagnostics if one.severity == "error"), diagnostics[0])
        self.diagnostics = diagnostics
        self.code = first.code
        self.places = first.places

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class PlantWarning(UserWarning):
    """Its argument is a `Diagnostic`."""


def diagnostic(fields: Mapping[str, Any], text: str) -> Diagnostic:
    places = tuple(Place(**place) for place in fields["places"])
    return Diagnostic(fields["severity"], fields["code"], fields["message"], fields["help"], places, tuple(fields["cells"]), text)


def parse(listed: str) -> tuple[Diagnostic, ...]:
    return tuple(diagnostic(fields, fields["text"]) for fields in json.loads(listed))


@contextmanager
def raising_errors() -> Iterator[None]:
    try:
        yield
    except _native.Failure as failure:
        raise Error(parse(failure.args[0])) from None
