--TEST--
Mutable and immutable times: setters, comparison, dumps and serialization
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_PRESERVE_ZERO_FRACTION | JSON_UNESCAPED_SLASHES), "\n"; }
function attempt(callable $action) {
    try { $action(); } catch (Throwable $e) { echo $e::class, ": ", $e->getMessage(), "\n"; }
}
set_error_handler(function ($level, $message) { echo "($message)\n"; });

$mutable = new DateTime("2024-02-29 12:00", new DateTimeZone("America/Chicago"));
$frozen = DateTimeImmutable::createFromMutable($mutable);
show($mutable->modify("+1 year") === $mutable, $mutable, $frozen->setTime(25, 0), $frozen);
show($frozen->setDate(2023, 14, 0), $frozen->setISODate(2021, 1), $frozen->setTimestamp(0)->setMicrosecond(5));
show($frozen < $mutable, $frozen == $frozen->setTimezone(new DateTimeZone("+09:00")), DateTime::createFromTimestamp(-0.25));
$frozen->modify("+1 day");
class Deadline extends DateTimeImmutable { public $owner = "me"; }
$deadline = new Deadline("2024-01-01 EST")->add(new DateInterval("PT1H"));
echo $text = serialize($deadline), "\n";
print_r(unserialize($text));
show(eval("return " . var_export($frozen, true) . ";") == $frozen, date_format(date_create("@0"), "c"), date_create("?"));
class Careless extends DateTime { function __construct() {} }
attempt(fn() => new Careless()->getTimestamp());
attempt(fn() => DateTime::__set_state([]));
--EXPECT--
[true,{"date":"2025-03-01 12:00:00.000000","timezone_type":3,"timezone":"America/Chicago"},{"date":"2024-03-01 01:00:00.000000","timezone_type":3,"timezone":"America/Chicago"},{"date":"2024-02-29 12:00:00.000000","timezone_type":3,"timezone":"America/Chicago"}]
[{"date":"2024-01-31 12:00:00.000000","timezone_type":3,"timezone":"America/Chicago"},{"date":"2021-01-04 12:00:00.000000","timezone_type":3,"timezone":"America/Chicago"},{"date":"1969-12-31 18:00:00.000005","timezone_type":3,"timezone":"America/Chicago"}]
[true,true,{"date":"1969-12-31 23:59:59.750000","timezone_type":1,"timezone":"+00:00"}]
(The return value of method DateTimeImmutable::modify() should either be used or intentionally ignored by casting it as (void), as DateTimeImmutable::modify() does not modify the object itself)
O:8:"Deadline":4:{s:4:"date";s:26:"2024-01-01 01:00:00.000000";s:13:"timezone_type";i:2;s:8:"timezone";s:3:"EST";s:5:"owner";s:2:"me";}
Deadline Object
(
    [owner] => me
    [date] => 2024-01-01 01:00:00.000000
    [timezone_type] => 2
    [timezone] => EST
)
[true,"1970-01-01T00:00:00+00:00",false]
DateObjectError: Object of type Careless (inheriting DateTime) has not been correctly initialized by calling parent::__construct() in its constructor
Error: Invalid serialization data for DateTime object
