"""The examples that need a framework give their output wherever it is installed."""

import pytest
from support import ROOT, run_file


@pytest.mark.parametrize("path", sorted((ROOT / "examples/frameworks").glob("*.php")), ids=lambda path: path.stem)
def test_framework_example(path):
    outcome = run_file(path)
    if "is not installed" in outcome.stderr:
        pytest.skip(outcome.stderr)
    assert outcome == (path.with_suffix(".out").read_text("latin-1"), "", 0)
