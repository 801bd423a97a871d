"""Type names shared by the calculations."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
# An array or a plain number. Arrays broadcast as bearings × load cases.
Numbers = Any
# A row of a catalogue file or a look-up table. A figure is a float or a text; an empty cell has no key.
Row = Mapping[str, Any]
# Gives the rows of a look-up table by its name in resources/tables.
Tables = Callable[[str], Sequence[Row]]
