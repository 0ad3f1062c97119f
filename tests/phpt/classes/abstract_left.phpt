--TEST--
A class must implement what is abstract
--FILE--
<?php
interface Shape { function area(); public $name { get; } }
class Blob implements Shape {}
--EXPECTF--
Fatal error: Class Blob contains 2 abstract methods and must therefore be declared abstract or implement the remaining methods (Shape::area, Shape::$name::get) in %s on line 3
