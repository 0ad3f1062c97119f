--TEST--
strftime knows the codes of the C locale
--FILE--
<?php
date_default_timezone_set('Europe/Paris');
echo @strftime('%c|%D %F %r %T|%j %U %W %V %g %C|%e %k %l %-d|%z %Z %% %Q', 1609643045), "\n";
echo @gmstrftime('%A %B %R', 0), "\n";
--EXPECT--
Sun Jan  3 04:04:05 2021|01/03/21 2021-01-03 04:04:05 AM 04:04:05|003 01 00 53 20 20| 3  4  4 3|+0100 CET % %Q
Thursday January 00:00
