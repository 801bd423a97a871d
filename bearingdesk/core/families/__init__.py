"""The families of bearings. Each has its code in a folder here and its bearings in resources/catalog."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.basics.errors import InputError, quoted
from bearingdesk.core.basics.units import SI, Units
from bearingdesk.core.engine.bearing import Bearing
from bearingdesk.core.engine.family import Catalogue, Rules
from bearingdesk.core.makers.catalogues import HR1, THK_CROSS_ROLLER, THK_FLAT_ROLLER
from bearingdesk.core.working.drawing import Drawing
from bearingdesk.core.working.plot import Plot

if TYPE_CHECKING:
    from bearingdesk.core.methods.curves import Study
    from bearingdesk.core.mounting.job import Job
    from bearingdesk.core.mounting.order import OrderCode


class Parts(NamedTuple):
    """Where a family's code is, each as "module.name" within its folder. A part is imported on first use."""

    folder: str
    rules: str
    section: str  # these three are empty for a type that the catalogue lacks
    order: str = "order.order_of"
    mounting: str = "mounting.fill"
    plots: str = ""  # empty: the usual ones
    inner: str = ""  # infers the rolling elements; empty: the inner model does not cover the family


@cache
def _part(folder: str, path: str) -> Any:
    module, name = path.split(".")
    return getattr(import_module(f"{__name__}.{folder}.{module}"), name)


class OwnOnly(NamedTuple):
    """Of a type that the catalogue lacks: what its rows would otherwise tell about the user's own bearings."""

    like: str  # the family whose ratings are of the same order for the same size
    series: Mapping[str, str]  # those with friction factors, each with the pattern that its designations start with
    variants: tuple[str, ...] = ()
    always: str = ""  # the variant words that every such bearing has
    formerly_like: bool = False  # one may still be entered in that other family


class Family(NamedTuple):
    name: str
    title: str
    group: str  # its branch of the family tree
    parts: Parts
    catalogue: Catalogue = HR1
    general_purpose: bool = True  # False: does another job, and is selected only when asked for
    ordered_by_model: bool = False  # its order code starts with the column `model`, not with the designation
    own_only: OwnOnly | None = None

    @property
    def model(self) -> str:
        """The family of the catalogue that the user's figures are held against."""
        return self.own_only.like if self.own_only else self.name

    @property
    def rules(self) -> Rules:
        rules: Rules = _part(self.parts.folder, self.parts.rules)
        return rules

    @property
    def section(self) -> Callable[[Bearing, Units], Drawing]:
        if self.own_only:
            from bearingdesk.core.drafting.section import envelope_only

            return envelope_only
        section: Callable[[Bearing, Units], Drawing] = _part(self.parts.folder, self.parts.section)
        return section

    def order(self, bearing: Bearing, tables: Tables) -> "OrderCode":
        if self.own_only:
            from bearingdesk.core.makers.schaeffler.uncatalogued import plain_order

            return plain_order(bearing, self.rules.clearances)
        code: OrderCode = _part(self.parts.folder, self.parts.order)(bearing, tables)
        return code

    def fill_pages(self, job: "Job") -> None:
        if self.own_only:
            from bearingdesk.core.makers.schaeffler.uncatalogued import say_what_is_lacking

            say_what_is_lacking(job)
        else:
            _part(self.parts.folder, self.parts.mounting)(job)

    def plots(self, study: "Study") -> Iterator[Plot]:
        from bearingdesk.core.methods.curves import usual_plots

        return (_part(self.parts.folder, self.parts.plots) if self.parts.plots else usual_plots)(study)

    def factors(self, figures: Row, tables: Tables) -> Row:
        factors = self.rules.factors(figures, tables)
        if self.parts.inner:
            from bearingdesk.core.methods.inside.interior import interior_factor

            code = self.order(Bearing(figures, factors, ""), tables)
            found = _part(self.parts.folder, self.parts.inner)(figures, tables)
            factors["interior"] = interior_factor(found, figures, code.groups, code.standard_group)
        return {name: value for name, value in factors.items() if value is not None}


