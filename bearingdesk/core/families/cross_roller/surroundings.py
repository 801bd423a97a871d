"""Housing, presser flange and bolts of a cross-roller ring, and the hole pattern of an RU."""

import cmath
import math

from bearingdesk.core.basics.arrays import Row
from bearingdesk.core.families.cross_roller import bolts
from bearingdesk.core.families.cross_roller.bolts import Joint, thread_mm
from bearingdesk.core.makers.catalogues import THK_CROSS_ROLLER
from bearingdesk.core.methods.lookup import in_band, matching
from bearingdesk.core.mounting.job import Job, size
from bearingdesk.core.working.blocks import Cell, Column, Quantity
from bearingdesk.core.working.drawing import Arrow, Circle, Drawing, Polyline, Shape
from bearingdesk.core.working.formula import Formula

HOUSING_WALL = Formula("T", "Least housing wall", "0.6 * (D - d) / 2", "mm", source=THK_CROSS_ROLLER.short)
STEP_ROOM = Formula(
    "c", "Least axial room for the step between the rings", "2 * A", "mm", source=THK_CROSS_ROLLER.short
)
_RINGS = ("inner", "outer")
_THROUGH, _COUNTERBORE, _DEPTH, _ORDER = _FOR_THE_BENCH = "Through hole", "Counterbore", "Counterbore depth", "Order"
_INNER_CIRCLE = 0.8  # of the bore: the bolts of the inner flange go into the end of the shaft
_PASSES = (
    "Tighten crosswise in three or four passes, with a torque wrench. The bolts are numbered round the circle. The "
    "torques are THK's for parts of medium-hard steel."
)


def crosswise(count: int) -> str:
    """An order of tightening: each bolt is followed by the opposite one, then by the pair in the widest gap.

    >>> crosswise(8)
    '1, 5, 3, 7, 2, 6, 4, 8'
    """
    half, done = count // 2, [0]
    while len(done) < half:
        done.append(max(range(half), key=lambda i: min(min((i - j) % half, (j - i) % half) for j in done)))
    return ", ".join(str(first + across + 1) for first in done for across in (0, half))


def _presser_joints(job: Job, count: int, sizes: list[str]) -> list[Joint]:
    """Each flange with the smallest of THK's bolts that holds the duty."""
    circles = {"Outer flange": job.outer, "Inner flange": _INNER_CIRCLE * job.bore}
    return [
        bolts.smallest_that_holds(job, [Joint(title, count, circle, bolt) for bolt in sizes])
        for title, circle in circles.items()
    ]


def _show_presser_joints(job: Job, joints: list[Joint], smallest: str) -> None:
    larger = [f"{joint.bolt} for the {joint.title.lower()}" for joint in joints if joint.bolt != smallest]
    proviso = f"THK's smallest bolts would not hold: take at least {' and '.join(larger)}." * bool(larger)
    bolts.show_bolt_strength(job, joints, "take more bolts", proviso)
    job.surroundings.note(
        "Each flange has the smallest of THK's bolts that holds this duty. Their circles are "
        f"taken as D and {_INNER_CIRCLE:g}·d.",
        "estimate",
    )


