"""The right of the calculation: verdict, checks, plots, working and data."""
