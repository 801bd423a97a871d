"""How long work tells of its progress."""

from collections.abc import Callable

# Told what is going on, how much of it is done and how much there is (0 if unknown). It may raise to cancel.
Progress = Callable[[str, int, int], None]
