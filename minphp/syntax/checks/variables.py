"""Places: what may be assigned to, unset, taken by reference or destructured into."""

from typing import Literal

from minphp.syntax import nodes
from minphp.syntax.checks.context import Context, Rules
from minphp.syntax.checks.folding import fold

rule = Rules()

# An argument is read or written, as the function will turn out to want.
Access = Literal["read", "isset", "write", "unset", "argument"]

PLACES = frozenset({nodes.Variable, nodes.VariableVariable, nodes.Index, nodes.Property, nodes.StaticProperty})
_CALLS = frozenset({nodes.Call, nodes.MethodCall, nodes.StaticCall})

# PHP compiles a call of these to an instruction, whose result cannot be written to. Each has its count of arguments.
_INSTRUCTIONS = {
    **dict.fromkeys(("func_get_args", "func_num_args", "get_called_class"), 0),
    **dict.fromkeys(("boolval", "clone", "count", "doubleval", "floatval", "get_class", "gettype", "intval"), 1),
    **dict.fromkeys(("is_array", "is_bool", "is_double", "is_float", "is_int", "is_integer", "is_long", "is_null"), 1),
    **dict.fromkeys(("is_object", "is_resource", "is_scalar", "is_string", "sizeof", "strlen", "strval"), 1),
    "array_key_exists": 2,
}


def is_named(node: nodes.Node | None, name: str) -> bool:
    """Whether this is the variable `$name`, which can be written `${'name'}` too."""
    if type(node) is nodes.Variable:
        return node.name == name
    return type(node) is nodes.VariableVariable and type(node.name) is nodes.Literal and node.name.value == name


def is_nullsafe_chain(node: nodes.Node | None) -> bool:
    while True:
        if isinstance(node, nodes.Property | nodes.MethodCall) and node.nullsafe:
            return True
        if isinstance(node, nodes.Property | nodes.MethodCall | nodes.Index):
            node = node.base
        elif isinstance(node, nodes.StaticProperty | nodes.StaticCall):
            node = node.class_
        else:
            return False


def forbid_nullsafe_reference(node: nodes.Expression | None, context: Context) -> None:
    if is_nullsafe_chain(node):
        context.fail("Cannot take reference of a nullsafe chain")


def place(node: nodes.Expression, context: Context, access: Access) -> None:
    """Check a chain of `[…]` and `->…`, and whatever it starts from."""
    context.line = node.line
    if type(node) is nodes.Index:
        _index(node, context, access)
    elif type(node) is nodes.Property:
        place(node.base, context, access)
        member_name(node.name, context)
    elif type(node) is nodes.Variable:
        context.scope.variables[node.name] = None
        if node.name == "http_response_header":
            _response_header(context, access)
    else:
        context.visit(node)
        if access in ("write", "unset") and type(node) not in PLACES:
            _require_call_result(node, context)


def member_name(node: nodes.Expression, context: Context) -> None:
    if type(node) is not nodes.Identifier:
        context.visit(node)
        if type(fold(node)) is list:
            context.warn("Array to string conversion")


def _index(node: nodes.Index, context: Context, access: Access) -> None:
    place(node.base, context, access)
    if node.index is not None:
        context.visit(node.index)
    elif access in ("read", "isset"):
        context.fail("Cannot use [] for reading")
    elif access == "unset":
        context.fail("Cannot use [] for unsetting")
    elif is_named(node.base, "GLOBALS"):
        context.fail("Cannot append to $GLOBALS")


def _response_header(context: Context, access: Access) -> None:
    if access == "write":
        context.scope.sets_response_header = True
    elif access in ("read", "argument") and not context.scope.sets_response_header:
        context.deprecate(
            "The predefined locally scoped $http_response_header variable is deprecated, "
            "call http_get_last_response_headers() instead"
        )


def _require_call_result(node: nodes.Expression, context: Context) -> None:
    match node:
        case nodes.Call(nodes.Name() as name, list(arguments)):
            is_plain = not any(argument.unpack or argument.name for argument in arguments)
            is_instruction = is_plain and _INSTRUCTIONS.get(name.resolved.lower()) == len(arguments)
        case nodes.Call(arguments=arguments) | nodes.MethodCall(arguments=arguments):
            is_instruction = arguments is None
        case nodes.StaticCall(arguments=arguments):
            is_instruction = arguments is None
        case nodes.Clone():
            is_instruction = True
        case _:
            context.fail("Cannot use temporary expression in write context", node.line)
    if is_instruction:
        context.fail("Cannot use result of built-in function in write context")


def writable(node: nodes.Expression, context: Context, access: Access = "write") -> None:
    context.line = node.line
    if type(node) is nodes.Call:
        context.fail("Can't use function return value in write context")
    if type(node) in _CALLS:
        context.fail("Can't use method return value in write context")
    if type(node) is not nodes.Variable and is_nullsafe_chain(node):
        context.fail("Can't use nullsafe operator in write context")
    if is_named(node, "GLOBALS"):
        context.fail("$GLOBALS can only be modified using the $GLOBALS[$name] = $value syntax")
    place(node, context, access)


