--TEST--
What each validating filter lets through
--FILE--
<?php
function check($filter, $options, ...$values) {
    echo json_encode(array_map(fn($value) => filter_var($value, $filter, $options), $values), JSON_UNESCAPED_SLASHES), "\n";
}
check(FILTER_VALIDATE_INT, FILTER_FLAG_ALLOW_HEX, ' -7 ', '0x1F', '007', '1.0', '9223372036854775808', [1]);
check(FILTER_VALIDATE_INT, ['options' => ['min_range' => 1, 'default' => 'none']], 0, 1);
check(FILTER_VALIDATE_FLOAT, FILTER_FLAG_ALLOW_THOUSAND, '1,000.5', '1,00', '-.5e1', '1e999');
check(FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE, 'Yes', 'off', '', 'maybe');
check(FILTER_VALIDATE_EMAIL, 0, 'a.b+c@example.org', 'a..b@example.org', 'a@localhost', 'a@[192.0.2.1]');
check(FILTER_VALIDATE_URL, 0, 'https://example.org/a?b', 'example.org', 'http://a_b/', 'mailto:a@example.org');
check(FILTER_VALIDATE_IP, FILTER_FLAG_NO_PRIV_RANGE, '192.0.2.1', '10.0.0.1', '2001:db8::1', '1.2.3.04');
check(FILTER_VALIDATE_DOMAIN, FILTER_FLAG_HOSTNAME, 'example.org.', '-a.org');
check(FILTER_VALIDATE_MAC, 0, '01:23:45:67:89:ab', '01:23-45:67:89:ab');
check(FILTER_VALIDATE_REGEXP, ['options' => ['regexp' => '/^a/']], 'ab', 'ba');
try {
    filter_var('x', FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE);
} catch (Filter\FilterFailedException $e) {
    echo $e->getMessage();
}
--EXPECT--
[-7,31,false,false,false,false]
["none",1]
[1000.5,false,-5,false]
[true,false,false,null]
["a.b+c@example.org",false,false,"a@[192.0.2.1]"]
["https://example.org/a?b",false,false,"mailto:a@example.org"]
["192.0.2.1",false,"2001:db8::1",false]
["example.org.",false]
["01:23:45:67:89:ab",false]
["ab",false]
filter validation failed: filter int not satisfied by 'x'
