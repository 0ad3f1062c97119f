"""Walks each function's tree once, on its first call, turning every node into a Python closure that runs it.

Importing a module here teaches `Scope` its kinds of node.
"""

from minphp.evaluator import (  # noqa: F401
    assignments,
    calls,
    classes,
    constants,
    expressions,
    functions,
    loops,
    operators,
    property_places,
    reading,
    scripts,
    statements,
)
