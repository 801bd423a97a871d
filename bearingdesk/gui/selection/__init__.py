"""Choosing a bearing: the ranked catalogue, the trade-off plot, the comparison and the user's own bearings."""
