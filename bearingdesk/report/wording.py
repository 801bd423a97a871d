"""Takes out of a text what only someone at the screen can act on. Advice on the design stays."""

import re

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_FOR_THE_SCREEN = re.compile(
    r"Enter |Choose (it under|a zone to see)|Give (yours|roller_count|f2 |it (as your own|from the data)|a hollow shaft"
    r"|the (operating clearance|fatigue limit|temperatures? |one that it will))"
)
_REWORDED = {
    " that is typed under Installation": " that is given",
    "unless you type an operating clearance": "unless an operating clearance is given",
    " (whole in DXF)": "",
    " Count them, and give roller_count.": "",
    "; give your own": "",
    ", until you choose.": ".",
    "unless you give one": "unless one is given",
    "In a load case that you type, give the partner's Fr or include it yourself.": "A given load case must "
    "include it, or have the partner's Fr.",
    "Enter a load. Without one": "No load is given. Without one",
    "No cage length is typed": "No cage length is given",
    "Give the lubricant's viscosity, or ask": "Ask",
    "Give that rigidity, or take": "Confirm that rigidity, or take",
    ": enter its data sheet as your own bearing": ": confirm them from its data sheet",
}


def for_paper(text: str) -> str:
    for screen, paper in _REWORDED.items():
        text = text.replace(screen, paper)
    return " ".join(sentence for sentence in _SENTENCE_END.split(text) if not _FOR_THE_SCREEN.match(sentence)) or text
