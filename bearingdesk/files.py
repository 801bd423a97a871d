"""Writes a file so that, whatever happens, the old or the new one is there, whole."""

import errno
import os
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path

from bearingdesk.core.basics.errors import InputError

_PAUSES_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_REASONS = {
    errno.ENOENT: "there is no such file or folder",
    errno.ENOSPC: "the disk is full",
    errno.EACCES: "it is read-only, or open in another program",
    errno.EISDIR: "it is a folder",
}


def reason(error: OSError) -> str:
    return _REASONS.get(error.errno or 0) or (error.strerror or str(error)).lower().rstrip(".")


def _sync_folder(folder: Path) -> None:
    # Windows and some network file systems cannot sync a folder; the rename has happened all the same.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _keep_access(draft: Path, old: os.stat_result) -> None:
    """In a shared folder the group is what lets the others in. Only root can keep the owner too."""
    if sys.platform != "win32":
        for owner in (-1, old.st_uid):
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))


def _rename(draft: Path, target: Path) -> None:
    """On Windows, a virus scanner or a sync client holds a new file for a moment."""
    for pause_s in _PAUSES_S:
        try:
            draft.replace(target)
            return
        except PermissionError:
            time.sleep(pause_s)
    draft.replace(target)


def write_safely(path: Path, data: bytes) -> None:
    """Writes a temporary file beside the target, syncs it and renames it. Raises InputError if it cannot."""
    # Following a link keeps the link; renaming onto it would replace it.
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
    old, mode = None, None
    try:
        with suppress(FileNotFoundError):
            old = target.stat()
            mode = old.st_mode
        if mode is not None and not stat.S_ISREG(mode):
            raise InputError(f"Cannot write {path}: it is {'a folder' if stat.S_ISDIR(mode) else 'not a plain file'}.")
        if mode is not None and not (mode & 0o222 and os.access(target, os.W_OK)):
            raise PermissionError(errno.EACCES, "read-only")
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if old:
            _keep_access(draft, old)
        _rename(draft, target)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        cause = "its folder does not exist" if error.errno == errno.ENOENT else reason(error)
        kept = "" if mode is None else " The file that was there is unchanged."
        raise InputError(f"Cannot write {path}: {cause}.{kept}") from None
    _sync_folder(target.parent)
