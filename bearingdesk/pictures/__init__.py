"""Plots and drawings as SVG and DXF."""
