"""How deep groove, angular contact and spindle bearings are put in."""

from bearingdesk.core.makers.schaeffler import assembly, lubrication
from bearingdesk.core.makers.schaeffler.assembly import Build, around, usual_build
from bearingdesk.core.mounting.assembly import Care
from bearingdesk.core.mounting.fits import Fits
from bearingdesk.core.mounting.job import Job

_FACING = {"O": "back to back (O)", "X": "face to face (X)"}
_SP1 = "The general rules do not hold for a spindle bearing. See Schaeffler's catalogue SP 1."


def _angular_contact(job: Job, fits: Fits) -> Build:
    facing = _FACING.get(job.installation.arrangement)
    if job.bearing.family == "spindle":
        way = "The mark on the outer ring shows the direction of the contact angle."
    else:
        way = "The outer ring takes the axial load on its broad face."
    way += f" Set the pair {facing}." if facing else " Turn it the way that the drawing shows."
    way += " Both bearings of the tandem face that way." * job.installation.tandem
    if facing and job.ordered["matching"]:
        secure = "Clamp the rings of the pair together. That sets its clearance or preload: adjust nothing."
    else:
        secure = "Set the clearance or preload against the opposed bearing, turning the shaft meanwhile, and lock it."
        secure += " Matched bearings side by side are only clamped together." * bool(job.ordered["matching"])
    return around(usual_build(job, fits, False, assembly.EITHER_ROLE if facing else assembly.ONE_SIDE), [way], [secure])


def build(job: Job, fits: Fits) -> Build:
    bearing = job.bearing
    if bearing.family == "angular_contact_ball":
        return _angular_contact(job, fits)
    if bearing.family == "spindle":
        built = _angular_contact(job, fits)
        if bearing.has("sealed") or lubrication.on_oil(job):
            return built
        return built._replace(lubricant=[lubrication.grease_line(job), Care("Fill and interval", _SP1)])
    slot = "Turn it so that the row without the filling slot takes the main axial load." * bearing.has("filling-slot")
    split = bearing.has("split-inner-ring")
    halves = "Keep the halves of the inner ring with their own bearing." * split
    facing = _FACING.get(job.installation.arrangement, "in tandem" * job.installation.tandem)
    matched = f"Fit the two as the matched set that they came as, {facing}, by the maker's marks on them." * bool(
        facing
    )
    secure = "Secure the rings as drawn. A non-locating bearing must stay free to slide on its loose seat."
    clamp = "Clamp the halves of the inner ring together." * split
    return around(usual_build(job, fits, False, assembly.EITHER_ROLE), [slot, halves, matched], [clamp, secure])
