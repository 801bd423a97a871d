"""Files of loads on every path, and what the program does when it cannot read or write."""

import errno
import io
import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

import bearingdesk
from bearingdesk.catalog.own import database_path
from bearingdesk.cli import main

RUN = "time,Fr,speed\n0,3,1500\n0.1,4,1500\n"
CASES = "share,Fr,speed\n1,3,1500\n1,4,1500\n"
FAILING = ["calc", "6205", "--fr", "90kN", "--speed", "100"]


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "loads.csv").write_text(text, encoding="utf-8")
        return str(tmp_path / "loads.csv")

    return write


@pytest.mark.parametrize("text", [RUN, CASES], ids=["run", "cases"])
@pytest.mark.parametrize("command", ["select --bore 50", "compare 6210 6310", "mounting 6210"])
def test_import_notes_go_to_standard_error(capsys, file, command, text):
    main([*command.split(), "--loads", file(text), "--json"])
    assert "Fr in N" in capsys.readouterr().err


@pytest.mark.parametrize("text", [RUN, CASES], ids=["run", "cases"])
def test_an_assumed_unit_is_a_python_warning_and_warns_in_the_verdict(file, text):
    with pytest.warns(UserWarning, match="Fr in N") as caught:
        rating = bearingdesk.rate("6210", loads=file(text))
    assert caught[0].filename == __file__
    assert [check["status"] for check in rating["checks"] if check["id"] == "assumed_unit"] == ["warn"]
    with pytest.warns(UserWarning, match="Fr in N"):
        bearingdesk.select(loads=file(text), bore=50)


def test_options_give_the_file_what_it_lacks(capsys, file, catalog):
    path = file("Rig 4,2\nA,B\n1,300\n")
    options = "--header-row 2 --column A=ignore --column B=Fr --scale B=10 --speed 1000 --json"
    main(["calc", "6210", "--loads", path, *options.split()])
    life_h = (catalog.find("6210").get("dynamic_rating_N") / 3000) ** 3 * 1e6 / 60_000
    assert json.loads(capsys.readouterr().out)["results"]["life_h"] == pytest.approx(life_h)
    assert bearingdesk.rate("6210", loads=[{"fr": 3000}], speed=1000)["results"]["life_h"] == pytest.approx(life_h)


def test_own_import_takes_its_options_in_any_order(capsys, file):
    path = file("designation,d,D,B,C,C0\n6205,25,52,15,14.8,7.8\n")
    assert (
        main(["own", "import", "--family", "deep_groove_ball", path, "--maker=Acme", "--force-unit=kN", "--json"]) == 0
    )
    assert [(b["designation"], b["dynamic_rating_N"]) for b in json.loads(capsys.readouterr().out)] == [
        ("6205 Acme", 14800)
    ]


def test_the_api_warns_when_own_bearings_cannot_be_read():
    database_path().write_bytes(b"no database" * 100)
    with pytest.warns(UserWarning, match="damaged"):
        assert bearingdesk.list_bearings("cross_roller")


def test_the_api_warns_when_own_bearings_are_locked(monkeypatch):
    monkeypatch.setattr("bearingdesk.catalog.own._BUSY_S", 0.01)
    with closing(sqlite3.connect(database_path())) as other:
        other.executescript("create table held (x); begin exclusive")
        with pytest.warns(UserWarning, match="another program"):
            assert bearingdesk.list_bearings("cross_roller")


def test_a_header_row_far_beyond_the_file_is_refused_at_once(capsys, file):
    assert main(["calc", "6210", "--loads", file(CASES), "--header-row", str(10**15)]) == 2
    assert "is empty" in capsys.readouterr().err


def test_replacing_a_project_is_told(capsys, tmp_path):
    for replaces in (False, True):
        main(["calc", "6205", "--fr", "1kN", "--save", str(tmp_path / "a.bdesk")])
        assert ("is replaced" in capsys.readouterr().err) == replaces


@pytest.mark.parametrize(("code", "status"), [(errno.EPIPE, 1), (errno.EINVAL, 1), (errno.ENOSPC, 2)])
def test_a_closed_pipe_keeps_the_status_and_a_full_disk_is_told(capsys, monkeypatch, code, status):
    class Broken(io.StringIO):
        def flush(self):
            raise OSError(code, os.strerror(code))

    monkeypatch.setattr(sys, "stdout", Broken())
    assert main(FAILING) == status
    assert ("no space left" in capsys.readouterr().err) == (status == 2)


def test_a_pipe_that_is_really_closed():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "bearingdesk", *FAILING, "--working"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")
