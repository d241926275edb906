import subprocess
import sys
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

import numpy
import pandas
import polars
import pytest

import plantc

ROWS: list[dict[str, Any]] = [
    {"product": 7, "cook": timedelta(minutes=90), "ready": datetime(2027, 3, 15, 8), "wanted": True},
    {"product": 8, "cook": timedelta(hours=2), "ready": datetime(2027, 3, 15, 7, 29, 59, 998_000), "wanted": True},
    {"product": 9, "cook": None, "ready": None, "wanted": False},
]
FRAME = pandas.DataFrame(ROWS)
TABLES = {
    "dicts": ROWS,
    "dicts with keys left out": [{key: cell for key, cell in row.items() if cell is not None} for row in reversed(ROWS)],
    "dicts of numpy": [dict(zip(FRAME, row)) for row in zip(*(FRAME[name].to_numpy() for name in FRAME))],
    "pandas": FRAME,
    "pandas, nullable": FRAME.convert_dtypes(),
    "pandas, names as floats": FRAME.astype({"product": numpy.float32}),
    "pandas, named index": FRAME.set_index("product"),
    "pandas, index and column": FRAME.set_index("product", drop=False),
    "polars": polars.DataFrame(ROWS),
    "path": Path("orders.csv"),
}


@pytest.mark.parametrize("kind", TABLES)
def test_a_table_in_memory_is_the_same_plant_as_its_file(kind: str) -> None:
    difference = plantc.diff("kettle.plant", plantc.load("kettle.plant", tables={"orders": TABLES[kind]}))
    assert difference.same, difference


def test_a_table_in_memory_takes_the_place_of_the_file() -> None:
    Path("orders.csv").unlink()
    plant = plantc.load("kettle.plant", tables={"orders": [{**ROWS[0], "product": "Crème; brûlée, 1"}]})
    assert [(batch.task, batch.start, batch.end) for batch in plant.solve().batches] == [("Crème; brûlée, 1", 2, 3.5)]


def test_an_empty_list_is_a_table_with_no_rows() -> None:
    Path("extra.plant").write_text(
        'include "kettle.plant"\ntable down from "down.csv"\nfor d in down { maintenance d.name { on Kettle; duration d.hours } }'
    )
    with pytest.warns(plantc.PlantWarning, match="nothing below its header"):
        assert plantc.diff("kettle.plant", plantc.load("extra.plant", tables={"down": []})).same


@pytest.mark.parametrize("change", [{"cook": float("nan")}, {"ready": datetime(2027, 3, 15, 8, tzinfo=timezone.utc)}])
def test_a_bad_cell_is_named(change: dict[str, object]) -> None:
    with pytest.raises(plantc.Error, match=f"<orders>, row 3, column `{next(iter(change))}`") as caught:
        plantc.load("kettle.plant", tables={"orders": [ROWS[1], ROWS[0] | change]})
    assert (caught.value.places[0].file, caught.value.places[0].line) == ("kettle.plant", 7)


@pytest.mark.parametrize("table", [5, [[1, 2]], {"product": [7]}])
def test_what_is_no_table_is_refused(table: Any) -> None:
    with pytest.raises(TypeError, match="a list of dicts"):
        plantc.load("kettle.plant", tables={"orders": table})


def test_no_other_package_is_needed() -> None:
    code = "import plantc; print(plantc.load('kettle.plant').solve().objective)"
    assert subprocess.run([sys.executable, "-S", "-c", code], capture_output=True, text=True).stdout == "6.0\n"
