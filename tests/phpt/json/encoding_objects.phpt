--TEST--
Objects in JSON: visibility, hooks, enums and JsonSerializable
--FILE--
<?php
enum Size: int { case Small = 0; }
enum Plain { case One; }
class Box {
    public int $unset;
    protected $hidden = 1;
    public $doubled = 2 { get => $this->doubled * 2; }
    public $virtual { get => Size::Small; }
}
class Wrapper implements JsonSerializable {
    public function __construct(public $inner = null) {}
    public function jsonSerialize(): mixed { return $this->inner ?? $this; }
}
$cycle = new stdClass;
$cycle->self = $cycle;
foreach ([new Box, new Wrapper([1]), new Wrapper, Plain::One, $cycle, [NAN], ["\xff" => STDIN], [[[1]]]] as $value) {
    echo json_encode($value, JSON_PARTIAL_OUTPUT_ON_ERROR, 2), ' ', json_last_error_msg(), "\n";
}
try {
    json_encode(INF, JSON_THROW_ON_ERROR);
} catch (JsonException $e) {
    echo $e->getCode(), ' ', json_last_error();
}
--EXPECT--
{"doubled":4,"virtual":0} No error
[1] No error
{"inner":null} No error
0 Non-backed enums have no default serialization
{"self":null} Recursion detected
[0] Inf and NaN cannot be JSON encoded
{"":null} Type is not supported
[[[1]]] Maximum stack depth exceeded
7 1
