"""Keyword arguments as the flags of the same names."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Literal, TypeAlias, TypedDict

from ._result import Result
from ._tables import Rows, spell, to_csv

Path: TypeAlias = str | os.PathLike[str]
Schedule: TypeAlias = Path | Result | Rows


class ModelOptions(TypedDict, total=False):
    framework: str | None
    level: Literal[0, 1] | None
    disjunctions: Literal["big-m", "hull"] | None
    events: int | None
    relax: str | None


class SearchOptions(ModelOptions, total=False):
    time_limit: float | str | timedelta | None
    gap: float | str | None
    solver: str | None
    solver_command: str | None
    threads: int | None
    seed: int | None
    work: int | None
    lazy: bool
    windows: Literal["auto", "on", "off"] | None
    decompose: Literal["temporal", "spatial", "hybrid", "off"] | None


@dataclass
class Arguments:
    """Of one command. What is in memory goes by a name in angle brackets, which diagnostics show."""

    flags: list[str] = field(default_factory=list)
    files: list[tuple[str, bytes]] = field(default_factory=list)

    def add(self, **values: object) -> None:
        for name, value in values.items():
            flag = "-O" if name == "level" else "--" + name.replace("_", "-")
            if value is True:
                self.flags.append(flag)
            elif value is not None and value is not False:
                self.flags.append(f"{flag}={os.fspath(value) if isinstance(value, os.PathLike) else spell(value)}")

    def add_options(self, options: Mapping[str, object], known: type[ModelOptions]) -> None:
        for name in options.keys() - known.__annotations__.keys():
            raise TypeError(f"there is no option {name!r}; there are {', '.join(known.__annotations__)}")
        self.add(**options)

    def file(self, name: str, contents: Schedule | bytes) -> str:
        if isinstance(contents, str | os.PathLike):
            return os.fspath(contents)
        if isinstance(contents, Result):
            contents = contents.to_json().encode()
        self.files.append((f"<{name}>", contents if isinstance(contents, bytes) else to_csv(contents)))
        return f"<{name}>"
