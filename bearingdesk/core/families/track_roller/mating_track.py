"""Contact pressure between a track roller and its track, and the hardening depth that the track needs."""

import numpy as np

from bearingdesk.core.basics.arrays import Array, Row, Tables, highest
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.inner.contact import point_pressure
from bearingdesk.core.inputs import guides
from bearingdesk.core.methods.lookup import in_band, row_of
from bearingdesk.core.methods.motion import Motion
from bearingdesk.core.working.formula import Formula

_NOMOGRAM_RADIUS_MM = 500.0
CURVATURE = Formula("Sigma", "Sum of curvatures", "1 / r_L + 2 / D", "1/mm")
PRESSURE = Formula("p_H", "Pressure on the track", "k * k_pH * p_H500", "N/mm²", "estimate")
CASE_DEPTH = Formula("CHD", "Depth of case hardening", "max(2.73 * 10**-5 * p_H / Sigma, 0.3)", "mm", "estimate")
SURFACE_DEPTH = Formula(
    "SHD", "Depth of flame or induction hardening",
    "max(10**-5 * (4.4 * p_H**2 / R_p02 - 3.5 * p_H) / Sigma, 0.3)", "mm", "estimate",
)  # fmt: skip


def track_factors(row: Row, tables: Tables) -> dict[str, float | None]:
    """The pressure against that of a crown radius of 500 mm; none where the catalogue has no method."""
    factor = None
    if row["profile"] == "optimised_ina" and "C_mm" in row:
        bands = tables("track_roller_pressure_factor")
        # The first band includes its lower end.
        found = in_band(bands, row["C_mm"]) or [band for band in bands[:1] if band["over_mm"] == row["C_mm"]]
        factor = found[0]["kpH"] if found else None
    elif row["profile"] == "crowned" and row.get("crown_radius_mm", 0) >= _NOMOGRAM_RADIUS_MM:
        factor = round((_NOMOGRAM_RADIUS_MM / row["crown_radius_mm"]) ** 0.185, 6)
    return {"pressure_factor": None if "plastic-tyre" in variant_words(row) else factor}


def _material(sheet: Sheet) -> Row:
    if not sheet.installation.track_material:
        return {}
    name = guides.picked("track_material", sheet.installation.track_material, sheet.tables)
    return row_of(sheet.tables("track_roller_track_materials"), material=name)


def _hardening_depth(sheet: Sheet, material: Row, pressure: Array, curvature: Array) -> None:
    if material and material["group"] != "hardened steel":
        return
    peak = highest(pressure)
    sheet.results.put(
        "hardening_depth_mm", sheet.step(CASE_DEPTH, "to 550 HV", p_H=peak, Sigma=curvature), estimate=True
    )
    if material:
        sheet.step(SURFACE_DEPTH, "to 550 HV", p_H=peak, R_p02=material["Rp02_N_mm2"], Sigma=curvature)


def check_track(sheet: Sheet, motion: Motion) -> None:
    installation, material = sheet.installation, _material(sheet)
    if not (sheet.recorder or material or installation.skew_deg or installation.track_radius_mm):
        return
    sheet.begin("Mating track")
    D, radius = sheet.bearings["outer_diameter_mm"], installation.track_radius_mm
    if radius:
        curvature = sheet.step(CURVATURE, r_L=radius, D=D)
    else:
        curvature = sheet.step(CURVATURE._replace(expression="2 / D"), "on a straight track", D=D)
    sheet.checks.flag(
        "track_radius", "Track radius", curvature <= 0, "The hollow of the track is tighter than the roller."
    )
    k_pH = np.where(curvature > 0, sheet.bearings["pressure_factor"], np.nan)
    text = "The catalogue has no method for the pressure under this outer ring."
    sheet.checks.unchecked("Pressure on the track", np.isnan(k_pH) & bool(material or installation.skew_deg), text)
    if np.isnan(k_pH).all():
        sheet.unavailable(f"Pressure on the track. {text}")
        return
    correction = row_of(sheet.tables("track_roller_material_correction"), material=material.get("material"))
    sheet.note(
        "The catalogue has no correction for the elasticity of this iron, so the pressure of steel, which is "
        "higher, is taken.",
        where="iron" in material.get("group", "") and not correction,
    )
    reference = point_pressure(sheet.Fr, curvature, 1 / _NOMOGRAM_RADIUS_MM)
    pressure = sheet.step(
        PRESSURE,
        p_H500=sheet.given(
            "p_H500", "Pressure at a crown radius of 500 mm", reference, "N/mm²", "estimate", "Hertz point contact"
        ),
        k_pH=sheet.given("k_pH", "Factor of the outer ring's profile", k_pH),
        k=sheet.given("k", "Factor of the track's material", correction.get("k_point_contact", 1.0)),
    )
    sheet.note("Pressure on the track: by Hertz's theory, in place of the catalogue's nomogram.", "estimate")
    sheet.results.put("track_pressure_N_per_mm2", highest(pressure), estimate=True)
    _hardening_depth(sheet, material, pressure, curvature)
    sheet.show_case(sheet.Fr, "highest load")
    if material:
        permitted = np.where(motion.running, float(material["pH_dynamic_N_mm2"]), float(material["pH_static_N_mm2"]))
        advice = "Take a harder track, a larger roller or one with the optimised profile."
        sheet.checks.limit(
            "track_pressure", "Pressure on the track", pressure, "≤", permitted, "N/mm²", advice, estimate=True
        )
    else:
        sheet.unavailable("Permissible pressure on the track: no track material is chosen.")
    if installation.skew_deg:
        advice = "The roller loses its grip and wears quickly. Align it with the track."
        sheet.checks.limit(
            "skew",
            "Skew",
            installation.skew_deg,
            "≤",
            1.4e-4 * pressure,
            "°",
            advice,
            where=motion.running,
            estimate=True,
        )
