--TEST--
Property hooks
--FILE--
<?php
class Person { public string $full { get => "$this->first $this->last"; } public array $tags = [] { get => $this->tags; }
    function __construct(public string $first { set => ucfirst($value); }, public string $last = 'Doe') {} }
class Loud extends Person { public string $last { get => strtoupper(parent::$last::get()); } }
$p = new Loud('ada'); $p->first .= '!'; echo $p->full, json_encode($p), "\n"; foreach ($p as $k => $v) echo $k, ' ';
foreach ([fn() => $p->full = '', fn() => $p->tags[] = 1, function () use ($p) { unset($p->first); }] as $write) {
    try { $write(); } catch (Error $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
Ada! DOE{"full":"Ada! DOE","tags":[],"first":"Ada!","last":"DOE"}
full tags first last Property Loud::$full is read-only
Indirect modification of Loud::$tags is not allowed
Cannot unset hooked property Loud::$first
