"""docs/library.md says what the signatures say."""

import runpy

from support import ROOT


def test_the_page_is_not_stale():
    generator = runpy.run_path(str(ROOT / "docs/generate_library.py"))
    is_current = generator["PAGE"].read_text("utf-8") == generator["page"]()
    assert is_current, "docs/library.md is stale: run `make docs`"
