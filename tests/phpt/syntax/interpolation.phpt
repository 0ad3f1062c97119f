--TEST--
Variables inside strings
--FILE--
<?php
$list = [0 => 'zero', -1 => 'minus', '01' => 'padded', '0x1' => 'hex', 'key' => 'word', '-0' => 'signed'];
$key = 'key';
$object = new stdClass;
$object->class = 'member';
$object->list = $list;
$call = fn($text) => "<$text>";
echo "$list[0] $list[-1] $list[01] $list[0x1] $list[key] $list[$key] $list[-0]\n";
echo "$object->class->x $object?->class $key-> $key->1 $ {$object->list['key']} { $key} \{$key} {${'k' . 'ey'}}\n";
echo "{$call("{$call("$key")}")}\n";
--EXPECT--
zero minus padded hex word word signed
member->x member key-> key->1 $ word { key} \{key} key
<<key>>
