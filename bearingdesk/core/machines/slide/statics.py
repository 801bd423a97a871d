"""The load on each way of a slide. Forces are in N, places in mm and moments in N·m.

The table is rigid, so the load on a row of rollers changes linearly along it. A flat roller is rated for an even load:
it is given the one that loads every roller as much as the most loaded is.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bearingdesk.core.basics.errors import InputError
from bearingdesk.core.basics.quantities import GRAVITY
from bearingdesk.core.machines.sketching import tagged
from bearingdesk.core.machines.slide.inputs import SlideInputs
from bearingdesk.core.machines.vectors import net
from bearingdesk.core.working.formula import Formula

ON_FLAT = Formula("F_F", "Load on the flat way", "1000 * M_roll / b", "N", "derived")
ON_V = Formula("F_V", "Load on the V way", "W - F_F", "N", "derived")
EVEN = Formula("P", "Even load", "N + 6000 * abs(M) / l_0", "N", "derived")
LIFTED = Formula("P", "Even load", "4 * N / (3 - 6000 * abs(M) / (N * l_0))", "N", "estimate")
PEAK_SPEED = Formula("v", "Highest speed", "2 * s / (t + sqrt(t**2 - 4 * s / a))", "m/s", "derived")


class Resultant(NamedTuple):
    down: float
    side: float
    feed: float
    roll: float  # about the V way; it presses on the flat way
    pitch: float  # about the table's middle; it presses on the forward end
    yaw: float  # it turns the forward end towards the flat way


class Row(NamedTuple):
    """A row of rollers. The load of a flank is the vertical load on the whole V way that would press it as hard."""

    load: float
    moment: float
    length_mm: float

    @property
    def lean(self) -> float:
        """1 when one end is about to lift, and 3 when the table tips."""
        lever = 6000 * abs(self.moment) / self.length_mm
        return lever / self.load if self.load > 0 else math.inf if lever or self.load else 0.0

    @property
    def formula(self) -> Formula:
        return LIFTED if 1 < self.lean < 3 else EVEN

    @property
    def even_load(self) -> float:
        return max(self.formula.number(N=self.load, M=self.moment, l_0=self.length_mm), 0.0)


class Situation(NamedTuple):
    """The table under its masses, and perhaps its forces, at one place and acceleration."""

    name: str
    parts: tuple[tuple[str, Resultant], ...]
    total: Resultant
    flat_pitch: float  # the flat way's part of the pitching moment
    ways: tuple[tuple[Row, ...], ...]  # the two flanks of the V way, and the flat way

    def worst_row(self, way: int) -> Row:
        return max(self.ways[way], key=lambda row: row.even_load)


class Stretch(NamedTuple):
    """A load case. Each way is rated for the worst of its situations."""

    name: str
    share: float  # of the distance
    pace: float  # its speed over the mean speed
    situations: tuple[Situation, ...]

    def load(self, way: int) -> float:
        return max(situation.worst_row(way).even_load for situation in self.situations)


def peak_speed(slide: SlideInputs, acceleration: float) -> dict[str, float]:
    """The symbols of PEAK_SPEED."""
    s, t = slide.stroke_mm / 1000, 30 / slide.cycles_per_min
    if t**2 < 4 * s / acceleration:
        message = f"The acceleration is too low for this stroke and these cycles, which need {4 * s / t**2:.4g} m/s²."
        raise InputError(message, field="acceleration_m_per_s2")
    return {"s": s, "t": t, "a": acceleration}


def _resultant(slide: SlideInputs, force: tuple[float, ...], along: float, across: float, height: float) -> Resultant:
    down, side, feed = force
    # The drive takes the lengthwise force, so its levers are those from the drive's line.
    pitch = down * along + feed * (height - slide.drive_height_mm)
    yaw = side * along - feed * (across - slide.across(slide.drive_across_mm))
    return Resultant(down, side, feed, (down * across + side * height) / 1000, pitch / 1000, yaw / 1000)


def _slope(load: float, moment: float, length_mm: float) -> float:
    """Of a row that carries this moment, told as the moment that it would carry at that slope if it could not lift."""
    lifting = load * length_mm / 6000
    if abs(moment) <= lifting:
        return moment
    return math.copysign(lifting * (2 / (3 - abs(moment) / lifting)) ** 2, moment)


def _pitch_on_flat(vee: float, flat: float, total: Resultant, length_mm: float) -> float:
    """The table is rigid and the ways are equally stiff, so the flat way's slope is the mean of the two flanks'.

    The ways share alike until a row begins to lift, which makes it softer.
    """
    flanks = [(vee + way * total.side, total.pitch + way * total.yaw) for way in (1, -1)]
    half, reach = total.pitch / 2, length_mm / 2000
    if all(Row(load, moment - half, length_mm).lean <= 1 for load, moment in (*flanks, (flat, total.pitch))):
        return half
    # No row carries more than its load at its very end.
    low = max(-flat * reach, *(moment - load * reach for load, moment in flanks))
    high = min(flat * reach, *(moment + load * reach for load, moment in flanks))
    if low >= high or min(flat, *(load for load, _ in flanks)) <= 0:
        return (low + high) / 2 if low == high else half  # the table tips, or one row carries nothing
    for _ in range(48):
        on_flat = (low + high) / 2
        of_vee = sum(_slope(load, moment - on_flat, length_mm) for load, moment in flanks) / 2
        low, high = (on_flat, high) if _slope(flat, on_flat, length_mm) < of_vee else (low, on_flat)
    return on_flat


def situation(slide: SlideInputs, name: str, working: bool, travel_mm: float, acceleration: float) -> Situation:
    """`travel_mm` is how far the table stands forward of mid-stroke."""
    parts = []
    for index, mass in enumerate(slide.masses):
        force = mass.mass_kg * GRAVITY, 0.0, -mass.mass_kg * acceleration
        place = mass.along_mm, slide.across(mass.across_mm), mass.height_mm
        parts.append((tagged("m", index, mass.name), _resultant(slide, force, *place)))
    for index, load in enumerate(slide.forces if working else ()):
        place = load.along_mm - travel_mm * (not load.travels), slide.across(load.across_mm), load.height_mm
        parts.append(
            (tagged("F", index, load.name), _resultant(slide, (load.down_N, load.side_N, load.feed_N), *place))
        )
    total = Resultant(*net(np.reshape([part for _, part in parts], (-1, len(Resultant._fields)))).tolist())
    flat = ON_FLAT.number(M_roll=total.roll, b=slide.way_distance_mm)
    vee, length = float(net(np.array([total.down, -flat]))), slide.table_length_mm
    on_flat = _pitch_on_flat(vee, flat, total, length)
    flanks = tuple(Row(vee + way * total.side, total.pitch - on_flat + way * total.yaw, length) for way in (1, -1))
    return Situation(name, tuple(parts), total, on_flat, (flanks, (Row(flat, on_flat, length),)))


@lru_cache(maxsize=4)
def stretches(slide: SlideInputs) -> tuple[Stretch, ...]:
    """Working and idle strokes, each at speed and reversing. The loads are highest at the ends of the stroke."""
    ends = {"forward end": slide.stroke_mm / 2, "back end": -slide.stroke_mm / 2}
    moves = [("", 1.0, 1.0, 0.0, [1.0])]
    if a := slide.acceleration_m_per_s2:
        symbols = peak_speed(slide, a)
        v = PEAK_SPEED.number(**symbols)
        ramps, pace = min(v**2 / a / symbols["s"], 1.0), v * symbols["t"] / symbols["s"]
        # Inertia may offset a force that stands still, so a ramp is looked at where it begins too.
        moves = [("", 1 - ramps, pace, 0.0, [1.0]), (", reversing", ramps, pace / 2, a, [1.0, 1 - ramps])]
    working = slide.working_percent / 100
    duties = [("working", working, True), ("idle", 1 - working, False)] if slide.forces else [("stroke", 1.0, False)]
    found = []
    for duty, share, acting in duties:
        for move, part, pace, acceleration, reaches in moves:
            # At either end the table is accelerated back towards the middle.
            situations = tuple(
                situation(slide, f"{duty}{move}, {end}", acting, reach * travel, -math.copysign(acceleration, travel))
                for end, travel in ends.items()
                for reach in reaches
            )
            found.append(Stretch(duty + move, share * part, pace, situations))
    return tuple(found)


def worst_lean(slide: SlideInputs) -> tuple[float, str]:
    """The highest lean of any row, and where it occurs."""
    every = (each for stretch in stretches(slide) for each in stretch.situations)
    return max(((row.lean, each.name) for each in every for way in each.ways for row in way), key=lambda pair: pair[0])
