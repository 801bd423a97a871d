"""New, open and save, so that no work is lost: not to a slip, a failed write, a crash or someone else's save."""

import time
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from bearingdesk import paths
from bearingdesk.core.basics.errors import InputError
from bearingdesk.gui import dialogs, letterhead
from bearingdesk.gui.document.edits import Document
from bearingdesk.gui.document.recovery import Origin, RecoveryCopy, orphans
from bearingdesk.gui.pending import commit_typing, refusals
from bearingdesk.gui.settings import settings
from bearingdesk.project import storage
from bearingdesk.project.document import Project

FILTER = f"BearingDesk project (*{storage.SUFFIX})"
SAVE, DISCARD, CANCEL = "Save", "Discard", "Cancel"
SAVE_AS, OVERWRITE = "Save as…", "Overwrite"
RECOVER, LATER = "Recover", "Decide later"
_MOST_RECENT = 10
_MOST_CHANGES_TOLD = 12
_COPY_AFTER_MS = 1000


def _digest(path: Path) -> str:
    """Empty if there is nothing to read. The content decides, since clocks of file servers cannot be trusted."""
    with suppress(OSError):
        if path.is_file() and path.stat().st_size <= storage.LARGEST_FILE:
            import hashlib

            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def _is_example(path: Path) -> bool:
    return path.resolve().parent == paths.EXAMPLES.resolve()


def recent_files() -> list[Path]:
    return [Path(name) for name in str(settings().value("recent", "")).splitlines()]


def _set_recent(files: list[Path]) -> None:
    settings().setValue("recent", "\n".join(map(str, list(dict.fromkeys(files))[:_MOST_RECENT])))


