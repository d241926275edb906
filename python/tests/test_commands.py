import json
import logging
import pickle
import subprocess
import sys
from datetime import timedelta
from pathlib import Path
from typing import Any

import pytest

import plantc


def command(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.executable, "-m", "plantc", *words], capture_output=True, text=True)


def test_a_call_gives_what_its_command_does() -> None:
    plant = plantc.load("kettle.plant", set={"wash": timedelta(minutes=30)})
    flags = ["kettle.plant", "--set", "wash=1800 s"]
    model = plant.compile("call.lp", framework="stn", level=0)
    assert f"{model.nonzeros:,} nonzeros" in command("compile", *flags, "-f", "stn", "-O0", "-o", "command.lp").stderr
    assert Path("call.lp").read_bytes() == Path("command.lp").read_bytes()
    result = plant.solve(solver="search", threads=1, work=200, seed=3)
    printed = command("solve", *flags, "--solver", "search", "--threads", "1", "--work", "200", "--seed", "3", "--json")
    assert result.data == json.loads(printed.stdout)
    assert result.objective == 5.5


def test_the_command_keeps_its_exit_statuses() -> None:
    Path("bad.plant").write_text("horizon")
    statuses = [command(*words).returncode for words in (["--version"], ["check", "bad.plant"], ["solve", "absent.plant"], [])]
    assert statuses == [0, 1, 2, 2]


def test_an_error_has_its_span_and_the_words_of_the_command() -> None:
    Path("bad.plant").write_text("horizon 4 h; unit K; minimize makespan\njob A { stage { on Q; duration 1 h } }\n")
    with pytest.raises(plantc.Error) as caught:
        plantc.load("bad.plant")
    error = pickle.loads(pickle.dumps(caught.value))
    place = error.places[0]
    assert (error.code, place.file, place.line, place.column, place.end_column) == ("unknown-name", "bad.plant", 2, 20, 21)
    assert str(error).strip() in command("check", "bad.plant").stderr
    with pytest.raises(plantc.Error) as caught:
        plantc.diff("kettle.plant", "bad.plant")
    assert caught.value.places == error.places


@pytest.mark.parametrize(
    ("options", "words"),
    [({"time_limit": -1}, "write a time"), ({"solver": "best"}, "possible values"), ({"framework": "blocks"}, "blocks")],
)
def test_a_bad_option_is_refused(options: dict[str, Any], words: str) -> None:
    with pytest.raises(plantc.Error, match=words):
        plantc.load("kettle.plant").solve(**options)


def test_an_option_that_a_call_would_ignore_is_refused() -> None:
    options: dict[str, Any] = {"output": "week.svg"}
    with pytest.raises(TypeError, match="no option 'output'"):
        plantc.load("kettle.plant").solve(**options)


def test_an_infeasible_plant_warns_and_gives_its_reasons() -> None:
    Path("late.plant").write_text("horizon 4 h; unit K; minimize makespan\njob A { stage { on K; duration 5 h } }\n")
    with pytest.warns(plantc.PlantWarning):
        result = plantc.load("late.plant").solve()
    assert (result.status, result.objective, result.batches, result._repr_svg_()) == ("infeasible", None, [], None)
    assert result.reasons[0].places[0].file == "late.plant"
    assert list(result.to_pandas().columns) == ["task", "unit", "start", "end", "size"]
    with pytest.raises(plantc.Error, match="no schedule"):
        result.save("late.svg")


def test_a_result_reads_back_in_every_form(repository: Path) -> None:
    plant = plantc.load(repository / "models/brewery.plant")
    result = plant.solve()
    result.save("week.csv")
    assert [plant.verify(form).objective for form in (result, "week.csv")] == [result.objective] * 2
    assert plant.solve(start=result, solver="search", work=1).objective == result.objective
    assert any(amount > 0 for stock in result.stocks for _, amount in stock.levels)
    assert "<svg" in (result._repr_svg_() or "")

    plant = plantc.load("kettle.plant")
    result = plant.solve()
    assert [plant.verify(frame).objective for frame in (result.to_pandas(), result.to_polars())] == [6, 6]
    broken = plant.verify([{"task": name, "unit": "Kettle", "start": 3} for name in (7, 8)])
    assert broken.valid is False
    assert "overlap" in broken.violations[0].kind


def test_a_table_of_the_plant_is_not_written_over() -> None:
    with pytest.raises(plantc.Error, match="cannot be written over"):
        plantc.load("kettle.plant").solve().save("orders.csv")


def test_a_plant_stays_as_it_was_loaded() -> None:
    plant = plantc.load("kettle.plant")
    Path("kettle.plant").unlink()
    assert plant.solve().objective == 6


def test_cp_sat_is_found_in_this_interpreter(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", "")
    result = plantc.load("kettle.plant").solve(solver="cp-sat")
    assert (result.status, result.objective) == ("optimal", 6)


def test_a_sweep_tells_the_logger_and_not_stderr(capfd: pytest.CaptureFixture[str], caplog: pytest.LogCaptureFixture) -> None:
    caplog.set_level(logging.INFO, "plantc")
    sweep = plantc.load("kettle.plant").sweep({"wash": "1..2:1 h"}, dir="points", time_limit=timedelta(minutes=1))
    assert [(point.values, point.objective) for point in sweep.points] == [({"wash": "1 h"}, 6), ({"wash": "2 h"}, 7)]
    assert list(sweep.to_pandas()["objective"]) == [6, 7]
    assert "solved 2 points" in caplog.text
    assert capfd.readouterr() == ("", "")


def test_a_front_and_a_pattern_of_calls(repository: Path) -> None:
    front = plantc.load(repository / "models/heat_tiny.plant").pareto("makespan", "utility", dir="front")
    assert [round(point["utility"]) for point in front.points] == [360, 200, 120]
    plant = plantc.load(repository / "models/reserve_tiny.plant")
    replayed = plant.verify(plant.solve(), calls="worst").data
    assert replayed["replayed"]["cost"] == pytest.approx(256 / 3)


def test_a_blend_and_a_pipeline_solve_as_any_plant(repository: Path) -> None:
    pool = plantc.load(repository / "models/haverly1.plant")
    assert pool.solve().objective == pytest.approx(400)
    assert pool.compile("relaxed.lp", relax="pieces=2").nonzeros > pool.compile("exact.lp").nonzeros
    line = plantc.load(repository / "models/pipeline_tiny.plant").solve(solver="search", work=10_000)
    assert line.objective == 5
    assert line.data["deliveries"]
