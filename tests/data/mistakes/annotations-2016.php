<?php
declare(dialect='annotations-2016');

class Table { function __construct(string $name) {} }

<< new Table('a') >> << fn($x) => $x >> << strlen('a') >> << elsewhere() >> << ($n = 2) * $n >> class Sound {}
<< new Table >> << new Tabel('a') >> class Wrong {} // ! missing-argument unknown-class
<< Table('a') >> << Table >> class WithoutNew {} // ! unknown-function unknown-constant
<< $limit + 1 >> << self::N >> class Scoped { const N = 1; } // ! no-scope no-scope
