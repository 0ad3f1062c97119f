"""Everything that PHP says about a source before it runs any of it, found in one walk of the tree.

Each module holds the rules of one topic. The same walk resolves names, and marks generators and strict files.
"""

from minphp.syntax.checks import classes, expressions, jumps, routines, statements, top_level, variables
from minphp.syntax.checks.context import Context
from minphp.syntax.names import Imports
from minphp.syntax.nodes import File

_RULES = {
    node_type: rule
    for topic in (classes, expressions, jumps, routines, statements, top_level, variables)
    for node_type, rule in topic.rule.by_node_type.items()
}


def check(file: File, imports: Imports | None = None, *, path: str = "") -> None:
    """Raise the first `CompileError`, after adding the warnings before it to `file.diagnostics`.

    `imports` carries the namespace and its aliases from one source to the next. `path` goes into closures' names.
    """
    imports = imports or Imports()
    imports.begin_source()
    Context(_RULES, file, imports, path).visit(file)
