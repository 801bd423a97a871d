"""What the designer decides for the drawing and the order, once the bearing is chosen."""

from dataclasses import dataclass

from bearingdesk.core.inputs.declaration import Inputs, choice, flag, number

ORDER, ACCURACY, FITS = "Order", "Accuracy", "Fits"
LOAD_DIRECTIONS = {
    "fixed": "Fixed (weight, gear)",
    "turning": "Turning (unbalance)",
    "indeterminate": "Varying or unknown",
}
LOAD_LEVELS = {"": "From the duty", "low": "Low", "normal": "Normal", "high": "High, or with shocks"}
RACEWAY_CLEARANCES = {"small": "Small", "normal": "Normal", "large": "Large"}


@dataclass(frozen=True)
class MountingChoices(Inputs):
    """A choice without a list here is checked against what the bearing allows. Empty is the maker's standard.

    The clearance class, the HJ ring and the housing's material enter the rating, and so are part of Installation.
    """

    seal: str = choice("Seal", "", group=ORDER, help="Seals on both sides (UU), on one (U, UT) or none.")
    accuracy: str = choice(
        "Accuracy grade", "", group=ORDER,
        help="A finer grade has less runout; on a flat roller, less difference between the rollers' diameters.",
    )  # fmt: skip
    accuracy_ring: str = choice(
        "Grade holds for", "", group=ORDER, help="The ring whose runout is guaranteed. Choose the one that turns."
    )
    holes: str = choice("Mounting holes", "", group=ORDER, help="How the inner ring's mounting holes are made.")
    nipples: bool = flag("Grease nipples", group=ORDER, help="Two grease nipples come with the ring (-N).")
    cage_length_mm: float | None = number(
        "Cage length", None, "mm", minimum=1, maximum=1e6, blank="as needed", group=ORDER,
        help="Overall length of the joined cage, as ordered: the table's length and half the stroke.",
    )  # fmt: skip
    matching: str = choice(
        "Matching", "", group=ORDER, help="Bearings ground to be mounted side by side with a set clearance or preload."
    )
    special: str = choice(
        "Special design", "", group=ORDER, help="A suffix that leaves the ratings as they are, such as a coating."
    )
    sleeve: str = choice("Sleeve", "", group=ORDER, help="A sleeve seats a tapered bore on a cylindrical shaft.")

    permitted_runout_um: float | None = number(
        "Max. radial runout", None, "µm", positive=True, maximum=1e4, blank="none", group=ACCURACY,
        help="Largest radial runout of the turning ring. The coarsest grade that meets it is suggested.",
    )  # fmt: skip
    permitted_axial_runout_um: float | None = number(
        "Max. axial runout", None, "µm", positive=True, maximum=1e4, blank="none", group=ACCURACY,
        help="Largest axial runout of the turning ring. The coarsest grade that meets it is suggested.",
    )  # fmt: skip

    load_direction: str = choice(
        "Load direction", "fixed", LOAD_DIRECTIONS, group=FITS,
        help="Fixed in space, or turning with the turning ring. A ring that turns against the load's direction "
        "creeps on its seat unless its fit is tight.",
    )  # fmt: skip
    load_level: str = choice(
        "Load on seats", "", LOAD_LEVELS, group=FITS,
        help="A heavier load needs a tighter fit. The catalogues put a figure to this only for some bearings.",
    )  # fmt: skip
    shaft_zone: str = choice(
        "Shaft zone",
        "",
        group=FITS,
        help="ISO 286 tolerance zone of the shaft, such as k6. Empty is the recommended one.",
    )
    housing_zone: str = choice(
        "Housing zone",
        "",
        group=FITS,
        help="ISO 286 tolerance zone of the bore, such as H7. Empty is the recommended one.",
    )
    shaft_bore_mm: float | None = number(
        "Shaft bore", None, "mm", minimum=0, maximum=1e4, blank="solid", group=FITS,
        help="Inner diameter of a hollow steel shaft under the bearing. It yields, which the Fits page allows for.",
    )  # fmt: skip
    raceway_clearance: str = choice(
        "Clearance aim", "normal", RACEWAY_CLEARANCES, group=FITS,
        help="Where the rollers run on the shaft, the shaft's tolerance zone sets the operating clearance.",
    )  # fmt: skip
    temperature_difference_K: float | None = number(
        "Inner warmer by", None, "K", minimum=-200, maximum=200, blank="usual", group=FITS,
        help="Inner less outer ring temperature, which takes up clearance. Usually 5 to 10 K. Left empty, 5 K is "
        "taken, and none for a cross-roller ring or a track roller.",
    )  # fmt: skip
    core_strength_N_per_mm2: float | None = number(
        "Core yield strength", None, "N/mm²", minimum=50, maximum=3000, blank="not given", group=FITS,
        help="Rp0.2 of the steel under a raceway on your own part. It sets the depth of flame or induction hardening.",
    )  # fmt: skip
