"""Functions on strings: of bytes, and of characters in `multibyte`."""
