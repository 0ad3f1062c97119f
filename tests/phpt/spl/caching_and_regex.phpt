--TEST--
CachingIterator and RegexIterator
--FILE--
<?php
function show(callable $action): void
{
    try {
        echo json_encode($action(), JSON_UNESCAPED_SLASHES), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}

$words = fn() => new ArrayIterator(['k1' => 'one, 1', 'k2' => 'two', 'z' => 33, 'list' => ['4']]);
$ahead = new CachingIterator(new LimitIterator($words(), 0, 3), CachingIterator::FULL_CACHE | CachingIterator::TOSTRING_USE_KEY);
foreach ($ahead as $word) {
    echo $ahead, $ahead->hasNext() ? '+' : "\n";
}
$ahead['extra'] = null;
unset($ahead['k1']);
show(fn() => [$ahead->getCache(), count($ahead), $ahead['k2'], isset($ahead['extra'])]);
show(fn() => (string) new CachingIterator($words(), 0));
show(fn() => (new CachingIterator($words()))->getCache());
show(fn() => (new CachingIterator($words()))->setFlags(0));
show(fn() => (new CachingIterator($words(), CachingIterator::TOSTRING_USE_INNER))->setFlags(0));
show(fn() => new CachingIterator($words(), 3));
foreach ([0, 1, 2, 3, 4, 5] as $mode) {
    foreach ([0, RegexIterator::USE_KEY, RegexIterator::INVERT_MATCH] as $flags) {
        show(function () use ($words, $mode, $flags) {
            $matches = new RegexIterator($words(), '/\d/', $mode, $flags);
            $matches->replacement = '<$0>';
            return iterator_to_array($matches);
        });
    }
}
show(fn() => iterator_to_array(new RegexIterator($words(), '/w/', RegexIterator::GET_MATCH, 0, PREG_OFFSET_CAPTURE)));
show(fn() => new RegexIterator($words(), '/unclosed'));
$nested = new RecursiveArrayIterator(['ab', ['b', ['a'], []], 'c']);
show(fn() => iterator_to_array(new RecursiveIteratorIterator(new RecursiveRegexIterator($nested, '/a/')), false));
--EXPECT--
k1+k2+z
[{"k2":"two","z":33,"extra":null},3,"two",true]
BadMethodCallException: CachingIterator does not fetch string value (see CachingIterator::__construct)
BadMethodCallException: CachingIterator does not use a full cache (see CachingIterator::__construct)
InvalidArgumentException: Unsetting flag CALL_TO_STRING is not possible
InvalidArgumentException: Unsetting flag TOSTRING_USE_INNER is not possible
ValueError: CachingIterator::__construct(): Argument #2 ($flags) must contain only one of CachingIterator::CALL_TOSTRING, CachingIterator::TOSTRING_USE_KEY, CachingIterator::TOSTRING_USE_CURRENT, or CachingIterator::TOSTRING_USE_INNER
{"k1":"one, 1","z":33}
{"k1":"one, 1","k2":"two"}
{"k2":"two"}
{"k1":["1"],"z":["3"]}
{"k1":["1"],"k2":["2"]}
{"k2":[]}
{"k1":[["1"]],"z":[["3","3"]]}
{"k1":[["1"]],"k2":[["2"]]}
{"k2":[[]]}
{"k1":["one, ",""],"z":["","",""]}
{"k1":["k",""],"k2":["k",""]}
{"k2":["two"]}
{"k1":"one, <1>","z":"<3><3>"}
{"k<1>":"one, 1","k<2>":"two"}
{"k2":"two"}
ValueError: RegexIterator::__construct(): Argument #3 ($mode) must be RegexIterator::MATCH, RegexIterator::GET_MATCH, RegexIterator::ALL_MATCHES, RegexIterator::SPLIT, or RegexIterator::REPLACE
ValueError: RegexIterator::__construct(): Argument #3 ($mode) must be RegexIterator::MATCH, RegexIterator::GET_MATCH, RegexIterator::ALL_MATCHES, RegexIterator::SPLIT, or RegexIterator::REPLACE
ValueError: RegexIterator::__construct(): Argument #3 ($mode) must be RegexIterator::MATCH, RegexIterator::GET_MATCH, RegexIterator::ALL_MATCHES, RegexIterator::SPLIT, or RegexIterator::REPLACE
{"k2":[["w",1]]}
InvalidArgumentException: RegexIterator::__construct(): No ending delimiter '/' found
["ab","a"]
