"""Track rollers."""
