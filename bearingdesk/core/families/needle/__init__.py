"""Needle roller bearings and roller clutches."""
