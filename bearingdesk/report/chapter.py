"""One calculation in the report: its rows in the summary, its signed pages and its appendices."""

from collections.abc import Collection, Sequence

from bearingdesk.core.engine.rating import governing
from bearingdesk.core.working.blocks import VERDICT_WORDS, Check, Quantity, percent, worst
from bearingdesk.project.evaluate import Outcome, plots
from bearingdesk.project.summary import result_cell, verdict_words
from bearingdesk.report.appendices import Appendices
from bearingdesk.report.blocks import Blocks, Json
from bearingdesk.report.brief import Brief, life_key
from bearingdesk.report.place import Place, of_chosen_class, places_of


def _governing(checks: Sequence[Check]) -> str:
    check = governing(checks)
    return ", ".join(filter(None, (check.title, percent(check.utilisation)))) if check else "–"


class Chapter:
    def __init__(self, outcome: Outcome, blocks: Blocks) -> None:
        self._outcome, self._blocks, self._places = outcome, blocks, places_of(outcome, blocks.units)

    def summary(self) -> list[Json]:
        """Its rows in the project's summary: each bearing and, if that warns, its mounting."""
        rows = []
        for place in self._places:
            rating = place.rating
            judged = rating.judgement.mark is not None
            rows.append(
                {
                    "bearing": f"{place.name}: {place.code}" if place.name else place.code,
                    "life": self._result(place, life_key(place)) if judged else "–",
                    "safety": self._result(place, "static_safety") if judged else "–",
                    "governing": _governing(rating.checks) if judged else "–",
                    "status": rating.verdict,
                    "words": verdict_words(rating),
                }
            )
            if place.unmet:
                status = worst(check.status for check in place.unmet)
                said = {"governing": _governing(place.unmet), "status": status, "words": VERDICT_WORDS[status]}
                rows.append({"bearing": "its mounting", "life": "", "safety": ""} | said)
        return rows

    def content(self, appendices: Collection[str]) -> Json:
        curves = [[of_chosen_class(plot) for plot in plots(self._outcome, place.number)] for place in self._places]
        parts = self._outcome, self._places, curves, self._blocks
        return Brief(*parts).content() | {"appendices": list(Appendices(*parts).content(appendices))}

    def _result(self, place: Place, key: str) -> str:
        cell = result_cell(place.rating, key) if key else None
        text = self._blocks.units.text(*cell) if isinstance(cell, Quantity) else cell
        return text + " (estimate)" * (key in place.rating.estimates) if text else "–"
