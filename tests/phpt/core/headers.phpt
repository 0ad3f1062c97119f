--TEST--
Headers, which may be set until output starts
--FILE--
<?php
header('Location: /elsewhere');
$before = [headers_sent(), http_response_code(), headers_list()];
echo json_encode([$before, headers_sent($file, $line), $line]), "\n";
header('Too: late');
--EXPECTF--
[[false,302,[]],false,0]

Warning: Cannot modify header information - headers already sent by (output started at %s:4) in %s on line 5
