"""The families of bearings. Each has its rules in a module here and its bearings in resources/catalog."""

from importlib import import_module
from typing import NamedTuple

from bearingdesk.core.arrays import Row, Tables
from bearingdesk.core.errors import InputError, quoted
from bearingdesk.core.families.family import HR1, THK_CROSS_ROLLER, THK_FLAT_ROLLER, Catalogue, Rules


class Family(NamedTuple):
    name: str
    title: str
    group: str  # its branch of the family tree
    module: str  # which holds RULES, by family name; imported on first use
    catalogue: Catalogue = HR1
    general_purpose: bool = True  # False: does another job, and is selected only when asked for

    @property
    def rules(self) -> Rules:
        rules: Rules = import_module(f"{__name__}.{self.module}").RULES[self.name]
        return rules

    def factors(self, figures: Row, tables: Tables) -> Row:
        return {name: value for name, value in self.rules.factors(figures, tables).items() if value is not None}


_BALL, _CYLINDRICAL, _TAPERED = "Ball bearings", "Cylindrical roller", "Tapered and spherical roller"
_NEEDLE, _AXIAL, _TRACK = "Needle roller", "Axial bearings", "Track rollers"

FAMILIES = {
    family.name: family
    for family in (
        Family("cross_roller", "Cross-roller rings", "THK", "cross_roller", THK_CROSS_ROLLER),
        Family("flat_roller", "Flat rollers", "THK", "flat_roller", THK_FLAT_ROLLER, False),
        Family("deep_groove_ball", "Deep groove ball bearings", _BALL, "deep_groove_ball"),
        Family("angular_contact_ball", "Angular contact ball bearings", _BALL, "angular_contact_ball"),
        Family("double_row_angular_contact_ball", "Double-row angular contact bearings", _BALL, "angular_contact_ball"),
        Family("spindle", "Spindle bearings", _BALL, "spindle"),
        Family("cylindrical_roller", "Caged cylindrical roller bearings", _CYLINDRICAL, "cylindrical_roller"),
        Family("cylindrical_roller_low_friction", "Low-friction roller bearings", _CYLINDRICAL, "cylindrical_roller"),
        Family("cylindrical_roller_full_complement", "Full complement bearings", _CYLINDRICAL, "cylindrical_roller"),
        Family(
            "cylindrical_roller_double_row_full_complement",
            "Double-row full complement bearings",
            _CYLINDRICAL,
            "cylindrical_roller",
        ),
        Family("cable_sheave", "Cable sheave bearings", _CYLINDRICAL, "cylindrical_roller"),
        Family("cylindrical_roller_high_precision", "High precision bearings NN30", _CYLINDRICAL, "high_precision"),
        Family("tapered_roller", "Tapered roller bearings", _TAPERED, "tapered_roller"),
        Family("tapered_roller_pair", "Matched tapered roller pairs", _TAPERED, "tapered_roller"),
        Family("spherical_roller", "Spherical roller bearings", _TAPERED, "spherical_roller"),
        Family("needle_cage", "Needle roller and cage assemblies", _NEEDLE, "needle"),
        Family("drawn_cup_needle", "Drawn cup needle roller bearings", _NEEDLE, "needle"),
        Family("machined_needle", "Machined needle roller bearings", _NEEDLE, "needle"),
        Family("aligning_needle", "Aligning needle roller bearings", _NEEDLE, "needle"),
        Family("combined_needle", "Combined needle roller bearings", _NEEDLE, "combined_needle"),
        Family("roller_clutch", "Roller clutches", _NEEDLE, "roller_clutch", general_purpose=False),
        Family("axial_ball", "Axial ball bearings", _AXIAL, "axial"),
        Family("axial_cylindrical_roller", "Axial cylindrical roller bearings", _AXIAL, "axial"),
        Family("axial_spherical_roller", "Axial spherical roller bearings", _AXIAL, "axial_spherical_roller"),
        Family("yoke_track_roller", "Yoke type track rollers", _TRACK, "track_roller", general_purpose=False),
        Family("stud_track_roller", "Stud type track rollers", _TRACK, "track_roller", general_purpose=False),
        Family("ball_track_roller", "Ball bearing track rollers", _TRACK, "track_roller", general_purpose=False),
    )
}


def family_named(name: str) -> Family:
    family = FAMILIES.get("_".join(name.lower().replace("-", " ").split()))
    if family is None:
        raise InputError(f"There is no family {quoted(name)}. The families are: {', '.join(FAMILIES)}.", field="family")
    return family
