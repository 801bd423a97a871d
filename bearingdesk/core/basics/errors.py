"""The one exception that the faces show to the user as it stands."""


class InputError(ValueError):
    """Input that cannot be used. The message names the cause; `field` and `row` say where, if known."""

    def __init__(self, message: str, *, field: str = "", row: int | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.row = row


def quoted(value: object, limit: int = 60) -> str:
    """The user's input for a message, cut short and on one line."""
    text = " ".join(str(value).split())
    return f'"{text if len(text) <= limit else text[:limit] + "…"}"'
