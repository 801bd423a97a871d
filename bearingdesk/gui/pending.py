"""What is typed and not yet entered."""

from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QLineEdit, QWidget

from bearingdesk.gui.widgets.fields import Entry
from bearingdesk.gui.widgets.record_model import RecordModel


def commit_typing(window: QWidget) -> None:
    """A shortcut, a tool button or the close box leaves the focus where it is, and so enters nothing by itself."""
    editor: QWidget | None = window.focusWidget()
    if editor is None:
        return
    viewport = editor.parentWidget()
    view = viewport.parentWidget() if viewport else None
    if isinstance(view, QAbstractItemView) and view.state() == QAbstractItemView.State.EditingState:
        view.commitData(editor)
        view.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
    elif isinstance(editor, QLineEdit):
        editor.editingFinished.emit()
    elif commit := getattr(editor, "commit", None):
        commit()


def refusals(window: QWidget) -> list[str]:
    """Why each entry that stands marked in the window was not taken."""
    fields = [entry.refusal for entry in window.findChildren(Entry) if entry.refusal and not entry.isHidden()]
    return fields + [model.refused[3] for model in window.findChildren(RecordModel) if model.refused]
