"""How far the condensed run, which ranks the catalogue, is from the whole one. Run: python benchmarks/condensing.py"""

import numpy as np

from bearingdesk.catalog import shipped_catalog
from bearingdesk.core.engine.ranking import rank
from bearingdesk.core.families import FAMILIES
from bearingdesk.core.inputs.duty import Duty
from bearingdesk.core.inputs.installation import Installation
from bearingdesk.core.machines.measured_run import TIME, TimeSeries

ROWS = 100_000
# A longer life is shown as "> 1,000,000 h".
CEILING_H = 1e6
DUTIES = {
    "no aISO": Duty(),
    "thin oil": Duty(viscosity=12.0),
    "thick, clean": Duty(viscosity=150.0, contamination=0.9),
    "EP additives": Duty(viscosity=25.0, ep_additives=True),
}


def runs() -> dict[str, dict[str, np.ndarray]]:
    random, phase = np.random.default_rng(7), np.linspace(0, 2 * np.pi, ROWS)

    def even(low: float, high: float) -> np.ndarray:
        return random.uniform(low, high, ROWS)

    def skewed(median: float, spread: float) -> np.ndarray:
        return median * random.lognormal(0, spread, ROWS)

    load, wave = skewed(3000, 0.5), np.sin(9 * phase)
    return {
        "all at random": {"radial_N": even(0, 8000), "axial_N": even(-3000, 3000), "speed_rpm": even(-3000, 3000)},
        "long tails": {"radial_N": skewed(2000, 0.8), "axial_N": skewed(500, 1), "speed_rpm": skewed(300, 1.5)},
        "close to e": {"radial_N": load, "axial_N": load * even(0.195, 0.205), "speed_rpm": even(0, 1500)},
        "radial, pauses": {"radial_N": load, "speed_rpm": 1500 * wave * (np.sin(4 * phase) > 0)},
        "axial": {"axial_N": 2 * load, "speed_rpm": even(0, 900)},
        "turning load": {"radial_N": 5000 * wave, "axial_N": 5000 * np.cos(9 * phase), "speed_rpm": 50 * phase},
        "moment": {"radial_N": load, "axial_N": 3000 * wave, "moment_Nm": skewed(300, 0.7), "speed_rpm": 5 * phase},
        "travel": {"radial_N": load / 3, "travel_m_per_min": even(0, 60)},
    }


def main() -> None:
    catalog = shipped_catalog()
    families = [family.take(np.linspace(0, len(family) - 1, 5).astype(int)) for family in catalog.families()]
    ruled = [(FAMILIES[family.family].rules, family) for family in families]
    print(f"Largest error of the modified life in %, of lives up to {CEILING_H:,.0f} h (and of any life)")
    print(f"{'':16}{'cases':>6}", *(f"{name:>14}" for name in DUTIES), f"{'static':>8}")
    for name, columns in runs().items():
        series, cells = TimeSeries({TIME: np.arange(ROWS)} | columns), []
        for duty in DUTIES.values():
            exact, condensed = (
                rank(ruled, lambda _, cases=cases: cases, duty, Installation(), catalog.table).results
                for cases in (series.cases(), series.condensed())
            )
            with np.errstate(invalid="ignore"):
                life, static = (
                    np.nan_to_num(np.abs(condensed[key] / exact[key] - 1))
                    for key in ("modified_life_h", "static_safety")
                )
            shown = life * (exact["modified_life_h"] <= CEILING_H)
            cells.append(f"{100 * shown.max():7.2f} ({100 * life.max():4.1f})")
        print(f"{name:16}{series.condensed().size:6}", *cells, f"{static.max():8.0e}")


if __name__ == "__main__":
    main()
