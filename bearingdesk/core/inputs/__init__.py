"""What the user gives: declarations, duty, installation and load cases."""
