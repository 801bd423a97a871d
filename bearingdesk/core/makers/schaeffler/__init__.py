"""What the families of Schaeffler's HR 1 share."""
