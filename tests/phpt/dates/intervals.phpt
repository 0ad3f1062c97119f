--TEST--
Intervals and periods
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}

$interval = new DateInterval("P1Y2W3DT4H");
$interval->i = 7;
show($interval, $interval->format("%R %Y-%M-%d %H:%I %a %% %q"));
foreach ([["2023-01-31", "2023-03-01"], ["2024-03-01", "2024-01-31"], ["2000-02-29 12:00:00.5", "2023-02-28"]] as [$from, $to]) {
    echo date_diff(date_create($from), date_create($to))->format("%R%y %m %d %h:%i:%s.%F, %a days"), "\n";
}
$start = new DateTimeImmutable("2024-01-31");
$phrase = DateInterval::createFromDateString("last day of next month");
show($phrase, $phrase->m, $start->add($phrase)->format("m-d"), $start->sub($interval)->format("c"));
$periods = [
    new DatePeriod($start, new DateInterval("P1M"), 2),
    new DatePeriod($start, $phrase, new DateTime("2024-04-30"), DatePeriod::EXCLUDE_START_DATE | DatePeriod::INCLUDE_END_DATE),
    unserialize(serialize(DatePeriod::createFromISO8601String("R1/2024-07-01T00:00:00Z/P7D"))),
];
foreach ($periods as $period) {
    show(array_map(fn($time) => $time->format("m-d"), iterator_to_array($period)), $period->getRecurrences());
}
attempt(fn() => $period->recurrences = 1);
attempt(fn() => new DateInterval("1 day"));
attempt(fn() => $start->sub(DateInterval::createFromDateString("2 weekdays")));
--EXPECT--
[{"y":1,"m":0,"d":17,"h":4,"i":7,"s":0,"f":0.0,"invert":0,"days":false,"from_string":false},"+ 01-00-17 04:07 (unknown) % %q"]
+0 0 29 0:0:0.000000, 29 days
-0 1 1 0:0:0.000000, 30 days
+22 11 29 11:59:59.500000, 8399 days
[{"from_string":true,"date_string":"last day of next month"},1,"03-02","2023-01-13T19:53:00+00:00"]
[["01-31","03-02","04-02"],2]
[["02-29","03-31","04-30"],null]
[["07-01","07-08"],1]
Error: Cannot modify readonly property DatePeriod::$recurrences
DateMalformedIntervalStringException: Unknown or bad format (1 day)
DateInvalidOperationException: DateTimeImmutable::sub(): Only non-special relative time specifications are supported for subtraction
