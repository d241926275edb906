"""The folder that SHARED names. Its plants and figures belong to others, so they are read there and never copied."""

import os
from pathlib import Path


def folder(part: str) -> Path | None:
    """With no SHARED, says that the part is skipped. A wrong one is an error, so that a typo cannot pass for that."""
    given = os.environ.get("SHARED")
    if not given:
        print(f'\nThe part {part} is skipped: it needs `make bench SHARED=FOLDER`, where FOLDER holds "{part}".')
        return None
    found = Path(given).expanduser() / part
    if not (found / "README.md").is_file():
        raise SystemExit(f"SHARED is {given}, but there is no {found / 'README.md'}")
    return found


def column(within: Path, heading: str) -> dict[str, str]:
    """From the table in the folder's README, by the name in each row's first cell."""
    readme = within / "README.md"
    lines = [line.strip() for line in readme.read_text(encoding="utf-8").splitlines()]
    rows = [[cell.strip(" `") for cell in line.split("|")[1:-1]] for line in lines if line.startswith("|")]
    if not rows or heading not in rows[0]:
        raise SystemExit(f'{readme} has no table with the column "{heading}"')
    position = rows[0].index(heading)
    return {row[0]: row[position] for row in rows[2:] if len(row) > position and row[position]}
