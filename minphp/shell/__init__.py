"""The prompt. `prompt.Prompt` is the way in.

Text in this package is PHP's, with a character for each byte. Only `editor.py` and `lexer.py` meet Python's.
"""
