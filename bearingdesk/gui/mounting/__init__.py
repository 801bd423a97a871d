"""The Mounting pane."""
