"""Errors, arrays, quantities and units."""
