--TEST--
createFromFormat()
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }

$cases = [
    ["!d/m/y", "04/07/23"], ["Y-m-d g:i A|", "2023-07-04 12:05 am"], ["D, jS M Y|", "Tue, 4th Jul 2023"], ["U.v", "60.5"],
    ["Y z|", "2024 59"], [DATE_ATOM, "2023-07-04T01:02:03-03:30"], ["!Y * e", "2023 in Asia/Tokyo"],
    ["!Y-m-d", "2023-02-30"], ["!Y+", "2023 and more"], ["Y", "2023 and more"], ["Y-m", "2023"], ["H:i", "10:5"],
];
foreach ($cases as [$layout, $text]) {
    $time = DateTimeImmutable::createFromFormat($layout, $text);
    $remarks = DateTimeImmutable::getLastErrors();
    show($time ? $time->format("Y-m-d H:i:s.u e") : false, $remarks ? $remarks["warnings"] + $remarks["errors"] : []);
}
--EXPECT--
["2023-07-04 00:00:00.000000 UTC",[]]
["2023-07-04 00:05:00.000000 UTC",[]]
["2023-07-04 00:00:00.000000 UTC",[]]
["1970-01-01 00:01:00.500000 +00:00",[]]
["2024-02-29 00:00:00.000000 UTC",[]]
["2023-07-04 01:02:03.000000 -03:30",[]]
["2023-01-01 00:00:00.000000 Asia/Tokyo",[]]
["2023-03-02 00:00:00.000000 UTC",{"10":"The parsed date was invalid"}]
["2023-01-01 00:00:00.000000 UTC",{"4":"Trailing data"}]
[false,{"4":"Trailing data"}]
[false,{"4":"Not enough data available to satisfy format"}]
[false,{"3":"A two digit minute could not be found"}]
