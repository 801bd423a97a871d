"""BearingDesk: choose a rolling bearing and check it."""