def assignable(node: nodes.Expression, context: Context) -> None:
    """Check the left side of an `=`."""
    if type(node) is nodes.Array:
        _pattern(node, context)
    elif is_named(node, "this"):
        context.fail("Cannot re-assign $this")
    else:
        writable(node, context)


def _pattern(node: nodes.Array, context: Context) -> None:
    context.line = node.line
    first = next(filter(None, node.items), None)
    if first is None:
        context.fail("Cannot use empty list")
    for item in node.items:
        if item is None:
            if first.key:
                context.fail("Cannot use empty array entries in keyed array assignment")
            continue
        if item.unpack:
            context.fail("Spread operator is not supported in assignments")
        if (item.key is None) != (first.key is None):
            context.fail("Cannot mix keyed and unkeyed array entries in assignments")
        context.visit(item.key)
        _require_pattern_target(item.value, node.keyword, context)
        assignable(item.value, context)


def _require_pattern_target(node: nodes.Expression, keyword: str, context: Context) -> None:
    if type(node) is not nodes.Array:
        if not is_referable(node):
            context.fail("Assignments can only happen to writable values")
    elif node.keyword == "array":
        context.fail("Cannot assign to array(), use [] instead")
    elif node.keyword != keyword:
        context.fail("Cannot mix [] and list()")


def is_referable(node: nodes.Expression) -> bool:
    """Whether this is a chain that starts from a variable or a call, and has no `?->` in it."""
    start = node
    while isinstance(start, nodes.Index | nodes.Property):
        start = start.base
    return (type(start) in PLACES or type(start) in _CALLS) and not is_nullsafe_chain(node)


def takes_references(node: nodes.Expression) -> bool:
    """Whether this is a pattern with a `&` in it, at any depth."""
    return type(node) is nodes.Array and any(
        item.by_reference or takes_references(item.value) for item in node.items if item
    )


@rule(nodes.Variable, nodes.Index, nodes.Property)
def read(node: nodes.Expression, context: Context) -> None:
    place(node, context, "read")


@rule(nodes.VariableVariable)
def variable_variable(node: nodes.VariableVariable, context: Context) -> None:
    member_name(node.name, context)


@rule(nodes.Assign)
def assign(node: nodes.Assign, context: Context) -> None:
    if type(node.target) is not nodes.Array:
        assignable(node.target, context)
        context.visit(node.value)
        return
    if takes_references(node.target):
        if type(node.value) not in PLACES | _CALLS:
            context.fail("Cannot assign reference to non referenceable value")
        forbid_nullsafe_reference(node.value, context)
        place(node.value, context, "write")
    else:
        context.visit(node.value)
    _pattern(node.target, context)


@rule(nodes.AssignReference)
def assign_reference(node: nodes.AssignReference, context: Context) -> None:
    assignable(node.target, context)
    forbid_nullsafe_reference(node.value, context)
    if is_named(node.value, "GLOBALS"):
        context.fail("Cannot acquire reference to $GLOBALS")
    place(node.value, context, "write")


@rule(nodes.CompoundAssign)
def compound_assign(node: nodes.CompoundAssign, context: Context) -> None:
    if node.operator == "??":
        assignable(node.target, context)
        _forbid_append(node.target, context)
    else:
        writable(node.target, context)
    context.visit(node.value)


def _forbid_append(node: nodes.Expression, context: Context) -> None:
    while isinstance(node, nodes.Index | nodes.Property):
        if isinstance(node, nodes.Index) and node.index is None:
            context.fail("Cannot use [] for reading")
        node = node.base


@rule(nodes.Increment)
def increment(node: nodes.Increment, context: Context) -> None:
    writable(node.target, context)


@rule(nodes.Isset)
def isset(node: nodes.Isset, context: Context) -> None:
    for operand in node.operands:
        if type(operand) not in PLACES:
            context.fail(
                'Cannot use isset() on the result of an expression (you can use "null !== expression" instead)',
                operand.line,
            )
        place(operand, context, "isset")


@rule(nodes.Empty)
def empty(node: nodes.Empty, context: Context) -> None:
    place(node.operand, context, "isset")


@rule(nodes.Unset)
def unset(node: nodes.Unset, context: Context) -> None:
    for target in node.targets:
        context.line = target.line
        if is_named(target, "this"):
            context.fail("Cannot unset $this")
        writable(target, context, "unset")


@rule(nodes.Global)
def global_(node: nodes.Global, context: Context) -> None:
    for variable in node.variables:
        if is_named(variable, "this"):
            context.fail("Cannot use $this as global variable", variable.line)
        place(variable, context, "write")


@rule(nodes.Static)
def static(node: nodes.Static, context: Context) -> None:
    declared = context.scope.static_variables
    for variable in node.variables:
        if variable.name == "this":
            context.fail("Cannot use $this as static variable", variable.line)
        if variable.name in declared:
            context.fail(f"Duplicate declaration of static variable ${variable.name}", variable.line)
        declared.add(variable.name)
        context.scope.variables[variable.name] = None
        context.visit(variable.value)
