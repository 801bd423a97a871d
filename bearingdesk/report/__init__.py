"""A project as a PDF. The window imports this package, so it loads nothing itself."""

PAPERS = {"a4": "A4", "letter": "Letter"}
