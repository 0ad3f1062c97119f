--TEST--
What reads its caller's variables cannot be called indirectly
--FILE--
<?php
$name = 'compact';
foreach ([fn() => array_map('extract', [[]]), fn() => $name('x'), fn() => array_keys([], strict: true)] as $call) {
    try { $call(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
Cannot call extract() dynamically
Cannot call compact() dynamically
array_keys(): Argument #2 ($filter_value) must be passed explicitly, because the default value is not known
