"""Times of day, and dates with them, as seconds."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from bearingdesk.core.basics.errors import InputError, quoted

_HALF_DAY = r"(?: ?(?P<half>[AaPp])\.?[Mm]\.?)?"
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_NAMED_MONTH = re.compile(rf"(?i)^([0-9]{{1,2}})[- ]({'|'.join(_MONTHS)})[- ]")
_SECONDS = r"(?P<second>[0-5]?[0-9](?:[.,][0-9]+)?)"
_CLOCK = re.compile(rf"(?P<hour>[0-9]{{1,6}}):(?P<minute>[0-5]?[0-9]):{_SECONDS}{_HALF_DAY}")
_STAMP = re.compile(
    r"(?P<first>[0-9]{1,4})(?P<mark>[-/.])(?P<middle>[0-9]{1,2})(?P=mark)(?P<last>[0-9]{1,4})"
    rf"(?:(?:,? +|[T_])(?P<hour>[01]?[0-9]|2[0-3]):(?P<minute>[0-5][0-9])(?::{_SECONDS})?{_HALF_DAY}"
    r" ?(?:Z|UTC|(?P<sign>[+-])(?P<zone>[01][0-9]):?(?P<zone_minutes>[0-5][0-9])?)?)?"
)


def _of_the_day(found: re.Match[str]) -> float:
    hour = int(found["hour"] or 0)
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] in "Pp")
    return 3600 * hour + 60 * int(found["minute"] or 0) + float((found["second"] or "0").replace(",", "."))


def _days(stamp: re.Match[str]) -> dict[str, datetime]:
    """By the order of its parts. With slashes, the day may stand before the month or after it."""
    first, middle, last = (int(stamp[part]) for part in ("first", "middle", "last"))
    orders = {"ymd": (first, middle, last)}
    if len(stamp["first"]) < 4:
        year = last + 2000 * (last < 100)
        orders = {"dmy": (year, middle, first)} | ({"mdy": (year, first, middle)} if stamp["mark"] != "." else {})
    days = {}
    for order, parts in orders.items():
        with suppress(ValueError):
            days[order] = datetime(*parts, tzinfo=UTC)
    return days


class ClockTimes:
    def __init__(self) -> None:
        self.start = ""  # the first date and time, as written
        self._first_days: dict[str, datetime] = {}
        self._first_seconds = 0.0

    def seconds(self, text: str, dated: bool) -> float | None:
        """Of a time on the clock, or, if `dated`, of a date and time since the first. None if it is neither."""
        if ":" not in text and len(text) < 8:
            return None
        if clock := _CLOCK.fullmatch(text):
            return _of_the_day(clock)
        numbered = _NAMED_MONTH.sub(lambda day: f"{day[1]}.{_MONTHS.index(day[2].lower()) + 1}.", text)
        if (
            dated
            and (stamp := _STAMP.fullmatch(numbered))
            and (stamp["hour"] or 4 in map(len, stamp.group("first", "last")))
        ):
            return self._since_start(stamp)
        if ":" in text:
            raise InputError(
                f"{quoted(text)} can be read in several ways. Write a number, h:mm:ss or 2025-01-31 h:mm:ss."
            )
        return None

    def _since_start(self, stamp: re.Match[str]) -> float:
        days, seconds = _days(stamp), _of_the_day(stamp)
        if stamp["zone"]:
            seconds -= int(f"{stamp['sign']}1") * (3600 * int(stamp["zone"]) + 60 * int(stamp["zone_minutes"] or 0))
        if not self.start:
            self.start, self._first_days, self._first_seconds = stamp[0], days, seconds
        passed = [day - self._first_days[order] for order, day in days.items() if order in self._first_days]
        if not passed:
            raise InputError(f"{quoted(stamp[0])} is not a date and time.")
        # A recording goes on into the next day sooner than into the next month.
        nearest = min(passed, key=lambda days: (days < timedelta(0), abs(days)))
        return round(nearest.total_seconds() + seconds - self._first_seconds, 9)
