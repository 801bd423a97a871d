"""Load cases as arrays: what a table, a machine model or a measured run hands to the rating."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.arrays import Array
from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.inputs.duty import LoadCase


class Seat(NamedTuple):
    """What a solved machine does to a bearing, beside its loads."""

    warmer_K: float  # the inner ring than the outer
    housing_strain: float  # by which the housing has grown more than the shaft
    misalignment_arcmin: float
    preloaded: bool  # against another bearing
    rigid: bool  # opposed by another, with no spring between them


class Cases(NamedTuple):
    """Every array is 1 × cases; a load that depends on the bearing is bearings × cases. Make one with `cases_of`.

    A motion that a case does not have is 0. The axial load keeps its sign; everything else is a magnitude.
    """

    share: Array  # of the time; sums to 1
    radial_N: Array
    axial_N: Array
    moment_Nm: Array
    torque_Nm: Array
    speed_rpm: Array
    swing_deg: Array
    stroke_mm: Array
    cycles_per_min: Array
    travel_m_per_min: Array
    timed: bool  # False when no motion is given at all: shares then count revolutions, and there are no hours
    names: Sequence[str] = ()
    notes: tuple[str, ...] = ()  # assumptions that the rating must pass on to the user
    # Bearings that cannot sit where these loads act, as (title of the failed check, bearings × 1 mask, its text).
    unsuited: tuple[tuple[str, Array, str], ...] = ()
    assumed_units: tuple[str, ...] = ()  # of imported loads, each as in "Fr in N"
    # Of a run with a signed speed: the angle between the reversals before and after each row; 0 where there are none.
    reversal_deg: Array | None = None
    # On the bearing that this one is adjusted against. With it, the axial load is the outer force on the two.
    partner_radial_N: Array | None = None
    upright: bool = False  # the machine's axis is vertical
    seat: Seat | None = None
    machine_loaded: bool = False  # loads are given, though they may all go to the machine's other bearings

    @property
    def size(self) -> int:
        return int(self.share.shape[1])

    @property
    def loaded(self) -> bool:
        return self.machine_loaded or self.bears_load

    @property
    def bears_load(self) -> bool:
        return any(np.count_nonzero(load) for load in self.loads.values())

    @property
    def loads(self) -> dict[str, Array]:
        """All that there are, by field name."""
        return {name: load for name in (*LOADS, PARTNER) if (load := getattr(self, name)) is not None}

    @property
    def at_rest(self) -> bool:
        return self.timed and not any(np.count_nonzero(getattr(self, motion)) for motion in MOTIONS)

    @property
    def turning_rpm(self) -> Array:
        """The speed, or the mean speed of a swing."""
        return self.speed_rpm + self.cycles_per_min * self.swing_deg / 180

    @property
    def swept_deg(self) -> Array:
        """The swing that each case is part of, whether it was typed or found in a run; 0 for none."""
        typed: Array = self.swing_deg * (self.cycles_per_min > 0)
        return typed if self.reversal_deg is None else typed + self.reversal_deg

    def name(self, index: int) -> str:
        return (self.names[index] if self.names else "") or f"case {index + 1}"


LOADS = ("radial_N", "axial_N", "moment_Nm", "torque_Nm")
PARTNER = "partner_radial_N"
MOTIONS = ("speed_rpm", "swing_deg", "stroke_mm", "cycles_per_min", "travel_m_per_min")


def cases_of(
    share: Array | Sequence[float],
    names: Sequence[str] = (),
    notes: tuple[str, ...] = (),
    **columns: Array | Sequence[float] | float,
) -> Cases:
    """Cases from relative shares and any of the columns in LOADS, MOTIONS and PARTNER."""
    shares = np.asarray(share, dtype=float).reshape(1, -1)
    if not shares.size:
        raise InputError("There is no load case. Add one.", field="cases")
    if not shares.sum() > 0:
        raise InputError("Every share is zero. Give at least one load case a share of the time.", field="share")
    if unknown := columns.keys() - {*LOADS, *MOTIONS, PARTNER}:
        raise TypeError(f"not columns of a load case: {sorted(unknown)}")
    arrays = {}
    for name in LOADS + MOTIONS + (PARTNER,) * (PARTNER in columns):
        values = np.atleast_2d(np.asarray(columns.get(name, 0.0), dtype=float))
        arrays[name] = np.broadcast_to(values if name == "axial_N" else np.abs(values), (len(values), shares.size))
    timed = any(name in columns for name in MOTIONS)
    return Cases(
        shares / shares.sum(),
        timed=timed,
        names=names,
        notes=notes,
        unsuited=(),
        assumed_units=(),
        reversal_deg=None,
        upright=False,
        seat=None,
        machine_loaded=False,
        **arrays,
    )


def _check_motion(case: LoadCase, row: int) -> None:
    where = f"Load case {row + 1}" + (f" ({case.name})" if case.name else "")
    given = [name for name in ("speed_rpm", "swing_deg", "stroke_mm", "travel_m_per_min") if getattr(case, name)]
    if len(given) > 1:
        motions = " and a ".join(name.split("_")[0] for name in given)
        raise InputError(f"{where} has a {motions}. Give one motion only.", field=given[1], row=row)
    if (case.swing_deg or case.stroke_mm) and case.cycles_per_min is None:
        raise InputError(f"{where} needs the cycles a minute of its swing or stroke.", field="cycles_per_min", row=row)
    if case.cycles_per_min and (case.swing_deg, case.stroke_mm) == (None, None):
        raise InputError(f"{where} has cycles, but no swing or stroke.", field="swing_deg", row=row)


def tabulated(cases: Sequence[LoadCase]) -> Cases:
    """The arrays of a table of load cases. Raises InputError where a case's motion is incomplete or twofold."""
    for row, case in enumerate(cases):
        _check_motion(case, row)
    given = [name for name in (*LOADS, *MOTIONS, PARTNER) if any(getattr(case, name) is not None for case in cases)]
    for row in (row for row, case in enumerate(cases) if PARTNER in given and case.partner_radial_N is None):
        text = f"Load case {row + 1} lacks the partner's radial load. Give it in every case, or in none."
        raise InputError(text, field=PARTNER, row=row)
    columns = {name: [getattr(case, name) or 0.0 for case in cases] for name in given}
    still = [str(row + 1) for row, case in enumerate(cases) if all(getattr(case, name) is None for name in MOTIONS)]
    notes: tuple[str, ...] = ()
    if 0 < len(still) < len(cases):
        rows = ", ".join(still[:10]) + (" and others" if len(still) > 10 else "")
        notes = (f"No motion is given for load case {rows}: taken as at rest, for the static check only.",)
    return cases_of([case.share for case in cases], [case.name for case in cases], notes, **columns)
