"""Every question to the user. Call these as `dialogs.name(...)`, so that tests can replace them."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from bearingdesk.gui.settings import settings

_TITLE = "BearingDesk"


def _folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (str(settings().value("folder", "")), documents)
    return next((Path(folder) for folder in folders if folder and Path(folder).is_dir()), Path.home())


def _remembered(path: Path) -> Path:
    settings().setValue("folder", str(path.parent))
    return path


def open_path(parent: QWidget | None, title: str, filter: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), filter)
    return _remembered(Path(name)) if name else None


def save_path(parent: QWidget | None, title: str, suggested_name: str, filter: str) -> Path | None:
    """A name without any of the filter's suffixes gets that of the chosen file type."""
    suggested = _folder() / re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", suggested_name)
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(suggested), filter)
    if not name:
        return None
    path, suffixes = Path(name), re.findall(r"\*(\.\w+)", f"{chosen} {filter}")
    if suffixes and path.suffix.lower() not in suffixes:
        path = path.with_name(path.name + suffixes[0])
        if path.exists() and not confirm(parent, f"{path.name} already exists. Replace it?"):
            return None
    return _remembered(path)


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str, details: str = "") -> QMessageBox:
    box = QMessageBox(icon, _TITLE, text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDetailedText(details)
    return box


def show_error(parent: QWidget | None, message: str, details: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, message, details)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def inform(parent: QWidget | None, message: str) -> None:
    box = _box(parent, QMessageBox.Icon.Information, message)
    box.exec()
    box.deleteLater()


def choose(parent: QWidget | None, question: str, answers: Sequence[str]) -> str:
    """One of the answers. The first is the default; Escape gives the last, which must therefore be harmless."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    return next((a for a, button in zip(answers, buttons, strict=True) if button is box.clickedButton()), answers[-1])


def confirm(parent: QWidget | None, question: str) -> bool:
    return choose(parent, question, ("Yes", "No")) == "Yes"
