"""Limits of speed, temperature, least load and misalignment that most Schaeffler bearings share."""

import numpy as np

from bearingdesk.core.basics.arrays import Mask, Numbers, in_any_case
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.methods.motion import Motion

# Where a product chapter prints no limit: the rings' stability, and the lowest limit that HR 1 gives for any bearing.
_USUAL_MAX_C, USUAL_MIN_C = 120.0, -30.0
_CONTACT_SEAL_MAX_C = 100.0
_MOST_RIB_TILT_ARCMIN = 2.0


def check_speed(
    sheet: Sheet, motion: Motion, limit: Numbers, title: str = "Limiting speed", estimate: bool = False
) -> None:
    advice = "Take a smaller or a faster kind of bearing, or ask the maker."
    sheet.checks.limit(
        "speed", title, motion.speed, "≤", limit, "1/min", advice, where=motion.running, estimate=estimate
    )
    if motion.peak_speed is not None:
        text = "A swing or stroke can peak at twice its mean speed. Add a case with the peak, and no share."
        where = motion.running & (motion.speed <= limit)
        sheet.checks.limit(
            "peak_speed", "Peak speed", motion.peak_speed, "≤", limit, "1/min", text,
            severity="warn", where=where, estimate=True, quiet=True,
        )  # fmt: skip
    unknown = np.isnan(limit) & in_any_case(motion.speed > 0)
    sheet.checks.unchecked(title, unknown, "The catalogue gives none for this bearing. Ask the maker.")


def catalogue_speed(sheet: Sheet, motion: Motion, column: str = "limiting_speed_rpm", symbol: str = "n_G") -> Numbers:
    if not sheet.cases.timed:
        return np.nan
    sheet.begin("Speed")
    return sheet.figure(symbol, column, used=motion.running)


def check_temperature(sheet: Sheet) -> None:
    temperature, bearings = sheet.temperature, sheet.bearings
    low, high = bearings["temperature_min_C"], bearings["temperature_max_C"]
    advice = "Cage, seals, grease or rings are not made for this temperature. Take another design, or ask the maker."
    sheet.checks.limit("temperature", "Highest temperature", temperature, "≤", high, "°C", advice)
    sheet.checks.limit("temperature", "Lowest temperature", temperature, "≥", low, "°C", advice, where=temperature < 0)
    if np.any(temperature > _CONTACT_SEAL_MAX_C):
        rubbing = (bearings.has("contact-seal") | bearings.has("lip-seal")) & ~(temperature > high)
        text = "The usual contact seal does not last above this. Ask the maker for one that stands the heat."
        sheet.checks.limit(
            "seal_temperature", "Temperature of the seals", temperature, "≤", _CONTACT_SEAL_MAX_C, "°C", text,
            severity="warn", where=rubbing,
        )  # fmt: skip
    unknown = (np.isnan(high) & (temperature > _USUAL_MAX_C)) | (np.isnan(low) & (temperature < USUAL_MIN_C))
    sheet.checks.unchecked(
        "Temperature", unknown, "The catalogue gives no limit on this side, and this is beyond the usual."
    )
    sheet.unavailable("Highest temperature: the catalogue gives none. The rings are stable to 120 °C.", np.isnan(high))
    sheet.unavailable("Lowest temperature: the catalogue gives none.", np.isnan(low) & (temperature < 0))


def check_minimum_load(
    sheet: Sheet, motion: Motion, load: Numbers, least: Numbers, title: str = "Minimum load", estimate: bool = False
) -> None:
    advice = "Too light a load lets the rolling elements slide. Preload the bearing, or take a smaller one."
    sheet.checks.limit(
        "minimum_load",
        title,
        load,
        "≥",
        least,
        "N",
        advice,
        severity="warn",
        where=motion.continuous,
        estimate=estimate,
    )


def check_sleeve_load(sheet: Sheet) -> None:
    """Of the bearings that align themselves, which have no other limit to their axial load."""
    bearings, loaded = sheet.bearings, sheet.Fa > 0
    sheet.unavailable("Permissible axial load: the catalogue gives none, on a shoulder or on a sleeve.", loaded)
    sheet.checks.limit(
        "sleeve_load", "Axial load on a sleeve", sheet.Fa, "≤", 3 * bearings["width_mm"] * bearings["bore_mm"], "N",
        "By SKF's rule an adapter sleeve on a plain shaft holds no more. Let it bear on a shoulder.",
        severity="warn", where=loaded & bearings.has("tapered-bore"), estimate=True, quiet=True,
    )  # fmt: skip


def check_misalignment(sheet: Sheet, limit: Numbers, valid: Mask = True, beyond: str = "") -> None:
    """`limit` in arcmin holds in the cases where `valid`; `beyond` says why it does not in the others."""
    if not (angle := sheet.installation.misalignment_arcmin):
        return
    advice = "Align the seats, stiffen the shaft, or take a spherical roller bearing."
    sheet.checks.limit("misalignment", "Misalignment", angle, "≤", limit, "arcmin", advice)
    sheet.checks.unchecked("Misalignment", np.isnan(limit), "The catalogue gives no permissible angle. Ask the maker.")
    sheet.checks.unchecked("Misalignment", np.logical_not(valid), f"{beyond} Ask the maker.")


def check_rib_tilt(sheet: Sheet, angle: Numbers, where: Mask, estimate: bool = False) -> None:
    """Of a cylindrical roller bearing under axial load."""
    sheet.checks.limit(
        "axial_misalignment", "Misalignment under axial load", angle, "≤", _MOST_RIB_TILT_ARCMIN, "arcmin",
        "Beyond this the ribs need a strength analysis by the maker.", where=where, estimate=estimate,
    )  # fmt: skip
