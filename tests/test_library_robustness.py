"""No built-in function lets a Python exception out, whatever it is given.

The choices are seeded by the function's name. ROBUSTNESS_CALLS=200 makes a longer search.
"""

import io
import os
import random

import pytest

from minphp.interpreter import Engine
from minphp.library.index import index
from minphp.runtime.errors import Exit, Fatal, Fault, Throw
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.output import Output
from minphp.runtime.text import from_host
from minphp.runtime.values import Ref

CALLS = int(os.environ.get("ROBUSTNESS_CALLS", 12))  # for each parameter

# These touch files, wait, or change how the interpreter or the process behaves.
IMPURE = (
    *("files.", "strings.file_hashes", "prompt"),
    *("core.autoloading", "core.buffering", "core.clock", "core.handlers", "core.ini", "core.memory", "core.platform"),
)
SLOW = {"levenshtein", "timezone_transitions_get"}
MODULES = sorted(
    {
        module
        for _, module in index().functions.values()
        if not module.startswith(tuple(f"minphp.library.{each}" for each in IMPURE))
    }
)

# Each call of `samples` makes them afresh, as a function may change an object.
PRELUDE = r"""<?php
enum Suit: string { case Hearts = 'H'; }
class Text { public $a = 1; private $b = [2]; function __toString() { return 'text'; } }
function samples() {
    $closed = fopen('php://memory', 'r');
    fclose($closed);
    $shared = 'x';
    return [
        null, true, false,
        0, 1, -1, 2, 3, 8, 10, -7, 36, 255, 256, 1 << 31, PHP_INT_MAX, PHP_INT_MIN,
        0.0, -0.0, 0.5, -1.5, 1e18, 1e308, 5e-324, INF, -INF, NAN,
        '', ' ', 'a', 'abc def', '0', '-12', '1e3', '1.5 kg', "\0", "a\0b", "\xff\xfe", "\xb2\xa0", 'é€😀',
        "\xe2\x82", "a\r\nb", '%', '%s %05.1f %2$d', '\\', 'a..z', '<b a="&amp;">&#x110000;', 'a[]=1&b[c]=%zz',
        '/(a)|(?<n>.)/u', '/[/', '$1 \\9', '{"a":[1,2e999]}', 'a:1:{i:0;R:1;}', 'H*', 'N2a', 'md5', 'UTF-8', 'UTF-16',
        'ISO-8859-1', 'Y-m-d', '2020-02-30 25:00', '+1 day', 'UTC', 'Text', 'Suit', 'Text::a', '<?php echo "$a',
        'http://[::1]:99999/', str_repeat('9', 5000),
        [], [1, 2, 3], ['b', 'a', 'b'], ['a' => 1, 5 => null, '' => 1.5], [[1, 2], ['a' => [3]]], [PHP_INT_MAX => 1],
        [null, true, NAN, '', [], new stdClass, $closed], [&$shared, &$shared], [new Text, Suit::Hearts], [-1, 1 << 40],
        new stdClass, new Text, Suit::Hearts, new ArrayObject([1, 'a' => 2]), new Exception,
        (function () { yield 1; })(),
        new DateTime('2020-01-31'), new DateTimeZone('Asia/Tokyo'), new DateInterval('P1M'), hash_init('md5'),
        fn(...$all) => $all[0] ?? null, fn(...$all) => [], fn(...$all) => NAN, fn() => throw new Exception,
        fopen('php://memory', 'r+'), $closed,
    ];
}
"""


def suits(parameter, value):
    declared = parameter.type
    if declared is None or "mixed" in declared.builtins or type(value) in declared.exact:
        return True
    if not isinstance(value, PhpObject):
        return type_name(value) in declared.builtins
    return bool(
        "object" in declared.builtins
        or ("callable" in declared.builtins and value.cls.key == "closure")
        or any(name in str(declared).lower() for name in value.cls.lineage)
    )


def argument_lists(function, samples):
    """Mostly of the declared types, since the others get no further than the check of the arguments."""
    choices = random.Random(function.name)
    suitable = {each: [value for value in samples if suits(each, value)] or samples for each in function.parameters}
    most = function.arity + 3 * bool(function.variadic)
    for _ in range(3 if function.name in SLOW else CALLS * most or 1):
        parameters = map(function.parameter_at, range(choices.randint(function.required, most)))
        yield [choices.choice(suitable[each] if choices.random() < 0.9 else samples) for each in parameters]


def first_fault(engine, name):
    machine = engine.machine
    function = machine.find_function(name)
    for arguments in argument_lists(function, machine.find_function("samples").call(None, None).values()):
        try:
            type_name(function.apply(None, None, list(map(Ref, arguments))))  # it fails on what is no PHP value
        except (Throw, Fatal, Exit):
            pass
        except KeyboardInterrupt:
            if not engine.take_breach():
                raise
        except (Fault, Exception) as fault:
            return f"{name}({', '.join(repr(each)[:60] for each in arguments)}): {getattr(fault, 'cause', fault)!r}"
    return None


@pytest.mark.parametrize("module", MODULES)
def test_no_python_exception_gets_out(module):
    names = [name for name, origin in index().functions.values() if origin == module]
    settings = {"memory_limit": "64M", "error_reporting": "0"}
    engine = Engine(Output(len, lambda: None, len), io.BytesIO(), settings=settings)

    def search():
        engine.execute(from_host(PRELUDE), "samples.php")
        return [fault for name in names if (fault := first_fault(engine, name))]

    try:
        assert engine.call(search) == []
    finally:
        engine.close()
