"""Strings of characters in some encoding: the `mb_` and `iconv` functions."""
