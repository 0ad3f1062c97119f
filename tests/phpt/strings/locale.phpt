--TEST--
The C locale
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }

show(setlocale(LC_ALL, "C"), setlocale(LC_NUMERIC, "0"), localeconv()["decimal_point"], localeconv()["frac_digits"]);
show(nl_langinfo(DAY_2), nl_langinfo(ABMON_12), nl_langinfo(T_FMT), strcoll("a", "B") > 0);
show(strlen(uniqid()), strlen(uniqid("id", true)), uniqid() === uniqid());
--EXPECT--
["C","C",".",127]
["Monday","Dec","%H:%M:%S",true]
[13,25,false]
