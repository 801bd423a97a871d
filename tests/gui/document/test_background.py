import threading

import shiboken6
from PySide6.QtCore import QObject

from bearingdesk.gui.document.background import Latest


def test_a_late_result_never_replaces_a_newer_one(qtbot):
    owner, go, results = QObject(), threading.Event(), []
    latest = Latest(owner)
    latest.run(lambda: go.wait(5) and "old", results.append, results.append)
    latest.run(lambda: "new", results.append, results.append)
    go.set()
    qtbot.waitUntil(lambda: not latest.busy)
    assert results == ["new"]


def test_a_job_may_outlive_its_window(qtbot):
    results = []
    for _ in range(100):
        owner, go = QObject(), threading.Event()
        Latest(owner).run(lambda go=go: go.wait(5), results.append, results.append)
        go.set()
        shiboken6.delete(owner)
    qtbot.wait(30)
    assert results == []
