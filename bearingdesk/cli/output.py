"""Standard output and standard error, which may be a pipe that has closed or a disk that is full."""

import errno
import os
import sys
from collections.abc import Iterable
from typing import TextIO

from bearingdesk.core.basics.errors import InputError


def _write(stream: TextIO | None, text: str) -> OSError | None:
    try:
        if stream:
            stream.write(text)
            stream.flush()
    except OSError as error:
        # Python would complain again when it flushes at exit.
        if stream in (sys.__stdout__, sys.__stderr__) and stream:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return error
    return None


def write(text: str) -> None:
    """A reader such as `head` may have had enough, and the command still ends with its own status."""
    error = _write(sys.stdout, text)
    # Windows calls a closed pipe an invalid argument.
    if error and error.errno not in (errno.EPIPE, errno.EINVAL):
        raise InputError(f"The output cannot be written: {(error.strerror or str(error)).lower()}.")


def tell(messages: Iterable[str]) -> None:
    for message in messages:
        _write(sys.stderr, f"bearingdesk: {message}\n")
