"""Arithmetic, rounding, other bases and random numbers."""
