"""Runs the rules that it is handed on bearings × load cases. It knows no family."""
