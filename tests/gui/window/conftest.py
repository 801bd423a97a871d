from collections import deque

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bearingdesk.gui import dialogs
from bearingdesk.gui.shell.app import open_window


class User:
    """Works the window with keys and clicks, and stands in for its dialogs."""

    def __init__(self):
        self.answers, self.paths = deque(), deque()
        self.questions, self.errors, self.news = [], [], []

    def choose(self, parent, question, answers):
        self.questions.append(question)
        assert self.answers, f"unexpected question: {question}"
        assert self.answers[0] in answers
        return self.answers.popleft()

    @staticmethod
    def press(*combinations):
        for keys in combinations:
            key = QKeySequence(keys)[0]
            QTest.keyClick(
                QApplication.focusWidget() or QApplication.activeWindow(), key.key(), key.keyboardModifiers()
            )
            QApplication.processEvents()

    def type(self, text):
        """A tab and a new line stand for their keys."""
        for character in text:
            if character in "\t\n":
                self.press("Tab" if character == "\t" else "Return")
            else:
                QTest.keyClicks(QApplication.focusWidget(), character)

    @staticmethod
    def click(widget, area=None):
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=(area or widget.rect()).center())
        QApplication.processEvents()

    def click_cell(self, view, row, column=0):
        self.click(view.viewport(), view.visualRect(view.model().index(row, column)))

    def click_tab(self, bar, title):
        self.click(bar, bar.tabRect([bar.tabText(index) for index in range(bar.count())].index(title)))

    def field(self, window, group, name):
        fold = window.inputs.groups[group]
        if not fold.is_open:
            self.click(fold.heading)
        return fold.findChild(object, name)

    def fill(self, editor, text):
        self.click(editor)
        self.press("Ctrl+A")
        self.type(text)


@pytest.fixture
def user(qapp, monkeypatch):
    user = User()
    monkeypatch.setattr(dialogs, "choose", user.choose)
    monkeypatch.setattr(dialogs, "open_path", lambda *_: user.paths.popleft())
    monkeypatch.setattr(dialogs, "save_path", lambda *_: user.paths.popleft())
    monkeypatch.setattr(dialogs, "show_error", lambda parent, message, details="": user.errors.append(message))
    monkeypatch.setattr(dialogs, "inform", lambda parent, message: user.news.append(message))
    return user


@pytest.fixture
def start(qtbot, user):
    """start(path) opens a window. Unless `shown`, its panes stay idle, which is quicker."""
    windows = []

    def start(path=None, shown=True):
        window = open_window(path)
        windows.append(window)
        if shown:
            window.showNormal()
            window.resize(1366, 700)
            window.activateWindow()
            qtbot.waitUntil(window.isActiveWindow)
        return window

    yield start
    for window in windows:
        window.file.may_leave = lambda: True
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(start):
    return start()
