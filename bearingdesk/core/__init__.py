"""The calculations. numpy only: no Qt, no SQLite, no files. Units inside are N, mm, 1/min and °C."""
