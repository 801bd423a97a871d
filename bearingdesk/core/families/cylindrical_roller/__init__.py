"""Cylindrical roller bearings."""