def _presser_flange(job: Job) -> list[Joint]:
    page, width = job.surroundings, job.bearing.get("width_mm")
    page.facts(
        "Presser flange, of steel",
        [
            ("Thickness F, at least (0.5·B)", size(0.5 * width)),
            ("Thickness F, at most (1.2·B)", size(1.2 * width)),
            ("Depth of the seat H, at most (B)", size(width)),
            ("Depth of the seat H, at least", size(width - 0.1)),
            ("Gap under the flange S", size(0.5)),
        ],
    )
    rows = in_band(matching(job.tables("cross_roller_presser_bolts"), series=job.bearing.get("series")), job.outer)
    if not rows:
        page.unavailable(
            "Number and size of the presser bolts: THK gives them for RB and RE only, and asks to be consulted."
        )
    row = rows[0] if rows else {}
    least, most = row.get("bolt_size_from", "M0"), row.get("bolt_size_to")
    if row:
        count = int(row["bolt_count_min"])
        sizes = f"{least} to {most}" if most else f"{least} or larger"
        facts = (
            ("Number, evenly spaced", f"{count} or more"),
            ("Size", sizes),
            (f"Order, for {count}", crosswise(count)),
        )
        page.table("Presser bolts", ("Item", "Value"), facts, role="bolts", details=[2])
    torques = [
        (bolt, torque)
        for bolt, torque in bolts.torques(job).items()
        if thread_mm(least) <= thread_mm(bolt) <= thread_mm(most or "Minf")
    ]
    joints = _presser_joints(job, count, [bolt for bolt, _ in torques]) if row else []
    rated = {joint.bolt for joint in joints if bolts.pull(job, joint.number, joint.circle_mm).value}
    others = (index for index, (bolt, _) in enumerate(torques) if not row or (rated and bolt not in rated))
    page.table("Tightening torque", ("Bolt", Column("Torque", "N·m")), torques, role="bolts", details=others)
    page.note(_PASSES)
    if row:
        _show_presser_joints(job, joints, torques[0][0])
        return joints
    step = bolts.pull(job, 1, _INNER_CIRCLE * job.bore)
    if step.value:
        remark = f"divide it by their number; the circle DB is taken as {_INNER_CIRCLE:g}·d, and M is in N·mm"
        page.add(step._replace(title="Pull that the presser bolts must hold together", remark=remark))
    return []


def _holes(job: Job, ring: str) -> Row:
    """Of one ring of an RU, as ordered."""
    names = ("pcd_mm", "hole_count", "thread", "hole_diameter_mm", "counterbore_diameter_mm", "counterbore_depth_mm")
    holes = {name: value for name in names if (value := job.bearing.get(f"{ring}_{name}"))}
    if ring == "inner" and job.ordered["holes"] == "X":
        return {name: holes.get(name) for name in names[:2]} | {"thread": job.bearing.get("inner_thread_with_X")}
    return holes


def _hole_column(job: Job, holes: Row) -> dict[str, Cell]:
    torques, count, through = bolts.torques(job), int(holes["hole_count"]), holes.get("hole_diameter_mm")
    passing = [bolt for bolt in torques if through and thread_mm(bolt) < through]
    bolt = holes.get("thread") or (passing[-1] if passing else None)
    return {
        "Pitch circle": size(holes["pcd_mm"]),
        "Holes, evenly spaced": str(count),
        "Tapped through": holes.get("thread"),
        _THROUGH: size(through),
        _COUNTERBORE: size(holes.get("counterbore_diameter_mm")),
        _DEPTH: size(holes.get("counterbore_depth_mm")),
        "Bolt": bolt,
        "Tightening torque": Quantity(torques[bolt], "N·m") if bolt in torques else None,
        _ORDER: None if count % 2 else crosswise(count),
    }


def _pattern(job: Job, rings: dict[str, Row]) -> Drawing:
    reach, centre = job.outer / 2, (0.0, 0.0)
    shapes: list[Shape] = [Circle(centre, reach), Circle(centre, job.bore / 2)]
    shapes.append(Circle(centre, job.bearing.get("pitch_diameter_mm") / 2, "thin"))
    shapes += [
        Polyline(((-1.06 * x, -1.06 * y), (1.06 * x, 1.06 * y)), "centre") for x, y in ((reach, 0.0), (0.0, reach))
    ]
    for (ring, holes), side in zip(rings.items(), (-1, 1), strict=True):
        count, radius = int(holes["hole_count"]), holes["pcd_mm"] / 2
        diameter = holes.get("hole_diameter_mm") or thread_mm(holes["thread"])
        hidden = ring == "inner" and job.ordered["holes"] == "G"
        shapes.append(Circle(centre, radius, "centre"))
        for index in range(count):
            at = cmath.rect(radius, 2 * math.pi * index / count)
            shapes.append(Circle((at.real, at.imag), diameter / 2, "accent"))
            if counterbore := holes.get("counterbore_diameter_mm"):
                shapes.append(Circle((at.real, at.imag), counterbore / 2, "hidden" if hidden else "outline"))
        hole = holes.get("thread") or f"Ø {job.units.number(diameter, 'mm')}"
        text = f"{count} × {hole}\non Ø {job.units.text(2 * radius, 'mm', 6)}"
        tip = cmath.rect(radius, 2 * math.pi / count)
        shapes.append(Arrow((side * 1.2 * reach, 0.85 * reach), (side * tip.real, tip.imag), text, "thin"))
    note = (
        "To scale, seen from the outer ring's counterbores. The rings turn, so the angle between the patterns is "
        "arbitrary."
    )
    return Drawing("Hole pattern", tuple(shapes), note)


