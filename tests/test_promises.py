"""What was released keeps working. The fixtures were written by the release that they are named after."""

import json
import shutil

import pytest

import bearingdesk
from tests.promises import FIXTURES, interface


@pytest.mark.parametrize("recorded", sorted(FIXTURES.glob("interface-*.json")), ids=lambda path: path.stem)
def test_every_released_command_flag_key_and_function_is_still_there(recorded, monkeypatch):
    monkeypatch.setenv("COLUMNS", "1000")
    today = interface()
    promised = json.loads(recorded.read_text(encoding="utf-8"))
    lost = {what: set(names.split()) - set(today.get(what, "").split()) for what, names in promised.items()}
    assert len(promised) > 20 and not {what: names for what, names in lost.items() if names}


def test_own_bearings_of_schema_1_open_whole(user_folder):
    user_folder.mkdir(exist_ok=True)
    shutil.copyfile(FIXTURES / "own-bearings-1.sqlite", user_folder / "own-bearings.sqlite")
    rating = bearingdesk.rate("MY 6205", fr=1500, speed=1000)
    assert rating["results"]["life_Mrev"] == pytest.approx((15_000 / 1500) ** 3)
    figures = bearingdesk.find_bearing("MY 6205")
    assert (figures["maker"], figures["static_rating_N"], figures["limiting_speed_rpm"]) == (
        "Müller & Söhne",
        8000,
        12_000,
    )
