"""The internal clearance of Schaeffler's bearings before mounting, by group."""

from bearingdesk.core.arrays import Row, Tables
from bearingdesk.core.bearing import Bearing
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.methods.lookup import in_band, matching

Range = tuple[float, float]  # least and greatest, in µm


def _rows(bearing: Bearing, tables: Tables) -> list[Row]:
    family = bearing.family
    if bearing.has("no-inner-ring") or bearing.get("bore_mm") is None:
        return []
    match family:
        case "deep_groove_ball" | "cylindrical_roller_high_precision":
            return list(tables(f"{family}_radial_clearance"))
        case "double_row_angular_contact_ball":
            ring = "split" if bearing.has("split-inner-ring") else "one_piece"
            return matching(tables(f"{family}_axial_clearance"), inner_ring=ring)
        case "spherical_roller":
            bore = "tapered-bore" if bearing.has("tapered-bore") else "cylindrical-bore"
            return matching(tables("spherical_roller_clearance"), bore_type=bore)
        case "machined_needle" if bearing.has("no-ribs"):
            return list(tables("machined_needle_no_ribs_clearance"))
        case "machined_needle" | "aligning_needle" | "combined_needle" | "ball_track_roller":
            return list(tables(f"{family}_clearance"))
        case "yoke_track_roller":
            return list(tables("track_roller_clearance"))
    return (
        list(tables("cylindrical_roller_radial_clearance")) if FAMILIES[family].module == "cylindrical_roller" else []
    )


def standard_group(bearing: Bearing) -> str:
    if bearing.family == "cylindrical_roller_high_precision":
        return "C1NA"
    if bearing.family in ("yoke_track_roller", "stud_track_roller"):
        return "CN" if bearing.has("no-axial-guidance") else "C2"
    return str(bearing.get("clearance_group") or "CN")


def clearance_groups(bearing: Bearing, tables: Tables) -> dict[str, Range]:
    """The groups that the bearing is made in and its size has a row for, the tightest first."""
    standard = standard_group(bearing)
    made = {standard, *(FAMILIES[bearing.family].rules.clearances if standard == "CN" else ())}
    ranges = {
        row.get("group") or row.get("clearance") or row["clearance_group"]: (row["min_um"], row["max_um"])
        for row in in_band(_rows(bearing, tables), bearing.get("bore_mm") or 0)
    }
    return {group: ranges[group] for group in sorted(made & ranges.keys(), key=ranges.__getitem__)}
