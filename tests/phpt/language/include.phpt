--TEST--
An included file shares its includer's variables
--FILE--
<?php
file_put_contents($path = __DIR__ . '/part.php', '<?php $b = $a + 1; function once() {} return basename(__FILE__);');
function load($path) { $a = 1; $result = require_once $path; return [$result, $b, require_once $path]; }
echo json_encode(load($path)); unlink($path);
var_dump(@include 'no-such-file.php');
--EXPECT--
["part.php",2,true]bool(false)
