"""Viscosity of an oil against temperature."""

from functools import cache

import numpy as np

from bearingdesk.core.basics.arrays import Array, Numbers
from bearingdesk.core.working.formula import Formula

# ASTM D341: log log(ν + 0.7) is a straight line against the logarithm of the absolute temperature.
WALTHER_SLOPE = Formula(
    "m", "Slope of the viscosity line",
    "log(log(nu_40 + 0.7) / log(nu_100 + 0.7)) / log(373.15 / 313.15)", "", "standard", "ASTM D341",
)  # fmt: skip
WALTHER = Formula(
    "nu", "Viscosity at the running temperature",
    "(nu_40 + 0.7) ** ((313.15 / (vartheta + 273.15)) ** m) - 0.7", "mm²/s", "standard", "ASTM D341",
)  # fmt: skip

# ASTM D2270, table X2.1: from a viscosity Y at 100 °C upwards, the viscosities at 40 °C of the reference oils of
# index 0 and 100 are quadratics in Y.
_REFERENCE_OILS = (
    (2.0, (1.14673, 1.7576, -0.109), (0.84155, 1.5521, -0.077)),
    (3.8, (3.38095, -15.4952, 33.196), (0.78571, 1.7929, -0.183)),
    (4.4, (2.5, -7.2143, 13.812), (0.82143, 1.5679, 0.119)),
    (5.0, (0.101, 16.635, -45.469), (0.04985, 9.1613, -18.557)),
    (6.4, (3.35714, -23.5643, 78.466), (0.22619, 7.7369, -16.656)),
    (7.0, (0.01191, 21.475, -72.870), (0.79762, -0.7321, 14.61)),
    (7.7, (0.41858, 16.1558, -56.040), (0.05794, 10.5156, -28.240)),
    (9.0, (0.88779, 7.5527, -16.600), (0.26665, 6.7015, -10.810)),
    (12.0, (0.7672, 10.7972, -38.180), (0.20073, 8.4658, -22.490)),
    (15.0, (0.97305, 5.3135, -2.200), (0.28889, 5.9741, -4.930)),
    (18.0, (0.97256, 5.25, -0.980), (0.24504, 7.416, -16.730)),
    (22.0, (0.91413, 7.4759, -21.820), (0.20323, 9.1267, -34.230)),
    (28.0, (0.87031, 9.7157, -50.770), (0.18411, 10.1015, -46.750)),
    (40.0, (0.84703, 12.6752, -133.310), (0.17029, 11.4866, -80.620)),
    (55.0, (0.85921, 11.1009, -83.19), (0.17130, 11.3680, -76.940)),
    (70.0, (0.83531, 14.6731, -216.246), (0.16841, 11.8493, -96.947)),
)


def viscosity_at_40(nu_100: Array, index: float) -> Array:
    """Of an oil with this viscosity at 100 °C and a viscosity index of up to 100."""
    starts, zero, hundred = map(np.array, zip(*_REFERENCE_OILS, strict=True))
    band = np.maximum(np.searchsorted(starts, nu_100, side="right") - 1, 0)
    low, high = ((a * nu_100 + b) * nu_100 + c for a, b, c in (zero[band].T, hundred[band].T))
    result: Array = low - index / 100 * (low - high)
    return result


@cache
def _mineral_oils() -> tuple[Array, Array]:
    # The standard starts at 2 mm²/s; its first quadratic is continued down to ISO VG 2.
    nu_100 = np.geomspace(0.9, 600, 400)
    return viscosity_at_40(nu_100, 95), nu_100


def mineral_viscosity_at_100(nu_40: float) -> float:
    """Of a mineral oil of viscosity index 95."""
    return float(np.interp(nu_40, *_mineral_oils()))


def viscosity_at(temperature_C: Numbers, nu_40: Numbers, nu_100: Numbers) -> Numbers:
    with np.errstate(over="ignore"):
        return WALTHER(nu_40=nu_40, vartheta=np.asarray(temperature_C), m=WALTHER_SLOPE(nu_40=nu_40, nu_100=nu_100))


def mineral_grade_for(viscosity: float, temperature_C: float) -> float:
    """The viscosity at 40 °C of the mineral oil that has `viscosity` at this temperature; NaN if none is so thick."""
    nu_40, nu_100 = _mineral_oils()
    running = np.maximum.accumulate(viscosity_at(temperature_C, nu_40, nu_100))
    return float(np.interp(viscosity, running, nu_40, right=np.nan))
