"""Stream contexts. They keep their options, though no kind of stream in minphp has any to read."""

from minphp.library.core.variables import require_resource
from minphp.library.files.streams import Stream
from minphp.library.registry import BadArgument, builtin, running_name
from minphp.runtime.arrays import Key, PhpArray
from minphp.runtime.errors import deprecated, error
from minphp.runtime.frames import COUNT, FUNCTION
from minphp.runtime.objects import value_name
from minphp.runtime.running import current
from minphp.runtime.values import UNSET, Resource, Value


class Context(Resource):
    kind = "stream-context"

    def __init__(self) -> None:
        super().__init__()
        self.options: dict[Key, dict[Key, Value]] = {}
        self.notification: Value = UNSET

    def add_options(self, options: PhpArray | None) -> "Context":
        for wrapper, settings in options.items() if options else ():
            if type(wrapper) is not str or type(settings) is not PhpArray:
                raise error("ValueError", 'Options should have the form ["wrappername"]["optionname"] = $value')
            self.options.setdefault(wrapper, {}).update(item for item in settings.items() if type(item[0]) is str)
        return self


def context_from(value: Value) -> Context:
    """The context that an optional argument means."""
    if value is None:
        return current().state(Context)
    if not isinstance(value, Resource):
        position = next(each.position for each in current().frame[FUNCTION].parameters if each.name == "context")
        raise BadArgument(position + 1, f"must be of type resource or null, {value_name(value)} given", "TypeError")
    if not isinstance(value, Context):
        raise error("TypeError", f"{running_name()}(): supplied resource is not a valid Stream-Context resource")
    return value


def _context_of(value: Value) -> Context:
    if isinstance(value, Stream) and value.is_open:
        value = value.context = Context() if value.context in (None, context_from(None)) else value.context
    if not isinstance(require_resource(value), Context):
        raise BadArgument(1, "must be a valid stream/context", "TypeError")
    return value


@builtin("stream_context_create(?array $options = null, ?array $params = null)")
def stream_context_create(options: PhpArray | None, parameters: PhpArray | None) -> Context:
    """Make a context, with options by wrapper."""
    context = Context().add_options(options)
    stream_context_set_params(context, parameters or PhpArray([]))
    return context


@builtin("stream_context_get_default(?array $options = null)")
@builtin("stream_context_set_default(array $options)")
def stream_context_get_default(options: PhpArray | None) -> Context:
    """The context that is used when none is given, after adding options to it."""
    return context_from(None).add_options(options)


@builtin("stream_context_get_options($stream_or_context): array")
def stream_context_get_options(context: Value) -> PhpArray:
    """A context's options, by wrapper."""
    return PhpArray({wrapper: PhpArray(dict(settings)) for wrapper, settings in _context_of(context).options.items()})


@builtin("stream_context_set_options($context, array $options): true")
def stream_context_set_options(context: Value, options: PhpArray) -> bool:
    """Add options to a context."""
    _context_of(context).add_options(options)
    return True


@builtin(
    "stream_context_set_option($context, array|string $wrapper_or_options, ?string $option_name = null, "
    "mixed $value = UNKNOWN): true"
)
def stream_context_set_option(context: Value, wrapper: PhpArray | str, name: str | None, value: Value = UNSET) -> bool:
    """Add one option to a context."""
    if current().frame[COUNT] == 2:
        advice = "use stream_context_set_options() instead"
        deprecated(f"Calling stream_context_set_option() with 2 arguments is deprecated, {advice}")
    condition = f"when argument #2 ($wrapper_or_options) is {'a string' if isinstance(wrapper, str) else 'an array'}"
    if isinstance(wrapper, str) == (name is None):
        raise BadArgument(3, f"{'cannot' if name is None else 'must'} be null {condition}")
    if isinstance(wrapper, str) == (value is UNSET):
        raise BadArgument(4, f"{'must' if value is UNSET else 'cannot'} be provided {condition}")
    options = PhpArray({wrapper: PhpArray({name: value})}) if isinstance(wrapper, str) else wrapper
    return stream_context_set_options(context, options)


@builtin("stream_context_get_params($context): array")
def stream_context_get_params(context: Value) -> PhpArray:
    """A context's notification callback and its options."""
    notification = _context_of(context).notification
    parameters = {} if notification is UNSET else {"notification": notification}
    return PhpArray(parameters | {"options": stream_context_get_options(context)})


@builtin("stream_context_set_params($context, array $params): true")
def stream_context_set_params(value: Value, parameters: PhpArray) -> bool:
    """Set a context's notification callback, or add to its options."""
    context, options = _context_of(value), parameters.get("options", PhpArray([]))
    context.notification = parameters.get("notification", context.notification)
    if type(options) is not PhpArray:
        raise error("TypeError", "Invalid stream/context parameter")
    return stream_context_set_options(context, options)
