"""What tables of loads and lists of bearings share: where the headings are, and which unit a column has."""
