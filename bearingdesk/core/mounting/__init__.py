"""Methods for the drawing and the order that several families share: order codes, tolerances, fits, clearance."""
