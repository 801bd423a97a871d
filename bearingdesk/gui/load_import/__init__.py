"""Importing load cases and measured runs, and showing a run."""
