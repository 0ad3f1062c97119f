--TEST--
Sanitizing filters, callbacks and arrays
--FILE--
<?php
foreach (['encoded', 'special_chars', 'full_special_chars', 'email', 'url', 'number_int', 'add_slashes'] as $name) {
    echo filter_var("<b>é 'x' & -1.5</b>", filter_id($name)), "\n";
}
echo filter_var("a\x01é&", FILTER_DEFAULT, FILTER_FLAG_STRIP_LOW | FILTER_FLAG_ENCODE_HIGH), "\n";
echo json_encode([
    filter_var(['a', ['b']], FILTER_CALLBACK, ['options' => 'strtoupper']),
    filter_var('1', FILTER_VALIDATE_INT, FILTER_FORCE_ARRAY),
    filter_var_array(['id' => '3', 'list' => ['1', 'x'], 'extra' => 1], [
        'id' => FILTER_VALIDATE_INT,
        'list' => ['filter' => FILTER_VALIDATE_INT, 'flags' => FILTER_REQUIRE_ARRAY],
        'absent' => FILTER_DEFAULT,
    ]),
]);
--EXPECT--
%3Cb%3E%C3%A9%20%27x%27%20%26%20-1.5%3C%2Fb%3E
&#60;b&#62;é &#39;x&#39; &#38; -1.5&#60;/b&#62;
&lt;b&gt;&eacute; &#039;x&#039; &amp; -1.5&lt;/b&gt;
b'x'&-1.5b
<b>'x'&-1.5</b>
-15
<b>é \'x\' & -1.5</b>
a&#195;&#169;&
[["A",["B"]],[1],{"id":3,"list":[1,false],"absent":null}]
