"""The first draft of Attributes, 2016: names are unqualified, and a result's shape follows the number of values."""

from minphp.dialects.attributes_2016 import Attributes2016
from minphp.runtime.arrays import PhpArray
from minphp.runtime.values import Value
from minphp.syntax import nodes


class Attributes2016Draft(Attributes2016):
    name = "attributes-2016-draft"
    gives = "name => true, the value, or the values; false for none"

    def validate_name(self, name: nodes.Name) -> None:
        if "\\" in name.text:
            self.lacks(f"a qualified attribute name such as {name.text}", name)

    def no_attributes(self) -> Value:
        return False

    def present(self, values: list[Value]) -> Value:
        if not values:
            return True
        return values[0] if len(values) == 1 else PhpArray(values)


DIALECT = Attributes2016Draft()
