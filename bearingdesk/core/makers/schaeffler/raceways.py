"""Load ratings of a bearing that runs on the user's own raceways."""

import numpy as np

from bearingdesk.core.engine.sheet import Sheet
from bearingdesk.core.makers.schaeffler import rating as schaeffler
from bearingdesk.core.methods.load_ratings import LoadRatings
from bearingdesk.core.working.formula import Formula

RACEWAY_INPUTS = {"hardness_HRC", "hardness_factor"}
DYNAMIC_ON_RACEWAY = Formula("C", "Dynamic load rating on this raceway", "f_H * f_D * C_r", "N")
STATIC_ON_RACEWAY = Formula("C_0", "Static load rating on this raceway", "f_H * C_0r", "N")


def raceway_ratings(sheet: Sheet, din617: bool, word: str = "no-inner-ring") -> LoadRatings:
    """C and C0, lowered where the raceway is soft or made to DIN 617. Bearings with `word` run on the user's own."""
    installation, bare = sheet.installation, sheet.bearings.has(word)
    printed = schaeffler.load_ratings(sheet)
    f_H, f_D = installation.hardness_factor or 1.0, 0.85 if din617 and installation.din617_raceway else 1.0
    sheet.note("The ratings need raceways of 58 HRC or more on your own parts, ground to Ra 0.2.", where=bare)
    unknown = installation.hardness_HRC < 58 and not installation.hardness_factor
    text = (
        "Below 58 HRC the ratings fall by a factor that HR 1 gives as a chart. Read it there and give it as fH. The "
        "working takes the full ratings, to see if the bearing fails even so."
    )
    sheet.checks.best_case("Soft raceway", bare & unknown, text)
    unused = ~bare & (unknown or f_H * f_D != 1)
    sheet.note("This bearing brings its own raceways, so the inputs on yours do not matter.", where=unused)
    if f_H * f_D != 1:
        hardness, make = np.where(bare, f_H, 1.0), np.where(bare, f_D, 1.0)
        C = sheet.step(DYNAMIC_ON_RACEWAY, "fD is 0.85 for a raceway to DIN 617", f_H=hardness, f_D=make, C_r=printed.C)
        C_0 = sheet.step(STATIC_ON_RACEWAY, f_H=hardness, C_0r=printed.C_0)
        return LoadRatings(C, C_0, 1, hardness * make, hardness)
    return printed
