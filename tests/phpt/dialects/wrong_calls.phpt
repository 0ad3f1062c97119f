--TEST--
A call that the dialect lacks names the right one; with no attributes each is empty
--FILE--
<?php
eval("declare(dialect='metadata-2010'); <A> function a() {}");
eval("declare(dialect='attributes-2016-draft'); <<A>> function b() {} function none() {}");
eval("declare(dialect='annotations-2016'); <<1>> function c() {}");
foreach ([['a', 'getAttributes'], ['a', 'getAnnotations', 'A'], ['b', 'hasAnnotation', 'A'], ['b', 'getAttributes', 'A'], ['c', 'getAnnotation', 'A'],
        ['none', 'getAttributes'], ['none', 'getAnnotations'], ['none', 'getAnnotation', 'A'], ['strlen', 'hasAnnotation', 'A']] as $call) {
    try {
        echo json_encode((new ReflectionFunction($call[0]))->{$call[1]}(...array_slice($call, 2))), "\n";
    } catch (ReflectionException $e) { echo $e->getMessage(), "\n"; }
}
--EXPECT--
ReflectionFunctionAbstract::getAttributes(): This function is written in the dialect metadata-2010; call getAnnotations()
ReflectionFunctionAbstract::getAnnotations(): This function is written in the dialect metadata-2010; call getAnnotations() with no argument, or getAnnotation() with a name
ReflectionFunctionAbstract::hasAnnotation(): This function is written in the dialect attributes-2016-draft; call getAttributes()
ReflectionFunctionAbstract::getAttributes(): This function is written in the dialect attributes-2016-draft; call getAttributes() with no argument
ReflectionFunctionAbstract::getAnnotation(): This function is written in the dialect annotations-2016; call getAnnotations()
false
[]
null
false
