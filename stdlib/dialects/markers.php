<?php
// What makes a class usable between the brackets of the older dialects.

/** A class must implement this to be an annotation in metadata-2010. */
interface ReflectionAnnotation {}

/** The name that Attribute first had. It marks an attribute class in attributes-2020. */
#[Attribute(Attribute::TARGET_CLASS)]
class PhpAttribute
{
    const int TARGET_CLASS = 1;
    const int TARGET_FUNCTION = 2;
    const int TARGET_METHOD = 4;
    const int TARGET_PROPERTY = 8;
    const int TARGET_CLASS_CONSTANT = 16;
    const int TARGET_PARAMETER = 32;
    const int TARGET_ALL = 63;
    const int IS_REPEATABLE = 1024;

    public function __construct(public int $flags = self::TARGET_ALL) {}
}
