"""The document, its file and what is computed from it."""
