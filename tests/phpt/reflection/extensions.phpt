--TEST--
The built-ins of an extension
--FILE--
<?php
$json = new ReflectionExtension('JSON');
echo json_encode([$json, $json->getVersion() === PHP_VERSION, $json->isPersistent(), $json->isTemporary()]), "\n";
echo json_encode([$json->getFunctions()['json_encode'], $json->getClasses()['JsonException'], $json->getConstants()['JSON_HEX_TAG']]), "\n";
echo json_encode([in_array('JsonSerializable', $json->getClassNames()), str_contains($json, 'function json_decode')]), "\n";
echo new ReflectionFunction('preg_match')->getExtension()->getName(), ' ', new ReflectionClass('Reflector')->getExtensionName(), "\n";
--EXPECT--
[{"name":"json"},true,true,false]
[{"name":"json_encode"},{"name":"JsonException"},1]
[true,true]
pcre Reflection
