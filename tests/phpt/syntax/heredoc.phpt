--TEST--
Heredocs lose the indentation of their closing label
--FILE--
<?php
$name = 'x';
var_dump(<<<TEXT
      deeper $name

    TEXTS is not the end
    {$name}\n  escaped lines keep their spaces
    TEXT, <<<"EMPTY"
    EMPTY, <<<'RAW'
  $name\
  RAW . '!');
$same = fn($text) => $text;
echo <<<A
  outer {$same(<<<A
      inner
      A)}
  A, "\n", __LINE__, "\n";
--EXPECT--
string(68) "  deeper x

TEXTS is not the end
x
  escaped lines keep their spaces"
string(0) ""
string(7) "$name\!"
outer inner
17
