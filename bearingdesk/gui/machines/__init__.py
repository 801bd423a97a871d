"""The pane in which a machine model is described."""
