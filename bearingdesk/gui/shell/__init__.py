"""The application and its main window, with commands, menus and help."""
