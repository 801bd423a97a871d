"""The editor of a shaft, which is its drawing."""
