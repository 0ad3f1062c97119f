--TEST--
Cookies are checked, and nothing counts as uploaded
--FILE--
<?php
var_dump(setcookie('a', 'b c', ['path' => '/']), @setcookie('late'), is_uploaded_file(__FILE__), UPLOAD_ERR_NO_FILE);
foreach ([fn() => setcookie('a=b'), fn() => setrawcookie('a', 'b c'), fn() => setcookie('a', '', ['size' => 1])] as $attempt) {
    try { $attempt(); } catch (ValueError $error) { echo $error->getMessage(), "\n"; }
}
--EXPECT--
bool(true)
bool(true)
bool(false)
int(4)
setcookie(): Argument #1 ($name) cannot contain "=", ",", ";", " ", "\t", "\r", "\n", "\013", or "\014"
setrawcookie(): Argument #2 ($value) cannot contain ",", ";", " ", "\t", "\r", "\n", "\013", or "\014"
setcookie(): option "size" is invalid
