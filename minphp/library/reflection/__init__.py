"""Reflection: a module for each family of reflectors."""
