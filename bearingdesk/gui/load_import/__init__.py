"""Importing load cases, measured runs and own bearings, and showing a run."""
