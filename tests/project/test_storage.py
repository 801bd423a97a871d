import errno
import json
import os
import random
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearingdesk import paths
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.declaration import specs
from bearingdesk.core.machines import MACHINES, machine_class
from bearingdesk.project import storage
from bearingdesk.project.document import Calculation, Position, Project, TitleBlock
from bearingdesk.project.evaluate import evaluate_project

VERSION = b'"format_version": %d' % storage.FORMAT_VERSION
EXAMPLE = paths.EXAMPLES / "turntable.bdesk"


def values(spec):
    if spec.kind == "number":
        low = max(spec.minimum, 1e-9) if spec.positive else spec.minimum
        numbers = st.integers(int(low) + 1, int(spec.maximum)) if spec.whole else st.floats(low, spec.maximum)
        return st.none() | numbers if spec.optional else numbers
    if spec.kind == "record":
        return records(spec.record)
    if spec.kind == "records":
        return st.lists(records(spec.record), min_size=2, max_size=2)
    text = st.sampled_from(list(spec.choices)) if spec.choices else st.text(max_size=5)
    figures = st.dictionaries(text, st.floats(-1e9, 1e9) | text, max_size=1)
    return {"flag": st.booleans(), "texts": st.lists(text, max_size=2), "figures": figures}.get(spec.kind, text)


def records(kind, **others):
    fields = {name: values(spec) for name, spec in specs(kind).items() if spec.kind != "custom"}
    return st.fixed_dictionaries({}, optional=fields | others).map(lambda given: kind(**given))


@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(st.data())
def test_save_then_open_is_the_identity(data):
    machine = data.draw(st.none() | st.sampled_from(list(MACHINES)).flatmap(lambda kind: records(machine_class(kind))))
    calculation = replace(
        data.draw(records(Calculation)), positions=data.draw(values(specs(Calculation)["positions"])), machine=machine
    )
    project = Project(data.draw(records(TitleBlock)), (calculation,))
    assert storage.from_bytes(storage.to_bytes(project)) == project


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_file_that_an_editor_saved_again_opens_the_same(encoding, line_end):
    project = Project(TitleBlock(project="회전 테이블", author="two\nlines"))
    assert storage.from_bytes(storage.to_bytes(project).decode().replace("\n", line_end).encode(encoding)) == project


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (VERSION, b'"format_version": 99', "newer version"),
        (VERSION, b'"format_version": true', "not a whole number"),
        (VERSION, b'"version": 1', "no format_version"),
        (b"2450.0", b"NaN", "Load cases, no. 1: Radial load Fr must be a finite number"),
        (b"2450.0", b"1e999", "finite"),
        (b"2450.0", b"9" * 400, "at most"),
        (b"2450.0", b"9" * 5000, "too long"),
        (b"2450.0", b'"2450"', "must be a number"),
        (b"2450.0", b"null", "must be a number"),
        (b"2450.0", b"24,50", "not valid JSON at line"),
        (b"2450.0", b"[" * 100_000, "nested too deeply"),
        (b'"share": 60.0', b'"share": -1', "Share must not be negative"),
        (b'"radial_N"', b'"radial_kN"', '"radial_kN" is not known'),
        (b'"axial_N"', b'"radial_N"', "stands twice"),
        (b'"index"', b'"\\ud800"', "broken character"),
        (b'"index"', b'"\xe9"', "not UTF-8"),
        (b'"machine": null', b'"machine": {"kind": "os"}', "no machine model"),
    ],
    ids=lambda value: str(value)[:25],
)
def test_a_damaged_file_is_refused_with_the_cause(tmp_path, old, new, cause):
    path = tmp_path / "damaged.bdesk"
    path.write_bytes(EXAMPLE.read_bytes().replace(old, new, 1))
    with pytest.raises(InputError, match=f"(?s)damaged.bdesk.*{cause}"):
        storage.load(path)


def within(old, new):
    """Whether every value of the old JSON stands in the new, which may have more keys."""
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    return len(old) == len(new) and all(map(within, old, new)) if isinstance(old, list) else old == new


@pytest.mark.parametrize("version", range(1, storage.FORMAT_VERSION + 1))
def test_a_file_of_each_format_version_opens_whole(catalog, version):
    path = Path(__file__).parents[1] / "fixtures" / f"format-{version}.bdesk"
    project = storage.load(path)
    stored = {key: json.loads(path.read_bytes())[key] for key in ("title_block", "calculations", "own_bearings")}
    assert within(stored, json.loads(storage.to_bytes(project)))
    ring, own, run, *machines = evaluate_project(project, catalog)
    assert ring.ratings[0].results["modified_life_Mrev"] == pytest.approx(81.5, abs=0.05)
    assert own.ratings[0].results["life_Mrev"] == pytest.approx(10**3)
    # 1000 N for one second and two more, 2000 N for two.
    assert run.ratings[0].results["life_Mrev"] == pytest.approx(1 / (0.6 / 20**3 + 0.4 / 10**3))
    kinds = [outcome.calculation.machine.kind for outcome in machines if outcome.calculation.machine]
    assert kinds == ["rotary_table", "shaft", "slide", *["elastic_shaft"] * (version >= 3)]


