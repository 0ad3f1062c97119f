--TEST--
mb_split, E_STRICT and timezone_name_from_abbr
--FILE--
<?php
echo json_encode([mb_regex_encoding(), mb_split('é+|/', 'aéébé/c'), mb_split('\s*', 'ab c d', 2), mb_split(',', ''), @E_STRICT]), "\n";
foreach ([['cet'], ['', 7200, 1], ['', 19800, 0], ['', 3600], ['EST', -18000], ['nope']] as $arguments) var_dump(timezone_name_from_abbr(...$arguments));
--EXPECT--
["UTF-8",["a","b","","c"],["ab","c d"],[""],2048]
string(13) "Europe/Berlin"
string(12) "Europe/Paris"
string(12) "Asia/Kolkata"
bool(false)
string(16) "America/New_York"
bool(false)
