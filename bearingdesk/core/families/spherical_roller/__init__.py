"""Spherical roller bearings."""
