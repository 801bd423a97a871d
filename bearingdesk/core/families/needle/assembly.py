"""How needle roller bearings and roller clutches are put in."""

from bearingdesk.core.makers.schaeffler import assembly, lubrication, seating
from bearingdesk.core.makers.schaeffler.assembly import Build, around, usual_build
from bearingdesk.core.mounting.assembly import Care, Task, celsius
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job

_PRESS_FIT = {"The cup": "The press fit holds it. It needs no shoulder or snap ring."}
_FEED = Task("Feed the shaft in over its lead-in, turning it and without tilting.")
_PRESS_OUT = [Task("Draw the shaft out, and press the cup out with a mandrel.")]
_CLUTCH_OIL_ABOVE_C = 70.0


def _mandrel(face: str = "the marked face") -> Task:
    return Task(f"Press it in squarely with a mandrel that bears on {face}, and holds it by an O-ring.")


def cage(job: Job) -> Build:
    tasks = [
        Task("Lubricate the cage assembly. Slide it onto the shaft or into the housing."),
        Task("Bring shaft and housing together, turning them and without tilting."),
        Task("Fit the parts that guide the cage, with a washer ahead of any snap ring. The cage must keep its play."),
    ]
    location = {"The cage": "Guide it on both sides, by shoulders or by washers and snap rings."}
    return Build(tasks, [Task("Draw shaft and housing apart, and take the cage assembly out.")], location)


def drawn_cup(job: Job) -> Build:
    tasks = [_mandrel(), _FEED]
    if job.bearing.has("full-complement") and not job.bearing.has("sealed"):
        text = "Its grease only holds the loose needles in, and does not last. Relubricate it once the shaft is in."
        tasks.append(Task(text))
    elif not (lubrication.on_oil(job) or lubrication.comes_greased(job)):
        tasks.insert(0, Task("Grease it as below before it goes in."))
    return Build(tasks, _PRESS_OUT, _PRESS_FIT, job.bearing.has("double-row") or job.ordered["special"] == "AS1")


def aligning(job: Job, fits: Fits) -> Build:
    if job.bearing.has("no-inner-ring"):
        return Build([_mandrel(), _FEED], _PRESS_OUT, _PRESS_FIT)
    tasks = [_mandrel(), *seating.onto_shaft(job, fits, "inner ring"), _FEED, Task("Secure the inner ring.")]
    removal = [*_PRESS_OUT, Task("Pull the inner ring off the shaft.")]
    return Build(tasks, removal, _PRESS_FIT | {"Inner ring": "Hold it on both sides."})


def _location(job: Job) -> dict[str, str]:
    alone = {"Outer ring": "Hold it on both sides, by shoulders or snap rings."}
    return alone if job.bearing.has("no-inner-ring") else assembly.BOTH_SIDES


def machined(job: Job, fits: Fits) -> Build:
    bearing = job.bearing
    ribless = bearing.has("no-ribs")
    holes = bearing.has("double-row") if ribless else not bearing.has("no-lube-hole")
    before = ["Outer ring and cage are matched: do not mix them with those of another bearing." * ribless]
    after = ["Secure the bearing on both sides." + " Fit the parts that guide the cage." * ribless]
    return around(usual_build(job, fits, True, _location(job)), before, after)._replace(holes=holes)


def combined(job: Job, fits: Fits) -> Build:
    bearing = job.bearing
    both = bearing.has("two-directions")
    before = [
        "Turn it so that its axial part takes the axial load." * (not both),
        "Only the axial part comes greased. Grease the needle rollers with the same grease." * bearing.has("greased"),
    ]
    after = ["Clamp the two inner rings together, and secure the outer ring." if both else "Secure it as drawn."]
    built = usual_build(job, fits, True, assembly.BOTH_SIDES if both else assembly.ONE_SIDE)
    return around(built, before, after)._replace(holes=bearing.has("angular-ball"))


def _clutch_lubricant(job: Job) -> list[Care]:
    temperature = job.duty.temperature_C
    rows = job.tables("roller_clutch_oil")
    grades = [
        f"{row['iso_vg']:g}" for row in rows if row["temperature_min_C"] <= temperature <= row["temperature_max_C"]
    ]
    grade = f"of ISO VG {' or '.join(grades)}" if grades else "(ask Schaeffler for the grade at this temperature)"
    oil = f"CL, CLP, HL or HLP oil {grade}"
    if lubrication.on_oil(job):
        return [
            Care("Oil", f"Use {oil}. Order the clutch without grease."),
            Care("Level", "At rest, on a horizontal shaft, a third of the clutch stands in the oil."),
        ]
    return [
        lubrication.grease_line(job),
        Care("Relubrication", f"The first fill mostly lasts; no interval is known. Relubricate only with {oil}."),
        Care("Limit", "Change to oil if it runs above", celsius(_CLUTCH_OIL_ABOVE_C)),
    ]


def clutch(job: Job) -> Build:
    if job.bearing.has("no-direction-arrow"):
        way = "This size has no arrow. Try on the shaft which way it locks, and turn it as drawn."
    else:
        way = "The arrow on the cup's face shows which way it locks. Turn it as drawn."
    test = Task("Check that it locks one way and runs free the other.")
    return Build(
        [Task(way), _mandrel("the cup's face"), _FEED, test], _PRESS_OUT, _PRESS_FIT, lubricant=_clutch_lubricant(job)
    )
