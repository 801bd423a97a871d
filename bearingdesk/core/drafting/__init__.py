"""The outlines and parts from which a bearing's section is drawn."""
