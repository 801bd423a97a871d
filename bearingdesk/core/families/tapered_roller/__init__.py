"""Tapered roller bearings."""
