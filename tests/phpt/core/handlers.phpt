--TEST--
The stacks of handlers and autoloaders
--FILE--
<?php
function first($level, $message) { echo "first: $message\n"; }
var_dump(set_error_handler('first'), set_error_handler(fn() => false, E_USER_NOTICE));
@trigger_error('passed on');
echo error_get_last()['message'], "\n";
restore_error_handler();
trigger_error('handled', E_USER_WARNING);
var_dump(get_error_handler(), error_clear_last(), error_get_last());
class Loader { static function load($name) { echo "static $name\n"; } }
spl_autoload_register('Loader::load');
spl_autoload_register(['Loader', 'load']);
spl_autoload_register($closure = fn($name) => print("closure $name\n"), prepend: true);
class_exists('Missing');
echo json_encode([spl_autoload_unregister($closure), spl_autoload_unregister($closure), spl_autoload_functions()]), "\n";
function trace($argument) { echo json_encode(array_column(debug_backtrace(), 'function')), "\n"; }
array_map('trace', [1]);
call_user_func('trace', 1);
register_shutdown_function(fn($word) => print("$word\n"), 'last');
set_exception_handler(fn($e) => print("uncaught {$e->getMessage()}\n"));
assert(1 > 2);
--EXPECT--
NULL
string(5) "first"
passed on
first: handled
string(5) "first"
NULL
NULL
closure Missing
static Missing
[true,false,[["Loader","load"]]]
["trace","array_map"]
["trace"]
uncaught assert(1 > 2)
last
