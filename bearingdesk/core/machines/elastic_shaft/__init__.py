"""An elastic shaft on two to six bearings."""

from dataclasses import dataclass

from bearingdesk.core.machines.elastic_shaft.inputs import LETTERS, ElasticInputs, ShaftSection, Support

__all__ = ["ElasticShaft", "ShaftSection", "Support"]


@dataclass(frozen=True)
class ElasticShaft(ElasticInputs):
    kind = "elastic_shaft"
    title = "Elastic shaft"
    first_bearings = ("6308", "NU208-E-TVP2")
    headline = ("L_nmh", "w_max", "c_P", "n_c_1")

    @property
    def positions(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(f"Bearing {letter}" for letter in LETTERS[: len(self.supports)])
