"""One subject a file, shared by the families."""
