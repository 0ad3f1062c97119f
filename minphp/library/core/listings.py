"""Lists of all that is declared: classes, functions, constants and files."""

from minphp.library.registry import builtin
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.errors import deprecated
from minphp.runtime.frames import COUNT
from minphp.runtime.running import current
from minphp.runtime.text import lower
from minphp.runtime.values import Value


def _declared(*kinds: str) -> PhpArray:
    machine = current()
    built_in = [name for name in machine.library.class_names() if not machine.library.gives_way(lower(name))]
    classes = {lower(name): machine.require_class(name) for name in built_in} | machine.classes
    return PhpArray([cls.name if key == cls.key else key for key, cls in classes.items() if cls.kind in kinds])


@builtin("get_declared_classes(): array")
def get_declared_classes() -> PhpArray:
    """The names of all classes and enums, the built-in ones first."""
    return _declared("class", "enum")


@builtin("get_declared_interfaces(): array")
def get_declared_interfaces() -> PhpArray:
    """The names of all interfaces, the built-in ones first."""
    return _declared("interface")


@builtin("get_declared_traits(): array")
def get_declared_traits() -> PhpArray:
    """The names of all traits."""
    return _declared("trait")


@builtin("get_defined_functions(bool $exclude_disabled = true): array")
def get_defined_functions(_exclude_disabled: bool) -> PhpArray:
    """The names of all functions in lower case, under "internal" and "user"."""
    machine = current()
    if machine.frame[COUNT]:
        deprecated("get_defined_functions(): The $exclude_disabled parameter has no effect since PHP 8.0")
    internal = [lower(name) for name in machine.library.function_names()]
    user = [key for key, function in machine.functions.items() if not function.is_internal]
    return PhpArray({"internal": PhpArray(internal), "user": PhpArray(user)})


@builtin("get_defined_constants(bool $categorize = false): array")
def get_defined_constants(categorize: bool) -> PhpArray:
    """All global constants. In categories, each is under its extension or under "user"."""
    machine = current()
    found = map(machine.find_constant, machine.library.constant_names())
    everything = [constant for constant in found if constant and constant.is_internal]
    everything += (constant for constant in machine.constants.values() if not constant.is_internal)
    if not categorize:
        return array_by_name((constant.name, constant.value) for constant in everything)
    categories: dict[str, list[tuple[str, Value]]] = {}
    for constant in everything:
        category = machine.library.extension_of(constant.name) if constant.is_internal else "user"
        categories.setdefault(category, []).append((constant.name, constant.value))
    return PhpArray({category: array_by_name(members) for category, members in categories.items()})


@builtin("get_extension_funcs(string $extension): array|false")
def get_extension_funcs(extension: str) -> PhpArray | bool:
    """The names of the functions that minphp has of one of PHP's extensions."""
    library = current().library
    names = [name for name in library.function_names() if lower(library.extension_of(name)) == lower(extension)]
    return PhpArray(names) if names else False


@builtin("get_included_files(): array")
@builtin("get_required_files(): array")
def get_included_files() -> PhpArray:
    """The paths of the script and of all that it has included."""
    return PhpArray(list(current().included))
