--TEST--
Across a change of the clocks, phrases move the clock and durations are time that passes
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

date_default_timezone_set("Europe/Paris");
foreach (["2024-03-30 12:00", "2024-03-31 01:30", "2024-10-26 12:00", "2024-10-27 01:30"] as $text) {
    $start = new DateTimeImmutable($text);
    echo "$text PT24H: ", $start->add(new DateInterval("PT24H"))->format("d H:i T"), "\n";
    foreach (["+1 day", "+24 hours", "+2 hours"] as $change) {
        $end = $start->modify($change);
        echo "$text $change: ", $end->format("d H:i T"), $start->diff($end)->format(", %dd %hh"), "\n";
    }
}
$zone = new DateTimeZone("Europe/Paris");
show($zone->getTransitions(1704067200, 1735689600), $zone->getOffset($start));
show(array_map(timezone_open(...), ["UTC", "pst", "-0330", "Nowhere"]));
attempt(fn() => new DateTimeZone("Nowhere"));
--EXPECT--
2024-03-30 12:00 PT24H: 31 13:00 CEST
2024-03-30 12:00 +1 day: 31 12:00 CEST, 1d 0h
2024-03-30 12:00 +24 hours: 31 12:00 CEST, 1d 0h
2024-03-30 12:00 +2 hours: 30 14:00 CET, 0d 2h
2024-03-31 01:30 PT24H: 01 02:30 CEST
2024-03-31 01:30 +1 day: 01 01:30 CEST, 1d 0h
2024-03-31 01:30 +24 hours: 01 01:30 CEST, 1d 0h
2024-03-31 01:30 +2 hours: 31 03:30 CEST, 0d 1h
2024-10-26 12:00 PT24H: 27 11:00 CET
2024-10-26 12:00 +1 day: 27 12:00 CET, 1d 0h
2024-10-26 12:00 +24 hours: 27 12:00 CET, 1d 0h
2024-10-26 12:00 +2 hours: 26 14:00 CEST, 0d 2h
2024-10-27 01:30 PT24H: 28 00:30 CET
2024-10-27 01:30 +1 day: 28 01:30 CET, 1d 0h
2024-10-27 01:30 +24 hours: 28 01:30 CET, 1d 0h
2024-10-27 01:30 +2 hours: 27 03:30 CET, 0d 3h
[[{"ts":1704067200,"time":"2024-01-01T00:00:00+00:00","offset":3600,"isdst":false,"abbr":"CET"},{"ts":1711846800,"time":"2024-03-31T01:00:00+00:00","offset":7200,"isdst":true,"abbr":"CEST"},{"ts":1729990800,"time":"2024-10-27T01:00:00+00:00","offset":3600,"isdst":false,"abbr":"CET"}],7200]
(timezone_open(): Unknown or bad timezone (Nowhere))
[[{"timezone_type":3,"timezone":"UTC"},{"timezone_type":2,"timezone":"PST"},{"timezone_type":1,"timezone":"-03:30"},false]]
DateInvalidTimeZoneException: DateTimeZone::__construct(): Unknown or bad timezone (Nowhere)
