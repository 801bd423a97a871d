"""The run itself. Each row holds until the next one; the last holds as long as the one before it."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any, overload

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.quantities import conversion, known_unit
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.inputs.cases import LOADS, MOTIONS, Cases, cases_of
from bearingdesk.core.inputs.declaration import Spec, checked, specs
from bearingdesk.core.inputs.duty import LoadCase
from bearingdesk.core.machines.measured_run.condensing import condense
from bearingdesk.core.machines.measured_run.packing import packed, unpacked
from bearingdesk.core.machines.measured_run.swings import reversal_angles
from bearingdesk.core.machines.measured_run.working import Run, Trace, run_sections, trace
from bearingdesk.core.working.blocks import Section

MOST_ROWS = 10_000_000
TIME = "time_s"
_SPECS = {TIME: Spec("number", "Time", unit="s")} | {name: specs(LoadCase)[name] for name in LOADS + MOTIONS}
_MOST_NOTES = 2_000
# A step this many times the usual one is more likely a pause in the recording than a load that lasted.
_GAP = 50


def held_unit(column: str) -> str:
    """The unit in which the program calculates with a column."""
    return _SPECS[column].unit


class _Moments(Sequence[str]):
    """Names rows by their time, when asked."""

    def __init__(self, time_s: Array, step_s: float) -> None:
        self._time_s = time_s
        self._decimals = int(np.clip(1 - np.floor(np.log10(step_s)), 1, 12))

    def __len__(self) -> int:
        return len(self._time_s)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        if isinstance(index, slice):
            return [self[row] for row in range(len(self))[index]]
        return f"t = {f'{self._time_s[index]:.{self._decimals}f}'.rstrip('0').rstrip('.')} s"


def _refuse_first(wrong: Array, field: str, message: str) -> None:
    if wrong.any():
        raise InputError(message, field=field, row=int(wrong.argmax()))


class TimeSeries:
    """`columns` has TIME and any of a load case's loads and motions, in `units` where these name one.

    The figures stay as they were recorded, since short decimals pack well. The arrays are taken over, not copied.
    An InputError about one row has its index, and its column as the field.
    """

    def __init__(
        self,
        columns: Mapping[str, Array | Sequence[float]],
        units: Mapping[str, str] = MappingProxyType({}),
        source: str = "",
        notes: Sequence[str] = (),
    ) -> None:
        self._columns = {name: np.asarray(columns[name], dtype=float) for name in _SPECS if name in columns}
        self._units = {name: units.get(name, held_unit(name)) for name in self._columns}
        self._source, self._notes = source, tuple(notes)
        if TIME not in columns or len(columns) < 2 or len(columns) > len(self._columns):
            raise InputError("A time series needs the time, and loads or a motion, and holds nothing else.")
        if not 2 <= len(self) <= MOST_ROWS or any(values.shape != (len(self),) for values in self._columns.values()):
            raise InputError(f"A time series needs from 2 to {MOST_ROWS:,} whole rows.")
        for name, values in self._columns.items():
            values.flags.writeable = False
            self._check_range(name)
        self._check_time()
        self._check_motion()

    def _factor(self, name: str) -> float:
        return conversion(self._units[name], held_unit(name))[0]

    def _held(self, name: str) -> Array:
        factor = self._factor(name)
        return self._columns[name] if factor == 1 else self._columns[name] * factor

    def _check_range(self, name: str) -> None:
        values, unit = self._columns[name], self._units[name]
        if known_unit(unit, held_unit(name)) != unit:
            raise InputError(f"{quoted(unit)} is not a unit of {_SPECS[name].label}.")
        for row in (int(values.argmin()), int(values.argmax())):
            try:
                checked(_SPECS[name], float(values[row]) * self._factor(name))
            except InputError as error:
                raise InputError(str(error), field=name, row=row) from None

    def _check_time(self) -> None:
        steps = np.diff(self._time_s, prepend=-np.inf)
        _refuse_first(steps < 0, TIME, "The time runs backwards.")
        same = steps < 1e-12
        same[1:] &= same[:-1].copy()
        _refuse_first(
            same, TIME, "Three rows have the same time, so it is too coarse to weight them. Give more digits."
        )
        if not self._time_s[-1] - self._time_s[0] >= 1e-12:
            raise InputError("The time stands still.", field=TIME, row=1)

    def _check_motion(self) -> None:
        given = {name: self._columns[name] != 0 for name in MOTIONS if name in self._columns}
        cycles, moving = given.pop("cycles_per_min", None), np.zeros(len(self), dtype=bool)
        for name, moves in given.items():
            _refuse_first(moving & moves, name, "The row has two motions. Give one only.")
            moving |= moves
        reversing = [name for name in ("swing_deg", "stroke_mm") if name in given]
        if cycles is None:
            for name in reversing:
                _refuse_first(given[name], name, "A swing or a stroke needs a column of its cycles a minute.")
        elif not reversing:
            _refuse_first(cycles, "cycles_per_min", "Cycles need a column of their swing or stroke.")

    def __len__(self) -> int:
        return len(self._columns[TIME])

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, TimeSeries)
            and self._outline == other._outline
            and all(np.array_equal(values, other._columns[name]) for name, values in self._columns.items())
        )

    def __hash__(self) -> int:
        return hash(self._outline)

    @property
    def _outline(self) -> tuple[Any, ...]:
        return len(self), self._source, self._notes, *self._units.items()

    @property
    def source(self) -> str:
        return self._source

    @cached_property
    def _time_s(self) -> Array:
        return self._held(TIME)

    def _steps_s(self) -> Array:
        steps = np.diff(self._time_s)
        return np.append(steps, steps[-1] or steps[-2])

    @cached_property
    def _usual_step_s(self) -> float:
        steps = self._steps_s()
        steps = steps[steps > 0]
        return float(np.median(steps[:: len(steps) // 2000 | 1]))

    @cached_property
    def duration_s(self) -> float:
        return float(self._steps_s().sum())

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What was assumed in reading the file, and what is odd about its time steps."""
        steps, names, notes = self._steps_s(), self.cases().names, list(self._notes)
        if repeats := np.count_nonzero(steps == 0):
            notes.append(
                f"{repeats:,} row(s) have the same time as the next, first at {names[int(steps.argmin())]}. They count "
                "for the peaks, but not for the life."
            )
        if (gaps := steps > _GAP * self._usual_step_s).any():
            part = 100 * steps[gaps].sum() / steps.sum()
            notes.append(
                f"{np.count_nonzero(gaps):,} time step(s) are over {_GAP} times the usual one, the longest at "
                f"{names[int(steps.argmax())]}. The loads before them hold for {part:.3g} % of the run. If the "
                "recording was paused there, close the gaps in the file."
            )
        return tuple(notes)

    @cached_property
    def _cases(self) -> Cases:
        columns = {name: self._held(name) for name in self._columns if name != TIME}
        cases = cases_of(self._steps_s(), _Moments(self._time_s, self._usual_step_s), (), **columns)
        angles = reversal_angles(columns["speed_rpm"], self._steps_s()) if "speed_rpm" in columns else None
        return cases if angles is None else cases._replace(reversal_deg=angles[None, :])

    def cases(self) -> Cases:
        """One case for each row."""
        return self._cases

    @cached_property
    def _condensed(self) -> Cases:
        rows, shares = condense(self._cases)
        columns = {name: values[rows] * self._factor(name) for name, values in self._columns.items() if name != TIME}
        cases, angles = (
            cases_of(shares, _Moments(self._time_s[rows], self._usual_step_s), (), **columns),
            self._cases.reversal_deg,
        )
        return cases if angles is None else cases._replace(reversal_deg=angles[:, rows])

    def condensed(self) -> Cases:
        """A few hundred of the rows: those with the peaks, and others with shares that give the same life."""
        return self._condensed

    @cached_property
    def _traces(self) -> dict[str, Trace]:
        share, end = self._cases.share[0], self._time_s[0] + self.duration_s
        return {
            name: trace(_SPECS[name], self._units[name], self._time_s, end, self._held(name), share)
            for name in self._columns
            if name != TIME
        }

    def working(self, rating: Rating | None) -> list[Section]:
        """The run with its plots, and where in it the damage of a rating of `cases()` is done."""
        run = Run(self._source, self._time_s, self.duration_s, self._usual_step_s, self._traces, self.notes)
        return run_sections(run, rating.damage_shares if rating else None)

    @cached_property
    def _packed(self) -> dict[str, dict[str, Any]]:
        return {name: {"unit": self._units[name]} | packed(values) for name, values in self._columns.items()}

    def to_plain(self) -> dict[str, Any]:
        columns = {name: dict(column) for name, column in self._packed.items()}
        return {"source": self._source, "notes": list(self._notes), "rows": len(self), "columns": columns}

    @classmethod
    def from_plain(cls, plain: Any) -> "TimeSeries":
        try:
            if not isinstance(plain, dict) or plain.keys() != {"source", "notes", "rows", "columns"}:
                raise InputError("It needs source, notes, rows and columns, and nothing else.")
            rows, stored = plain["rows"], plain["columns"]
            if type(rows) is not int or not 2 <= rows <= MOST_ROWS:
                raise InputError(f"It must have from 2 to {MOST_ROWS:,} rows, not {quoted(rows)}.")
            if not isinstance(stored, dict) or not stored.keys() <= _SPECS.keys():
                raise InputError(f"Its columns must be among {', '.join(_SPECS)}.")
            if not all(isinstance(column, dict) and isinstance(column.get("unit"), str) for column in stored.values()):
                raise InputError("A column has no unit.")
            if isinstance(plain["notes"], list) and len(plain["notes"]) > _MOST_NOTES:
                raise InputError("It has too many notes.")
            source = checked(Spec("text", "Its source"), plain["source"])
            notes = checked(Spec("texts", "Its notes"), plain["notes"])
            columns = {name: unpacked(column, rows, name) for name, column in stored.items()}
            return cls(columns, {name: column["unit"] for name, column in stored.items()}, source, notes)
        except InputError as error:
            where = "" if error.row is None else f", row {error.row + 1}"
            raise InputError(f"Measured run{where}: {error}") from None
