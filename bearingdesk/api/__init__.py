"""The public functions, their options and their JSON."""
