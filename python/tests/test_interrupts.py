import os
import signal
import threading
from pathlib import Path
from random import Random

import pytest

import plantc

# Only a failing test waits for it.
LIMIT = 120


@pytest.fixture
def shop() -> plantc.Plant:
    """A job shop that has a schedule at once, and no proof within the limit."""
    random, units = Random(1), [f"M{number}" for number in range(14)]
    lines = [f"horizon 20000 h; minimize makespan; unit {', '.join(units)}"]
    for job in range(14):
        stages = (f"stage {{ on {unit}; duration {random.randint(1, 99)} h }}" for unit in random.sample(units, len(units)))
        lines.append(f"job J{job} {{ {'; '.join(stages)} }}")
    Path("shop.plant").write_text("\n".join(lines))
    return plantc.load("shop.plant")


def test_another_thread_runs_during_a_solve_and_its_ctrl_c_keeps_the_best(shop: plantc.Plant) -> None:
    # A job in the background inherits SIGINT as ignored, and then Python installs no handler.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    seen: list[float] = []
    has_schedule = threading.Event()

    def note(now: plantc.Progress) -> None:
        assert threading.current_thread() is threading.main_thread()
        if now.objective is not None:
            seen.append(now.objective)
            has_schedule.set()

    threading.Thread(target=lambda: has_schedule.wait(LIMIT) and os.kill(os.getpid(), signal.SIGINT)).start()
    result = shop.solve(time_limit=LIMIT, progress=note)
    assert (result.status, result.valid) == ("feasible", True)
    assert result.objective is not None and result.objective <= seen[0]
    assert "interrupted" in " ".join(result.notes)


def test_an_exception_in_the_callback_ends_the_solve(shop: plantc.Plant) -> None:
    with pytest.raises(ZeroDivisionError):
        shop.solve(time_limit=LIMIT, progress=lambda _: 1 / 0)
