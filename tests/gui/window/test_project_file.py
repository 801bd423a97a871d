import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import bearingdesk
from bearingdesk.gui.document.project_file import recent_files
from bearingdesk.gui.shell.app import FIRST_EXAMPLE
from bearingdesk.gui.shell.faults import FaultHandler
from bearingdesk.project import storage
from bearingdesk.project.document import Project


@pytest.fixture
def path(tmp_path, catalog):
    path = tmp_path / "table.bdesk"
    storage.save(Project(), path, catalog)
    return path


def duty(path):
    return storage.load(path).calculations[0].duty


def warm(window, degrees):
    window.document.edit_duty("Edit", temperature_C=degrees)


def copies(user_folder):
    return list((user_folder / "recovery").glob("*.bdesk"))


def test_an_example_opens_as_a_copy_and_is_never_overwritten(start, user):
    before, window = FIRST_EXAMPLE.read_bytes(), start(shown=False)
    assert (window.document.calculation.name, window.file.origin.path) == ("Turntable", None)
    warm(window, 55)
    user.paths.append(FIRST_EXAMPLE)
    assert not window.file.save()
    assert "another folder" in user.errors[0]
    assert FIRST_EXAMPLE.read_bytes() == before


def test_what_is_half_typed_is_saved(start, user, path):
    window = start(path)
    user.fill(user.field(window, "Conditions", "temperature_C"), "61")
    user.press("Ctrl+S")
    assert duty(path).temperature_C == 61
    user.click_cell(window.loads.cases.table.view, 0, 2)
    user.type("7")
    user.press("Ctrl+S")
    assert duty(path).cases[0].radial_N == 7000
    user.fill(window.inputs.open("Notes and title").notes, "<b>Ask</b>")
    user.answers.append("Save")
    assert window.close()
    assert storage.load(path).calculations[0].notes == "<b>Ask</b>"


def test_saving_past_a_refused_entry_asks_first(start, user, path):
    window = start(path)
    warm(window, 55)
    user.fill(user.field(window, "Conditions", "temperature_C"), "hot")
    user.answers.append("No")
    user.press("Ctrl+S")
    assert '"hot" is not a number' in user.questions[0]
    assert duty(path).temperature_C == 40


@pytest.mark.parametrize(
    ("answer", "closes", "kept"), [("Cancel", False, 40), ("Discard", True, 40), ("Save", True, 55)]
)
def test_closing_asks_about_unsaved_changes(start, user, path, user_folder, answer, closes, kept):
    window = start(path, shown=False)
    warm(window, 55)
    window.file.keep_copy()
    user.answers.append(answer)
    assert window.close() == closes
    assert duty(path).temperature_C == kept
    assert not (closes and copies(user_folder))


def test_a_failed_save_says_so_and_keeps_the_window_open(start, user, path):
    window = start(path, shown=False)
    warm(window, 55)
    path.unlink()
    path.parent.rmdir()
    user.answers.append("Save")
    assert not window.close()
    assert "folder does not exist" in user.errors[0]
    assert window.isWindowModified()


def test_a_damaged_file_leaves_the_open_project_untouched(start, user, path):
    window = start(shown=False)
    warm(window, 55)
    before = window.document.project
    path.write_bytes(path.read_bytes()[:200])
    assert not window.file.open(path)
    assert "ends too early" in user.errors[0]
    assert window.document.project is before
    assert window.document.undo_stack.canUndo()


def test_two_windows_on_one_file_do_not_overwrite_each_other_unasked(start, user, path):
    first, second = start(path, shown=False), start(path, shown=False)
    warm(first, 55)
    warm(second, 66)
    assert first.file.save()
    user.answers.extend(["Cancel", "Overwrite", "Save as…"])
    assert not second.file.save()
    assert duty(path).temperature_C == 55
    assert second.file.save()
    assert second.file.save()  # its own save is no change by someone else
    user.paths.append(other := path.with_name("mine.bdesk"))
    assert first.file.save()
    assert (duty(path).temperature_C, duty(other).temperature_C) == (66, 55)
    assert recent_files() == [other, path]


