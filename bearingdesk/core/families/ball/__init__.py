"""Deep groove, angular contact and spindle bearings."""
