"""What the families of one maker share."""
