"""Text that reads otherwise on paper, where nobody can type, click or choose."""


class _TwoWays(str):
    """The text for the screen. It keeps its form for paper through `+`; any other operation leaves plain text."""

    __slots__ = ("paper",)
    paper: str

    def __add__(self, other: str) -> str:
        return on_screen(str(self) + str(other), self.paper + for_paper(other))

    def __radd__(self, other: str) -> str:
        return on_screen(str(other) + str(self), for_paper(other) + self.paper)


def on_screen(text: str, paper: str = "") -> str:
    """Words that a report leaves out, or replaces with `paper`. Join them with `+`, not in an f-string.

    >>> text = "It is too hot." + on_screen(" Give yours.") + " Take a faster grease."
    >>> text, for_paper(text)
    ('It is too hot. Give yours. Take a faster grease.', 'It is too hot. Take a faster grease.')
    """
    both = _TwoWays(text)
    both.paper = paper
    return both


def for_paper(text: str) -> str:
    return text.paper if isinstance(text, _TwoWays) else text
