"""THK flat rollers."""
