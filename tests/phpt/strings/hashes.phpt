--TEST--
Hashes, keyed hashes and derived keys
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }

show(md5("minphp"), sha1("minphp"), crc32("minphp"), strlen(md5("", true)));
foreach (["sha256", "sha3-224", "adler32", "crc32", "crc32b", "crc32c", "fnv132", "fnv1a64", "joaat", "xxh32", "xxh64", "xxh3", "xxh128"] as $name) {
    $context = hash_init($name);
    hash_update($context, "min");
    $copy = clone $context;
    hash_update($context, "php");
    show($name, hash($name, "minphp"), hash_final($context) === hash($name, "minphp"), hash_final($copy) === hash($name, "min"));
}
show(hash("xxh32", "a", options: ["seed" => 7]), hash_hmac("md5", "data", "key"), hash_equals("a", "a"), hash_equals("a", "b"));
show(hash_pbkdf2("sha1", "secret", "salt", 3, 9), bin2hex(hash_hkdf("sha1", "key", 24, "info", "salt")));
print_r($context);
fails(fn() => hash_update($context, "more"));
fails(fn() => hash_equals("1", 1));
fails(fn() => hash("klingon", ""));
fails(fn() => hash_init("crc32", HASH_HMAC, "key"));
--EXPECT--
["df1645d3ee2237f1b449f588e902bf12","40a0edbf9befe9313ff199309973b9113197e05a",3819163880,16]
["sha256","c2609aa4733acccbe1a541ac5b6d6687d476b48a75f75cbcc698712de5b3957a",true,true]
["sha3-224","92d312bcb99078f2a36809d5f6d472b0b30bd3ec73d841a1dba427a4",true,true]
["adler32","08e9028d",true,true]
["crc32","39bf9387",true,true]
["crc32b","e3a3d0e8",true,true]
["crc32c","44874055",true,true]
["fnv132","8f96f4e9",true,true]
["fnv1a64","86f4bbbe0b772885",true,true]
["joaat","012cb675",true,true]
["xxh32","4e508e15",true,true]
["xxh64","d843cae3a2b197ff",true,true]
["xxh3","aec6de20f7abb419",true,true]
["xxh128","86457642b73267674fed67d23b282c4e",true,true]
["da82c2a8","9d5c73ef85594d34ec4438b7c97e51d8",true,false]
["264b35529","a0bc90fe7a3fef57087f96ceeaccea0241f6e00a3fe35a78"]
HashContext Object
(
    [algo] => xxh128
)
TypeError: hash_update(): Argument #1 ($context) must be a valid, non-finalized HashContext
TypeError: hash_equals(): Argument #2 ($user_string) must be of type string, int given
ValueError: hash(): Argument #1 ($algo) must be a valid hashing algorithm
ValueError: hash_init(): Argument #1 ($algo) must be a cryptographic hashing algorithm if HMAC is requested
