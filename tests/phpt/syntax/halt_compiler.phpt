--TEST--
Nothing after __halt_compiler is read as code
--FILE--
<?php
echo __COMPILER_HALT_OFFSET__, "\n";
__halt_compiler(); ) "not /* code
--EXPECT--
61
