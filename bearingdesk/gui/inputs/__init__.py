"""The left of the calculation: loads, conditions, requirements and what the report says besides."""
