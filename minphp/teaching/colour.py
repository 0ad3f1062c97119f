"""Whether to use colour. The prompt asks too, so this imports nothing of the tools."""

import os


def wants_colour() -> bool:
    return not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
