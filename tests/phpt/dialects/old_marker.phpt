--TEST--
The three liberties of PhpAttribute, which Attribute does not have
--DIALECT--
attributes-2020
--FILE--
<?php
namespace App;
<<PhpAttribute(self::IS_REPEATABLE)>> class Anywhere {}
<<PhpAttribute(self::TARGET_CLASS)>> class Own { const TARGET_CLASS = PhpAttribute::TARGET_METHOD; }
<<\Attribute(\Attribute::IS_REPEATABLE)>> class Nowhere {}
<<\Attribute(self::TARGET_ALL)>> class NoFallback {}
<<PhpAttribute(\Attribute::IS_REPEATABLE)>> class Mixed_ {}
<<Anywhere, Anywhere, Own, Nowhere, NoFallback, Mixed_>> <<\Deprecated('gone')>> function f() {}
foreach ((new \ReflectionFunction('App\f'))->getAttributes() as $attribute) {
    try { echo get_class($attribute->newInstance()), "\n"; } catch (\Error $e) { echo $e->getMessage(), "\n"; }
}
echo json_encode((new \ReflectionClass(Anywhere::class))->getAttributes(PhpAttribute::class)[0]->newInstance()), "\n";
set_error_handler(fn($level, $message) => print "$message\n");
f();
--EXPECT--
App\Anywhere
App\Anywhere
Attribute "App\Own" cannot target function (allowed targets: method)
Attribute "App\Nowhere" cannot target function (allowed targets: )
Undefined constant self::TARGET_ALL
Invalid attribute flags specified
Deprecated
{"flags":1024}
Function App\f() is deprecated, gone
