"""Validating and sanitizing input."""
