--TEST--
Entities and strip_tags
--FILE--
<?php
function show(...$values) { echo json_encode($values, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE), "\n"; }
set_error_handler(function ($level, $message) { echo "[$level] $message\n"; });

show(htmlspecialchars("<a b='1'>\"&amp;"), htmlspecialchars("'\"", ENT_NOQUOTES), htmlspecialchars("'", ENT_QUOTES | ENT_HTML5));
show(htmlspecialchars("&amp; &nope; &#x41;", double_encode: false), htmlspecialchars("a\xffb"), htmlspecialchars("a\xffb", ENT_COMPAT));
show(htmlspecialchars("a\xe2\x82b", ENT_IGNORE), htmlspecialchars("\x01", ENT_DISALLOWED), htmlspecialchars("<", 0, "klingon"));
show(htmlentities("\u{e9}\u{20ac}<"), htmlentities("\x80", ENT_QUOTES, "cp1252"), htmlentities("[\u{2242}\u{338}]", ENT_HTML5));
show(html_entity_decode("&eacute;&#8364;&apos;&#39;&#1;"), html_entity_decode("&apos;&hearts;", ENT_QUOTES | ENT_XML1));
show(bin2hex(html_entity_decode("&eacute;&euro;", 0, "ISO-8859-1")), htmlspecialchars_decode("&amp;lt;&#60;&eacute;"));
show(get_html_translation_table(), count(get_html_translation_table(HTML_ENTITIES, ENT_HTML5 | ENT_QUOTES)));
show(strip_tags("<p title='>'>a <B>b</B><br/></p> 1 < 2", "<b><br>"), strip_tags("a<!-- > -->b<?php echo '?>'; ?>c<i>d", ["i"]));
--EXPECT--
["&lt;a b=&#039;1&#039;&gt;&quot;&amp;amp;","'\"","&apos;"]
["&amp; &amp;nope; &#x41;","a�b",""]
[2] htmlspecialchars(): Charset "klingon" is not supported, assuming UTF-8
["ab","�","&lt;"]
["&eacute;&euro;&lt;","&euro;","&lbrack;&nesim;&rsqb;"]
["é€&apos;'&#1;","'&hearts;"]
["e9266575726f3b","&lt;<&eacute;"]
[{"\"":"&quot;","&":"&amp;","'":"&#039;","<":"&lt;",">":"&gt;"},1511]
["a <B>b</B><br/> 1 < 2","abc<i>d"]
