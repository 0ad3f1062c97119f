<?php
declare(strict_types=1, dialect='attributes-2020');

<<PhpAttribute(self::IS_REPEATABLE)>> class Route { function __construct(string $path) {} }
<<PhpAttribute(PhpAttribute::TARGET_CLASS)>> class Table {}
class Plain {}

<<Route('/'), Route('/home'), Table>> class Sound {}
<<Table>> function misplaced() {} // ! wrong-target
<<Table, Table>> class Twice {} // ! repeated
<<Route(1), Plain, Rout>> class Wrong {} // ! wrong-type not-an-attribute unknown-class
