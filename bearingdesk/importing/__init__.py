"""Loads and own bearings from tables."""
