"""Curves of a rated bearing. Each point is a rating by the family's own rules, under a changed load or temperature."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice

import numpy as np

from bearingdesk.core.basics.arrays import Array, Tables
from bearingdesk.core.engine import run as engine
from bearingdesk.core.engine.bearing import Bearing, BearingSet
from bearingdesk.core.engine.family import RatedFamily
from bearingdesk.core.engine.rating import Rating
from bearingdesk.core.engine.results import LIFE_KEYS, RESULTS, required_key
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inputs.cases import Cases
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.methods import modified_life
from bearingdesk.core.methods.deflection import DEFLECTION, Spring
from bearingdesk.core.working.plot import Axis, Band, Curve, Limit, Mark, Plot

# aISO bends the curve and caps at 50, so the points are close; 1 is among them.
_LOAD_SCALES = 2 ** np.linspace(-2.5, 2.5, 21)
_SIZE = ("bore_mm", "outer_diameter_mm", "width_mm")
_HERE = "this duty"


def present(*makers: Callable[[], Plot | None]) -> Iterator[Plot]:
    """Those that apply, each made only when it is asked for."""
    return filter(None, (make() for make in makers))


def _finite(value: float | None) -> bool:
    return value is not None and 0 < value < np.inf


class Study:
    """A rated bearing with all that it takes to rate it again. `sizes` are the bearings of its family."""

    def __init__(
        self,
        family: RatedFamily,
        rating: Rating,
        loads: engine.Loads,
        duty: Duty,
        installation: Installation,
        tables: Tables,
        sizes: BearingSet,
    ) -> None:
        self.rating, self.loads, self.duty, self.installation = rating, loads, duty, installation
        self.family, self.tables, self.sizes = family, tables, sizes

    @cached_property
    def cases(self) -> Cases:
        return self.loads(BearingSet([self.rating.bearing]))

    @cached_property
    def life_key(self) -> str | None:
        """The result in which life is best told: as it is required, else hours, distance or revolutions."""
        keys = (f"modified_life_{self.duty.life_measure}", *LIFE_KEYS)
        return next((key for key in keys if _finite(self.rating.results[key])), None)

    def rerated(self, bearings: list[Bearing], scales: Array, temperatures: Array | None = None) -> Sheet:
        """Each of the bearings at each of the scales of all loads, in that order. Requirements are left out."""
        rows = BearingSet(bearings).take(np.repeat(np.arange(len(bearings)), len(scales)))
        scale = np.tile(scales, len(bearings))[:, None]
        loads = {name: load * scale for name, load in self.cases.loads.items() if load.any()}
        duty = replace(self.duty.without_requirements(), cases=())
        sheet = Sheet(rows, self.cases._replace(**loads), duty, self.installation, self.tables)
        if temperatures is not None:
            sheet.temperature = temperatures[:, None]
        engine.run(sheet, self.family.rules)
        return sheet

    def neighbours(self) -> list[Bearing]:
        """The next smaller and the next larger size of the series, of the same design if there is one."""
        own, sizes = self.rating.bearing, self.sizes
        series = np.flatnonzero(sizes.is_a("series", own.get("series")))
        angle = np.nan_to_num(sizes["contact_angle_deg"]) == (own.get("contact_angle_deg") or 0)
        alike = (sizes.is_a("variant", own.get("variant") or "") & angle)[series, 0].tolist()
        table = np.nan_to_num(np.hstack([sizes[column][series] for column in _SIZE])).tolist()
        own_size, found = [own.get(column) or 0.0 for column in _SIZE], []
        for pick, beyond in ((max, operator.lt), (min, operator.gt)):
            rows = [row for row, size in enumerate(table) if beyond(size, own_size)]
            if rows := [row for row in rows if alike[row]] or rows:
                found.append(sizes.bearings[series[pick(rows, key=table.__getitem__)]])
        return found

    @cached_property
    def _scaled(self) -> tuple[list[Bearing], Sheet]:
        bearings = [self.rating.bearing, *self.neighbours()]
        return bearings, self.rerated(bearings, _LOAD_SCALES)

    def _against_load(self, id: str, title: str, load_key: str, key: str, required: float | None) -> Plot | None:
        load, value = self.rating.results[load_key], self.rating.results[key]
        if load is None or value is None or not _finite(load) or not _finite(value):
            return None
        bearings, sheet = self._scaled
        values = engine.results_of(sheet, key).reshape(len(bearings), -1)
        loads = engine.results_of(sheet, load_key)[: len(_LOAD_SCALES)]
        label, unit, *_ = RESULTS[key]
        return Plot(
            id,
            title,
            Axis(RESULTS[load_key].label, "N", log=True),
            Axis(label.split(",")[0], unit, log=True),
            tuple(
                Curve(bearing.designation, loads, curve, "other" if index else "main")
                for index, (bearing, curve) in enumerate(zip(bearings, values, strict=True))
                if np.isfinite(curve).any()
            ),
            marks=(Mark(_HERE, load, value),),
            limits=(Limit("required", "y", required),) if required else (),
            note=f"All loads are scaled together. The other sizes carry the same loads as {self.rating.designation}.",
        )

    def _required_life(self) -> float | None:
        return self.rating.results[required_key(self.life_key)] if self.life_key else None

    def life_against_load(self) -> Plot | None:
        if not self.life_key:
            return None
        return self._against_load(
            "life", "Life against load", "equivalent_load_N", self.life_key, self._required_life()
        )

    def safety_against_load(self) -> Plot | None:
        required = self.rating.results["required_static_safety"]
        return self._against_load(
            "static_safety", "Static safety against load", "static_load_N", "static_safety", required
        )

    def life_against_temperature(self) -> Plot | None:
        """Only a lubricant whose viscosity follows the temperature gives a curve."""
        rating, duty = self.rating, self.duty
        if not self.life_key or rating.results["a_iso"] is None or duty.viscosity:
            return None
        low, high = (rating.bearing.get(f"temperature_{end}_C") for end in ("min", "max"))
        start, end = min(0.0, duty.temperature_C - 10), max((high or 120) + 20, duty.temperature_C + 10)
        temperatures = np.sort(np.append(np.linspace(start, end, 40), duty.temperature_C))
        lives = engine.results_of(
            self.rerated([rating.bearing], np.ones_like(temperatures), temperatures), self.life_key
        )
        required = self._required_life()
        return Plot(
            "temperature",
            "Life against temperature",
            Axis("Temperature", "°C", span=(start, end)),
            Axis("Modified life", RESULTS[self.life_key].unit, log=True),
            (Curve("", temperatures, lives),),
            marks=(Mark(_HERE, duty.temperature_C, rating.results[self.life_key] or 0.0),),
            limits=(Limit("required", "y", required),) if required else (),
            bands=(Band("permitted", max(start, start if low is None else low), high),) if high else (),
            note="The lubricant thins as it warms, and aISO falls with it.",
        )

    def a_iso_against_kappa(self) -> Plot | None:
        kappa, factor = self.rating.results["viscosity_ratio"], self.rating.results["a_iso"]
        point = self.rating.kept(modified_life.FilmPoint)
        if kappa is None or factor is None or point is None:
            return None
        x, e_C, ball, capped = point
        ratios = np.unique(
            np.append(np.geomspace(min(0.1, max(kappa, 1e-3)), max(4.0, min(kappa, 100)) * 1.2, 60), [0.1, 0.4, 1, 4])
        )
        factors = modified_life.a_iso(ratios, x, ball)
        if self.duty.ep_additives:
            factors = modified_life.with_ep_additives(factors, ratios, x, e_C, ball)
        return Plot(
            "a_iso",
            "aISO against κ",
            Axis("Viscosity ratio κ", log=True),
            Axis("Life factor aISO", log=True),
            (
                Curve("", ratios, np.minimum(factors, 1.0)),
                Curve("once the grease is confirmed", ratios, factors, "dashed"),
            )
            if capped
            else (Curve("", ratios, factors),),
            marks=(Mark(_HERE, min(max(kappa, 1e-3), 100), factor),),
            limits=(Limit("κ = 1", "x", 1.0),),
            note="For the load and the cleanliness of the case that does most damage. κ above 4 counts as 4.",
        )

    def deflection_against_load(self) -> Plot | None:
        if not (spring := self.rating.kept(Spring)):
            return None
        c_s, clearance, load, axial = spring
        loads = (2 * load or self.rating.bearing.get("static_rating_N") / 2) * np.linspace(0, 1, 30) ** 2
        return Plot(
            "deflection",
            "Deflection against load",
            Axis("Axial load Fa" if axial else "Radial load Fr", "N"),
            Axis("Deflection", "µm"),
            (Curve("", loads, DEFLECTION(F=loads, c_s=c_s, s=clearance)),),
            marks=(Mark(_HERE, load, DEFLECTION.number(F=load, c_s=c_s, s=clearance)),),
            note="With rigid surroundings and no misalignment.",
        )

    def damage_by_case(self) -> Plot | None:
        shares = self.rating.damage_shares
        if not 1 < shares.size <= 200 or not shares.any():
            return None
        numbers = np.arange(1.0, shares.size + 1)
        x = Axis("Load case", span=(0.0, shares.size + 1.0))
        return Plot(
            "damage",
            "Damage by load case",
            x,
            Axis("Share of the damage", "%"),
            (Curve("", numbers, 100 * shares, "stems"),),
        )

    def largest_load_scale(self) -> float | None:
        """By how much all loads may be multiplied until the life falls to the required one."""
        key, required = self.life_key, self._required_life()
        if required is None or key is None:
            return None
        low, high = 1e-6, 1e6
        for _ in range(4):
            scales = np.geomspace(low, high, 24)
            short = ~(engine.results_of(self.rerated([self.rating.bearing], scales), key) >= required)
            if short[0] or not short.any():
                return None
            low, high = scales[short.argmax() - 1 : short.argmax() + 1]
        return float(low)


def usual_plots(study: Study) -> Iterator[Plot]:
    """Four at most: one that does not apply gives way to the next."""
    makers = (
        study.life_against_load,
        study.life_against_temperature,
        study.deflection_against_load,
        study.a_iso_against_kappa,
        study.safety_against_load,
        study.damage_by_case,
    )
    return islice(present(*makers), 4)
