"""What is said of a designation that no bearing stands for."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from bearingdesk.catalog import Catalog
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.mounting.order import UnknownSymbolError

if TYPE_CHECKING:
    from bearingdesk.catalog.designations.matching import LackingError


class UnknownBearingError(InputError):
    """`family` is that whose rules would hold: empty if that is not known, None if there are no rules for its type."""

    def __init__(self, reason: str, family: str | None = "", near: Sequence[str] = ()) -> None:
        how = f' Add it as your own bearing, with "Enter its figures" in the window or "own import --family {family}".'
        super().__init__(reason + how * bool(family), field="designation")
        self.reason, self.family, self.near = reason, family, tuple(near)


class OtherBearingError(UnknownBearingError):
    """No slip and no part of a name, but a whole designation. Nothing that looks like it may be taken unasked."""


def refusal(text: str, catalog: Catalog, errors: Sequence[InputError], lacking: "LackingError | None") -> InputError:
    """`errors` say why the text is no order code, and `lacking` what the grammar made of it."""
    from bearingdesk.catalog.designations.matching import family_for

    if reasons := [error for error in errors if not isinstance(error, UnknownSymbolError)]:
        return InputError(f"{quoted(text)} cannot be ordered. {reasons[0]}", field="designation")
    typed = lacking.typed if lacking else None
    if lacking and typed and (typed.type or lacking.designs) and typed.kind != "thk":
        # It is a bearing that exists, so the names that merely look like it are not offered.
        family = family_for(typed)
        no_rules = " BearingDesk has no rules for such a bearing, and cannot rate it." * (not family)
        return OtherBearingError(f"{lacking}{no_rules}", family or None, lacking.designs)
    near = catalog.near(text)
    parts = [f"There is no bearing {quoted(text)} in the catalogue.", *map(str, errors[:1])]
    reason = " ".join(parts + [f"Did you mean {', '.join(near)}?"] * bool(near))
    return UnknownBearingError(reason, typed.family if typed and typed.type else "", near)