def _hole_pattern(job: Job) -> list[Joint]:
    page = job.surroundings
    job.ask_order(page, "holes")
    rings = {ring: _holes(job, ring) for ring in _RINGS}
    if not all(
        0 < holes.get("hole_count", 0) <= 200
        and holes.get("pcd_mm")
        and (holes.get("hole_diameter_mm") or holes.get("thread") in bolts.torques(job))
        for holes in rings.values()
    ):
        page.unavailable("Hole pattern: the bearing's figures do not give one.")
        return []
    inner, outer = (_hole_column(job, holes) for holes in rings.values())
    rows = [(label, inner[label], outer[label]) for label in inner if inner[label] or outer[label]]
    details = (index for index, row in enumerate(rows) if row[0] in _FOR_THE_BENCH)
    page.table("Mounting holes", ("Item", "Inner ring", "Outer ring"), rows, role="bolts", details=details)
    page.add(_pattern(job, rings))
    page.note(f"An RU needs no presser flange. For a through hole, the bolt is the largest that passes it. {_PASSES}")
    joints = [
        Joint(f"{ring.capitalize()} ring", int(holes["hole_count"]), holes["pcd_mm"], str(column["Bolt"]))
        for (ring, holes), column in zip(rings.items(), (inner, outer), strict=True)
        if column["Tightening torque"]
    ]
    if len(joints) < len(rings):
        page.unavailable("Strength of the bolts: THK gives no torque for their size.")
        return []
    bolts.show_bolt_strength(job, joints, "take a larger ring")
    return joints


def show_surroundings(job: Job, widths: list[Row]) -> list[Joint]:
    """Returns the bolted joints, where they are known."""
    page, bearing = job.surroundings, job.bearing
    prefix = "usp_" if job.ordered["accuracy"] == "USP" and bearing.get("usp_ds_max_mm") else ""
    shoulders = {
        f"{prefix}ds_max_mm": "Shaft shoulder ds, at most",
        f"{prefix}Dh_min_mm": "Housing shoulder Dh, at least",
        "r_min_mm": "Fillet, below the chamfer r min",
    }
    job.figures(page, "Shoulders and fillets", shoulders, "seats")
    page.add(HOUSING_WALL.step("a guide; for more rigidity, ask THK", D=job.outer, d=job.bore))
    if widths:
        page.add(STEP_ROOM.step("A is the width tolerance", A=max(-row["lower_um"] for row in widths) / 1000))
    else:
        page.unavailable("Axial room between the rings: the table of width tolerances has no row for this size.")
    if bearing.has("mounting-holes"):
        joints = _hole_pattern(job)
    else:
        joints = _presser_flange(job)
        page.note("Tapped holes behind each ring let it be pushed out without loading the rollers.")
    holes = {"grease_hole_count": "Greasing holes", "grease_hole_diameter_mm": "Diameter", "grease_hole_a_mm": "Size a"}
    job.figures(page, "Greasing", holes | {"grease_hole_b_mm": "Size b", "grease_nipple": "Nipple, with -N"})
    page.note("This thin ring has no oil groove, so the housing needs one." * bearing.has("thin"))
    page.unavailable("Form and roughness of the seats: THK gives no figures.")
    return joints
