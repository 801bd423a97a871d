"""What the window remembers between starts."""

from PySide6.QtCore import QSettings

from bearingdesk import paths


def settings() -> QSettings:
    """A fresh object each time: it writes when it is dropped, and merges with what another window wrote."""
    return QSettings(str(paths.user_folder() / "settings.ini"), QSettings.Format.IniFormat)
