"""The assembly and maintenance sheet of a flat roller."""

from bearingdesk.core.mounting.assembly import Care, Task, show_care, show_steps, show_tasks
from bearingdesk.core.mounting.job import Job, size

_JOINING = {"joint fitting": "with their joint fittings", "built in": "by their built-in joints"}


def _tasks(job: Job) -> list[Task]:
    bearing = job.bearing
    length = job.ordered["cage_length_mm"] or bearing.get("unit_length_mm")
    joining = _JOINING.get(bearing.get("joint"))
    lay = "Lay the cage into the V way" if bearing.has("double-row") else "Lay the cage on its way"
    if joining and length > bearing.get("unit_length_mm"):
        lay += f", and join its units {joining}"
    return [
        Task("Clean and deburr the ways. Check that their slope is at most 1 in 10,000."),
        Task("Chamfer the ends of the table's ways finely, so that the rollers run in under it."),
        Task(f"{lay}. Its length is", size(length)),
        Task("Spread the lubricant on the ways, and centre the cage for the middle of the stroke."),
        Task("Lower the table squarely, in the middle of its stroke. Do not drop it on the rollers."),
        Task("If a load can lift or tip the table, fit the hold-down rollers under the way, and set their play."),
        Task("Fit stoppers at the ends of the bed or the table, since the cage can creep."),
        Task("Run the whole stroke several times, and wipe off what is thrown out."),
        Task("Cover the whole way with bellows or a telescopic cover: dirt that gets in is hard to get out."),
    ]


def show_assembly(job: Job) -> None:
    show_steps(job, _tasks(job))
    lines = [
        Care("Lubricant", "Lithium soap grease no. 2, or a thick slideway or turbine oil. Do not mix lubricants."),
        Care("Quantity, interval", "Far less than a plain way needs. THK gives no figures: set them on the machine."),
        Care("Short strokes", "Use a grease that resists fretting, and run the whole stroke from time to time."),
        Care("After chips", "Clean the cage and the ways, and lubricate them anew."),
    ]
    show_care(job, "Lubricant", lines, "lubricant")
    show_tasks(job, "Removal", [Task("Take off the covers, stoppers and hold-downs. Lift the table, then the cage.")])
    show_care(job, "Until it is used", [Care("Storage", "Flat, packed, indoors, away from heat, cold and damp.")])
