"""The open project: its edits, its file, recovery and long work."""
