from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parents[2]

KETTLE = """\
let wash = 1 h
table orders from "orders.csv"
starts 2027-03-15 06:00
horizon 48 h
unit Kettle
for o in orders where o.wanted {
  job o.product { stage { on Kettle; duration o.cook }; release o.ready }
}
changeover on Kettle { * -> *: wash }
minimize makespan
"""


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """Each test runs in a folder of its own, with `kettle.plant` and its table."""
    monkeypatch.chdir(tmp_path)
    Path("kettle.plant").write_text(KETTLE)
    Path("orders.csv").write_text(
        "product,cook,ready,wanted\n7,90 min,2027-03-15 08:00,yes\n8,2 h,2027-03-15 07:30,yes\n9,,,no\n"
    )
    return tmp_path


@pytest.fixture
def repository() -> Path:
    return REPOSITORY
