--TEST--
An array that holds itself by a lone reference is cut off with null
--FILE--
<?php
echo serialize(unserialize('a:1:{i:0;a:1:{i:0;R:1;}}')), "\n";
echo serialize(unserialize('a:1:{i:0;a:1:{i:0;R:2;}}'));
--EXPECT--
a:1:{i:0;a:1:{i:0;a:1:{i:0;N;}}}
a:1:{i:0;a:1:{i:0;R:2;}}