def test_a_file_cut_short_anywhere_is_refused():
    data = EXAMPLE.read_bytes().rstrip()
    for length in range(0, len(data), 37):
        with pytest.raises(InputError, match=r"damaged|empty"):
            storage.from_bytes(data[:length])


def test_an_oversized_file_is_refused_unread(monkeypatch):
    monkeypatch.setattr(storage, "LARGEST_FILE", 100)
    with pytest.raises(InputError, match="larger than"):
        storage.load(EXAMPLE)


def test_a_corrected_catalogue_is_told(catalog):
    assert storage.catalog_changes(storage.load(EXAMPLE), catalog) == []
    older = storage.from_bytes(EXAMPLE.read_bytes().replace(b"69300.0", b"70000.0"))
    (change,) = storage.catalog_changes(older, catalog)
    assert "C of RB25025 was 70,000 N" in change
    assert "now has 69,300 N" in change


def test_an_own_bearing_travels_in_the_project(catalog, tmp_path):
    mine = catalog.with_own([{**catalog.find("6205").figures, "designation": name} for name in ("X1", "unused")])
    storage.save(Project(calculations=(Calculation(positions=(Position("X1"),)),)), tmp_path / "p.bdesk", mine)
    project = storage.load(tmp_path / "p.bdesk")
    assert len(project.own_bearings) == 1
    assert next(evaluate_project(project, catalog)).ratings[0].bearing.own


@pytest.mark.parametrize(("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "read-only")])
def test_a_failed_save_leaves_the_old_file_and_says_so(catalog, tmp_path, monkeypatch, code, cause):
    path = tmp_path / "p.bdesk"
    path.write_bytes(b"old")

    def fail(_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=f"{cause}.*unchanged"):
        storage.save(Project(), path, catalog)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_a_read_only_file_and_a_vanished_folder(catalog, tmp_path):
    path = tmp_path / "p.bdesk"
    path.write_bytes(b"old")
    path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        storage.save(Project(), path, catalog)
    assert path.read_bytes() == b"old"
    with pytest.raises(InputError, match="folder does not exist"):
        storage.save(Project(), tmp_path / "gone" / "p.bdesk", catalog)


WRITER = """
import sys
from pathlib import Path
from bearingdesk.files import write_safely
versions = [Path(name).read_bytes() for name in sys.argv[2:]]
print(flush=True)
for _ in range(5000):
    for data in versions:
        write_safely(Path(sys.argv[1]), data)
"""


def test_a_save_that_is_killed_leaves_the_old_or_the_new_project(tmp_path):
    """BEARINGDESK_KILLS=200 runs it at length."""
    versions = [EXAMPLE, paths.EXAMPLES / "cam-follower.bdesk"]
    path, delays = tmp_path / "p.bdesk", random.Random(1)
    path.write_bytes(EXAMPLE.read_bytes())
    for _ in range(int(os.environ.get("BEARINGDESK_KILLS", "10"))):
        with subprocess.Popen(
            [sys.executable, "-c", WRITER, path, *versions], stdout=subprocess.PIPE, cwd=paths.DATA
        ) as writer:
            assert writer.stdout.readline()
            time.sleep(delays.uniform(0, 0.02))
            writer.kill()
        assert path.read_bytes() in [version.read_bytes() for version in versions]


@pytest.mark.parametrize("path", sorted(paths.EXAMPLES.glob("*.bdesk")), ids=lambda path: path.stem)
def test_every_example_is_current_and_does_not_fail(catalog, path):
    project = storage.load(path)
    assert (
        json.loads(storage.to_bytes(storage.stamped(project, catalog)))["calculations"]
        == json.loads(path.read_bytes())["calculations"]
    )
    assert "fail" not in [outcome.verdict for outcome in evaluate_project(project, catalog)]


@pytest.mark.skipif(sys.platform == "win32", reason="files have no group")
def test_saving_keeps_the_group(catalog, tmp_path):
    path = tmp_path / "shared.bdesk"
    storage.save(Project(), path, catalog)
    others = [group for group in (os.getgroups() if os.geteuid() else [4321]) if group != path.stat().st_gid]
    if not others:
        pytest.skip("this user is in one group only")
    os.chown(path, -1, others[0])
    storage.save(Project(), path, catalog)
    assert path.stat().st_gid == others[0]


def test_a_file_that_is_held_for_a_moment_is_saved(catalog, tmp_path, monkeypatch):
    refusals, rename = [PermissionError(errno.EACCES, "held")] * 2, Path.replace

    def held(draft, target):
        if refusals:
            raise refusals.pop()
        return rename(draft, target)

    monkeypatch.setattr(Path, "replace", held)
    storage.save(Project(), tmp_path / "held.bdesk", catalog)
    assert not refusals and [path.name for path in tmp_path.iterdir()] == ["held.bdesk"]


def test_runs_that_would_fill_the_memory_are_refused_unpacked():
    run = {"series": {"source": "", "notes": [], "rows": 10_000_000, "columns": {}}}
    with pytest.raises(InputError, match="150,000,000 rows"):
        storage.from_bytes(json.dumps({"format_version": 1, "calculations": [run] * 15}).encode())