def test_opening_the_open_file_and_saving_first_keeps_the_changes(start, user, path):
    window = start(path, shown=False)
    warm(window, 55)
    user.answers.append("Save")
    window.file.open(path)
    assert window.document.calculation.duty.temperature_C == duty(path).temperature_C == 55


def test_a_corrected_catalogue_is_told_on_opening(start, user, path):
    plain = json.loads(path.read_bytes())
    plain["calculations"][0]["positions"][0]["rated_with"]["dynamic_rating_N"] = 70_000
    path.write_text(json.dumps(plain), encoding="utf-8")
    start(path, shown=False)
    assert "was 70,000 N" in user.news[0]
    assert "now has 69,300 N" in user.news[0]


KEEPS_A_COPY = """
import sys
from pathlib import Path
from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.gui.document.recovery import Origin, RecoveryCopy
from bearingdesk.project.document import Calculation, Project

copy, project = RecoveryCopy(), Project(calculations=(Calculation(duty=Duty(temperature_C=77)),))
copy.write(project, shipped_catalog(), Origin(Path(sys.argv[1]), sys.argv[2])).result()
print("kept", flush=True)
sys.stdin.read()
"""


def test_the_work_of_a_killed_process_is_recovered_and_that_of_a_living_one_left_alone(start, user, path, user_folder):
    window = start(path, shown=False)
    environment = os.environ | {"PYTHONPATH": str(Path(bearingdesk.__file__).parents[1])}
    command = [sys.executable, "-c", KEEPS_A_COPY, str(path), window.file.origin.digest]
    window.file.new()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment) as other:
        assert other.stdout.readline().strip() == b"kept"
        window.file.offer_recovery()
        assert not user.questions
        other.kill()

    user.answers.extend(["Decide later", "Recover"])
    window.file.offer_recovery()
    assert window.document.calculation.duty.temperature_C == 40
    window.file.offer_recovery()
    assert window.document.calculation.duty.temperature_C == 77
    assert window.isWindowModified()
    assert len(copies(user_folder)) == 1
    start(shown=False).file.offer_recovery()  # the copy has a living owner again
    assert window.file.save()
    assert duty(path).temperature_C == 77
    assert not copies(user_folder)


def test_an_edit_is_copied_by_itself_and_undoing_it_drops_the_copy(start, qtbot, user_folder):
    window = start(shown=False)
    warm(window, 55)
    qtbot.waitUntil(lambda: bool(copies(user_folder)))
    assert duty(copies(user_folder)[0]).temperature_C == 55
    window.document.undo_stack.undo()
    window.file.keep_copy()
    assert not copies(user_folder)


def test_a_copy_that_cannot_be_written_is_told(start, qtbot, user_folder):
    (user_folder / "recovery").write_bytes(b"")
    window = start(shown=False)
    warm(window, 55)
    window.file.keep_copy()
    qtbot.waitUntil(lambda: "No recovery copy" in window.news.text())


def test_an_unexpected_error_is_told_once_and_logged_and_the_project_stays(
    start, user, qtbot, user_folder, monkeypatch
):
    window = start(shown=False)
    warm(window, 55)
    monkeypatch.setattr(sys, "excepthook", FaultHandler(window, window.file.keep_copy).hook)
    monkeypatch.setattr(window.calculations, "add", lambda: replace(None))
    window.commands["add"].triggered.emit()
    window.commands["add"].triggered.emit()
    qtbot.waitUntil(lambda: bool(user.errors and copies(user_folder)))
    assert len(user.errors) == 1
    assert str(user_folder / "errors.log") in user.errors[0]
    assert "TypeError" in (user_folder / "errors.log").read_text(encoding="utf-8")
    assert window.document.calculation.duty.temperature_C == 55


def test_a_copy_left_by_another_computer_is_offered(start, user, path, user_folder):
    (folder := user_folder / "recovery").mkdir(parents=True, exist_ok=True)
    (folder / "stick.bdesk").write_bytes(path.read_bytes())
    (folder / "stick.lock").write_text(f"{os.getpid()}\nbearingdesk\nanother-computer\n0123\n4567\n")
    user.answers.append("Recover")
    window = start(shown=False)
    window.file.offer_recovery()
    assert len(user.questions) == 1 and window.file.unsaved
