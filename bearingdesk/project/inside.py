"""The page on the inside of a bearing, the same for the window, the report and the command line."""

from bearingdesk.core.methods.inside.plots import inside_plots
from bearingdesk.core.methods.inside.tables import inside_tables
from bearingdesk.core.working.blocks import Section
from bearingdesk.project.evaluate import Outcome, study
from bearingdesk.project.summary import inside_figures


def inside_sections(outcome: Outcome, position: int, each_element: bool = True) -> list[Section]:
    """Empty if the inner model has nothing on this bearing."""
    rating = outcome.ratings[position]
    if not (figures := inside_figures(rating)).rows:
        return []
    return [Section("", (figures, *inside_plots(study(outcome, position)))), *inside_tables(rating, each_element)]
