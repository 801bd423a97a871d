"""Keeps a copy of unsaved work, and finds the copies that a crashed or killed window left behind.

Each window has its own copy and holds a lock on it. A copy whose lock can be taken has no living owner.
"""

import json
import os
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QSysInfo

from bearingdesk import paths
from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError
from bearingdesk.files import reason, write_safely
from bearingdesk.project import storage
from bearingdesk.project.document import Project


class Origin(NamedTuple):
    """The file that a project was opened from or last saved to, and a digest of what it then held."""

    path: Path | None = None
    digest: str = ""


def _folder() -> Path:
    return paths.user_folder() / "recovery"


class RecoveryCopy:
    """The copy is an ordinary project file. Its origin stands in a small file beside it."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or _folder() / f"{os.urandom(8).hex()}{storage.SUFFIX}"
        self._note = self.path.with_suffix(".json")
        self._lock = QLockFile(str(self.path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # stale when its process is gone, never by age
        self._writer = ThreadPoolExecutor(1)  # one thread keeps writing and discarding in order

    def take(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0) or self._take_from_elsewhere()

    def _take_from_elsewhere(self) -> bool:
        """Qt cannot tell whether a process on another computer lives, as when the folder is on a USB stick."""
        try:
            host = Path(self._lock.fileName()).read_text(encoding="utf-8", errors="replace").splitlines()[2]
        except (OSError, IndexError):
            return False
        return host != QSysInfo.machineHostName() and self._lock.removeStaleLockFile() and self._lock.tryLock(0)

    def origin(self) -> Origin:
        try:
            name, digest = json.loads(self._note.read_bytes())
            return Origin(Path(name) if name else None, str(digest))
        except (OSError, ValueError, TypeError):
            return Origin()

    def write(self, project: Project, catalog: Catalog, origin: Origin) -> Future[None]:
        """In the background. The result raises InputError if it could not."""
        return self._writer.submit(self._write, project, catalog, origin)

    def discard(self) -> None:
        self._writer.submit(self._discard).result()

    def release(self) -> None:
        self._lock.unlock()

    def _write(self, project: Project, catalog: Catalog, origin: Origin) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"Cannot make {self.path.parent}: {reason(error)}.") from None
        self.take()
        if origin != self.origin():
            write_safely(self._note, json.dumps([str(origin.path or ""), origin.digest]).encode())
        storage.save(project, self.path, catalog)

    def _discard(self) -> None:
        with suppress(OSError):
            for path in (self.path, self._note, *self.path.parent.glob(f".{self.path.stem}.*.tmp")):
                path.unlink(missing_ok=True)


def _written(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:  # its window has saved meanwhile
        return 0.0


def orphans() -> Iterator[tuple[RecoveryCopy, float]]:
    """Each with the time of its writing, the newest first. The caller holds its lock until it releases it."""
    for path in sorted(_folder().glob(f"*{storage.SUFFIX}"), key=_written, reverse=True):
        copy = RecoveryCopy(path)
        if copy.take() and (written := _written(path)):
            yield copy, written
        else:
            copy.release()
