"""What the families share in working a Schaeffler bearing's elements back from its ratings."""

from bearingdesk.core.basics.arrays import Row, Tables
from bearingdesk.core.engine.bearing import variant_words
from bearingdesk.core.inner.geometry import Geometry
from bearingdesk.core.inner.inference import Clues, Inferred, Pitch, with_roller_length
from bearingdesk.core.methods.lookup import row_of


def mean_diameter(row: Row) -> float:
    return float(row["bore_mm"] + row["outer_diameter_mm"]) / 2


def clues(row: Row, fill: float, premium: float = 1.0) -> Clues:
    """`premium` is the catalogue's C over that of ISO 281."""
    section = (row["outer_diameter_mm"] - row["bore_mm"]) / 2
    return Clues(row["dynamic_rating_N"] / premium, row["static_rating_N"], section, fill)


def roller_premium(row: Row) -> float:
    """Measured on the cylindrical roller bearings, whose rollers are printed."""
    return 1.18 if "x-life" in variant_words(row) else 1.0


def twin(designation: str, family: str, tables: Tables) -> Row:
    """Another row of the catalogue; empty if there is none."""
    return row_of(tables(f"catalog/{family}"), designation=designation)


def radial_rollers(row: Row) -> tuple[Geometry, float | None, float | None, Pitch]:
    """The layout of cylindrical rollers or needles, the raceways E and F where printed, and the pitch circle."""
    double = row.get("rows") == 2 or "double-row" in variant_words(row)
    layout = Geometry("straight", 0, 0, 0, rows=1 + double, offset=0.23 * row["width_mm"] * double)
    E, F, mean = row.get("E_mm") or row.get("Ew_mm"), row.get("F_mm") or row.get("Fw_mm"), mean_diameter(row)
    if E and F and E <= F:
        E = F = None
    return layout, E, F, lambda D_w: E - D_w if E else F + D_w if F else mean


def with_length(found: Inferred, row: Row) -> Inferred:
    """The rollers as long as C0 makes them, which is not plausible beyond the bearing's width."""
    geometry = with_roller_length(found.geometry, row["static_rating_N"])
    fits = bool(0.2 * row["width_mm"] < geometry.rows * geometry.length < 1.1 * row["width_mm"])
    return found._replace(geometry=geometry, plausible=found.plausible and fits)
