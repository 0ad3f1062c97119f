"""What the date classes share: state that shows as properties in dumps, and is rebuilt from them."""

from typing import Any, ClassVar, Generic, NoReturn, TypeVar

from minphp.library.registry import complain, method, running_name
from minphp.runtime.arrays import PhpArray, array_by_name
from minphp.runtime.classes import PhpClass
from minphp.runtime.errors import error
from minphp.runtime.frames import FUNCTION
from minphp.runtime.objects import PhpObject
from minphp.runtime.running import current
from minphp.runtime.values import Value

State = TypeVar("State")

WAKEUP = (
    "#[Deprecated(since: '8.5', message: 'this method is obsolete, as serialization hooks are provided by "
    "__unserialize() and __serialize()')] public function __wakeup(): void"
)


class DateObject(PhpObject, Generic[State]):
    title: ClassVar[str]  # of the built-in class
    _state: State | None = None

    @property
    def state(self) -> State:
        if self._state is None:
            inheriting = f" (inheriting {self.title})" * (self.cls.name != self.title)
            problem = "has not been correctly initialized by calling parent::__construct() in its constructor"
            raise error("DateObjectError", f"Object of type {self.cls.display_name}{inheriting} {problem}")
        return self._state

    def fill(self, state: State) -> Any:
        self._state = state
        return self

    def copy_state(self, original: Any) -> None:
        self._state = original._state

    def describe(self) -> dict[str, Value]:
        """The state, as properties."""
        raise NotImplementedError

    def restore(self, data: PhpArray) -> None:
        """Take the state from what `describe` gave."""
        raise NotImplementedError

    def refuse_data(self) -> NoReturn:
        raise error("Error", f"Invalid serialization data for {self.title} object")

    def to_array(self) -> PhpArray:
        return array_by_name([*self.stored_properties(), *(self.describe() if self._state else {}).items()])

    def debug_info(self) -> PhpArray:
        return self.to_array()

    @method("/** @binding */ public function __serialize(): array")
    def serialize(self) -> PhpArray:
        """The data that serialize() writes."""
        return array_by_name([*self.describe().items(), *self.stored_properties()])

    @method("/** @binding */ public function __unserialize(array $data): void")
    def unserialize(self, data: PhpArray) -> None:
        """Rebuild the object from what __serialize() gave."""
        self.restore(data)
        own = self.describe()
        for key, value in data.items():
            if isinstance(key, str) and key not in own:
                self.props[key if key in self.props else key.rpartition("\0")[2]] = value

    @method(WAKEUP)
    def wake_up(self) -> None:
        """Rebuild the object from its properties."""
        self.restore(self.to_array())


def restored(cls: PhpClass, data: PhpArray) -> PhpObject:
    instance: DateObject[Any] = cls.allocate()
    instance.restore(data)
    return instance


def new_object(class_name: str, state: object) -> Any:
    return current().require_class(class_name).allocate().fill(state)


def fail(error_class: str, message: str, names_itself: bool = True) -> None:
    """A method throws where its procedural twin only warns."""
    if current().frame[FUNCTION].owner:
        raise error(error_class, f"{running_name()}(): {message}" if names_itself else message)
    complain(message)
