"""Widgets that show and edit the core's plain data. None of them knows the document."""
