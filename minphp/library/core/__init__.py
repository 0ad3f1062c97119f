"""The built-ins that belong to the language itself."""
