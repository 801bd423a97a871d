"""The makers' catalogues, as they are cited."""

from bearingdesk.core.engine.family import Catalogue

THK_CROSS_ROLLER = Catalogue("THK", "THK, Cross-Roller Ring, General Catalog section A18, 2022", "THK A18")
THK_FLAT_ROLLER = Catalogue("THK", "THK, Flat Roller, General Catalog section A11", "THK A11")
HR1 = Catalogue("Schaeffler", "Schaeffler, Rolling Bearings HR 1, Korean edition, 2017", "HR 1")
