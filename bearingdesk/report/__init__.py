"""A project as a PDF. The window imports this package, so it loads nothing itself."""

PAPERS = {"a4": "A4", "letter": "Letter"}
# In the order of printing: the title of each, and what it holds.
APPENDICES = {
    "working": ("Working", "Each formula in symbols and with its numbers, from the loads to the fits."),
    "plots": ("All plots", "Life, static safety, lubricant film, tilt, and the loads over a move or a run."),
    "tables": ("Tables", "All results, catalogue and mounting data, the inside of the bearing, the lines of a shaft."),
    "assembly": ("Assembly sheet", "A page for the fitter: assembly, lubricant, removal and storage."),
}
