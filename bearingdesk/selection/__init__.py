"""The catalogue under a duty: listing, filters, ranked table, comparison and trade-off."""
