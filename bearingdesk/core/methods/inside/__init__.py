"""The inner model on a sheet: element loads, pressure, stiffness, preload and moment. All of it is an estimate."""
