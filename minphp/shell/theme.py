"""Colours. They are from the terminal's own palette and never grey or yellow, so any background will do."""

import os

from pygments.token import Comment, Error, Generic, Keyword, Name, Number, String, _TokenType

Kind = _TokenType

QUIET = Comment
PROBLEM = Generic.Error
WARNING = Generic.Emph
HEADING = Generic.Heading
PROMPT = Generic.Prompt

# Each word as prompt_toolkit has it, and as the terminal does.
ESCAPE_CODES = {
    "bold": "1",
    "dim": "2",
    "ansired": "31",
    "ansigreen": "32",
    "ansiblue": "34",
    "ansimagenta": "35",
    "ansicyan": "36",
}
_LIGHT_BACKGROUNDS = ("7", "15")


def styles() -> dict[Kind, str]:
    is_light = os.environ.get("COLORFGBG", "").rpartition(";")[2] in _LIGHT_BACKGROUNDS
    blue = "ansiblue" if is_light else "ansicyan"
    return {
        Keyword: "ansimagenta",
        Number: "ansimagenta",
        String: "ansigreen",
        Name.Variable: blue,
        Name.Class: "bold",
        Name.Decorator: f"bold {blue}",
        Error: "ansired",
        QUIET: "dim",
        PROBLEM: "bold ansired",
        WARNING: "ansired",
        HEADING: "bold",
        PROMPT: "bold ansigreen",
    }
