"""The outline of a file: `declare`, namespaces, `use` and global constants."""

from minphp.syntax import nodes
from minphp.syntax.checks.attributes import attributes
from minphp.syntax.checks.constant_expressions import constant_expression
from minphp.syntax.checks.context import Context, Rules
from minphp.syntax.checks.jumps import check_gotos
from minphp.syntax.errors import CatchableError, CompileError
from minphp.syntax.names import KEYWORD_CONSTANTS, last_part

rule = Rules()


@rule(nodes.File)
def file(node: nodes.File, context: Context) -> None:
    first_namespace: nodes.Namespace | None = None
    for statement in node.body:
        context.line = statement.line
        if type(statement) is nodes.HaltCompiler:
            break
        if type(statement) is nodes.Namespace:
            _namespace(statement, first_namespace, context)
            first_namespace = first_namespace or statement
            continue
        context.visit(statement)
        if first_namespace and first_namespace.body is not None:
            is_declaration = isinstance(statement, nodes.Declaration)
            context.fail("No code may exist outside of namespace {}", statement.end_line if is_declaration else None)
    check_gotos(context)


def _is_at_top(node: nodes.Statement, context: Context) -> bool:
    """Whether only `declare` statements come before this one."""
    for statement in context.file.body:
        if statement is node or type(statement) is not nodes.Declare:
            return statement is node
    return False


def _namespace(node: nodes.Namespace, first: nodes.Namespace | None, context: Context) -> None:
    if first:
        _require_same_form(node, has_braces=first.body is not None, context=context)
    elif not _is_at_top(node, context):
        context.fail(
            "Namespace declaration statement has to be the very first statement or after any declare call in the script"
        )
    if node.name and node.name.lower() == "namespace":
        context.fail(f"Cannot use '{node.name}' as namespace name")
    context.imports.enter_namespace(node.name or "")
    if node.body is not None:
        context.visit_all(node.body)
        context.imports.enter_namespace("")


@rule(nodes.Namespace)
def nested_namespace(node: nodes.Namespace, context: Context) -> None:
    _require_same_form(node, has_braces=True, context=context)
    context.fail("Namespace declarations cannot be nested")


def _require_same_form(node: nodes.Namespace, has_braces: bool, context: Context) -> None:
    if (node.body is not None) != has_braces:
        context.fail("Cannot mix bracketed namespace declarations with unbracketed namespace declarations")


@rule(nodes.Use)
def use(node: nodes.Use, context: Context) -> None:
    context.line = node.items[0].line
    for item in node.items:
        name = (f"{node.prefix}\\{item.name}" if node.prefix else item.name).removeprefix("\\")
        if "\\" not in name and not item.alias and not context.imports.namespace:
            context.warn(f"The use statement with non-compound name '{name}' has no effect")
        context.imports.add(item.kind, name, item.alias or last_part(name), context.line)


@rule(nodes.Constants)
def constants(node: nodes.Constants, context: Context) -> None:
    context.line = node.items[0].line
    for item in node.items:
        constant_expression(item.value, context, allow_objects=True)
        if item.name.lower() in KEYWORD_CONSTANTS:
            context.fail(f"Cannot redeclare constant '{item.name}'")
        item.resolved = context.imports.declare("const", item.name, context.line)
    if node.attributes and len(node.items) > 1:
        context.fail("Cannot apply attributes to multiple constants at once")
    attributes(node, context)


@rule(nodes.Declare)
def declare(node: nodes.Declare, context: Context) -> None:
    for directive in node.directives:
        name = directive.name.lower()
        if type(directive.value) is not nodes.Literal:
            subject = "Encoding" if name == "encoding" else f"declare({directive.name}) value"
            refusal = CatchableError if subject == "Encoding" else CompileError
            raise refusal(f"{subject} must be a literal", context.line)
        if name == "strict_types":
            _require_whole_file(node, name, context)
            _strict_types(directive.value, context)
        elif name == "dialect":
            _require_whole_file(node, name, context)
        elif name == "encoding":
            _encoding(node, context)
        elif name != "ticks":
            context.compile_warn(f"Unsupported declare '{directive.name}'")
    context.visit_all(node.body)


def _require_whole_file(node: nodes.Declare, name: str, context: Context) -> None:
    if not _is_at_top(node, context):
        context.fail(f"{name} declaration must be the very first statement in the script")
    if node.body is not None:
        context.fail(f"{name} declaration must not use block mode")


def _strict_types(literal: nodes.Literal, context: Context) -> None:
    if type(literal.value) is not int or literal.value not in (0, 1):
        context.fail("strict_types declaration must have 0 or 1 as its value")
    if literal.value:
        context.file.strict_types = True


def _encoding(node: nodes.Declare, context: Context) -> None:
    context.compile_warn("declare(encoding=...) ignored because Zend multibyte feature is turned off by settings")
    if not _is_at_top(node, context):
        context.fail("Encoding declaration pragma must be the very first statement in the script")
