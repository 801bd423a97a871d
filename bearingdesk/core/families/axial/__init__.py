"""Axial ball, cylindrical roller and spherical roller bearings."""