class ProjectFile(QObject):
    renamed = Signal()
    told = Signal(str)  # news that needs no answer

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.origin, self._example = Origin(), ""
        self._copy = RecoveryCopy()
        self._copied_project: Project | None = None
        self._copy_soon = QTimer(self, singleShot=True, interval=_COPY_AFTER_MS)
        self._copy_soon.timeout.connect(self.keep_copy)
        document.changed.connect(self._plan_copy)

    @property
    def name(self) -> str:
        return (
            self.origin.path.stem if self.origin.path else f"{self._example} (example)" if self._example else "Untitled"
        )

    @property
    def unsaved(self) -> bool:
        return not self._document.undo_stack.isClean()

    def new(self, project: Project | None = None) -> bool:
        if leaving := self.may_leave():
            self._take(replace(project or Project(), title_block=letterhead.new_title_block()), Origin())
        return leaving

    def open(self, path: Path | None = None) -> bool:
        """Asks for the file if none is given. Whatever goes wrong leaves the open project as it is."""
        path = path or dialogs.open_path(self._window, "Open project", f"{FILTER};;All files (*)")
        if path is None:
            return False
        path, origin = path.absolute(), self.origin
        digest = _digest(path)
        try:
            project = storage.load(path)
        except InputError as error:
            if not digest:
                _set_recent([other for other in recent_files() if other != path])
            dialogs.show_error(self._window, str(error))
            return False
        if not self.may_leave():
            return False
        if self.origin != origin and self.origin.path == path:
            return True  # the answer was to save onto this very file, so what was read is out of date
        if _is_example(path):
            self._take(project, Origin(), path.stem)
        else:
            self._take(project, Origin(path, digest))
            _set_recent([path, *recent_files()])
        if changes := storage.catalog_changes(project, self._document.user_catalog):
            more = len(changes) - _MOST_CHANGES_TOLD
            lines = [*changes[:_MOST_CHANGES_TOLD], *[f"And {more} more."] * (more > 0)]
            dialogs.inform(self._window, "\n\n".join(["The catalogue has changed since this was saved.", *lines]))
        return True

    def save(self) -> bool:
        path = self.origin.path
        if path is None:
            return self.save_as()
        return self.entries_settled() and self._write(path)

    def save_as(self) -> bool:
        return self.entries_settled() and self._write_elsewhere()

    def entries_settled(self) -> bool:
        """Enters what is being typed. If an entry is refused, asks whether to go on without it."""
        commit_typing(self._window)
        refused = refusals(self._window)
        question = "\n\n".join(["An entry has not been accepted.", *refused, "Go on without it?"])
        return not refused or dialogs.confirm(self._window, question)

    def may_leave(self) -> bool:
        commit_typing(self._window)
        if not self.unsaved:
            return True
        answer = dialogs.choose(self._window, f"Save the changes to {self.name}?", (SAVE, DISCARD, CANCEL))
        return self.save() if answer == SAVE else answer == DISCARD

    def close(self) -> None:
        self._copy_soon.stop()
        self._drop_copy()
        self._copy.release()

    def keep_copy(self) -> None:
        project = self._document.project
        if not self.unsaved:
            self._drop_copy()
        elif project is not self._copied_project:
            self._copied_project = project
            self._copy.write(project, self._document.user_catalog, self.origin).add_done_callback(self._copied)

    def offer_recovery(self) -> None:
        """A window holds one project, so any further copies wait for the next start."""
        for copy, written in orphans():
            origin = copy.origin()
            question = (
                f"BearingDesk ended with unsaved changes to {origin.path or 'an untitled project'}, "
                f"last made on {time.strftime('%Y-%m-%d at %H:%M', time.localtime(written))}. Recover them?"
            )
            answer = dialogs.choose(self._window, question, (RECOVER, DISCARD, LATER))
            if answer == RECOVER and self._recover(copy):
                return
            if answer == DISCARD:
                copy.discard()
            copy.release()

    def _recover(self, copy: RecoveryCopy) -> bool:
        try:
            project = storage.load(copy.path)
        except InputError as error:
            dialogs.show_error(self._window, str(error))
            return False
        if not self.may_leave():
            return False
        self._take(project, copy.origin())
        self._document.undo_stack.resetClean()
        self._copy.release()
        self._copy = copy
        return True

    def _take(self, project: Project, origin: Origin, example: str = "") -> None:
        self.origin, self._example = origin, example
        self._document.reset(project)
        self._drop_copy()
        self.renamed.emit()

    def _write_elsewhere(self) -> bool:
        stem = self.origin.path.stem if self.origin.path else self._document.project.title_block.project
        path = dialogs.save_path(self._window, "Save project", f"{stem[:80] or 'Project'}{storage.SUFFIX}", FILTER)
        if path and _is_example(path):
            dialogs.show_error(self._window, "The examples belong to BearingDesk. Save the project in another folder.")
            return False
        return path is not None and self._write(path.absolute())

    def _write(self, path: Path) -> bool:
        if path == self.origin.path and _digest(path) not in ("", self.origin.digest):
            question = (
                f"{path.name} has been changed by someone else, or in another window, since you opened or saved it. "
                "Overwriting it would lose their changes."
            )
            answer = dialogs.choose(self._window, question, (SAVE_AS, OVERWRITE, CANCEL))
            if answer != OVERWRITE:
                return answer == SAVE_AS and self._write_elsewhere()
        try:
            storage.save(self._document.project, path, self._document.user_catalog)
        except InputError as error:
            dialogs.show_error(self._window, f"{error}\n\nThe project is not saved. It is still open: try Save as.")
            return False
        self.origin, self._example = Origin(path, _digest(path)), ""
        self._document.undo_stack.setClean()
        self._drop_copy()
        _set_recent([path, *recent_files()])
        self.renamed.emit()
        self.told.emit(f"Saved {path.name}")
        return True

    def _drop_copy(self) -> None:
        self._copied_project = None
        self._copy.discard()

    def _plan_copy(self) -> None:
        # Not started anew, or steady editing would put the copy off for ever.
        if not self._copy_soon.isActive():
            self._copy_soon.start()

    def _copied(self, writing: Future[None]) -> None:
        if error := writing.exception():
            self.told.emit(f"No recovery copy is kept, so save often. {error}")
