"""The built-ins that are written in Python, a module for each topic. A module is imported when a script needs it."""
