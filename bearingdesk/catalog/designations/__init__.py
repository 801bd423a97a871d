"""Reads designations as makers and dealers spell them. What it knows is in resources/tables/designation_*.csv."""
