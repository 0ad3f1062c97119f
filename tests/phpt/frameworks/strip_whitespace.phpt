--TEST--
php_strip_whitespace drops comments and keeps heredocs whole
--FILE--
<?php
file_put_contents('code.php', "<?php\n/** a */\nclass  A { // b\n const B = <<<X\n  c  d\n  X;\n\n} ?>\n  e");
echo php_strip_whitespace('code.php'), "\n";
unlink('code.php');
--EXPECT--
<?php
 class A { const B = <<<X
  c  d
  X;
} ?>
  e
