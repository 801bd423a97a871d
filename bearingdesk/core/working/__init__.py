"""Results as data: formulas, steps, checks, tables, plots and drawings."""
