"""The catalogue: built from resources/ into catalog.sqlite, and read from there."""

from bearingdesk.catalog.catalog import Catalog, designation_key, shipped_catalog

__all__ = ["Catalog", "designation_key", "shipped_catalog"]