_BALL, _CYLINDRICAL, _TAPERED = "Ball bearings", "Cylindrical roller", "Tapered and spherical roller"
_NEEDLE, _AXIAL, _TRACK = "Needle roller", "Axial bearings", "Track rollers"

_REGISTERED = (
    Family("cross_roller", "Cross-roller rings", "THK",
           Parts("cross_roller", "rating.CROSS_ROLLER", "section.ring", plots="plots.plots"), THK_CROSS_ROLLER),
    Family("flat_roller", "Flat rollers", "THK",
           Parts("flat_roller", "rating.FLAT_ROLLER", "section.flat_roller", plots="rating.plots"),
           THK_FLAT_ROLLER, general_purpose=False, ordered_by_model=True),
    Family("deep_groove_ball", "Deep groove ball bearings", _BALL,
           Parts("ball", "deep_groove.DEEP_GROOVE", "section.deep_groove", "order.deep_groove",
                 inner="inner.deep_groove")),
    Family("angular_contact_ball", "Angular contact ball bearings", _BALL,
           Parts("ball", "angular_contact.SINGLE_ROW", "section.angular_contact", "order.angular_contact",
                 inner="inner.angular_contact")),
    Family("double_row_angular_contact_ball", "Double-row angular contact bearings", _BALL,
           Parts("ball", "angular_contact.DOUBLE_ROW", "section.double_row_angular_contact", "order.double_row",
                 inner="inner.double_row")),
    Family("spindle", "Spindle bearings", _BALL,
           Parts("ball", "spindle.SPINDLE", "section.angular_contact", "order.spindle", inner="inner.spindle")),
    Family("self_aligning_ball", "Self-aligning ball bearings", _BALL,
           Parts("ball", "self_aligning.SELF_ALIGNING", "", "", ""),
           own_only=OwnOnly("deep_groove_ball", {"12": "1?12", "13": "13", "22": "22", "23": "23"},
                            ("sealed", "contact-seal", "tapered-bore"))),
    Family("four_point_ball", "Four-point contact bearings", _BALL, Parts("ball", "four_point.FOUR_POINT", "", "", ""),
           own_only=OwnOnly("angular_contact_ball", {"QJ2": "QJ2", "QJ3": "QJ3"})),
    Family("insert_ball", "Insert ball bearings", _BALL, Parts("ball", "insert.INSERT", "", "", ""),
           own_only=OwnOnly("deep_groove_ball", {"UC2": r"[A-Z]+2\d\d|G?RAE|GAY|GYE", "UC3": r"[A-Z]+3\d\d"},
                            ("sealed", "contact-seal"), "sealed;contact-seal", formerly_like=True)),
    Family("cylindrical_roller", "Caged cylindrical roller bearings", _CYLINDRICAL,
           Parts("cylindrical_roller", "rating.CAGED", "section.caged", inner="inner.rollers")),
    Family("cylindrical_roller_low_friction", "Low-friction roller bearings", _CYLINDRICAL,
           Parts("cylindrical_roller", "rating.OTHER", "section.low_friction", inner="inner.rollers")),
    Family("cylindrical_roller_full_complement", "Full complement bearings", _CYLINDRICAL,
           Parts("cylindrical_roller", "rating.OTHER", "section.full_complement", inner="inner.rollers")),
    Family("cylindrical_roller_double_row_full_complement", "Double-row full complement bearings", _CYLINDRICAL,
           Parts("cylindrical_roller", "rating.DOUBLE_ROW", "section.double_row_full_complement",
                 inner="inner.rollers")),
    Family("cable_sheave", "Cable sheave bearings", _CYLINDRICAL,
           Parts("cylindrical_roller", "rating.SHEAVE", "section.cable_sheave", inner="inner.rollers")),
    Family("cylindrical_roller_high_precision", "High precision bearings NN30", _CYLINDRICAL,
           Parts("cylindrical_roller", "high_precision.HIGH_PRECISION", "section.high_precision",
                 "order.high_precision", "high_precision_mounting.fill", inner="inner.rollers")),
    Family("tapered_roller", "Tapered roller bearings", _TAPERED,
           Parts("tapered_roller", "rating.SINGLE", "section.tapered", inner="inner.single")),
    Family("tapered_roller_pair", "Matched tapered roller pairs", _TAPERED,
           Parts("tapered_roller", "rating.MATCHED_PAIR", "section.tapered_pair", inner="inner.matched_pair")),
    Family("spherical_roller", "Spherical roller bearings", _TAPERED,
           Parts("spherical_roller", "rating.SPHERICAL", "section.spherical", inner="inner.rollers")),
    Family("needle_cage", "Needle roller and cage assemblies", _NEEDLE,
           Parts("needle", "rating.CAGE", "section.cage_assembly", "order.without_groups", "mounting.cage",
                 inner="inner.needles")),
    Family("drawn_cup_needle", "Drawn cup needle roller bearings", _NEEDLE,
           Parts("needle", "rating.DRAWN_CUP", "section.drawn_cup", "order.without_groups", "mounting.drawn_cup",
                 inner="inner.needles")),
    Family("machined_needle", "Machined needle roller bearings", _NEEDLE,
           Parts("needle", "rating.MACHINED", "section.machined", "order.machined", "mounting.machined",
                 inner="inner.needles")),
    Family("aligning_needle", "Aligning needle roller bearings", _NEEDLE,
           Parts("needle", "rating.ALIGNING", "section.aligning", "order.aligning", "mounting.aligning")),
    Family("combined_needle", "Combined needle roller bearings", _NEEDLE,
           Parts("needle", "combined.COMBINED", "combined_section.combined", "order.combined", "mounting.combined")),
    Family("roller_clutch", "Roller clutches", _NEEDLE,
           Parts("needle", "clutch.CLUTCH", "section.clutch", "order.without_groups", "clutch_mounting.fill"),
           general_purpose=False),
    Family("axial_ball", "Axial ball bearings", _AXIAL,
           Parts("axial", "rating.AXIAL_BALL", "section.ball", inner="inner.balls")),
    Family("axial_cylindrical_roller", "Axial cylindrical roller bearings", _AXIAL,
           Parts("axial", "rating.AXIAL_ROLLER", "section.cylindrical", inner="inner.cylindrical")),
    Family("axial_needle", "Axial needle roller bearings", _AXIAL, Parts("axial", "rating.AXIAL_NEEDLE", "", "", ""),
           own_only=OwnOnly("axial_cylindrical_roller", {"AXK": "AXK|NT[AB]", "AXW": "AXW"},
                            ("cage-assembly",), "cage-assembly", formerly_like=True)),
    Family("axial_spherical_roller", "Axial spherical roller bearings", _AXIAL,
           Parts("axial", "spherical.AXIAL_SPHERICAL", "section.spherical", inner="inner.spherical")),
    Family("yoke_track_roller", "Yoke type track rollers", _TRACK,
           Parts("track_roller", "rating.TRACK_ROLLER", "section.yoke", "order.yoke"), general_purpose=False),
    Family("stud_track_roller", "Stud type track rollers", _TRACK,
           Parts("track_roller", "rating.TRACK_ROLLER", "section.stud", "order.stud"), general_purpose=False),
    Family("ball_track_roller", "Ball bearing track rollers", _TRACK,
           Parts("track_roller", "rating.TRACK_ROLLER", "section.ball", "order.ball"), general_purpose=False),
)  # fmt: skip
FAMILIES = {family.name: family for family in _REGISTERED}
# Those that the catalogue has bearings of.
CATALOGUED = {name: family for name, family in FAMILIES.items() if not family.own_only}


def family_named(name: str) -> Family:
    family = FAMILIES.get("_".join(name.lower().replace("-", " ").split()))
    if family is None:
        raise InputError(f"There is no family {quoted(name)}. The families are: {', '.join(FAMILIES)}.", field="family")
    return family


def order_of(bearing: Bearing, tables: Tables) -> "OrderCode":
    return FAMILIES[bearing.family].order(bearing, tables)


def section_drawing(bearing: Bearing, units: Units = SI) -> Drawing:
    """The bearing to scale, in mm, with its dimensions written in `units`."""
    return FAMILIES[bearing.family].section(bearing, units)
