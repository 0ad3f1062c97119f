--TEST--
URLs, query strings and addresses
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
function fails(callable $call) { try { $call(); } catch (Error $e) { echo $e::class, ": ", $e->getMessage(), "\n"; } }

show(parse_url("https://me:pw@example.org:8080/a/b?x=1#top"), parse_url("//example.org"), parse_url("example.org:80"));
show(parse_url("mailto:a@example.org"), parse_url("file:///c:/x"), parse_url("?"), parse_url("http://[::1]/", PHP_URL_HOST));
show(parse_url("http:///x"), parse_url("http://a:99999"), parse_url("/a", PHP_URL_PORT));
show(urlencode("a b~*"), rawurlencode("a b~*"), urldecode("a+%41%zz"), rawurldecode("a+%41"));
parse_str("a.b=1&l[]=x&l[]=y&m[k][7]=z&open[=1&flag", $query);
show($query);
enum Size: int { case Large = 3; }
class Form { public $seen = "a b"; private $hidden = 1; public $none = null; }
show(http_build_query([5, "k" => ["x" => false, Size::Large], "o" => new Form], "n"), http_build_query(new Form, "", ";", PHP_QUERY_RFC3986));
show(ip2long("10.0.0.1"), ip2long("10.0.1"), long2ip(-1), inet_ntop(inet_pton("0:0::1")), inet_pton("x"));
fails(fn() => parse_url("a", 8));
--EXPECT--
[{"scheme":"https","host":"example.org","port":8080,"user":"me","pass":"pw","path":"/a/b","query":"x=1","fragment":"top"},{"host":"example.org"},{"host":"example.org","port":80}]
[{"scheme":"mailto","path":"a@example.org"},{"scheme":"file","path":"c:/x"},{"query":""},"[::1]"]
[false,false,null]
["a+b%7E%2A","a%20b~%2A","a A%zz","a+A"]
[{"a_b":"1","l":["x","y"],"m":{"k":{"7":"z"}},"open_":"1","flag":""}]
["n0=5&k%5Bx%5D=0&k%5B0%5D=3&o%5Bseen%5D=a+b","seen=a%20b"]
[167772161,false,"255.255.255.255","::1",false]
ValueError: parse_url(): Argument #2 ($component) must be a valid URL component identifier, 8 given
