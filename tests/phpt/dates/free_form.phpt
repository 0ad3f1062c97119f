--TEST--
What strtotime() understands, and what it refuses
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

$base = gmmktime(15, 30, 0, 1, 31, 2024);
$texts = [
    "2023-07-04", "7/4/23", "4.7.2023", "4th July 2023 4:05pm", "Jul 4", "July 2023", "20230704T0102", "2023-W27-2",
    "2023.185", "2023-07-04T01:02:03.5+02:00", "Tue, 04 Jul 2023 01:02:03 EDT", "04/Jul/2023:01:02:03 -0700",
    "12:00 Asia/Tokyo", "@86400", "2023-02-30", "tomorrow noon", "+1 month", "2 weeks 3 days ago", "friday",
    "last wednesday", "this wednesday", "sunday next week", "last day of next month", "second monday of march",
    "last friday of", "+3 weekdays", "-3 weekdays", "", "soon", "25:00", "2023-07-32", "10:00 11:00",
];
foreach ($texts as $text) {
    $timestamp = strtotime($text, $base);
    echo "$text => ", $timestamp === false ? "refused" : date("D Y-m-d H:i:s", $timestamp), "\n";
}
show(date_parse("2023-02-30 10:00 CEST +1 day"));
attempt(fn() => new DateTime("2023-07-04 ?"));
attempt(fn() => new DateTime()->modify("soon"));
--EXPECT--
2023-07-04 => Tue 2023-07-04 00:00:00
7/4/23 => Tue 2023-07-04 00:00:00
4.7.2023 => Tue 2023-07-04 00:00:00
4th July 2023 4:05pm => Tue 2023-07-04 16:05:00
Jul 4 => Thu 2024-07-04 00:00:00
July 2023 => Sat 2023-07-01 00:00:00
20230704T0102 => Tue 2023-07-04 01:02:00
2023-W27-2 => Tue 2023-07-04 00:00:00
2023.185 => Tue 2023-07-04 00:00:00
2023-07-04T01:02:03.5+02:00 => Mon 2023-07-03 23:02:03
Tue, 04 Jul 2023 01:02:03 EDT => Tue 2023-07-04 05:02:03
04/Jul/2023:01:02:03 -0700 => Tue 2023-07-04 08:02:03
12:00 Asia/Tokyo => Wed 2024-01-31 03:00:00
@86400 => Fri 1970-01-02 00:00:00
2023-02-30 => Thu 2023-03-02 00:00:00
tomorrow noon => Thu 2024-02-01 12:00:00
+1 month => Sat 2024-03-02 15:30:00
2 weeks 3 days ago => Sun 2024-01-14 15:30:00
friday => Fri 2024-02-02 00:00:00
last wednesday => Wed 2024-01-24 00:00:00
this wednesday => Wed 2024-01-31 00:00:00
sunday next week => Sun 2024-02-11 00:00:00
last day of next month => Thu 2024-02-29 15:30:00
second monday of march => Mon 2024-03-11 00:00:00
last friday of => Fri 2024-01-26 00:00:00
+3 weekdays => Mon 2024-02-05 15:30:00
-3 weekdays => Fri 2024-01-26 15:30:00
 => refused
soon => refused
25:00 => refused
2023-07-32 => refused
10:00 11:00 => refused
[{"year":2023,"month":2,"day":30,"hour":10,"minute":0,"second":0,"fraction":0.0,"warning_count":1,"warnings":{"29":"The parsed date was invalid"},"error_count":0,"errors":[],"is_localtime":true,"zone_type":2,"zone":3600,"is_dst":true,"tz_abbr":"CEST","relative":{"year":0,"month":0,"day":1,"hour":0,"minute":0,"second":0}}]
DateMalformedStringException: Failed to parse time string (2023-07-04 ?) at position 11 (?): Unexpected character
DateMalformedStringException: DateTime::modify(): Failed to parse time string (soon) at position 0 (s): The timezone could not be found in the database
