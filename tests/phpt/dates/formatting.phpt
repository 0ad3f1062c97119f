--TEST--
The letters of date(), and the functions on timestamps
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
set_error_handler(function ($level, $message) { echo "($message)\n"; });

date_default_timezone_set("Europe/Berlin");
foreach ([1609459199, 1719792000, -86400, 300000000000] as $timestamp) {
    echo date('D l jS z N W/o F M n t L y X, g G h:i:s a A, e I P T Z \Y', $timestamp), "\n";
}
show(gmdate(DATE_COOKIE, 0), date("c r", 86400), idate("z", 5000000), getdate(1e9), localtime(1e9));
show(mktime(0, 0, 0, 14, 0, 23), gmmktime(25, 0, 0, 2, 29, 2023), checkdate(2, 29, 1900), checkdate(2, 29, 2000));
show(date_default_timezone_set("Mars/Olympus"), date_default_timezone_get());
--EXPECT--
Fri Friday 1st 0 5 53/2020 January Jan 1 31 0 21 +2021, 12 0 12:59:59 am AM, Europe/Berlin 0 +01:00 CET 3600 Y
Mon Monday 1st 182 1 27/2024 July Jul 7 31 1 24 +2024, 2 2 02:00:00 am AM, Europe/Berlin 1 +02:00 CEST 7200 Y
Wed Wednesday 31st 364 3 01/1970 December Dec 12 31 0 69 +1969, 1 1 01:00:00 am AM, Europe/Berlin 0 +01:00 CET 3600 Y
Tue Tuesday 15th 227 2 33/11476 August Aug 8 31 1 76 +11476, 7 7 07:20:00 am AM, Europe/Berlin 1 +02:00 CEST 7200 Y
["Thursday, 01-Jan-1970 00:00:00 GMT","1970-01-02T01:00:00+01:00 Fri, 02 Jan 1970 01:00:00 +0100",57,{"seconds":40,"minutes":46,"hours":3,"mday":9,"wday":0,"mon":9,"year":2001,"yday":251,"weekday":"Sunday","month":"September","0":1000000000},[40,46,3,9,8,101,0,251,1]]
[1706655600,1677718800,false,true]
(date_default_timezone_set(): Timezone ID 'Mars/Olympus' is invalid)
[false,"Europe/Berlin"]
