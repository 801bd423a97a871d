"""THK cross-roller rings."""
