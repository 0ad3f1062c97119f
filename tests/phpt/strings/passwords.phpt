--TEST--
Passwords are hashed with bcrypt, and PHP's own hashes verify
--FILE--
<?php
$known = '$2y$04$AyOo.ndt9YEFcWTEIB9MnO8uNEM09ZBJw8h1v.8QPFNs.dY6L6EPO';
$made = password_hash(str_repeat('x', 80), PASSWORD_DEFAULT, ['cost' => 4]);
var_dump(password_verify('é secret', $known), password_verify('other', $known), password_verify(str_repeat('x', 72), $made), password_verify('', 'junk'));
var_dump(password_needs_rehash($made, null), password_needs_rehash($made, PASSWORD_BCRYPT, ['cost' => 4]));
echo json_encode([password_get_info($made), password_get_info('junk')]), "\n";
foreach ([['a', 'md5', []], ["\0", null, []], ['a', null, ['cost' => 3]]] as $arguments) {
    try { password_hash(...$arguments); } catch (ValueError $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
bool(true)
bool(false)
bool(true)
bool(false)
bool(true)
bool(false)
[{"algo":"2y","algoName":"bcrypt","options":{"cost":4}},{"algo":null,"algoName":"unknown","options":[]}]
password_hash(): Argument #2 ($algo) must be a valid password hashing algorithm
Bcrypt password must not contain null character
Invalid bcrypt cost parameter specified: 3
