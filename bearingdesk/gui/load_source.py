"""Where a calculation's loads come from."""

from bearingdesk.project.document import Calculation

TABLE, SERIES, SHAFT = "table", "series", "shaft"


def load_source(calculation: Calculation) -> str:
    """TABLE, SERIES or the kind of machine. A user has one kind of shaft, with or without diameters."""
    if machine := calculation.machine:
        return SHAFT if machine.kind == "elastic_shaft" else machine.kind
    return TABLE if calculation.series is None else SERIES
